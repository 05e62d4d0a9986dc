namespace NotebookKit.Studies;

/// <summary>One part of a figure, described without reference to the library that draws it.</summary>
internal abstract record Layer
{
    /// <summary>Its entry in the legend, if it has one.</summary>
    public virtual string Legend => "";

    /// <summary>The points that the axes must take in.</summary>
    public virtual IEnumerable<Point> Extent => [];
}

/// <summary>Markers at <paramref name="Points"/>, a line along <paramref name="Path"/>, or both.</summary>
internal sealed record Curve(string Name, int Style, IReadOnlyList<Point> Points, IReadOnlyList<Point> Path) : Layer
{
    public bool InLegend { get; init; } = true;

    public bool Thin { get; init; }

    /// <summary>Whether its marker moves to the point that is clicked.</summary>
    public bool IsCursor { get; init; }

    public string Colour { get; init; } = Palette.Colour(Style);

    /// <summary>What pointing at it shows, in place of its name and values.</summary>
    public string? Hover { get; init; }

    public float LineWidth => Points.Count > 0 || Thin ? 1.2f : 2;

    public float MarkerSize =>
        Points.Count > 100 ? 4
        : InLegend ? Palette.MarkerSize(Style)
        : 10;

    /// <summary>A line with no markers is told from the others, in grey, by its dashes.</summary>
    public float[] Dashes => Points.Count > 0 || Thin ? [] : Palette.Dashes(Style);

    public override string Legend => InLegend ? Name : "";

    public override IEnumerable<Point> Extent => Points.Concat(Path);
}

/// <summary>Filled polygons of one colour.</summary>
internal sealed record Area(string Name, string Colour, IReadOnlyList<Point[]> Shapes, double Opacity = 1) : Layer
{
    public override string Legend => Name;

    public override IEnumerable<Point> Extent => Shapes.SelectMany(shape => shape);

    public static Area Band(int style, Point[] edge, Point[] otherEdge) =>
        new(
            "",
            Palette.Colour(style),
            [
                [.. edge, .. otherEdge.Reverse()],
            ],
            0.2
        );

    public static Point[] Rectangle(Point corner, Point opposite) =>
        [corner, (opposite.First, corner.Second), opposite, (corner.First, opposite.Second)];
}

/// <summary>Text just above a point. It starts there (side −1), is centred (0) or ends there (1).</summary>
internal sealed record Note(Point At, string Text, int Side) : Layer;

/// <summary>Horizontal bars on numbered lanes. With a name, they have a legend entry.</summary>
internal sealed record Spans(IReadOnlyList<Spans.Item> Items, string Name = "") : Layer
{
    public override string Legend => Items.Count > 0 ? Name : "";

    public override IEnumerable<Point> Extent =>
        Items.SelectMany(bar => new Point[] { (bar.From, bar.Lane), (bar.To, bar.Lane) });

    public sealed record Item(int Lane, double From, double To, string Colour, string Text, string Hover);
}

/// <summary>A box plot at a numbered position, with whiskers to the last values within 1.5 times the interquartile range.</summary>
internal sealed record Box(string Name, int Position, IReadOnlyList<double> Values) : Layer
{
    public override IEnumerable<Point> Extent => Values.Select(value => new Point(Position, value));

    /// <summary>Up to 200 values as dots: all of them, or else some beyond the whiskers, both extremes included.</summary>
    public IReadOnlyList<double> Shown()
    {
        if (Values.Count <= 200)
            return Values;
        double[] five = Summary(),
            outside = [.. Values.Where(value => value < five[0] || value > five[4]).Order()];
        return [.. outside.Where((_, i) => i == outside.Length - 1 || i % (1 + outside.Length / 200) == 0)];
    }

    /// <summary>The lower whisker, the quartiles and the upper whisker. Both drawings take these, since each library has a rule of its own.</summary>
    public double[] Summary()
    {
        double[] quartiles = [.. ((double[])[0.25, 0.5, 0.75]).Select(share => Statistics.Quantile(Values, share))];
        double reach = 1.5 * (quartiles[2] - quartiles[0]);
        return
        [
            Math.Min(quartiles[0], Values.Where(value => value >= quartiles[0] - reach).Min()),
            .. quartiles,
            Math.Max(quartiles[2], Values.Where(value => value <= quartiles[2] + reach).Max()),
        ];
    }
}

/// <summary>Coloured cells, by row and then column; NaN leaves one empty.</summary>
internal sealed record Cells(string Name, double[][] Values) : Layer
{
    public bool Labelled => Values.Sum(row => row.Length) <= 200;

    /// <summary>What stands in each cell, in place of its value.</summary>
    public string[][]? Texts { get; init; }

    /// <summary>The ends of the colour scale.</summary>
    public (double Least, double Most) Range { get; init; } =
        Values.SelectMany(row => row).Where(double.IsFinite).ToArray() is { Length: > 0 } known
            ? (known.Min(), known.Max() > known.Min() ? known.Max() : known.Min() + Math.Max(1, Math.Abs(known.Min())))
            : (0, 1);

    public string Text(int row, int column) =>
        double.IsNaN(Values[row][column])
            ? ""
            : Texts?[row][column]
                ?? Values[row][column].ToString(Format, System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>Three digits of the largest value, so that all cells share their decimals.</summary>
    private string Format =>
        Math.Max(Math.Abs(Range.Least), Math.Abs(Range.Most)) is var largest && largest is < 1e-4 or > 1e9
            ? "0.##e0"
            : $"F{Math.Max(0, 2 - (int)Math.Floor(Math.Log10(largest)))}";
}

/// <summary>Labelled discs joined by arrows, in the unit square. Its figure has no axes.</summary>
internal sealed record Diagram(
    IReadOnlyList<(Point At, string Label, string Colour)> Nodes,
    IReadOnlyList<(int From, int To, string Colour)> Arrows
) : Layer
{
    public const float Disc = 58;

    public static Axis Axis => Axis.Hidden(-0.2, 1.2);
}

/// <summary>With categories, an axis has those labels at 0, 1, 2…; a vertical one then runs downwards.</summary>
internal sealed record Axis(
    string Label,
    IReadOnlyList<string>? Categories = null,
    bool Logarithmic = false,
    (double From, double To)? Range = null,
    bool IsHidden = false
)
{
    /// <summary>Whether it is a visible axis of numbers.</summary>
    public bool IsFree => Categories is null && !IsHidden;

    public static Axis Hidden(double from, double to) => new("", Range: (from, to), IsHidden: true);

    public double Place(double value) => Logarithmic ? Math.Log10(value) : value;
}
