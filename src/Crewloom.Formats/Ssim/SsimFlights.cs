using Crewloom.Formats.Building;
using Crewloom.Formats.Cleaning;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Ssim;

/// <summary>Turns SSIM records into rows of <c>flights</c>: one for each day of the scenario's period on which a leg operates.</summary>
internal sealed class SsimFlights(Table records, TimeRange span, bool namesComplements, ProblemList problems)
{
    private static readonly string[] Columns = ["flight", "from", "to", "departure", "arrival", "complement"];

    private readonly Dictionary<(string Flight, int Departure), (SsimLeg Leg, Row Row)> _flights = [];
    private SsimLeg? _origin;
    private bool? _isUtc;
    private bool _isFaulty;

    /// <summary>The tables with their SSIM records, if they have any, in the form of flights.</summary>
    public static TableSet Expand(TableSet tables, ProblemList problems)
    {
        var files = tables.All.Where(table => table.Name == SsimFile.TableName).ToList();
        if (files.Count == 0)
        {
            return tables;
        }

        // Faults in these two tables are reported when all are read.
        var unreported = new ProblemList();
        var clean = Cleaner.Clean(new TableSet(tables.All.Where(table => table.Name is "settings" or "combinations" or "columns")), unreported);
        var settings = new SettingsReader(clean["settings"], unreported);
        var calendar = settings.Read().Calendar;
        var span = settings.Period is { } period ? calendar.TimeOf(period) : default;
        var records = files.Aggregate((all, next) => all.Append(next)).Named("flights");
        var flights = new SsimFlights(records, span, clean["combinations"].Values("complement").Distinct().Count() > 1, problems).Read();
        return new TableSet([.. tables.All.Except(files), flights]) { Files = tables.Files };
    }

    private Table Read()
    {
        var read = records.Rows.Select(row => new SsimRecord(records, row, problems)).TakeWhile(_ => _flights.Count <= InputLimits.Rows);
        foreach (var record in read)
        {
            Read(record);
        }

        if (Flaw() is { } flaw)
        {
            problems.Add(flaw.Severity, records, flaw.Text);
        }

        if (_flights.Count == 0)
        {
            problems.MarkBroken(records.Name);
        }

        return new Table(
            "flights", Columns, [.. _flights.OrderBy(flight => flight.Key.Departure).Select(flight => flight.Value.Row)], records.Origin);
    }

    private (Severity Severity, Message Text)? Flaw() =>
        _flights.Count > InputLimits.Rows ? (Severity.Error, new(
            $"The period has more flights than the limit of {InputLimits.Rows}. Shorten it.",
            $"排班周期内的航班数超过 {InputLimits.Rows} 的上限。请缩短周期。"))
        : _flights.Count == 0 && !_isFaulty && span.Length > 0 ? (Severity.Error, new(
            "No flight of this schedule leaves within the period. Check start and end in the settings.",
            "该航班计划在排班周期内没有航班。请检查设置中的开始和结束日期。"))
        : _isUtc is not null ? (Severity.Warning, new(
            "The file has no trailer record (type 5) after its last flight, so it may be cut short.",
            "最后一个航班之后没有尾记录（类型 5），文件可能不完整。"))
        : null;

    private void Read(SsimRecord record)
    {
        switch (record[1])
        {
            case '1' or '4':
                break;
            case '2':
                _isUtc = record[2] == 'U';
                if (record[2] is not ('U' or 'L'))
                {
                    record.Fault(
                        2, 2, new("This is not a time mode. Write U for UTC or L for local times.", "这不是时间模式。世界时写 U，当地时间写 L。"));
                }

                break;
            case '3':
                ReadLeg(record);
                break;
            case '5':
                _isUtc = null;
                break;
            default:
                record.Fault(
                    1, 1, new("This is not an SSIM record, which starts with a digit from 1 to 5.", "这不是 SSIM 记录：记录应以数字 1 至 5 开头。"));
                break;
        }

        _isFaulty |= record.IsFaulty;
    }

    private void ReadLeg(SsimRecord record)
    {
        if (_isUtc is null)
        {
            record.Report(Severity.Error, new(
                "No carrier record (type 2) before this flight says whether times are UTC or local. Add one.",
                "此航班之前没有承运人记录（类型 2），无法确定是世界时还是当地时间。请补充。"));
            (_isUtc, _isFaulty) = (true, true);
        }

        if (SsimLeg.Read(record, _isUtc.Value) is not { } leg)
        {
            _isFaulty = true;
            return;
        }

        _origin = leg.IsFirst ? leg : _origin?.Itinerary == leg.Itinerary ? _origin : null;
        var complement = namesComplements ? leg.Aircraft : "";
        foreach (var (departure, arrival) in leg.Within(span, _origin))
        {
            var key = (leg.Flight, SsimLeg.Moment(departure));
            if (_flights.TryGetValue(key, out var earlier) && Details(earlier.Leg) != Details(leg))
            {
                record.Report(Severity.Warning, new(
                    $"{leg.Flight} leaves at the same time in row {earlier.Row.Number}, with other details. This one counts.",
                    $"{leg.Flight} 在第 {earlier.Row.Number} 行有同一起飞时间但内容不同的记录。在这些日期以本记录为准。"));
            }

            _flights[key] = (leg, record.Row.With([leg.Flight, leg.From, leg.To, CleanText.Of(departure), CleanText.Of(arrival), complement]));
        }
    }

    private static (string, string, int, string) Details(SsimLeg leg) => (leg.From, leg.To, leg.Block, leg.Aircraft);
}
