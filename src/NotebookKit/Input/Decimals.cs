using System.Numerics;

namespace NotebookKit;

/// <summary>Turns users' decimal numbers into integers without loss, so that search can compare them exactly.</summary>
internal static class Decimals
{
    /// <summary>The least power of ten, from <paramref name="least"/> up, that makes every value whole. A double counts to 15 digits.</summary>
    public static double Scale(IEnumerable<double> values, double least = 1) =>
        Math.Max(
            least,
            Math.Pow(
                10,
                values
                    .Select(value => (int)((decimal)value / 1.000000000000000000000000000m).Scale)
                    .DefaultIfEmpty()
                    .Max()
            )
        );

    public static long Whole(double value, double scale) => (long)Math.Round((decimal)value * (decimal)scale);

    /// <summary>The least common multiple, or infinity once it passes 2⁵³.</summary>
    public static double Lcm(IEnumerable<long> values) =>
        values.Aggregate(1.0, (lcm, value) =>
            lcm > 1L << 53
                ? double.PositiveInfinity
                : lcm / (double)BigInteger.GreatestCommonDivisor((long)lcm, value) * value
        );

    /// <summary>Refuses a value that is negative, not a number or absurdly large.</summary>
    public static void RequireAmount(double value, string place)
    {
        if (!(value is >= 0 and <= 1e9))
            throw new BadInputException(Invariant($"{place} is {value}, but must be from 0 to 1000000000."));
    }
}
