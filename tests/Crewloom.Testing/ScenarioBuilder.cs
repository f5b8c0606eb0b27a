using System.Globalization;
using Crewloom.Model;
using NodaTime;
using NodaTime.Text;
using static Crewloom.Testing.Notation;

namespace Crewloom.Testing;

/// <summary>
/// Builds a scenario in the words of the format, without the file readers and without their checks.
/// Give settings, grades and complements before the crew and pairings that use them.
/// A time is <c>5 08:00</c> (the period's fifth day; 0 is the day before it), <c>5</c> (its midnight),
/// <c>2027-03-05 08:00</c> or <c>2027-03-05 00:00Z</c>. <c>cells</c> are the row's other columns: <c>fte=0.5; gender=F</c>.
/// </summary>
internal sealed class ScenarioBuilder
{
    public const string DefaultBase = "PEK";

    private static readonly Complement Solo = new("solo", [new("1", [new("CAP", ["CAP"])])]);

    private readonly List<Grade> _grades = [];
    private readonly List<Complement> _complements = [];
    private readonly List<CrewMember> _crew = [];
    private readonly List<Pairing> _pairings = [];
    private ScenarioParts _parts;

    public ScenarioBuilder(string start = "2027-03-01", string end = "2027-03-31", string zone = Model.Settings.DefaultZone) =>
        _parts = new(new() { Period = new(Day(start), Day(end)), Calendar = new(DateTimeZoneProviders.Tzdb[zone]) }, [], []);

    public Settings Settings => _parts.Settings;

    public ScenarioBuilder With(Func<Settings, Settings> change) => WithParts(parts => parts with { Settings = change(Settings) });

    /// <summary>Changes anything but the grades, complements, crew and pairings.</summary>
    public ScenarioBuilder WithParts(Func<ScenarioParts, ScenarioParts> change)
    {
        _parts = change(_parts);
        return this;
    }

    public ScenarioBuilder Regulation(string pack) => With(settings => settings with { Regulation = settings.Regulation with { Pack = pack } });

    public ScenarioBuilder FairnessGroups(string columns) => With(settings => settings with { FairnessGroups = Cell.Items(columns) });

    /// <summary>A grade that is never declared is its own rank.</summary>
    public ScenarioBuilder Grade(string names, string rank, string covers = "") =>
        Add(_grades, Cell.Items(names).Select(name => new Grade(name, rank, Cell.Items(covers))));

    /// <summary>Each option lists its seats, such as <c>CAP,FO</c> or <c>CAP:C1/C2,FO:F1</c>. A role defaults to the seat's rank.</summary>
    public ScenarioBuilder Complement(string name, params string[] options) => Add(_complements,
        [new(name, [.. options.Select((seats, index) => new TeamOption(Invariant(index + 1), [.. seats.Split(',').Select(SeatOf)]))])]);

    /// <summary>One person for each of the ids <c>A/B/C</c>. A qualification may be dated: <c>plateau@2027-03-01..2027-03-20</c>.</summary>
    public ScenarioBuilder Crew(string ids, string grade = "CAP", string cells = "")
    {
        var row = Cells(cells);
        return Add(_crew, Cell.Items(ids).Select(id => new CrewMember(id, row.GetValueOrDefault("base", DefaultBase), GradeNamed(grade))
        {
            Name = row.GetValueOrDefault("name", ""),
            Qualifications = [.. Cell.Items(row.GetValueOrDefault("qualifications", "")).Select(QualificationOf)],
            Fte = Number(row.GetValueOrDefault("fte", "1")),
            BirthDate = row.TryGetValue("birth_date", out var born) ? LocalDatePattern.Iso.Parse(born).Value : null,
            CountsInFairness = row.GetValueOrDefault("fairness") != "no",
            Priors = row.Where(cell => cell.Key.StartsWith("prior_", StringComparison.Ordinal))
                .ToDictionary(cell => MeasureOf(cell.Key["prior_".Length..]), cell => Number(cell.Value)),
            Columns = row,
        }));
    }

    /// <summary>A pairing without legs. Its complement defaults to the first declared, or else to one seat for a <c>CAP</c>.</summary>
    public ScenarioBuilder Pairing(string id, string start, string end, string block = "0:00", string cells = "")
    {
        var (row, time) = (Cells(cells), Time(start, end));
        var duty = row.TryGetValue("duty", out var stated) ? Minutes(stated) : time.Length;
        int? layovers = row.TryGetValue("layovers", out var count) ? (int)Number(count) : null;
        return AddPairing(
            id, row, Timing.Even(time, Settings.Calendar, Minutes(block), duty, Minutes(row.GetValueOrDefault("credit", block)), layovers));
    }

    /// <summary>A pairing of legs such as <c>PEK-SHA 5 08:00 2:10, SHA-PEK 5 11:00 2:00 dh</c>: route, departure, length, deadhead.</summary>
    public ScenarioBuilder Trip(string id, string legs, string cells = "")
    {
        var row = Cells(cells);
        int? credit = row.TryGetValue("credit", out var stated) ? Minutes(stated) : null;
        return AddPairing(
            id, row, Timing.FromLegs(legs.Split(',').Select((leg, index) => LegOf($"{id}-{Invariant(index + 1)}", leg)), Settings, credit));
    }

