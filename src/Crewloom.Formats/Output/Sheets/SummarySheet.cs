using Crewloom.Model;

namespace Crewloom.Formats.Output.Sheets;

/// <summary>The verdict, the figures, each fairness group's mean and deviation, and the notices, on one page.</summary>
internal sealed class SummarySheet(RosterResult result, SheetWriter sheet)
{
    private const int MostLines = 200;

    private static readonly double[] Widths = [34, 24, 14, 14, 14];

    public static void AddTo(XlsxWriter book, RosterResult result) => book.AddSheet(
        new SheetLayout(result.Text(new("Summary", "概览")), Widths, HeadingRows: 0), sheet => new SummarySheet(result, sheet).Write());

    private void Write()
    {
        var evaluation = result.Evaluation;
        Across(Labels.Title, Look.Title, 30);
        Prose(Summary.Scope(result.Scenario));
        Across(Summary.Verdict(evaluation), !evaluation.IsLegal ? Look.Bad : evaluation.OpenSeats > 0 ? Look.Warning : Look.Good, 24);
        sheet.StartRow();
        WriteFigures();
        Prose(Summary.HowToRead);
        if (result.Run is { } run)
        {
            Subheading(Labels.Search);
            Prose(Summary.Search(run));
        }

        foreach (var notice in Summary.Notices(result))
        {
            Subheading(notice.Heading);
            foreach (var line in notice.Shortened(MostLines))
            {
                Prose(line);
            }
        }

        Subheading(new("Fairness by group", "各组公平性"));
        WriteGroups();
    }

    private void WriteFigures()
    {
        Headings([new("Figure", "指标"), new("Value", "数值"), .. result.Bounds is null ? [] : new[] { Summary.BoundHeading }]);
        foreach (var figure in Summary.Headline(result).Concat(Summary.Details(result)))
        {
            Row([result.Text(figure.Label), figure.Value, .. result.Bounds is null ? [] : new[] { figure.Bound ?? default }]);
        }
    }

    private void WriteGroups()
    {
        Headings([new("Measure", "指标"), new("Group", "分组"), new("People", "人数"), new("Mean", "平均值"), new("Deviation", "标准差")]);
        foreach (var spread in result.Evaluation.Spreads.Values)
        {
            var name = result.Text(Labels.Of(spread.Measure));
            foreach (var group in spread.Groups.OrderBy(group => group.Group, StringComparer.Ordinal))
            {
                Row([name, group.Group, Datum.Count(group.People), Datum.Decimal(group.Mean), Datum.Fine(group.Deviation)]);
            }
        }
    }

    private void Headings(IEnumerable<Message> headings) => Row(headings.Select(heading => (Datum)result.Text(heading)), Look.Heading);

    private void Row(IEnumerable<Datum> data, Look look = Look.Body)
    {
        sheet.StartRow();
        foreach (var datum in data)
        {
            sheet.Cell(datum, look);
        }
    }

    private void Subheading(Message text)
    {
        sheet.StartRow(10);
        Across(text, Look.Subheading, 22);
    }

    // A merged cell does not grow with its text.
    private void Prose(Message text) => Across(text, Look.Prose, 4 + (14 * Math.Ceiling(SheetWriter.WidthOf(result.Text(text)) / Widths.Sum())));

    private void Across(Message text, Look look, double height)
    {
        sheet.StartRow(height);
        sheet.Span(result.Text(text), Widths.Length, look);
    }
}
