namespace NotebookKit;

/// <summary>SPEA's thinning: merges the closest clusters by average linkage, and keeps the most central member of each.</summary>
internal sealed class Clustering
{
    private Cost[] points = [];
    private int[] sizes = [];

    /// <summary>Cuts a front, given by rising first cost, to <paramref name="most"/> members.</summary>
    public void Reduce(ReadOnlySpan<Cost> costs, List<int> front, int most)
    {
        int count = front.Count;
        if (count <= most)
            return;
        if (points.Length < count)
            (points, sizes) = (new Cost[2 * count], new int[2 * count]);
        for (int i = 0; i < count; i++)
            (points[i], sizes[i]) = (costs[front[i]], 1);
        var metric = new Metric(points[0], points[count - 1]);

        // Distances grow along a front, so clusters stay unbroken stretches of it and only neighbours can be closest.
        for (int clusters = count; clusters > most; clusters--)
        {
            var (closest, least) = (0, double.PositiveInfinity);
            for (int left = 0, right; (right = left + sizes[left]) < count; left = right)
            {
                double sum = 0;
                for (int i = left; i < right; i++)
                    sum += Distances(metric, i, right);
                if (sum / sizes[left] / sizes[right] is var mean && mean < least)
                    (closest, least) = (left, mean);
            }
            sizes[closest] += sizes[closest + sizes[closest]];
        }
        int kept = 0;
        for (int start = 0; start < count; start += sizes[start])
        {
            int centre = start;
            for (int i = start + 1; i < start + sizes[start]; i++)
            {
                if (Distances(metric, i, start) < Distances(metric, centre, start))
                    centre = i;
            }
            front[kept++] = front[centre];
        }
        front.RemoveRange(kept, count - kept);
    }

    private double Distances(Metric metric, int member, int start)
    {
        double sum = 0;
        foreach (var point in points.AsSpan(start, sizes[start]))
            sum += Math.Sqrt(metric.Squared(points[member], point));
        return sum;
    }
}
