namespace NotebookKit;

/// <summary>
/// SPEA's thinning: merges the closest clusters by average linkage, and keeps the most central member of each.
/// Distances grow along a front, so clusters stay unbroken stretches of it and only neighbours can be closest.
/// A cluster is therefore known by the position at which it starts.
/// </summary>
internal sealed class Clustering
{
    private Cost[] points = [];

    /// <summary>The size of each cluster, at its start.</summary>
    private int[] sizes = [];

    private int count;
    private Metric metric;

    /// <summary>Cuts a front, given by rising first cost, to <paramref name="most"/> members.</summary>
    public void Reduce(ReadOnlySpan<Cost> costs, List<int> front, int most)
    {
        if (front.Count <= most)
            return;

        StartWithSingletons(costs, front);
        for (int clusters = count; clusters > most; clusters--)
        {
            int closest = ClosestToItsNext();
            sizes[closest] += sizes[Next(closest)];
        }

        int kept = 0;
        for (int cluster = 0; cluster < count; cluster = Next(cluster))
            front[kept++] = front[Centre(cluster)];
        front.RemoveRange(kept, count - kept);
    }

    private void StartWithSingletons(ReadOnlySpan<Cost> costs, List<int> front)
    {
        count = front.Count;
        if (points.Length < count)
        {
            points = new Cost[2 * count];
            sizes = new int[2 * count];
        }
        for (int i = 0; i < count; i++)
        {
            points[i] = costs[front[i]];
            sizes[i] = 1;
        }
        metric = new(points[0], points[count - 1]);
    }

    private int Next(int cluster) => cluster + sizes[cluster];

    private int ClosestToItsNext()
    {
        int closest = 0;
        double least = double.PositiveInfinity;
        for (int cluster = 0; Next(cluster) < count; cluster = Next(cluster))
        {
            double linkage = AverageLinkage(cluster, Next(cluster));
            if (linkage < least)
            {
                closest = cluster;
                least = linkage;
            }
        }
        return closest;
    }

    private double AverageLinkage(int cluster, int other)
    {
        double sum = 0;
        for (int member = cluster; member < Next(cluster); member++)
            sum += SumOfDistances(member, other);
        return sum / sizes[cluster] / sizes[other];
    }

    /// <summary>The first member with the least sum of distances to the rest of its cluster.</summary>
    private int Centre(int cluster)
    {
        int centre = cluster;
        for (int member = cluster + 1; member < Next(cluster); member++)
        {
            if (SumOfDistances(member, cluster) < SumOfDistances(centre, cluster))
                centre = member;
        }
        return centre;
    }

    private double SumOfDistances(int member, int cluster)
    {
        double sum = 0;
        foreach (var point in points.AsSpan(cluster, sizes[cluster]))
            sum += Math.Sqrt(metric.Squared(points[member], point));
        return sum;
    }
}
