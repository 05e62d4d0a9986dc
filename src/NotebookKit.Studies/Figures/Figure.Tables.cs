namespace NotebookKit.Studies;

// The figures of any table, by column name.
public sealed partial record Figure
{
    private const int MostSeries = 200,
        MostCells = 40_000,
        MostLines = 1000;

    /// <summary>A marker for each row, with a series for each value of the column <paramref name="by"/>.</summary>
    public static Figure Scatter(Table table, string x, string y, string? by = null) =>
        new(
            table.Title,
            new(x),
            new(y),
            Series(table, x, y, by).Select((series, style) => new Curve(series.Key, style, [.. series], []))
        )
        {
            Provenance = table.Provenance,
        };

    /// <summary>A line through the rows in their order, with a series for each value of the column <paramref name="by"/>.</summary>
    public static Figure Lines(Table table, string x, string y, string? by = null) =>
        new(
            table.Title,
            new(x),
            new(y),
            Series(table, x, y, by)
                .Select(
                    (series, style) =>
                        new Curve(series.Key, style, series.Count() <= 30 ? [.. series] : [], [.. series])
                )
        )
        {
            Provenance = table.Provenance,
        };

    /// <summary>A horizontal bar for each row.</summary>
    public static Figure Bars(Table table, string labels, string values)
    {
        var rows = Few(
            Some(
                table
                    .Column(labels)
                    .Select(Table.Text)
                    .Zip(table.Numbers(values))
                    .Where(row => double.IsFinite(row.Second)),
                "row with a value"
            ),
            labels
        );
        return new(
            table.Title,
            new(values),
            new(labels, [.. rows.Select(row => row.First)]),
            [
                new Spans([
                    .. rows.Select(
                        (row, lane) =>
                            new Spans.Item(
                                lane,
                                Math.Min(0, row.Second),
                                Math.Max(0, row.Second),
                                Palette.Tint(0),
                                Table.Format(row.Second, 3),
                                $"{row.First}: {Table.Format(row.Second, 6)}"
                            )
                    ),
                ]),
            ]
        )
        {
            Provenance = table.Provenance,
        };
    }

    /// <summary>A box plot of <paramref name="values"/> for each value of the column <paramref name="by"/>.</summary>
    public static Figure Boxes(Table table, string values, string by)
    {
        var groups = table
            .Column(by)
            .Zip(table.Numbers(values))
            .Where(row => double.IsFinite(row.Second))
            .ToLookup(row => Table.Text(row.First), row => row.Second);
        return Boxes(
            table.Title,
            by,
            values,
            [
                .. Few(table.Levels(by), by)
                    .Where(groups.Contains)
                    .Select(level => (level, (IReadOnlyList<double>)[.. groups[level]])),
            ]
        ) with
        {
            Provenance = table.Provenance,
        };
    }

    /// <summary>The mean of <paramref name="values"/> for each pair of a row key and a column key, darker where it is higher.</summary>
    public static Figure HeatMap(Table table, string rows, string columns, string values)
    {
        var pivot = table.Pivot(rows, columns, values);
        if ((long)pivot.RowCount * (pivot.Columns.Count - 1) > MostCells)
        {
            throw new BadInputException(
                $"The heat map would have over {MostCells} cells. Group {rows} or {columns} with Table.Bin."
            );
        }

        double[][] cells =
        [
            .. Enumerable
                .Range(0, pivot.RowCount)
                .Select(row =>
                    Enumerable
                        .Range(1, pivot.Columns.Count - 1)
                        .Select(column =>
                            pivot[row, column] is double value && double.IsFinite(value) ? value : double.NaN
                        )
                        .ToArray()
                ),
        ];
        Some(cells.SelectMany(row => row).Where(double.IsFinite), "row with a value");
        return new(
            table.Title,
            new(columns, [.. pivot.Columns.Skip(1)]),
            new(rows, [.. pivot.Column(rows).Select(Table.Text)]),
            [new Cells(values, cells)]
        )
        {
            Provenance = table.Provenance,
        };
    }

