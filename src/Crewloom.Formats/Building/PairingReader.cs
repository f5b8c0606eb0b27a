using Crewloom.Formats.Schema;
using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Building;

/// <summary>Reads <c>pairings</c>, <c>legs</c>, <c>flights</c> and <c>airports</c>.</summary>
internal sealed class PairingReader(Reading reading, IReadOnlyList<Complement> complements)
{
    private static readonly string[] OwnColumns =
        ["id", "base", "kind", "block", "duty", "credit", "layovers", "complement", "requires", "tags", "priority"];

    private readonly Dictionary<string, Complement> _complements = complements.ToDictionary(complement => complement.Name);
    private readonly HashSet<(Vocabulary, string)> _warnedOf = [];

    private DateTimeZone Zone => reading.Settings.Calendar.Zone;

    public List<Pairing> Pairings()
    {
        var legs = Legs();
        var otherColumns = reading.Tables["pairings"].Columns.Except(OwnColumns).ToArray();
        var seen = new Dictionary<string, int>();
        var pairings = new List<Pairing>();
        foreach (var row in reading.Rows("pairings"))
        {
            var id = row["id"].Required();
            var timing = legs.TryGetValue(id.Text, out var own) ? PairingTiming.FromLegs(row, own, reading) : PairingTiming.Stated(row, reading);
            var (complement, kind, priority) = (Complement(row["complement"]), row["kind"].Keyword<PairingKind>(), row["priority"].Number());
            var restFacility = RestFacility(row);
            _ = (row["seats"].Count(least: 1), row["min_cabin_crew"].Count(least: 1));
            WarnOnce(row["base"].Required(), [row["base"].Text], reading.Names.Bases);
            WarnOnce(row["requires"], row["requires"].Items, reading.Names.Qualifications);
            if (id.IsUnique(seen) && timing is not null && complement is not null)
            {
                pairings.Add(new Pairing(id.Text, row["base"].Text, complement, timing)
                {
                    Kind = kind ?? PairingKind.Flight,
                    Requires = row["requires"].Items,
                    Tags = row["tags"].Items,
                    Priority = priority ?? 1,
                    RestFacility = restFacility,
                    Columns = row.Cells(otherColumns),
                });
            }
        }

        return pairings;
    }

    public List<Flight> Flights()
    {
        var seen = new Dictionary<(string, int), int>();
        var flights = new List<Flight>();
        foreach (var row in reading.Rows("flights"))
        {
            var (number, from, to) = (row["flight"].Required(), row["from"].Required().Text, row["to"].Required().Text);
            var (complement, restFacility) = (Complement(row["complement"]), RestFacility(row));
            WarnOnce(row["requires"], row["requires"].Items, reading.Names.Qualifications);
            if (row["departure"].Until(row["arrival"], Zone) is not { } time || complement is null)
            {
                continue;
            }

            if (!seen.TryAdd((number.Text, time.Start), number.RowNumber))
            {
                number.Error(Faults.Duplicate(seen[(number.Text, time.Start)]));
            }

            PairingTiming.CheckReach(row["departure"], time, reading);
            flights.Add(new Flight(number.Text, from, to, time, complement)
            {
                Requires = row["requires"].Items,
                Tags = row["tags"].Items,
                RestFacility = restFacility,
            });
        }

        return flights;
    }

    public List<Airport> Airports()
    {
        var seen = new Dictionary<string, int>();
        return
        [
            .. reading.Rows("airports").Where(row => row["airport"].Required().IsUnique(seen))
                .Select(row => new Airport(row["airport"].Text, row["time_zone"].Zone(), row["transfer_time"].Duration(mostHours: 12))),
        ];
    }

    private static int? RestFacility(Entry row) => row["rest_facility"].Count(most: 3) is > 0 and var level ? level : null;

    /// <summary>By pairing. A leg whose times are at fault is null, so that its pairing is not also said to have no legs.</summary>
    private Dictionary<string, List<(Leg? Leg, Entry Row)>> Legs()
    {
        var legs = new Dictionary<string, List<(Leg?, Entry)>>();
        foreach (var row in reading.Rows("legs"))
        {
            var isDeadhead = row["deadhead"].YesNo() ?? false;
            var leg = row["departure"].Until(row["arrival"], Zone) is { } time
                ? new Leg(row["flight"].Text, row["from"].Text, row["to"].Text, time, isDeadhead, row["duty"].Text)
                : null;
            if (reading.PairingId(row["pairing"]) is { } id)
            {
                (legs.GetValueOrDefault(id) ?? (legs[id] = [])).Add((leg, row));
            }
        }

        return legs;
    }

    private Complement? Complement(Field field) =>
        _complements.GetValueOrDefault(reading.Reference(field, "combinations", "complement", reading.Names.Complements) ?? "");

    private void WarnOnce(Field field, string[] names, Vocabulary known)
    {
        foreach (var name in names)
        {
            if (name.Length > 0 && !known.Contains(name) && reading.Names.Crew.Names.Count > 0 && _warnedOf.Add((known, name)))
            {
                field.Warn(known.Unknown(name));
            }
        }
    }
}
