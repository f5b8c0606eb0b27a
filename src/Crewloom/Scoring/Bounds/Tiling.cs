using Crewloom.Model;

namespace Crewloom.Scoring.Bounds;

internal sealed record Tile(DayRange Days, TimeRange Time);

/// <summary>Windows side by side that cover the period. A limit holds in each, so their caps add up to a cap on the period.</summary>
internal sealed class Tiling(Scenario scenario)
{
    private readonly Dictionary<Window, List<Tile>> _tiles = [];

    public List<Tile> Of(Window window)
    {
        if (!_tiles.TryGetValue(window, out var tiles))
        {
            _tiles[window] = tiles = [];
            for (var day = scenario.Period.First; day <= scenario.Period.Last; day = tiles[^1].Days.Last + 1)
            {
                var days = window.Kind == WindowKind.Days ? new(day, day + window.Number - 1) : window.Around([day], scenario.Period).First();
                tiles.Add(new Tile(days, scenario.Calendar.TimeOf(days)));
            }
        }

        return tiles;
    }
}
