namespace NotebookKit.Tests;

/// <summary>Expected values come from SciPy 1.18 (exact permutations where samples are small), statsmodels 0.14 and scikit-posthocs 0.12.</summary>
public class StatisticsTests
{
    private static readonly double[] A = [1, 4, 2, 8, 5, 7, 3, 3],
        B = [5, 9, 4, 6, 8, 2, 7, 11];
    private static readonly double[][] Blocks =
    [
        .. Enumerable.Range(0, 12).Select(i => Enumerable.Range(0, 4).Select(k => i * (k + 2) % 5 + k * 0.5).ToArray()),
    ];

    [Theory]
    [InlineData(Alternative.TwoSided, 0.11157731157731157, 0.1953125, 0.11546231546231546)]
    [InlineData(Alternative.Less, 0.055788655788655786, 0.09765625, 0.05773115773115773)]
    [InlineData(Alternative.Greater, 0.9524475524475524, 0.921875, 0.9611499611499611)]
    public void Small_samples_with_ties_get_exact_values(
        Alternative alternative,
        double mannWhitney,
        double wilcoxon,
        double fisher
    )
    {
        Near((16.5, mannWhitney), Statistics.MannWhitney(A, B, alternative));
        Near((8, wilcoxon), Statistics.Wilcoxon(A, B, alternative));
        Near((-2.375, fisher), Statistics.FisherPermutation(A, B, alternative));
    }

    [Fact]
    public void Large_samples_with_ties_get_the_normal_approximation()
    {
        Assert.Equal(
            0.10521192770208104,
            Statistics
                .MannWhitney(
                    Enumerable.Range(0, 60).Select(i => i % 13 * 1.0),
                    Enumerable.Range(0, 70).Select(i => i % 15 * 1.0),
                    Alternative.Less
                )
                .P,
            1e-9
        );
        Near(
            (3705, 0.007318736893059449),
            Statistics.Wilcoxon(
                Enumerable.Range(0, 150).Select(i => i % 13 * 1.0),
                Enumerable.Range(0, 150).Select(i => i * 7 % 15 * 1.0),
                Alternative.Less
            )
        );
    }

    [Fact]
    public void Wilcoxon_drops_equal_pairs_and_ties_equal_decimals()
    {
        Near((12.5, 0.125), Statistics.Wilcoxon([3, 5, 5, 9, 2, 7], [3, 1, 4, 2, 6, 1], Alternative.Greater));
        Assert.Equal(1.5, Statistics.Wilcoxon([0.3, 0.1], [0.2, 0.2]).Statistic);
    }

    [Theory]
    [InlineData(1), InlineData(3), InlineData(20), InlineData(60)]
    public void Identical_constant_samples_give_one(int size)
    {
        double[] sample = [.. Enumerable.Repeat(0.1, size)];
        Assert.All(
            [
                Statistics.FisherPermutation(sample, sample),
                Statistics.MannWhitney(sample, sample),
                Statistics.Wilcoxon(sample, sample),
                Statistics.KruskalWallis(sample, sample),
                Statistics.Friedman([
                    [.. sample, 0.1],
                    [.. sample, 0.1],
                ]),
            ],
            result => Assert.Equal(1, result.P, 1e-12)
        );
    }

    [Fact]
    public void Drawing_subsets_approaches_enumerating_them()
    {
        Assert.Equal(0.05773, Statistics.FisherPermutation(A, B, Alternative.Less, draws: 12_000).P, 0.006);
        Assert.Equal(
            1 / 1001.0,
            Statistics
                .FisherPermutation(
                    Enumerable.Repeat(0.0, 20),
                    Enumerable.Repeat(1.0, 20),
                    Alternative.Less,
                    draws: 1000
                )
                .P
        );
        double[] many = [.. A, 6],
            others = [.. B, 3, 10];
        Assert.Equal("Kruskal–Wallis test (50,000 draws)", Statistics.KruskalWallis(many, others).Test);
        Assert.Equal(Statistics.MannWhitney(many, others).P, Statistics.KruskalWallis(many, others).P, 0.006);
    }

    [Fact]
    public void The_fast_rank_statistics_equal_their_definitions() =>
        Gen.Select(Gen.Int[0, 5].Select(v => (double)v).Array[1, 7], Gen.Int[0, 5].Select(v => (double)v).Array[1, 7])
            .Holds(samples =>
            {
                var (a, b) = samples;
                double Rank(double value) =>
                    a.Concat(b)
                        .Sum(other =>
                            other < value ? 1
                            : other == value ? 0.5
                            : 0
                        );
                Assert.Equal(
                    Statistics.FisherPermutation(a.Select(Rank), b.Select(Rank)).P,
                    Statistics.MannWhitney(a, b).P,
                    1e-12
                );
                Assert.Equal(
                    a.SelectMany(x =>
                            b.Select(y =>
                                x > y ? 1
                                : x == y ? 0.5
                                : 0
                            )
                        )
                        .Average(),
                    Statistics.VarghaDelaney(a, b),
                    1e-12
                );
            });

