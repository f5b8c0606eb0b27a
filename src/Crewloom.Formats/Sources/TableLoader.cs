using Crewloom.Formats.Schema;
using Crewloom.Formats.Ssim;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Sources;

/// <summary>Takes a scenario's files apart into named tables. Their headings and cells stay as they were written.</summary>
internal sealed class TableLoader
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".et", ".ssim", ".sim"];

    /// <summary>What Crewloom itself writes, which may lie in the scenario's folder.</summary>
    private static readonly string[] Outputs = ["roster.csv", "open-seats.csv", "uncovered-flights.csv", "changes.csv"];

    private readonly ProblemList _problems = new();
    private readonly List<(Sheet Sheet, bool IsFirstInFile)> _sheets = [];
    private readonly List<Table> _tables = [];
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
                loader.Try(name, !isFolder || IsVital(name), () => loader.Add(new SourceFile(name, SourceFile.ReadBytes(file), Path.GetFullPath(file))));
            }
        });
        return loader.Finish();
    }

    public static TableSet Load(IEnumerable<SourceFile> files)
    {
        var loader = new TableLoader();
        loader.Try(null, isVital: true, () => WithinLimit([.. files], null).ForEach(file => loader.Try(file.Name, isVital: true, () => loader.Add(file))));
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
        SheetNames.ByName(Path.GetFileNameWithoutExtension(name)) is not null || Path.GetExtension(name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase);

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

    private void Add(SourceFile file)
    {
        if (file.Name == "roster.xlsx" && SheetsOf(file, _problems, wanted: name => SheetNames.ByName(name) is not null).Count == 0)
        {
            return;
        }

        _files.AddRange(file.FullPath is { } path && !_files.Contains(path) ? [path] : []);
        if (HasExtension(file.Name, ".zip"))
        {
            WithinLimit(Archive.Unpack(file, BelongsToScenario), file.Name).ForEach(inner => Try(inner.Name, IsVital(inner.Name), () => Add(inner)));
            return;
        }

        if (SsimFile.Recognises(file.Name, file.Bytes))
        {
            _tables.Add(SsimFile.Read(file.Name, file.Bytes));
            return;
        }

        var sheets = SheetsOf(file, _problems, wanted: _ => true).FindAll(sheet => sheet.Rows.Count > 0 || SheetNames.ByName(sheet.Name) is not null);
        var namesItsSheets = sheets.Exists(sheet => sheet.Origin.Sheet is { } name && SheetNames.ByName(name) is not null);
        _sheets.AddRange(sheets.Select((sheet, index) => (sheet, index == 0 && !namesItsSheets)));
    }

    private TableSet Finish()
    {
        var mapSheet = _sheets.Find(each => SheetNames.ByName(each.IsFirstInFile ? Path.GetFileNameWithoutExtension(each.Sheet.Origin.File)! : each.Sheet.Name) == SettingSpecs.Columns);
        var map = ColumnMap.Read(mapSheet.Sheet is null ? null : TableFinder.Find(mapSheet.Sheet, new(SettingSpecs.Columns, ColumnMap.None), _problems), _problems);
        var named = _sheets.ConvertAll(each => (each.Sheet, Spec: SheetNames.Identify(each.Sheet, each.IsFirstInFile, map)));
        foreach (var (sheet, spec) in named.Where(each => each.Spec is not null))
        {
            Keep(TableFinder.Find(sheet, new Headings(spec!, map), _problems));
        }

        var absent = Format.Tables.Where(spec => !_tables.Exists(table => table.Name == spec.Name && table.Rows.Count > 0)).ToList();
        foreach (var (sheet, _) in named.Where(each => each.Spec is null))
        {
            KeepUnknown(sheet, absent);
        }

        return new TableSet(_tables) { Problems = _problems.ToList(), Files = _files };
    }

    // A template's unused sheet gives way to a file of the same name. Limits may come in several tables of different shapes.
    private void Keep(Table table)
    {
        _tables.RemoveAll(own => own.Name == table.Name && own.Rows.Count == 0);
        var rivals = _tables.FindAll(own => own.Name == table.Name);
        if (table.Rows.Count == 0 && rivals.Count > 0)
        {
            return;
        }

        if (rivals.Find(own => table.Name != "limits" || own.Columns.SequenceEqual(table.Columns)) is not { } first)
        {
            _tables.Add(table);
            return;
        }

        _problems.Add(Severity.Error, table, new(
            $"The {table.Name} table is given twice: here and in {first.Origin}. Keep one of them.",
            $"{table.Name} 表出现了两次：此处和 {first.Origin}。请只保留一份。"));
    }

    private void KeepUnknown(Sheet sheet, List<TableSpec> absent)
    {
        var isNote = sheet.Origin.Sheet is null && HasExtension(sheet.Origin.File ?? "", ".txt");
        if (Spelling.Misspelt(sheet.Name, absent.SelectMany(spec => spec.Spellings)) is { } meant)
        {
            var spec = absent.Find(meant)!;
            var guess = Vocabulary.DidYouMean(System.Text.Ascii.IsValid(meant) ? spec.Name : meant);
            _problems.Add(sheet.Problem(Severity.Error, new(
                $"Unknown table \"{sheet.Name}\".{guess.English} Rename it, or move it away.",
                $"无法识别表名“{sheet.Name}”。{guess.Chinese}请改名，或将其移走。")) with { Table = spec.Name });
        }
        else if (!isNote && !SheetNames.IsCompanion(sheet.Name))
        {
            var guess = Vocabulary.DidYouMean(SheetNames.ByHeader(sheet) is { } spec && absent.Contains(spec) ? spec.Name : null);
            _problems.Add(sheet.Problem(Severity.Warning, new(
                $"\"{sheet.Name}\" is not a table of the format, and is not used.{guess.English}", $"“{sheet.Name}”不是本格式中的表，未被使用。{guess.Chinese}")));
        }

        if (!isNote && sheet.Rows.Count > 0)
        {
            var name = _tables.Exists(table => table.Name.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase)) ? $"{sheet.Name} {_tables.Count}" : sheet.Name;
            _tables.Add(TableFinder.AsItStands(sheet, name));
        }
    }
}
