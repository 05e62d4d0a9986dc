using System.Globalization;

namespace NotebookKit.Studies;

/// <summary>Fronts made anywhere, as text: a line is a point, a blank line ends a run, and <c>#</c> starts a comment.</summary>
public static class PointsFile
{
    /// <summary>The runs in a file. The two values of a point are separated by spaces, tabs, a comma or a semicolon.</summary>
    public static IReadOnlyList<IReadOnlyList<Point>> Load(string path) => TextFile.Read(path, Parse);

    /// <summary>The runs in a text. A first line with no number in it is taken as a header.</summary>
    public static IReadOnlyList<IReadOnlyList<Point>> Parse(string text)
    {
        List<List<Point>> runs = [[]];
        bool first = true;
        foreach (var (line, words) in TextFile.Lines(text))
        {
            string[] values = string.Join(' ', words).Split([' ', ',', ';', '"'], StringSplitOptions.RemoveEmptyEntries);
            if (values.Length == 0)
            {
                if (runs[^1].Count > 0) runs.Add([]);
                continue;
            }
            bool header = first && values.All(value => char.IsLetter(value[0]) && Number(value) is null);
            first = false;
            if (header) continue;
            if (values.Length != 2) throw new BadInputException($"line {line} has {values.Length} values, but a point has two. Write decimals with a point, as in '12.5 3'.");
            double Read(int i) => Number(values[i]) is { } number && Math.Abs(number) <= 1e150 ? number
                : throw new BadInputException($"line {line}, value {i + 1}: {Names.Quote(values[i])} must be a number such as 12.5, at most 1e150 in size.");
            runs[^1].Add((Read(0), Read(1)));
        }
        runs.RemoveAll(run => run.Count == 0);
        return runs.Count > 0 ? runs : throw new BadInputException("there are no points here. Write two numbers on each line, and a blank line between runs.");
    }

    private static double? Number(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
}
