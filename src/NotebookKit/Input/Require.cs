using System.Numerics;
using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Guards that turn a bad value into one message.</summary>
internal static class Require
{
    public static T Range<T>(T value, T least, T most, [CallerMemberName] string name = "")
        where T : INumber<T> =>
        value >= least && value <= most
            ? value
            : throw new BadInputException(
                Invariant($"{Names.Kebab(name)} is {value}, but must be from {least} to {most}.")
            );

    public static T? Range<T>(T? value, T least, T most, [CallerMemberName] string name = "")
        where T : struct, INumber<T> => value is { } given ? Range(given, least, most, name) : null;

    public static double Probability(double value, [CallerMemberName] string name = "") => Range(value, 0, 1, name);

    public static double Positive(double value, [CallerMemberName] string name = "") =>
        value > 0 && double.IsFinite(value)
            ? value
            : throw new BadInputException(Invariant($"{Names.Kebab(name)} is {value}, but must be a number above 0."));

    public static double Fraction(double value, [CallerMemberName] string name = "") =>
        value is > 0 and < 1
            ? value
            : throw new BadInputException(
                Invariant($"{Names.Kebab(name)} is {value}, but must be above 0 and below 1.")
            );

    public static T Defined<T>(T value, [CallerMemberName] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw Names.Unknown(Names.Kebab(name), value.ToString(), Enum.GetNames<T>().Select(Names.Kebab));

    public static Point[] Finite(IEnumerable<Point> points)
    {
        Point[] all = [.. points];
        int bad = Array.FindIndex(all, p => !double.IsFinite(p.First) || !double.IsFinite(p.Second));
        return bad < 0
            ? all
            : throw new BadInputException($"Point {bad + 1} is {all[bad]}, but both values must be finite.");
    }

    public static Point[] Some(IEnumerable<Point> points) =>
        Finite(points) is { Length: > 0 } all
            ? all
            : throw new BadInputException("A set of points is empty, but needs at least one point.");
}
