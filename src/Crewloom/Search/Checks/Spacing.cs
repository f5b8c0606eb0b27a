using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

/// <summary>How close two trips of one person may come. Moves use it to see clashes before they propose anything.</summary>
internal readonly record struct Spacing(int Rest, bool OneADay)
{
    public int ReadyAfter(in Trip trip) => Math.Max(trip.End + Rest, OneADay ? trip.NextMidnight : int.MinValue);

    public bool Clash(in Trip one, in Trip other) => one.Start < ReadyAfter(other) & other.Start < ReadyAfter(one);

    public Spacing Stricter(Spacing other) => new(Math.Max(Rest, other.Rest), OneADay | other.OneADay);
}
