namespace Crewloom.Pairings.Pricing;

/// <summary>A duty as an arc, from its first flight to the first flight that the team can take after its layover.</summary>
internal struct DutyArc
{
    public int Last;
    public int Next;

    /// <summary>Its pay, less the prices of the flights that it operates.</summary>
    public float Net;

    /// <summary>The prices of those flights.</summary>
    public float Worth;
    public int Block;

    /// <summary>Its last leg in <see cref="DutyNetwork"/>.</summary>
    public int Trail;
    public ulong BarredBases;
}
