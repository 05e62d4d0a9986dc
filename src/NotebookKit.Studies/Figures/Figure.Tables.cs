namespace NotebookKit.Studies;

// The figures of any table, by column name.
public sealed partial record Figure
{
    /// <summary>A marker for each row, with a series for each value of the column <paramref name="by"/>.</summary>
    public static Figure Scatter(Table table, string x, string y, string? by = null) =>
        new(table.Title, new(x), new(y), Series(table, x, y, by).Select((series, style) => new Curve(series.Key, style, [.. series], [])));

    /// <summary>A line through the rows in their order, with a series for each value of the column <paramref name="by"/>.</summary>
    public static Figure Lines(Table table, string x, string y, string? by = null) =>
        new(table.Title, new(x), new(y), Series(table, x, y, by).Select((series, style) => new Curve(series.Key, style, series.Count() <= 30 ? [.. series] : [], [.. series])));

    /// <summary>A box plot of <paramref name="values"/> for each value of the column <paramref name="by"/>.</summary>
    public static Figure Boxes(Table table, string values, string by) => Boxes(table.Title, by, values,
        [.. table.Column(by).Zip(table.Numbers(values)).Where(row => double.IsFinite(row.Second)).GroupBy(row => Table.Text(row.First), row => row.Second).Select(group => (group.Key, (IReadOnlyList<double>)[.. group]))]);

    /// <summary>The mean of <paramref name="values"/> for each pair of a row key and a column key, as a colour.</summary>
    public static Figure HeatMap(Table table, string rows, string columns, string values)
    {
        var pivot = table.Pivot(rows, columns, values);
        double[][] cells = [.. Enumerable.Range(0, pivot.RowCount).Select(row => Enumerable.Range(1, pivot.Columns.Count - 1).Select(column => pivot[row, column] is double value && double.IsFinite(value) ? value : double.NaN).ToArray())];
        Some(cells.SelectMany(row => row).Where(double.IsFinite), "row with a value");
        return new(table.Title, new(columns, [.. pivot.Columns.Skip(1)]), new(rows, [.. pivot.Column(rows).Select(Table.Text)]), [new Cells(values, cells)]);
    }

    private static Figure Boxes(string title, string by, string values, (string Name, IReadOnlyList<double> Values)[] groups) =>
        new(title, new(by, [.. Some(groups, "row with a value").Select(group => group.Name)]), new(values), groups.Select((group, i) => new Box(group.Name, i, group.Values)));

    private static IEnumerable<IGrouping<string, Point>> Series(Table table, string x, string y, string? by)
    {
        var names = by is null ? null : table.Column(by);
        var rows = table.Numbers(x).Zip(table.Numbers(y), (a, b) => new Point(a, b)).Index().Where(row => double.IsFinite(row.Item.First) && double.IsFinite(row.Item.Second));
        return Some(rows, "row with both values").GroupBy(row => Table.Text(names?[row.Index]), row => row.Item);
    }
}
