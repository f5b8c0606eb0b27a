using System.Collections.Concurrent;
using Crewloom.Formats;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Web.Report;

namespace Crewloom.Cli;

/// <summary>The folder that takes a roster's files. Each is replaced in one step, and never where it is one of the run's inputs.</summary>
internal sealed class OutputFolder
{
    private readonly Terminal _terminal;
    private readonly string _path;
    private readonly bool _withCalendars;

    /// <summary>Makes the folder and tries it at once, so that no search is spent on a roster that cannot be written.</summary>
    public OutputFolder(Terminal terminal, string path, bool withCalendars = false)
    {
        (_terminal, _path, _withCalendars) = (terminal, path, withCalendars);
        try
        {
            var folder = Directory.CreateDirectory(withCalendars ? PathOf(RosterFiles.CalendarFolder) : path);
            File.Create(Path.Combine(folder.FullName, $".{Guid.NewGuid():N}.tmp"), bufferSize: 0, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(new(
                $"cannot write to the folder {path}; give another with --out. {failure.Message}", $"无法写入文件夹 {path}，请用 --out 另选一个。{failure.Message}"));
        }
    }

    /// <summary>For a command that makes a new roster, which would be lost if its files were skipped. Call it once the inputs are read.</summary>
    public OutputFolder RefuseInputs(params IEnumerable<string> otherNames)
    {
        if (RosterFiles.Names.Concat(otherNames).Select(PathOf).FirstOrDefault(_terminal.InputFiles.Contains) is { } input)
        {
            throw new UsageException(new(
                $"{input} is an input of this run, and would be overwritten. Give another folder with --out.",
                $"{input} 是本次运行的输入文件，不能覆盖。请用 --out 另选一个文件夹。"));
        }

        return this;
    }

    /// <summary>What a time limit must leave for the writing, the summary and the exit.</summary>
    public TimeSpan TimeToWrite(Scenario scenario)
    {
        var seats = scenario.Pairings.Sum(pairing => pairing.Complement.Options[0].Seats.Count);
        var calendars = _withCalendars ? (0.1 * scenario.Crew.Count) + (0.02 * seats) : 0;
        return TimeSpan.FromMilliseconds(200 + (0.03 * seats) + (0.08 * scenario.Crew.Count) + calendars);
    }

    /// <summary>Writes every file that it can, since a workbook open in Excel must not cost the others, and says what it wrote.</summary>
    public Message Write(RosterResult result, params IEnumerable<OutputFile> others)
    {
        var calendars = _withCalendars ? RosterFiles.Calendars(result) : [];
        var files = RosterFiles.Of(result).Concat(others).Concat(calendars).ToLookup(file => _terminal.InputFiles.Contains(PathOf(file.Name)));
        var failures = new ConcurrentQueue<Exception>();
        Parallel.ForEach(Partitioner.Create(files[false], EnumerablePartitionerOptions.NoBuffering), file =>
        {
            try
            {
                AtomicFile.Write(PathOf(file.Name), file.Write);
            }
            catch (Exception failure)
            {
                failures.Enqueue(failure is IOException or UnauthorizedAccessException ? CannotWrite(PathOf(file.Name), failure) : failure);
            }
        });
        if (!failures.IsEmpty)
        {
            throw new AggregateException(failures);
        }

        NoteUntouched(files[true]);
        var names = string.Join(", ", files[false].Select(file => file.Name.Split('/')[0]).Distinct());
        return new Message($"Wrote to {_path}: {names}", $"已写入 {_path}：{names}");
    }

    private static UsageException CannotWrite(string path, Exception failure) => new(new(
        $"{path} could not be written, though the other files were. If it is open in Excel, close it. {failure.Message}",
        $"无法写入 {path}（其他文件已写出）。如果它正在 Excel 中打开，请先关闭。{failure.Message}"));

    private void NoteUntouched(IEnumerable<OutputFile> inputs)
    {
        foreach (var path in inputs.Select(file => PathOf(file.Name)))
        {
            _terminal.Note(new($"{path} is an input, so it was left as it is.", $"{path} 是输入文件，保持不变。"));
        }

        if (!_withCalendars && Directory.Exists(PathOf(RosterFiles.CalendarFolder)))
        {
            var old = PathOf(RosterFiles.CalendarFolder);
            _terminal.Warn(new($"{old} is from an earlier run. Add --calendars to renew it.", $"{old} 来自之前的运行。加上 --calendars 可更新。"));
        }
    }

    private string PathOf(string name) => Path.Combine(_path, name);
}
