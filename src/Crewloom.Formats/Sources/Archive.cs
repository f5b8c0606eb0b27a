using System.IO.Compression;
using Crewloom.Model;

namespace Crewloom.Formats.Sources;

/// <summary>Opens zip archives, which workbooks are too, without unpacking more than the limit.</summary>
internal static class Archive
{
    public static bool IsZip(SourceFile file) => file.Bytes.AsSpan().StartsWith("PK\u0003\u0004"u8);

    /// <summary>An entry never gives more bytes than it states, so the stated sizes bound the work.</summary>
    /// <exception cref="InputException">The archive is too large.</exception>
    public static ZipArchive Open(SourceFile file)
    {
        var archive = new ZipArchive(new MemoryStream(file.Bytes), ZipArchiveMode.Read);
        if (archive.Entries.Sum(entry => (double)entry.Length) <= InputLimits.UnpackedBytes)
        {
            return archive;
        }

        archive.Dispose();
        throw new InputException(new Message(
            $"Unpacked, the file is larger than the limit of {InputLimits.UnpackedBytes / InputLimits.Megabyte} MB. Remove what is not needed.",
            $"文件解压后超过 {InputLimits.UnpackedBytes / InputLimits.Megabyte} MB 的上限。请删去本排班周期不需要的内容。"), file.Name);
    }

    /// <summary>The files in a zipped scenario, whatever folder they lie in. Nothing is written to the disk.</summary>
    /// <exception cref="InputException">The archive is damaged or too large.</exception>
    public static List<SourceFile> Unpack(SourceFile file, Func<string, bool> wanted)
    {
        try
        {
            using var archive = Open(file);
            var files = new List<SourceFile>();
            foreach (var entry in archive.Entries.Where(entry => wanted(NameOf(entry))).Take(InputLimits.Files + 1))
            {
                using var stream = entry.Open();
                files.Add(new SourceFile(NameOf(entry), SourceFile.ReadAll(stream, NameOf(entry)), file.FullPath));
            }

            return files;
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InputException(new Message("The archive is damaged or encrypted. Zip the files again.", "压缩包已损坏或已加密。请重新压缩。"), file.Name);
        }
    }

    private static string NameOf(ZipArchiveEntry entry) => entry.FullName[(entry.FullName.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
}
