using Crewloom.Formats;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Web.Services;

/// <summary>Files from a page or a request, within the limits. One named <c>roster</c> is a roster; the others are tables.</summary>
internal sealed class Upload
{
    private readonly ILookup<bool, (string Name, byte[] Bytes)> _byIsRoster;

    public Upload(IReadOnlyList<(string Name, byte[] Bytes)> files)
    {
        Names = [.. files.Select(file => file.Name)];
        _byIsRoster = files.ToLookup(file => Path.GetFileNameWithoutExtension(file.Name).ToUpperInvariant() is "ROSTER" or "排班表");
    }

    public IReadOnlyList<string> Names { get; }

    public TableSet Tables() => _byIsRoster[false].Any() ? TableSet.Load(_byIsRoster[false]) : new TableSet([]);

    public static async Task<Upload> ReadAsync(IReadOnlyList<(string Name, long Size, Func<Stream> Open)> files)
    {
        if (files.Count == 0)
        {
            throw new RefusalException(RefusalKind.BadRequest, new("No file was sent.", "没有收到文件。"));
        }

        if (files.Count > Limits.UploadFiles || files.Sum(file => file.Size) > Limits.UploadBytes)
        {
            throw RefusalException.TooLarge();
        }

        var read = new List<(string, byte[])>();
        foreach (var (name, size, open) in files)
        {
            await using var stream = open();
            var bytes = new byte[size];
            await stream.ReadExactlyAsync(bytes);
            read.Add((name.Split('/', '\\')[^1], bytes));
        }

        return new Upload(read);
    }

    public Roster? RosterFor(Scenario scenario)
    {
        try
        {
            return _byIsRoster[true].Select(file => RosterReader.Read(file.Name, file.Bytes, scenario)).FirstOrDefault();
        }
        catch (InputException bad)
        {
            throw RefusalException.BadInput(bad.Problems);
        }
    }
}
