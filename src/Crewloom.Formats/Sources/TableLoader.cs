using Crewloom.Formats.Ssim;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Sources;

/// <summary>Reads a scenario's files, and takes them apart into named tables. Their headings and cells stay as they were written.</summary>
internal sealed class TableLoader
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".et", ".ssim", ".sim"];

    /// <summary>What Crewloom itself writes, which may lie in the scenario's folder.</summary>
    private static readonly string[] Outputs = ["roster.csv", "open-seats.csv", "uncovered-flights.csv", "changes.csv"];

    private readonly ProblemList _problems = new();
    private readonly List<(Sheet Sheet, string[] Names)> _sheets = [];
    private readonly List<Table> _schedules = [];
    private readonly List<string> _files = [];

    public static TableSet Load(string path)
    {
        var loader = new TableLoader();
        loader.Try(path, isVital: true, () =>
        {
            var isFolder = Directory.Exists(path);
            foreach (var file in isFolder ? WithinLimit(FilesIn(path), path) : [path])
            {
                var name = Path.GetFileName(file);
                loader.Try(name, !isFolder || IsVital(name), () => loader.Add(SourceFile.Read(file)));
            }
        });
        return loader.Finish();
    }

    public static TableSet Load(IEnumerable<SourceFile> files)
    {
        var loader = new TableLoader();
        loader.Try(null, isVital: true, () => loader.AddAll(WithinLimit([.. files], null), isVital: _ => true));
        return loader.Finish();
    }

    /// <exception cref="InputException">The file cannot be read.</exception>
    public static List<Sheet> SheetsOf(SourceFile file, ProblemList problems, Func<string, bool> wanted)
    {
        if (WorkbookSource.Recognises(file))
        {
            return WorkbookSource.Read(file, wanted);
        }

        // Some systems export tab-separated text or a web page under the name .xls; only the first is a table.
        var (text, doubt) = TextDecoder.Decode(file);
        if (HasExtension(file.Name, ".xlsx") || (HasExtension(file.Name, ".xls") && text.Span.TrimStart(" \r\n"u8) is [(byte)'<', ..] or []))
        {
            throw new InputException(WorkbookSource.Unreadable, file.Name);
        }

        var sheet = CsvSource.Read(file.Name, text);
        if (doubt is { } warning)
        {
            problems.Add(sheet.Problem(Severity.Warning, warning));
        }

        return [sheet];
    }

    private static bool HasExtension(string name, string extension) => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    // Excel and macOS leave ~$ and ._ files beside the real ones.
    private static bool BelongsToScenario(string name) =>
        name is not ['.' or '~', ..] && Extensions.Any(extension => HasExtension(name, extension)) && !Outputs.Contains(name);

    /// <summary>A workbook may hold any table, but a stray text file that cannot be read need not stop the rest.</summary>
    private static bool IsVital(string name) =>
        SheetNames.ByName(Path.GetFileNameWithoutExtension(name)) is not null
        || Path.GetExtension(name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase);

    /// <summary>The files of a folder that are read as its scenario.</summary>
    public static List<string> FilesIn(string folder)
    {
        try
        {
            return [.. Directory.EnumerateFiles(folder).Where(file => BelongsToScenario(Path.GetFileName(file))).Order(StringComparer.Ordinal)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(SourceFile.CannotRead(failure), folder);
        }
    }

    private static List<T> WithinLimit<T>(List<T> files, string? place) => files.Count switch
    {
        0 => throw new InputException(new Message(
            "There are no CSV files or workbooks here. Name the folder or workbook that holds the scenario's tables.",
            "这里没有 CSV 文件或工作簿。请指定存放场景各表的文件夹或工作簿。"), place),
        > InputLimits.Files => throw new InputException(new Message(
            $"There are more files than the limit of {InputLimits.Files}. Give the scenario a folder of its own.",
            $"文件数超过 {InputLimits.Files} 个的上限。请把场景放在单独的文件夹中。"), place),
        _ => files,
    };

    private void Try(string? name, bool isVital, Action read)
    {
        try
        {
            read();
        }
        catch (InputException failure)
        {
            foreach (var problem in failure.Problems)
            {
                var table = problem.Table ?? SheetNames.ByName(problem.Sheet ?? Path.GetFileNameWithoutExtension(name) ?? "")?.Name;
                _problems.Add(problem with { Table = table, Severity = isVital ? problem.Severity : Severity.Warning });
            }
        }
    }

    private void AddAll(List<SourceFile> files, Func<string, bool> isVital) =>
        files.ForEach(file => Try(file.Name, isVital(file.Name), () => Add(file)));

    private void Add(SourceFile file)
    {
        if (file.Name == "roster.xlsx" && SheetsOf(file, _problems, wanted: name => SheetNames.ByName(name) is not null).Count == 0)
        {
            return;
        }

        _files.AddRange(file.FullPath is { } path && !_files.Contains(path) ? [path] : []);
        if (HasExtension(file.Name, ".zip"))
        {
            AddAll(WithinLimit(Archive.Unpack(file, BelongsToScenario), file.Name), IsVital);
            return;
        }

        if (SsimFile.Recognises(file.Name, file.Bytes))
        {
            _schedules.Add(SsimFile.Read(file.Name, file.Bytes));
            return;
        }

        var sheets = SheetsOf(file, _problems, wanted: _ => true).FindAll(sheet => sheet.Rows.Count > 0 || SheetNames.ByName(sheet.Name) is not null);

        // The file's name stands for its first sheet, unless the sheets are named as tables themselves.
        var hasNamedSheets = sheets.Exists(sheet => sheet.Origin.Sheet is { } name && SheetNames.ByName(name) is not null);
        string[] fileNames = hasNamedSheets ? [] : [Path.GetFileNameWithoutExtension(file.Name), file.Name];
        _sheets.AddRange(sheets.Select((sheet, index) => (sheet, index == 0 ? [sheet.Name, .. fileNames] : new[] { sheet.Name })));
    }

    private TableSet Finish()
    {
        var tables = new TableAssembler(_problems).Assemble(_sheets);
        return new TableSet([.. tables, .. _schedules]) { Problems = _problems.ToList(), Files = _files };
    }
}
