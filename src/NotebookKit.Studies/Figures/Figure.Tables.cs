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

    /// <summary>The mean at each level of a factor, with its interval of least significant difference: where two do not overlap, they differ at 5%.</summary>
    public static Figure Means(Anova anova, string factor)
    {
        var means = anova.Means(factor);
        var (middle, lower, upper) = (means.Numbers("mean"), means.Numbers("lower"), means.Numbers("upper"));
        var curves = middle.Select((mean, i) => new Curve(Table.Text(means[i, 0]), i, [(i, mean)],
            [(i - 0.1, lower[i]), (i + 0.1, lower[i]), (i, lower[i]), (i, upper[i]), (i - 0.1, upper[i]), (i + 0.1, upper[i])])
        { InLegend = false });
        return new($"Mean {anova.Response} with 95% LSD intervals", new(factor, [.. means.Column(factor).Select(Table.Text)]), new(anova.Response), curves);
    }

    /// <summary>Figures of points or lines on one pair of axes, with a slider that moves between them. The one at <paramref name="start"/> shows first, and in a still.</summary>
    public static Figure Slider(string label, IEnumerable<double> values, Func<double, Figure> draw, double start)
    {
        var frames = Some(values, "value").Select(value => (Value: value, Figure: draw(value))).ToArray();
        var (active, (_, first)) = frames.Index().MinBy(frame => Math.Abs(frame.Item.Value - start));
        if (frames.Any(frame => frame.Figure.LogX || frame.Figure.LogY || !frame.Figure.Layers.All(layer => layer is Curve))) throw new BadInputException("A slider needs figures of points or lines, on linear axes.");
        var (lower, upper) = Bounds.Of(frames.SelectMany(frame => frame.Figure.Layers).Cast<Curve>().SelectMany(curve => curve.Points.Concat(curve.Path)));
        static (double, double) Padded(double from, double to) => (to > from ? 0.04 * (to - from) : 1) is var pad ? (from - pad, to + pad) : default;
        return first with
        {
            X = first.X with { Range = Padded(lower.First, upper.First) },
            Y = first.Y with { Range = Padded(lower.Second, upper.Second) },
            Slides = (label, active, [.. frames.Select(frame => (Table.Format(frame.Value, 4), frame.Figure.Layers))]),
        };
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
