using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Ssim;

/// <summary>A flight leg record: one leg, on some days of the week, throughout a period.</summary>
internal sealed class SsimLeg
{
    private const int ShortestRecord = 70;
    private const int DaysPerWeek = 7;

    // Day 0, 1970-01-01, was a Thursday.
    private const int WeekdayOfDayZero = 3;

    private static readonly Message AirportCode = new("This is not an airport. Write its three-letter code.", "这不是机场。请填写三字码。");

    private readonly int? _lastDay;
    private readonly int _daysOfWeek;
    private readonly int _everyWeeks;
    private readonly int _daysAfterOrigin;
    private readonly WallTime _departure;
    private readonly WallTime _arrival;

    private SsimLeg(SsimRecord record, bool isUtc)
    {
        var airline = record.Code(
            3, 5, 2, new("This is not an airline. Write its code of two or three characters.", "这不是航空公司代码。请填写两位或三位代码。"));
        var number = record.Number(
            6, 9, new("This is not a flight number. Write up to four digits, aligned right.", "这不是航班号。请填写至多四位数字，右对齐。"));
        var suffix = record.Code(2, 2, 0, new("This is not a suffix. Write a letter, or leave it blank.", "这不是航班后缀。请填写字母或留空。"));
        Flight = $"{airline}{number}{suffix}";
        (Itinerary, IsFirst) = ($"{Flight} {record.Text(10, 11)}{record[128]}", record.Text(12, 13) == "01");
        (FirstDay, _lastDay, _daysOfWeek) = (record.Date(15), record.Date(22), record.DaysOfWeek(29));
        _everyWeeks = record[36] switch
        {
            ' ' => 1,
            >= '1' and <= '9' and var digit => digit - '0',
            _ => record.Fault(36, 36,
                new("This is not a frequency. Leave it blank, or write 2 for every second week.", "这不是班期频率。请留空，隔周执行时写 2。")),
        };
        (From, To, Aircraft) = (record.Code(37, 39, 3, AirportCode), record.Code(55, 57, 3, AirportCode), record.Text(73, 75).Trim());

        // The crew works to the aircraft's times, not the passengers'.
        _departure = new WallTime(record.Time(44), isUtc ? 0 : record.UtcOffset(48));
        _arrival = new WallTime(record.Time(58), isUtc ? 0 : record.UtcOffset(66));
        _daysAfterOrigin = record.DateVariation(193) ?? 0;
        var days = record.DateVariation(194) - _daysAfterOrigin ?? (int)Math.Floor((double)-Block / Clock.MinutesPerDay) + 1;
        _arrival = _arrival with { Minute = _arrival.Minute + (days * Clock.MinutesPerDay) };
    }

    public string Flight { get; }

    /// <summary>Shared by the legs that one aircraft flies in a row under one flight number.</summary>
    public string Itinerary { get; }

    public bool IsFirst { get; }

    public int? FirstDay { get; }

    public string From { get; }

    public string To { get; }

    public string Aircraft { get; }

    public int Block => Moment(_arrival) - Moment(_departure);

    /// <summary>Null where the record has faults, which are then reported.</summary>
    public static SsimLeg? Read(SsimRecord record, bool isUtc)
    {
        if (record.Length < ShortestRecord)
        {
            record.Report(Severity.Error, new(
                $"This flight record is cut short: it has {record.Length} of {SsimFile.RecordLength} characters. Export the file again.",
                $"该航段记录不完整：应有 {SsimFile.RecordLength} 个字符，实有 {record.Length} 个。请重新导出文件。"));
            return null;
        }

        var leg = new SsimLeg(record, isUtc);
        if (!record.IsFaulty && leg._lastDay < leg.FirstDay)
        {
            record.Fault(15, 28, new("The period ends before it starts. Correct its dates.", "有效期的结束日期早于开始日期。请更正。"));
        }

        if (!record.IsFaulty && leg.Block is <= 0 or > Clock.MinutesPerDay)
        {
            record.Fault(44, 70, new(
                $"These times and the date variation give a flight time of {Clock.FormatDuration(leg.Block)}. Correct one of them.",
                $"按这些时刻和日期差计算，飞行时间为 {Clock.FormatDuration(leg.Block)}。请更正。"));
        }

        return record.IsFaulty ? null : leg;
    }

    public static int Moment(WallTime time) => time.Minute - time.Offset.GetValueOrDefault();

    /// <summary>
    /// The times of each flight that leaves within a span. A later leg's days are its own where its period has been moved
    /// from that of the itinerary's first leg; where it repeats that period, the date variation moves them.
    /// </summary>
    public IEnumerable<(WallTime Departure, WallTime Arrival)> Within(TimeRange span, SsimLeg? origin)
    {
        var shift = origin is not null && origin.FirstDay == FirstDay ? _daysAfterOrigin : 0;
        var first = Math.Max(FirstDay ?? int.MinValue, (span.Start / Clock.MinutesPerDay) - shift - 2);
        var last = Math.Min(_lastDay ?? int.MaxValue, (span.End / Clock.MinutesPerDay) - shift + 2);
        return from day in Enumerable.Range(first, Math.Max(0, last - first + 1))
               where Operates(day)
               let midnight = (day + shift) * Clock.MinutesPerDay
               let departure = _departure with { Minute = midnight + _departure.Minute }
               where span.Start <= Moment(departure) && Moment(departure) < span.End
               select (departure, _arrival with { Minute = midnight + _arrival.Minute });
    }

    private bool Operates(int day)
    {
        var weekday = (((day + WeekdayOfDayZero) % DaysPerWeek) + DaysPerWeek) % DaysPerWeek;
        return (_daysOfWeek & (1 << weekday)) != 0 && (day - FirstDay.GetValueOrDefault()) / DaysPerWeek % _everyWeeks == 0;
    }
}
