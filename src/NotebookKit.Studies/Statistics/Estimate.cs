using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

/// <summary>A quantity estimated from random runs, with its uncertainty.</summary>
public sealed class Estimate
{
    private const int ShownDigits = 3;

    /// <summary>Values that agree to this share of their size differ only by the rounding of floating point.</summary>
    private const double RoundingNoise = 1e-12;

    private readonly double standardError;
    private readonly double degreesOfFreedom;

    /// <summary>An estimate with Student's interval, value ± t · standard error.</summary>
    /// <param name="value">The best guess.</param>
    /// <param name="standardError">Its standard error, such as the standard deviation of bootstrap draws.</param>
    /// <param name="degreesOfFreedom">The degrees of freedom of t, which need not be whole.</param>
    /// <param name="runs">The runs in the smallest sample behind it. One run gives an endless interval.</param>
    public Estimate(double value, double standardError, double degreesOfFreedom, int runs)
    {
        Require.Range(runs, 1, int.MaxValue, nameof(runs));
        bool usesStudentsT = runs > 1 && standardError > 0;
        if (standardError < 0 || (usesStudentsT && degreesOfFreedom <= 0))
        {
            throw new BadInputException(
                "An estimate needs a standard error of 0 or more, and degrees of freedom above 0."
            );
        }

        Value = value;
        Runs = runs;
        this.standardError = standardError;
        this.degreesOfFreedom = degreesOfFreedom;
    }

    /// <summary>The best guess.</summary>
    public double Value { get; }

    /// <summary>The runs in the smallest sample behind it.</summary>
    public int Runs { get; }

    /// <summary>
    /// A sample's mean, with Student's interval: a standard error of √(s²/n), and n − 1 degrees of freedom.
    /// </summary>
    public static Estimate Mean(IEnumerable<double> sample)
    {
        double[] values = Statistics.Sample(sample);
        double noise = RoundingNoise * values.Max(Math.Abs);
        double deviation = values.Max() - values.Min() <= noise ? 0 : values.StandardDeviation();
        return OfMean(values.Mean(), deviation, values.Length);
    }

    /// <summary>The mean of a sample of which a paper prints only the mean, the deviation and the size.</summary>
    public static Estimate FromSummary(double mean, double standardDeviation, int runs)
    {
        Require.Range(mean, double.MinValue, double.MaxValue, nameof(mean));
        Require.Range(standardDeviation, 0, double.MaxValue, "the standard deviation");
        return OfMean(mean, standardDeviation, Require.Range(runs, 1, int.MaxValue, nameof(runs)));
    }

    /// <summary>The first sample's mean less the second's, with the interval of <see cref="Minus"/>.</summary>
    public static Estimate Difference(IEnumerable<double> first, IEnumerable<double> second) =>
        Mean(first).Minus(Mean(second));

    /// <summary>
    /// This estimate less an independent one, with Welch's (1947) interval. If the two have standard errors e₁ and e₂
    /// and degrees of freedom ν₁ and ν₂, it has √(e₁² + e₂²) and (e₁² + e₂²)² / (e₁⁴/ν₁ + e₂⁴/ν₂).
    /// </summary>
    public Estimate Minus(Estimate other)
    {
        static double WelchTerm(Estimate mean) =>
            mean.standardError == 0 ? 0 : Math.Pow(mean.standardError, 4) / mean.degreesOfFreedom;

        double variance = standardError * standardError + other.standardError * other.standardError;
        double degrees = variance * variance / (WelchTerm(this) + WelchTerm(other));
        return new Estimate(Value - other.Value, Math.Sqrt(variance), degrees, Math.Min(Runs, other.Runs));
    }

    /// <summary>
    /// The two-sided confidence interval. One run gives an endless one. Runs that all agree give a point, but they say
    /// nothing of the spread, so they settle no claim.
    /// </summary>
    public (double Lower, double Upper) Interval(double level = 0.95)
    {
        double halfWidth = HalfWidth(level);
        return (Value - halfWidth, Value + halfWidth);
    }

    /// <summary>The value with its 95% interval.</summary>
    public override string ToString()
    {
        static string Show(double number) => Table.Format(number, ShownDigits);

        var (lower, upper) = Interval();
        return $"{Show(Value)} [{Show(lower)}, {Show(upper)}]";
    }

    /// <summary>The least α at which the 1 − α interval lies wholly above <paramref name="bound"/>.</summary>
    internal double PAbove(double bound) => LeastAlphaWithin(Value - bound);

    /// <summary>The least α at which the 1 − α interval lies wholly below <paramref name="bound"/>.</summary>
    internal double PBelow(double bound) => LeastAlphaWithin(bound - Value);

    private static Estimate OfMean(double mean, double deviation, int runs) =>
        new(mean, deviation / Math.Sqrt(runs), degreesOfFreedom: runs - 1, runs);

    private double HalfWidth(double level)
    {
        Require.Fraction(level, nameof(level));
        if (Runs < 2)
            return double.PositiveInfinity;
        if (standardError == 0)
            return 0;
        return standardError * StudentT.InvCDF(0, 1, degreesOfFreedom, (1 + level) / 2);
    }

    /// <summary>The least α at which the 1 − α interval reaches less than this far from the value.</summary>
    private double LeastAlphaWithin(double distance)
    {
        if (double.IsPositiveInfinity(distance))
            return 0;
        if (Runs < 2 || standardError == 0 || distance <= 0)
            return 1;

        double t = distance / standardError;
        return Math.Min(1, 2 * StudentT.CDF(0, 1, degreesOfFreedom, -t));
    }
}
