namespace NotebookKit;

/// <summary>Pareto dominance among points whose objectives are both minimised.</summary>
public static class Dominance
{
    /// <summary>The distinct points that no other dominates, by rising first value. O(N log N).</summary>
    public static IReadOnlyList<Point> NonDominated(IEnumerable<Point> points)
    {
        var sorted = RequirePoints.Finite(points).OrderBy(point => point.First).ThenBy(point => point.Second);
        var front = new List<Point>();
        foreach (var point in sorted)
        {
            if (front.Count == 0 || point.Second < front[^1].Second)
                front.Add(point);
        }
        return front;
    }

    /// <summary>
    /// Each cost's front, where 0 is non-dominated. Equal costs share a rank. O(N log N) (Jensen, 2003).
    /// </summary>
    public static IReadOnlyList<int> Ranks(IEnumerable<Cost> costs) => Sorted([.. costs]).Rank;

    /// <summary>
    /// Each cost's crowding distance within its own front: the gap between its neighbours over the front's range,
    /// summed over the objectives, and infinite at the ends (Deb and others, 2002).
    /// </summary>
    public static IReadOnlyList<double> Crowding(IEnumerable<Cost> costs)
    {
        Cost[] all = [.. costs];
        double[] distances = new double[all.Length];
        Sorted(all).CrowdAll(all, distances);
        return distances;
    }

    private static FrontSorter Sorted(Cost[] costs)
    {
        var sorter = new FrontSorter(costs.Length);
        sorter.Sort(costs);
        return sorter;
    }
}
