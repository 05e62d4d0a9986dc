using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

// The tests of two samples.
public static partial class Statistics
{
    private const int MostExact = 100;

    /// <summary>
    /// Fisher's permutation test of the difference of means. If the pooled values have fewer subsets of the first sample's size than
    /// <paramref name="draws"/>, all are tried. Otherwise that many are drawn, and p = (1 + count) / (1 + draws). Ties count, so identical constant samples give 1.
    /// </summary>
    public static TestResult FisherPermutation(
        IEnumerable<double> first,
        IEnumerable<double> second,
        Alternative alternative = Alternative.TwoSided,
        int draws = 50_000,
        long seed = 1
    )
    {
        Require.Range(draws, 1, int.MaxValue - 1, nameof(draws));
        double[] sample = Sample(first),
            other = Sample(second);
        double subsets = SpecialFunctions.Binomial(sample.Length + other.Length, sample.Length);
        bool exact = subsets < draws && sample.Length < 500;
        double Lower(int sign)
        {
            double[] pool = [.. sample.Concat(other).Select(value => sign * value)];
            double limit = sign * sample.Sum() + 1e-12 * pool.Sum(Math.Abs);
            long Count(int from, int left, double sum) =>
                left == 0
                    ? (sum <= limit ? 1 : 0)
                    : Enumerable
                        .Range(from, pool.Length - left - from + 1)
                        .Sum(i => Count(i + 1, left - 1, sum + pool[i]));
            if (exact)
                return Count(0, sample.Length, 0) / subsets;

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
        return Outcome(
            SignificanceTest.FisherPermutation,
            exact ? "exact" : Invariant($"{draws:N0} draws"),
            sample.Average() - other.Average(),
            alternative,
            Lower
        );
    }

    /// <summary>
    /// The Mann–Whitney test, with the first sample's U. Up to 100 values in all it is exact, given the ties;
    /// beyond that it uses the normal approximation, corrected for ties and continuity.
    /// </summary>
    public static TestResult MannWhitney(
        IEnumerable<double> first,
        IEnumerable<double> second,
        Alternative alternative = Alternative.TwoSided
    )
    {
        var (ranks, n) = PooledRanks(first, second);
        int all = ranks.Length;
        double Lower(int sign)
        {
            double[] signed = [.. ranks.Select(rank => sign > 0 ? rank : all + 1 - rank)];
            return all > MostExact
                ? NormalTail(signed[..n].Sum() - n * (all + 1.0) / 2, ranks.Variance() * n * (all - n) / all)
                : Subsets(signed, signed[..n].Sum(), n) / SpecialFunctions.Binomial(all, n);
        }
        return Outcome(
            SignificanceTest.MannWhitney,
            all > MostExact ? "normal approximation" : "exact",
            ranks[..n].Sum() - n * (n + 1.0) / 2,
            alternative,
            Lower
        );
    }

    /// <summary>
    /// Wilcoxon's signed-rank test of paired values, with the rank sum of the positive differences. Equal pairs are dropped. Up to 100 other pairs it is exact,
    /// given the ties; beyond that it uses the normal approximation, corrected for ties and continuity.
    /// </summary>
    public static TestResult Wilcoxon(
        IEnumerable<double> first,
        IEnumerable<double> second,
        Alternative alternative = Alternative.TwoSided
    )
    {
        double[] a = Sample(first),
            b = Sample(second);
        if (a.Length != b.Length)
        {
            throw new BadInputException(
                $"The samples have {a.Length} and {b.Length} values, but a paired test needs equally many."
            );
        }
        // Rounding lets 0.3 − 0.2 tie with 0.2 − 0.1.
        double unit = Math.Pow(10, Math.Ceiling(Math.Log10(a.Concat(b).Max(Math.Abs) + 1e-290)) - 13);
        double[] differences = [.. a.Zip(b, (x, y) => Math.Round((x - y) / unit)).Where(difference => difference != 0)],
            ranks = differences.Select(Math.Abs).Ranks();
        double Sum(int sign) => ranks.Where((_, i) => Math.Sign(differences[i]) == sign).Sum();
        double Lower(int sign) =>
            ranks.Length > MostExact
                ? NormalTail(Sum(sign) - ranks.Sum() / 2, ranks.Sum(rank => rank * rank) / 4)
                : Subsets(ranks, Sum(sign), null) / Math.Pow(2, ranks.Length);
        return Outcome(
            SignificanceTest.Wilcoxon,
            ranks.Length > MostExact ? "normal approximation" : "exact",
            Sum(1),
            alternative,
            Lower
        );
    }

    /// <summary><paramref name="lower"/> gives the p-value for "the first sample is lower", of the values as they are (1) or negated (−1).</summary>
    private static TestResult Outcome(
        SignificanceTest test,
        string method,
        double statistic,
        Alternative alternative,
        Func<int, double> lower
    ) =>
        new(
            $"{Label(test)} ({method})",
            statistic,
            Math.Min(
                1,
                Require.Defined(alternative, nameof(alternative)) == Alternative.TwoSided
                    ? 2 * Math.Min(lower(1), lower(-1))
                    : lower(alternative == Alternative.Less ? 1 : -1)
            )
        );

    private static double NormalTail(double excess, double variance) =>
        variance == 0 ? 1 : Normal.CDF(0, 1, (excess + 0.5) / Math.Sqrt(variance));

    /// <summary>The subsets of the mid-ranks, of this size or of any, whose sum is at most <paramref name="limit"/>.</summary>
    private static double Subsets(double[] ranks, double limit, int? size)
    {
        int scale = ranks.All(double.IsInteger) ? 1 : 2,
            most = (int)(scale * limit),
            step = size is null ? 0 : 1,
            reach = 0;
        // ways[k][s]: the subsets of k ranks whose scaled sum is s.
        double[][] ways = [.. Enumerable.Range(0, 1 + (size ?? 0)).Select(_ => new double[most + 1])];
        ways[0][0] = 1;
        foreach (var (i, rank) in ranks.Order().Select(rank => (int)(scale * rank)).Index())
        {
            reach = Math.Min(most, reach + rank);
            for (int k = Math.Min(i + 1, ways.Length - 1); k >= step; k--)
            {
                double[] with = ways[k],
                    without = ways[k - step];
                for (int sum = reach; sum >= rank; sum--)
                    with[sum] += without[sum - rank];
            }
        }
        return ways[^1].Sum();
    }
}
