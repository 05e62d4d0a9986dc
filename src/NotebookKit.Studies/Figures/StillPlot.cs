using ScottPlot;
using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>One panel's axes, ticks and grid, drawn by ScottPlot in the bundled font.</summary>
internal sealed class StillPlot
{
    private readonly Figure figure;
    private readonly int width;
    private readonly (int Index, string Item)[] columns = [],
        lanes = [];
    private readonly bool slanted;

    public StillPlot(Figure figure, int width)
    {
        (this.figure, this.width) = (figure, width);
        bool narrow = width < Figure.ScreenWidth;
        Height = figure.Y.Categories is { } names
            ? Math.Clamp(
                62
                    + (
                        figure.Layers is [Cells] ? 32
                        : narrow ? 20
                        : 26
                    ) * names.Count,
                narrow ? 150 : 170,
                800
            )
            : (int)((figure.Height - 70) * (narrow && !figure.X.IsHidden ? 0.74 : 1));
        if (figure.Y.Categories is { } rows)
        {
            lanes =
            [
                .. Ticks(rows)
                    .Select(tick => (tick.Index, string.Join('\n', StillPage.Wrap(tick.Item, 0.42 * width).Take(4)))),
            ];
            Height = Math.Max(
                Height,
                62 + 14 * lanes.Length * lanes.Select(lane => lane.Item.Split('\n').Length).DefaultIfEmpty().Max()
            );
        }
        if (figure.X.Categories is not { } all)
            return;
        columns = Ticks(all, narrow ? 20 : 40);
        double room =
            (
                width
                - (
                    figure.Y.IsHidden ? 10
                    : figure.Layers is [Cells]
                        ? 125 + lanes.Max(lane => lane.Item.Split('\n').Max(line => StillPage.Measure(line)))
                    : 75
                )
            ) / (double)columns.Length
            - 4;
        slanted = columns.Any(tick =>
            tick.Item.Split(' ').Any(word => StillPage.Measure(word) > room)
            || StillPage.Wrap(tick.Item, room).Length > 4
        );
        columns =
        [
            .. columns.Select(tick =>
                (
                    tick.Index,
                    slanted
                        ? StillPage.Wrap(tick.Item, 220) is [var first, .. var rest] && rest.Length > 0
                            ? first + "…"
                            : TextLines.Printable(tick.Item)
                        : string.Join('\n', StillPage.Wrap(tick.Item, room))
                )
            ),
        ];
        Height += Foot - 15;
    }

    public int Height { get; }

    /// <summary>The room that the labels of a horizontal axis's categories take.</summary>
    private int Foot =>
        (int)
            columns.Max(tick =>
                slanted ? 12 + 0.88f * StillPage.Measure(tick.Item) : 15 * tick.Item.Split('\n').Length
            );

    /// <summary>Only some of an axis's categories, since more would overlap.</summary>
    public static (int Index, string Item)[] Ticks(IReadOnlyList<string> names, int most = 40) =>
        [.. names.Index().Where(tick => tick.Index % ((names.Count + most - 1) / most) == 0)];

    public void Draw(SKCanvas canvas, int top)
    {
        using var plot = new Plot();
        var limits = Limits();
        var marks = new Marks(figure, limits) { IsVisible = false };
        plot.Add.Plottable(marks);
        plot.Axes.SetLimits(limits);
        (plot.Grid.MajorLineColor, plot.RenderManager.ClearCanvasBeforeEachRender, plot.FigureBackground.Color) = (
            Color.FromHex(Palette.Grid),
            false,
            Colors.Transparent
        );
        Describe(plot.Axes.Bottom, figure.X, plot.Grid.XAxisStyle, columns, width);
        Describe(plot.Axes.Left, figure.Y, plot.Grid.YAxisStyle, lanes, Height);
        if (slanted)
        {
            (plot.Axes.Bottom.TickLabelStyle.Rotation, plot.Axes.Bottom.TickLabelStyle.Alignment) = (
                -60,
                Alignment.MiddleRight
            );
        }

        if (columns.Length > 0)
            plot.Axes.Bottom.MinimumSize = Foot + (figure.X.Label == "" ? 12 : 32);
        if (figure.Y.Categories is not null)
            (plot.Axes.Left.Min, plot.Axes.Left.Max) = (limits.Top, limits.Bottom);
        plot.Axes.Right.MinimumSize = figure.Y.IsHidden ? 4 : 18;
        (plot.Axes.Top.MinimumSize, plot.Axes.Top.MaximumSize) = (8, 8);
        plot.Axes.Top.FrameLineStyle.IsVisible = plot.Axes.Right.FrameLineStyle.IsVisible = false;
        if (
            figure.Layers is [Cells cells]
            && plot.Add.ColorBar(new ColourScale(new(cells.Range.Least, cells.Range.Most))) is var key
        )
        {
            (key.Label, key.LabelStyle.Bold, key.LabelStyle.FontSize, key.Width) = (
                TextLines.Printable(cells.Name),
                false,
                13,
                12
            );
        }
        plot.Font.Set(BundledFonts.Inter);
        // ScottPlot draws a new plot twice, which would double every line and darken every band.
        using (var nowhere = new SKNoDrawCanvas(width, Height))
            plot.Render(nowhere, width, Height);
        marks.IsVisible = true;
        int saved = canvas.Save();
        canvas.Translate(0, top);
        plot.Render(canvas, width, Height);
        canvas.RestoreToCount(saved);
    }

