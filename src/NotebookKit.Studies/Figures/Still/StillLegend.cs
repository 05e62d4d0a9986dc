using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>A panel's legend, in centred rows. Each entry is a sample of its layer and then its name.</summary>
internal sealed class StillLegend : IStillPart
{
    private const int MostEntries = 40;
    private const int BottomMargin = 4;

    // Lengths within an entry, from its top left corner.
    private const float SampleWidth = 24;
    private const float SampleTop = 3;
    private const float SampleBottom = 15;
    private const float NameIndent = 30;
    private const float FirstBaseline = 13;
    private const float GapAfterName = 14;

    private readonly int pageWidth;
    private readonly List<List<Entry>> rows = [];

    public StillLegend(Figure figure, int pageWidth)
    {
        this.pageWidth = pageWidth;
        Layer[] named = [.. figure.Layers.Where(layer => layer.HasLegend)];
        foreach (var layer in named.Take(MostEntries))
            Add(layer, layer.Legend);
        if (named.Length > MostEntries)
            Add(layer: null, $"and {named.Length - MostEntries} more");
    }

    public int Height => rows.Sum(HeightOf) + BottomMargin;

    public void Draw(SKCanvas canvas, int top)
    {
        foreach (var row in rows)
        {
            float left = (pageWidth - WidthOf(row) + GapAfterName) / 2;
            foreach (var entry in row)
            {
                Draw(canvas, entry, left, top);
                left += entry.Width;
            }
            top += HeightOf(row);
        }
    }

    private static float WidthOf(List<Entry> row) => row.Sum(entry => entry.Width);

    private static int HeightOf(List<Entry> row) => StillPage.LineHeight * row.Max(entry => entry.Lines.Length);

    private static void Draw(SKCanvas canvas, Entry entry, float left, int top)
    {
        DrawSample(canvas, entry.Layer, new SKRect(left, top + SampleTop, left + SampleWidth, top + SampleBottom));
        foreach (var (index, line) in entry.Lines.Index())
            TextStyle.Body.Write(canvas, line, left + NameIndent, top + FirstBaseline + StillPage.LineHeight * index);
    }

    private static void DrawSample(SKCanvas canvas, Layer? layer, SKRect box)
    {
        switch (layer)
        {
            case Curve curve:
                SKPoint[] line = curve.HasLine ? [new(box.Left, box.MidY), new(box.Right, box.MidY)] : [];
                SKPoint[] marker = curve.HasMarkers ? [new(box.MidX, box.MidY)] : [];
                CurvePainter.Draw(canvas, curve, line, marker);
                break;
            case Spans spans:
                canvas.FillRectangle(box, spans.Bars[0].Colour, withEdge: true);
                break;
            case Area area:
                canvas.FillRectangle(box, area.Colour, withEdge: true);
                break;
        }
    }

    private void Add(Layer? layer, string name)
    {
        string[] lines = TextStyle.Body.Wrap(name, pageWidth - 2 * StillPage.SideMargin - NameIndent - GapAfterName);
        float width = NameIndent + TextStyle.Body.Measure(lines) + GapAfterName;
        bool fitsLastRow = rows.Count > 0 && WidthOf(rows[^1]) + width <= pageWidth - StillPage.SideMargin;
        if (!fitsLastRow)
            rows.Add([]);
        rows[^1].Add(new(layer, lines, width));
    }

    private sealed record Entry(Layer? Layer, string[] Lines, float Width);
}
