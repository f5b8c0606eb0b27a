using System.Numerics;
using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Regulations;

/// <summary>Marks the days around the added trips, and walks them once.</summary>
internal sealed class DayRunCheck : SequenceCheck
{
    private const byte Counted = 1, Barred = 2;

    // An assigned item sets each flag twice: as it is, and shifted by this.
    private const int Assigned = 2;

    private readonly (int First, int Last)[] _spans;
    private readonly Jagged<(DayRange Days, byte Flags)> _marks;

    // The marked days of each item on a ring of 64. Days that share a place on it can only make a run look longer.
    private readonly ulong[] _rings;
    private readonly int _days;
    private readonly int _freeDays;
    private readonly byte _lastDay;

    public DayRunCheck(WorkProfile[] items, DayRunRule rule)
    {
        (_days, _freeDays, _lastDay) = (rule.Days, rule.FreeDaysToRestart, rule.BarsWholeRun ? Counted : Barred);
        var marks = Array.ConvertAll(items, item => rule.Marks(item).SelectMany(Flagged).Where(mark => mark.Days.Count > 0)
            .Select(mark => (mark.Days, Flags: (byte)(item.IsAssigned ? mark.Flags | (mark.Flags << Assigned) : mark.Flags))).ToArray());
        _rings = Array.ConvertAll(marks, own => own.SelectMany(mark => mark.Days.All).Aggregate(0UL, (ring, day) => ring | (1UL << day)));
        _marks = new(marks);
        _spans = Array.ConvertAll(marks, own =>
            own.Length == 0 ? (int.MaxValue, int.MinValue) : (own.Min(mark => mark.Days.First), own.Max(mark => mark.Days.Last)));
    }

    public override bool Allows(in Sequence line) => (_freeDays == 1 && HasOnlyShortRuns(line.Items)) || AllowsDaysAround(line);

    private static (DayRange Days, int Flags)[] Flagged(DayMarks marks) =>
        marks.Counted == marks.Barred ? [(marks.Counted, Counted | Barred)] : [(marks.Counted, Counted), (marks.Barred, Barred)];

    private bool HasOnlyShortRuns(ReadOnlySpan<int> items)
    {
        var days = 0UL;
        foreach (var item in items)
        {
            days |= _rings[item];
        }

        for (var length = 0; length < _days; length++)
        {
            days &= BitOperations.RotateLeft(days, 1);
        }

        return days == 0;
    }

    private bool AllowsDaysAround(in Sequence line)
    {
        var (first, last) = (int.MaxValue, int.MinValue);
        foreach (var item in line.Added)
        {
            (first, last) = (Math.Min(first, _spans[item].First), Math.Max(last, _spans[item].Last));
        }

        if (first > last)
        {
            return true;
        }

        (first, last) = (first - (_days * _freeDays), last + (_days * _freeDays));
        Span<byte> days = last - first < MostOnStack ? stackalloc byte[last - first + 1] : new byte[last - first + 1];
        foreach (var item in line.Items)
        {
            if (_spans[item].First <= last & _spans[item].Last >= first)
            {
                foreach (var (range, flags) in _marks[item])
                {
                    for (var day = Math.Max(first, range.First); day <= Math.Min(last, range.Last); day++)
                    {
                        days[day - first] |= flags;
                    }
                }
            }
        }

        return HasNoBarredRun(days);
    }

    // The two "since" figures are the counted days gone by since the last that was barred, and since the last that was assigned.
    private bool HasNoBarredRun(ReadOnlySpan<byte> days)
    {
        var (run, free, sinceBarred, sinceAssigned) = (0, 0, _days, _days);
        foreach (var day in days)
        {
            if (run >= _days && (day & _lastDay) != 0 && ((day & Barred) != 0 || sinceBarred < _days)
                && ((day & (_lastDay << Assigned)) != 0 || sinceAssigned < _days))
            {
                return false;
            }

            if ((day & Counted) != 0)
            {
                (run, free) = (run + 1, 0);
                sinceBarred = (day & Barred) != 0 ? 0 : sinceBarred + 1;
                sinceAssigned = (day & (Counted << Assigned)) != 0 ? 0 : sinceAssigned + 1;
            }
            else if (++free >= _freeDays)
            {
                run = 0;
            }
        }

        return true;
    }
}
