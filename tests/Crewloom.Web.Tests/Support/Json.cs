using System.Globalization;
using System.Text.Json.Nodes;

namespace Crewloom.Web.Tests.Support;

internal static class Json
{
    /// <summary>The value at a path such as <c>violations.0.rule</c>, as text; empty for null.</summary>
    public static string At(this JsonNode? node, string path) => path.Split('.').Aggregate(node, Step)?.ToString() ?? "";

    public static double Number(this JsonNode? node, string path) => double.Parse(node.At(path), CultureInfo.InvariantCulture);

    public static IEnumerable<string> Each(this JsonNode? list, string path) => list!.AsArray().Select(item => item.At(path));

    private static JsonNode? Step(JsonNode? parent, string step) =>
        parent is JsonArray list ? list[int.Parse(step, CultureInfo.InvariantCulture)] : parent![step];
}
