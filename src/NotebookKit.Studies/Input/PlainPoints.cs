namespace NotebookKit.Studies;

/// <summary>
/// Points as plain text, with one on each line. Blank lines divide the runs or, where none do, lines of comment.
/// </summary>
internal static class PlainPoints
{
    public static readonly string[] ObjectiveNames = ["first objective", "second objective"];

    public static ListedRuns Read(string text)
    {
        PointsLine[] all = [.. TextFile.Lines(text).Select(line => PointsLine.Parse(line.Number, line.Text))];
        if (MoeaFrameworkPoints.Recognises(all))
            return MoeaFrameworkPoints.Read(all);

        var notes = new List<string>();
        var lines = WithoutPandasHeader(Trimmed(all), notes);
        bool blanksDivide = lines.Any(line => line.IsBlank);
        var runs = Divide(lines, isDivider: line => blanksDivide ? line.IsBlank : !line.HasContent);
        if (!blanksDivide && runs.Count > 1)
            notes.Add($"No blank line divides the points, so the lines of comment do, into {runs.Count} runs.");
        return new(ObjectiveNames, runs, notes);
    }

    public static BadInputException NoPoints() =>
        new("there are no points here. Write two numbers on each line, and a blank line between runs.");

    private static bool HasValues(PointsLine line) => line.HasContent && line.Values().Length > 0;

    /// <summary>The lines from the first point to the last. A spreadsheet's empty row counts as blank.</summary>
    private static PointsLine[] Trimmed(PointsLine[] lines)
    {
        int first = Array.FindIndex(lines, line => HasValues(line) && !line.IsWords);
        if (first < 0)
            throw NoPoints();
        int last = Array.FindLastIndex(lines, HasValues);
        return [.. lines[first..(last + 1)].Select(line => HasValues(line) ? line : line with { Content = "" })];
    }

    /// <summary>pandas heads columns that have no names 0 and 1, and gives each float a point or an exponent.</summary>
    private static PointsLine[] WithoutPandasHeader(PointsLine[] lines, List<string> notes)
    {
        if (lines is not [{ Number: 1 } first, { HasContent: true }, ..])
            return lines;

        // Tabs are usual in plain points, and not in what pandas writes.
        string content = first.Content.Replace("\"", "");
        if (content == "0\t1")
        {
            notes.Add(
                "Line 1 counts as a point. If it is the header that pandas gives to columns without names, remove it."
            );
        }
        if (content is not ("0,1" or "0;1"))
            return lines;

        bool areFloats = lines.Skip(1).SelectMany(line => line.Values()).All(value => value.ContainsAny('.', 'e'));
        if (!areFloats)
        {
            const string Doubt = "'0,1' could be a point, or the header that pandas gives to columns without names.";
            throw LineFault.At(1, $"{Doubt} Write 'f1,f2' if it is a header, or '0.0,1.0' if it is a point.");
        }
        notes.Add("Line 1 is read as the header that pandas gives to columns without names, and not as a point.");
        return lines[1..];
    }

    private static List<ListedRun> Divide(PointsLine[] lines, Func<PointsLine, bool> isDivider)
    {
        var runs = new List<ListedRun>();
        List<Point>? points = null;
        foreach (var line in lines)
        {
            if (isDivider(line))
                points = null;
            if (!line.HasContent)
                continue;

            if (points is null)
            {
                points = [];
                runs.Add(new(points) { FirstLine = line.Number });
            }
            points.Add(line.ToPoint(line.Values()));
        }
        return runs;
    }
}
