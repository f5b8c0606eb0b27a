namespace Crewloom.Model;

/// <summary>Calendar days from <see cref="First"/> to <see cref="Last"/> inclusive, counted from 1970-01-01.</summary>
internal readonly record struct DayRange(int First, int Last)
{
    public int Count => Last - First + 1;

    public IEnumerable<int> All => Enumerable.Range(First, Count);

    public bool Contains(int day) => First <= day && day <= Last;

    public bool Overlaps(DayRange other) => First <= other.Last && other.First <= Last;
}
