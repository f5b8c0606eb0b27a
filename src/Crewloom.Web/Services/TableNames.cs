using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Web.Services;

internal static class TableNames
{
    /// <summary>A name that is not one of the format's tables stays as it is.</summary>
    public static Message Of(string name) => new(name, Format.Table(name)?.Chinese ?? name);

    public static string Require(string name) => Format.Table(name)?.Name ?? throw RefusalException.NotFound(new(
        $"table \"{name}\": choose from {string.Join(", ", Format.Tables.Select(table => table.Name))}",
        $"表“{name}”：可选 {string.Join("、", Format.Tables.Select(table => table.Name))}"));
}
