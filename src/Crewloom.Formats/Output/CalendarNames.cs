using System.Security.Cryptography;
using System.Text;
using Crewloom.Model;

namespace Crewloom.Formats.Output;

/// <summary>Names a person's calendar file by their id, in a way that every file system takes and keeps apart.</summary>
internal static class CalendarNames
{
    private const int LongestStem = 40;

    private static readonly HashSet<string> WindowsDevices = new(
        ["CON", "PRN", "AUX", "NUL", .. Enumerable.Range(0, 10).SelectMany(digit => new[] { $"COM{digit}", $"LPT{digit}" })],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>A plain id stands as it is. Any other gets its fingerprint after a <c>~</c>, which no plain id holds.</summary>
    public static IEnumerable<(CrewMember Person, string FileName)> Of(IReadOnlyList<CrewMember> crew)
    {
        var alike = crew.CountBy(person => person.Id, StringComparer.OrdinalIgnoreCase).ToDictionary(StringComparer.OrdinalIgnoreCase);
        return from person in crew
               let stem = string.Concat(person.Id.Take(LongestStem).Select((letter, place) => IsSafe(letter, place) ? letter : '_'))
               let isPlain = stem == person.Id && alike[person.Id] == 1 && !WindowsDevices.Contains(stem)
               select (person, isPlain ? $"{stem}.ics" : $"{stem}~{Fingerprint(person.Id)[..16]}.ics");
    }

    public static string Fingerprint(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 16);

    // Chinese characters have neither cases nor composed forms for a file system to fold together.
    private static bool IsSafe(char letter, int place) =>
        char.IsAsciiLetterOrDigit(letter) || letter is '_' or (>= '\u4e00' and <= '\u9fff') || (letter == '-' && place > 0);
}
