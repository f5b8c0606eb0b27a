using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom.Web.Report;

/// <summary>
/// A roster as the JSON that <c>gantt-model.js</c> unpacks. Rows are arrays and repeated words are numbers, to keep it small.
/// Markup characters are escaped, so it may stand inside a script element.
/// </summary>
internal sealed class GanttData
{
    private const int OpenSeat = -1;
    private const int FlushAt = 1 << 16;

    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All), SkipValidation = true };

    private readonly Evaluation _evaluation;
    private readonly Scenario _scenario;
    private readonly Language _language;
    private readonly Utf8JsonWriter _json;
    private readonly DayRange _days;
    private readonly TimeRange _time;
    private readonly Dictionary<CrewMember, int> _crewIndex;
    private readonly SeatList _seats;
    private readonly Dictionary<string, int> _words = [];

    private GanttData(Evaluation evaluation, SeatList seats, Language language, Utf8JsonWriter json)
    {
        (_evaluation, _scenario, _language, _json) = (evaluation, evaluation.View.Scenario, language, json);
        _days = ShownDays.Of(_scenario);
        _time = _scenario.Calendar.TimeOf(_days);
        _crewIndex = _scenario.Crew.Index().ToDictionary(each => each.Item, each => each.Index);
        _seats = seats;
    }

    public static string Of(Evaluation evaluation, Language language)
    {
        using var stream = new MemoryStream();
        Write(evaluation, new SeatList(evaluation), language, stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    public static void Write(Evaluation evaluation, SeatList seats, Language language, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, Options);
        new GanttData(evaluation, seats, language, json).WriteAll();
    }

    private static string KindOf(Pairing pairing) => pairing.Kind switch
    {
        PairingKind.Standby => "standby",
        PairingKind.Training => "training",
        _ => pairing.Timing.Layovers > 0 ? "layover" : "flight",
    };

    private static string KindOf(Activity activity) => activity.Kind switch
    {
        ActivityKind.Leave => "leave",
        ActivityKind.Off => "off",
        _ => "fixed",
    };

    private void WriteAll()
    {
        var violators = _evaluation.Violations.Select(violation => violation.CrewId).ToHashSet();
        _json.WriteStartObject();
        GanttText.Write(_json, _language);
        WriteCalendar();
        WriteList("crew", _evaluation.View.Lines, line => WritePerson(line, violators.Contains(line.Person.Id)));
        WriteList("pairings", _scenario.Pairings, WritePairing);
        WriteList("activities", _scenario.Crew, WriteActivities);
        WriteList("words", _words.OrderBy(word => word.Value), word => _json.WriteStringValue(word.Key));
        _json.WriteEndObject();
    }

    private void WriteCalendar()
    {
        _json.WriteNumber("origin", _time.Start);
        WriteList("midnights", Enumerable.Range(_days.First, _days.Count + 1), day => Numbers(_scenario.Calendar.Midnight(day) - _time.Start));
        WriteList("period", [_scenario.Period.First, _scenario.Period.Last], day => Numbers(day - _days.First));
        WriteList("offsets", _scenario.Zone.GetZoneIntervals(Clock.ToInstant(_time.Start), Clock.ToInstant(_time.End)), interval =>
        {
            _json.WriteStartArray();
            Numbers(interval.HasStart ? Clock.ToMinute(interval.Start) - _time.Start : 0, interval.WallOffset.Seconds / 60);
            _json.WriteEndArray();
        });
    }

    private void WritePerson(Line line, bool isViolating)
    {
        var person = line.Person;
        _json.WriteStartArray();
        _json.WriteStringValue(person.Id);
        _json.WriteStringValue(person.Name);
        var block = line.Pairings.Sum(pairing => pairing.Timing.Total(HourKind.Block));
        Numbers(Word(person.Base), Word(person.Rank), Word(person.GradeName), block, isViolating ? 1 : 0);
        _json.WriteEndArray();
    }

    private void WritePairing(Pairing pairing)
    {
        var (time, timing) = (pairing.Time, pairing.Timing);
        _json.WriteStartArray();
        _json.WriteStringValue(pairing.Id);
        Numbers(Word(pairing.Base), Word(KindOf(pairing)), time.Start - _time.Start, time.End - _time.Start);
        Numbers(timing.Total(HourKind.Block), timing.Total(HourKind.Duty), Word(pairing.Complement.Name));
        Numbers(Word(_seats.OptionOf(pairing)), Word(string.Join('/', pairing.Tags)));
        _json.WriteStartArray();
        foreach (var seat in _seats.Of(pairing))
        {
            Numbers(Word(seat.Role), seat.Person is { } person ? _crewIndex[person] : OpenSeat, FlagsOf(seat));
        }

        _json.WriteEndArray();
        _json.WriteStartArray();
        foreach (var leg in timing.Legs)
        {
            Numbers(Word(leg.Flight), Word(leg.From), Word(leg.To), leg.Time.Start - time.Start, leg.Time.Length, leg.IsDeadhead ? 1 : 0);
        }

        _json.WriteEndArray();
        _json.WriteEndArray();
    }

    private void WriteActivities(CrewMember person)
    {
        foreach (var activity in _scenario.ActivitiesOf(person).Where(activity => activity.BlocksPairings && activity.Time.Overlaps(_time)))
        {
            var label = Labels.Capitalised(Wording.Of(activity.Kind)).In(_language);
            Numbers(_crewIndex[person], Word(KindOf(activity)), Word(label), activity.Time.Start - _time.Start, activity.Time.End - _time.Start);
        }
    }

    // The bits of SEAT_FLAGS in the script.
    private int FlagsOf(SeatRow seat) =>
        (seat.IsDowngrade ? 1 : 0) | (seat.IsPinned ? 2 : 0) | (seat.Person is { } person && _seats.BreaksARule(seat.Pairing, person) ? 4 : 0);

    private int Word(string word) => _words.TryGetValue(word, out var index) ? index : _words[word] = _words.Count;

    private void Numbers(params ReadOnlySpan<int> numbers)
    {
        foreach (var number in numbers)
        {
            _json.WriteNumberValue(number);
        }
    }

    private void WriteList<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        _json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            if (_json.BytesPending > FlushAt)
            {
                _json.Flush();
            }
        }

        _json.WriteEndArray();
    }
}
