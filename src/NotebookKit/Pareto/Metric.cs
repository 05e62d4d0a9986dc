namespace NotebookKit;

/// <summary>Distances between costs, with each objective scaled by its range. An objective with no range counts for nothing.</summary>
internal readonly struct Metric(Cost corner, Cost opposite)
{
    private readonly double first = Inverse(corner.First, opposite.First),
        second = Inverse(corner.Second, opposite.Second);

    public static Metric Of(ReadOnlySpan<Cost> costs)
    {
        Cost lower = costs[0],
            upper = costs[0];
        foreach (var cost in costs)
        {
            lower = new(Math.Min(lower.First, cost.First), Math.Min(lower.Second, cost.Second));
            upper = new(Math.Max(upper.First, cost.First), Math.Max(upper.Second, cost.Second));
        }
        return new(lower, upper);
    }

    public double FirstGap(Cost a, Cost b) => Math.Abs((double)a.First - b.First) * first;

    public double SecondGap(Cost a, Cost b) => Math.Abs((double)a.Second - b.Second) * second;

    public double Manhattan(Cost a, Cost b) => FirstGap(a, b) + SecondGap(a, b);

    public double Squared(Cost a, Cost b)
    {
        double across = FirstGap(a, b),
            down = SecondGap(a, b);
        return across * across + down * down;
    }

    private static double Inverse(long a, long b) => (double)a == b ? 0 : 1 / Math.Abs((double)a - b);
}
