using System.CommandLine;
using Crewloom.Formats;
using Crewloom.Formats.Sources;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>Where <c>init</c> and <c>convert</c> write a scenario. Planners edit these files, so none is replaced unasked.</summary>
internal static class ScenarioTarget
{
    private static readonly string[] OtherFormats = [".xls", ".xlsm", ".ods", ".csv", ".zip"];

    public static Argument<string> TargetArgument(this Terminal terminal, string name) =>
        terminal.Argument(name, new("A folder, or a workbook whose name ends in .xlsx", "文件夹，或以 .xlsx 结尾的工作簿"));

    public static Option<bool> ForceOption(this Terminal terminal) => terminal.Flag("--force", new("Replace files that exist", "覆盖已有的文件"));

    /// <exception cref="UsageException">The path cannot take a scenario, or a file would be lost.</exception>
    public static void WriteScenario(this Terminal terminal, string path, List<(string Path, byte[] Bytes)> files, bool force)
    {
        if (!TableWriter.IsWorkbook(path) && (File.Exists(path) || OtherFormats.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)))
        {
            throw new UsageException(new(
                $"{path} is neither a folder nor an .xlsx workbook. Name one of those.", $"{path} 既不是文件夹，也不是 .xlsx 工作簿。请指定其中之一。"));
        }

        if (files.Find(file => terminal.InputFiles.Contains(file.Path)).Path is { } input)
        {
            throw new UsageException(new($"{input} is an input, and is never overwritten. Name another place.", $"{input} 是输入文件，不能覆盖。请指定其他位置。"));
        }

        if (!force && files.Find(file => File.Exists(file.Path) && !File.ReadAllBytes(file.Path).SequenceEqual(file.Bytes)).Path is { } existing)
        {
            throw new UsageException(new(
                $"{existing} exists. Name another place, or add --force to replace it.", $"{existing} 已存在。请指定其他位置，或加上 --force 覆盖。"));
        }

        files.ForEach(file => AtomicFile.Write(file.Path, file.Bytes));
        WarnOfStrays(terminal, path, [.. files.Select(file => Path.GetFullPath(file.Path))]);
    }

    private static void WarnOfStrays(Terminal terminal, string path, HashSet<string> written)
    {
        foreach (var stray in Directory.Exists(path) ? TableLoader.FilesIn(path).Where(file => !written.Contains(Path.GetFullPath(file))) : [])
        {
            terminal.Warn(new($"{stray} was there already, and will be read with the new tables.", $"{stray} 原已存在，将与新写入的表一起被读取。"));
        }
    }
}
