using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>The plain shapes that a still figure is made of.</summary>
internal static class CanvasShapes
{
    private const float EdgeWidth = 0.5f;

    public static void FillRectangle(this SKCanvas canvas, SKRect box, string colour, bool withEdge = false)
    {
        using var fill = Fill(colour);
        canvas.DrawRect(box, fill);
        if (!withEdge)
            return;
        using var edge = Stroke(Palette.Ink, EdgeWidth);
        canvas.DrawRect(box, edge);
    }

    public static void FillPolygons(
        this SKCanvas canvas,
        IEnumerable<SKPoint[]> polygons,
        string colour,
        double opacity = 1
    )
    {
        using var path = PathOf(polygons, closed: true);
        using var fill = Fill(colour, opacity);
        canvas.DrawPath(path, fill);
    }

    public static void StrokeLines(
        this SKCanvas canvas,
        IEnumerable<SKPoint[]> lines,
        string colour,
        float width,
        params float[] dashes
    )
    {
        using var path = PathOf(lines, closed: false);
        using var stroke = Stroke(colour, width);
        using var pattern = dashes.Length > 0 ? SKPathEffect.CreateDash(dashes, phase: 0) : null;
        stroke.PathEffect = pattern;
        canvas.DrawPath(path, stroke);
    }

    public static void FillCircles(this SKCanvas canvas, IEnumerable<SKPoint> centres, float radius, string colour)
    {
        using var fill = Fill(colour);
        foreach (var centre in centres)
            canvas.DrawCircle(centre, radius, fill);
    }

    public static void StrokeCircles(this SKCanvas canvas, IEnumerable<SKPoint> centres, float radius, string colour)
    {
        using var stroke = Stroke(colour, width: 1);
        foreach (var centre in centres)
            canvas.DrawCircle(centre, radius, stroke);
    }

    private static SKPath PathOf(IEnumerable<SKPoint[]> shapes, bool closed)
    {
        var path = new SKPath();
        foreach (var shape in shapes.Where(shape => shape.Length > 1))
            path.AddPoly(shape, closed);
        return path;
    }

    private static SKPaint Fill(string colour, double opacity = 1) =>
        new() { Color = SKColor.Parse(colour).WithAlpha((byte)(byte.MaxValue * opacity)), IsAntialias = true };

    private static SKPaint Stroke(string colour, float width) =>
        new()
        {
            Color = SKColor.Parse(colour),
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = width,
            StrokeJoin = SKStrokeJoin.Round,
        };
}
