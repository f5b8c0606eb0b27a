using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules;

namespace Crewloom.Regulations.Lines;

/// <summary>One person's work in order of start, as a pack sees it. Without a person, it is a pairing taken by itself.</summary>
internal sealed record Timeline(CrewMember? Person, IReadOnlyList<WorkProfile> Work, ZoneCalendar Calendar)
{
    public IEnumerable<(WorkProfile Work, DutyPeriod Duty)> Duties => Work.SelectMany(work => work.Duties, (work, duty) => (work, duty));

    public Message Name(WorkProfile work) => Wording.Of(work.Work, Calendar);
}

/// <summary>A provision on one person's sequence of work. Like every line rule, it still holds when a pairing is taken away.</summary>
internal interface ITimelineRule
{
    Provision Provision { get; }

    IEnumerable<Violation> Check(Timeline timeline);

    /// <summary>The earliest minute that can bear on work from a given minute on.</summary>
    int LooksBackTo(int minute);
}
