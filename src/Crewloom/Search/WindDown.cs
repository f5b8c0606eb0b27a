namespace Crewloom.Search;

/// <summary>
/// The rest of a cancelled run's schedule, squeezed into a moment. Annealing is warm for most of a run,
/// and its best roster until then can cost ten times what it does once cooled.
/// </summary>
/// <param name="Start">When the run was cancelled.</param>
/// <param name="Searched">How long it had searched by then.</param>
/// <param name="FirstFraction">How much of its schedule it had done by then.</param>
internal sealed record WindDown(TimeSpan Start, TimeSpan Searched, double FirstFraction)
{
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(2);

    public TimeSpan End => Start + (Searched < Longest ? Searched : Longest);

    public double FractionAt(TimeSpan now) => now >= End ? 1 : double.Lerp(FirstFraction, 1, (now - Start) / (End - Start));
}
