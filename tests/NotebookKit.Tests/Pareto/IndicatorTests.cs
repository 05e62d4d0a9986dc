namespace NotebookKit.Tests;

public class IndicatorTests
{
    private static readonly Point[] Ends = [(0, 1), (1, 0)];
    private static readonly Point BeyondUnitSquare = (1.1, 1.1);

    [Fact]
    public void Hypervolume_ignores_duplicates_dominated_points_and_points_beyond_the_reference() =>
        Assert.Equal(11, Indicators.Hypervolume([(1, 4), (2, 2), (2, 2), (4, 1), (3, 3), (6, 0)], (5, 5)));

    [Fact]
    public void The_reference_point_decides_what_extremes_earn()
    {
        Assert.Equal(0, Indicators.Hypervolume(Ends, (1, 1)));
        Assert.Equal(0.21, Indicators.Hypervolume(Ends, BeyondUnitSquare), 1e-12);
    }

    [Fact]
    public void Hypervolume_equals_counting_cells()
    {
        var cells = from x in Enumerable.Range(0, 10) from y in Enumerable.Range(0, 9) select new Point(x, y);
        var sets = Property.Points.Array[0, 20];
        sets.Holds(points =>
        {
            int dominated = cells.Count(cell => points.Any(p => p.First <= cell.First && p.Second <= cell.Second));
            Assert.Equal(dominated, Indicators.Hypervolume(points, (10, 9)));
        });
    }

    [Fact]
    public void Sets_scaled_together_keep_their_order()
    {
        Point[] better = [(1, 3), (3, 1)];
        Point[] worse = [(2, 4), (3, 3), (4, 2)];
        Assert.Equal(12, Indicators.Hypervolume(better, (5, 5)));
        Assert.Equal(6, Indicators.Hypervolume(worse, (5, 5)));

        var bounds = Bounds.Of([.. better, .. worse]);
        double Scaled(Point[] points) => Indicators.Hypervolume(bounds.Normalise(points), BeyondUnitSquare);
        Assert.True(Scaled(better) > Scaled(worse));
    }

    [Fact]
    public void An_objective_without_range_scales_to_zero()
    {
        Point[] points = [(1, 7), (3, 7)];
        Assert.Equal([(0, 0), (1, 0)], Bounds.Of(points).Normalise(points));
    }

    [Fact]
    public void Igd_is_the_plain_mean() => Assert.Equal(3.5, Indicators.Igd([(0, 0)], [(0, 3), (4, 0)]));

    /// <summary>Example 4 of Ishibuchi and others (2015), where IGD prefers the dominated set.</summary>
    [Fact]
    public void Igd_plus_respects_dominance_where_igd_does_not()
    {
        Point[] reference = [(10, 0), (6, 1), (2, 2), (1, 6), (0, 10)];
        Point[] better = [(4, 2), (3, 3), (2, 4)];
        Point[] dominated = [(8, 2), (4, 4), (2, 8)];
        Assert.Equal(3.707092, Indicators.Igd(better, reference), 1e-6);
        Assert.Equal(2.591483, Indicators.Igd(dominated, reference), 1e-6);
        Assert.Equal(1.482843, Indicators.IgdPlus(better, reference), 1e-6);
        Assert.Equal(2.260113, Indicators.IgdPlus(dominated, reference), 1e-6);
    }

    /// <summary>Figure 6 of Zitzler and others (2003).</summary>
    [Fact]
    public void The_multiplicative_epsilon_is_below_one_only_for_a_strictly_better_set()
    {
        Point[] whole = [(9, 2), (8, 4), (7, 5), (5, 6), (4, 7)];
        Point[] part = whole[1..];
        Point[] worse = [(10, 4), (9, 5), (8, 6), (7, 7), (6, 8)];
        Assert.Equal(0.9, Indicators.EpsilonMultiplicative(whole, worse), 1e-12);
        Assert.Equal(1, Indicators.EpsilonMultiplicative(whole, part));
        Assert.Equal(2, Indicators.EpsilonMultiplicative(part, whole));
    }

