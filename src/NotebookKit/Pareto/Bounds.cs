namespace NotebookKit;

/// <summary>The box that scales points to [0, 1]. Sets that are compared must share one.</summary>
/// <param name="Lower">The smallest value of each objective.</param>
/// <param name="Upper">The largest value of each objective.</param>
public readonly record struct Bounds(Point Lower, Point Upper)
{
    /// <summary>The smallest box that holds all the points.</summary>
    public static Bounds Of(IEnumerable<Point> points)
    {
        var all = RequirePoints.NonEmpty(points);
        return new((all.Min(p => p.First), all.Min(p => p.Second)), (all.Max(p => p.First), all.Max(p => p.Second)));
    }

    /// <summary>The points scaled so that the box becomes the unit square. An objective with no range scales to 0.</summary>
    public IReadOnlyList<Point> Normalise(IEnumerable<Point> points)
    {
        var (lower, upper) = this;
        return
        [
            .. points.Select(p => new Point(
                Scale(p.First, lower.First, upper.First),
                Scale(p.Second, lower.Second, upper.Second)
            )),
        ];
    }

    private static double Scale(double value, double lower, double upper) =>
        upper > lower ? (value - lower) / (upper - lower) : 0;
}
