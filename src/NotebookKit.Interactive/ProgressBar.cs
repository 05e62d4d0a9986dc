using System.Net;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;

namespace NotebookKit.Interactive;

/// <summary>A live bar under the cell, which goes away when the work ends.</summary>
internal sealed class ProgressBar(KernelInvocationContext? cell)
{
    private DisplayedValue? display;

    public static IDisposable Show(Progress work)
    {
        var bar = new ProgressBar(KernelInvocationContext.Current);
        return new ProgressTicker(work, bar.Draw, bar.Clear);
    }

    private void Draw(double share, string text)
    {
        string bar = Invariant($"""<progress value="{share:0.###}" style="width:20em"></progress>""");
        Display(new Markup($"{bar} {WebUtility.HtmlEncode(text)}"));
    }

    private void Clear() => Display(new Markup(""));

    /// <summary>Under Jupyter, only a value that was displayed through the cell's context is updated.</summary>
    private void Display(Markup markup)
    {
        if (display is null)
            display = cell?.Display(markup, HtmlFormatter.MimeType);
        else
            display.Update(markup);
    }
}
