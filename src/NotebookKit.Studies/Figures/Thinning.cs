namespace NotebookKit.Studies;

/// <summary>Cuts a huge figure down to what a page can show, so that it stays quick to draw. What is left looks the same until one zooms in.</summary>
internal static class Thinning
{
    private const int MostPoints = 30_000,
        MostBars = 20_000;

    public static Figure Of(Figure figure)
    {
        var curves = figure.Layers.OfType<Curve>().ToArray();
        int bars = figure.Layers.OfType<Spans>().Sum(spans => spans.Items.Count),
            points = curves.Sum(curve => curve.Points.Count + curve.Path.Count);
        if (bars > MostBars)
        {
            return figure with
            {
                Title = Noted(figure, $"{bars:N0} bars, with neighbours joined"),
                Layers =
                [
                    .. figure.Layers.Select(layer =>
                        layer is Spans spans ? Joined(spans, (bars + MostBars - 1) / MostBars) : layer
                    ),
                ],
            };
        }

        if (points <= MostPoints)
            return figure;

        Point Placed(Point point) => (figure.X.Place(point.First), figure.Y.Place(point.Second));
        var (lower, upper) = Bounds.Of(
            curves
                .SelectMany(curve => curve.Points.Concat(curve.Path))
                .Select(Placed)
                .Where(point => double.IsFinite(point.First + point.Second))
                .DefaultIfEmpty()
        );
        double cells = Math.Sqrt((double)MostPoints / curves.Length);
        (int, int) Cell(Point at) =>
            (
                (int)(cells * (at.First - lower.First) / (upper.First - lower.First)),
                (int)(cells * (at.Second - lower.Second) / (upper.Second - lower.Second))
            );
        return figure with
        {
            Title = Noted(figure, $"{points:N0} points, thinned"),
            Layers =
            [
                .. figure.Layers.Select(layer =>
                    layer is Curve curve
                        ? curve with
                        {
                            Points = [.. curve.Points.DistinctBy(point => Cell(Placed(point)))],
                            Path = Envelope(curve.Path, 1 + curve.Path.Count * curves.Length / 2000),
                        }
                        : layer
                ),
            ],
        };
    }

    private static string Noted(Figure figure, FormattableString note) =>
        figure.Title == "" ? Invariant(note) : $"{figure.Title} ({Invariant(note)})";

    /// <summary>The ends, the lowest and the highest point of each stretch, so that no spike is lost.</summary>
    private static Point[] Envelope(IReadOnlyList<Point> path, int stretch) =>
        [
            .. path.Index()
                .Chunk(stretch)
                .SelectMany(part =>
                    new[]
                    {
                        part[0],
                        part.MinBy(point => point.Item.Second),
                        part.MaxBy(point => point.Item.Second),
                        part[^1],
                    }
                        .Distinct()
                        .OrderBy(point => point.Index)
                )
                .Select(point => point.Item),
        ];

    private static Spans Joined(Spans spans, int each) =>
        spans with
        {
            Items =
            [
                .. spans
                    .Items.GroupBy(bar => bar.Lane)
                    .SelectMany(lane => lane.OrderBy(bar => bar.From).Chunk(each))
                    .Select(bars =>
                        bars[0] with
                        {
                            To = bars.Max(bar => bar.To),
                            Text = "",
                            Hover =
                                bars.Length == 1 ? bars[0].Hover : $"{bars[0].Hover}\nand the next {bars.Length - 1}",
                        }
                    ),
            ],
        };
}
