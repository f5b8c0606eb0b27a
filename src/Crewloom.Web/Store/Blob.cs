using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Crewloom.Model;

namespace Crewloom.Web.Store;

/// <summary>
/// The stored form of tables and rosters: gzipped JSON. A table is an array of rows of clean cells, its header first;
/// a roster is an array of [pairing, crew]; a set of tables is an object from table name to blob key.
/// </summary>
internal static class Blob
{
    public static BlobRow Of<T>(T value)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(value);
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            zip.Write(json);
        }

        return new BlobRow { Key = Convert.ToHexStringLower(SHA256.HashData(json)), Data = packed.ToArray() };
    }

    public static BlobRow OfRoster(Roster roster) => Of(roster.Assignments
        .OrderBy(each => each.PairingId, StringComparer.Ordinal).ThenBy(each => each.CrewId, StringComparer.Ordinal)
        .Select(each => new[] { each.PairingId, each.CrewId }));

    public static T Read<T>(byte[] data)
    {
        using var zip = new GZipStream(new MemoryStream(data), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<T>(zip)!;
    }

    public static Roster ReadRoster(byte[] data) => new(Read<string[][]>(data).Select(row => new Assignment(row[0], row[1])));

    public static byte[] DataOf(this StoreContext store, string key) => store.Blobs.Where(blob => blob.Key == key).Select(blob => blob.Data).Single();

    /// <summary>Adds those that the store does not hold yet.</summary>
    public static void Keep(this StoreContext store, IEnumerable<BlobRow> blobs) =>
        store.Blobs.AddRange(blobs.DistinctBy(blob => blob.Key).Where(blob => !store.Blobs.Any(held => held.Key == blob.Key)));
}
