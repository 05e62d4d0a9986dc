namespace NotebookKit.Studies;

/// <summary>Markers at <paramref name="Points"/>, a line along <paramref name="Path"/>, or both.</summary>
internal sealed record Curve(string Name, int Style, IReadOnlyList<Point> Points, IReadOnlyList<Point> Path) : Layer
{
    private const int MostLargeMarkers = 100;
    private const float CrowdedMarkerSize = 4;
    private const float PlainMarkerSize = 10;

    public bool InLegend { get; init; } = true;

    public bool Thin { get; init; }

    /// <summary>Whether its marker moves to the point that is clicked.</summary>
    public bool IsCursor { get; init; }

    public string Colour { get; init; } = Palette.Colour(Style);

    /// <summary>What pointing at it shows, in place of its name and values.</summary>
    public string? Hover { get; init; }

    public bool HasMarkers => Points.Count > 0;

    public bool HasLine => Path.Count > 0;

    public float LineWidth => HasMarkers || Thin ? 1.2f : 2;

    /// <summary>A line with no markers is told from the others, in grey, by its dashes.</summary>
    public float[] Dashes => HasMarkers || Thin ? [] : Palette.Dashes(Style);

    public MarkerSymbol Symbol => Palette.Symbol(Style);

    public float MarkerSize
    {
        get
        {
            if (Points.Count > MostLargeMarkers)
                return CrowdedMarkerSize;
            return InLegend ? Palette.MarkerSize(Style) : PlainMarkerSize;
        }
    }

    public override string Legend => InLegend ? Name : "";

    public override IEnumerable<Point> Extent => Points.Concat(Path);

    public static Curve Markers(string name, int style, IReadOnlyList<Point> points) => new(name, style, points, []);

    public static Curve Line(string name, int style, IReadOnlyList<Point> path) => new(name, style, [], path);

    /// <summary>A thin black line with no name.</summary>
    public static Curve Rule(params Point[] path) => Line("", Palette.Reference, path) with { Thin = true };

    /// <summary>A path that runs level from each point to the next one's first value, and then steps to it.</summary>
    public static Point[] Staircase(IEnumerable<Point> points)
    {
        var path = new List<Point>();
        foreach (var point in points)
        {
            if (path.Count > 0)
                path.Add((point.First, path[^1].Second));
            path.Add(point);
        }
        return [.. path];
    }
}
