using System.Globalization;
using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Formats.Output.Sheets;

/// <summary>Crew by day, to print: a pairing's id and report time stand on its first day, and its release time on its last.</summary>
internal sealed class GridSheet(RosterResult result)
{
    private const int DaysOnAPage = 40;
    private const double TextLine = 11;
    private const double SmallPrint = 0.85;

    private static readonly (Look Look, Message Name)[] Legend =
    [
        (Look.Flight, new("Day trip", "当日往返")), (Look.Layover, new("Layover", "过夜")), (Look.Standby, new("Standby", "备份")),
        (Look.Training, new("Training", "训练")), (Look.Leave, new("Leave", "休假")), (Look.Fixed, new("Fixed", "既定任务")),
        (Look.Violating, new("Illegal", "违规")),
    ];

    private readonly DayRange _days = ShownDays.Of(result.Scenario);
    private readonly Dictionary<Pairing, string[]> _texts = [];

    public void AddTo(XlsxWriter book, IReadOnlyList<Line> lines)
    {
        List<Column<Line>> person = [.. Columns.Person(result.Scenario), .. TotalsSheet.Sums];
        var longestId = result.Scenario.Pairings.Select(pairing => SheetWriter.WidthOf(pairing.Id)).DefaultIfEmpty().Max();
        var dayWidth = Math.Clamp((longestId * SmallPrint) + 1.5, 7.5, 18);
        var layout = new SheetLayout(
            result.Text(new("Grid", "排班总表")),
            [.. person.Select(column => ListSheet.WidthOf(column, result.Language, lines)), .. Enumerable.Repeat(dayWidth, _days.Count)],
            HeadingRows: 3, HeadingColumns: person.Count)
        {
            PagesAcross = (_days.Count + DaysOnAPage - 1) / DaysOnAPage,
        };
        var blanks = _days.All.Select(day => IsWeekend(day) ? Look.Weekend : Look.Day).ToArray();
        book.AddSheet(layout, sheet =>
        {
            WriteHeadings(sheet, person);
            foreach (var line in lines)
            {
                var cells = CellsOf(line, blanks);
                sheet.StartRow(4 + (TextLine * Math.Max(2, cells.Max(cell => cell.Text.AsSpan().Count('\n') + 1))));
                person.ForEach(column => sheet.Cell(column.Read(line)));
                Array.ForEach(cells, cell => sheet.Cell(cell.Text, cell.Look));
            }
        });
    }

    private static DayOfWeek WeekdayOf(int day) => Clock.ToDate(day).ToDateOnly().DayOfWeek;

    private static bool IsWeekend(int day) => WeekdayOf(day) is DayOfWeek.Saturday or DayOfWeek.Sunday;

    private static Look LookOf(Activity activity) => activity.Kind switch
    {
        ActivityKind.Leave => Look.Leave,
        ActivityKind.Off => Look.Off,
        ActivityKind.Standby => Look.Standby,
        ActivityKind.Training => Look.Training,
        _ => Look.Fixed,
    };

    private void WriteHeadings(SheetWriter sheet, List<Column<Line>> person)
    {
        sheet.StartRow(28);
        sheet.Span($"{result.Text(Labels.Title)}  {Clock.FormatDays(result.Scenario.Period)}", person.Count + _days.Count, Look.Title);
        sheet.StartRow();
        var zone = result.Scenario.Zone.Id;
        sheet.Span(result.Text(new($"Report and → release times, {zone}", $"签到及 → 结束时间，{zone}")), person.Count, Look.Plain);
        foreach (var (look, name) in Legend.Where(key => key.Look != Look.Violating || !result.Evaluation.IsLegal).Take(_days.Count))
        {
            sheet.Cell(result.Text(name), look);
        }

        sheet.StartRow(44);
        person.ForEach(column => sheet.Cell(result.Text(column.Heading), Look.Heading));
        foreach (var day in _days.All)
        {
            var date = Clock.ToDate(day).ToString("MM-dd", CultureInfo.InvariantCulture);
            sheet.Cell($"{date}\n{result.Text(Labels.Weekdays[(int)WeekdayOf(day)])}", IsWeekend(day) ? Look.WeekendHeading : Look.Heading);
        }
    }

    private (string? Text, Look Look)[] CellsOf(Line line, Look[] blanks)
    {
        var cells = Array.ConvertAll(blanks, look => (Text: (string?)null, Look: look));
        void Put(DayRange days, Look look, Func<int, string> textOn)
        {
            for (var day = Math.Max(days.First, _days.First); day <= Math.Min(days.Last, _days.Last); day++)
            {
                ref var cell = ref cells[day - _days.First];
                cell = (cell.Text is null ? textOn(day) : $"{cell.Text}\n{textOn(day)}", cell.Look == Look.Violating ? cell.Look : look);
            }
        }

        foreach (var activity in line.Activities.Where(activity => activity.BlocksPairings))
        {
            Put(activity.Days, LookOf(activity), _ => result.Text(Labels.Capitalised(Wording.Of(activity.Kind))));
        }

        foreach (var pairing in line.Pairings)
        {
            Put(pairing.Days, LookOf(pairing, line.Person), day => TextsOf(pairing)[day - pairing.Days.First]);
        }

        return cells;
    }

    private Look LookOf(Pairing pairing, CrewMember person) => pairing.Kind switch
    {
        _ when result.Seats.BreaksARule(pairing, person) => Look.Violating,
        PairingKind.Standby => Look.Standby,
        PairingKind.Training => Look.Training,
        _ => pairing.Timing.Layovers > 0 ? Look.Layover : Look.Flight,
    };

    private string[] TextsOf(Pairing pairing)
    {
        string TimeOf(int minute) => Datum.Time(minute, result.Scenario.Calendar).FormatTime("HH:mm");

        return _texts.TryGetValue(pairing, out var texts) ? texts : _texts[pairing] =
        [
            .. pairing.Days.All.Select(day =>
                day == pairing.Days.First ? $"{pairing.Id}\n{TimeOf(pairing.Time.Start)}"
                : day == pairing.Days.Last ? $"→{TimeOf(pairing.Time.End)}"
                : "→"),
        ];
    }
}
