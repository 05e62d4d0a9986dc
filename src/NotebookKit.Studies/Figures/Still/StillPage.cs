using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>
/// The layout of a still figure: for each panel a title, the plot, and the legend below it, where it can cover no
/// data. Lengths are in units, of which a double column has as many as a figure on a screen has pixels.
/// </summary>
internal sealed class StillPage
{
    public const float UnitsPerMillimetre = Figure.ScreenWidth / DoubleColumnMillimetres;

    /// <summary>The room between text and each side of the page.</summary>
    public const float SideMargin = 8;

    /// <summary>The distance between the baselines of a title or a legend.</summary>
    public const int LineHeight = 17;

    private const float DoubleColumnMillimetres = 175;
    private const float SingleColumnMillimetres = 85;
    private const float MillimetresPerInch = 25.4f;
    private const int TopMargin = 4;

    private readonly List<IStillPart> parts = [];

    public StillPage(Figure figure, Width width)
    {
        Title = TextLines.Printable(figure.Title);
        Description = TextLines.Printable(Provenance.Stamp(figure.Provenance));
        float millimetres = width == Studies.Width.SingleColumn ? SingleColumnMillimetres : DoubleColumnMillimetres;
        Width = (int)Math.Round(millimetres * UnitsPerMillimetre);

        foreach (var panel in figure.Panels.Select(Thinning.Of))
        {
            parts.Add(new StillTitle(panel, Width));
            parts.Add(new StillPlot(panel, Width));
            // Two panels of one kind share the lower one's legend.
            bool sharesLegend = panel.Below is not null && panel.Choices.Count == 0;
            if (!sharesLegend)
                parts.Add(new StillLegend(panel, Width));
        }
    }

    /// <summary>The title that a file records.</summary>
    public string Title { get; }

    /// <summary>The provenance that a file records.</summary>
    public string Description { get; }

    public int Width { get; }

    public int Height => TopMargin + parts.Sum(part => part.Height);

    /// <summary>The dots in each unit of the page, when it is printed at some density.</summary>
    public static float ScaleFor(int dotsPerInch) => dotsPerInch / MillimetresPerInch / UnitsPerMillimetre;

    public void Draw(SKCanvas canvas)
    {
        canvas.Clear(SKColors.White);
        int top = TopMargin;
        foreach (var part in parts)
        {
            part.Draw(canvas, top);
            top += part.Height;
        }
    }
}
