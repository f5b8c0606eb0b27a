using Crewloom.Model;

namespace Crewloom.Formats.Schema;

/// <summary>The names that a cell may refer to, such as the crew's ids, and what to say of one that is not among them.</summary>
internal sealed class Vocabulary(IEnumerable<string> names, Message noun, Message remedy)
{
    // Each search reads every name, so a column of thousands of wrong ids must not search for each.
    private const int MostSuggestions = 30;

    private readonly HashSet<string> _names = [.. names];
    private readonly Dictionary<string, string?> _suggestions = [];

    public IReadOnlyCollection<string> Names => _names;

    private ILookup<string, string> ByKey => field ??= _names.ToLookup(Spelling.ValueKey);

    private ILookup<string, string> ByDigits => field ??= _names.ToLookup(name => name.TrimStart('0'));

    public static Vocabulary OfCrew(IEnumerable<string> ids) =>
        new(ids, new("crew member", "机组人员"), new("Use an id from the crew table.", "请填写人员表中的工号。"));

    public static Vocabulary OfPairings(IEnumerable<string> ids) =>
        new(ids, new("pairing", "任务环"), new("Use an id from the pairings table.", "请填写任务环表中的任务环号。"));

    /// <summary>A short, fixed list, which the message spells out.</summary>
    public static Vocabulary OfChoices(IReadOnlyCollection<string> names, Message noun) =>
        new(names, noun, new($"Use one of: {string.Join(", ", names)}.", $"可填写：{string.Join("、", names)}。"));

    public static Message DidYouMean(string? name) => name is null ? new("", "") : new($" Did you mean \"{name}\"?", $"是否应为“{name}”？");

    public bool Contains(string name) => _names.Contains(name);

    /// <summary>The name that the text stands for, whatever its case, width and spaces; null if none does, or several do.</summary>
    public string? Find(string text) => _names.Contains(text) ? text : ByKey[Spelling.ValueKey(text)].ToArray() is [var only] ? only : null;

    public Message Unknown(string text)
    {
        var shown = InputProblem.Shorten(text);
        var advice = LostZeros(text) ?? (Suggest(text) is { } name ? DidYouMean(name) : default(Message?));
        return new(
            $"Unknown {noun.English} \"{shown}\".{advice?.English} {remedy.English}",
            $"找不到{noun.Chinese}“{shown}”。{advice?.Chinese}{remedy.Chinese}");
    }

    private Message? LostZeros(string text)
    {
        if (!text.All(char.IsAsciiDigit) || ByDigits[text.TrimStart('0')].FirstOrDefault() is not { } name)
        {
            return null;
        }

        var (stripped, whole) = text.Length < name.Length ? (text, name) : (name, text);
        return new(
            $" Excel has probably stripped the leading zeros from \"{whole}\", leaving \"{stripped}\": format the column as text and restore them.",
            $"很可能是 Excel 去掉了“{whole}”的前导零，使其变成“{stripped}”：请将该列设为文本格式并补回前导零。");
    }

    private string? Suggest(string text) =>
        _suggestions.TryGetValue(text, out var known) || _suggestions.Count >= MostSuggestions
            ? known
            : _suggestions[text] = Spelling.Nearest(text, _names);
}
