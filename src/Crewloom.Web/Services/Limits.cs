namespace Crewloom.Web.Services;

/// <summary>The limits that docs/workbench.md states.</summary>
internal static class Limits
{
    public const int UploadMegabytes = 64;
    public const long UploadBytes = UploadMegabytes * 1024L * 1024;
    public const int UploadFiles = 40;
    public const int WaitingRuns = 10;
    public const int RunSeconds = 3600;
    public const int RepairSeconds = 60;
    public const int PreviewMinutes = 30;
    public const int SickDays = 366;
    public const int EditSize = 1000;
    public const int TextLength = 200;
    public const int HistoryPage = 100;
}
