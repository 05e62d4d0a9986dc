using ScottPlot;
using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>One panel's layers, on axes, ticks and a grid that ScottPlot draws in the bundled font.</summary>
internal sealed class StillPlot(Figure figure, int width) : IStillPart
{
    // The room at each end of an axis, as a share of the data's range.
    private const double SideMargin = 0.04;
    private const double SideMarginOfBars = 0.005;
    private const double TopAndBottomMargin = 0.05;

    /// <summary>A logarithmic axis spans at least this many decades, so that it holds two ticks.</summary>
    private const double FewestDecades = 0.7;

    // The distance that is wanted between two ticks.
    private const double TickSpacingAcross = 90;
    private const double TickSpacingDown = 55;

    private const int RoomAroundAxisLabel = 40;
    private const float SlantDegrees = -60;

    private readonly PlotLayout layout = new(figure, width);

    public int Height => layout.Height;

    public void Draw(SKCanvas canvas, int top)
    {
        using var plot = new Plot();
        var limits = Limits();
        var layers = new LayersPlottable(figure, limits) { IsVisible = false };
        plot.Add.Plottable(layers);
        plot.Axes.SetLimits(limits);
        SetUpFrame(plot);
        SetUpBottomAxis(plot);
        SetUpLeftAxis(plot, limits);
        if (figure.Layers is [Cells cells])
            AddColourBar(plot, cells);
        plot.Font.Set(BundledFonts.Inter);

        // ScottPlot draws a new plot twice, which would double every line and darken every band. So its first drawing
        // goes nowhere.
        using (var nowhere = new SKNoDrawCanvas(width, Height))
            plot.Render(nowhere, width, Height);

        layers.IsVisible = true;
        int saved = canvas.Save();
        canvas.Translate(0, top);
        plot.Render(canvas, width, Height);
        canvas.RestoreToCount(saved);
    }

    private AxisLimits Limits()
    {
        var (lower, upper) = figure.BoundsOf(figure.Layers.SelectMany(layer => layer.Extent));
        double sideMargin = figure.Layers is [Spans, ..] ? SideMarginOfBars : SideMargin;
        var (left, right) = figure.X.FixedRange ?? Padded(figure.X, lower.First, upper.First, sideMargin);
        var (bottom, top) = figure.Y.FixedRange ?? Padded(figure.Y, lower.Second, upper.Second, TopAndBottomMargin);
        return new(left, right, bottom, top);
    }

    private static (double From, double To) Padded(Axis axis, double least, double most, double margin)
    {
        double aroundOneValue = Math.Max(0.5, 0.05 * Math.Abs(most));
        double padding = most > least ? margin * (most - least) : aroundOneValue;
        if (axis.Logarithmic)
            padding = Math.Max(padding, (FewestDecades - most + least) / 2);
        return (least - padding, most + padding);
    }

    /// <summary>The plot is open at the top and the right, and leaves the rest of the page as it is.</summary>
    private void SetUpFrame(Plot plot)
    {
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Grid.MajorLineColor = Color.FromHex(Palette.Grid);
        plot.Axes.Right.MinimumSize = figure.Y.IsHidden ? 4 : 18;
        plot.Axes.Right.FrameLineStyle.IsVisible = false;
        plot.Axes.Top.MinimumSize = 8;
        plot.Axes.Top.MaximumSize = 8;
        plot.Axes.Top.FrameLineStyle.IsVisible = false;
    }

    private void SetUpBottomAxis(Plot plot)
    {
        var bottom = plot.Axes.Bottom;
        SetUpLabels(bottom, figure.X, width);
        SetUpTicks(bottom, figure.X, layout.Columns, width / TickSpacingAcross);
        plot.Grid.XAxisStyle.IsVisible = figure.X.IsNumeric;
        if (layout.Columns.Length > 0)
        {
            int roomBelowTicks = figure.X.Label == "" ? 12 : 32;
            bottom.MinimumSize = layout.FootHeight + roomBelowTicks;
        }
        if (layout.IsSlanted)
        {
            bottom.TickLabelStyle.Rotation = SlantDegrees;
            bottom.TickLabelStyle.Alignment = Alignment.MiddleRight;
        }
    }

    private void SetUpLeftAxis(Plot plot, AxisLimits limits)
    {
        var left = plot.Axes.Left;
        SetUpLabels(left, figure.Y, Height);
        SetUpTicks(left, figure.Y, layout.Lanes, Height / TickSpacingDown);
        plot.Grid.YAxisStyle.IsVisible = figure.Y.IsNumeric;
        if (figure.Y.Categories is not null)
        {
            // Lanes run downwards.
            left.Min = limits.Top;
            left.Max = limits.Bottom;
        }
    }

    private static void SetUpLabels(IAxis drawn, Axis axis, int length)
    {
        drawn.IsVisible = !axis.IsHidden;
        drawn.Label.Text = string.Join('\n', TextStyle.AxisLabel.Wrap(axis.Label, length - RoomAroundAxisLabel));
        drawn.Label.FontSize = TextStyle.AxisLabel.Size;
        drawn.Label.Bold = false;
        drawn.TickLabelStyle.FontSize = TextStyle.Body.Size;
        drawn.MinorTickStyle.Length = 0;
    }

    private static void SetUpTicks(IAxis drawn, Axis axis, Tick[] categories, double wantedIntervals)
    {
        if (axis.IsHidden)
            return;
        Tick[] ticks = axis switch
        {
            { Categories: not null } => categories,
            { Logarithmic: true } => NumberTicks.Logarithmic(drawn.Min, drawn.Max),
            _ => NumberTicks.Linear(drawn.Min, drawn.Max, wantedIntervals),
        };
        drawn.SetTicks([.. ticks.Select(tick => tick.Position)], [.. ticks.Select(tick => tick.Label)]);
    }

    private static void AddColourBar(Plot plot, Cells cells)
    {
        var bar = plot.Add.ColorBar(new ColourScale(cells));
        bar.Label = TextLines.Printable(cells.Name);
        bar.LabelStyle.Bold = false;
        bar.LabelStyle.FontSize = TextStyle.AxisLabel.Size;
        bar.Width = 12;
    }

    /// <summary>Lets ScottPlot call for the layers once it has placed the axes.</summary>
    private sealed class LayersPlottable(Figure figure, AxisLimits limits) : IPlottable
    {
        public bool IsVisible { get; set; }

        public IAxes Axes { get; set; } = new Axes();

        public IEnumerable<LegendItem> LegendItems => [];

        public AxisLimits GetAxisLimits() => limits;

        public void Render(RenderPack rp) => new LayerPainter(rp.Canvas, ToPixel, rp.DataRect.Width).Draw(figure);

        private SKPoint ToPixel(Point point)
        {
            var (x, y) = figure.Place(point);
            return new(Axes.GetPixelX(x), Axes.GetPixelY(y));
        }
    }

    /// <summary>The colours of <see cref="Palette.Shade"/>, over the range of some cells.</summary>
    private sealed class ColourScale(Cells cells) : IHasColorAxis
    {
        public IColormap Colormap { get; set; } = new ScottPlot.Colormaps.Viridis().Reversed();

        public ScottPlot.Range GetRange() => new(cells.Range.Least, cells.Range.Most);
    }
}