    [Fact]
    public void The_job_shop_papers_indicators_have_their_worked_values()
    {
        Point[] reference = [.. Ends, (0.25, 0.5)];
        static double Volume(Point[] points) => Indicators.Hypervolume(points, BeyondUnitSquare);
        Assert.Equal(0.375, Volume(reference) - Volume(Ends), 1e-12);
        Assert.Equal(4.0 / 3, Indicators.EpsilonMultiplicative([(1, 2), (2, 1)], [(1, 2), (2, 1), (1.25, 1.5)]), 1e-12);
        Assert.Equal(0.066607, Indicators.R2(Ends, reference), 5e-7);
    }

    [Fact]
    public void Spacing_equals_the_definition()
    {
        var sets = Property.Points.Array[1, 20];
        sets.Holds(points =>
        {
            var front = Dominance.NonDominated(points);
            double[] nearest = [.. front.Select(point => DistanceToNearest(point, front))];
            double squares = nearest.Sum(distance => Math.Pow(distance - nearest.Average(), 2));
            double deviation = Math.Sqrt(squares / Math.Max(1, nearest.Length - 1));
            Assert.Equal(deviation, Indicators.Spacing(points), 1e-12);
        });

        static double DistanceToNearest(Point a, IEnumerable<Point> front)
        {
            var distances = front.Except([a]).Select(b => Math.Abs(a.First - b.First) + Math.Abs(a.Second - b.Second));
            return distances.DefaultIfEmpty().Min();
        }
    }

    [Fact]
    public void Spread_counts_uneven_gaps_and_missed_ends()
    {
        Assert.Equal(0, Indicators.Spread([(0, 8), (3, 4), (6, 0)], [(0, 8), (6, 0)]));
        Assert.Equal((2.0 + 5) / (2 + 15), Indicators.Spread([(0, 12), (3, 8), (9, 0)], [(0, 14), (9, 0)]), 1e-12);
    }

    [Fact]
    public void Coverage_and_contribution_count_shared_points()
    {
        Assert.Equal(2.0 / 3, Indicators.Coverage([(1, 1)], [(1, 1), (2, 2), (0, 5)]));
        Assert.Equal(0.5, Indicators.Contribution([(0, 1), (5, 5)], [(0, 1), (1, 0), (1, 0)]));
    }

    [Fact]
    public void Undefined_cases_are_refused()
    {
        Property.Refused(() => Indicators.Igd([], Ends), "empty");
        Property.Refused(() => Indicators.EpsilonMultiplicative(Ends, Ends), "additive");
        Property.Refused(() => Indicators.Hypervolume([(1, 1), (double.NaN, 1)], (2, 2)), "Point 2", "finite");
    }

    /// <summary>Each row of the file holds an indicator, the points, the reference and the expected value.</summary>
    [ReferenceFact]
    public void Indicators_equal_moocore()
    {
        static bool HasTwoObjectives(string[] row) => row[0] != "hypervolume" || row[2].Split(' ').Length == 2;
        var rows = Repository.Rows(Repository.Reference("indicators/expected.csv")).Where(HasTwoObjectives).ToList();

        Assert.Equal(20, rows.Count);
        Assert.All(rows, row =>
        {
            double ours = Measure(row[0], points: NamedSet(row[1]), reference: NamedSet(row[2]));
            Assert.Equal(1, ours / Repository.Number(row[3]), 1e-6);
        });
    }

    private static double Measure(string indicator, IEnumerable<Point> points, IEnumerable<Point> reference) =>
        indicator switch
        {
            "hypervolume" => Indicators.Hypervolume(points, reference.Single()),
            "igd" => Indicators.Igd(points, reference),
            "igd_plus" => Indicators.IgdPlus(points, reference),
            "epsilon_additive" => Indicators.EpsilonAdditive(points, reference),
            _ => Indicators.EpsilonMultiplicative(points, reference),
        };

    /// <summary>The points that a cell of the expected file names or lists.</summary>
    private static IEnumerable<Point> NamedSet(string text)
    {
        static IReadOnlyList<IReadOnlyList<Point>> Runs(string file) =>
            PointsFile.Load(Repository.Reference($"indicators/{file}"));
        static IEnumerable<Point> Pooled(string file) => Runs(file).SelectMany(run => run);

        return text.Split(' ') switch
        {
            ["front", ..] => Dominance.NonDominated([.. Pooled("alg1.dat"), .. Pooled("alg2.dat")]),
            [var file, "pooled"] => Pooled(file),
            [var file, "set", var number] => Runs(file)[(int)Repository.Number(number) - 1],
            _ => PointsFile.Parse(text.Replace(';', '\n'))[0],
        };
    }
}