    public ScenarioBuilder Activity(
        string crew, string kind, string start, string end, string block = "0:00", string? duty = null, string? credit = null)
    {
        var (what, time) = (KeywordOf<ActivityKind>(kind), Time(start, end));
        var onDuty = duty is not null ? Minutes(duty) : Model.Activity.CountsAsWork(what) ? time.Length : 0;
        var timing = Timing.Even(time, Settings.Calendar, Minutes(block), onDuty, Minutes(credit ?? block));
        return WithParts(parts => parts with { Activities = [.. parts.Activities, new(crew, what, timing)] });
    }

    public ScenarioBuilder Limit(string rule, string value, string window = "", string who = "")
    {
        var kind = KeywordOf<LimitKind>(rule);
        var limit = new Limit(kind, Selector.Parse(who), Model.Limit.IsDuration(kind) ? Minutes(value) : (int)Number(value), WindowOf(window));
        return WithParts(parts => parts with { Limits = [.. parts.Limits, limit] });
    }

    /// <summary>The rules are named <c>R1</c>, <c>R2</c> and so on.</summary>
    public ScenarioBuilder TeamRule(string rule, string who, double value, string with = "", string pairings = "")
    {
        var plain = new TeamRule(
            $"R{Invariant(_parts.TeamRules.Count + 1)}", Selector.Parse(pairings), KeywordOf<TeamRuleKind>(rule), Selector.Parse(who), value);
        var whole = plain.IsSum ? plain with { SumColumn = with } : plain with { With = Selector.Parse(with) };
        return WithParts(parts => parts with { TeamRules = [.. parts.TeamRules, whole] });
    }

    public ScenarioBuilder Pin(string pairing, string crew) => WithParts(parts => parts with { Pinned = [.. parts.Pinned, new(pairing, crew)] });

    public ScenarioBuilder WantsOff(string crew, string start, string end, double weight = 1) =>
        Request(new(crew, RequestKind.Off, Time(start, end), Selector.Everything, weight));

    public ScenarioBuilder Wants(string crew, string pairings, double weight = 1) =>
        Request(new(crew, RequestKind.Want, default, Selector.Parse(pairings), weight));

    public ScenarioBuilder Avoids(string crew, string pairings, double weight = 1) =>
        Request(new(crew, RequestKind.Avoid, default, Selector.Parse(pairings), weight));

    /// <summary>The whole table, such as <c>spread:block=1; downgrades=10</c>.</summary>
    public ScenarioBuilder Objectives(string terms) => WithParts(parts => parts with { Objectives = ObjectivesOf(terms) });

    /// <summary>The model's minute for a time.</summary>
    public int At(string time)
    {
        var (date, clock) = time.Split(' ') is [var first, var second] ? (first, second) : (time, "0:00");
        var day = int.TryParse(date, CultureInfo.InvariantCulture, out var nth) ? Settings.Period.First + nth - 1 : Day(date);
        var local = Clock.ToDate(day).AtMidnight().PlusMinutes(Minutes(clock.TrimEnd('Z')));
        return Clock.ToMinute((clock.EndsWith('Z') ? DateTimeZone.Utc : Settings.Calendar.Zone).AtLeniently(local).ToInstant());
    }

    public Scenario Build() => new(_parts with
    {
        Grades = [.. _grades.Select(grade => GradeNamed(grade.Name)).Concat(_crew.Select(person => person.Grade)).DistinctBy(grade => grade.Name)],
        Complements = _complements.Count == 0 ? [Solo] : [.. _complements],
        Crew = [.. _crew],
        Pairings = [.. _pairings],
    });

    private static string Invariant(int number) => number.ToString(CultureInfo.InvariantCulture);

    private ScenarioBuilder Add<T>(List<T> table, IEnumerable<T> rows)
    {
        table.AddRange(rows);
        return this;
    }

    private ScenarioBuilder Request(Request request) => WithParts(parts => parts with { Requests = [.. parts.Requests, request] });

    private TimeRange Time(string start, string end) => new(At(start), At(end));

    private string RankOf(string grade) => _grades.Find(known => known.Name == grade)?.Rank ?? grade;

    private Grade GradeNamed(string name) => _grades.Find(grade => grade.Name == name) is { } known
        ? known with { Covers = [.. known.Covers.Union(known.Covers.Select(RankOf))] }
        : Model.Grade.OwnRank(name);

    private Seat SeatOf(string text) => text.Split(':') is [var role, var accepts]
        ? new(role.Trim(), Cell.Items(accepts))
        : new(RankOf(Cell.Items(text)[0]), Cell.Items(text));

    private Leg LegOf(string flight, string text)
    {
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var (route, departure) = (words[0].Split('-'), At($"{words[1]} {words[2]}"));
        return new Leg(flight, route[0], route[1], new(departure, departure + Minutes(words[3])), IsDeadhead: words[^1] == "dh");
    }

    private ScenarioBuilder AddPairing(string id, Dictionary<string, string> row, Timing timing)
    {
        var complement =
            row.TryGetValue("complement", out var name) ? _complements.Single(each => each.Name == name) : _complements.FirstOrDefault(Solo);
        var pairing = new Pairing(id, row.GetValueOrDefault("base", DefaultBase), complement, timing)
        {
            Kind = KeywordOf<PairingKind>(row.GetValueOrDefault("kind", "flight")),
            Requires = Cell.Items(row.GetValueOrDefault("requires", "")),
            Tags = Cell.Items(row.GetValueOrDefault("tags", "")),
            Priority = Number(row.GetValueOrDefault("priority", "1")),
            RestFacility = row.TryGetValue("rest_facility", out var facility) ? (int)Number(facility) : null,
            Columns = row,
        };
        return Add(_pairings, [pairing]);
    }
}
