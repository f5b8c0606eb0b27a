using ClosedXML.Excel;
using Crewloom.Formats.Output.Sheets;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Templates;

/// <summary>The workbook that a planner starts from: a guide, then every table with examples, drop-downs and a note on each column.</summary>
internal sealed class Template
{
    private const int RowsPrepared = 5000;
    private const int WidestColumn = 110;
    private const int NoteWidth = 44;

    private static readonly string[] RequiredTables = ["settings", "crew", "pairings", "combinations"];
    private static readonly XLColor Required = XLColor.FromHtml("#0F2547");
    private static readonly XLColor Optional = XLColor.FromHtml("#5B749E");

    private static readonly Message[] Advice =
    [
        new("Replace the synthetic examples with your own data. Delete the rows, or the sheets, that you do not need.",
            "请用自己的数据替换虚构的示例；不需要的行或工作表可以删除。"),
        new("Dark headings are required. Point at a heading to see its note. An empty cell takes the default.", "深色表头为必填列。鼠标指向表头可查看说明。单元格留空则使用默认值。"),
        new("Cells are formatted as text, so that ids keep their leading zeros. Paste values only.", "单元格已设为文本格式，以保留工号的前导零。粘贴时请选择“仅粘贴值”。"),
        new("Check it with 'crewloom validate FILE', then run 'crewloom solve FILE --out DIR'.",
            "先用“crewloom validate 文件”检查，再用“crewloom solve 文件 --out 文件夹”排班。"),
    ];

    private readonly XLWorkbook _book;
    private readonly Language _language;

    private Template(XLWorkbook book, Language language) => (_book, _language) = (book, language);

    public static byte[] Workbook(Language language)
    {
        using var book = new XLWorkbook();
        book.Style.Font.SetFontName(TableWriter.FontFor(language)).Font.SetFontSize(10).Alignment.SetVertical(XLAlignmentVerticalValues.Center);
        var template = new Template(book, language);
        template.AddGuide();
        foreach (var (spec, table) in TemplateExamples.In(language))
        {
            template.AddTable(spec, table);
        }

        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }

    private static void StyleHeading(IXLStyle style, XLColor fill) =>
        style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(fill);

    private static void FitPage(IXLWorksheet sheet) => sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);

    private string Text(string english, string chinese) => new Message(english, chinese).In(_language);

    private void AddGuide()
    {
        var sheet = _book.AddWorksheet(Text("Guide", "说明")).SetShowGridLines(false);
        sheet.RowHeight = SheetWriter.LineHeight;
        sheet.Cell(1, 1).SetValue(Text("Crewloom scenario", "Crewloom 排班场景")).Style.Font.SetBold().Font.SetFontSize(16);
        sheet.Row(1).Height = 30;
        sheet.Cell(2, 1).InsertData(Advice.Select(line => line.In(_language)));
        var row = Advice.Length + 3;
        string[][] headings = [[Text("Sheet", "工作表"), Text("Needed", "是否必填"), Text("What it holds", "内容")]];
        StyleHeading(sheet.Cell(row, 1).InsertData(headings).Style, Required);
        foreach (var spec in Format.Tables)
        {
            var needed = RequiredTables.Contains(spec.Name) ? Text("required", "必填") : Text("optional", "选填");
            sheet.Cell(++row, 1).InsertData(new[] { new[] { spec.In(_language), needed, spec.Note.In(_language) } });
            sheet.Cell(row, 1).SetHyperlink(new XLHyperlink($"'{spec.In(_language)}'!A1"));
        }

        (sheet.Column(1).Width, sheet.Column(2).Width, sheet.Column(3).Width) = (18, 12, 90);
        FitPage(sheet);
    }

    private void AddTable(TableSpec spec, Table clean)
    {
        var table = Translation.Of(clean, _language);
        var sheet = _book.AddWorksheet(table.Name).SetTabColor(RequiredTables.Contains(spec.Name) ? Required : Optional);
        sheet.Columns(1, table.Columns.Count).Style.NumberFormat.Format = "@";
        sheet.RowHeight = SheetWriter.LineHeight;
        sheet.Row(1).Height = 24;
        sheet.SheetView.FreezeRows(1);
        FitPage(sheet);
        foreach (var (place, heading) in table.Columns.Index())
        {
            string[] cells = [heading, .. table.Rows.Select(row => row[place])];
            var column = spec.Column(clean.Columns[place]) ?? (spec == RuleSpecs.Combinations ? RuleSpecs.Seat : null);
            foreach (var (index, cell) in cells.Index().Where(cell => cell.Item.Length > 0))
            {
                sheet.Cell(index + 1, place + 1).Value = cell;
            }

            var narrowest = column?.Kind is CellKind.Time or CellKind.EndTime ? 18 : 11;
            sheet.Column(place + 1).Width = Math.Clamp(cells.Max(SheetWriter.WidthOf) + 3, narrowest, WidestColumn);
            StyleHeading(sheet.Cell(1, place + 1).Style, column is { IsRequired: true } || column == RuleSpecs.Seat ? Required : Optional);
            AddNote(sheet.Cell(1, place + 1), column?.Note ?? new("What each setting means. It is not read.", "各设置项的含义，程序不读取此列。"));
            AddDropDown(sheet.Range(2, place + 1, RowsPrepared, place + 1), column, spec);
        }

        foreach (var (index, setting) in spec == SettingSpecs.Table ? Format.Settings.Index() : [])
        {
            AddDropDown(sheet.Cell(index + 2, 2).AsRange(), setting, spec);
        }
    }

    private void AddNote(IXLCell heading, Message note)
    {
        var comment = heading.CreateComment();
        comment.AddText(note.In(_language));
        comment.Style.Size.SetWidth(NoteWidth).Size.SetHeight(24 + (15 * Math.Ceiling(SheetWriter.WidthOf(note.In(_language)) / (NoteWidth - 4))));
    }

    // The lists only offer: other spellings are read too, so Excel must not refuse them.
    private void AddDropDown(IXLRange cells, ColumnSpec? column, TableSpec table)
    {
        var source = column switch
        {
            { Choices.Count: > 0 } => Offer(column.Choices),
            { Kind: CellKind.YesNo } => Offer(Choices.YesNo),
            { Kind: CellKind.Window } => Offer([.. Choices.Windows, new("28d", "28天"), new("168h", "168小时")]),
            { Kind: CellKind.CrewId } => FirstColumnOf(CrewSpecs.Crew),
            { Kind: CellKind.PairingId } => FirstColumnOf(WorkSpecs.Pairings),
            { Kind: CellKind.Grade } when table == CrewSpecs.Crew => FirstColumnOf(CrewSpecs.Grades),
            { Kind: CellKind.Complement } when table != RuleSpecs.Combinations => FirstColumnOf(RuleSpecs.Combinations),
            _ => null,
        };
        if (source is not null)
        {
            var validation = cells.CreateDataValidation();
            validation.List(source, inCellDropdown: true);
            validation.ShowErrorMessage = false;
        }
    }

    /// <summary>Null where the list is longer than the 255 characters that Excel takes.</summary>
    private string? Offer(IEnumerable<Term> choices) =>
        string.Join(',', choices.Select(choice => choice.In(_language))) is { Length: <= 253 } list ? $"\"{list}\"" : null;

    private string FirstColumnOf(TableSpec table) => $"='{table.In(_language)}'!$A$2:$A${RowsPrepared}";
}
