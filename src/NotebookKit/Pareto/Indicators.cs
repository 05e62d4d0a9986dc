namespace NotebookKit;

/// <summary>
/// Quality indicators of sets of points whose objectives are both minimised. Nothing is scaled here:
/// to compare scaled sets, pass all of them through one <see cref="Bounds"/>.
/// </summary>
public static class Indicators
{
    private const int MostWeights = 1_000_000;

    /// <summary>
    /// The area that the points dominate, up to <paramref name="reference"/>; higher is better. Duplicates, dominated
    /// points and points beyond the reference add nothing. O(N log N) (Zitzler and Thiele, 1998).
    /// </summary>
    public static double Hypervolume(IEnumerable<Point> points, Point reference)
    {
        RequirePoints.Finite([reference]);
        double area = 0;
        double ceiling = reference.Second;
        foreach (var point in Dominance.NonDominated(points))
        {
            if (point.First >= reference.First || point.Second >= reference.Second)
                continue;
            area += (reference.First - point.First) * (ceiling - point.Second);
            ceiling = point.Second;
        }
        return area;
    }

    /// <summary>
    /// max over r of min over a of max(a₁ − r₁, a₂ − r₂): the least shift that makes the points weakly dominate the
    /// reference set; lower is better. O(N·R) (Zitzler and others, 2003).
    /// </summary>
    public static double EpsilonAdditive(IEnumerable<Point> points, IEnumerable<Point> referenceSet)
    {
        static double Shift(Point a, Point r) => Math.Max(a.First - r.First, a.Second - r.Second);
        return LeastForEach(points, referenceSet, Shift).Max();
    }

    /// <summary>
    /// max over r of min over a of max(a₁ / r₁, a₂ / r₂); lower is better. All values must be positive, or all negative
    /// as negated maximised values are, and then the ratios are inverted. O(N·R) (Zitzler and others, 2003).
    /// </summary>
    public static double EpsilonMultiplicative(IEnumerable<Point> points, IEnumerable<Point> referenceSet)
    {
        Point[] set = [.. points];
        Point[] reference = [.. referenceSet];
        if (!HasRatios([.. set, .. reference]))
        {
            throw new BadInputException(
                "The multiplicative epsilon needs each objective to keep one sign and avoid 0. "
                    + "Shift the values, or use the additive epsilon."
            );
        }

        static double Ratio(double a, double r) => r > 0 ? a / r : r / a;
        static double Factor(Point a, Point r) => Math.Max(Ratio(a.First, r.First), Ratio(a.Second, r.Second));
        return LeastForEach(set, reference, Factor).Max();
    }

    /// <summary>
    /// Inverted generational distance: the plain mean, not the root of squares, of the Euclidean distance from each
    /// reference point to the nearest point; lower is better. O(N·R) (Coello Coello and Reyes Sierra, 2004).
    /// </summary>
    public static double Igd(IEnumerable<Point> points, IEnumerable<Point> referenceSet) =>
        LeastForEach(points, referenceSet, Euclidean).Average();

    /// <summary>
    /// IGD that counts only the objectives in which a point is worse; lower is better.
    /// O(N·R) (Ishibuchi and others, 2015).
    /// </summary>
    public static double IgdPlus(IEnumerable<Point> points, IEnumerable<Point> referenceSet)
    {
        static double Shortfall(Point a, Point r) =>
            Euclidean((Math.Max(a.First, r.First), Math.Max(a.Second, r.Second)), r);
        return LeastForEach(points, referenceSet, Shortfall).Average();
    }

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
        Require.Range(weights, 2, MostWeights, nameof(weights));
        var shares = Enumerable.Range(0, weights).Select(k => k / (weights - 1.0));
        Point[] lambdas = [.. shares.Select(share => new Point(share, 1 - share))];

