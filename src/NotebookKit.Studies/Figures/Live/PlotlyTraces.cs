using System.Text.Json.Nodes;
using XPlot.Plotly;
using static NotebookKit.Studies.PlotlyJson;

namespace NotebookKit.Studies;

/// <summary>A figure's layers as plotly.js's traces. Notes and arrows belong to its layout instead.</summary>
internal static class PlotlyTraces
{
    /// <summary>Each bar is an element of the page, so more than this are drawn as outlines.</summary>
    private const int MostBarElements = 2000;

    /// <summary>More markers than this are drawn with WebGL, which zooms far quicker.</summary>
    private const int MostMarkerElements = 5000;

    public static IEnumerable<JsonNode> Of(Figure figure) => figure.Layers.SelectMany(layer => Of(figure, layer));

    private static IEnumerable<JsonNode> Of(Figure figure, Layer layer) =>
        layer switch
        {
            Curve curve => CurveTraces(figure, curve),
            Area area => [AreaTrace(area)],
            Spans { Bars.Count: > MostBarElements } spans => OutlineTraces(spans),
            Spans spans => [BarTrace(spans)],
            Box box => [BoxTrace(box)],
            Cells cells => [HeatMapTrace(figure, cells)],
            Diagram diagram => [DiscTrace(diagram)],
            _ => [],
        };

    private static IEnumerable<JsonNode> CurveTraces(Figure figure, Curve curve)
    {
        if (curve.HasLine)
            yield return CurveTrace(figure, curve, asMarkers: false);
        if (curve.HasMarkers)
            yield return CurveTrace(figure, curve, asMarkers: true);
    }

    private static JsonNode CurveTrace(Figure figure, Curve curve, bool asMarkers)
    {
        var points = asMarkers ? curve.Points : curve.Path;
        // Where a curve has both traces, its markers stand for it in the legend and under the pointer.
        bool standsForCurve = asMarkers || !curve.HasMarkers;
        string? hover = standsForCurve ? HoverTemplate(figure, curve) : null;
        var scatter = new Scatter
        {
            name = Text(curve.Name),
            x = points.Select(point => point.First),
            y = points.Select(point => point.Second),
            mode = asMarkers ? "markers" : "lines",
            legendgroup = $"{curve.Style} {Text(curve.Name)}",
            showlegend = curve.HasLegend && standsForCurve,
            line = new()
            {
                color = curve.Colour,
                width = curve.LineWidth,
                dash = Dash(curve.Dashes),
            },
            marker = new()
            {
                color = curve.Colour,
                size = curve.MarkerSize,
                symbol = Symbol(curve.Symbol),
            },
        };
        var newer = new
        {
            type = asMarkers && points.Count > MostMarkerElements ? "scattergl" : "scatter",
            hovertemplate = hover,
            hoverinfo = hover is null ? "skip" : null,
        };
        return Node(scatter, newer);
    }

    /// <summary>What pointing at a curve shows, or null where it shows nothing.</summary>
    private static string? HoverTemplate(Figure figure, Curve curve)
    {
        const string noSideLabel = "<extra></extra>";
        if (curve.IsCursor)
            return null;
        if (curve.Hover is not null)
            return Text(curve.Hover) + noSideLabel;
        if (figure.Y.IsHidden)
            return null;

        string heading = curve.Name == "" ? "" : $"{Text(curve.Name)}<br>";
        string x = Text(figure.X.Label) + ": %{x:.8~g}";
        string y = Text(figure.Y.Label) + ": %{y:.8~g}";
        return $"{heading}{x}<br>{y}{noSideLabel}";
    }

    private static string Dash(float[] lengths) =>
        lengths.Length == 0 ? "solid" : string.Join(',', lengths.Select(length => Invariant($"{length}px")));

    private static string Symbol(MarkerSymbol symbol) =>
        symbol switch
        {
            MarkerSymbol.Ring => "circle-open",
            MarkerSymbol.Square => "square",
            MarkerSymbol.Diamond => "diamond",
            MarkerSymbol.TriangleUp => "triangle-up",
            MarkerSymbol.TriangleDown => "triangle-down",
            _ => "circle",
        };

    private static JsonNode AreaTrace(Area area)
    {
        // Each polygon is closed, and a null parts it from the next.
        var corners = new List<Point?>();
        foreach (Point[] shape in area.Shapes.Where(shape => shape.Length > 0))
            corners.AddRange([.. shape, shape[0], null]);
        // An area with no polygon still needs a point, to keep its place in the legend.
        if (corners.Count == 0)
            corners.Add(null);

        var scatter = new Scatter
        {
            name = Text(area.Name),
            x = corners.Select(corner => corner?.First),
            y = corners.Select(corner => corner?.Second),
            mode = "none",
            fill = "toself",
            showlegend = area.HasLegend,
            hoverinfo = "skip",
        };
        int alpha = (int)(byte.MaxValue * area.Opacity);
        return Node(scatter, new { fillcolor = $"{area.Colour}{alpha:X2}" });
    }

