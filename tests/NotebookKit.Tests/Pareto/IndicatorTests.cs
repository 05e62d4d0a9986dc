namespace NotebookKit.Tests;

public class IndicatorTests
{
    private static readonly Point[] Ends = [(0, 1), (1, 0)];

    [Fact]
    public void Hypervolume_ignores_duplicates_dominated_points_and_points_beyond_the_reference() =>
        Assert.Equal(11, Indicators.Hypervolume([(1, 4), (2, 2), (2, 2), (4, 1), (3, 3), (6, 0)], (5, 5)));

    [Fact]
    public void The_reference_point_decides_what_extremes_earn()
    {
        Assert.Equal(0, Indicators.Hypervolume(Ends, (1, 1)));
        Assert.Equal(0.21, Indicators.Hypervolume(Ends, (1.1, 1.1)), 1e-12);
    }

    [Fact]
    public void Hypervolume_equals_counting_cells() =>
        Property
            .Points.Array[0, 20]
            .Holds(points =>
                Assert.Equal(
                    Enumerable.Range(0, 90).Count(cell => points.Any(p => p.First <= cell / 9 && p.Second <= cell % 9)),
                    Indicators.Hypervolume(points, (10, 9))
                )
            );

    [Fact]
    public void Sets_scaled_together_keep_their_order()
    {
        Point[] a = [(1, 3), (3, 1)],
            b = [(2, 4), (3, 3), (4, 2)];
        var bounds = Bounds.Of([.. a, .. b]);
        Assert.Equal((12, 6), (Indicators.Hypervolume(a, (5, 5)), Indicators.Hypervolume(b, (5, 5))));
        Assert.True(
            Indicators.Hypervolume(bounds.Normalise(a), (1.1, 1.1))
                > Indicators.Hypervolume(bounds.Normalise(b), (1.1, 1.1))
        );
    }

    [Fact]
    public void An_objective_without_range_scales_to_zero() =>
        Assert.Equal([(0, 0), (1, 0)], Bounds.Of([(1, 7), (3, 7)]).Normalise([(1, 7), (3, 7)]));

    [Fact]
    public void Igd_is_the_plain_mean() => Assert.Equal(3.5, Indicators.Igd([(0, 0)], [(0, 3), (4, 0)]));

    [Fact]
    public void The_job_shop_papers_indicators_have_their_worked_values()
    {
        Point[] reference = [.. Ends, (0.25, 0.5)];
        Assert.Equal(
            0.375,
            Indicators.Hypervolume(reference, (1.1, 1.1)) - Indicators.Hypervolume(Ends, (1.1, 1.1)),
            1e-12
        );
        Assert.Equal(4.0 / 3, Indicators.EpsilonMultiplicative([(1, 2), (2, 1)], [(1, 2), (2, 1), (1.25, 1.5)]), 1e-12);
        Assert.Equal(0.066607, Indicators.R2(Ends, reference), 5e-7);
    }

    [Fact]
    public void Spacing_equals_the_definition() =>
        Property
            .Points.Array[1, 20]
            .Holds(points =>
            {
                var front = Dominance.NonDominated(points);
                double[] nearest =
                [
                    .. front.Select(a =>
                        front
                            .Where(b => b != a)
                            .Select(b => Math.Abs(a.First - b.First) + Math.Abs(a.Second - b.Second))
                            .DefaultIfEmpty()
                            .Min()
                    ),
                ];
                Assert.Equal(
                    Math.Sqrt(nearest.Sum(d => Math.Pow(d - nearest.Average(), 2)) / Math.Max(1, nearest.Length - 1)),
                    Indicators.Spacing(points),
                    1e-12
                );
            });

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

    [ReferenceFact]
    public void Indicators_equal_moocore()
    {
        static IReadOnlyList<IReadOnlyList<Point>> Runs(string file) =>
            PointsFile.Load(Repository.Reference($"indicators/{file}"));
        static IEnumerable<Point> Set(string text) =>
            text.Split(' ') switch
            {
                ["front", ..] => Dominance.NonDominated(
                    Runs("alg1.dat").Concat(Runs("alg2.dat")).SelectMany(run => run)
                ),
                [var file, "pooled"] => Runs(file).SelectMany(run => run),
                [var file, "set", var number] => Runs(file)[(int)Repository.Number(number) - 1],
                _ => PointsFile.Parse(text.Replace(';', '\n'))[0],
            };
        string[][] rows =
        [
            .. Repository
                .Rows(Repository.Reference("indicators/expected.csv"))
                .Where(row => row[0] != "hypervolume" || row[2].Split(' ').Length == 2),
        ];
        Assert.Equal(20, rows.Length);
        Assert.All(rows, row => Assert.Equal(
                1,
                row[0] switch
                {
                    "hypervolume" => Indicators.Hypervolume(Set(row[1]), Set(row[2]).Single()),
                    "igd" => Indicators.Igd(Set(row[1]), Set(row[2])),
                    "igd_plus" => Indicators.IgdPlus(Set(row[1]), Set(row[2])),
                    "epsilon_additive" => Indicators.EpsilonAdditive(Set(row[1]), Set(row[2])),
                    _ => Indicators.EpsilonMultiplicative(Set(row[1]), Set(row[2])),
                } / Repository.Number(row[3]),
                1e-6
            ));
    }
}
