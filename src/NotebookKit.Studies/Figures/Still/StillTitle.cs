using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>A panel's title, wrapped and centred. It names the value of a slider, which a still cannot move.</summary>
internal sealed class StillTitle : IStillPart
{
    /// <summary>The room below each baseline.</summary>
    private const int Descent = 3;

    private readonly int pageWidth;
    private readonly string[] lines;

    public StillTitle(Figure figure, int pageWidth)
    {
        this.pageWidth = pageWidth;
        string setting = figure.Slides is { } slides ? $"({slides.Label} = {slides.Frames[slides.Active].Value})" : "";
        string title = $"{figure.Heading} {setting}".Trim();
        lines = title == "" ? [] : TextStyle.Title.Wrap(title, pageWidth - 2 * StillPage.SideMargin);
    }

    public int Height => StillPage.LineHeight * lines.Length;

    public void Draw(SKCanvas canvas, int top)
    {
        foreach (var (index, line) in lines.Index())
        {
            float left = (pageWidth - TextStyle.Title.Measure(line)) / 2;
            int baseline = top + StillPage.LineHeight * (index + 1) - Descent;
            TextStyle.Title.Write(canvas, line, left, baseline);
        }
    }
}
