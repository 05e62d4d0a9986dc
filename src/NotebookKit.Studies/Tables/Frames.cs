using System.Globalization;
using Deedle;
using Microsoft.Data.Analysis;

namespace NotebookKit.Studies;

/// <summary>Tables to and from the two frame libraries.</summary>
internal static class Frames
{
    public static Table View<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        var columns = frame.ColumnKeys.Select(key => new Lazy<IVector>(() => frame.Columns[key].Vector)).ToArray();
        return new(["", .. frame.ColumnKeys.Select(key => Table.Text(key))], frame.RowCount, (row, column) => column
            == 0
                ? frame.GetRowKeyAt(row)
            : columns[column - 1].Value.GetObject(frame.RowIndex.AddressAt(row)) is { HasValue: true } value
                ? value.Value
            : null);
    }

    public static DataFrame ToDataFrame(Table table) =>
        new(
            Unique(table)
                .Select(
                    DataFrameColumn (name, column) =>
                    {
                        object?[] values = [.. Enumerable.Range(0, table.RowCount).Select(row => table[row, column])];
                        IEnumerable<T?> As<T>()
                            where T : struct =>
                            values.Select(value =>
                                (T?)(
                                    value is null
                                        ? null
                                        : Convert.ChangeType(value, typeof(T), CultureInfo.InvariantCulture)
                                )
                            );
                        var given = values.OfType<object>().DefaultIfEmpty("");
                        return given.All(value => value is int or long) ? new Int64DataFrameColumn(name, As<long>())
                            : given.All(Table.IsNumber) ? new DoubleDataFrameColumn(name, As<double>())
                            : given.All(value => value is bool) ? new BooleanDataFrameColumn(name, As<bool>())
                            : new StringDataFrameColumn(
                                name,
                                values.Select(value => value is null ? null : Table.Text(value))
                            );
                    }
                )
        );

    public static Frame<int, string> ToDeedle(Table table)
    {
        var frame = Frame.FromRowKeys(Enumerable.Range(0, table.RowCount));
        foreach (var column in ToDataFrame(table).Columns)
        {
            void Add<T>() =>
                frame.AddColumn(
                    column.Name,
                    column
                        .Cast<object?>()
                        .Index()
                        .Where(row => row.Item is not null)
                        .Select(row => KeyValuePair.Create(row.Index, (T)row.Item!))
                        .ToSeries()
                );
            (
                column switch
                {
                    Int64DataFrameColumn => Add<long>,
                    DoubleDataFrameColumn => Add<double>,
                    BooleanDataFrameColumn => Add<bool>,
                    _ => (Action)Add<string>,
                }
            )();
        }
        return frame;
    }

    public static Table Pivot(Table table, string rows, string columns, string values)
    {
        var (across, down) = (table.Column(columns).Select(Table.Text).ToArray(), table.Column(rows));
        var means = table
            .Numbers(values)
            .Index()
            .Where(row => !double.IsNaN(row.Item))
            .GroupBy(row => (Table.Text(down[row.Index]), across[row.Index]), row => row.Item)
            .ToDictionary(group => group.Key, group => (double?)group.Average());
        // A table of pairs reads best with its columns in the order of its rows.
        string[] lanes = table.Levels(rows),
            keys = across.ToHashSet().SetEquals(lanes) ? lanes : table.Levels(columns);
        if ((long)lanes.Length * keys.Length > 10_000_000)
        {
            throw new BadInputException(
                $"{rows} and {columns} have {lanes.Length} and {keys.Length} values, which is too many to cross. Group them with Table.Bin."
            );
        }

        var labels = down.DistinctBy(Table.Text).ToDictionary(Table.Text);
        return new(
            [rows, .. keys],
            lanes.Select(row => (object?[])[labels[row], .. keys.Select(key => means.GetValueOrDefault((row, key)))])
        );
    }

    /// <summary>Frames refuse empty and repeated column names, which a table allows.</summary>
    private static IEnumerable<string> Unique(Table table) =>
        table.Columns.Select(
            (name, i) => name == "" || table.Columns.Take(i).Contains(name) ? $"{name} ({i + 1})".TrimStart() : name
        );
}
