using System.Numerics;
using System.Runtime.CompilerServices;

namespace NotebookKit.Extending;

/// <summary>
/// Guards that return a good value, and turn a bad one into a <see cref="BadInputException"/> that says what is
/// allowed. In a property's accessor, the name in the message is the property's.
/// </summary>
public static class Require
{
    /// <summary>The most that a time, weight or cost with decimals may be.</summary>
    internal const double LargestAmount = 1e9;

    /// <summary>A number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public static T Range<T>(T value, T least, T most, [CallerMemberName] string name = "")
        where T : INumber<T>
    {
        if (value >= least && value <= most)
            return value;
        throw Refusal(name, value, Invariant($"from {least} to {most}"));
    }

    /// <summary>The index of one of so many items, such as "points".</summary>
    public static int Index(int index, int count, string items)
    {
        if (count == 0)
            throw new BadInputException(Invariant($"The index is {index}, but there are no {items}."));
        if (index < 0 || index >= count)
        {
            throw new BadInputException(
                Invariant($"The index is {index}, but must be from 0 to {count - 1} for these {items}.")
            );
        }
        return index;
    }

    /// <summary>Null, or a number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public static T? NullOrRange<T>(T? value, T least, T most, [CallerMemberName] string name = "")
        where T : struct, INumber<T> => value is { } given ? Range(given, least, most, name) : null;

    /// <summary>A number from 0 to 1.</summary>
    public static double Probability(double value, [CallerMemberName] string name = "") => Range(value, 0, 1, name);

    /// <summary>A finite number above 0.</summary>
    public static double Positive(double value, [CallerMemberName] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw Refusal(name, value, "a number above 0");

    /// <summary>A number above 0 and below 1.</summary>
    public static double Fraction(double value, [CallerMemberName] string name = "") =>
        value is > 0 and < 1 ? value : throw Refusal(name, value, "above 0 and below 1");

    /// <summary>One of an enum's named values.</summary>
    public static T Defined<T>(T value, [CallerMemberName] string name = "")
        where T : struct, Enum
    {
        if (Enum.IsDefined(value))
            return value;
        throw Names.Unknown(Names.Kebab(name), value.ToString(), Enum.GetNames<T>().Select(Names.Kebab));
    }

    /// <summary>
    /// Checks each item of one of an instance's lists, such as <c>jobs</c>. When the instance comes from a file, a
    /// complaint from <paramref name="check"/> then gets the line of its item.
    /// </summary>
    public static void Each<T>(string list, IEnumerable<T> items, Action<T, int> check)
    {
        foreach (var (index, item) in items.Index())
        {
            try
            {
                check(item, index);
            }
            catch (BadInputException fault)
            {
                throw new BadInputException(fault.Message) { Item = (list, index) };
            }
        }
    }

    /// <summary>Refuses a value that is negative, not a number or absurdly large.</summary>
    internal static void Amount(double value, string place)
    {
        if (value is not (>= 0 and <= LargestAmount))
            throw new BadInputException(Invariant($"{place} is {value}, but must be from 0 to {LargestAmount}."));
    }

    private static BadInputException Refusal<T>(string name, T value, string allowed) =>
        new(Invariant($"{Names.Kebab(name)} is {value}, but must be {allowed}."));
}
