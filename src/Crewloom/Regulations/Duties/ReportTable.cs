using Crewloom.Model;

namespace Crewloom.Regulations.Duties;

/// <summary>A table of hours by time of report. Each row holds from its time, written as 1330 for 13:30, until the next row's.</summary>
internal sealed class ReportTable(params (int From, double[] Hours)[] rows)
{
    /// <summary>In minutes. The last column stands for all beyond it.</summary>
    public int At(int timeOfDay, int column = 0)
    {
        var clock = (timeOfDay / Clock.MinutesPerHour * 100) + (timeOfDay % Clock.MinutesPerHour);
        var row = rows.Length - 1;
        while (rows[row].From > clock)
        {
            row--;
        }

        var hours = rows[row].Hours;
        return (int)(hours[Math.Clamp(column, 0, hours.Length - 1)] * Clock.MinutesPerHour);
    }
}
