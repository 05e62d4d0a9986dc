namespace NotebookKit.Tests;

/// <summary>
/// Expected values come from SciPy 1.18 (exact permutations where samples are small), statsmodels 0.14 and
/// scikit-posthocs 0.12.
/// </summary>
public class StatisticsTests
{
    private static readonly double[] A = [1, 4, 2, 8, 5, 7, 3, 3];
    private static readonly double[] B = [5, 9, 4, 6, 8, 2, 7, 11];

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
        AssertResult(16.5, mannWhitney, Statistics.MannWhitney(A, B, alternative));
        AssertResult(8, wilcoxon, Statistics.Wilcoxon(A, B, alternative));
        AssertResult(-2.375, fisher, Statistics.FisherPermutation(A, B, alternative));
    }

    [Fact]
    public void Large_samples_with_ties_get_the_normal_approximation()
    {
        var unpaired = Statistics.MannWhitney(Values(60, i => i % 13), Values(70, i => i % 15), Alternative.Less);
        Assert.Equal(0.10521192770208104, unpaired.P, 1e-9);

        var paired = Statistics.Wilcoxon(Values(150, i => i % 13), Values(150, i => i * 7 % 15), Alternative.Less);
        AssertResult(3705, 0.007318736893059449, paired);
    }

    [Fact]
    public void Wilcoxon_drops_equal_pairs_and_ties_equal_decimals()
    {
        AssertResult(12.5, 0.125, Statistics.Wilcoxon([3, 5, 5, 9, 2, 7], [3, 1, 4, 2, 6, 1], Alternative.Greater));
        Assert.Equal(1.5, Statistics.Wilcoxon([0.3, 0.1], [0.2, 0.2]).Statistic);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(20)]
    [InlineData(60)]
    public void Identical_constant_samples_give_one(int size)
    {
        double[] sample = Values(size, _ => 0.1);
        double[] block = Values(size + 1, _ => 0.1);
        TestResult[] results =
        [
            Statistics.FisherPermutation(sample, sample),
            Statistics.MannWhitney(sample, sample),
            Statistics.Wilcoxon(sample, sample),
            Statistics.KruskalWallis(sample, sample),
            Statistics.Friedman([block, block]),
        ];
        Assert.All(results, result => Assert.Equal(1, result.P, 1e-12));
    }

    [Fact]
    public void Drawing_subsets_approaches_enumerating_them()
    {
        Assert.Equal(0.05773, Statistics.FisherPermutation(A, B, Alternative.Less, draws: 12_000).P, 0.006);

        double[] zeros = Values(20, _ => 0);
        double[] ones = Values(20, _ => 1);
        Assert.Equal(1 / 1001.0, Statistics.FisherPermutation(zeros, ones, Alternative.Less, draws: 1000).P);

        double[] first = [.. A, 6];
        double[] second = [.. B, 3, 10];
        var drawn = Statistics.KruskalWallis(first, second);
        Assert.Equal("Kruskal–Wallis test (50,000 draws)", drawn.Test);
        Assert.Equal(Statistics.MannWhitney(first, second).P, drawn.P, 0.006);
    }

    [Fact]
    public void The_fast_rank_statistics_equal_their_definitions()
    {
        // 1 if x is greater, ½ for a tie, and 0 if it is less.
        static double Wins(double x, double y) => (1 + Math.Sign(x - y)) / 2.0;

        var sample = Gen.Int[0, 5].Select(value => (double)value).Array[1, 7];
        Gen.Select(sample, sample)
            .Holds(samples =>
            {
                var (first, second) = samples;
                double Rank(double value) => first.Concat(second).Sum(other => Wins(value, other));

                var permutedRanks = Statistics.FisherPermutation(first.Select(Rank), second.Select(Rank));
                Assert.Equal(permutedRanks.P, Statistics.MannWhitney(first, second).P, 1e-12);

                double shareOfWins = first.SelectMany(x => second.Select(y => Wins(x, y))).Average();
                Assert.Equal(shareOfWins, Statistics.VarghaDelaney(first, second), 1e-12);
            });
    }

    [Fact]
    public void Kruskal_Wallis_and_Dunn_have_their_values()
    {
        var exact = Statistics.KruskalWallis([1, 3, 3, 6], [4, 6, 7], [8, 2, 9, 9]);
        AssertResult(3.6232718894009257, 0.17731601731601732, exact);

        var rows =
            from k in Enumerable.Range(1, 3)
            from value in Values(12, i => i * k % 11 + k)
            select new { Group = k, Value = value };
        var approximate = Statistics.KruskalWallis(rows.GroupBy(row => row.Group, row => row.Value));
        AssertResult(1.9040296123629503, 0.38596259969964225, approximate);

        var dunn = Statistics.Dunn(Table.From(rows), "value", "group");
        AssertNear([0.98047277, 0.50288391, 0.98047277], dunn.Numbers("holm"));
    }

    [Fact]
    public void Friedman_and_its_post_hoc_tests_have_their_values()
    {
        double[][] fewBlocks =
        [
            [1, 2, 3],
            [2, 2, 5],
            [3, 1, 4],
            [1, 4, 6],
            [2, 3, 3],
        ];
        AssertResult(7.444444444444447, 0.021604938271604937, Statistics.Friedman(fewBlocks));

        double[][] blocks = [.. Enumerable.Range(0, 12).Select(i => Values(4, k => i * (k + 2) % 5 + k * 0.5))];
        var ranking = new Ranking(["a", "b", "c", "d"], blocks);
        AssertResult(6.206896551724138, 0.10196685175671456, ranking.Friedman);
        Assert.Equal([("d", 2), ("a", 26 / 12.0), ("b", 32 / 12.0), ("c", 38 / 12.0)], ranking.MeanRanks);
        Assert.Equal(1.3539986304310858, ranking.CriticalDifference, 1e-6);
        AssertNear([0.77848337, 0.22910354], ranking.Pairs().Where("first", "a").Numbers("nemenyi"));

        // Conover's test gives rank sums that are 12 apart this p-value.
        Assert.Equal(12, Race.LeastDifference(FriedmanTest.RankWithinBlocks(blocks), 0.05037361), 1e-5);
    }

    [Fact]
    public void An_unbalanced_factorial_has_its_type_two_sums_of_squares()
    {
        var rows =
            from i in Enumerable.Range(0, 41)
            let a = i % 3
            let b = i / 3 % 2
            select new
            {
                A = a,
                B = b,
                C = i * i % 7 % 2,
                V = i * 37 % 11 + 2 * a + a * b,
            };
        var table = Table.From(rows);

        var pairs = new Anova(table, "v", "a", "b", "c").ToTable();
        Assert.Equal(["a", "b", "c", "a × b", "a × c", "b × c", "error", "total"], pairs.Column("source"));
        Assert.Equal([2, 1, 1, 2, 2, 1, 31, 40], pairs.Numbers("df"));
        AssertNear(
            [271.160029, 0.393442623, 0.358280028, 3.83413462, 7.86805359, 4.96848612, 372.922115],
            pairs.Numbers("ss").Take(7)
        );

        var full = new Anova(table, "v", order: 3, "a", "b", "c").ToTable();
        AssertNear(
            [0.000108833119, 0.849053454, 0.855875045, 0.836455384, 0.694804295, 0.50038936, 0.0666931867],
            full.Numbers("p").Take(7)
        );

        Property.Refused(() => _ = new Anova(table.Where("a", 1), "v", "a", "b"), "a has only one level");
    }

    [Fact]
    public void Bootstrap_intervals_approach_those_of_two_million_draws()
    {
        double[] skewed = [1, 1.5, 2, 2, 3, 4, 4.5, 7, 12, 30];
        var mean = Statistics.Bootstrap(skewed, sample => sample.Average(), draws: 1_000_000);
        var lead = Statistics.BootstrapTwoSamples(skewed, A, (a, b) => a.Average() - b.Average(), draws: 100_000);
        double[] ends = [mean.Lower, mean.Upper, lead.Lower, lead.Upper];
        Assert.Equal([3.3, 15.8, -1.15, 11.325], ends, (a, b) => Math.Abs(a - b) < 0.16);

        Assert.Equal((2, 2), Statistics.Bootstrap([2, 2, 2], sample => sample.Average()));
    }

    [Fact]
    public void Welchs_interval_is_SciPys()
    {
        var (lower, upper) = Estimate.Difference([1, 2, 4, 7], [3, 5, 6, 12, 20]).Interval();
        AssertNear([-14.165026009592992, 2.7650260095929937], [lower, upper]);
    }

    [Fact]
    public void An_estimate_from_its_standard_error_has_Students_interval()
    {
        var (lower, upper) = new Estimate(10, Math.Sqrt(0.5), degreesOfFreedom: 4, runs: 5).Interval();
        var ofSample = Estimate.Mean([8, 9, 10, 11, 12]).Interval();
        AssertNear([ofSample.Lower, ofSample.Upper], [lower, upper]);

        Property.Refused(() => _ = new Estimate(10, standardError: -1, 4, 5), "standard error");
        Property.Refused(() => _ = new Estimate(10, 1, degreesOfFreedom: 0, 5), "degrees of freedom");
        Property.Refused(() => _ = new Estimate(10, 1, 4, runs: 0), "runs is 0");
    }

    [Fact]
    public void Holm_steps_down_and_never_falls() =>
        AssertNear([0.03, 0.06, 0.06, 0.02], Statistics.Holm([0.01, 0.04, 0.03, 0.005]));

    private static double[] Values(int count, Func<int, double> value) => [.. Enumerable.Range(0, count).Select(value)];

    private static void AssertResult(double statistic, double p, TestResult result) =>
        AssertNear([statistic, p], [result.Statistic, result.P]);

    private static void AssertNear(double[] expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a / b - 1) < 1e-6);
}
