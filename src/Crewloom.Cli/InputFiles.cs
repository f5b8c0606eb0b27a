namespace Crewloom.Cli;

/// <summary>The files that a run has read, known by where they really are, whatever links lead to them.</summary>
internal sealed class InputFiles
{
    private const int MostLinks = 40;

    // Windows and macOS ignore case unless they are told otherwise; to refuse too much is the safe side.
    private readonly HashSet<string> _paths = new(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    public void Add(IEnumerable<string> paths) => _paths.UnionWith(paths.Select(path => RealPath(Path.GetFullPath(path), MostLinks)));

    public bool Contains(string path) => File.Exists(path) && _paths.Contains(RealPath(Path.GetFullPath(path), MostLinks));

    private static string RealPath(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = RealPath(parent, linksLeft);
        var own = Path.Join(folder, Path.GetFileName(path));
        return linksLeft > 0 && new FileInfo(own).LinkTarget is { } target ? RealPath(Path.GetFullPath(target, folder), linksLeft - 1) : own;
    }
}
