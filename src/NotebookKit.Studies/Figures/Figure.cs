using System.Text;

namespace NotebookKit.Studies;

/// <summary>The printed width of a figure. Text is the same size, about 8 points, at both.</summary>
public enum Width
{
    /// <summary>175 mm.</summary>
    DoubleColumn,

    /// <summary>85 mm.</summary>
    SingleColumn,
}

/// <summary>
/// A chart, described once. A notebook draws it live, and <see cref="Save"/> draws it for print. Nothing loads from the
/// network.
/// </summary>
public sealed partial record Figure
{
    /// <summary>The width on a screen, in pixels.</summary>
    internal const int ScreenWidth = 800;

    private const int UsualHeight = 440;
    private const int LaneHeight = 28;
    private const int RoomAroundLanes = 160;

    internal Figure(string title, Axis x, Axis y, IEnumerable<Layer> layers)
    {
        Title = title;
        X = x;
        Y = y;
        Layers = [.. layers];
        Height = y.Categories is { } lanes
            ? Math.Clamp(RoomAroundLanes + LaneHeight * lanes.Count, min: 260, max: 900)
            : UsualHeight;
    }

    /// <summary>The source of plotly.js, which a page needs once to draw its figures live.</summary>
    public static string PlotlyScript => LiveFigure.PlotlyScript;

    /// <summary>The heading. Leave it empty where a caption will say the same.</summary>
    public string Title { get; init; }

    /// <summary>The horizontal axis's label.</summary>
    public string XLabel
    {
        get => X.Label;
        init => X = X with { Label = value };
    }

    /// <summary>The vertical axis's label.</summary>
    public string YLabel
    {
        get => Y.Label;
        init => Y = Y with { Label = value };
    }

    /// <summary>Whether the horizontal axis is logarithmic. It applies to points and lines.</summary>
    public bool LogX
    {
        get => X.Logarithmic;
        init => X = X with { Logarithmic = value && X.IsNumeric && HasOnlyPointsAndLines };
    }

    /// <summary>Whether the vertical axis is logarithmic. It applies to points, lines and boxes.</summary>
    public bool LogY
    {
        get => Y.Logarithmic;
        init => Y = Y with { Logarithmic = value && Y.IsNumeric };
    }

    /// <summary>
    /// The seeds and settings behind the figure. Every saved file records it, with the kit's version.
    /// </summary>
    public string Provenance { get; init; } = "";

    internal Axis X { get; init; }

    internal Axis Y { get; init; }

    /// <summary>What is drawn, from back to front.</summary>
    internal IReadOnlyList<Layer> Layers { get; init; }

    /// <summary>The height on a screen, in pixels.</summary>
    internal int Height { get; init; }

    /// <summary>A slider's frames. <see cref="Layers"/> is then the frame shown first, and in a still.</summary>
    internal Slides? Slides { get; init; }

    /// <summary>A second panel.</summary>
    internal Figure? Below { get; init; }

    /// <summary>What the second panel shows when each point is clicked.</summary>
    internal IReadOnlyList<Figure> Choices { get; init; } = [];

    /// <summary>
    /// The title as it is drawn, with a word on partial results, and on values that a logarithmic axis has no place
    /// for.
    /// </summary>
    internal string Heading
    {
        get
        {
            bool IsHidden(Point point) => (LogX && point.First <= 0) || (LogY && point.Second <= 0);
            bool hidesAny = (LogX || LogY) && Layers.SelectMany(layer => layer.Extent).Any(IsHidden);
            string hidden = hidesAny ? "(the logarithmic axis leaves out values of 0 or less)" : "";
            string partial = Incompleteness.In(Provenance) is { Length: > 0 } sentence
                ? $"[{sentence.TrimEnd('.')}]"
                : "";
            return Studies.Provenance.Join(Title, hidden, partial);
        }
    }

    internal IReadOnlyList<Figure> Panels => Below is null ? [this] : [this, Below];

    internal bool HasOnlyPointsAndLines => Layers.All(layer => layer is Curve or Area);

    internal int BarCount => Layers.OfType<Spans>().Sum(spans => spans.Bars.Count);

    /// <summary>The same figure with a reference front, such as the exact one, drawn in black.</summary>
    public Figure WithReference(string name, Front front) => FrontChart.WithReference(this, name, front);

    /// <summary>The same figure with another series of points, such as published ones.</summary>
    public Figure WithPoints(string name, IEnumerable<Point> points) => FrontChart.WithPoints(this, name, points);

    /// <summary>
    /// Saves the figure as the file's ending says: <c>.svg</c>, vector <c>.pdf</c>, 300 dpi <c>.png</c>, or
    /// <c>.html</c> for a live page. No browser or system font is needed.
    /// </summary>
    public void Save(string path, Width width = Width.DoubleColumn)
    {
        string[] formats = [".svg", ".png", ".pdf", ".html"];
        string format = Names.Find("figure format", Path.GetExtension(path), formats, ending => ending);
        byte[] contents = format switch
        {
            ".svg" => Encoding.UTF8.GetBytes(FigureFile.Svg(this, width)),
            ".png" => FigureFile.Png(this, width),
            ".pdf" => FigureFile.Pdf(this, width),
            _ => Encoding.UTF8.GetBytes(LiveFigure.Page(this)),
        };
        OutputFile.Write(path, contents);
    }

    /// <summary>
    /// The figure as a fragment of a page: a still image, and a script that replaces it with a live chart wherever
    /// scripts run.
    /// </summary>
    /// <param name="plotlyLink">
    /// Where the page can fetch <see cref="PlotlyScript"/>. Without it, the page must already have loaded that script.
    /// </param>
    public string ToHtml(string? plotlyLink = null) => LiveFigure.Html(this, plotlyLink);

    /// <summary>The still image of <see cref="ToHtml"/>, as a PNG for a screen.</summary>
    public byte[] ToPng() => [.. FigureFile.Preview(this)];

    /// <summary>The title.</summary>
    public override string ToString() => $"Figure: {Title}";

    /// <summary>Where a point lies on the two axes, either of which may be logarithmic.</summary>
    internal Point Place(Point point) => (X.Place(point.First), Y.Place(point.Second));

    /// <summary>The box around the places of those points that have one, or else the origin.</summary>
    internal Bounds BoundsOf(IEnumerable<Point> points) =>
        Bounds.Of(points.Select(Place).Where(at => double.IsFinite(at.First + at.Second)).DefaultIfEmpty());
}
