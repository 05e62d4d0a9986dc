using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>How the open shop paper's diversity and spacing are measured.</summary>
/// <param name="PrintedDiversity">
/// Whether DM is √(range₁ + range₂), as printed, rather than √(range₁² + range₂²), which its Table 9 needs.
/// </param>
/// <param name="SurvivorsOnly">
/// Whether DM and SM use only the points that survive pooling with the rival, rather than a run's whole archive.
/// </param>
public sealed record SwarmMetrics(bool PrintedDiversity = false, bool SurvivorsOnly = false)
{
    /// <summary>
    /// The paper's SM: the mean absolute deviation of the gaps along a front over their mean. It is 0 for fewer than
    /// three points, and always below 2.
    /// </summary>
    public static double Spacing(IEnumerable<Point> points)
    {
        var front = Dominance.NonDominated(points);
        double[] gaps = [.. front.Zip(front.Skip(1), (a, b) => double.Hypot(a.First - b.First, a.Second - b.Second))];
        if (gaps.Length == 0)
            return 0;

        double meanGap = gaps.Average();
        return gaps.Sum(gap => Math.Abs(gap - meanGap)) / gaps.Sum();
    }

    /// <summary>The paper's DM, which is 0 for no points.</summary>
    public double Diversity(IEnumerable<Point> points)
    {
        var (lower, upper) = Bounds.Of(points.DefaultIfEmpty());
        return PrintedDiversity
            ? Math.Sqrt(upper.First - lower.First + upper.Second - lower.Second)
            : double.Hypot(upper.First - lower.First, upper.Second - lower.Second);
    }

    /// <summary>
    /// A row for each run of a study of two solvers. QM counts a run's points that survive pooling with the rival's run
    /// of the same number; a shared point counts for both. Spacing says nothing where there are fewer than three
    /// points.
    /// </summary>
    public Table Of(Results results)
    {
        int solvers = results.Solvers.Count;
        if (solvers != 2)
            throw new BadInputException($"These metrics compare two solvers, but the study has {solvers}.");

        var rows = results.Cells.SelectMany(cell => Measure(results, cell.Instance, cell.Solver));
        return Table.From(rows) with { Note = results.BudgetNote() };
    }

    private IEnumerable<RunMetrics> Measure(Results results, string instance, string solver)
    {
        var runs = results.RunsOf(instance, solver);
        var rivalRuns = results.RunsOf(instance, results.Solvers.First(other => other != solver));
        foreach (var (i, (run, rivalRun)) in runs.Zip(rivalRuns).Index())
        {
            var pooled = Front.Union(run.Front, rivalRun.Front);
            Point[] survivors = [.. run.Front.Points.Intersect(pooled.Points)];
            var points = SurvivorsOnly ? survivors : run.Front.Points;
            yield return new RunMetrics(
                Method: solver,
                Test: instance,
                Run: i + 1,
                Quality: survivors.Length,
                Diversity(points),
                Spacing(points),
                Points: points.Count,
                run.Evaluations
            );
        }
    }

    /// <summary>A row of <see cref="Of"/>.</summary>
    private sealed record RunMetrics(
        string Method,
        string Test,
        int Run,
        int Quality,
        double Diversity,
        double Spacing,
        int Points,
        long Evaluations
    );
}
