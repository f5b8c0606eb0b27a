using Crewloom.Model;

namespace Crewloom.Regulations.Teams;

/// <summary>A cabin crew under CCAR-121-R8. Trainees and security officers are on the team, but are not attendants.</summary>
internal sealed class Cabin : TeamComposition
{
    private static readonly string[] PurserNames = ["PURSER", "PUR", "CSM", "SCCM", "CHIEF PURSER", "乘务长", "主任乘务长", "客舱经理"];
    private static readonly string[] TraineeNames = ["trainee", "学员", "乘务学员"];
    private static readonly string[] OtherNames = ["GUARD", "SECURITY", "SECURITY OFFICER", "AIR MARSHAL", "安全员", "航空安全员", "空警", .. TraineeNames];

    private readonly RegulationSettings _settings;
    private readonly Provision _minimum;
    private readonly Provision _augmented;
    private readonly Provision _purser;
    private readonly GradeSet _attendants;
    private readonly GradeSet _pursers;
    private readonly string[] _traineeMarks;
    private readonly Selector _counted;

    public Cabin(Scenario scenario, Provision minimum, Provision augmented, Provision purser)
    {
        var grades = GradeSet.All(scenario);
        (_settings, _minimum, _augmented, _purser) = (scenario.Settings.Regulation, minimum, augmented, purser);
        var others = _settings.NonAttendants.Count > 0 ? grades.Named(_settings.NonAttendants) : grades.OnlyIn(OtherNames);
        _attendants = grades.Except(others);
        _pursers = _settings.Pursers.Count > 0 ? grades.Named(_settings.Pursers) : _attendants.Leaders(PurserNames);
        var marks = _settings.TraineeQualifications.Count > 0 ? _settings.TraineeQualifications : TraineeNames;
        _traineeMarks = [.. scenario.Crew.SelectMany(person => person.Qualifications, (_, held) => held.Name).Distinct()
            .Where(name => marks.Contains(name, StringComparer.OrdinalIgnoreCase))];
        _counted = _traineeMarks.Length == 0
            ? _attendants.Selector
            : new([.. _attendants.Selector.Conditions, new Condition("qualifications", Comparison.NoneOf, _traineeMarks)]);
    }

    public override IEnumerable<Provision> Provisions => [_minimum, _purser];

    public override IEnumerable<Message> Assumptions => _pursers.IsEmpty ? [] :
    [
        new($"Pursers are taken to be {_pursers.Selector}, and attendants '{_counted}' (settings pursers, non_attendants, trainee_qualifications).",
            $"视 {_pursers.Selector} 为乘务长，“{_counted}”计入客舱乘务员人数（设置 pursers、non_attendants、trainee_qualifications）。"),
    ];

    /// <summary>121.391(a): one attendant for up to 50 seats, and one more for each 50 or part of 50.</summary>
    public static int MinimumForSeats(int seats) => (seats + 49) / 50;

    public override int MinimumOf(Pairing? pairing) =>
        (Count(pairing, "min_cabin_crew") ?? (Count(pairing, "seats") is { } seats ? MinimumForSeats(seats) : _settings.MinCabinCrew)) is { } law
            ? _minimum.Adjust(law)
            : 0;

    public override int ExtraCrew(Complement complement, TeamOption option, int minimum) =>
        _pursers.IsEmpty || option.Seats.Any(_pursers.MayTake) ? Attendants(option) - Baseline(complement, minimum) : -1;

    public override (Provision Provision, Message Demand) Shortfall(int minimum) => minimum == 0
        ? (_purser, _purser.Text)
        : (_minimum, new($"at least {minimum} attendants, one of them a purser", $"至少 {minimum} 名客舱乘务员，其中一名为乘务长"));

    public override Message Describe(int extraCrew) => extraCrew == 0
        ? new("the minimum cabin crew", "最低数量的客舱乘务员")
        : new($"{extraCrew} more than the minimum cabin crew", $"比最低数量多 {extraCrew} 名客舱乘务员");

    public override IEnumerable<Message> Unjudged(IReadOnlyList<Pairing> flights) => DataGaps.About(
        [_minimum], flights.Where(pairing => MinimumOf(pairing) == 0), new(
            "neither min_cabin_crew nor seats is given; for a long duty, the smallest option is taken as the minimum",
            "未给出 min_cabin_crew 或 seats；判断长值勤期时以人数最少的搭配方案为最低数量"));

    protected override IEnumerable<TeamRule> RulesFor(Complement complement, IReadOnlyList<TeamOption> options, int minimum, int extraCrew)
    {
        var needed = Baseline(complement, minimum) + extraCrew;
        if (minimum + extraCrew > 0 && (_traineeMarks.Length > 0 || !_attendants.AlwaysFill(options, needed)))
        {
            yield return Rule(extraCrew > 0 ? _augmented : _minimum, TeamRuleKind.AtLeast, _counted, needed);
        }

        if (!_pursers.IsEmpty && !_pursers.AlwaysFill(options, 1))
        {
            yield return Rule(_purser, TeamRuleKind.AtLeast, _pursers.Selector, 1);
        }
    }

    private static int? Count(Pairing? pairing, string column) =>
        Cell.Number(Cell.Items(pairing?.Columns.GetValueOrDefault(column) ?? "")) is >= 1 and < 10_000 and var count
            ? (int)Math.Ceiling(count)
            : null;

    private int Attendants(TeamOption option) => option.Seats.Count(_attendants.MayTake);

    // The smallest option is no smaller than the approved minimum, so it stands in for one that is not given.
    private int Baseline(Complement complement, int minimum) => minimum > 0 ? minimum : complement.Options.Min(Attendants);
}
