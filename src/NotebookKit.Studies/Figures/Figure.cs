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

/// <summary>A chart, described once. A notebook draws it live, and <see cref="Save"/> draws it for print. Nothing loads from the network.</summary>
public sealed partial record Figure
{
    internal const int ScreenWidth = 800;

    private Figure(string title, Axis x, Axis y, IEnumerable<Layer> layers) =>
        (Title, X, Y, Layers) = (title, x, y, [.. layers]);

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
        init => X = X with { Logarithmic = value && X.IsFree && Layers.All(layer => layer is Curve or Area) };
    }

    /// <summary>Whether the vertical axis is logarithmic. It applies to points, lines and boxes.</summary>
    public bool LogY
    {
        get => Y.Logarithmic;
        init => Y = Y with { Logarithmic = value && Y.IsFree };
    }

    /// <summary>The seeds and settings behind the figure. Every saved file records it, with the kit's version.</summary>
    public string Provenance { get; init; } = "";

    internal Axis X { get; private init; }

    internal Axis Y { get; private init; }

    internal IReadOnlyList<Layer> Layers { get; init; }

    /// <summary>What a slider chooses from; <see cref="Layers"/> is then the frame shown first, and in a still.</summary>
    internal (string Label, int Active, (string Value, IReadOnlyList<Layer> Layers)[] Frames)? Slides
    {
        get;
        private init;
    }

    /// <summary>A second panel.</summary>
    internal Figure? Below { get; private init; }

    /// <summary>What the second panel shows when each point is clicked.</summary>
    internal IReadOnlyList<Figure> Choices { get; private init; } = [];

    /// <summary>The height on a screen.</summary>
    internal int Height
    {
        get =>
            field > 0 ? field
            : Y.Categories is { } lanes ? Math.Clamp(160 + 28 * lanes.Count, 260, 900)
            : 440;
        private init;
    }

    /// <summary>Saves the figure as the file's ending says: <c>.svg</c>, vector <c>.pdf</c>, 300 dpi <c>.png</c>, or <c>.html</c> for a live page. No browser or system font is needed.</summary>
    public void Save(string path, Width width = Width.DoubleColumn) =>
        TextFile.Write(
            path,
            Names.Find("figure format", Path.GetExtension(path), [".svg", ".png", ".pdf", ".html"], ending =>
                ending
            ) switch
            {
                ".svg" => Encoding.UTF8.GetBytes(FigureFile.Svg(this, Require.Defined(width, nameof(width)))),
                ".png" => FigureFile.Png(this, Require.Defined(width, nameof(width))),
                ".pdf" => FigureFile.Pdf(this, Require.Defined(width, nameof(width))),
                _ => Encoding.UTF8.GetBytes(LiveFigure.Page(this)),
            }
        );

    /// <summary>
    /// The figure as a fragment of a page: a still image, and a script that replaces it with a live chart wherever
    /// scripts run.
    /// </summary>
    /// <param name="plotlyLink">
    /// Where the page can fetch <see cref="PlotlyScript"/>. Without it, the page must already have loaded that script.
    /// </param>
    public string ToHtml(string? plotlyLink = null) => LiveFigure.Html(this, plotlyLink);

    /// <summary>The title.</summary>
    public override string ToString() => $"Figure: {Title}";

    private static T[] Some<T>(IEnumerable<T> items, string kind) =>
        items.ToArray() is { Length: > 0 } all
            ? all
            : throw new BadInputException($"There is nothing to draw. Give at least one {kind}.");
}
