using Crewloom.Model;
using Crewloom.Scoring;
using NodaTime;

namespace Crewloom.Advice;

/// <summary>One kind of person that a base is short of.</summary>
/// <param name="Base">The base.</param>
/// <param name="Grade">The grade that fits most of the seats.</param>
/// <param name="Qualifications">The qualifications that the seats ask for.</param>
/// <param name="Conditions">What else the team rules ask for, as selectors such as <c>gender=M</c>.</param>
/// <param name="People">About how many more such people would take the seats.</param>
/// <param name="Seats">The open seats that they would take.</param>
/// <param name="Days">The days of those seats.</param>
public sealed record Shortfall(
    string Base, string Grade, IReadOnlyList<string> Qualifications, IReadOnlyList<string> Conditions, int People, int Seats,
    IReadOnlyList<LocalDate> Days)
{
    /// <summary>The shortfall in a sentence.</summary>
    public Message Text
    {
        get
        {
            var (traits, days) = (string.Join(", ", Qualifications.Concat(Conditions)), Phrases.Days(Days.Select(Clock.ToDay)));
            var (with, holding) = traits.Length == 0 ? ("", "") : ($" with {traits}", $"具备 {traits} 的");
            return new(
                $"{Base} is short of {Grade}{with} on {days}: about {People} more would fill {Phrases.Count(Seats, "seat", "seats")}.",
                $"{Base} 在 {days} 缺少{holding} {Grade}：约增加 {People} 人可补上 {Seats} 个空缺席位。");
        }
    }
}

/// <summary>What a period lacks: who would have to be added for a roster's open seats to be filled.</summary>
public sealed class Shortage
{
    internal Shortage(
        IReadOnlyList<Shortfall> shortfalls, int seatsWithinReach, IReadOnlyList<Pairing> illegal, IReadOnlyList<Pairing> beyondHiring) =>
        (Shortfalls, SeatsWithinReach, IllegalPairings, BeyondHiring) = (shortfalls, seatsWithinReach, illegal, beyondHiring);

    /// <summary>The most seats first.</summary>
    public IReadOnlyList<Shortfall> Shortfalls { get; }

    /// <summary>About how many more people would close the gap.</summary>
    public int People => Shortfalls.Sum(shortfall => shortfall.People);

    /// <summary>Open seats that the present crew can take as the roster stands.</summary>
    public int SeatsWithinReach { get; }

    /// <summary>Open pairings that break a rule whoever flies them.</summary>
    public IReadOnlyList<Pairing> IllegalPairings { get; }

    /// <summary>Open pairings whose team, or a limit on people at work, bars any newcomer.</summary>
    public IReadOnlyList<Pairing> BeyondHiring { get; }

    /// <summary>All of it in sentences, for a summary or a report. It is empty where no seat is open.</summary>
    public IReadOnlyList<Message> Sentences => field ??= [.. Describe()];

    /// <summary>Works out the shortage. The same roster always gives the same answer.</summary>
    public static Shortage Of(Evaluation evaluation)
    {
        ArgumentNullException.ThrowIfNull(evaluation);
        return new TrialHiring(new Baseline(evaluation)).Run();
    }

    private static string Some(IReadOnlyList<Pairing> pairings) => Phrases.Some(pairings.Select(pairing => pairing.Id));

    private IEnumerable<Message> Describe()
    {
        if (People > 0)
        {
            var seats = Shortfalls.Sum(shortfall => shortfall.Seats);
            yield return new(
                $"About {Phrases.Count(People, "more person", "more people")} would fill {Phrases.Count(seats, "open seat", "open seats")}.",
                $"约增加 {People} 人可补上 {seats} 个空缺席位。");
        }

        foreach (var shortfall in Shortfalls)
        {
            yield return shortfall.Text;
        }

        if (SeatsWithinReach > 0)
        {
            yield return new($"The present crew can take {Phrases.Count(SeatsWithinReach, "open seat", "open seats")}: solve for longer, or repair.",
                $"现有人员还可补上 {SeatsWithinReach} 个空缺席位：请延长求解时间或执行修复。");
        }

        if (IllegalPairings.Count > 0)
        {
            var pairings = Phrases.Count(IllegalPairings.Count, "pairing breaks", "pairings break");
            yield return new(
                $"{pairings} a rule with any crew, and must be rebuilt: {Some(IllegalPairings)}.",
                $"{IllegalPairings.Count} 个任务环无论由谁执行都违规，需要重新编排：{Some(IllegalPairings)}。");
        }

        if (BeyondHiring.Count > 0)
        {
            yield return new($"Team rules or a limit on people at work keep {Some(BeyondHiring)} open: more people alone would not help.",
                $"{Some(BeyondHiring)} 受搭配规则或执行任务人数上限限制，仅增加人员无法补上。");
        }
    }
}
