using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>Reads <c>crew</c> and <c>qualifications</c>.</summary>
internal static class CrewReader
{
    public const string PriorPrefix = "prior_";

    private static readonly string[] OwnColumns = ["id", "name", "base", "grade", "qualifications", "fte"];

    public static List<CrewMember> Read(Reading reading, IReadOnlyList<Grade> grades)
    {
        var gradesByName = grades.ToDictionary(grade => grade.Name);
        var otherColumns = reading.Tables["crew"].Columns.Except(OwnColumns).ToArray();
        var priors = PriorColumns(reading);
        var dated = DatedQualifications(reading);
        var seen = new Dictionary<string, int>();
        var idleBases = new HashSet<string>();
        var flownFrom = new Vocabulary(
            reading.Tables["pairings"].Values("base"), new("base", "基地"), new("No pairing starts there.", "没有任务环从该基地出发。"));
        var crew = new List<CrewMember>();
        foreach (var row in reading.Rows("crew"))
        {
            var id = row["id"].Required();
            var grade = gradesByName.GetValueOrDefault(reading.Reference(row["grade"], "crew", "grade", reading.Names.Grades) ?? "");
            var person = new CrewMember(id.Text, row["base"].Required().Text, grade ?? Grade.OwnRank(""))
            {
                Name = row["name"].Text,
                Qualifications = Qualifications(row["qualifications"], dated[id.Text]),
                Fte = row["fte"].Number(most: 2) ?? 1,
                BirthDate = BirthDate(row["birth_date"], reading),
                CountsInFairness = row["fairness"].YesNo() ?? true,
                Priors = priors.Where(prior => !row[prior.Key].IsEmpty)
                    .ToDictionary(prior => prior.Value, prior => Prior(row[prior.Key], prior.Value)),
                Columns = row.Cells(otherColumns),
            };
            _ = row["type_hours"].Number();
            CheckBase(row["base"], flownFrom, idleBases);
            CheckRank(row["rank"], grade);
            if (id.IsUnique(seen))
            {
                crew.Add(person);
            }
        }

        return crew;
    }

    // Dates win over the crew table's plain list, or an expiry would have no effect.
    private static Qualification[] Qualifications(Field listed, IEnumerable<Qualification> dated) =>
        [.. listed.Items.Except(dated.Select(held => held.Name)).Select(name => new Qualification(name)), .. dated];

    private static NodaTime.LocalDate? BirthDate(Field field, Reading reading)
    {
        var day = field.Date();
        if (day > reading.Period?.First)
        {
            field.Error(new("The birth date is after the period's start. Check its year.", "出生日期晚于排班周期的开始日期。请检查年份。"));
        }

        return day is { } born ? Clock.ToDate(born) : null;
    }

    private static void CheckBase(Field home, Vocabulary flownFrom, HashSet<string> warnedOf)
    {
        if (!home.IsEmpty && flownFrom.Names.Count > 0 && !flownFrom.Contains(home.Text) && warnedOf.Add(home.Text))
        {
            home.Warn(flownFrom.Unknown(home.Text));
        }
    }

    private static void CheckRank(Field stated, Grade? grade)
    {
        if (!stated.IsEmpty && grade is not null && stated.Text != grade.Rank)
        {
            stated.Warn(new(
                $"The rank comes from the grades table, which makes it {grade.Rank}. Give grade {grade.Name} its rank there.",
                $"岗位以级别表为准，此人按 {grade.Rank} 处理。请在级别表中为 {grade.Name} 指定岗位。"));
        }
    }

    // What is carried in may be a balance against the mean, and so below zero.
    private static double Prior(Field field, Measure measure) =>
        (measure.IsHours ? field.Duration(least: int.MinValue) / 60.0 : field.Number(least: -InputLimits.Number)) ?? 0;

    private static Dictionary<string, Measure> PriorColumns(Reading reading)
    {
        var table = reading.Tables["crew"];
        var priors = new Dictionary<string, Measure>();
        foreach (var column in table.Columns.Where(column => column.StartsWith(PriorPrefix, StringComparison.Ordinal)))
        {
            if (ObjectiveReader.MeasureNamed(column[PriorPrefix.Length..]) is { Kind: not MeasureKind.DailyBlock } measure)
            {
                priors[column] = measure;
            }
            else
            {
                reading.Problems.AddAtHeading(Severity.Warning, table, column, new(
                    "This is not carried into any measure. Use prior_ with block, duty, credit, layovers, days_off or tag:NAME.",
                    "此列不会计入任何均衡指标。prior_ 之后可接 block、duty、credit、layovers、days_off 或 tag:标签名。"));
            }
        }

        return priors;
    }

    private static ILookup<string, Qualification> DatedQualifications(Reading reading)
    {
        var held = new List<(string CrewId, Qualification Qualification)>();
        foreach (var row in reading.Rows("qualifications"))
        {
            var (first, last) = (row["from"].Date() ?? int.MinValue, row["until"].Date() ?? int.MaxValue);
            if (last < first)
            {
                row["until"].Error(new(
                    $"It expires before it starts, on {row["from"].Text}. Correct one of them.", $"失效日期早于生效日期 {row["from"].Text}。请更正。"));
            }

            var crewId = reading.CrewId(row["crew"]) ?? "";
            held.AddRange(row["qualification"].Required().Items.Select(name => (crewId, new Qualification(name, first, last))));
        }

        return held.ToLookup(each => each.CrewId, each => each.Qualification);
    }
}
