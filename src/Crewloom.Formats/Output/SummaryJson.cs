using System.Text.Encodings.Web;
using System.Text.Json;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom.Formats.Output;

/// <summary>Writes the verdict of <c>check --json</c>, and <c>summary.json</c>, which adds how the roster was found.</summary>
internal sealed class SummaryJson(RosterResult result, Utf8JsonWriter json)
{
    private const int FormatVersion = 1;

    private static readonly JsonWriterOptions Options =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void WriteVerdict(RosterResult result, Stream stream) => Write(result, stream, writer => writer.Verdict());

    public static void WriteSummary(RosterResult result, Stream stream) => Write(result, stream, writer =>
    {
        writer.Verdict();
        writer.Context();
    });

    private static void Write(RosterResult result, Stream stream, Action<SummaryJson> body)
    {
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            json.WriteStartObject();
            json.WriteNumber("format", FormatVersion);
            json.WriteString("version", RosterResult.Version);
            body(new SummaryJson(result, json));
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private void Verdict()
    {
        var evaluation = result.Evaluation;
        json.WriteBoolean("legal", evaluation.IsLegal);
        json.WriteNumber("violation_count", evaluation.Violations.Count);
        Strings("violations", evaluation.Violations.Select(violation => violation.Describe(result.Language)));
        Number("open_hours", evaluation.Score.OpenHours);
        Number("open_seats", evaluation.OpenSeats);
        Number("uncovered_pairings", evaluation.Uncovered.Count);
        Number("uncovered_block", evaluation.UncoveredBlockHours);
        Number("downgrades", evaluation.Downgrades);
        Number("crew_hours", evaluation.CrewHours);
        Number("denied_requests", evaluation.DeniedRequests);
        Number("cost", evaluation.Score.Cost);
        Spreads(evaluation.Spreads.Select(spread => (spread.Key, spread.Value.Pooled)));
        Number("block_absolute_deviation", evaluation.SpreadOf(Measure.Block).Absolute);
        Violations("violation_details", evaluation.Violations);
        Violations("illegal_pairings", Rulebook.For(result.Scenario).Faults);
        Violations("warnings", result.Warnings);
        Strings("unjudged", evaluation.Unjudged.Select(result.Text));
        Strings("assumptions", Rulebook.For(result.Scenario).Assumptions.Select(result.Text));
    }

    private void Context()
    {
        Strings("lacks", result.Shortage.Sentences.Select(result.Text));
        Strings("remarks", result.Remarks.Select(result.Text));
        if (result.Bounds is { } bounds)
        {
            Bounds(bounds);
        }

        if (result.Run is { } run)
        {
            json.WriteNumber("seed", run.Options.Seed);
            json.WriteString("stop_reason", run.StopReason.Keyword());
            json.WriteNumber("iterations", run.Iterations);
            json.WriteNumber("moves", run.Moves);
            Number("seconds", run.Seconds);
        }

        json.WriteStartObject("settings");
        ScenarioSettings(result.Scenario);
        if (result.Run?.Options is { } options)
        {
            RunSettings(options);
        }

        json.WriteEndObject();
    }

    private void Bounds(LowerBounds bounds)
    {
        json.WriteBoolean("proved_best", result.Evaluation.IsLegal && bounds.AreMetBy(result.Evaluation.Score));
        json.WriteStartObject("lower_bounds");
        Number("open_hours", bounds.OpenHours);
        Number("cost", bounds.Cost);
        Spreads(bounds.Spreads.Select(spread => (spread.Key, spread.Value)));
        json.WriteEndObject();
    }

    private void ScenarioSettings(Scenario scenario)
    {
        var objectives = scenario.Parts.Objectives;
        json.WriteString("start", Clock.FormatDay(scenario.Period.First));
        json.WriteString("end", Clock.FormatDay(scenario.Period.Last));
        json.WriteString("time_zone", scenario.Zone.Id);
        json.WriteString("regulation", scenario.Settings.Regulation.Pack);
        Strings("fairness_groups", scenario.Settings.FairnessGroups);
        json.WriteStartObject("objectives");
        foreach (var (measure, weight) in objectives.Spreads)
        {
            json.WriteNumber($"spread:{measure}", weight);
        }

        json.WriteNumber("downgrades", objectives.Downgrades);
        json.WriteNumber("denied_requests", objectives.DeniedRequests);
        json.WriteNumber("crew_hours", objectives.CrewHours);
        json.WriteEndObject();
    }

    private void RunSettings(SolveOptions options)
    {
        json.WriteString("algorithm", options.Algorithm.Keyword());
        json.WriteNumber("threads", options.Threads);
        Number("time_limit", options.TimeLimit?.TotalSeconds);
        Number("iterations", options.Iterations);
        json.WriteBoolean("start_from", options.StartFrom is not null);
        if (options.Algorithm == Algorithm.Paper)
        {
            json.WriteNumber("max_no_improvement", options.Paper.MaxIterationsWithoutImprovement);
            json.WriteNumber("initial_temperature", options.Paper.InitialTemperature);
            json.WriteNumber("final_temperature", options.Paper.FinalTemperature);
            json.WriteNumber("cooling_rate", options.Paper.CoolingRate);
        }
    }

    private void Violations(string name, IEnumerable<Violation> violations)
    {
        json.WriteStartArray(name);
        foreach (var violation in violations)
        {
            json.WriteStartObject();
            json.WriteString("rule", violation.Rule);
            json.WriteString("crew", violation.CrewId);
            Strings("pairings", violation.PairingIds);
            json.WriteString("text", result.Text(violation.Text));
            json.WriteString("source", violation.Source);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void Spreads(IEnumerable<(string Measure, double Value)> spreads)
    {
        json.WriteStartObject("spread");
        foreach (var (measure, value) in spreads)
        {
            Number(measure, value, decimals: 5);
        }

        json.WriteEndObject();
    }

    private void Number(string name, double? value, int decimals = 4)
    {
        if (value is { } known)
        {
            json.WriteNumber(name, Math.Round(known, decimals) + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private void Strings(string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
