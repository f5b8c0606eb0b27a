using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using NodaTime;

namespace Crewloom.Model;

/// <summary>A qualification, and the first and last day on which it holds where it has them.</summary>
internal sealed record Qualification(string Name, int FirstDay = int.MinValue, int LastDay = int.MaxValue)
{
    public bool HoldsOn(int day) => FirstDay <= day && day <= LastDay;
}

/// <summary>A pilot or a member of the cabin crew. Two are equal only if they are the same object.</summary>
public sealed record CrewMember : ISelectable
{
    internal CrewMember(string id, string homeBase, Grade grade) => (Id, Base, Grade) = (id, homeBase, grade);

    /// <summary>The id in the <c>crew</c> table.</summary>
    public string Id { get; internal init; }

    /// <summary>The person's name, or empty.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The airport at which the person's pairings start and end.</summary>
    public string Base { get; internal init; }

    /// <summary>The fine grade, such as <c>C12</c>.</summary>
    public string GradeName => Grade.Name;

    /// <summary>The rank of that grade, such as <c>CAP</c>.</summary>
    public string Rank => Grade.Rank;

    internal Grade Grade { get; init; }

    internal IReadOnlyList<Qualification> Qualifications { get; init; } = [];

    internal double Fte { get; init; } = 1;

    internal LocalDate? BirthDate { get; init; }

    internal bool CountsInFairness { get; init; } = true;

    /// <summary>What the person carries in, in hours or counts.</summary>
    internal IReadOnlyDictionary<Measure, double> Priors { get; init; } = ReadOnlyDictionary<Measure, double>.Empty;

    /// <summary>The row's other cells in their clean form, for selectors.</summary>
    internal IReadOnlyDictionary<string, string> Columns { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <inheritdoc/>
    public bool Equals(CrewMember? other) => ReferenceEquals(this, other);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    IReadOnlyList<string> ISelectable.Values(string column, int day) => Values(column, day);

    internal IReadOnlyList<string> Values(string column, int day) => column switch
    {
        "" => [Grade.Name, Grade.Rank],
        "id" => [Id],
        "name" => Cell.Items(Name),
        "base" => [Base],
        "grade" => [Grade.Name],
        "rank" => [Grade.Rank],
        "fte" => Cell.Of(Fte),
        "qualifications" => [.. Qualifications.Where(held => held.HoldsOn(day)).Select(held => held.Name)],
        "age" when AgeOn(day) is { } age => Cell.Of(age),
        _ => Cell.Items(Columns.GetValueOrDefault(column, "")),
    };

    internal double? Number(string column, int day) => Cell.Number(Values(column, day));

    internal int? AgeOn(int day)
    {
        if (BirthDate is not { } born)
        {
            return null;
        }

        var today = Clock.ToDateOnly(day);
        var beforeBirthday = (today.Month, today.Day).CompareTo((born.Month, born.Day)) < 0;
        return today.Year - born.Year - (beforeBirthday ? 1 : 0);
    }

    internal bool Holds(string qualification, DayRange days) =>
        days.All.All(day => Qualifications.Any(held => held.Name == qualification && held.HoldsOn(day)));
}
