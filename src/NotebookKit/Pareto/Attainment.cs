namespace NotebookKit;

/// <summary>What a share of several runs reaches (Grunert da Fonseca, Fonseca and Hall, 2001). Objectives are minimised.</summary>
public static class Attainment
{
    /// <summary>
    /// The corners, by rising first value, of the region that at least max(1, ⌈percentile·r / 100⌉) of the r runs weakly
    /// dominate: 0 gives the best surface, 50 the median and 100 the worst. O(N log N + N·r) for N points.
    /// </summary>
    public static IReadOnlyList<Point> Surface(IEnumerable<IEnumerable<Point>> runs, double percentile)
    {
        Require.Range(percentile, 0, 100, nameof(percentile));
        var fronts = runs.Select(Dominance.NonDominated).ToArray();
        int needed = Math.Max(1, (int)Math.Ceiling((decimal)percentile * fronts.Length / 100));
        var reached = Enumerable.Repeat(double.PositiveInfinity, fronts.Length).ToList();
        var corners = new List<Point>();
        var steps = fronts.SelectMany(front => front.Select((point, i) => (Point: point, Before: i == 0 ? double.PositiveInfinity : front[i - 1].Second)));
        foreach (var (point, before) in steps.OrderBy(step => step.Point.First))
        {
            // `reached` holds each run's best second value so far, in rising order.
            reached.RemoveAt(reached.BinarySearch(before));
            int place = reached.BinarySearch(point.Second);
            reached.Insert(place < 0 ? ~place : place, point.Second);
            if (double.IsFinite(reached[needed - 1])) corners.Add((point.First, reached[needed - 1]));
        }
        return Dominance.NonDominated(corners);
    }
}
