using MathNet.Numerics;

namespace NotebookKit.Studies;

/// <summary>
/// Fisher's (1935) permutation test. Under the null hypothesis, any n of the pooled values are as likely to be the
/// first sample. The difference of means rises with that sample's sum, so the p-value for "lower" is the share of
/// subsets of size n whose sum is at most the observed one. The p-value for "higher" is the same of the negated values.
/// </summary>
internal static class FisherPermutationTest
{
    /// <summary>Enumeration recurses once for each value of the first sample, so this protects the stack.</summary>
    private const int TooLargeToEnumerate = 500;

    /// <summary>Sums that differ by less than this share of the values' total size are ties.</summary>
    private const double RelativeTolerance = 1e-12;

    public static TestResult Run(double[] first, double[] second, Alternative alternative, int draws, long seed)
    {
        int n = first.Length;
        double subsets = SpecialFunctions.Binomial(n + second.Length, n);
        bool isExact = subsets < draws && n < TooLargeToEnumerate;

        double LowerTail(double[] pool)
        {
            double limit = pool[..n].Sum() + RelativeTolerance * pool.Sum(Math.Abs);
            if (isExact)
                return CountAllAtMost(limit, pool, n, sumSoFar: 0) / subsets;
            return (1.0 + CountDrawnAtMost(limit, pool, n, draws, seed)) / (1 + draws);
        }

        return TestResult.OfTwoSamples(
            SignificanceTest.FisherPermutation,
            method: isExact ? "exact" : Invariant($"{draws:N0} draws"),
            statistic: first.Average() - second.Average(),
            alternative,
            pLess: () => LowerTail([.. first, .. second]),
            pGreater: () => LowerTail([.. first.Concat(second).Select(value => -value)])
        );
    }

    /// <summary>The ways to add <paramref name="size"/> more of the values and end at or below the limit.</summary>
    private static long CountAllAtMost(double limit, ReadOnlySpan<double> values, int size, double sumSoFar)
    {
        if (size == 0)
            return sumSoFar <= limit ? 1 : 0;

        long count = 0;
        for (int next = 0; next <= values.Length - size; next++)
            count += CountAllAtMost(limit, values[(next + 1)..], size - 1, sumSoFar + values[next]);
        return count;
    }

    /// <summary>Draws each subset to the front of the pool, by the first steps of a Fisher–Yates shuffle.</summary>
    private static int CountDrawnAtMost(double limit, double[] pool, int size, int draws, long seed)
    {
        var random = new RandomStream(seed);
        int count = 0;
        for (int draw = 0; draw < draws; draw++)
        {
            double sum = 0;
            for (int i = 0; i < size; i++)
            {
                int chosen = i + random.Next(pool.Length - i);
                (pool[i], pool[chosen]) = (pool[chosen], pool[i]);
                sum += pool[i];
            }
            count += sum <= limit ? 1 : 0;
        }
        return count;
    }
}
