using System.Text;

namespace NotebookKit.Studies;

/// <summary>A chart, described once. A notebook draws it live, and <see cref="Save"/> draws it for print. Nothing loads from the network.</summary>
public sealed partial record Figure
{
    private Figure(string title, Axis x, Axis y, IEnumerable<Layer> layers) => (Title, X, Y, Layers) = (title, x, y, [.. layers]);

    /// <summary>The heading.</summary>
    public string Title { get; init; }

    /// <summary>The horizontal axis's label.</summary>
    public string XLabel { get => X.Label; init => X = X with { Label = value }; }

    /// <summary>The vertical axis's label.</summary>
    public string YLabel { get => Y.Label; init => Y = Y with { Label = value }; }

    /// <summary>Whether the horizontal axis is logarithmic. It applies to points and lines.</summary>
    public bool LogX { get => X.Logarithmic; init => X = X with { Logarithmic = value && Layers.All(layer => layer is Curve) }; }

    /// <summary>Whether the vertical axis is logarithmic. It applies to points, lines and boxes.</summary>
    public bool LogY { get => Y.Logarithmic; init => Y = Y with { Logarithmic = value && Y.Categories is null }; }

    internal Axis X { get; private init; }

    internal Axis Y { get; private init; }

    internal IReadOnlyList<Layer> Layers { get; private init; }

    /// <summary>What a slider chooses from; <see cref="Layers"/> is then the frame shown first, and in a still.</summary>
    internal (string Label, int Active, (string Value, IReadOnlyList<Layer> Layers)[] Frames)? Slides { get; private init; }

    internal static int Width => 800;

    internal int Height => Y.Categories is { } lanes ? Math.Clamp(160 + 30 * lanes.Count, 300, 900) : IsDiagram ? 360 : 460;

    internal bool IsDiagram => Layers is [Diagram];

    internal bool HasLegend => Layers.Any(layer => layer is Curve { InLegend: true, Name: not "" } or Bars { Name: not "" });

    /// <summary>Saves the figure as the file's ending says: <c>.svg</c>, <c>.png</c>, <c>.pdf</c>, or <c>.html</c> for a live page.</summary>
    public void Save(string path) => TextFile.Write(path, Names.Find("figure format", Path.GetExtension(path), [".svg", ".png", ".pdf", ".html"], ending => ending) switch
    {
        ".svg" => Encoding.UTF8.GetBytes(StillFigure.Svg(this)),
        ".png" => StillFigure.Png(this, scale: 3),
        ".pdf" => StillFigure.Pdf(this),
        _ => Encoding.UTF8.GetBytes(LiveFigure.Page(this)),
    });

    /// <summary>The title.</summary>
    public override string ToString() => $"Figure: {Title}";
}
