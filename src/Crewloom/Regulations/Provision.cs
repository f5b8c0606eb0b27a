using System.Globalization;
using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Regulations;

/// <summary>What a provision's figure is, and so which way a buffer moves it.</summary>
internal enum Bound
{
    /// <summary>There is no figure to adjust.</summary>
    None,
    MaxDuration,
    MinDuration,
    MaxCount,
    MinCount,
}

/// <summary>One rule of a pack, with the company's buffer and deviation.</summary>
/// <param name="Id">Its name in violations, buffers and deviations.</param>
/// <param name="Article">Where the law says it.</param>
/// <param name="Bound">What kind of figure it sets.</param>
/// <param name="Figure">The law's figure; null where a table or a formula gives it.</param>
/// <param name="Template">What it demands, with <c>{0}</c> for the figure.</param>
internal sealed record Provision(string Id, string Article, Bound Bound, int? Figure, Message Template)
{
    public int Buffer { get; init; }

    public Deviation? Deviation { get; init; }

    public bool IsDuration => Bound is Bound.MaxDuration or Bound.MinDuration;

    /// <summary>The figure in force.</summary>
    public int Value => Adjust(Figure ?? throw new InvalidOperationException($"{Id} has no single figure."));

    /// <summary>The article and any adjustment, so that a breach of a buffer never reads as a breach of the law.</summary>
    public string Source => Article
        + (Deviation is null ? "" : $"; {(Deviation.IsRelative ? "relaxed_by" : "approved")} {Write(Deviation.Value)} {Deviation.Approval}".TrimEnd())
        + (Buffer == 0 ? "" : $"; buffer {Write(Buffer)}");

    public Message Text => new(WithFigure(Template.English), WithFigure(Template.Chinese));

    /// <summary>A figure of the law as it holds here: the deviation first, then the buffer.</summary>
    public int Adjust(int law)
    {
        var looser = Bound is Bound.MaxDuration or Bound.MaxCount ? 1 : -1;
        var approved = Deviation is null ? law : Deviation.IsRelative ? law + (looser * Deviation.Value) : Deviation.Value;
        return Math.Max(0, approved - (looser * Buffer));
    }

    /// <summary>A least figure that the law raises to something else, such as the duty before a rest. A deviation moves only the floor.</summary>
    public int RaisedTo(int minutes) => Math.Max(Value, minutes + Buffer);

    public string Write(int figure) => IsDuration ? Clock.FormatDuration(figure) : figure.ToString(CultureInfo.InvariantCulture);

    public Violation Broken(Message text, CrewMember? person, params IEnumerable<Pairing?> pairings) =>
        new(Id, text, person, pairings.OfType<Pairing>().Distinct()) { Source = Source };

    private string WithFigure(string template) => Figure is null ? template : template.Replace("{0}", Write(Value), StringComparison.Ordinal);
}
