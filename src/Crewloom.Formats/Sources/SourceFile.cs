using Crewloom.Model;

namespace Crewloom.Formats.Sources;

/// <summary>A file's name and content; <see cref="FullPath"/> where it came from the disk.</summary>
internal sealed record SourceFile(string Name, byte[] Bytes, string? FullPath = null)
{
    private static Message TooLarge => new(
        $"The file is larger than the limit of {InputLimits.FileBytes / InputLimits.Megabyte} MB. Remove what the period does not need.",
        $"文件超过 {InputLimits.FileBytes / InputLimits.Megabyte} MB 的上限。请删去本排班周期不需要的内容。");

    public static Message CannotRead(Exception failure) => new($"This cannot be read: {failure.Message}", $"无法读取：{failure.Message}");

    /// <exception cref="InputException">The file is missing, too large or unreadable.</exception>
    public static SourceFile Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path)
                ? new("This is a folder. Name a file in it.", "这是一个文件夹。请指定其中的文件。")
                : new("There is no such file or folder. Check the path.", "找不到该文件或文件夹。请检查路径。"), path);
        }

        try
        {
            // Excel keeps a workbook open for writing while it shows it.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return new SourceFile(Path.GetFileName(path), ReadAll(stream, path), Path.GetFullPath(path));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(CannotRead(failure), path);
        }
    }

    /// <summary>Reads to the end, but no further than the limit, whatever length the stream claims.</summary>
    public static byte[] ReadAll(Stream stream, string name)
    {
        var length = stream.CanSeek ? stream.Length : 0;
        using var content = new MemoryStream((int)(length <= InputLimits.FileBytes ? length : throw new InputException(TooLarge, name)));
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            content.Write(buffer, 0, content.Length + count <= InputLimits.FileBytes ? count : throw new InputException(TooLarge, name));
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }
}
