using System.Text.Json.Nodes;
using static NotebookKit.Studies.PlotlyJson;

namespace NotebookKit.Studies;

/// <summary>One panel of a figure as the data and layout that plotly.js takes.</summary>
internal static class PlotlyPanel
{
    private const int SliderHeight = 100;

    public static JsonNode Of(Figure figure)
    {
        var thinned = Thinning.Of(figure);
        var layout = PlotlyLayout.Of(thinned);

        // The data hold the traces of every frame, and a slider chooses which of them are visible.
        var traces = TracesByFrame(thinned);
        int active = figure.Slides?.Active ?? 0;
        foreach (var (frame, trace) in traces)
            trace["visible"] = frame == active;
        if (figure.Slides is { } slides)
        {
            layout["height"] = figure.Height + SliderHeight;
            layout["sliders"] = new JsonArray(Slider(slides, [.. traces.Select(trace => trace.Frame)]));
        }

        var data = new JsonArray([.. traces.Select(trace => trace.Node)]);
        return new JsonObject { ["data"] = data, ["layout"] = layout };
    }

    /// <summary>Every trace, with the index of its frame. A figure with no slider is its own only frame.</summary>
    private static (int Frame, JsonNode Node)[] TracesByFrame(Figure figure)
    {
        var frames = figure.Slides?.Frames.Select(frame => Thinning.Of(figure with { Layers = frame.Layers }))
            ?? [figure];
        return [.. frames.SelectMany((frame, index) => PlotlyTraces.Of(frame).Select(trace => (index, trace)))];
    }

    private static JsonNode Slider(Slides slides, int[] frameOfTrace)
    {
        object Step(Slides.Frame frame, int index)
        {
            var visible = frameOfTrace.Select(owner => owner == index);
            return new
            {
                label = Text(frame.Value),
                method = "restyle",
                args = new object[] { "visible", visible },
            };
        }

        return Node(
            new
            {
                active = slides.Active,
                steps = slides.Frames.Select(Step),
                pad = new { t = 60 },
                currentvalue = new { prefix = $"{Text(slides.Label)} = " },
            }
        );
    }
}
