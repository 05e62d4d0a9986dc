using ScottPlot;
using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>A figure's layers on ScottPlot's axes. One routine draws a mark in the plot and in the legend, so the two cannot differ.</summary>
internal sealed class Marks(Figure figure, AxisLimits limits) : IPlottable
{
    private SKCanvas canvas = null!;

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public static void Sample(SKCanvas canvas, Layer layer, SKRect box)
    {
        if (layer is Curve curve)
        {
            Draw(
                canvas,
                curve,
                curve.Path.Count > 0 ? [new(box.Left, box.MidY), new(box.Right, box.MidY)] : [],
                curve.Points.Count > 0 ? [new(box.MidX, box.MidY)] : []
            );
        }
        else
        {
            Rectangle(canvas, box, layer is Spans spans ? spans.Items[0].Colour : ((Area)layer).Colour, edge: true);
        }
    }

    public AxisLimits GetAxisLimits() => limits;

    public void Render(RenderPack rp)
    {
        canvas = rp.Canvas;
        bool edges = figure.Layers.OfType<Spans>().Sum(spans => spans.Items.Count) <= 2000;
        foreach (var layer in figure.Layers)
        {
            if (layer is Curve curve)
                Draw(canvas, curve, At(curve.Path), At(curve.Points));
            if (layer is Area area)
                Draw(area);
            if (layer is Spans spans)
            {
                Array.ForEach([.. spans.Items], bar =>
                    Cell((bar.From, bar.Lane - 0.4), (bar.To, bar.Lane + 0.4), bar.Colour, edges, bar.Text)
                );
            }

            if (layer is Box box)
                Draw(box);
            if (layer is Cells cells)
                Draw(cells);
            if (layer is Diagram diagram)
                Draw(diagram);
            if (layer is Note note)
                Draw(note, rp.DataRect.Width);
        }
    }

    private static SKPaint Fill(string colour, double opacity = 1) =>
        new() { Color = SKColor.Parse(colour).WithAlpha((byte)(255 * opacity)), IsAntialias = true };

    private static SKPaint Stroke(string colour, float width) =>
        new()
        {
            Color = SKColor.Parse(colour),
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = width,
            StrokeJoin = SKStrokeJoin.Round,
        };

    private static void Polygons(SKCanvas canvas, IEnumerable<SKPoint[]> shapes, SKPaint paint, bool closed = true)
    {
        using var path = new SKPath();
        foreach (var shape in shapes.Where(shape => shape.Length > 1))
            path.AddPoly(shape, closed);
        using (paint)
            canvas.DrawPath(path, paint);
    }

    private static void Rectangle(SKCanvas canvas, SKRect box, string colour, bool edge)
    {
        using SKPaint fill = Fill(colour),
            line = Stroke(Palette.Ink, 0.5f);
        canvas.DrawRect(box, fill);
        if (edge)
            canvas.DrawRect(box, line);
    }

    private static void Draw(SKCanvas canvas, Curve curve, SKPoint[] path, SKPoint[] points)
    {
        var line = Stroke(curve.Colour, curve.LineWidth);
        using var dashes = line.PathEffect = curve.Dashes is { Length: > 0 } pattern
            ? SKPathEffect.CreateDash(pattern, 0)
            : null;
        Polygons(canvas, [path], line, closed: false);
        float radius = 0.42f * curve.MarkerSize;
        var (corners, turn, reach) = (curve.Style % 5) switch
        {
            1 => (4, 0.25, 1.3f),
            2 => (4, 0, 1.3f),
            3 => (3, 1, 1.4f),
            4 => (3, 0, 1.4f),
            _ => (0, 0, 1),
        };
        using var paint = curve.Style == Palette.Reference ? Stroke(curve.Colour, 1) : Fill(curve.Colour);
        foreach (var at in corners == 0 ? points : [])
            canvas.DrawCircle(at, radius, paint);
        if (corners == 0)
            return;
        Polygons(
            canvas,
            points.Select(at =>
                Enumerable
                    .Range(0, corners)
                    .Select(i => double.SinCosPi(turn + 2.0 * i / corners))
                    .Select(angle => new SKPoint(
                        at.X + reach * radius * (float)angle.SinPi,
                        at.Y + reach * radius * (float)angle.CosPi
                    ))
                    .ToArray()
            ),
            Fill(curve.Colour)
        );
    }

    private SKPoint At(Point point) =>
        new(Axes.GetPixelX(figure.X.Place(point.First)), Axes.GetPixelY(figure.Y.Place(point.Second)));

    private SKPoint[] At(IEnumerable<Point> points) => [.. points.Select(At).Where(at => float.IsFinite(at.X + at.Y))];

    private void Draw(Area area) => Polygons(canvas, area.Shapes.Select(At), Fill(area.Colour, area.Opacity));

