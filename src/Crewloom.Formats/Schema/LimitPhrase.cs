using System.Text.RegularExpressions;

namespace Crewloom.Formats.Schema;

/// <summary>A limit named in words, as the paper prints it: who, then the window, then the rule, as in "C15 C2 月飞时上限".</summary>
internal sealed partial record LimitPhrase(string Who, string Window, string Rule)
{
    public static LimitPhrase? Parse(string text)
    {
        var plain = Headings.Split(text) is { Remark: "H" or "小时" or "HOURS" or "天" } named ? named.Name.Trim() : Spelling.Plain(text);
        var (rule, spelling) = Choices.LimitKinds.SelectMany(kind => kind.Spellings.Select(each => (kind.Name, Spelling: each)))
            .Where(each => plain.EndsWith(each.Spelling, StringComparison.OrdinalIgnoreCase)).OrderByDescending(each => each.Spelling.Length)
            .FirstOrDefault();
        if (rule is null)
        {
            return null;
        }

        var before = plain[..^spelling.Length].Trim();
        var window = WindowAtEnd().Match(before);
        return window.Success ? new(before[..window.Index].Trim(), window.Groups["window"].Value, rule) : new(before, "", rule);
    }

    [GeneratedRegex(@"(?:(?<window>(?:每|日历|自然)?[月年周]度?|每?日|每天|monthly|yearly|weekly)|(?:^|\s|任意|连续|每)+(?<window>\d+\s*(?:天|日|小时|d|h)))内?$")]
    private static partial Regex WindowAtEnd();
}
