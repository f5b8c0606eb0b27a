using Crewloom.Formats.Schema;
using Crewloom.Model;
using Crewloom.Regulations;

namespace Crewloom.Formats.Building;

/// <summary>Reads <c>adjustments</c>: the planning buffers and approved deviations of a regulation pack's limits.</summary>
internal static class AdjustmentReader
{
    private const int MostHours = 2000;
    private const int MostCount = 1000;

    public static TableSpec Table { get; } = new(
        "adjustments",
        "规章调整",
        new("Planning buffers and approved deviations, one row for each limit of the regulation.", "对规章限制的计划余量和经批准的偏离，每项限制一行。"),
        [
            new("rule", "规则", CellKind.Text, new("The limit's name, as crewloom rules lists it.", "限制的名称，见 crewloom rules。")) { IsRequired = true },
            new("buffer", "余量", CellKind.Varies, new("Tightens the limit by this duration or number.", "将限制收紧该时长或数量。")) { Aliases = "缓冲|裕度" },
            new("approved", "批准值", CellKind.Varies, new("An approved figure that replaces the law's.", "经局方批准、用以替代规章的数值。")),
            new("relaxed_by", "批准放宽", CellKind.Varies, new(
                "An approved relaxation; on a table, of each figure in it.", "经局方批准的放宽量；对表格类限制，放宽表中每个数值。")),
            new("approval", "批准文号", CellKind.Text, new("The approval's reference, shown wherever the rule is cited.", "批准文件的编号，引用该规则时一并显示。")),
        ]);

    public static RegulationSettings Read(RegulationSettings settings, Reading reading)
    {
        if (reading.Tables[Table.Name].Rows.Count == 0)
        {
            return settings;
        }

        var provisions = RegulationPacks.ProvisionsOf(reading.Settings with { Regulation = settings })
            .Where(provision => provision.Bound != Bound.None).ToDictionary(provision => provision.Id);
        var (seen, buffers, deviations) = (new Dictionary<string, int>(), new Dictionary<string, int>(), new Dictionary<string, Deviation>());
        foreach (var row in reading.Rows(Table.Name).Where(row => row["rule"].Required().IsUnique(seen)))
        {
            if (provisions.Count == 0)
            {
                row["rule"].Warn(new("No regulation is set, so this row has no effect.", "未设置规章，此行不起作用。"));
            }
            else if (row["rule"].OneOf(provisions.Keys) is { } id)
            {
                if (Figure(row["buffer"], provisions[id]) is { } buffer)
                {
                    buffers[id] = buffer;
                }

                if (DeviationOf(row, provisions[id]) is { } deviation)
                {
                    deviations[id] = deviation;
                }
            }
        }

        return settings with { Buffers = buffers, Deviations = deviations };
    }

    private static int? Figure(Field field, Provision provision) =>
        provision.IsDuration ? field.Duration(mostHours: MostHours) : field.Count(most: MostCount);

    private static Deviation? DeviationOf(Entry row, Provision provision)
    {
        var (approved, relaxed) = (Figure(row["approved"], provision), Figure(row["relaxed_by"], provision));
        if (approved is not null && relaxed is not null)
        {
            row["relaxed_by"].Error(new("Give either approved or relaxed_by, and leave the other empty.", "批准值与批准放宽只能填写一项。"));
        }

        if ((approved ?? relaxed) is not { } value)
        {
            return null;
        }

        if (row["approval"].IsEmpty)
        {
            row[approved is null ? "relaxed_by" : "approved"].Warn(new(
                $"A deviation from {provision.Article} needs the authority's approval. Give its reference under approval.",
                $"偏离 {provision.Article} 须经局方批准。请在“批准文号”列填写批准文件编号。"));
        }

        return new Deviation(value, IsRelative: approved is null, row["approval"].Text);
    }
}
