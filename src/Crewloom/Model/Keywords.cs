using System.Text.Json;

namespace Crewloom.Model;

/// <summary>The model's enums are named so that their snake case is the format's keyword.</summary>
internal static class Keywords
{
    public static string Keyword<T>(this T value)
        where T : struct, Enum => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());
}
