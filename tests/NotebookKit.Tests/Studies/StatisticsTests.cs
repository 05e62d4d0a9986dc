namespace NotebookKit.Tests;

/// <summary>Values said to be SciPy's were computed with scipy.stats.</summary>
public class StatisticsTests
{
    [Fact]
    public void Fishers_test_has_its_worked_values()
    {
        Assert.Equal(0.1, Statistics.FisherPermutation([1, 2, 4], [3, 5, 6]), 1e-12);
        Assert.Equal(0.95, Statistics.FisherPermutation([3, 5, 6], [1, 2, 4]), 1e-12);
    }

    [Theory]
    [InlineData(3), InlineData(20), InlineData(60)]
    public void Identical_constant_samples_give_one(int size)
    {
        double[] sample = [.. Enumerable.Repeat(0.1, size)];
        Assert.Equal(1, Statistics.FisherPermutation(sample, sample));
        Assert.Equal(1, Statistics.MannWhitney(sample, sample), 1e-12);
    }

    [Fact]
    public void Drawing_subsets_approaches_enumerating_them()
    {
        double[] a = [1, 4, 2, 8, 5, 7, 3, 3, 6, 2], b = [5, 9, 4, 6, 8, 2, 7, 7, 5, 6];
        Assert.Equal(Statistics.FisherPermutation(a, b, draws: 200_000), Statistics.FisherPermutation(a, b), 0.004);
        Assert.Equal(1 / 1001.0, Statistics.FisherPermutation(Enumerable.Repeat(0.0, 20), Enumerable.Repeat(1.0, 20), draws: 1000));
    }

    [Fact]
    public void Mann_Whitney_is_Fishers_test_on_mid_ranks() => Gen.Select(Gen.Int[0, 5].Array[1, 7], Gen.Int[0, 5].Array[1, 7]).Holds(samples =>
    {
        var (a, b) = samples;
        double Rank(int value) => a.Concat(b).Sum(other => other < value ? 1 : other == value ? 0.5 : 0);
        Assert.Equal(Statistics.FisherPermutation(a.Select(Rank), b.Select(Rank)), Statistics.MannWhitney(a.Select(v => (double)v), b.Select(v => (double)v)), 1e-12);
    });

    [Fact]
    public void Large_samples_with_ties_give_SciPys_value() =>
        Assert.Equal(0.10521192770208104, Statistics.MannWhitney(Enumerable.Range(0, 60).Select(i => i % 13 * 1.0), Enumerable.Range(0, 70).Select(i => i % 15 * 1.0)), 1e-9);

    [Fact]
    public void Welchs_interval_is_SciPys()
    {
        var (lower, upper) = Estimate.Difference([1, 2, 4, 7], [3, 5, 6, 12, 20]).Interval();
        Assert.Equal(-14.165026009592992, lower, 1e-6);
        Assert.Equal(2.7650260095929937, upper, 1e-6);
    }

    [Fact]
    public void Holm_steps_down_and_never_falls() => Assert.Equal([0.03, 0.06, 0.06, 0.02], Statistics.Holm([0.01, 0.04, 0.03, 0.005]), (a, b) => Math.Abs(a - b) < 1e-12);
}
