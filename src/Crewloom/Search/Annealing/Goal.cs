namespace Crewloom.Search.Annealing;

/// <summary>What a round of the search is after.</summary>
internal enum Goal
{
    /// <summary>Seat a first team on every trip.</summary>
    Construct,

    /// <summary>Fewer open hours, by way of rosters with more.</summary>
    Cover,

    /// <summary>A lower cost. Open hours may fall, and never rise.</summary>
    Fairness,
}