    private static JsonNode BarTrace(Spans spans)
    {
        var bars = spans.Bars;
        var trace = new Bar
        {
            name = Text(spans.Name),
            orientation = "h",
            x = bars.Select(bar => bar.To - bar.From),
            y = bars.Select(bar => bar.Lane),
            showlegend = spans.Name != "",
            hoverinfo = "text",
            marker = new()
            {
                color = bars.Select(bar => bar.Colour),
                line = new() { color = Palette.Ink, width = 0.5 },
            },
        };
        var newer = new
        {
            @base = bars.Select(bar => bar.From),
            width = Spans.Thickness,
            hovertext = bars.Select(bar => Text(bar.Hover)),
            text = bars.Select(bar => Text(bar.Text)),
            textposition = "inside",
            insidetextanchor = "middle",
            textangle = 0,
        };
        return Node(trace, newer);
    }

    /// <summary>
    /// Thousands of bars as one shape for each colour, which is far quicker, with an unseen line through their middles
    /// to point at.
    /// </summary>
    private static IEnumerable<JsonNode> OutlineTraces(Spans spans)
    {
        foreach (var sameColour in spans.Bars.GroupBy(bar => bar.Colour))
        {
            var rectangles = sameColour.Select(bar => Area.Rectangle(bar.Corner, bar.OppositeCorner));
            yield return AreaTrace(new(spans.Name, sameColour.Key, [.. rectangles]));
        }

        var middles = new Scatter
        {
            x = spans.Bars.Select(bar => (bar.From + bar.To) / 2),
            y = spans.Bars.Select(bar => bar.Lane),
            text = spans.Bars.Select(bar => Text(bar.Hover)),
            mode = "lines",
            line = new() { width = 0 },
            hoverinfo = "text",
            showlegend = false,
        };
        yield return Node(middles);
    }

    private static JsonNode BoxTrace(Box box)
    {
        var trace = new XPlot.Plotly.Box
        {
            name = Text(box.Name),
            x = new[] { box.Position },
            y = new[] { box.Dots() },
            boxpoints = "all",
            jitter = 0.4,
            pointpos = 0,
            showlegend = false,
            marker = new() { color = box.Colour, size = 5 },
        };
        var summary = box.Summary();
        var newer = new
        {
            lowerfence = new[] { summary.LowerWhisker },
            q1 = new[] { summary.LowerQuartile },
            median = new[] { summary.Median },
            q3 = new[] { summary.UpperQuartile },
            upperfence = new[] { summary.UpperWhisker },
            width = Box.Thickness,
        };
        return Node(trace, newer);
    }

    private static JsonNode HeatMapTrace(Figure figure, Cells cells)
    {
        IEnumerable<IEnumerable<string>> EachCell(Func<int, int, string> text) =>
            cells.Values.Select((values, row) => values.Select((_, column) => Text(text(row, column))));

        string Hover(int row, int column)
        {
            string place = $"{figure.Y.Categories![row]}, {figure.X.Categories![column]}";
            string value = $"{cells.Name}: {Table.Format(cells.Values[row][column], 6)}";
            return cells.Texts is null ? $"{place}\n{value}" : $"{place}\n{cells.Text(row, column)}\n{value}";
        }

        var trace = new Heatmap
        {
            z = cells.Values.Select(row => row.Select(value => double.IsNaN(value) ? (double?)null : value)),
            colorscale = "Viridis",
            hoverinfo = "text",
        };
        var newer = new
        {
            hovertext = EachCell(Hover),
            text = EachCell(cells.Text),
            reversescale = true,
            zmin = cells.Range.Least,
            zmax = cells.Range.Most,
            texttemplate = cells.Labelled ? "%{text}" : null,
            hoverongaps = false,
            xgap = 1,
            ygap = 1,
            colorbar = new { title = new { text = Text(cells.Name), side = "right" }, thickness = 14 },
        };
        return Node(trace, newer);
    }

    private static JsonNode DiscTrace(Diagram diagram)
    {
        var discs = new Scatter
        {
            x = diagram.Nodes.Select(node => node.At.First),
            y = diagram.Nodes.Select(node => node.At.Second),
            text = diagram.Nodes.Select(node => Text(node.Label)),
            mode = "markers+text",
            hoverinfo = "text",
            marker = new() { size = Diagram.Diameter, color = diagram.Nodes.Select(node => node.Colour) },
        };
        return Node(discs, new { textfont = new { size = 12 } });
    }
}
