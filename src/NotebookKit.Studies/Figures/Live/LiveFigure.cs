using System.Text.Json.Nodes;
using static System.Net.WebUtility;

namespace NotebookKit.Studies;

/// <summary>
/// A figure as HTML: a still image, and a script that replaces it with a plotly.js chart wherever scripts run.
/// </summary>
internal static class LiveFigure
{
    private static readonly string FigureScript = Resource("live-figure.js");

    public static string PlotlyScript => Resource("plotly.min.js");

    /// <summary>A whole page that holds one figure and plotly.js.</summary>
    public static string Page(Figure figure)
    {
        string title = HtmlEncode(figure.Title);
        string description = HtmlEncode(Provenance.Stamp(figure.Provenance));
        return $"""<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title>"""
            + $"""<meta name="description" content="{description}">"""
            + $"<script>{PlotlyScript}</script>{figure.ToHtml()}</html>";
    }

    /// <summary>
    /// Without <paramref name="plotlyLink"/>, the page must have loaded plotly.js. The link stands in a hidden anchor,
    /// since JupyterLab turns a relative one into one that it serves.
    /// </summary>
    public static string Html(Figure figure, string? plotlyLink)
    {
        string id = $"nbkit-{Guid.NewGuid():N}";
        string link = plotlyLink is null ? "" : $"""<a hidden href="{HtmlEncode(plotlyLink)}"></a>""";
        string style = $"max-width:{Figure.ScreenWidth}px";
        // The function keeps the script's names from clashing with those of the next figure.
        return $$"""
            <div class="nbkit-figure" id="{{id}}" style="{{style}}">{{Image(figure)}}{{link}}</div>
            <script>(() => {
            {{FigureScript}}
            showFigure("{{id}}", {{Json(figure)}});
            })();</script>
            """;
    }

    private static string Image(Figure figure)
    {
        string title = HtmlEncode(figure.Title);
        string source = $"data:image/png;base64,{Convert.ToBase64String(FigureFile.Preview(figure))}";
        return $"""<img alt="{title}" width="{Figure.ScreenWidth}" style="max-width:100%" src="{source}">""";
    }

    /// <summary>Written last by System.Text.Json, whose escaping keeps a label from closing the script.</summary>
    private static string Json(Figure figure) =>
        new JsonObject
        {
            ["panels"] = new JsonArray([.. figure.Panels.Select(PlotlyPanel.Of)]),
            ["choices"] = new JsonArray([.. figure.Choices.Select(PlotlyPanel.Of)]),
        }.ToJsonString();

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(LiveFigure).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
