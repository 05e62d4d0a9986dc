using System.Globalization;
using ScottPlot;
using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>A figure drawn by ScottPlot in the bundled font, so that it needs neither a browser nor system fonts.</summary>
internal static class StillFigure
{
    private static readonly MarkerShape[] Shapes = [MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledDiamond, MarkerShape.FilledTriangleUp, MarkerShape.FilledTriangleDown];
    private static readonly Lock Drawing = new();

    public static byte[] Png(Figure figure, float scale) => Draw(figure, plot =>
    {
        using var surface = SKSurface.Create(new SKImageInfo((int)(Figure.Width * scale), (int)(figure.Height * scale)));
        surface.Canvas.Scale(scale);
        plot.Render(surface.Canvas, Figure.Width, figure.Height);
        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, 4))!;
        return png.ToArray();
    });

    public static string Svg(Figure figure) => Draw(figure, plot => plot.GetSvgXml(Figure.Width, figure.Height).Replace("font-family=\"Inter\"", "font-family=\"Inter, sans-serif\""));

    public static byte[] Pdf(Figure figure) => Draw(figure, plot =>
    {
        using var bytes = new MemoryStream();
        using (var document = SKDocument.CreatePdf(bytes)) plot.Render(document.BeginPage(Figure.Width, figure.Height), Figure.Width, figure.Height);
        return bytes.ToArray();
    });

    /// <summary>At most 40 of an axis's categories, since more would overlap.</summary>
    public static (int Index, string Item)[] Ticks(IReadOnlyList<string> names) => [.. names.Index().Where(tick => tick.Index % ((names.Count + 39) / 40) == 0)];

    private static T Draw<T>(Figure figure, Func<Plot, T> render)
    {
        // ScottPlot's font cache is shared, and its tick labels follow the culture.
        lock (Drawing)
        {
            var culture = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            try
            {
                using var plot = Build(figure);
                return render(plot);
            }
            finally
            {
                CultureInfo.CurrentCulture = culture;
            }
        }
    }

    private static Plot Build(Figure figure)
    {
        BundledFonts.UseInter();
        var plot = new Plot();
        foreach (var layer in figure.Layers)
        {
            if (layer is Curve curve) Add(plot, figure, curve);
            if (layer is Bars bars) Add(plot, figure, bars);
            if (layer is Box box) Add(plot, figure, box);
            if (layer is Cells cells) Add(plot, cells);
            if (layer is Diagram diagram) Add(plot, figure, diagram);
        }
        plot.Title(Printable(figure.Title + (figure.Slides is var (label, active, frames) ? $" ({label} = {frames[active].Value})" : "")), 15);
        plot.Grid.MajorLineColor = Color.FromHex(Palette.Grid);
        plot.Axes.Margins(figure.Layers.Any(layer => layer is Bars) ? 0.01 : 0.05, 0.08);
        plot.Axes.AutoScale();
        if (figure.X.Range is var (left, right) && figure.Y.Range is var (bottom, top)) plot.Axes.SetLimits(left, right, bottom, top);
        Describe(plot, plot.Axes.Bottom, figure.X, plot.Grid.XAxisStyle);
        Describe(plot, plot.Axes.Left, figure.Y, plot.Grid.YAxisStyle);
        plot.Axes.Right.MinimumSize = 20;
        plot.Axes.Top.FrameLineStyle.IsVisible = plot.Axes.Right.FrameLineStyle.IsVisible = false;
        if (figure.IsDiagram)
        {
            plot.Axes.SetLimits(-Diagram.Margin, 1 + Diagram.Margin, -Diagram.Margin, 1 + Diagram.Margin);
            plot.Axes.Left.IsVisible = plot.Axes.Bottom.IsVisible = plot.Grid.IsVisible = false;
        }
        if (figure.HasLegend)
        {
            plot.ShowLegend(Edge.Right);
            (plot.Legend.ShadowColor, plot.Legend.OutlineWidth, plot.Legend.FontSize) = (Colors.Transparent, 0, 13);
        }
        plot.Font.Set(BundledFonts.Inter);
        return plot;
    }

    private static void Describe(Plot plot, IAxis drawn, Axis axis, GridStyle grid)
    {
        (drawn.Label.Text, drawn.Label.FontSize, drawn.Label.Bold, drawn.TickLabelStyle.FontSize, drawn.MinorTickStyle.Length) = (Printable(axis.Label), 14, false, 12, 0);
        if (axis.Logarithmic)
        {
            (drawn.Min, drawn.Max) = drawn.Max - drawn.Min < 2 ? (Math.Floor(drawn.Min), Math.Ceiling(drawn.Max)) : (drawn.Min, drawn.Max);
            double[] powers = [.. Enumerable.Range((int)Math.Ceiling(drawn.Min), (int)(Math.Floor(drawn.Max) - Math.Ceiling(drawn.Min)) + 1).Select(power => (double)power)];
            drawn.SetTicks(powers, [.. powers.Select(power => Math.Abs(power) > 6 ? Invariant($"1e{power}") : Invariant($"{Math.Pow(10, power):#,0.######}"))]);
        }
        if (axis.Categories is not { } names) return;
        var ticks = Ticks(names);
        drawn.SetTicks([.. ticks.Select(tick => (double)tick.Index)], [.. ticks.Select(tick => Printable(tick.Item))]);
        (drawn.Min, drawn.Max) = drawn == plot.Axes.Left ? (names.Count - 0.5, -0.5) : (-0.5, names.Count - 0.5);
        grid.IsVisible = false;
        int longest = ticks.Select(tick => tick.Item.Length).DefaultIfEmpty().Max();
        if (drawn == plot.Axes.Left || longest * ticks.Length <= 100) return;
        (drawn.TickLabelStyle.Rotation, drawn.TickLabelStyle.Alignment, drawn.MinimumSize) = (-35, Alignment.MiddleRight, Math.Min(200, 45 + 4 * longest));
    }

    private static void Add(Plot plot, Figure figure, Curve curve)
    {
        ScottPlot.Plottables.Scatter Trace(IReadOnlyList<Point> points) => plot.Add.Scatter(
            points.Select(p => new Coordinates(Place(figure.X, p.First), Place(figure.Y, p.Second))).Where(p => p.AreReal).ToArray(), Color.FromHex(Palette.Colour(curve.Style)));
        var (line, markers) = (Trace(curve.Path), Trace(curve.Points));
        (line.MarkerSize, line.LineWidth, line.LinePattern) = (0, curve.Points.Count > 0 || curve.Faint ? 1.2f : 2, curve.Faint ? LinePattern.Dotted : LinePattern.Solid);
        (markers.LineWidth, markers.MarkerSize) = (0, curve.Points.Count > 100 ? 4 : Palette.MarkerSize(curve.Style));
        markers.MarkerShape = curve.Style == Palette.Reference ? MarkerShape.OpenCircle : Shapes[curve.Style % Shapes.Length];
        if (curve.InLegend) (curve.Points.Count > 0 ? markers : line).LegendText = Printable(curve.Name);
    }

    private static void Add(Plot plot, Figure figure, Bars bars)
    {
        var all = figure.Layers.OfType<Bars>().SelectMany(layer => layer.Items).ToArray();
        double pixel = all.Length == 0 ? 1 : (all.Max(bar => bar.To) - all.Min(bar => bar.From)) / (Figure.Width - 120);
        foreach (var bar in bars.Items)
        {
            Rectangle(plot, new(bar.From, bar.To, bar.Lane - 0.4, bar.Lane + 0.4), bar.Colour, all.Length > 2000 ? 0 : 0.5f, bar.To - bar.From > 7 * bar.Text.Length * pixel && figure.Y.Categories!.Count <= 50 ? bar.Text : "");
        }
        if (bars is { Name: not "", Items: [var first, ..] }) plot.Legend.ManualItems.Add(new() { LabelText = Printable(bars.Name), FillColor = Color.FromHex(first.Colour) });
    }

    private static void Add(Plot plot, Figure figure, Box box)
    {
        double At(double value) => Place(figure.Y, value);
        var (summary, colour) = (box.Summary(), Color.FromHex(Palette.Colour(box.Position)));
        var drawn = new ScottPlot.Box { Position = box.Position, Width = 0.6, WhiskerMin = At(summary[0]), BoxMin = At(summary[1]), BoxMiddle = At(summary[2]), BoxMax = At(summary[3]), WhiskerMax = At(summary[4]) };
        plot.Add.Box(drawn);
        (drawn.FillColor, drawn.LineColor, drawn.LineWidth) = (colour.WithAlpha(0.35), colour, 1.5f);
        var shown = box.Values.Count <= 200 ? box.Values : box.Values.Where(value => value < summary[0] || value > summary[4]);
        plot.Add.Markers(shown.Select((value, i) => new Coordinates(box.Position + 0.24 * (i * 0.618 % 1 - 0.5), At(value))).Where(p => p.AreReal).ToArray(), MarkerShape.FilledCircle, 5, colour);
    }

    private static void Add(Plot plot, Cells cells)
    {
        var scale = new ColourScale(new(cells.Range.Least, cells.Range.Most));
        foreach (var (row, column, value) in cells.Values.SelectMany((values, row) => values.Select((value, column) => (row, column, value))).Where(cell => double.IsFinite(cell.value)))
        {
            Rectangle(plot, new(column - 0.495, column + 0.495, row - 0.485, row + 0.485), Palette.Shade(scale.GetRange().Normalize(value)), 0, cells.Labelled ? cells.Text(row, column) : "");
        }
        var key = plot.Add.ColorBar(scale);
        (key.Label, key.LabelStyle.Bold, key.LabelStyle.FontSize, key.Width) = (Printable(cells.Name), false, 14, 14);
    }

    private static void Add(Plot plot, Figure figure, Diagram diagram)
    {
        Coordinates At(int node) => new(diagram.Nodes[node].At.First, diagram.Nodes[node].At.Second);
        foreach (var (from, to, colour) in diagram.Arrows)
        {
            // ScottPlot's own offset hides the head of any arrow that points right, so the tip is moved to the disc's edge here.
            double across = At(to).X - At(from).X, up = At(to).Y - At(from).Y;
            double covered = (Diagram.Disc / 2 + 2) * (1 + 2 * Diagram.Margin) / double.Hypot(across * (Figure.Width - 30), up * (figure.Height - 50));
            var arrow = plot.Add.Arrow(At(from), new Coordinates(At(to).X - covered * across, At(to).Y - covered * up));
            (arrow.ArrowFillColor, arrow.ArrowLineWidth, arrow.ArrowWidth) = (Color.FromHex(colour), 0, 2);
            (arrow.ArrowheadLength, arrow.ArrowheadAxisLength, arrow.ArrowheadWidth) = (12, 12, 10);
        }
        foreach (var (node, (_, text, colour)) in diagram.Nodes.Index())
        {
            plot.Add.Marker(At(node), MarkerShape.FilledCircle, Diagram.Disc, Color.FromHex(colour));
            Label(plot, At(node), text, colour);
        }
    }

    private static void Rectangle(Plot plot, CoordinateRect place, string colour, float edge, string text)
    {
        var rectangle = plot.Add.Rectangle(place);
        (rectangle.FillColor, rectangle.LineColor, rectangle.LineWidth) = (Color.FromHex(colour), Color.FromHex(Palette.Ink), edge);
        if (text != "") Label(plot, place.Center, text, colour);
    }

    private static void Label(Plot plot, Coordinates at, string text, string background)
    {
        var label = plot.Add.Text(Printable(text), at);
        (label.Alignment, label.LabelFontSize, label.LabelFontColor) = (Alignment.MiddleCenter, 11, Color.FromHex(Palette.TextOn(background)));
    }

    private static double Place(Axis axis, double value) => axis.Logarithmic ? Math.Log10(value) : value;

    /// <summary>XML cannot hold control characters.</summary>
    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    private sealed class ColourScale(ScottPlot.Range range) : IHasColorAxis
    {
        public IColormap Colormap { get; set; } = new ScottPlot.Colormaps.Viridis();

        public ScottPlot.Range GetRange() => range;
    }
}