    /// <summary>A rectangle, with its text if that fits.</summary>
    private void Cell(Point corner, Point opposite, string colour, bool edge, string text)
    {
        var box = new SKRect(At(corner).X, At(corner).Y, At(opposite).X, At(opposite).Y).Standardized;
        Rectangle(canvas, box, colour, edge);
        if (text != "" && box.Width > 5 && box.Height > 9)
            Label(new(box.MidX, box.MidY), text, colour, box.Size);
    }

    private void Label(SKPoint centre, string text, string background, SKSize room)
    {
        string[] lines = TextLines.Printable(text).Split('\n');
        float size = Math.Min(
            11,
            Math.Min(11 * (room.Width - 1) / lines.Max(line => StillPage.Measure(line, 11)), room.Height / lines.Length)
        );
        if (size < 8)
            return;
        using var font = BundledFonts.Font(MathF.Floor(size), bold: false);
        using var ink = Fill(Palette.TextOn(background));
        foreach (var (i, line) in lines.Index())
        {
            canvas.DrawText(
                line,
                centre.X,
                centre.Y + size * (0.36f + 1.1f * (i - (lines.Length - 1) / 2f)),
                SKTextAlign.Center,
                font,
                ink
            );
        }
    }

    private void Draw(Box box)
    {
        var (five, colour, x) = (box.Summary(), Palette.Colour(box.Position), (double)box.Position);
        SKPoint[] body = At(Area.Rectangle((x - 0.3, five[1]), (x + 0.3, five[3])));
        Polygons(canvas, [body], Fill(colour, 0.3));
        Polygons(
            canvas,
            [
                [.. body, .. body.Take(1)],
                At([(x - 0.3, five[2]), (x + 0.3, five[2])]),
                At([(x, five[0]), (x, five[1])]),
                At([(x, five[3]), (x, five[4])]),
                At([(x - 0.12, five[0]), (x + 0.12, five[0])]),
                At([(x - 0.12, five[4]), (x + 0.12, five[4])]),
            ],
            Stroke(colour, 1.5f),
            closed: false
        );
        using var dots = Fill(colour);
        foreach (var at in At(box.Shown().Select((value, i) => new Point(x + 0.24 * (i * 0.618 % 1 - 0.5), value))))
            canvas.DrawCircle(at, 2, dots);
    }

    private void Draw(Cells cells)
    {
        foreach (
            var (row, column, value) in cells
                .Values.SelectMany((values, row) => values.Select((value, column) => (row, column, value)))
                .Where(cell => double.IsFinite(cell.value))
        )
        {
            Cell(
                (column - 0.495, row - 0.485),
                (column + 0.495, row + 0.485),
                Palette.Shade((value - cells.Range.Least) / (cells.Range.Most - cells.Range.Least)),
                edge: false,
                cells.Labelled ? cells.Text(row, column) : ""
            );
        }
    }

    private void Draw(Diagram diagram)
    {
        const float radius = Diagram.Disc / 2;
        foreach (var (from, to, colour) in diagram.Arrows)
        {
            var (tail, head) = (At(diagram.Nodes[from].At), At(diagram.Nodes[to].At));
            var along = SKPoint.Normalize(head - tail);
            SKPoint Back(float length, float aside) =>
                new(head.X - length * along.X - aside * along.Y, head.Y - length * along.Y + aside * along.X);
            Polygons(
                canvas,
                [
                    [tail, Back(radius + 8, 0)],
                ],
                Stroke(colour, 2),
                closed: false
            );
            Polygons(
                canvas,
                [
                    [Back(radius + 1, 0), Back(radius + 13, 5), Back(radius + 13, -5)],
                ],
                Fill(colour)
            );
        }
        foreach (var (at, text, colour) in diagram.Nodes)
        {
            using var disc = Fill(colour);
            canvas.DrawCircle(At(at), radius, disc);
            Label(At(at), text, colour, new(float.MaxValue, Diagram.Disc));
        }
    }

    private void Draw(Note note, float room)
    {
        string[] lines = StillPage.Wrap(
            note.Text,
            note.Side == 0 ? room : Math.Max(StillPage.Measure("critical difference 00.00", 11), room / 2 - 10),
            11
        );
        foreach (var (i, line) in lines.Index())
        {
            float width = StillPage.Measure(line, 11),
                left = At(note.At).X - width * (note.Side + 1) / 2,
                baseline = At(note.At).Y - 4 - 12 * (lines.Length - 1 - i);
            using var paper = Fill("#FFFFFF");
            canvas.DrawRect(left - 1, baseline - 10, width + 2, 12, paper);
            StillPage.Write(canvas, line, left, baseline, 11);
        }
    }
}
