using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace NotebookKit.Studies;

/// <summary>A quantity estimated from random runs, with its uncertainty.</summary>
public sealed class Estimate
{
    private readonly double error,
        freedom;

    /// <summary>An estimate with Student's interval, value ± t · standard error.</summary>
    /// <param name="value">The best guess.</param>
    /// <param name="standardError">Its standard error, such as the standard deviation of bootstrap draws.</param>
    /// <param name="degreesOfFreedom">The degrees of freedom of t, which need not be whole.</param>
    /// <param name="runs">The runs in the smallest sample behind it. One run gives an endless interval.</param>
    public Estimate(double value, double standardError, double degreesOfFreedom, int runs)
    {
        Runs = Require.Range(runs, 1, int.MaxValue, nameof(runs));
        bool usesStudentsT = runs > 1 && standardError > 0;
        if (standardError < 0 || (usesStudentsT && degreesOfFreedom <= 0))
        {
            throw new BadInputException(
                "An estimate needs a standard error of 0 or more, and degrees of freedom above 0."
            );
        }

        Value = value;
        error = standardError;
        freedom = degreesOfFreedom;
    }

    /// <summary>The best guess.</summary>
    public double Value { get; }

    /// <summary>The runs in the smallest sample behind it.</summary>
    public int Runs { get; }

    /// <summary>A sample's mean, with Student's interval.</summary>
    public static Estimate Mean(IEnumerable<double> sample)
    {
        double[] values = Statistics.Sample(sample);
        return new(values.Mean(), Math.Sqrt(values.Variance() / values.Length), values.Length - 1, values.Length);
    }

    /// <summary>The first sample's mean less the second's, with Welch's interval.</summary>
    public static Estimate Difference(IEnumerable<double> first, IEnumerable<double> second)
    {
        var (a, b) = (Mean(first), Mean(second));
        double variance = a.error * a.error + b.error * b.error;
        return new(
            a.Value - b.Value,
            Math.Sqrt(variance),
            variance * variance / (Math.Pow(a.error, 4) / a.freedom + Math.Pow(b.error, 4) / b.freedom),
            Math.Min(a.Runs, b.Runs)
        );
    }

    /// <summary>The two-sided confidence interval. One run gives an endless one, and runs that all agree give a point.</summary>
    public (double Lower, double Upper) Interval(double level = 0.95)
    {
        double reach =
            Runs < 2 ? double.PositiveInfinity
            : error == 0 ? 0
            : error * StudentT.InvCDF(0, 1, freedom, (1 + Require.Fraction(level, nameof(level))) / 2);
        return (Value - reach, Value + reach);
    }

    /// <summary>The value with its 95% interval.</summary>
    public override string ToString() =>
        $"{Table.Format(Value, 3)} [{Table.Format(Interval().Lower, 3)}, {Table.Format(Interval().Upper, 3)}]";

    /// <summary>The least α at which the 1 − α interval lies wholly above <paramref name="bound"/>.</summary>
    internal double PAbove(double bound) => P(Value - bound);

    internal double PBelow(double bound) => P(bound - Value);

    private double P(double lead) =>
        double.IsPositiveInfinity(lead) ? 0
        : Runs < 2 || lead <= 0 ? 1
        : error == 0 ? 0
        : Math.Min(1, 2 * StudentT.CDF(0, 1, freedom, -lead / error));
}
