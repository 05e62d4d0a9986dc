using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>A size and weight of the bundled font, in which a still figure's text is measured and drawn.</summary>
internal sealed record TextStyle(float Size, bool Bold = false)
{
    /// <summary>Longer text is cut off, so that it cannot fill the page.</summary>
    private const int MostCharacters = 400;

    public static TextStyle Title { get; } = new(13, Bold: true);

    public static TextStyle AxisLabel { get; } = new(13);

    /// <summary>The style of ticks and legends.</summary>
    public static TextStyle Body { get; } = new(12);

    /// <summary>The style of text inside a plot.</summary>
    public static TextStyle Small { get; } = new(11);

    public float Measure(string text)
    {
        using var font = BundledFonts.Font(Size, Bold);
        return font.MeasureText(text);
    }

    /// <summary>The width of the widest line.</summary>
    public float Measure(IEnumerable<string> lines) => lines.Max(Measure);

    public string[] Wrap(string text, double width)
    {
        string shortened = text.Length > MostCharacters ? text[..MostCharacters] + "…" : text;
        return TextLines.Wrap(TextLines.Printable(shortened), width, line => Measure(line));
    }

    public void Write(
        SKCanvas canvas,
        string text,
        float x,
        float baseline,
        string colour = Palette.Ink,
        SKTextAlign align = SKTextAlign.Left
    )
    {
        using var font = BundledFonts.Font(Size, Bold);
        using var ink = new SKPaint { Color = SKColor.Parse(colour), IsAntialias = true };
        canvas.DrawText(text, x, baseline, align, font, ink);
    }
}
