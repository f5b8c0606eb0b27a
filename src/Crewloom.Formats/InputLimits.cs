namespace Crewloom.Formats;

/// <summary>Sizes far above real use, past which input is refused. <c>docs/format.md</c> states them.</summary>
internal static class InputLimits
{
    public const int Megabyte = 1024 * 1024;
    public const int FileBytes = 200 * Megabyte;
    public const int UnpackedBytes = 1000 * Megabyte;
    public const int Files = 200;
    public const int Rows = 2_000_000;
    public const int Columns = 500;
    public const int Cells = 50_000_000;
    public const int CellLength = 32_767;
    public const int PeriodDays = 731;

    /// <summary>For a window, a pairing's length, and its distance from the period.</summary>
    public const int SpanDays = 731;

    public const int OptionsPerComplement = 1000;
    public const int Hours = 100_000;
    public const double Number = 1e9;
    public const int FirstYear = 1900;
    public const int LastYear = 2199;
}
