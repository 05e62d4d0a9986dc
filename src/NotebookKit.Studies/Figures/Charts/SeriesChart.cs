namespace NotebookKit.Studies;

/// <summary>One column of a table against another, as markers or as lines.</summary>
internal static class SeriesChart
{
    /// <summary>A line through more points than this has no markers.</summary>
    private const int MostMarkersOnLine = 30;

    public static Figure Scatter(Table table, string x, string y, string? by) => Of(table, x, y, by, Curve.Markers);

    public static Figure Lines(Table table, string x, string y, string? by) => Of(table, x, y, by, MarkedLine);

    private static Curve MarkedLine(string name, int style, Point[] points) =>
        new(name, style, Points: points.Length <= MostMarkersOnLine ? points : [], Path: points);

    private static Figure Of(Table table, string x, string y, string? by, Func<string, int, Point[], Curve> draw)
    {
        var keys = by is null ? null : table.Column(by);
        var points = table.Numbers(x).Zip(table.Numbers(y), (first, second) => new Point(first, second));
        var rows = ChartInput.Some(points.Index().Where(row => ChartInput.IsFinite(row.Item)), "row with both values");
        var series = ChartInput.Few(rows.GroupBy(row => Table.Text(keys?[row.Index]), row => row.Item), by ?? "");
        var curves = series.Select((one, style) => draw(one.Key, style, [.. one]));
        return new(table.Title, new Axis(x), new Axis(y), curves) { Provenance = table.Provenance };
    }
}