    /// <summary>A line for each row across an axis for each column, darker where the last column is higher. Of over 1,000 rows, evenly spaced ones by that column are drawn.</summary>
    public static Figure ParallelCoordinates(Table table, params IEnumerable<string> columns)
    {
        string[] names = Some(columns, "column");
        var axes = names
            .Select(name =>
            {
                bool numeric = table.Column(name).All(Table.IsNumber);
                var levels = numeric
                    ? []
                    : Few(table.Levels(name), name)
                        .Index()
                        .ToDictionary(level => level.Item, level => (double)level.Index);
                double[] values = Statistics.Sample(
                    numeric ? table.Numbers(name) : table.Column(name).Select(value => levels[Table.Text(value)])
                );
                var (least, most) = (values.Min(), values.Max());
                double Height(double value) => most > least ? (value - least) / (most - least) : 0.5;
                var ticks = numeric
                    ? values.Distinct().Take(7).ToArray() is { Length: < 7 } few
                        ? few
                        : [least, (least + most) / 2, most]
                    : [];
                return (
                    Heights: values.Select(Height).ToArray(),
                    Ticks: ticks
                        .Select(tick => (Text: Table.Format(tick, 3), At: Height(tick)))
                        .Concat(levels.Select(level => (Text: level.Key, At: Height(level.Value))))
                        .ToArray()
                );
            })
            .ToArray();
        var lines = Enumerable
            .Range(0, table.RowCount)
            .OrderBy(row => axes[^1].Heights[row])
            .Where((_, i) => (long)i * MostLines % table.RowCount < MostLines)
            .Select(row => new Curve("", 0, [], [.. axes.Select((axis, i) => new Point(i, axis.Heights[row]))])
            {
                Colour = Palette.Shade(0.1 + 0.9 * axes[^1].Heights[row]),
                Thin = true,
                Hover = string.Join(
                    '\n',
                    names.Select(name =>
                        $"{name}: {(table[row, name] is double value ? Table.Format(value, 4) : Table.Text(table[row, name]))}"
                    )
                ),
            });
        var scales = axes.SelectMany(
            (axis, i) =>
                (Layer[])
                    [
                        new Curve("", Palette.Reference, [], [(i, 0), (i, 1)]) { Thin = true },
                        .. axis.Ticks.Select(tick => new Note((i, tick.At), tick.Text, Side: 0)),
                    ]
        );
        return new(table.Title, new("", names), Axis.Hidden(-0.03, 1.1), [.. lines, .. scales])
        {
            Provenance = table.Provenance,
        };
    }

    /// <summary>Figures of points or lines on one pair of axes, with a slider that moves between them. The one at <paramref name="start"/> shows first, and in a still.</summary>
    public static Figure Slider(string label, IEnumerable<double> values, Func<double, Figure> draw, double start)
    {
        var frames = Some(values, "value").Select(value => (Value: value, Figure: draw(value))).ToArray();
        var (active, (_, first)) = frames.Index().MinBy(frame => Math.Abs(frame.Item.Value - start));
        if (
            frames.Any(frame =>
                frame.Figure.LogX
                || frame.Figure.LogY
                || frame.Figure.Below is not null
                || !frame.Figure.Layers.All(layer => layer is Curve or Area)
            )
        )
        {
            throw new BadInputException("A slider needs figures of points or lines, on linear axes.");
        }

        var (lower, upper) = Bounds.Of(
            frames
                .SelectMany(frame => frame.Figure.Layers)
                .SelectMany(layer =>
                    layer is Curve curve
                        ? curve.Points.Concat(curve.Path)
                        : ((Area)layer).Shapes.SelectMany(shape => shape)
                )
        );
        static (double, double) Padded(double from, double to) =>
            to > from ? (from - 0.04 * (to - from), to + 0.04 * (to - from)) : (from - 1, to + 1);
        return first with
        {
            X = first.X with { Range = Padded(lower.First, upper.First) },
            Y = first.Y with { Range = Padded(lower.Second, upper.Second) },
            Slides = (label, active, [.. frames.Select(frame => (Table.Format(frame.Value, 4), frame.Figure.Layers))]),
            Provenance = Studies.Provenance.Join(frames.Select(frame => frame.Figure.Provenance)),
        };
    }

    private static Figure Boxes(
        string title,
        string by,
        string values,
        (string Name, IReadOnlyList<double> Values)[] groups
    ) =>
        new(
            title,
            new(by, [.. Some(groups, "row with a value").Select(group => group.Name)]),
            new(values),
            groups.Select((group, i) => new Box(group.Name, i, group.Values))
        );

    private static IGrouping<string, Point>[] Series(Table table, string x, string y, string? by)
    {
        var names = by is null ? null : table.Column(by);
        var rows = table
            .Numbers(x)
            .Zip(table.Numbers(y), (a, b) => new Point(a, b))
            .Index()
            .Where(row => double.IsFinite(row.Item.First) && double.IsFinite(row.Item.Second));
        return Few(
            [.. Some(rows, "row with both values").GroupBy(row => Table.Text(names?[row.Index]), row => row.Item)],
            by ?? ""
        );
    }

    private static T[] Few<T>(T[] groups, string column) =>
        groups.Length <= MostSeries
            ? groups
            : throw new BadInputException(
                $"{column} has {groups.Length} values, but a figure can tell only {MostSeries} apart. Group them with Table.Bin."
            );
}
