namespace NotebookKit;

/// <summary>
/// Quality indicators of sets of points whose objectives are both minimised. Nothing is scaled here:
/// to compare scaled sets, pass all of them through one <see cref="Bounds"/>.
/// </summary>
public static class Indicators
{
    /// <summary>
    /// The area that the points dominate, up to <paramref name="reference"/>; higher is better. Duplicates, dominated points
    /// and points beyond the reference add nothing. O(N log N) (Zitzler and Thiele, 1998).
    /// </summary>
    public static double Hypervolume(IEnumerable<Point> points, Point reference)
    {
        double area = 0,
            ceiling = RequirePoints.Finite([reference])[0].Second;
        foreach (
            var point in Dominance
                .NonDominated(points)
                .Where(p => p.First < reference.First && p.Second < reference.Second)
        )
        {
            area += (reference.First - point.First) * (ceiling - point.Second);
            ceiling = point.Second;
        }
        return area;
    }

    /// <summary>
    /// max over r of min over a of max(a₁ − r₁, a₂ − r₂): the least shift that makes the points weakly dominate the
    /// reference set; lower is better. O(N·R) (Zitzler and others, 2003).
    /// </summary>
    public static double EpsilonAdditive(IEnumerable<Point> points, IEnumerable<Point> referenceSet) =>
        Nearest(points, referenceSet, (a, r) => Math.Max(a.First - r.First, a.Second - r.Second)).Max();

    /// <summary>
    /// max over r of min over a of max(a₁ / r₁, a₂ / r₂); lower is better. All values must be positive, or all negative
    /// as negated maximised values are, and then the ratios are inverted. O(N·R) (Zitzler and others, 2003).
    /// </summary>
    public static double EpsilonMultiplicative(IEnumerable<Point> points, IEnumerable<Point> referenceSet)
    {
        Point[] set = [.. points],
            reference = [.. referenceSet];
        if (!HasRatios([.. set, .. reference]))
        {
            throw new BadInputException(
                "The multiplicative epsilon needs each objective to keep one sign and avoid 0. Shift the values, or use the additive epsilon."
            );
        }
        static double Ratio(double a, double r) => r > 0 ? a / r : r / a;
        return Nearest(set, reference, (a, r) => Math.Max(Ratio(a.First, r.First), Ratio(a.Second, r.Second))).Max();
    }

    /// <summary>
    /// Inverted generational distance: the plain mean, not the root of squares, of the Euclidean distance from each reference
    /// point to the nearest point; lower is better. O(N·R) (Coello Coello and Reyes Sierra, 2004).
    /// </summary>
    public static double Igd(IEnumerable<Point> points, IEnumerable<Point> referenceSet) =>
        Nearest(points, referenceSet, Distance).Average();

    /// <summary>IGD that counts only the objectives in which a point is worse; lower is better. O(N·R) (Ishibuchi and others, 2015).</summary>
    public static double IgdPlus(IEnumerable<Point> points, IEnumerable<Point> referenceSet) =>
        Nearest(points, referenceSet, (a, r) => Distance((Math.Max(a.First, r.First), Math.Max(a.Second, r.Second)), r))
            .Average();

    /// <summary>
    /// U(points) − U(reference set), where U is the mean over evenly spaced weights λ of the least
    /// max(λ₁z₁, λ₂z₂) + ρ(λ₁z₁ + λ₂z₂); lower is better. The ideal point is (0, 0), so normalise first.
    /// O(weights·(N + R)) (Hansen and Jaszkiewicz, 1998).
    /// </summary>
    public static double R2(
        IEnumerable<Point> points,
        IEnumerable<Point> referenceSet,
        int weights = 501,
        double rho = 0.01
    )
    {
        Require.Range(weights, 2, 1_000_000, nameof(weights));
        var lambdas = Enumerable
            .Range(0, weights)
            .Select(k => k / (weights - 1.0))
            .Select(w => new Point(w, 1 - w))
            .ToArray();
        double Utility(IEnumerable<Point> set) =>
            Nearest(set, lambdas, (z, w) =>
                    Math.Max(w.First * z.First, w.Second * z.Second) + rho * (w.First * z.First + w.Second * z.Second)
                )
                .Average();
        return Utility(points) - Utility(referenceSet);
    }

