using System.Globalization;
using Crewloom.Model;

namespace Crewloom.Regulations.Teams;

/// <summary>What a pack asks of a team of pilots. Only China's names who must be among them.</summary>
internal sealed record FlightDeckProvisions(Provision TypeHours)
{
    public static Message OneExperienced { get; } = new("at least one pilot with {0} hours on type", "至少一名驾驶员具有 {0} 小时本机型经历");

    /// <summary>Whether at most one pilot may be new to the type, rather than all but one.</summary>
    public bool AllowsOneNewPilot { get; init; }

    /// <summary>A larger team is cabin crew, under a pack that covers them too.</summary>
    public int MostSeats { get; init; } = int.MaxValue;

    public Provision? Captain { get; init; }

    public Provision? SecondCaptain { get; init; }
}

/// <summary>A team of pilots: two, or more to augment them.</summary>
internal sealed class FlightDeck : TeamComposition
{
    private const int Minimum = 2;
    private const string TypeHours = "type_hours";

    private static readonly string[] CaptainNames = ["CAP", "CAPT", "CPT", "CAPTAIN", "CA", "PIC", "CMD", "COMMANDER", "机长", "责任机长", "教员", "检查员"];
    private static readonly string[] CruiseNames = ["CRZ", "CRUISE", "CRUISE CAPTAIN", "RELIEF CAPTAIN", "巡航机长", "第二机长"];
    private static readonly string[] OfficerNames = ["FO", "SFO", "SO", "FIRST OFFICER", "SECOND OFFICER", "COPILOT", "副驾驶", "副驾", "第二副驾驶"];

    private readonly Scenario _scenario;
    private readonly FlightDeckProvisions _law;
    private readonly GradeSet _captains;
    private readonly GradeSet _relief;
    private readonly TeamRule? _experience;
    private readonly TeamRule? _captain;
    private readonly TeamRule? _secondCaptain;

    public FlightDeck(Scenario scenario, FlightDeckProvisions law)
    {
        var (grades, settings) = (GradeSet.All(scenario), scenario.Settings.Regulation);
        var cruise = grades.Named(settings.CruiseCaptains.Count > 0 ? settings.CruiseCaptains : CruiseNames);
        (_scenario, _law) = (scenario, law);
        _captains = settings.Captains.Count > 0
            ? grades.Named(settings.Captains)
            : grades.Leaders(CaptainNames).Except(cruise).Except(grades.Named(OfficerNames));
        _relief = _captains.Union(cruise);
        _captain = law.Captain is null ? null : Rule(law.Captain, TeamRuleKind.AtLeast, _captains.Selector, 1);
        _secondCaptain = law.SecondCaptain is null ? null : Rule(law.SecondCaptain, TeamRuleKind.AtLeast, _relief.Selector, 2);
        _experience = ExperienceRule();
    }

    public override IEnumerable<Provision> Provisions => new[] { _law.Captain, _law.SecondCaptain, _law.TypeHours }.OfType<Provision>();

    public override IEnumerable<Message> Assumptions
    {
        get
        {
            if (_captain is not null && !_captains.IsEmpty && _scenario.Settings.Regulation.Captains.Count == 0)
            {
                var cruise = _relief.Except(_captains);
                yield return new(
                    $"Captains are taken to be {_captains.Selector}, and cruise captains {(cruise.IsEmpty ? "nobody" : cruise.Selector)} "
                    + "(settings captains, cruise_captains).",
                    $"视 {_captains.Selector} 为机长，{(cruise.IsEmpty ? "无人" : $"视 {cruise.Selector} ")}为巡航机长（设置 captains、cruise_captains）。");
            }
        }
    }

    /// <summary>Where the law asks for a captain and no grade is one, the captains are rostered elsewhere.</summary>
    public override bool IsWholeTeam(Complement complement) =>
        base.IsWholeTeam(complement) && complement.Options.Any(option => option.Seats.Count <= _law.MostSeats)
        && (_captain is null || !_captains.IsEmpty);

    public override int MinimumOf(Pairing? pairing) => Minimum;

    public override int ExtraCrew(Complement complement, TeamOption option, int minimum)
    {
        var extra = option.Seats.Count - Minimum;
        return _captain is null ? Math.Max(0, extra)
            : !option.Seats.Any(_captains.MayTake) ? -1
            : option.Seats.Count(_relief.MayTake) < 2 ? Math.Min(0, extra)
            : extra;
    }

    public override (Provision Provision, Message Demand) Shortfall(int minimum) => (_law.Captain!, _law.Captain!.Text);

    public override Message Describe(int extraCrew) =>
        extraCrew == 0 ? new("an unaugmented crew", "非扩编机组")
        : _secondCaptain is null ? new($"{Minimum + extraCrew} pilots", $"{Minimum + extraCrew} 名驾驶员")
        : new($"{Minimum + extraCrew} pilots with a second captain or cruise captain", $"{Minimum + extraCrew} 名驾驶员（含第二名机长或巡航机长）");

    public override IEnumerable<Message> Unjudged(IReadOnlyList<Pairing> flights) => flights.Count == 0 ? [] : DataGaps.About(
        [_law.TypeHours],
        _scenario.Crew.Where(person => person.Number(TypeHours, _scenario.Period.First) is null),
        new("no type_hours", "缺少 type_hours"));

    protected override IEnumerable<TeamRule> RulesFor(Complement complement, IReadOnlyList<TeamOption> options, int minimum, int extraCrew) => new[]
    {
        _captains.AlwaysFill(options, 1) ? null : _captain,
        extraCrew == 0 || _relief.AlwaysFill(options, 2) ? null : _secondCaptain,
        _experience,
    }.OfType<TeamRule>();

    // Put as what a pilot known to be new needs, so that a missing figure is unjudged and does not ground its pilot.
    private TeamRule? ExperienceRule()
    {
        Selector Hours(Comparison comparison) => new([new(TypeHours, comparison, [_law.TypeHours.Value.ToString(CultureInfo.InvariantCulture)])]);
        var isNew = Hours(Comparison.Less);
        return !_scenario.Crew.Any(person => isNew.Selects(person, _scenario.Period.First)) ? null
            : _law.AllowsOneNewPilot ? Rule(_law.TypeHours, TeamRuleKind.AtMost, isNew, 1)
            : Rule(_law.TypeHours, TeamRuleKind.Needs, isNew, 1) with { With = Hours(Comparison.GreaterOrEqual) };
    }
}
