using System.Globalization;
using Deedle;
using Microsoft.Data.Analysis;

namespace NotebookKit.Studies;

/// <summary>Tables to and from the two frame libraries, Microsoft.Data.Analysis and Deedle.</summary>
internal static class TableFrames
{
    public static Table View(DataFrame frame)
    {
        var names = frame.Columns.Select(column => column.Name);
        return new Table(names, (int)frame.Rows.Count, (row, column) => frame[row, column]);
    }

    public static Table View(DataFrameColumn column) => new([column.Name], (int)column.Length, (row, _) => column[row]);

    public static Table View<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        string[] names = ["", .. frame.ColumnKeys.Select(key => Table.Text(key))];
        var vectors = frame.ColumnKeys.Select(key => new Lazy<IVector>(() => frame.Columns[key].Vector)).ToArray();
        return new Table(names, frame.RowCount, Cell);

        object? Cell(int row, int column)
        {
            if (column == 0)
                return frame.GetRowKeyAt(row);
            return OrNull(vectors[column - 1].Value.GetObject(frame.RowIndex.AddressAt(row)));
        }
    }

    public static Table View<TKey, TValue>(Series<TKey, TValue> series)
    {
        object? Cell(int row, int column) => column == 0 ? series.GetKeyAt(row) : OrNull(series.TryGetAt(row));
        return new Table(["key", "value"], series.KeyCount, Cell);
    }

    public static DataFrame ToDataFrame(Table table) =>
        new(table.Columns.Select((_, column) => TypedColumn(UniqueName(table, column), table.Column(column))));

    public static Frame<int, string> ToDeedle(Table table)
    {
        var frame = Frame.FromRowKeys(Enumerable.Range(0, table.RowCount));
        foreach (var column in ToDataFrame(table).Columns)
        {
            if (column is Int64DataFrameColumn)
                frame.AddColumn(column.Name, ToSeries<long>(column));
            else if (column is DoubleDataFrameColumn)
                frame.AddColumn(column.Name, ToSeries<double>(column));
            else if (column is BooleanDataFrameColumn)
                frame.AddColumn(column.Name, ToSeries<bool>(column));
            else
                frame.AddColumn(column.Name, ToSeries<string>(column));
        }
        return frame;
    }

    private static object? OrNull<T>(OptionalValue<T> value) => value.HasValue ? value.Value : null;

    /// <summary>Frames refuse empty and repeated column names, which a table allows. Those get their number.</summary>
    private static string UniqueName(Table table, int column)
    {
        string name = table.Columns[column];
        bool needsNumber = name == "" || table.Columns.Take(column).Contains(name);
        return needsNumber ? $"{name} ({column + 1})".TrimStart() : name;
    }

    /// <summary>A column of the narrowest type that holds all the values. One without any value holds text.</summary>
    private static DataFrameColumn TypedColumn(string name, IReadOnlyList<object?> values)
    {
        object[] given = [.. values.OfType<object>()];
        bool AllAre(Func<object, bool> ofKind) => given.Length > 0 && given.All(ofKind);

        if (AllAre(value => value is int or long))
            return new Int64DataFrameColumn(name, values.Select(ConvertTo<long>));
        if (AllAre(Table.IsNumber))
            return new DoubleDataFrameColumn(name, values.Select(ConvertTo<double>));
        if (AllAre(value => value is bool))
            return new BooleanDataFrameColumn(name, values.Select(ConvertTo<bool>));
        return new StringDataFrameColumn(name, values.Select(value => value is null ? null : Table.Text(value)));
    }

    private static T? ConvertTo<T>(object? value)
        where T : struct =>
        value is null ? null : (T)Convert.ChangeType(value, typeof(T), CultureInfo.InvariantCulture);

    private static Series<int, T> ToSeries<T>(DataFrameColumn column)
    {
        var given = column.Cast<object?>().Index().Where(cell => cell.Item is not null);
        return given.Select(cell => KeyValuePair.Create(cell.Index, (T)cell.Item!)).ToSeries();
    }
}