    /// <summary>
    /// The sample standard deviation of each non-dominated point's Manhattan distance to its nearest neighbour:
    /// 0 is even, and so is a front of one point. O(N log N) (Schott, 1995).
    /// </summary>
    public static double Spacing(IEnumerable<Point> points)
    {
        double[] gaps = Gaps(Dominance.NonDominated(RequirePoints.NonEmpty(points)), (a, b) =>
            b.First - a.First + (a.Second - b.Second)
        );
        if (gaps.Length == 0)
            return 0;
        double[] nearest = [gaps[0], .. gaps.Zip(gaps.Skip(1), Math.Min), gaps[^1]];
        double mean = nearest.Average();
        return Math.Sqrt(nearest.Sum(d => (d - mean) * (d - mean)) / gaps.Length);
    }

    /// <summary>
    /// Δ = (e + Σ|dᵢ − mean d|) / (e + Σdᵢ), where the dᵢ are the Euclidean gaps along the front and e sums the distances from
    /// its ends to those of the reference front; 0 is even and complete. O(N log N) (Deb and others, 2002).
    /// </summary>
    public static double Spread(IEnumerable<Point> points, IEnumerable<Point> referenceSet)
    {
        IReadOnlyList<Point> front = Dominance.NonDominated(RequirePoints.NonEmpty(points)),
            reference = Dominance.NonDominated(RequirePoints.NonEmpty(referenceSet));
        double[] gaps = Gaps(front, Distance);
        double ends = Distance(front[0], reference[0]) + Distance(front[^1], reference[^1]),
            length = gaps.Sum();
        return ends + length == 0
            ? 0
            : (ends + gaps.Sum(gap => Math.Abs(gap - length / gaps.Length))) / (ends + length);
    }

    /// <summary>The share, from 0 to 1, of <paramref name="others"/> that the points weakly dominate. O(N·R) (Zitzler and Thiele, 1998).</summary>
    public static double Coverage(IEnumerable<Point> points, IEnumerable<Point> others)
    {
        var front = Dominance.NonDominated(points);
        return RequirePoints
            .NonEmpty(others)
            .Average(b => front.Any(a => a.First <= b.First && a.Second <= b.Second) ? 1.0 : 0);
    }

    /// <summary>The share, from 0 to 1, of the distinct reference points that are among the points. O(N + R).</summary>
    public static double Contribution(IEnumerable<Point> points, IEnumerable<Point> referenceSet)
    {
        var found = points.ToHashSet();
        return RequirePoints.NonEmpty(referenceSet).Distinct().Average(r => found.Contains(r) ? 1.0 : 0);
    }

    internal static bool HasRatios(Point[] all) =>
        all.All(p =>
            Math.Sign(p.First) * Math.Sign(all[0].First) > 0 && Math.Sign(p.Second) * Math.Sign(all[0].Second) > 0
        );

    private static IEnumerable<double> Nearest(
        IEnumerable<Point> points,
        IEnumerable<Point> targets,
        Func<Point, Point, double> distance
    )
    {
        var set = RequirePoints.NonEmpty(points);
        return RequirePoints
            .NonEmpty(targets)
            .Select(target =>
            {
                double least = double.PositiveInfinity;
                foreach (var point in set)
                    least = Math.Min(least, distance(point, target));
                return least;
            });
    }

    private static double[] Gaps(IReadOnlyList<Point> front, Func<Point, Point, double> distance) =>
        [.. front.Zip(front.Skip(1), distance)];

    private static double Distance(Point a, Point b) =>
        Math.Sqrt((a.First - b.First) * (a.First - b.First) + (a.Second - b.Second) * (a.Second - b.Second));
}
