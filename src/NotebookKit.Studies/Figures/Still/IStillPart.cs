using SkiaSharp;

namespace NotebookKit.Studies;

/// <summary>A strip across a still page, such as a title or a legend.</summary>
internal interface IStillPart
{
    int Height { get; }

    void Draw(SKCanvas canvas, int top);
}
