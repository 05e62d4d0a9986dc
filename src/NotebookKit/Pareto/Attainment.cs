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
        var steps = fronts.SelectMany(front =>
            front.Select((point, i) => (Point: point, Before: i == 0 ? double.PositiveInfinity : front[i - 1].Second))
        );
        foreach (var (point, before) in steps.OrderBy(step => step.Point.First))
        {
            // `reached` holds each run's best second value so far, in rising order.
            reached.RemoveAt(reached.BinarySearch(before));
            int place = reached.BinarySearch(point.Second);
            reached.Insert(place < 0 ? ~place : place, point.Second);
            if (double.IsFinite(reached[needed - 1]))
                corners.Add((point.First, reached[needed - 1]));
        }
        return Dominance.NonDominated(corners);
    }

    /// <summary>
    /// The rectangles, up to a corner, in which the share of the first runs that reach a point differs from that of the second.
    /// A level of k, or −k, is a lead of more than (k − 1)/levels and at most k/levels. O(N·r log r).
    /// </summary>
    internal static List<(Bounds Box, int Level)> Difference(
        IEnumerable<IEnumerable<Point>> first,
        IEnumerable<IEnumerable<Point>> second,
        Point corner,
        int levels
    )
    {
        IReadOnlyList<Point>[] a = [.. first.Select(Dominance.NonDominated)],
            runs = [.. a, .. second.Select(Dominance.NonDominated)];
        var (reached, whole) = (
            Enumerable.Repeat(corner.Second, runs.Length).ToArray(),
            (long)a.Length * (runs.Length - a.Length)
        );
        var (open, closed) = (new Dictionary<(double From, double To, int Level), double>(), new List<(Bounds, int)>());
        var steps = runs.SelectMany((front, run) => front.Select(point => (point, run)))
            .GroupBy(step => step.point.First)
            .OrderBy(step => step.Key);
        void Close(double at, List<(double From, double To, int Level)> staying)
        {
            foreach (var piece in open.Keys.Except(staying).ToArray())
            {
                closed.Add(
                    (new((open.Remove(piece, out double since) ? since : at, piece.From), (at, piece.To)), piece.Level)
                );
            }

            foreach (var piece in staying)
                open.TryAdd(piece, at);
        }
        foreach (var step in steps)
        {
            foreach (var (point, run) in step)
                reached[run] = point.Second;
            var (pieces, lead) = (new List<(double From, double To, int Level)>(), 0L);
            foreach (
                var height in reached.Index().GroupBy(run => run.Item, run => run.Index).OrderBy(height => height.Key)
            )
            {
                lead += height.Sum(run => run < a.Length ? runs.Length - a.Length : -a.Length);
                int level = (int)(Math.Sign(lead) * ((Math.Abs(lead) * levels + whole - 1) / whole));
                if (pieces.Count > 0 && pieces[^1].Level == level)
                    continue;
                if (pieces.Count > 0)
                    pieces[^1] = pieces[^1] with { To = height.Key };
                pieces.Add((height.Key, corner.Second, level));
            }
            Close(step.Key, pieces.FindAll(piece => piece.Level != 0));
        }
        Close(corner.First, []);
        return closed;
    }
}
