using System.Globalization;
using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>
/// Reads a sheet's numbers as people write them, with a decimal point or comma and with thousands set apart.
/// A doubtful one such as 1,250 is read by the sheet's other numbers, and is never guessed.
/// </summary>
/// <param name="cells">All the sheet's cells.</param>
/// <param name="separator">What parted them, or null where numbers were stored as numbers.</param>
internal sealed partial class CellNumbers(IEnumerable<string> cells, char? separator)
{
    // Between these lie the full-width minus, point and digits, in the order of ASCII.
    private const char WideComma = '，';
    private const char WideNine = '９';

    private readonly Lazy<char?> decimalMark = new(() => DecimalMarkOf(cells));

    /// <summary>Text with the full-width digits and signs of East Asian keyboards as plain ones.</summary>
    public static string PlainDigits(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(WideComma, WideNine))
            return text;
        static char Narrow(char sign) => sign is >= WideComma and <= WideNine ? (char)(sign - WideNine + '9') : sign;
        return string.Concat(text.Select(Narrow));
    }

    /// <summary>A cell's finite number, or null if it holds none. One that stays doubtful is refused.</summary>
    public double? Parse(SheetRow row, int column)
    {
        string text = PlainDigits(row.Text(column)).Replace('−', '-');
        if (GroupedBySpaces().IsMatch(text))
            text = string.Concat(text.Where(sign => !char.IsWhiteSpace(sign) && sign is not ('\'' or '’')));

        if (Doubtful().IsMatch(text))
            text = Settle(text, row, column);
        else if (GroupedByMarks().Match(text) is { Success: true } grouped)
            text = text.Replace(grouped.Groups["mark"].Value, "");

        string pointed = text.Replace(',', '.');
        bool parsed = double.TryParse(pointed, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return parsed && double.IsFinite(number) ? number : null;
    }

    /// <summary>The one mark that the fractions without doubt all use, if there is one.</summary>
    private static char? DecimalMarkOf(IEnumerable<string> cells)
    {
        var fractions = cells
            .Select(cell => cell.Trim())
            .Where(cell => Fraction().IsMatch(cell) && !Doubtful().IsMatch(cell));
        char[] marks = [.. fractions.Select(cell => cell[cell.LastIndexOfAny(['.', ','])]).Distinct()];
        return marks.Length == 1 ? marks[0] : null;
    }

    /// <summary>A number with one mark before its last three digits, written so that it leaves no doubt.</summary>
    private string Settle(string text, SheetRow row, int column)
    {
        char mark = text[^4];
        string asFraction = text.Replace(mark, '.');
        string asThousands = text.Replace($"{mark}", "");
        if (separator is null && mark == '.')
            return asFraction;
        if (decimalMark.Value is { } known)
            return mark == known ? asFraction : asThousands;

        // Without other numbers to go by, only the mark that is usual with the separator is trusted.
        char usual = separator == ';' ? ',' : '.';
        if (mark == usual)
            return asFraction;
        throw row.Fault(
            column,
            $"{Names.Quote(text)} could be {asThousands} or {asFraction}. "
                + "Write it without a thousands separator, or add a 0 to its decimals."
        );
    }

    /// <summary>Such as 1.5, 1.234,5 or 1,234.5.</summary>
    [GeneratedRegex(@"^[-+]?([0-9]*[.,][0-9]+|[0-9]{1,3}(\.[0-9]{3})+,[0-9]+|[0-9]{1,3}(,[0-9]{3})+\.[0-9]+)$")]
    private static partial Regex Fraction();

    /// <summary>Such as 1,250 or 1.250.</summary>
    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Doubtful();

    /// <summary>Such as 1,250,000 or 1.250,5.</summary>
    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<mark>[.,])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex GroupedByMarks();

    /// <summary>Such as 1 250 or 1'250.5.</summary>
    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([\s'’][0-9]{3})+([.,][0-9]+)?$")]
    private static partial Regex GroupedBySpaces();
}
