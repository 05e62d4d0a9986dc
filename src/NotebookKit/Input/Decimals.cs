using System.Numerics;

namespace NotebookKit.Extending;

/// <summary>Turns users' decimal numbers into integers without loss, so that search can compare them exactly.</summary>
public static class Decimals
{
    /// <summary>A double holds every whole number up to this one.</summary>
    internal const long LargestExact = 1L << 53;

    /// <summary>Dividing a decimal by this drops its trailing zeros.</summary>
    private const decimal LongOne = 1.000000000000000000000000000m;

    /// <summary>
    /// The least power of ten, from <paramref name="least"/> up, that makes every value whole.
    /// A double counts to 15 digits.
    /// </summary>
    public static double Scale(IEnumerable<double> values, double least = 1)
    {
        int mostDecimals = values.Select(DecimalPlaces).DefaultIfEmpty().Max();
        return Math.Max(least, Math.Pow(10, mostDecimals));
    }

    /// <summary>The value times the scale, free of the noise of binary arithmetic.</summary>
    public static long Whole(double value, double scale) => (long)Math.Round((decimal)value * (decimal)scale);

    /// <summary>The least common multiple, or infinity once a double could not hold it exactly.</summary>
    internal static double Lcm(IEnumerable<long> values)
    {
        double multiple = 1;
        foreach (long value in values)
        {
            if (multiple > LargestExact)
                return double.PositiveInfinity;
            double divisor = (double)BigInteger.GreatestCommonDivisor((long)multiple, value);
            multiple = multiple / divisor * value;
        }
        return multiple;
    }

    private static int DecimalPlaces(double value) => ((decimal)value / LongOne).Scale;
}
