using System.Globalization;
using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>Compares printed values, so that a way of writing a number never makes a claim differ.</summary>
internal static partial class PrintedValues
{
    /// <summary>Whether two texts agree but for spacing and the spelling of numbers, as 666.0 and 666 do.</summary>
    public static bool Agree(string first, string second) => Plain(first) == Plain(second);

    private static string Plain(string text)
    {
        string seen = Names.AsSeen(text).Replace('−', '-');
        if (InThousands().IsMatch(seen))
            seen = seen.Replace(",", "");
        return Number().Replace(seen, Shortest);
    }

    private static string Shortest(Match number)
    {
        const string EveryDecimal = "0.############################";
        bool isParsed = decimal.TryParse(
            number.Value,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out decimal value
        );
        return isParsed ? value.ToString(EveryDecimal, CultureInfo.InvariantCulture) : number.Value;
    }

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?$")]
    private static partial Regex InThousands();

    [GeneratedRegex(@"(?<![\w.])[-+]?([0-9]+\.?[0-9]+|[0-9]|\.[0-9]+)([eE][-+]?0?[0-9])?(?![0-9])")]
    private static partial Regex Number();
}