        double AugmentedTchebycheff(Point z, Point lambda)
        {
            double first = lambda.First * z.First;
            double second = lambda.Second * z.Second;
            return Math.Max(first, second) + rho * (first + second);
        }
        double Utility(IEnumerable<Point> set) => LeastForEach(set, lambdas, AugmentedTchebycheff).Average();
        return Utility(points) - Utility(referenceSet);
    }

    /// <summary>
    /// The sample standard deviation of each non-dominated point's Manhattan distance to its nearest neighbour:
    /// 0 is even, and so is a front of one point. O(N log N) (Schott, 1995).
    /// </summary>
    public static double Spacing(IEnumerable<Point> points)
    {
        var front = Dominance.NonDominated(RequirePoints.NonEmpty(points));
        if (front.Count == 1)
            return 0;

        // The nearest neighbour is the next point on one side or the other.
        double[] gaps = Gaps(front, Manhattan);
        double[] nearest = [gaps[0], .. gaps.Zip(gaps.Skip(1), Math.Min), gaps[^1]];
        double mean = nearest.Average();
        double squares = nearest.Sum(distance => (distance - mean) * (distance - mean));
        return Math.Sqrt(squares / (nearest.Length - 1));
    }

    /// <summary>
    /// Δ = (e + Σ|dᵢ − mean d|) / (e + Σdᵢ), where the dᵢ are the Euclidean gaps along the front and e sums the
    /// distances from its ends to those of the reference front; 0 is even and complete.
    /// O(N log N) (Deb and others, 2002).
    /// </summary>
    public static double Spread(IEnumerable<Point> points, IEnumerable<Point> referenceSet)
    {
        var front = Dominance.NonDominated(RequirePoints.NonEmpty(points));
        var reference = Dominance.NonDominated(RequirePoints.NonEmpty(referenceSet));
        double ends = Euclidean(front[0], reference[0]) + Euclidean(front[^1], reference[^1]);
        double[] gaps = Gaps(front, Euclidean);
        double length = gaps.Sum();
        double unevenness = gaps.Sum(gap => Math.Abs(gap - length / gaps.Length));
        return ends + length == 0 ? 0 : (ends + unevenness) / (ends + length);
    }

    /// <summary>
    /// The share, from 0 to 1, of <paramref name="others"/> that the points weakly dominate.
    /// O(N·R) (Zitzler and Thiele, 1998).
    /// </summary>
    public static double Coverage(IEnumerable<Point> points, IEnumerable<Point> others)
    {
        var front = Dominance.NonDominated(points);
        bool IsCovered(Point other) => front.Any(point => point.First <= other.First && point.Second <= other.Second);
        return Share(RequirePoints.NonEmpty(others), IsCovered);
    }

    /// <summary>The share, from 0 to 1, of the distinct reference points that are among the points. O(N + R).</summary>
    public static double Contribution(IEnumerable<Point> points, IEnumerable<Point> referenceSet)
    {
        var found = points.ToHashSet();
        Point[] reference = [.. RequirePoints.NonEmpty(referenceSet).Distinct()];
        return Share(reference, found.Contains);
    }

    /// <summary>Whether each objective keeps one sign and avoids 0, as the multiplicative epsilon needs.</summary>
    internal static bool HasRatios(Point[] all)
    {
        static bool SameSign(double a, double b) => Math.Sign(a) * Math.Sign(b) > 0;
        return all.All(point => SameSign(point.First, all[0].First) && SameSign(point.Second, all[0].Second));
    }

    /// <summary>For each target, the least measure that any of the points has against it.</summary>
    private static IEnumerable<double> LeastForEach(
        IEnumerable<Point> points,
        IEnumerable<Point> targets,
        Func<Point, Point, double> measure
    )
    {
        var set = RequirePoints.NonEmpty(points);
        foreach (var target in RequirePoints.NonEmpty(targets))
        {
            double least = double.PositiveInfinity;
            foreach (var point in set)
                least = Math.Min(least, measure(point, target));
            yield return least;
        }
    }

    private static double[] Gaps(IReadOnlyList<Point> front, Func<Point, Point, double> distance) =>
        [.. front.Zip(front.Skip(1), distance)];

    private static double Share(Point[] points, Func<Point, bool> counts) =>
        (double)points.Count(counts) / points.Length;

    private static double Manhattan(Point a, Point b) => Math.Abs(a.First - b.First) + Math.Abs(a.Second - b.Second);

    private static double Euclidean(Point a, Point b)
    {
        double first = a.First - b.First;
        double second = a.Second - b.Second;
        return Math.Sqrt(first * first + second * second);
    }
}
