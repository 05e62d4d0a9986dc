using System.Net;
using System.Text.Json.Nodes;
using XPlot.Plotly;

namespace NotebookKit.Studies;

/// <summary>A figure as HTML: a still image, and a script that replaces it with a plotly.js chart wherever scripts run.</summary>
internal static class LiveFigure
{
    private static readonly string[] Symbols = ["circle", "square", "diamond", "triangle-up", "triangle-down"];

    public static string PlotlyScript
    {
        get
        {
            using var reader = new StreamReader(typeof(LiveFigure).Assembly.GetManifestResourceStream("plotly.min.js")!);
            return reader.ReadToEnd();
        }
    }

    public static string Page(Figure figure) =>
        $"""<!doctype html><html lang="en"><meta charset="utf-8"><title>{WebUtility.HtmlEncode(figure.Title)}</title><script>{PlotlyScript}</script>{Html(figure, null)}</html>""";

    /// <summary>Without <paramref name="plotlyLink"/>, the page must have loaded plotly.js. JupyterLab turns a relative link into one that it serves.</summary>
    public static string Html(Figure figure, string? plotlyLink)
    {
        string id = $"nbkit-{Guid.NewGuid():N}";
        return $$"""
            <div class="nbkit-figure" id="{{id}}" style="max-width:{{Figure.Width}}px"><img alt="{{WebUtility.HtmlEncode(figure.Title)}}" width="{{Figure.Width}}" style="max-width:100%" src="data:image/png;base64,{{Convert.ToBase64String(StillFigure.Png(figure, scale: 1.5f))}}">{{(plotlyLink is null ? "" : $"<a hidden href=\"{WebUtility.HtmlEncode(plotlyLink)}\"></a>")}}</div>
            <script>(async () => {
              const figure = {{Json(figure)}};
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
              const chart = box.appendChild(document.createElement("div"));
              await Plotly.newPlot(chart, figure.data, figure.layout, { responsive: true, displaylogo: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] });
              box.querySelector("img").remove();
            })();</script>
            """;
    }

    /// <summary>Written last by System.Text.Json, whose escaping keeps a label from closing the script.</summary>
    public static string Json(Figure figure)
    {
        var layout = new Layout.Layout
        {
            height = figure.Height,
            showlegend = figure.HasLegend,
            hovermode = "closest",
            barmode = "overlay",
            font = new() { family = "Inter, system-ui, sans-serif", size = 13, color = Palette.Ink },
            margin = new() { l = 60, r = 20, t = figure.Title == "" ? 30 : 60, b = 50 },
        };
        var whole = Node(layout);
        whole["title"] = Node(new { text = Text(figure.Title), font = new { size = 15 }, yref = "paper", y = 1, yanchor = "bottom", pad = new { b = 12 } });
        (whole["xaxis"], whole["yaxis"]) = (Describe(figure.X, vertical: false), Describe(figure.Y, vertical: true));
        whole["uniformtext"] = Node(new { mode = "hide", minsize = 9 });
        if (figure.Layers is [Diagram diagram]) Merge(whole, Describe(diagram));
        var (label, active, frames) = figure.Slides ?? ("", 0, [("", figure.Layers)]);
        var traces = frames.SelectMany((frame, i) => frame.Layers.SelectMany(layer => Traces(figure, layer)).Select(trace => (Frame: i, Node: Merge(trace, new { visible = i == active })))).ToArray();
        var steps = frames.Select((frame, i) => new { label = Text(frame.Value), method = "restyle", args = new object[] { "visible", traces.Select(trace => trace.Frame == i) } });
        if (figure.Slides is not null) Merge(whole, new { height = figure.Height + 100, sliders = new[] { new { active, steps, pad = new { t = 60 }, currentvalue = new { prefix = $"{Text(label)} = " } } } });
        return new JsonObject { ["data"] = new JsonArray([.. traces.Select(trace => trace.Node)]), ["layout"] = whole }.ToJsonString();
    }

    private static IEnumerable<JsonNode> Traces(Figure figure, Layer layer) => layer switch
    {
        Curve curve => Traces(figure, curve),
        Bars bars => [Node(new Bar
        {
            name = Text(bars.Name),
            orientation = "h",
            x = bars.Items.Select(bar => bar.To - bar.From),
            y = bars.Items.Select(bar => bar.Lane),
            showlegend = bars.Name != "",
            hoverinfo = "text",
            marker = new() { color = bars.Items.Select(bar => bar.Colour), line = new() { color = Palette.Ink, width = 0.5 } },
        }, new
        {
            @base = bars.Items.Select(bar => bar.From),
            width = 0.8,
            hovertext = bars.Items.Select(bar => Text(bar.Hover)),
            text = bars.Items.Count <= 2000 ? bars.Items.Select(bar => Text(bar.Text)) : null,
            textposition = "inside",
            insidetextanchor = "middle",
            textangle = 0,
        })],
        Box box when box.Summary() is var five => [Node(new XPlot.Plotly.Box
        {
            name = Text(box.Name),
            x = new[] { box.Position },
            y = new[] { box.Values },
            boxpoints = box.Values.Count <= 200 ? "all" : "outliers",
            jitter = 0.4,
            pointpos = 0,
            showlegend = false,
            marker = new() { color = Palette.Colour(box.Position), size = 5 },
        }, new { lowerfence = five[..1], q1 = five[1..2], median = five[2..3], q3 = five[3..4], upperfence = five[4..], width = 0.6 })],
        Cells cells => [Node(new Heatmap
        {
            z = cells.Values.Select(row => row.Select(value => double.IsNaN(value) ? (double?)null : value)),
            colorscale = "Viridis",
            hoverinfo = "text",
        }, new
        {
            hovertext = cells.Values.Select((row, r) => row.Select((value, c) => Text($"{figure.Y.Categories![r]}, {figure.X.Categories![c]}\n{(cells.Texts is null ? "" : cells.Text(r, c) + "\n")}{cells.Name}: {Table.Format(value, 6)}"))),
            text = cells.Values.Select((row, r) => row.Select((_, c) => Text(cells.Text(r, c)))),
            zmin = cells.Range.Least,
            zmax = cells.Range.Most,
            texttemplate = cells.Labelled ? "%{text}" : null,
            hoverongaps = false,
            xgap = 1,
            ygap = 1,
            colorbar = new { title = new { text = Text(cells.Name), side = "right" }, thickness = 14 },
        })],
        Diagram diagram => [Node(new Scatter
        {
            x = diagram.Nodes.Select(node => node.At.First),
            y = diagram.Nodes.Select(node => node.At.Second),
            text = diagram.Nodes.Select(node => Text(node.Label)),
            mode = "markers+text",
            hoverinfo = "text",
            marker = new() { size = Diagram.Disc, color = diagram.Nodes.Select(node => node.Colour) },
        }, new { textfont = new { size = 12 } })],
        _ => [],
    };

