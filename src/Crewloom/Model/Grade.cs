namespace Crewloom.Model;

/// <summary>A fine grade within a rank. <see cref="Covers"/> names the grades, and their ranks, whose seats it may take as a downgrade.</summary>
internal sealed record Grade(string Name, string Rank, IReadOnlyList<string> Covers)
{
    public static Grade OwnRank(string name) => new(name, name, []);
}
