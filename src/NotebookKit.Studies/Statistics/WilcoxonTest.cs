using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

/// <summary>
/// Wilcoxon's (1945) signed-rank test. The n differences that are not 0 are ranked by size, and W⁺ is the rank sum of
/// the positive ones. Under the null hypothesis each sign is as likely as the other, so W⁺ is the sum of any of the 2ⁿ
/// subsets of the ranks. Its mean is Σr/2, and its variance Σr²/4, which corrects for ties.
/// </summary>
internal static class WilcoxonTest
{
    /// <summary>Differences are rounded to this many digits of the largest value, so 0.3 − 0.2 ties with 0.1.</summary>
    private const int DigitsCompared = 13;

    /// <summary>Keeps the unit of rounding above 0 when every value is 0.</summary>
    private const double NearlyZero = 1e-290;

    public static TestResult Run(double[] first, double[] second, Alternative alternative)
    {
        if (first.Length != second.Length)
        {
            throw new BadInputException(
                $"The samples have {first.Length} and {second.Length} values, but a paired test needs equally many."
            );
        }

        double[] differences = [.. RoundedDifferences(first, second).Where(difference => difference != 0)];
        double[] ranks = differences.Select(Math.Abs).Ranks();
        double positiveSum = ranks.Where((_, i) => differences[i] > 0).Sum();
        double negativeSum = ranks.Where((_, i) => differences[i] < 0).Sum();
        bool isExact = ranks.Length <= RankSumDistribution.MostRanksForExact;

        double LowerTail(double rankSum)
        {
            if (isExact)
                return RankSumDistribution.CountSubsets(ranks, rankSum) / Math.Pow(2, ranks.Length);

            double mean = ranks.Sum() / 2;
            double variance = ranks.Sum(rank => rank * rank) / 4;
            return RankSumDistribution.NormalLowerTail(rankSum, mean, variance);
        }

        return TestResult.OfTwoSamples(
            SignificanceTest.Wilcoxon,
            method: isExact ? "exact" : "normal approximation",
            statistic: positiveSum,
            alternative,
            pLess: () => LowerTail(positiveSum),
            pGreater: () => LowerTail(negativeSum)
        );
    }

    /// <summary>The differences as whole multiples of the last digit that is compared.</summary>
    private static IEnumerable<double> RoundedDifferences(double[] first, double[] second)
    {
        double largest = first.Concat(second).Max(Math.Abs);
        double wholeDigits = Math.Ceiling(Math.Log10(largest + NearlyZero));
        double unit = Math.Pow(10, wholeDigits - DigitsCompared);
        return first.Zip(second, (x, y) => Math.Round((x - y) / unit));
    }
}
