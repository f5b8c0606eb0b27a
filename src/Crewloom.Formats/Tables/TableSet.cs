using System.Text;
using Crewloom.Formats.Sources;

namespace Crewloom.Formats.Tables;

/// <summary>
/// A scenario's tables. It never changes: each edit gives a new set.
/// Edit the clean set that <see cref="ScenarioInput.Tables"/> gives, whose columns have the format's own names.
/// </summary>
internal sealed class TableSet(IEnumerable<Table> tables)
{
    public IReadOnlyList<Table> All { get; } = [.. tables];

    /// <summary>What went wrong while the files were taken apart into tables.</summary>
    public IReadOnlyList<InputProblem> Problems { get; init; } = [];

    /// <summary>The full paths of the files that hold the format's tables.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>A table with no columns and no rows, where the set has none of this name.</summary>
    public Table this[string name] => Find(name) ?? Table.Of(name, [], []);

    /// <summary>Reads a folder, a workbook or a zip archive. What cannot be read is in <see cref="Problems"/>.</summary>
    public static TableSet Load(string path) => TableLoader.Load(path);

    public static TableSet Load(IEnumerable<(string Name, byte[] Bytes)> files) =>
        TableLoader.Load(files.Select(file => new SourceFile(file.Name, file.Bytes)));

    public static TableSet FromCsv(IEnumerable<KeyValuePair<string, string>> texts) =>
        Load(texts.Select(text => (Path.HasExtension(text.Key) ? text.Key : $"{text.Key}.csv", Encoding.UTF8.GetBytes(text.Value))));

    public Table? Find(string name) => All.FirstOrDefault(table => table.Name == name);

    /// <summary>Replaces the table of the same name, or adds this one.</summary>
    public TableSet With(Table table) =>
        new(Find(table.Name) is null ? All.Append(table) : All.Select(own => own.Name == table.Name ? table : own)) { Files = Files };

    public TableSet Without(string name) => new(All.Where(table => table.Name != name)) { Files = Files };

    public TableSet Append(string name, IEnumerable<string> columns, IEnumerable<IEnumerable<string>> rows) => With(this[name].Append(columns, rows));

    /// <summary>The value of a setting, or empty.</summary>
    public string Setting(string name) => PlaceOfSetting(name) is { } place ? this["settings"].Cell(this["settings"].Rows[place], "value") : "";

    public TableSet WithSetting(string name, string value) => PlaceOfSetting(name) is { } place
        ? With(this["settings"].WithCell(place, "value", value))
        : Append("settings", ["setting", "value"], [[name, value]]);

    private int? PlaceOfSetting(string name)
    {
        var settings = this["settings"];
        return settings.Rows.Index().Where(row => settings.Cell(row.Item, "setting") == name).Select(row => (int?)row.Index).FirstOrDefault();
    }
}
