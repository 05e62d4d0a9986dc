using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>Draws a figure's layers on a canvas.</summary>
/// <param name="canvas">What is drawn on.</param>
/// <param name="toPixel">Where a point of the figure lies on the canvas.</param>
/// <param name="plotWidth">The width between the axes' ends, which notes are wrapped to.</param>
internal sealed class LayerPainter(SKCanvas canvas, Func<Point, SKPoint> toPixel, float plotWidth)
{
    /// <summary>The edges of more bars than this would hide their colours.</summary>
    private const int MostBarsWithEdges = 2000;

    // Half the size of a heat map's cell, which leaves a gap between neighbours.
    private const double CellHalfWidth = 0.495;
    private const double CellHalfHeight = 0.485;

    // A label shrinks to fit its shape, and is left out where it could not be read.
    private const float SmallestLabelSize = 8;
    private static readonly SKSize SmallestLabelledBox = new(5, 9);

    public void Draw(Figure figure)
    {
        bool barsHaveEdges = figure.BarCount <= MostBarsWithEdges;
        foreach (var layer in figure.Layers)
        {
            switch (layer)
            {
                case Curve curve:
                    CurvePainter.Draw(canvas, curve, Pixels(curve.Path), Pixels(curve.Points));
                    break;
                case Area area:
                    canvas.FillPolygons(area.Shapes.Select(Pixels), area.Colour, area.Opacity);
                    break;
                case Spans spans:
                    DrawBars(spans, barsHaveEdges);
                    break;
                case Box box:
                    DrawBox(box);
                    DrawDots(box);
                    break;
                case Cells cells:
                    DrawCells(cells);
                    break;
                case Diagram diagram:
                    DrawDiagram(diagram);
                    break;
                case Note note:
                    DrawNote(note);
                    break;
            }
        }
    }

    /// <summary>A point that has no place, such as zero on a logarithmic axis, is left out.</summary>
    private SKPoint[] Pixels(params IEnumerable<Point> points) =>
        [.. points.Select(toPixel).Where(pixel => float.IsFinite(pixel.X + pixel.Y))];

    private void DrawBars(Spans spans, bool withEdges)
    {
        foreach (var bar in spans.Bars)
            DrawRectangle(bar.Corner, bar.OppositeCorner, bar.Colour, bar.Text, withEdges);
    }

    private void DrawCells(Cells cells)
    {
        bool labelled = cells.Labelled;
        foreach (var (row, values) in cells.Values.Index())
        {
            foreach (var (column, value) in values.Index())
            {
                if (!double.IsFinite(value))
                    continue;
                Point corner = (column - CellHalfWidth, row - CellHalfHeight);
                Point opposite = (column + CellHalfWidth, row + CellHalfHeight);
                string text = labelled ? cells.Text(row, column) : "";
                DrawRectangle(corner, opposite, cells.Colour(row, column), text, withEdge: false);
            }
        }
    }

    /// <summary>A rectangle, with its text if that fits.</summary>
    private void DrawRectangle(Point corner, Point opposite, string colour, string text, bool withEdge)
    {
        var from = toPixel(corner);
        var to = toPixel(opposite);
        var box = new SKRect(from.X, from.Y, to.X, to.Y).Standardized;
        canvas.FillRectangle(box, colour, withEdge);
        if (text != "" && box.Width > SmallestLabelledBox.Width && box.Height > SmallestLabelledBox.Height)
            DrawLabel(text, new SKPoint(box.MidX, box.MidY), box.Size, colour);
    }

    private void DrawLabel(string text, SKPoint centre, SKSize room, string background)
    {
        // Both lengths are shares of the font's size.
        const float middleToBaseline = 0.36f;
        const float lineHeight = 1.1f;

        string[] lines = TextLines.Printable(text).Split('\n');
        var largest = TextStyle.Small;
        float sizeThatFitsWidth = largest.Size * (room.Width - 1) / largest.Measure(lines);
        float sizeThatFitsHeight = room.Height / lines.Length;
        float size = Math.Min(largest.Size, Math.Min(sizeThatFitsWidth, sizeThatFitsHeight));
        if (size < SmallestLabelSize)
            return;

        var style = new TextStyle(MathF.Floor(size));
        foreach (var (index, line) in lines.Index())
        {
            float linesBelowCentre = index - (lines.Length - 1) / 2f;
            float baseline = centre.Y + size * (middleToBaseline + lineHeight * linesBelowCentre);
            style.Write(canvas, line, centre.X, baseline, Palette.TextOn(background), SKTextAlign.Center);
        }
    }

