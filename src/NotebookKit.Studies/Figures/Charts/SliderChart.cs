namespace NotebookKit.Studies;

/// <summary>Figures as the frames of a slider, on axes that hold them all and so stay still.</summary>
internal static class SliderChart
{
    /// <summary>The room at each end of an axis, as a share of the data's range.</summary>
    private const double Margin = 0.04;

    public static Figure Of(string label, IEnumerable<double> values, Func<double, Figure> draw, double start)
    {
        double[] stops = ChartInput.Some(values, "value");
        Figure[] figures = [.. stops.Select(draw)];
        if (!figures.All(CanBeFrame))
            throw new BadInputException("A slider needs figures of points or lines, on linear axes.");

        int active = Enumerable.Range(0, stops.Length).MinBy(index => Math.Abs(stops[index] - start));
        var frames = stops.Zip(figures, (stop, figure) => new Slides.Frame(Table.Format(stop, 4), figure.Layers));
        var layers = figures.SelectMany(figure => figure.Layers);
        var (lower, upper) = Bounds.Of(layers.SelectMany(layer => layer.Extent));

        var first = figures[active];
        return first with
        {
            X = first.X with { Range = Padded(lower.First, upper.First) },
            Y = first.Y with { Range = Padded(lower.Second, upper.Second) },
            Slides = new(label, active, [.. frames]),
            Provenance = Provenance.Join(figures.Select(figure => figure.Provenance)),
        };
    }

    private static bool CanBeFrame(Figure figure) =>
        figure is { LogX: false, LogY: false, Below: null, HasOnlyPointsAndLines: true };

    private static (double From, double To) Padded(double from, double to)
    {
        double padding = to > from ? Margin * (to - from) : 1;
        return (from - padding, to + padding);
    }
}