    [Fact]
    public void Kruskal_Wallis_and_Dunn_have_their_values()
    {
        Near(
            (3.6232718894009257, 0.17731601731601732),
            Statistics.KruskalWallis([1, 3, 3, 6], [4, 6, 7], [8, 2, 9, 9])
        );
        var rows = (
            from k in Enumerable.Range(1, 3)
            from i in Enumerable.Range(0, 12)
            select new { Group = k, Value = i * k % 11 + k + 0.0 }
        ).ToArray();
        Near(
            (1.9040296123629503, 0.38596259969964225),
            Statistics.KruskalWallis(rows.GroupBy(row => row.Group, row => row.Value))
        );
        Near([0.98047277, 0.50288391, 0.98047277], Statistics.Dunn(Table.From(rows), "value", "group").Numbers("holm"));
    }

    [Fact]
    public void Friedman_and_its_post_hoc_tests_have_their_values()
    {
        Near(
            (7.444444444444447, 0.021604938271604937),
            Statistics.Friedman([
                [1, 2, 3],
                [2, 2, 5],
                [3, 1, 4],
                [1, 4, 6],
                [2, 3, 3],
            ])
        );
        var ranking = new Ranking(["a", "b", "c", "d"], Blocks);
        Near((6.206896551724138, 0.10196685175671456), ranking.Friedman);
        Assert.Equal([("d", 2), ("a", 26 / 12.0), ("b", 32 / 12.0), ("c", 38 / 12.0)], ranking.MeanRanks);
        Assert.Equal(1.3539986304310858, ranking.CriticalDifference, 1e-6);
        Near([0.77848337, 0.22910354], ranking.Pairs().Where("first", "a").Numbers("nemenyi"));
        // Conover's test gives rank sums that are 12 apart this p-value.
        Assert.Equal(12, Race.LeastDifference(Statistics.BlockRanks(Blocks), 0.05037361), 1e-5);
    }

    [Fact]
    public void An_unbalanced_factorial_has_its_type_two_sums_of_squares()
    {
        var table = Table.From(
            Enumerable
                .Range(0, 41)
                .Select(i => new
                {
                    A = i % 3,
                    B = i / 3 % 2,
                    C = i * i % 7 % 2,
                    V = i * 37 % 11 + i % 3 * 2 + i % 3 * (i / 3 % 2),
                })
        );
        var (pairs, full) = (
            new Anova(table, "v", "a", "b", "c").ToTable(),
            new Anova(table, "v", order: 3, "a", "b", "c").ToTable()
        );
        Assert.Equal(["a", "b", "c", "a × b", "a × c", "b × c", "error", "total"], pairs.Column("source"));
        Assert.Equal([2, 1, 1, 2, 2, 1, 31, 40], pairs.Numbers("df"));
        Near(
            [271.160029, 0.393442623, 0.358280028, 3.83413462, 7.86805359, 4.96848612, 372.922115],
            pairs.Numbers("ss").Take(7)
        );
        Near(
            [0.000108833119, 0.849053454, 0.855875045, 0.836455384, 0.694804295, 0.50038936, 0.0666931867],
            full.Numbers("p").Take(7)
        );
        Property.Refused(() => _ = new Anova(table.Where("a", 1), "v", "a", "b"), "a has only one level");
    }

    [Fact]
    public void Bootstrap_intervals_approach_those_of_two_million_draws()
    {
        double[] skewed = [1, 1.5, 2, 2, 3, 4, 4.5, 7, 12, 30];
        var (one, two) = (
            Statistics.Bootstrap(skewed, sample => sample.Average(), draws: 1_000_000),
            Statistics.BootstrapTwoSamples(skewed, A, (a, b) => a.Average() - b.Average(), draws: 100_000)
        );
        Assert.Equal([3.3, 15.8, -1.15, 11.325], [one.Lower, one.Upper, two.Lower, two.Upper], (a, b) =>
            Math.Abs(a - b) < 0.16
        );
        Assert.Equal((2, 2), Statistics.Bootstrap([2, 2, 2], sample => sample.Average()));
    }

    [Fact]
    public void Welchs_interval_is_SciPys()
    {
        var (lower, upper) = Estimate.Difference([1, 2, 4, 7], [3, 5, 6, 12, 20]).Interval();
        Near([-14.165026009592992, 2.7650260095929937], [lower, upper]);
    }

    [Fact]
    public void Holm_steps_down_and_never_falls() =>
        Near([0.03, 0.06, 0.06, 0.02], Statistics.Holm([0.01, 0.04, 0.03, 0.005]));

    private static void Near((double Statistic, double P) expected, TestResult result) =>
        Near([expected.Statistic, expected.P], [result.Statistic, result.P]);

    private static void Near(double[] expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a / b - 1) < 1e-6);
}
