using System.Net;
using System.Text.Json.Nodes;

namespace NotebookKit.Studies;

/// <summary>A figure as HTML: a still image, and a script that replaces it with a plotly.js chart wherever scripts run.</summary>
internal static class LiveFigure
{
    public static string PlotlyScript
    {
        get
        {
            using var reader = new StreamReader(
                typeof(LiveFigure).Assembly.GetManifestResourceStream("plotly.min.js")!
            );
            return reader.ReadToEnd();
        }
    }

    public static string Page(Figure figure) =>
        $"""<!doctype html><html lang="en"><meta charset="utf-8"><title>{WebUtility.HtmlEncode(figure.Title)}</title><meta name="description" content="{WebUtility.HtmlEncode(Provenance.Stamp(figure.Provenance))}"><script>{PlotlyScript}</script>{Html(figure, null)}</html>""";

    /// <summary>Without <paramref name="plotlyLink"/>, the page must have loaded plotly.js. JupyterLab turns a relative link into one that it serves.</summary>
    public static string Html(Figure figure, string? plotlyLink)
    {
        string id = $"nbkit-{Guid.NewGuid():N}";
        return $$"""
            <div class="nbkit-figure" id="{{id}}" style="max-width:{{Figure.ScreenWidth}}px"><img alt="{{WebUtility.HtmlEncode(
                figure.Title
            )}}" width="{{Figure.ScreenWidth}}" style="max-width:100%" src="data:image/png;base64,{{Convert.ToBase64String(
                FigureFile.Preview(figure)
            )}}">{{(plotlyLink is null ? "" : $"<a hidden href=\"{WebUtility.HtmlEncode(plotlyLink)}\"></a>")}}</div>
            <script>(async () => {
              const { panels, choices } = {{Json(figure)}};
              const pause = () => new Promise(resume => setTimeout(resume, 100));
              let box, link;
              for (let tries = 0; tries < 600 && !(box = document.getElementById("{{id}}")); tries++) await pause();
              if (!box) return;
              if (!window.Plotly && (link = box.querySelector("a"))) {
                for (let tries = 0; tries < 30 && link.getAttribute("href").startsWith("."); tries++) await pause();
                // The kernel loads require.js, which would capture plotly.js as a module unless its names are hidden.
                await (window.nbkitPlotly ??= fetch(link.href).then(reply => reply.ok ? reply.text() : "")
                  .then(code => new Function("define", "module", "exports", code).call(window)).catch(() => {}));
              }
              if (!window.Plotly) { window.nbkitPlotly = null; return; }
              const config = { responsive: true, displaylogo: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] }, charts = [];
              // Taking turns lets the page answer between one chart and the next.
              await (window.nbkitTurn = Promise.resolve(window.nbkitTurn).catch(() => {}).then(() => new Promise(resume => setTimeout(resume))).then(async () => {
                for (const panel of panels) charts.push(await Plotly.newPlot(box.appendChild(document.createElement("div")), panel.data, panel.layout, config));
              }));
              if (choices.length) charts[0].on("plotly_click", ({ points: [point] }) => {
                Plotly.react(charts[1], choices[point.pointIndex].data, choices[point.pointIndex].layout, config);
                Plotly.restyle(charts[0], { x: [[point.x]], y: [[point.y]] }, charts[0].data.length - 1);
              });
              box.querySelector("img").remove();
            })();</script>
            """;
    }

    /// <summary>Written last by System.Text.Json, whose escaping keeps a label from closing the script.</summary>
    private static string Json(Figure figure) =>
        new JsonObject
        {
            ["panels"] = new JsonArray([.. new[] { figure, figure.Below }.OfType<Figure>().Select(PlotlyJson.Of)]),
            ["choices"] = new JsonArray([.. figure.Choices.Select(PlotlyJson.Of)]),
        }.ToJsonString();
}
