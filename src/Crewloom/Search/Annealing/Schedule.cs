namespace Crewloom.Search.Annealing;

/// <summary>What a zone's shards are to do in one round.</summary>
/// <param name="Goal">What they are after.</param>
/// <param name="ShareAccepted">The share of worsening moves at which the thermostats aim.</param>
/// <param name="IsPooling">Whether changes of option are priced by pools, and not by people.</param>
internal readonly record struct Stage(Goal Goal, double ShareAccepted, bool IsPooling);

/// <summary>The course of a run, in shares and fractions only, so that it fits any scenario, weights and time limit.</summary>
internal static class Schedule
{
    private const double MostOfRunOnCover = 0.7;
    private const double CoverPatience = 0.35;
    private const double CoverOdds = 5;
    private const double FirstOdds = 15;
    private const double LastOdds = 0.007;
    private const double PoolingUntil = 0.8;
    private const double FinalCooling = 0.2;
    private const double QuenchFrom = 0.98;

    public static Stage Construction => new(Goal.Construct, 0, false);

    public static Stage Cover => new(Goal.Cover, ShareOf(CoverOdds), false);

    public static bool HasTimeForCover(double fraction, double lastGain) => fraction < Math.Min(MostOfRunOnCover, lastGain + CoverPatience);

    public static double Eagerness(double fraction) => Math.Max(0, 1 - (fraction / (0.8 * MostOfRunOnCover)));

    /// <summary>The odds of accepting a worsening move fall geometrically as <paramref name="progress"/> goes from 0 to 1.</summary>
    public static Stage Fairness(double progress)
    {
        // Counts settle while it is warm and hours only when it is very cold, so the end of the run hurries down to zero.
        var hurry = Math.Pow(Math.Min(1, (1 - progress) / FinalCooling), 2);
        var odds = progress < QuenchFrom ? FirstOdds * Math.Pow(LastOdds / FirstOdds, progress) * hurry : 0;
        return new(Goal.Fairness, ShareOf(odds), progress < PoolingUntil);
    }

    private static double ShareOf(double odds) => odds / (1 + odds);
}
