using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Sources;

/// <summary>Takes files apart into tables.</summary>
internal static class TableLoader
{
    public static TableSet Load(string path) => Load(
        from file in Directory.Exists(path) ? Directory.GetFiles(path, "*.csv").Order(StringComparer.Ordinal).ToArray() : [path]
        select new SourceFile(Path.GetFileName(file), SourceFile.ReadBytes(file), Path.GetFullPath(file)));

    public static TableSet Load(IEnumerable<SourceFile> files)
    {
        try
        {
            var all = files.ToList();
            return new TableSet(all.Select(TableFinder.Of)) { Files = [.. all.Where(file => file.Stem != "roster").Select(file => file.FullPath).OfType<string>()] };
        }
        catch (InputException failure)
        {
            return new TableSet([]) { Problems = failure.Problems };
        }
    }
}
