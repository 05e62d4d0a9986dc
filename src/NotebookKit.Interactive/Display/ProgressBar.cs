using System.Net;
using Microsoft.DotNet.Interactive;

namespace NotebookKit.Interactive;

/// <summary>A live bar under the cell, which goes away when the work ends.</summary>
internal static class ProgressBar
{
    public static IDisposable Show(Func<string> label, Func<double> done)
    {
        var context = KernelInvocationContext.Current;
        Action<object>? update = null;
        void Draw(string html)
        {
            // Only a value displayed through the context is updated under Jupyter.
            if (update is not null)
                update(new Markup(html));
            else if (context is not null)
                update = context.Display(new Markup(html), "text/html").Update;
        }
        return new Ticker(
            label,
            done,
            (share, text) =>
                Draw(
                    Invariant(
                        $"""<progress value="{share:0.###}" style="width:20em"></progress> {WebUtility.HtmlEncode(text)}"""
                    )
                ),
            () => Draw("")
        );
    }
}
