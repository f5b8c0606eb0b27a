namespace Crewloom.Search.Paper;

/// <summary>One of the three ways in which section 2.3.2 changes two people's lines.</summary>
internal abstract class Neighbourhood(string name)
{
    public string Name { get; } = name;

    public long Tries { get; set; }

    public long Accepted { get; set; }

    /// <summary>Drafts a neighbour in the edit; false where there is none. It need not be legal.</summary>
    public abstract bool Draft(int person, int partner);
}
