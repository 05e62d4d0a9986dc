using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>What <c>nbkit solve</c> says of its run.</summary>
internal static class RunText
{
    private const int MostRows = 10_000;
    private const int MostBounds = 10;
    private const int BoundDigits = 8;

    public static string Front(Run run)
    {
        var table = Table.From(run.Front) with { Title = run.ToString(), ShownRows = MostRows };
        return table.ToString();
    }

    /// <summary>A row for each point, with its values and genes.</summary>
    public static string Csv(Run run)
    {
        static object[] Row(Solution point) => [point.Values.First, point.Values.Second, string.Join(' ', point.Genes)];

        var objectives = run.Problem.Objectives.Select(objective => objective.Name);
        return new Table([.. objectives, "genes"], run.Front.Select(Row)).ToCsv();
    }

    /// <summary>The ways in which the front falls short of what was asked for.</summary>
    public static IEnumerable<string> Caveats(Run run)
    {
        bool isProven = run.Status == RunStatus.Proven;
        if (run.Front.Count == 0)
        {
            yield return isProven
                ? "No schedule meets the hard constraints."
                : "No feasible schedule was found within the budget.";
        }

        if (run.Status == RunStatus.Cancelled)
            yield return "Stopped early. This is the best found so far.";
        else if (run.Solver.SeeksProof && !isProven)
            yield return NotProven(run);
    }

    private static string NotProven(Run run)
    {
        string advice = $"This front is not proven within {run.Budget}. Allow more with --seconds.";
        if (run.LowerBounds.Count == 0)
            return advice;

        string bounds = string.Join(' ', run.LowerBounds.Take(MostBounds).Select(Format));
        string more = run.LowerBounds.Count > MostBounds ? " …" : "";
        return $"{advice} No schedule beats the bounds {bounds}{more}, unless it is listed above.";
    }

    private static string Format(Point bound) =>
        $"({Table.Format(bound.First, BoundDigits)}, {Table.Format(bound.Second, BoundDigits)})";
}
