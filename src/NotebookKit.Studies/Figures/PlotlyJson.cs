using System.Text.Json.Nodes;
using XPlot.Plotly;

namespace NotebookKit.Studies;

/// <summary>One panel of a figure as the data and layout that plotly.js takes.</summary>
internal static class PlotlyJson
{
    private const int MostBars = 2000;

    private static readonly string[] Symbols = ["circle", "square", "diamond", "triangle-up", "triangle-down"];

    public static JsonNode Of(Figure figure)
    {
        figure = Thinning.Of(figure);
        var layout = new Layout.Layout
        {
            height = figure.Height,
            showlegend = figure.Layers.Any(layer => layer.Legend != ""),
            hovermode = "closest",
            barmode = "overlay",
            font = new()
            {
                family = "Inter, system-ui, sans-serif",
                size = 13,
                color = Palette.Ink,
            },
            margin = new()
            {
                l = 60,
                r = 20,
                t = figure.Title == "" ? 30 : 60,
                b = 50,
            },
        };
        var whole = Node(layout);
        whole["title"] = Node(
            new
            {
                text = Text(string.Join('\n', TextLines.Wrap(figure.Title, 95, line => line.Length))),
                font = new { size = 15 },
                yref = "paper",
                y = 1,
                yanchor = "bottom",
                pad = new { b = 12 },
            }
        );
        (whole["xaxis"], whole["yaxis"]) = (Describe(figure.X, vertical: false), Describe(figure.Y, vertical: true));
        whole["uniformtext"] = Node(new { mode = "hide", minsize = 9 });
        whole["legend"] = Node(new { traceorder = "normal" });
        whole["annotations"] = Node(figure.Layers.SelectMany(Annotations));
        var (label, active, frames) = figure.Slides ?? ("", 0, [("", figure.Layers)]);
        var traces = frames
            .SelectMany(
                (frame, i) =>
                    (figure.Slides is null ? figure : Thinning.Of(figure with { Layers = frame.Layers }))
                        .Layers.SelectMany(layer => Traces(figure, layer))
                        .Select(trace => (Frame: i, Node: Merge(trace, new { visible = i == active })))
            )
            .ToArray();
        var steps = frames.Select(
            (frame, i) =>
                new
                {
                    label = Text(frame.Value),
                    method = "restyle",
                    args = new object[] { "visible", traces.Select(trace => trace.Frame == i) },
                }
        );
        if (figure.Slides is not null)
        {
            Merge(
                whole,
                new
                {
                    height = figure.Height + 100,
                    sliders = new[]
                    {
                        new
                        {
                            active,
                            steps,
                            pad = new { t = 60 },
                            currentvalue = new { prefix = $"{Text(label)} = " },
                        },
                    },
                }
            );
        }

        return new JsonObject { ["data"] = new JsonArray([.. traces.Select(trace => trace.Node)]), ["layout"] = whole };
    }

