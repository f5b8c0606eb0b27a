using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Formats.Output;

/// <summary>The columns of the tables that the CSV files, the workbook and the report share.</summary>
internal static class Columns
{
    public static Column<Pairing> PairingId { get; } = new("pairing", new("Pairing", "任务环号"), pairing => pairing.Id);

    public static Column<Pairing> Base { get; } = new("base", new("Base", "基地"), pairing => pairing.Base);

    public static Column<Pairing> Complement { get; } = new("complement", new("Complement", "机组配置"), pairing => pairing.Complement.Name);

    public static Column<SeatRow> Option { get; } = new("option", new("Option", "搭配方案"), seat => seat.Option);

    public static Column<CrewMember> CrewId { get; } = new("crew", new("Crew", "工号"), person => person.Id);

    public static Column<CrewMember> Name { get; } = new("name", new("Name", "姓名"), person => person.Name);

    public static Column<CrewMember> Grade { get; } = new("grade", new("Grade", "级别"), person => person.GradeName);

    public static Column<Pairing> Block { get; } = new("block", new("Block", "飞时"), pairing => Datum.Duration(pairing.Timing.Total(HourKind.Block)));

    public static Column<Pairing> Layovers { get; } = new("layovers", new("Layovers", "过夜"), pairing => Datum.Count(pairing.Timing.Layovers));

    public static Column<Pairing> Route { get; } = new("route", new("Route", "航线"), pairing => RouteOf(pairing));

    private static Column<SeatRow> Role { get; } = new("role", new("Role", "席位"), seat => seat.Role);

    /// <summary>Who a line belongs to. The name is left out where the scenario has none, to save a printed page its width.</summary>
    public static IEnumerable<Column<Line>> Person(Scenario scenario) =>
        new[] { CrewId, Name, new(Base.Key, Base.Heading, person => person.Base), Grade }
            .Where(column => column != Name || scenario.Crew.Any(person => person.Name.Length > 0))
            .Select(column => column.Via<Line>(line => line.Person));

    public static IEnumerable<Column<Pairing>> PlaceAndTime(ZoneCalendar calendar) =>
    [
        Base,
        new("start", new("Start", "开始时间"), pairing => Datum.Time(pairing.Time.Start, calendar)),
        new("end", new("End", "结束时间"), pairing => Datum.Time(pairing.Time.End, calendar)),
        Block,
    ];

    /// <summary>One row for each assignment.</summary>
    public static IReadOnlyList<Column<SeatRow>> Roster(ZoneCalendar calendar) =>
    [
        OfSeat(PairingId),
        .. new[] { CrewId, Name, Grade }.Select(column => column.Via<SeatRow>(seat => seat.Person!)),
        Role,
        Option,
        new("downgrade", new("Downgrade", "降级"), seat => Datum.Flag(seat.IsDowngrade)),
        new("pinned", new("Pinned", "锁定"), seat => Datum.Flag(seat.IsPinned)),
        .. PlaceAndTime(calendar).Select(OfSeat),
        new("duty", new("Duty", "值勤"), seat => Datum.Duration(seat.Pairing.Timing.Total(HourKind.Duty))),
        OfSeat(Layovers),
    ];

    /// <summary>One row for each open seat.</summary>
    public static IReadOnlyList<Column<SeatRow>> OpenSeats(ZoneCalendar calendar) =>
    [
        OfSeat(PairingId),
        Role,
        new("grades", new("Grades", "可用级别"), seat => string.Join('/', seat.Seat!.Accepts)),
        new("requires", new("Requires", "所需资质"), seat => string.Join('/', seat.Pairing.Requires)),
        OfSeat(Complement),
        Option,
        .. PlaceAndTime(calendar).Select(OfSeat),
        new("open_hours", Labels.OpenHours, seat => Datum.Decimal(seat.Pairing.OpenSeatHours)),
    ];

    public static IReadOnlyList<Column<Violation>> Violations(Language language) =>
    [
        new("rule", new("Rule", "规则"), violation => violation.Rule),
        new("person", new("Concerns", "涉及人员"), violation => violation.CrewId),
        new("pairings", new("Involves", "涉及任务环"), violation => string.Join(", ", violation.PairingIds)),
        new("text", new("What is wrong", "说明"), violation => violation.Text.In(language)),
        new("source", new("Source", "依据"), violation => violation.Source),
    ];

    public static string RouteOf(Pairing pairing) =>
        pairing.Timing.Duties is [var first, ..] ? $"{first.Legs[0].From}-{string.Join('-', pairing.Timing.Legs.Select(leg => leg.To))}" : "";

    private static Column<SeatRow> OfSeat(Column<Pairing> column) => column.Via<SeatRow>(seat => seat.Pairing);
}