    private void DrawBox(Box box)
    {
        const double halfBox = Box.Thickness / 2;
        const double halfCap = 0.12;
        double x = box.Position;
        SKPoint[] Level(double value, double halfWidth) => Pixels((x - halfWidth, value), (x + halfWidth, value));
        SKPoint[] Upright(double from, double to) => Pixels((x, from), (x, to));

        var summary = box.Summary();
        var body = Pixels(Area.Rectangle((x - halfBox, summary.LowerQuartile), (x + halfBox, summary.UpperQuartile)));
        SKPoint[][] lines =
        [
            [.. body, .. body.Take(1)],
            Level(summary.Median, halfBox),
            Upright(summary.LowerWhisker, summary.LowerQuartile),
            Upright(summary.UpperQuartile, summary.UpperWhisker),
            Level(summary.LowerWhisker, halfCap),
            Level(summary.UpperWhisker, halfCap),
        ];
        canvas.FillPolygons([body], box.Colour, opacity: 0.3);
        canvas.StrokeLines(lines, box.Colour, width: 1.5f);
    }

    /// <summary>Steps of the golden ratio scatter the dots evenly across a box, with no random numbers.</summary>
    private void DrawDots(Box box)
    {
        const double goldenRatio = 0.618;
        const double scatterWidth = 0.24;
        static double Offset(int index) => scatterWidth * (index * goldenRatio % 1 - 0.5);

        var dots = box.Dots().Select((value, index) => new Point(box.Position + Offset(index), value));
        canvas.FillCircles(Pixels(dots), radius: 2, box.Colour);
    }

    private void DrawDiagram(Diagram diagram)
    {
        foreach (var arrow in diagram.Arrows)
            DrawArrow(toPixel(diagram.Nodes[arrow.From].At), toPixel(diagram.Nodes[arrow.To].At), arrow.Colour);
        foreach (var node in diagram.Nodes)
        {
            var centre = toPixel(node.At);
            canvas.FillCircles([centre], Diagram.Diameter / 2, node.Colour);
            DrawLabel(node.Label, centre, new SKSize(float.MaxValue, Diagram.Diameter), node.Colour);
        }
    }

    /// <summary>An arrow from the centre of one disc that stops just short of another.</summary>
    private void DrawArrow(SKPoint from, SKPoint to, string colour)
    {
        // The distances back from the second disc's centre.
        const float tip = Diagram.Diameter / 2 + 1;
        const float shaftEnd = tip + 7;
        const float headBase = tip + 12;
        const float headHalfWidth = 5;

        var along = SKPoint.Normalize(to - from);
        SKPoint Back(float distance, float aside = 0) =>
            new(to.X - distance * along.X - aside * along.Y, to.Y - distance * along.Y + aside * along.X);

        SKPoint[] shaft = [from, Back(shaftEnd)];
        SKPoint[] head = [Back(tip), Back(headBase, headHalfWidth), Back(headBase, -headHalfWidth)];
        canvas.StrokeLines([shaft], colour, width: 2);
        canvas.FillPolygons([head], colour);
    }

    /// <summary>Each line of a note has paper behind it, so that it can be read over the layers below.</summary>
    private void DrawNote(Note note)
    {
        const float lift = 4;
        const float lineHeight = 12;
        const float ascent = 10;

        var at = toPixel(note.At);
        string[] lines = TextStyle.Small.Wrap(note.Text, RoomFor(note));
        foreach (var (index, line) in lines.Index())
        {
            float width = TextStyle.Small.Measure(line);
            float left = note.Anchor switch
            {
                NoteAnchor.Left => at.X,
                NoteAnchor.Right => at.X - width,
                _ => at.X - width / 2,
            };
            float baseline = at.Y - lift - lineHeight * (lines.Length - 1 - index);
            canvas.FillRectangle(SKRect.Create(left - 1, baseline - ascent, width + 2, lineHeight), Palette.Paper);
            TextStyle.Small.Write(canvas, line, left, baseline);
        }
    }

    /// <summary>Notes at the sides face each other, so each has nearly half of the plot.</summary>
    private float RoomFor(Note note)
    {
        const string neverWrapped = "critical difference 00.00";
        const float gap = 10;
        if (note.Anchor == NoteAnchor.Centre)
            return plotWidth;
        return Math.Max(TextStyle.Small.Measure(neverWrapped), plotWidth / 2 - gap);
    }
}
