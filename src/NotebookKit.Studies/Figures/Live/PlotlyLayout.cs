using System.Text.Json.Nodes;
using static NotebookKit.Studies.PlotlyJson;

namespace NotebookKit.Studies;

/// <summary>A panel's title, axes and annotations, as plotly.js's layout.</summary>
internal static class PlotlyLayout
{
    /// <summary>The characters in a line of the title, which plotly.js does not wrap.</summary>
    private const int TitleLineLength = 95;

    public static JsonNode Of(Figure figure)
    {
        var basics = new XPlot.Plotly.Layout.Layout
        {
            height = figure.Height,
            showlegend = figure.Layers.Any(layer => layer.HasLegend),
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
                t = figure.Heading == "" ? 30 : 60,
                b = 50,
            },
        };
        var layout = Node(basics);
        layout["title"] = Title(figure.Heading);
        layout["xaxis"] = AxisOf(figure.X, isVertical: false);
        layout["yaxis"] = AxisOf(figure.Y, isVertical: true);
        layout["uniformtext"] = Node(new { mode = "hide", minsize = 9 });
        layout["legend"] = Node(new { traceorder = "normal" });
        layout["annotations"] = Node(figure.Layers.SelectMany(Annotations));
        return layout;
    }

    private static JsonNode Title(string title)
    {
        string[] lines = TextLines.Wrap(title, TitleLineLength, line => line.Length);
        return Node(
            new
            {
                text = Text(string.Join('\n', lines)),
                font = new { size = 15 },
                yref = "paper",
                y = 1,
                yanchor = "bottom",
                pad = new { b = 12 },
            }
        );
    }

    private static JsonNode AxisOf(Axis axis, bool isVertical)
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
            node.Set(new { visible = false, fixedrange = true });
        if (axis.FixedRange is (double from, double to))
        {
            bool runsDownwards = isVertical && axis.Categories is not null;
            node["range"] = runsDownwards ? new JsonArray(to, from) : new JsonArray(from, to);
        }
        if (axis.Categories is not null)
        {
            var ticks = axis.CategoryTicks();
            node["tickvals"] = Node(ticks.Select(tick => tick.Position));
            node["ticktext"] = Node(ticks.Select(tick => Text(tick.Label)));
            node["showgrid"] = false;
        }
        return node;
    }

    private static IEnumerable<object> Annotations(Layer layer) =>
        layer switch
        {
            Note note => [Label(note)],
            Diagram diagram => diagram.Arrows.Select(arrow => Arrow(diagram, arrow)),
            _ => [],
        };

    private static object Label(Note note) =>
        new
        {
            x = note.At.First,
            y = note.At.Second,
            text = Text(note.Text),
            showarrow = false,
            yanchor = "bottom",
            xanchor = note.Anchor switch
            {
                NoteAnchor.Left => "left",
                NoteAnchor.Right => "right",
                _ => "center",
            },
            font = new { size = 12 },
            bgcolor = "#FFFFFFD9",
            borderpad = 0,
        };

    private static object Arrow(Diagram diagram, Diagram.Arrow arrow)
    {
        var tail = diagram.Nodes[arrow.From].At;
        var head = diagram.Nodes[arrow.To].At;
        return new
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
            standoff = Diagram.Diameter / 2,
            startstandoff = Diagram.Diameter / 2,
        };
    }
}