    private static IEnumerable<JsonNode> Traces(Figure figure, Layer layer) =>
        layer switch
        {
            Curve curve => Traces(figure, curve),
            Area area => [Trace(area)],
            Spans bars when bars.Items.Count > MostBars => Outlines(bars),
            Spans bars =>
            [
                Node(
                    new Bar
                    {
                        name = Text(bars.Name),
                        orientation = "h",
                        x = bars.Items.Select(bar => bar.To - bar.From),
                        y = bars.Items.Select(bar => bar.Lane),
                        showlegend = bars.Name != "",
                        hoverinfo = "text",
                        marker = new()
                        {
                            color = bars.Items.Select(bar => bar.Colour),
                            line = new() { color = Palette.Ink, width = 0.5 },
                        },
                    },
                    new
                    {
                        @base = bars.Items.Select(bar => bar.From),
                        width = 0.8,
                        hovertext = bars.Items.Select(bar => Text(bar.Hover)),
                        text = bars.Items.Select(bar => Text(bar.Text)),
                        textposition = "inside",
                        insidetextanchor = "middle",
                        textangle = 0,
                    }
                ),
            ],
            Box box when box.Summary() is var five =>
            [
                Node(
                    new XPlot.Plotly.Box
                    {
                        name = Text(box.Name),
                        x = new[] { box.Position },
                        y = new[] { box.Shown() },
                        boxpoints = "all",
                        jitter = 0.4,
                        pointpos = 0,
                        showlegend = false,
                        marker = new() { color = Palette.Colour(box.Position), size = 5 },
                    },
                    new
                    {
                        lowerfence = five[..1],
                        q1 = five[1..2],
                        median = five[2..3],
                        q3 = five[3..4],
                        upperfence = five[4..],
                        width = 0.6,
                    }
                ),
            ],
            Cells cells =>
            [
                Node(
                    new Heatmap
                    {
                        z = cells.Values.Select(row =>
                            row.Select(value => double.IsNaN(value) ? (double?)null : value)
                        ),
                        colorscale = "Viridis",
                        hoverinfo = "text",
                    },
                    new
                    {
                        hovertext = cells.Values.Select(
                            (row, r) =>
                                row.Select(
                                    (value, c) =>
                                        Text(
                                            $"{figure.Y.Categories![r]}, {figure.X.Categories![c]}\n{(cells.Texts is null ? "" : cells.Text(r, c) + "\n")}{cells.Name}: {Table.Format(value, 6)}"
                                        )
                                )
                        ),
                        text = cells.Values.Select((row, r) => row.Select((_, c) => Text(cells.Text(r, c)))),
                        reversescale = true,
                        zmin = cells.Range.Least,
                        zmax = cells.Range.Most,
                        texttemplate = cells.Labelled ? "%{text}" : null,
                        hoverongaps = false,
                        xgap = 1,
                        ygap = 1,
                        colorbar = new { title = new { text = Text(cells.Name), side = "right" }, thickness = 14 },
                    }
                ),
            ],
            Diagram diagram =>
            [
                Node(
                    new Scatter
                    {
                        x = diagram.Nodes.Select(node => node.At.First),
                        y = diagram.Nodes.Select(node => node.At.Second),
                        text = diagram.Nodes.Select(node => Text(node.Label)),
                        mode = "markers+text",
                        hoverinfo = "text",
                        marker = new() { size = Diagram.Disc, color = diagram.Nodes.Select(node => node.Colour) },
                    },
                    new { textfont = new { size = 12 } }
                ),
            ],
            _ => [],
        };

    private static IEnumerable<JsonNode> Traces(Figure figure, Curve curve)
    {
        // A percent sign is written as an entity, or a label could act as a placeholder.
        string hover = curve.Hover is { } own
            ? $"{Text(own)}<extra></extra>"
            : $"{Text(curve.Name)}{(curve.Name == "" ? "" : "<br>")}{Text(figure.X.Label)}: %{{x:.8~g}}<br>{Text(figure.Y.Label)}: %{{y:.8~g}}<extra></extra>";
        bool answers = !curve.IsCursor && (curve.Hover is not null || !figure.Y.IsHidden);
        JsonNode Trace(IReadOnlyList<Point> points, bool markers) =>
            Node(
                new Scatter
                {
                    name = Text(curve.Name),
                    x = points.Select(point => point.First),
                    y = points.Select(point => point.Second),
                    mode = markers ? "markers" : "lines",
                    legendgroup = $"{curve.Style} {Text(curve.Name)}",
                    showlegend = curve.Legend != "" && markers == curve.Points.Count > 0,
                    line = new()
                    {
                        color = curve.Colour,
                        width = curve.LineWidth,
                        dash =
                            curve.Dashes.Length == 0
                                ? "solid"
                                : string.Join(',', curve.Dashes.Select(length => $"{length}px")),
                    },
                    marker = new()
                    {
                        color = curve.Colour,
                        size = curve.MarkerSize,
                        symbol =
                            curve.Style == Palette.Reference ? "circle-open" : Symbols[curve.Style % Symbols.Length],
                    },
                },
                new
                {
                    type = markers && points.Count > 5000 ? "scattergl" : "scatter",
                    hovertemplate = answers && (markers || curve.Points.Count == 0) ? hover : null,
                    hoverinfo = answers && (markers || curve.Points.Count == 0) ? null : "skip",
                }
            );
        if (curve.Path.Count > 0)
            yield return Trace(curve.Path, markers: false);
        if (curve.Points.Count > 0)
            yield return Trace(curve.Points, markers: true);
    }

    private static JsonNode Trace(Area area)
    {
        // A null parts one polygon from the next. An area with none still needs a point, to keep its place in the legend.
        Point?[] corners =
        [
            .. area
                .Shapes.Where(shape => shape.Length > 0)
                .SelectMany(shape => (Point?[])[.. shape.Cast<Point?>(), shape[0], null])
                .DefaultIfEmpty(),
        ];
        return Node(
            new Scatter
            {
                name = Text(area.Name),
                x = corners.Select(at => at?.First),
                y = corners.Select(at => at?.Second),
                mode = "none",
                fill = "toself",
                showlegend = area.Name != "",
                hoverinfo = "skip",
            },
            new { fillcolor = $"{area.Colour}{(int)(255 * area.Opacity):X2}" }
        );
    }

