namespace NotebookKit;

/// <summary>
/// Distances between costs, with each objective scaled by its range between two opposite corners.
/// An objective with no range counts for nothing.
/// </summary>
internal readonly struct Metric(Cost corner, Cost opposite)
{
    private readonly double firstScale = InverseRange(corner.First, opposite.First);
    private readonly double secondScale = InverseRange(corner.Second, opposite.Second);

    /// <summary>The metric of the smallest box that holds the costs.</summary>
    public static Metric Of(ReadOnlySpan<Cost> costs)
    {
        var lower = costs[0];
        var upper = costs[0];
        foreach (var cost in costs)
        {
            lower = new(Math.Min(lower.First, cost.First), Math.Min(lower.Second, cost.Second));
            upper = new(Math.Max(upper.First, cost.First), Math.Max(upper.Second, cost.Second));
        }
        return new(lower, upper);
    }

    public double FirstGap(Cost a, Cost b) => Math.Abs((double)a.First - b.First) * firstScale;

    public double SecondGap(Cost a, Cost b) => Math.Abs((double)a.Second - b.Second) * secondScale;

    public double Manhattan(Cost a, Cost b) => FirstGap(a, b) + SecondGap(a, b);

    /// <summary>The square of the Euclidean distance.</summary>
    public double Squared(Cost a, Cost b)
    {
        double first = FirstGap(a, b);
        double second = SecondGap(a, b);
        return first * first + second * second;
    }

    private static double InverseRange(double a, double b) => a == b ? 0 : 1 / Math.Abs(a - b);
}
