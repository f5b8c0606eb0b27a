namespace Crewloom.Formats.Output;

/// <summary>A file that has yet to be written. Its name is relative, with <c>/</c> between folders, and is never a user's text as given.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Table<T>(string name, IReadOnlyList<Column<T>> columns, Func<IEnumerable<T>> rows) => new(name, stream =>
        Csv.Write(stream, columns.Select(column => column.Key), rows().Select(row => columns.Select(column => column.Read(row).ToString()))));

    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        Write(stream);
        return stream.ToArray();
    }
}
