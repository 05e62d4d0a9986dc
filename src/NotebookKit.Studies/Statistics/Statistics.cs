using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

/// <summary>A test of two independent samples.</summary>
public enum SignificanceTest
{
    /// <summary><see cref="Statistics.FisherPermutation"/>.</summary>
    FisherPermutation,

    /// <summary><see cref="Statistics.MannWhitney"/>.</summary>
    MannWhitney,
}

/// <summary>Significance tests. Each gives the one-sided p-value for "the first sample is lower".</summary>
public static class Statistics
{
    /// <summary>
    /// Fisher's permutation test of the sums. If the pooled values have fewer subsets of the first sample's size than
    /// <paramref name="draws"/>, p is the share whose sum is at most the first sample's. Otherwise that many are drawn, and
    /// p = (1 + count) / (1 + draws). Ties count, so identical constant samples give 1.
    /// </summary>
    public static double FisherPermutation(IEnumerable<double> first, IEnumerable<double> second, int draws = 50_000, long seed = 1)
    {
        Require.Range(draws, 1, int.MaxValue - 1, nameof(draws));
        double[] sample = Sample(first), pool = [.. sample, .. Sample(second)];
        double limit = sample.Sum() + 1e-12 * pool.Sum(Math.Abs), subsets = SpecialFunctions.Binomial(pool.Length, sample.Length);
        long Count(int from, int left, double sum) =>
            left == 0 ? (sum <= limit ? 1 : 0) : Enumerable.Range(from, pool.Length - left - from + 1).Sum(i => Count(i + 1, left - 1, sum + pool[i]));
        if (subsets < draws && sample.Length < 500) return Count(0, sample.Length, 0) / subsets;

        var (random, count) = (new RandomStream(seed), 0);
        for (int draw = 0; draw < draws; draw++)
        {
            double sum = 0;
            for (int i = 0; i < sample.Length; i++)
            {
                int j = i + random.Next(pool.Length - i);
                (pool[i], pool[j]) = (pool[j], pool[i]);
                sum += pool[i];
            }
            count += sum <= limit ? 1 : 0;
        }
        return (1.0 + count) / (1 + draws);
    }

    /// <summary>
    /// The Mann–Whitney test, on mid-ranks. Up to 100 values in all it is exact, given the ties;
    /// beyond that it uses the normal approximation, corrected for ties and continuity.
    /// </summary>
    public static double MannWhitney(IEnumerable<double> first, IEnumerable<double> second)
    {
        double[] sample = Sample(first), ranks = ((double[])[.. sample, .. Sample(second)]).Ranks();
        int n = sample.Length, all = ranks.Length, observed = (int)Math.Min(int.MaxValue, 2 * ranks[..n].Sum());
        if (all > 100)
        {
            double deviation = Math.Sqrt(ranks.Variance() * n * (all - n) / all);
            return deviation == 0 ? 1 : Normal.CDF(0, 1, (ranks[..n].Sum() + 0.5 - n * (all + 1.0) / 2) / deviation);
        }
        // ways[k][s]: the subsets of k values whose doubled ranks sum to s.
        double[][] ways = [.. Enumerable.Range(0, n + 1).Select(_ => new double[observed + 1])];
        ways[0][0] = 1;
        foreach (int rank in ranks.Select(rank => (int)(2 * rank)))
        {
            for (int k = n; k > 0; k--)
            {
                for (int sum = rank; sum <= observed; sum++) ways[k][sum] += ways[k - 1][sum - rank];
            }
        }
        return Math.Min(1, ways[n].Sum() / SpecialFunctions.Binomial(all, n));
    }

    /// <summary>Holm's step-down adjustment of a family of p-values, in the order given.</summary>
    public static IReadOnlyList<double> Holm(IEnumerable<double> pValues)
    {
        double[] adjusted = [.. pValues.Select(p => Require.Probability(p, "a p-value"))];
        var (highest, left) = (0.0, adjusted.Length);
        foreach (var (index, p) in adjusted.Index().OrderBy(pair => pair.Item).ToArray()) adjusted[index] = highest = Math.Max(highest, Math.Min(1, left-- * p));
        return adjusted;
    }

    /// <summary>A quantile by linear interpolation, as R and NumPy give it by default.</summary>
    internal static double Quantile(IEnumerable<double> values, double share) => values.QuantileCustom(share, QuantileDefinition.R7);

    internal static string Label(SignificanceTest test) => test == SignificanceTest.MannWhitney ? "Mann–Whitney test" : "Fisher's permutation test";

    internal static double[] Sample(IEnumerable<double> values) => values.ToArray() is { Length: > 0 } all && all.All(double.IsFinite)
        ? all : throw new BadInputException("A sample must hold at least one value, and only finite ones.");
}
