using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Search;
using static System.FormattableString;

namespace Crewloom.Formats.Demo;

/// <summary>The demo airline's pilots, with their history, leave, training and requests.</summary>
internal sealed class DemoCrew(DayRange period, Rng random)
{
    /// <summary>The first pilot, whose month is kept clear for the pinned line check.</summary>
    public const string Examiner = "D001";

    private const int Hour = Clock.MinutesPerHour;
    private const int RecentDays = 7;

    /// <summary>Pilots are hired a team at a time, for these options in turn, so that the grades can make up teams.</summary>
    private static readonly int[] HiringOrder = [1, 8, 2, 4, 8, 3, 6, 5, 8, 1, 7];

    private readonly List<string[]> _people = [];
    private readonly List<string[]> _activities = [];
    private readonly List<string[]> _requests = [];

    public Table People => Table.Of("crew", ["id", "name", "base", "grade", "qualifications", "fte", "birth_date", "type_hours"], _people);

    public Table Activities => Table.Of("activities", ["crew", "kind", "start", "end", "block", "duty"], _activities);

    public Table Requests => Table.Of("requests", ["crew", "request", "start", "end", "pairings", "weight"], _requests);

    public void AddBase(DemoBase home, int pilots)
    {
        var seats = Enumerable.Range(0, pilots).Select(team => DemoRules.Combinations.Rows[HiringOrder[team % HiringOrder.Length] - 1])
            .SelectMany(option => option.Cells.Skip(2).Where(cell => cell.Length > 0));
        foreach (var seat in seats.Take(pilots))
        {
            var id = AddPerson(home, random.Pick<string>(Cell.Items(seat)));
            AddHistory(id);
            if (id != Examiner)
            {
                AddAbsence(id);
                AddRequests(id);
            }
        }
    }

    private static string Time(int day, int hour = 0) => DemoTimetable.Time((day * Clock.MinutesPerDay) + (hour * Hour));

    private string AddPerson(DemoBase home, string grade)
    {
        var (number, isCaptain, level) = (_people.Count + 1, grade[0] == 'C', (int)Cell.Number([grade[1..]])!);
        var age = isCaptain ? 33 + (level * 3 / 2) + random.Below(7) : 24 + level + random.Below(4);
        var isTrainee = grade == "F1" && random.Chance(0.4);
        (string Name, bool IsHeld)[] qualifications =
        [
            ("instructor", isCaptain && level >= 10),
            ("trainee", isTrainee),
            ("plateau", home.Plateau.Length > 0 && !isTrainee && random.Chance(0.85)),
        ];
        var typeHours = isTrainee ? 30 + random.Below(60) : (isCaptain ? 2500 : 0) + (level * 300) + random.Below(300);
        _people.Add(
        [
            Invariant($"D{number:000}"), Invariant($"Demo Pilot {number:000}"), home.Code, grade,
            string.Join('/', qualifications.Where(each => each.IsHeld).Select(each => each.Name)), number % 30 == 0 ? "0.5" : "",
            Clock.FormatDay(Clock.ToDay(Clock.ToDate(period.First).PlusYears(-age)) - random.Below(365)), Invariant($"{typeHours}"),
        ]);
        return _people[^1][0];
    }

    // The last week flight by flight, as the rest rules look back that far, and before it a total since the start of that week's year.
    private void AddHistory(string id)
    {
        var recent = period.First - RecentDays;
        var days = Clock.ToDate(recent - 1).DayOfYear;
        var block = days * (110 + random.Below(25));
        _activities.Add([id, "hours", Time(recent - days), Time(recent), Clock.FormatDuration(block), Clock.FormatDuration(block * 3 / 2)]);
        foreach (var day in Enumerable.Range(recent + random.Below(RecentDays - 1), 2))
        {
            _activities.Add([id, "flown", Time(day, 8), Time(day, 16), Clock.FormatDuration((5 * Hour) + (5 * random.Below(12))), ""]);
        }
    }

    private void AddAbsence(string id)
    {
        var day = period.First + 3 + random.Below(period.Count - 10);
        if (random.Chance(0.2))
        {
            _activities.Add([id, "leave", Time(day), Time(day + 3 + random.Below(5)), "", ""]);
        }
        else if (random.Chance(0.15))
        {
            _activities.AddRange(Enumerable.Range(day, 2).Select(each => new[] { id, "training", Time(each, 9), Time(each, 17), "", "" }));
        }
    }

    private void AddRequests(string id)
    {
        if (random.Chance(0.35))
        {
            var day = period.First + random.Below(period.Count - 1);
            _requests.Add([id, "off", Time(day), Time(day + 1 + random.Below(2)), "", random.Chance(0.2) ? "3" : "1"]);
        }

        if (random.Chance(0.08))
        {
            _requests.Add([id, random.Chance(0.5) ? "avoid" : "want", "", "", "redeye", "1"]);
        }
    }
}
