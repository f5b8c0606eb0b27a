using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>Reads <c>grades</c> and <c>combinations</c>.</summary>
internal static class GradeReader
{
    public static List<Grade> Grades(Reading reading)
    {
        if (!reading.Names.HasGradeTable)
        {
            return [.. reading.Tables["crew"].Values("grade").Distinct().Select(Grade.OwnRank)];
        }

        var seen = new Dictionary<string, int>();
        var rows = reading.Rows("grades").Where(row => row["grade"].Required().IsUnique(seen)).ToList();
        var ranks = rows.ToDictionary(row => row["grade"].Text, row => row["rank"].IsEmpty ? row["grade"].Text : row["rank"].Text);
        return
        [
            .. from row in rows
               let covered = GradeList(row["covers"], reading.Names)
               let theirRanks = covered.Select(name => ranks.GetValueOrDefault(name, name))
               select new Grade(row["grade"].Text, ranks[row["grade"].Text], [.. covered.Union(theirRanks)]),
        ];
    }

    public static List<Complement> Complements(Reading reading)
    {
        var seats = ScenarioNames.SeatPlaces(reading.Tables["combinations"]).ToArray();
        var complements = new List<Complement>();
        foreach (var rows in reading.Rows("combinations").GroupBy(row => row["complement"].Required().Text))
        {
            if (rows.Count() > InputLimits.OptionsPerComplement)
            {
                rows.Last()["complement"].Error(new(
                    $"It has {rows.Count()} options, and the limit is {InputLimits.OptionsPerComplement}. List several grades in one cell.",
                    $"该配置有 {rows.Count()} 个搭配方案，上限为 {InputLimits.OptionsPerComplement} 个。请在一个单元格中列出多个级别。"));
            }

            complements.Add(new Complement(rows.Key, [.. rows.Select((row, index) => Option(row, index, seats, reading))]));
        }

        return complements;
    }

    /// <summary>Checks a grade or rank that a seat or a selector names.</summary>
    public static void Check(Field field, string name, ScenarioNames names)
    {
        if (names.GradesAndRanks.Contains(name) || names.Grades.Names.Count == 0)
        {
            return;
        }

        if (RunTogether(name, names.Grades) is { } two)
        {
            field.Warn(new($"Unknown grade \"{name}\" matches nobody. Did you mean \"{two}\"?", $"找不到级别“{name}”，它不匹配任何人。是否应为“{two}”？"));
        }
        else if (!names.HasGradeTable && (names.Seated.Contains(name) || names.Grades.Names.Any(grade => AreOfOneSeries(grade, name))))
        {
            // With no grades table to say otherwise, it may be a real grade that nobody holds this month.
            field.Warn(names.GradesAndRanks.Unknown(name));
        }
        else
        {
            field.Error(names.GradesAndRanks.Unknown(name));
        }
    }

    private static TeamOption Option(Entry row, int index, int[] places, Reading reading)
    {
        var columns = reading.Tables["combinations"].Columns;
        Seat[] seats =
            [.. places.Where(place => !row[place].IsEmpty).Select(place => new Seat(columns[place], GradeList(row[place], reading.Names)))];
        if (seats.Length is 0 or > TeamOption.MaxSeats)
        {
            row["option"].Error(new(
                $"This team has {seats.Length} seats; it needs from 1 to {TeamOption.MaxSeats}. Give each seat a column that lists its grades.",
                $"该方案有 {seats.Length} 个席位，应为 1 至 {TeamOption.MaxSeats} 个。每个席位占一列，列出可担任的级别。"));
        }

        return new TeamOption(row["option"].IsEmpty ? $"{index + 1}" : row["option"].Text, seats);
    }

    public static string[] GradeList(Field field, ScenarioNames names)
    {
        var items = field.Items;
        Array.ForEach(items, name => Check(field, name, names));
        return items;
    }

    // F34 for F3/F4.
    private static string? RunTogether(string name, Vocabulary grades) =>
        name is [.. var stem, var first, var second] && first != second && char.IsAsciiDigit(first) && char.IsAsciiDigit(second)
        && Math.Abs(first - second) == 1 && grades.Contains(stem + first) && grades.Contains(stem + second) && first != '1'
            ? $"{stem}{first}/{stem}{second}"
            : null;

    private static bool AreOfOneSeries(string grade, string name) =>
        char.IsAsciiDigit(grade[^1]) && char.IsAsciiDigit(name[^1]) && Spelling.Stem(grade) == Spelling.Stem(name);
}
