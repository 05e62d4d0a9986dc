using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

/// <summary>A test of two solvers' runs.</summary>
public enum SignificanceTest
{
    /// <summary><see cref="Statistics.FisherPermutation"/>.</summary>
    FisherPermutation,

    /// <summary><see cref="Statistics.MannWhitney"/>.</summary>
    MannWhitney,

    /// <summary><see cref="Statistics.Wilcoxon"/>, on runs paired by seed.</summary>
    Wilcoxon,
}

/// <summary>What a test looks for.</summary>
public enum Alternative
{
    /// <summary>A difference either way. Its p-value is twice the smaller one-sided one, and at most 1.</summary>
    TwoSided,

    /// <summary>That the first sample is lower.</summary>
    Less,

    /// <summary>That the first sample is higher.</summary>
    Greater,
}

/// <summary>The outcome of a significance test.</summary>
/// <param name="Test">The test, and how its p-value was reached.</param>
/// <param name="Statistic">Its statistic.</param>
/// <param name="P">The p-value.</param>
public sealed record TestResult(string Test, double Statistic, double P)
{
    /// <summary>The test, its statistic and its p-value.</summary>
    public override string ToString() => $"{Test}: statistic {Table.Format(Statistic, 4)}, p = {Table.Format(P, 3)}";
}

/// <summary>Significance tests, corrections, effect sizes and intervals. Tied values share their mean rank, and small samples get exact p-values.</summary>
public static partial class Statistics
{
    /// <summary>Holm's step-down adjustment of a family of p-values, in the order given.</summary>
    public static IReadOnlyList<double> Holm(IEnumerable<double> pValues)
    {
        double[] adjusted = [.. pValues.Select(p => Require.Probability(p, "a p-value"))];
        var (highest, left) = (0.0, adjusted.Length);
        foreach (var (index, p) in adjusted.Index().OrderBy(pair => pair.Item).ToArray())
            adjusted[index] = highest = Math.Max(highest, Math.Min(1, left-- * p));
        return adjusted;
    }

    /// <summary>The A12 of Vargha and Delaney (2000): the chance that a value of the first sample exceeds one of the second, with a tie counting half.</summary>
    public static double VarghaDelaney(IEnumerable<double> first, IEnumerable<double> second)
    {
        var (ranks, n) = PooledRanks(first, second);
        return (ranks[..n].Sum() - n * (n + 1.0) / 2) / n / (ranks.Length - n);
    }

    /// <summary>A quantile by linear interpolation, as R and NumPy give it by default. A share of 0.5 gives the median.</summary>
    public static double Quantile(IEnumerable<double> values, double share) =>
        Sample(values).QuantileCustom(Require.Probability(share, nameof(share)), QuantileDefinition.R7);

    /// <summary>The bias-corrected and accelerated bootstrap interval (Efron, 1987) of a statistic of one sample.</summary>
    public static (double Lower, double Upper) Bootstrap(
        IEnumerable<double> sample,
        Func<IReadOnlyList<double>, double> statistic,
        double level = 0.95,
        int draws = 10_000,
        long seed = 1
    ) => Bootstrap([Sample(sample)], samples => statistic(samples[0]), level, draws, seed);

    /// <summary>As <see cref="Bootstrap(IEnumerable{double}, Func{IReadOnlyList{double}, double}, double, int, long)"/>, for a statistic of two independent samples such as <see cref="VarghaDelaney"/>.</summary>
    public static (double Lower, double Upper) BootstrapTwoSamples(
        IEnumerable<double> first,
        IEnumerable<double> second,
        Func<IReadOnlyList<double>, IReadOnlyList<double>, double> statistic,
        double level = 0.95,
        int draws = 10_000,
        long seed = 1
    ) => Bootstrap([Sample(first), Sample(second)], samples => statistic(samples[0], samples[1]), level, draws, seed);

    internal static string Label(SignificanceTest test) =>
        test switch
        {
            SignificanceTest.MannWhitney => "Mann–Whitney test",
            SignificanceTest.Wilcoxon => "Wilcoxon signed-rank test",
            _ => "Fisher's permutation test",
        };

    internal static double[] Sample(IEnumerable<double> values) =>
        values.ToArray() is { Length: > 0 } all && all.All(double.IsFinite)
            ? all
            : throw new BadInputException("A sample must hold at least one value, and only finite ones.");

    private static (double[] Ranks, int First) PooledRanks(IEnumerable<double> first, IEnumerable<double> second)
    {
        double[] sample = Sample(first);
        return (sample.Concat(Sample(second)).Ranks(), sample.Length);
    }

    private static (double, double) Bootstrap(
        double[][] samples,
        Func<double[][], double> statistic,
        double level,
        int draws,
        long seed
    )
    {
        double tail = Normal.InvCDF(0, 1, (1 + Require.Fraction(level, nameof(level))) / 2),
            observed = statistic(samples);
        if (samples.Any(sample => sample.Length < 2))
            throw new BadInputException("A bootstrap needs at least two values in each sample.");
        var random = new RandomStream(seed);
        double[] drawn =
        [
            .. Enumerable
                .Range(0, Require.Range(draws, 100, 100_000_000, nameof(draws)))
                .Select(_ =>
                    statistic([
                        .. samples.Select(sample => sample.Select(_ => sample[random.Next(sample.Length)]).ToArray()),
                    ])
                ),
        ];
        double below = drawn.Average(value =>
                value < observed ? 1
                : value == observed ? 0.5
                : 0
            ),
            bias = Normal.InvCDF(0, 1, Math.Clamp(below, 0.5 / draws, 1 - 0.5 / draws));

        // The acceleration is the skewness of each value's influence, found by leaving it out.
        double[] influence =
        [
            .. samples.SelectMany(
                (sample, which) =>
                {
                    double[] without =
                    [
                        .. sample.Select(
                            (_, left) =>
                                statistic([
                                    .. samples.Select(
                                        (other, i) => i == which ? [.. other[..left], .. other[(left + 1)..]] : other
                                    ),
                                ])
                        ),
                    ];
                    double mean = without.Average();
                    return without.Select(value => (mean - value) * (sample.Length - 1) / sample.Length);
                }
            ),
        ];
        double spread = influence.Sum(value => value * value),
            acceleration = spread > 0 ? influence.Sum(value => value * value * value) / 6 / Math.Pow(spread, 1.5) : 0;
        double End(double z) => Quantile(drawn, Normal.CDF(0, 1, bias + (bias + z) / (1 - acceleration * (bias + z))));
        return (End(-tail), End(tail));
    }
}