    /// <summary>Thousands of bars would each be an element of the page. One shape for each colour is far quicker, with an unseen line through their middles to point at.</summary>
    private static IEnumerable<JsonNode> Outlines(Spans bars) =>
        [
            .. bars
                .Items.GroupBy(bar => bar.Colour)
                .Select(same =>
                    Trace(
                        new(
                            bars.Name,
                            same.Key,
                            [
                                .. same.Select(bar =>
                                    Area.Rectangle((bar.From, bar.Lane - 0.4), (bar.To, bar.Lane + 0.4))
                                ),
                            ]
                        )
                    )
                ),
            Node(
                new Scatter
                {
                    x = bars.Items.Select(bar => (bar.From + bar.To) / 2),
                    y = bars.Items.Select(bar => bar.Lane),
                    text = bars.Items.Select(bar => Text(bar.Hover)),
                    mode = "lines",
                    line = new() { width = 0 },
                    hoverinfo = "text",
                    showlegend = false,
                }
            ),
        ];

    private static IEnumerable<object> Annotations(Layer layer) =>
        layer switch
        {
            Note note =>
            [
                new
                {
                    x = note.At.First,
                    y = note.At.Second,
                    text = Text(note.Text),
                    showarrow = false,
                    yanchor = "bottom",
                    xanchor = note.Side < 0 ? "left"
                    : note.Side > 0 ? "right"
                    : "center",
                    font = new { size = 12 },
                    bgcolor = "#FFFFFFD9",
                    borderpad = 0,
                },
            ],
            Diagram diagram => from arrow in diagram.Arrows
            let tail = diagram.Nodes[arrow.From].At
            let head = diagram.Nodes[arrow.To].At
            select new
            {
                x = head.First,
                y = head.Second,
                ax = tail.First,
                ay = tail.Second,
                axref = "x",
                ayref = "y",
                text = "",
                arrowhead = 2,
                arrowwidth = 2,
                arrowcolor = arrow.Colour,
                standoff = Diagram.Disc / 2,
                startstandoff = Diagram.Disc / 2,
            },
            _ => [],
        };

    private static JsonNode Describe(Axis axis, bool vertical)
    {
        var node = Node(
            new
            {
                title = new { text = Text(axis.Label), standoff = 10 },
                type = axis.Logarithmic ? "log" : "linear",
                automargin = true,
                zeroline = false,
                showline = true,
                gridcolor = Palette.Grid,
                ticks = "outside",
            }
        );
        if (axis.Logarithmic)
            node["minorloglabels"] = "none";
        if (axis.IsHidden)
            Merge(node, new { visible = false, fixedrange = true });
        if (!axis.Logarithmic && axis.Range is var (from, to))
            node["range"] = new JsonArray(from, to);
        if (axis.Categories is not { } names)
            return node;
        var shown = StillPlot.Ticks(names);
        return Merge(
            node,
            new
            {
                tickvals = shown.Select(tick => tick.Index),
                ticktext = shown.Select(tick => Text(tick.Item)),
                showgrid = false,
                range = vertical ? new[] { names.Count - 0.5, -0.5 } : [-0.5, names.Count - 0.5],
            }
        );
    }

    /// <summary>plotly.js reads labels as markup.</summary>
    private static string Text(string label) =>
        label
            .Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;")
            .Replace("%{", "&#37;{")
            .Replace("$", "&#36;")
            .Replace("\n", "<br>");

    private static JsonNode Node(object described) =>
        JsonNode.Parse(
            Newtonsoft.Json.JsonConvert.SerializeObject(
                described,
                new Newtonsoft.Json.JsonSerializerSettings
                {
                    NullValueHandling = Newtonsoft.Json.NullValueHandling.Ignore,
                }
            )
        )!;

    /// <summary>A trace, with the attributes that plotly.js has gained since XPlot's classes were made.</summary>
    private static JsonNode Node(Trace trace, object newer) => Merge(Node(trace), newer);

    private static JsonNode Merge(JsonNode node, object more)
    {
        foreach (var (name, value) in Node(more).AsObject())
            node[name] = value!.DeepClone();
        return node;
    }
}
