namespace NotebookKit;

/// <summary>
/// What a share of several runs reaches (Grunert da Fonseca, Fonseca and Hall, 2001). Objectives are minimised.
/// </summary>
public static class Attainment
{
    /// <summary>
    /// The corners, by rising first value, of the region that at least max(1, ⌈percentile·r / 100⌉) of the r runs
    /// weakly dominate: 0 gives the best surface, 50 the median and 100 the worst. O(N log N + N·r) for N points.
    /// </summary>
    public static IReadOnlyList<Point> Surface(IEnumerable<IEnumerable<Point>> runs, double percentile)
    {
        Require.Range(percentile, 0, 100, nameof(percentile));
        var fronts = runs.Select(Dominance.NonDominated).ToArray();
        int needed = Math.Max(1, (int)Math.Ceiling((decimal)percentile * fronts.Length / 100));

        // A line sweeps along the first objective. This holds each run's best second value so far, in rising order.
        var reached = Enumerable.Repeat(double.PositiveInfinity, fronts.Length).ToList();
        var corners = new List<Point>();
        foreach (var (point, before) in fronts.SelectMany(Steps).OrderBy(step => step.Point.First))
        {
            reached.RemoveAt(reached.BinarySearch(before));
            int place = reached.BinarySearch(point.Second);
            reached.Insert(place < 0 ? ~place : place, point.Second);
            if (double.IsFinite(reached[needed - 1]))
                corners.Add((point.First, reached[needed - 1]));
        }
        return Dominance.NonDominated(corners);
    }

    /// <summary>
    /// The rectangles in which the share of the first runs that reach a point differs from that of the second.
    /// A level of k, or −k, is a lead of more than (k − 1)/levels and at most k/levels. O(N·r log r).
    /// </summary>
    /// <param name="first">The points of each of the first runs.</param>
    /// <param name="second">The points of each of the second runs.</param>
    /// <param name="corner">Where the rectangles end. Every point should dominate it.</param>
    /// <param name="levels">The number of grades into which a lead is divided.</param>
    public static IReadOnlyList<AttainmentCell> Difference(
        IEnumerable<IEnumerable<Point>> first,
        IEnumerable<IEnumerable<Point>> second,
        Point corner,
        int levels
    )
    {
        Require.Range(levels, 1, int.MaxValue, nameof(levels));
        var firstFronts = first.Select(Dominance.NonDominated).ToArray();
        var secondFronts = second.Select(Dominance.NonDominated).ToArray();
        if (firstFronts.Length == 0 || secondFronts.Length == 0)
            throw new BadInputException("A difference in attainment needs at least one run on each side.");

        IReadOnlyList<Point>[] fronts = [.. firstFronts, .. secondFronts];
        var columns = fronts
            .SelectMany((front, run) => front.Select(point => (Point: point, Run: run)))
            .GroupBy(step => step.Point.First)
            .OrderBy(column => column.Key);

        // A line sweeps along the first objective. A band of it becomes a rectangle when it changes.
        double[] reached = [.. fronts.Select(_ => corner.Second)];
        var openSince = new Dictionary<Band, double>();
        var cells = new List<AttainmentCell>();
        foreach (var column in columns)
        {
            foreach (var (point, run) in column)
                reached[run] = point.Second;
            SweepTo(column.Key, Bands(reached, firstFronts.Length, corner.Second, levels));
        }
        SweepTo(corner.First, []);
        return cells;

        void SweepTo(double line, List<Band> bands)
        {
            foreach (var ended in openSince.Keys.Except(bands).ToArray())
            {
                var box = new Bounds((openSince[ended], ended.From), (line, ended.To));
                cells.Add(new(box, ended.Level));
                openSince.Remove(ended);
            }
            foreach (var band in bands)
                openSince.TryAdd(band, line);
        }
    }

    /// <summary>Each point of a front, with the best second value that the front had before it.</summary>
    private static IEnumerable<(Point Point, double Before)> Steps(IReadOnlyList<Point> front) =>
        front.Zip(front.Select(point => point.Second).Prepend(double.PositiveInfinity));

    /// <summary>
    /// The stretches of the sweep line on which one side leads, given each run's best second value so far.
    /// </summary>
    private static List<Band> Bands(double[] reached, int firstRuns, double top, int levels)
    {
        // Shares count in parts of this whole, so that they are exact.
        int secondRuns = reached.Length - firstRuns;
        long whole = (long)firstRuns * secondRuns;

        var runsByHeight = Enumerable.Range(0, reached.Length).GroupBy(run => reached[run]).OrderBy(runs => runs.Key);
        var bands = new List<Band>();
        long lead = 0;
        foreach (var runs in runsByHeight)
        {
            lead += runs.Sum(run => run < firstRuns ? secondRuns : -firstRuns);
            int level = Math.Sign(lead) * (int)((Math.Abs(lead) * levels + whole - 1) / whole);
            if (bands.Count > 0)
            {
                if (bands[^1].Level == level)
                    continue;
                bands[^1] = bands[^1] with { To = runs.Key };
            }
            bands.Add(new(runs.Key, top, level));
        }
        return bands.FindAll(band => band.Level != 0);
    }

    /// <summary>A range of second values over which the lead has one level.</summary>
    private readonly record struct Band(double From, double To, int Level);
}
