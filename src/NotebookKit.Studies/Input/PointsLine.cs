using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>A line of plain points: its values, and any comment after them.</summary>
internal sealed partial record PointsLine(int Number, string Content, string? Comment)
{
    public string[] Words => Content.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public bool HasContent => !string.IsNullOrWhiteSpace(Content);

    public bool IsBlank => !HasContent && Comment is null;

    /// <summary>Whether it has only words, as a title or a header has.</summary>
    public bool IsWords =>
        Values() is [var first, ..] values
        && char.IsLetter(first[0])
        && values.All(value => ListedRuns.Number(value) is null);

    public static PointsLine Parse(int number, string text) =>
        CommentStart().Match(text) is { Success: true } start
            ? new(number, text[..start.Index], text[start.Index..].Trim())
            : new(number, text, Comment: null);

    /// <summary>
    /// Commas are decimal marks beside a semicolon, or inside both of two words. Otherwise they separate.
    /// </summary>
    public string[] Values()
    {
        string[] words = Words;
        string joined = string.Join(' ', words).Replace("\"", "");
        bool decimalCommas = joined.Contains(';') || (words.Length == 2 && words.All(HasInnerComma));
        string pointed = decimalCommas ? joined.Replace(',', '.') : joined;
        return pointed.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
    }

    public Point ToPoint(string[] values)
    {
        if (values.Length != 2)
        {
            string message =
                $"line {Number} has {values.Length} values, but a point has two. "
                + "Write them as in '12.5 3', or add a header that names a column 'run'.";
            throw new BadInputException(message) { Line = Number };
        }

        double Value(int index)
        {
            if (ListedRuns.Number(values[index]) is { } number && Math.Abs(number) <= ListedRuns.LargestValue)
                return number;
            string complaint = $"{Names.Quote(values[index])} must be a number such as 12.5, at most 1e150 in size.";
            throw new BadInputException($"line {Number}, value {index + 1}: {complaint}") { Line = Number };
        }
        return new(Value(0), Value(1));
    }

    private static bool HasInnerComma(string word)
    {
        string bare = word.Trim('"');
        return bare.Contains(',') && !bare.StartsWith(',') && !bare.EndsWith(',');
    }

    /// <summary>A spreadsheet's #N/A must not pass for a comment, or its row would vanish.</summary>
    [GeneratedRegex(@"^\s*//|#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NULL!|NAME\?)")]
    private static partial Regex CommentStart();
}
