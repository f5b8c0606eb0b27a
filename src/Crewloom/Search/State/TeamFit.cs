namespace Crewloom.Search.State;

/// <summary>A team's open seats and downgrades in the option that counts.</summary>
internal readonly record struct TeamFit(short Open, short Downgrades)
{
    public static TeamFit Illegal => new(short.MaxValue, 0);

    public bool IsLegal => Open != short.MaxValue;
}
