using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Cleaning;

/// <summary>Cleans a table's dates and times. The order of day and month comes from the whole column, and is never guessed.</summary>
internal static class DateColumns
{
    private const int DaysAroundPeriod = 31;
    private const int UsualAgeInDays = 50 * 365;

    public static void Clean(IEnumerable<(Column Cells, CellKind Kind)> columns, Conventions conventions)
    {
        var written = columns.Select(column => new Written(column.Cells, column.Kind, conventions)).Where(column => column.Cells.Count > 0).ToList();
        foreach (var column in written)
        {
            var orders = Narrow(column.Orders, order => order == conventions.DateOrder);
            orders = written.Aggregate(orders, (left, other) => Narrow(left, other.Orders.Contains));
            orders = Narrow(orders, column.LiesInPeriod);
            bool HasTwoReadings(WrittenTime time) => orders.Any(order => column.Day(time, order) != column.Day(time, orders[0]));
            if (column.Cells.Find(cell => HasTwoReadings(cell.Time)) is { Time: not null } unclear)
            {
                column.Column.RefuseTogether(unclear.Row, column.Cells.Select(cell => cell.Row), Ambiguous(column, unclear.Time, orders));
            }
            else
            {
                Rewrite(column, orders[0], conventions);
            }
        }
    }

    private static DateOrder[] Narrow(DateOrder[] orders, Predicate<DateOrder> keep) => Array.FindAll(orders, keep) is [_, ..] some ? some : orders;

    private static void Rewrite(Written column, DateOrder order, Conventions conventions)
    {
        var warned = conventions.EndDates is not null;
        foreach (var (row, time) in column.Cells)
        {
            if (column.Day(time, order) is not { } day)
            {
                ReportOtherOrder(column, row, time, order);
            }
            else if (column.Kind is CellKind.Date or CellKind.BirthDate)
            {
                column.Column[row] = time.MinuteOfDay is null or 0 or Clock.MinutesPerDay - 1 ? Clock.FormatDay(day) : column.Column[row];
            }
            else if (time.MinuteOfDay is not null || column.Column.Name is not ("departure" or "arrival"))
            {
                var wholeDay = column.Kind == CellKind.EndTime && time.MinuteOfDay is null && conventions.EndDates != EndDates.Exclusive;
                if (wholeDay && !warned)
                {
                    warned = true;
                    column.Column.Report(Severity.Warning, row, new(
                        "An end with no time of day is read as including that whole day. Set end_dates to inclusive to confirm it, or to exclusive.",
                        "结束时间只填了日期，已按包含当天全天处理。可将设置项“结束日期含当天”（end_dates）设为“包含”以确认，或设为“不包含”。"));
                }

                var minuteOfDay = time.MinuteOfDay ?? (wholeDay ? Clock.MinutesPerDay : 0);
                column.Column[row] = CleanText.Of(new WallTime((day * Clock.MinutesPerDay) + minuteOfDay, time.Offset));
            }
        }
    }

    private static void ReportOtherOrder(Written column, int row, WrittenTime time, DateOrder order)
    {
        if (Enum.GetValues<DateOrder>().Any(other => column.Day(time, other) is not null))
        {
            column.Column.Report(Severity.Error, row, new(
                $"The column's other dates are in the order {order.Keyword()}, and this one is not. Write it as 2027-03-01.",
                $"此列其他日期的顺序为 {order.Keyword()}，此日期与之不符。请写成 2027-03-01 的形式。"));
        }
    }

    private static Message Ambiguous(Written column, WrittenTime time, DateOrder[] orders)
    {
        var readings = orders.Select(order => (Order: order.Keyword(), Day: column.Day(time, order))).Where(each => each.Day is not null)
            .DistinctBy(each => each.Day).Select(each => $"{Clock.FormatDay(each.Day!.Value)} ({each.Order})").ToArray();
        return new(
            $"The order of day and month in this column is ambiguous: this may be {string.Join(" or ", readings)}. "
            + "Add the setting date_order with dmy, mdy or ymd, or write dates as 2027-03-01.",
            $"无法确定此列中日和月的顺序：该值可能是 {string.Join(" 或 ", readings)}。请添加设置项“日期顺序”（date_order：dmy、mdy 或 ymd），或将日期写成 2027-03-01。");
    }

    /// <summary>The cells of a column that are dates, but not in the clean form.</summary>
    private sealed class Written
    {
        private readonly DayRange? _period;

        public Written(Column column, CellKind kind, Conventions conventions)
        {
            (Column, Kind, _period) = (column, kind, conventions.Period);
            var isDate = kind is CellKind.Date or CellKind.BirthDate;
            foreach (var row in column.Filled)
            {
                if ((isDate ? CleanText.Date(column[row]) is null : CleanText.Time(column[row]) is null)
                    && WrittenTime.Parse(column[row]) is { } time && (kind != CellKind.BirthDate || time.Third is not null))
                {
                    Cells.Add((row, time));
                }
            }

            if (Cells.Exists(cell => cell.Time is { IsSerial: true, MinuteOfDay: not null }))
            {
                Cells = Cells.ConvertAll(cell => cell.Time.IsSerial ? (cell.Row, cell.Time with { MinuteOfDay = cell.Time.MinuteOfDay ?? 0 }) : cell);
            }
        }

        public Column Column { get; }

        public CellKind Kind { get; }

        public List<(int Row, WrittenTime Time)> Cells { get; } = [];

        /// <summary>The orders under which the most cells are dates, so that one slip does not spoil the column.</summary>
        public DateOrder[] Orders => field ??=
            [.. Enum.GetValues<DateOrder>().GroupBy(order => Cells.Count(cell => Day(cell.Time, order) is not null)).MaxBy(equal => equal.Key)!];

        public int? Day(WrittenTime time, DateOrder order) =>
            time.Day(order, ((_period?.First + _period?.Last) / 2) - (Kind == CellKind.BirthDate ? UsualAgeInDays : 0));

        /// <summary>Dates that take their year or century from the period must lie near it.</summary>
        public bool LiesInPeriod(DateOrder order) => _period is { } period && Kind != CellKind.BirthDate && Cells.TrueForAll(cell =>
            cell.Time.Order is not null
            || (!cell.Time.HasFullYear && Day(cell.Time, order) is { } day && period.Overlaps(new(day - DaysAroundPeriod, day + DaysAroundPeriod))));
    }
}
