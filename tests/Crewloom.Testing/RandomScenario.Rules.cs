using Crewloom.Model;
using static System.FormattableString;

namespace Crewloom.Testing;

internal sealed partial class RandomScenario
{
    private static readonly string[] HourRules = ["max_block", "max_duty", "max_credit"];

    private static readonly string[] Terms =
    [
        "spread:block", "spread:duty", "spread:credit", "spread:daily_block", "spread:layovers", "spread:days_off", "spread:tag:redeye",
        "downgrades", "denied_requests", "crew_hours",
    ];

    /// <summary>The pairings that an average person would fly in a full cover. Limits are set near it, so that they bind.</summary>
    private double FairShare => 1.8 * _pairings.Length / _crew.Length;

    private void AddLimits()
    {
        Sometimes(0.8, "min_rest", Duration(Pick(600, 720, 755, 1200)));
        Sometimes(0.15, "min_rest", "30:00");
        foreach (var rule in HourRules)
        {
            var perPairing = rule == "max_duty" ? 600 : 320;
            var days = Pick(1, 2, 3, 7, 28);
            Sometimes(0.3, rule, Around(perPairing * (1 + (FairShare * Math.Min(days, _days) / _days))), Invariant($"{days}d"));
            Sometimes(0.3, rule, Around(perPairing * (FairShare + 0.5)), Pick("period", "month", "month", "year"));
        }

        Sometimes(0.25, "max_pairings", Pick("1", "1", "2"), Pick("1d", "3d"));
        Sometimes(0.2, "max_pairings", Invariant($"{Math.Ceiling(FairShare)}"), Pick("period", "month", "year"));
        Sometimes(0.4, "max_consecutive_days", Pick("2", "3", "4"));
        Sometimes(0.25, "min_days_off", Pick("1", "2", "3"), Pick("4d", "5d", "7d"));
        var workingDays = (int)(2 * FairShare) + 1;
        var (window, length) = Pick(("period", _days), ("month", 30), ("year", 365));
        Sometimes(0.2, "min_days_off", Invariant($"{Math.Max(1, length - workingDays)}"), window);
        Sometimes(0.3, "min_long_rest", Pick("30:00", "36:00", "48:00"), Pick("3d", "4d", "7d"));
        Sometimes(0.05, "min_long_rest", Duration(_days * 480), Pick("period", "month"));
        var atWork = Math.Max(2, (int)(3.0 * _pairings.Length / _days));
        Sometimes(0.25, "max_crew_at_work", Invariant($"{atWork}"));
        Sometimes(0.15, "max_crew_at_work", Invariant($"{atWork / 2}"), Clock.FormatDay(_builder.Settings.Period.First + _random.Next(_days)));
    }

    private string Around(double minutes) => Duration((int)(minutes * (0.8 + (0.6 * _random.NextDouble()))));

    private void Sometimes(double probability, string rule, string value, string window = "")
    {
        if (Chance(probability))
        {
            _builder.Limit(rule, value, window, Pick("", "", "", "", "CAP", "F1/F2", "age>=55", "base=PEK", "gender=F & fte>0.6"));
        }
    }

    private void AddTeamRules()
    {
        var pair = $"id={_crew[0]}/{Pick(_crew[1..])}";
        (string Rule, string Who, double Value, string With)[] rules =
        [
            ("at_most", pair, 1, ""), ("at_most", "type_hours<100", 1, ""), ("at_most", "age>=60", 1, ""), ("at_most", "qualifications!=EN4", 0, ""),
            ("at_least", "qualifications=EN4", 1, ""), ("at_least", "gender=M", Pick(1, 1, 2), ""), ("at_least", "age<60", 1, ""),
            ("needs", "F1", 1, "C2"), ("needs", "age>=60", 1, "age<60"), ("needs", pair, 1, pair),
            ("max_sum", Pick("CAP", ""), 115, "age"), ("min_sum", "", Pick(150, 850), "type_hours"),
        ];
        foreach (var (rule, who, value, with) in rules.Where(_ => Chance(0.15)))
        {
            _builder.TeamRule(rule, who, value, with, Pick("", "intl", "redeye", "complement=two/mixed", "complement!=one & kind=flight"));
        }
    }

    private void AddRequests()
    {
        foreach (var id in _crew.Concat(_crew).Where(_ => Chance(0.2)))
        {
            var (start, weight, pairings) =
                (MinuteOn(_random.Next(1, _days + 1)), Pick(1, 1, 0.5, 3), Pick("redeye", "intl", $"id={Pick(_pairings)}"));
            _ = _random.Next(3) switch
            {
                0 => _builder.WantsOff(id, Time(start), Time(start + _random.Next(240, 3000)), weight),
                1 => _builder.Wants(id, pairings, weight),
                _ => _builder.Avoids(id, pairings, weight),
            };
        }
    }

    private void AddObjectives()
    {
        if (Chance(0.8))
        {
            var first = Pick(Terms[..7]);
            _builder.Objectives(
                string.Join(';', Terms.Where(term => term == first || Chance(0.4)).Select(term => $"{term}={Pick("0.1", "1", "1", "5")}")));
        }
    }
}