    private static IEnumerable<JsonNode> Traces(Figure figure, Curve curve)
    {
        // A percent sign is written as an entity, or a label could act as a placeholder.
        string hover = $"{Text(curve.Name)}{(curve.Name == "" ? "" : "<br>")}{Text(figure.X.Label)}: %{{x:.8~g}}<br>{Text(figure.Y.Label)}: %{{y:.8~g}}<extra></extra>";
        JsonNode Trace(IReadOnlyList<Point> points, bool markers) => Node(new Scatter
        {
            name = Text(curve.Name),
            x = points.Select(point => point.First),
            y = points.Select(point => point.Second),
            mode = markers ? "markers" : "lines",
            legendgroup = $"{curve.Style} {Text(curve.Name)}",
            showlegend = curve.InLegend && curve.Name != "" && markers == curve.Points.Count > 0,
            line = new() { color = Palette.Colour(curve.Style), width = curve.Points.Count > 0 || curve.Faint ? 1.2 : 2, dash = curve.Faint ? "dot" : "solid" },
            marker = new()
            {
                color = Palette.Colour(curve.Style),
                size = points.Count > 100 ? 4 : Palette.MarkerSize(curve.Style),
                symbol = curve.Style == Palette.Reference ? "circle-open" : Symbols[curve.Style % Symbols.Length],
            },
        }, new
        {
            type = points.Count > 5000 ? "scattergl" : "scatter",
            hovertemplate = markers || curve.Points.Count == 0 ? hover : null,
            hoverinfo = markers || curve.Points.Count == 0 ? null : "skip",
        });
        if (curve.Path.Count > 0) yield return Trace(curve.Path, markers: false);
        if (curve.Points.Count > 0) yield return Trace(curve.Points, markers: true);
    }

    private static object Describe(Diagram diagram)
    {
        var hidden = new { visible = false, fixedrange = true, range = new[] { -Diagram.Margin, 1 + Diagram.Margin } };
        var arrows = from arrow in diagram.Arrows
                     let tail = diagram.Nodes[arrow.From].At
                     let head = diagram.Nodes[arrow.To].At
                     select new { x = head.First, y = head.Second, ax = tail.First, ay = tail.Second, axref = "x", ayref = "y", text = "", arrowhead = 2, arrowwidth = 2, arrowcolor = arrow.Colour, standoff = Diagram.Disc / 2, startstandoff = Diagram.Disc / 2 };
        return new { xaxis = hidden, yaxis = hidden, annotations = arrows };
    }

    private static JsonNode Describe(Axis axis, bool vertical)
    {
        var node = Node(new { title = new { text = Text(axis.Label), standoff = 10 }, type = axis.Logarithmic ? "log" : "linear", automargin = true, zeroline = false, showline = true, gridcolor = Palette.Grid, ticks = "outside" });
        if (axis.Logarithmic) node["minorloglabels"] = "none";
        if (axis.Range is var (from, to)) node["range"] = new JsonArray(from, to);
        if (axis.Categories is not { } names) return node;
        var shown = StillFigure.Ticks(names);
        return Merge(node, new
        {
            tickvals = shown.Select(tick => tick.Index),
            ticktext = shown.Select(tick => Text(tick.Item)),
            showgrid = false,
            range = vertical ? new[] { names.Count - 0.5, -0.5 } : [-0.5, names.Count - 0.5],
        });
    }

    /// <summary>plotly.js reads labels as markup.</summary>
    private static string Text(string label) => label.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("%{", "&#37;{").Replace("$", "&#36;").Replace("\n", "<br>");

    private static JsonNode Node(object described) => JsonNode.Parse(Newtonsoft.Json.JsonConvert.SerializeObject(
        described, new Newtonsoft.Json.JsonSerializerSettings { NullValueHandling = Newtonsoft.Json.NullValueHandling.Ignore }))!;

    /// <summary>A trace, with the attributes that plotly.js has gained since XPlot's classes were made.</summary>
    private static JsonNode Node(Trace trace, object newer) => Merge(Node(trace), newer);

    private static JsonNode Merge(JsonNode node, object more)
    {
        foreach (var (name, value) in Node(more).AsObject()) node[name] = value!.DeepClone();
        return node;
    }
}
