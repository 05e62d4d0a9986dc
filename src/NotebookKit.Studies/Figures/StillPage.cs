using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>The layout of a still figure: for each panel a title, the plot, and the legend below it, where it can cover no data. Text wraps to the width.</summary>
internal sealed class StillPage
{
    private const float TitleSize = 13,
        TextSize = 12,
        Leading = 17,
        Sample = 30,
        Margin = 8;
    private const int MostLegendEntries = 40;

    private readonly List<Action<SKCanvas>> parts = [];

    public StillPage(Figure figure, int width)
    {
        Width = width;
        for (var panel = figure; panel is not null; panel = panel.Below)
            Add(Thinning.Of(panel));
    }

    public int Width { get; }

    public int Height { get; private set; } = 4;

    public static float Measure(string text, float size = TextSize, bool bold = false)
    {
        using var font = BundledFonts.Font(size, bold);
        return font.MeasureText(text);
    }

    public static string[] Wrap(string text, double most, float size = TextSize, bool bold = false) =>
        TextLines.Wrap(TextLines.Printable(text.Length > 400 ? text[..400] + "…" : text), most, line =>
            Measure(line, size, bold)
        );

    public static void Write(
        SKCanvas canvas,
        string text,
        float x,
        float baseline,
        float size = TextSize,
        bool bold = false
    )
    {
        using var font = BundledFonts.Font(size, bold);
        using var ink = new SKPaint { Color = SKColor.Parse(Palette.Ink), IsAntialias = true };
        canvas.DrawText(text, x, baseline, font, ink);
    }

    public void Draw(SKCanvas canvas)
    {
        canvas.Clear(SKColors.White);
        parts.ForEach(part => part(canvas));
    }

    private void Add(Figure figure)
    {
        string title =
            $"{figure.Title}{(figure.Slides is var (label, active, frames) ? $" ({label} = {frames[active].Value})" : "")}".Trim();
        foreach (string line in title == "" ? [] : Wrap(title, Width - 2 * Margin, TitleSize, bold: true))
        {
            int baseline = Height += (int)Leading;
            parts.Add(canvas =>
                Write(
                    canvas,
                    line,
                    (Width - Measure(line, TitleSize, bold: true)) / 2,
                    baseline - 3,
                    TitleSize,
                    bold: true
                )
            );
        }
        var (plot, top) = (new StillPlot(figure, Width), Height);
        parts.Add(canvas => plot.Draw(canvas, top));
        Height += plot.Height;
        // Two panels of one kind share the lower one's legend.
        if (figure.Below is null || figure.Choices.Count > 0)
            AddLegend([.. figure.Layers.Where(layer => layer.Legend != "")]);
    }

    private void AddLegend(Layer[] layers)
    {
        var entries = layers
            .Take(MostLegendEntries)
            .Select(layer => (Layer: (Layer?)layer, layer.Legend))
            .Concat(layers.Length > MostLegendEntries ? [(null, $"and {layers.Length - MostLegendEntries} more")] : []);
        var row = new List<(Layer? Layer, string[] Lines, float Width)>();
        void EndRow()
        {
            var (shown, top) = (row.ToArray(), Height);
            parts.Add(canvas =>
            {
                float x = (Width - shown.Sum(entry => entry.Width) + 14) / 2;
                foreach (var (layer, lines, width) in shown)
                {
                    if (layer is not null)
                        Marks.Sample(canvas, layer, new(x, top + 3, x + Sample - 6, top + 15));
                    foreach (var (i, line) in lines.Index())
                        Write(canvas, line, x + Sample, top + 13 + Leading * i);
                    x += width;
                }
            });
            Height += (int)Leading * shown.Select(entry => entry.Lines.Length).DefaultIfEmpty().Max();
            row.Clear();
        }
        foreach (var (layer, name) in entries)
        {
            string[] lines = Wrap(name, Width - 2 * Margin - Sample - 14);
            float width = Sample + lines.Max(line => Measure(line)) + 14;
            if (row.Sum(entry => entry.Width) + width > Width - Margin)
                EndRow();
            row.Add((layer, lines, width));
        }
        EndRow();
        Height += 4;
    }
}
