using System.Text;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Sources;

/// <summary>Makes one set of named tables from the sheets of all files, and says which sheets it cannot place.</summary>
internal sealed class TableAssembler(ProblemList problems)
{
    private readonly List<Table> _tables = [];

    /// <summary>Each sheet comes with the names that it may go by.</summary>
    public List<Table> Assemble(List<(Sheet Sheet, string[] Names)> sheets)
    {
        var mapping = sheets.Where(each => each.Names.Select(SheetNames.ByName).Contains(SettingSpecs.Columns))
            .Select(each => TableFinder.Find(each.Sheet, new Headings(SettingSpecs.Columns, ColumnMap.None), problems));
        var map = ColumnMap.Read(mapping.FirstOrDefault(table => table.Rows.Count > 0), problems);
        var named = sheets.ConvertAll(each => (each.Sheet, Spec: SheetNames.Identify(each.Sheet, each.Names, map)));
        foreach (var (sheet, spec) in named.Where(each => each.Spec is not null))
        {
            Keep(TableFinder.Find(sheet, new Headings(spec!, map), problems));
        }

        var absent = Format.Tables.Where(spec => !_tables.Exists(table => table.Name == spec.Name && table.Rows.Count > 0)).ToList();
        foreach (var (sheet, _) in named.Where(each => each.Spec is null))
        {
            KeepUnknown(sheet, absent);
        }

        return _tables;
    }

    // A template's unused sheet gives way to a file of the same name. Limits may come in several tables of different shapes.
    private void Keep(Table table)
    {
        _tables.RemoveAll(own => own.Name == table.Name && own.Rows.Count == 0);
        var rivals = _tables.FindAll(own => own.Name == table.Name);
        if (table.Rows.Count == 0 && rivals.Count > 0)
        {
            return;
        }

        if (rivals.Find(own => table.Name != "limits" || own.Columns.SequenceEqual(table.Columns)) is not { } first)
        {
            _tables.Add(table);
            return;
        }

        problems.Add(Severity.Error, table, new(
            $"The {table.Name} table is given twice: here and in {first.Origin}. Keep one of them.",
            $"{table.Name} 表出现了两次：此处和 {first.Origin}。请只保留一份。"));
    }

    private void KeepUnknown(Sheet sheet, List<TableSpec> absent)
    {
        var isNote = sheet.Origin.File?.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) == true;
        if (Spelling.Misspelt(sheet.Name, absent.SelectMany(spec => spec.Spellings)) is { } meant)
        {
            var table = absent.NameOf(meant);
            var guess = Vocabulary.DidYouMean(Ascii.IsValid(meant) ? table : meant);
            var problem = sheet.Problem(Severity.Error, new(
                $"Unknown table \"{sheet.Name}\".{guess.English} Rename it, or move it away.", $"无法识别表名“{sheet.Name}”。{guess.Chinese}请改名，或将其移走。"));
            problems.Add(problem with { Table = table });
        }
        else if (!isNote && !SheetNames.IsCompanion(sheet.Name))
        {
            var guess = Vocabulary.DidYouMean(SheetNames.ByHeader(sheet) is { } spec && absent.Contains(spec) ? spec.Name : null);
            problems.Add(sheet.Problem(Severity.Warning, new(
                $"\"{sheet.Name}\" is not a table of the format, and is not used.{guess.English}",
                $"“{sheet.Name}”不是本格式中的表，未被使用。{guess.Chinese}")));
        }

        if (!isNote && sheet.Rows.Count > 0)
        {
            var isTaken = _tables.Exists(table => table.Name == sheet.Name);
            _tables.Add(TableFinder.AsItStands(sheet, isTaken ? $"{sheet.Name} {_tables.Count}" : sheet.Name));
        }
    }
}