    private static void Describe(IAxis drawn, Axis axis, GridStyle grid, (int Index, string Item)[] ticks, int length)
    {
        (
            drawn.Label.Text,
            drawn.Label.FontSize,
            drawn.Label.Bold,
            drawn.TickLabelStyle.FontSize,
            drawn.MinorTickStyle.Length
        ) = (string.Join('\n', StillPage.Wrap(axis.Label, length - 40, 13)), 13, false, 12, 0);
        (drawn.IsVisible, grid.IsVisible) = (!axis.IsHidden, axis.IsFree);
        if (axis.Categories is not null)
            drawn.SetTicks([.. ticks.Select(tick => (double)tick.Index)], [.. ticks.Select(tick => tick.Item)]);
        if (axis.IsFree && !axis.Logarithmic)
            SetEvenTicks(drawn, drawn.Edge == Edge.Left ? length / 55.0 : length / 90.0);
        if (!axis.Logarithmic)
            return;
        int[] steps = drawn.Max - drawn.Min < 1.5 ? [1, 2, 5] : [1];
        double[] values =
        [
            .. from power in Enumerable.Range((int)Math.Floor(drawn.Min), (int)(drawn.Max - drawn.Min) + 2)
            where power % (1 + (int)(drawn.Max - drawn.Min) / 8) == 0
            from step in steps
            select step * Math.Pow(10, power),
        ];
        bool powers = values.Any(value => value is > 1e5 or < 1e-4) && steps.Length == 1;
        drawn.SetTicks(
            [.. values.Select(Math.Log10)],
            [
                .. values.Select(value =>
                    powers
                        ? $"10{string.Concat(Invariant($"{Math.Round(Math.Log10(value)) + 0}").Select(digit => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".IndexOf(digit)]))}"
                        : Invariant($"{value:#,0.#########}")
                ),
            ]
        );
    }

    /// <summary>Fewer ticks than ScottPlot's own, all with the same decimals.</summary>
    private static void SetEvenTicks(IAxis drawn, double wanted)
    {
        double rough = (drawn.Max - drawn.Min) / Math.Max(3, wanted),
            power = Math.Pow(10, Math.Floor(Math.Log10(rough))),
            step = power * ((double[])[1, 2, 5, 10]).First(factor => factor * power * 1.4 >= rough);
        double[] values =
        [
            .. Enumerable
                .Range(0, 30)
                .Select(i => (Math.Ceiling(drawn.Min / step) + i) * step + 0)
                .Where(value => value <= drawn.Max),
        ];
        double largest = Math.Max(Math.Abs(drawn.Min), Math.Abs(drawn.Max));
        string format = largest is > 1e9 or < 1e-5
            ? "0.#########e0"
            : $"{(largest < 10_000 ? 'F' : 'N')}{Math.Clamp(-(int)Math.Floor(Math.Log10(step) + 1e-9), 0, 15)}";
        drawn.SetTicks(
            values,
            [
                .. values.Select(value =>
                    value.ToString(format, System.Globalization.CultureInfo.InvariantCulture).Replace('-', '−')
                ),
            ]
        );
    }

    private AxisLimits Limits()
    {
        Point[] all =
        [
            .. figure
                .Layers.SelectMany(layer => layer.Extent)
                .Select(point => new Point(figure.X.Place(point.First), figure.Y.Place(point.Second)))
                .Where(point => double.IsFinite(point.First + point.Second))
                .DefaultIfEmpty(),
        ];
        static (double, double) Range(Axis axis, double least, double most, double margin)
        {
            double pad = Math.Max(
                most > least ? margin * (most - least) : Math.Max(0.5, 0.05 * Math.Abs(most)),
                axis.Logarithmic ? (0.7 - most + least) / 2 : 0
            );
            return axis.Categories is { } names ? (-0.5, names.Count - 0.5)
                : axis.Range is { } given && !axis.Logarithmic ? given
                : (least - pad, most + pad);
        }
        var ((left, right), (bottom, top)) = (
            Range(figure.X, all.Min(p => p.First), all.Max(p => p.First), figure.Layers is [Spans, ..] ? 0.005 : 0.04),
            Range(figure.Y, all.Min(p => p.Second), all.Max(p => p.Second), 0.05)
        );
        return new(left, right, bottom, top);
    }

    private sealed class ColourScale(ScottPlot.Range range) : IHasColorAxis
    {
        public IColormap Colormap { get; set; } = new ScottPlot.Colormaps.Viridis().Reversed();

        public ScottPlot.Range GetRange() => range;
    }
}
