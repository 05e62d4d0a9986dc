using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>Points as plain text: a line is a point, a blank line ends a run, and <c>#</c> starts a comment.</summary>
internal static partial class PlainPoints
{
    public static ListedRuns Read(string text)
    {
        var runs = new List<ListedRuns.Entry>();
        bool runHasEnded = true;
        foreach (var (line, content) in WithoutComments(text))
        {
            string[] values = Values(content);
            if (values.Length == 0)
            {
                runHasEnded = true;
                continue;
            }
            if (runs.Count == 0 && IsHeader(values))
                continue;

            if (runHasEnded)
                runs.Add(new("", "", line, []));
            runs[^1].Points.Add(ToPoint(values, line));
            runHasEnded = false;
        }

        if (runs.Count == 0)
        {
            throw new BadInputException(
                "there are no points here. Write two numbers on each line, and a blank line between runs."
            );
        }
        return new(["first objective", "second objective"], runs);
    }

    /// <summary>A line that is all comment is left out, so it does not end a run.</summary>
    private static IEnumerable<(int Line, string Content)> WithoutComments(string text)
    {
        foreach (var (number, line) in TextFile.Lines(text))
        {
            var comment = CommentStart().Match(line);
            if (!comment.Success)
                yield return (number, line);
            else if (!string.IsNullOrWhiteSpace(line[..comment.Index]))
                yield return (number, line[..comment.Index]);
        }
    }

    /// <summary>
    /// Commas are decimal marks beside a semicolon, or inside both of two words. Otherwise they separate.
    /// </summary>
    private static string[] Values(string line)
    {
        string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        string joined = string.Join(' ', words).Replace("\"", "");
        bool decimalCommas = joined.Contains(';') || (words.Length == 2 && words.All(HasInnerComma));
        string pointed = decimalCommas ? joined.Replace(',', '.') : joined;
        return pointed.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool HasInnerComma(string word)
    {
        string bare = word.Trim('"');
        return bare.Contains(',') && !bare.StartsWith(',') && !bare.EndsWith(',');
    }

    private static bool IsHeader(string[] values) =>
        char.IsLetter(values[0][0]) && values.All(value => ListedRuns.Number(value) is null);

    private static Point ToPoint(string[] values, int line)
    {
        if (values.Length != 2)
        {
            string message =
                $"line {line} has {values.Length} values, but a point has two. "
                + "Write them as in '12.5 3', or add a header that names a column 'run'.";
            throw new BadInputException(message) { Line = line };
        }

        double Value(int index)
        {
            if (ListedRuns.Number(values[index]) is { } number && Math.Abs(number) <= ListedRuns.LargestValue)
                return number;
            string complaint = $"{Names.Quote(values[index])} must be a number such as 12.5, at most 1e150 in size.";
            throw new BadInputException($"line {line}, value {index + 1}: {complaint}") { Line = line };
        }
        return new(Value(0), Value(1));
    }

    /// <summary>A spreadsheet's #N/A must not pass for a comment, or its row would vanish.</summary>
    [GeneratedRegex(@"#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NULL!|NAME\?)")]
    private static partial Regex CommentStart();
}
