using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>How the open shop paper's diversity and spacing are measured.</summary>
/// <param name="PrintedDiversity">Whether DM is √(range₁ + range₂), as printed, rather than √(range₁² + range₂²), which its Table 9 needs.</param>
/// <param name="SurvivorsOnly">Whether DM and SM use only the points that survive pooling with the rival, rather than a run's whole archive.</param>
public sealed record SwarmMetrics(bool PrintedDiversity = false, bool SurvivorsOnly = false)
{
    /// <summary>The paper's SM: the mean absolute deviation of the gaps along a front over their mean. It is 0 for fewer than three points, and always below 2.</summary>
    public static double Spacing(IEnumerable<Point> points)
    {
        var front = Dominance.NonDominated(points);
        double[] gaps = [.. front.Zip(front.Skip(1), (a, b) => double.Hypot(a.First - b.First, a.Second - b.Second))];
        return gaps.Length == 0 ? 0 : gaps.Sum(gap => Math.Abs(gap - gaps.Average())) / gaps.Sum();
    }

    /// <summary>The paper's DM; 0 for no points.</summary>
    public double Diversity(IEnumerable<Point> points)
    {
        var (lower, upper) = Bounds.Of(points.DefaultIfEmpty());
        return PrintedDiversity
            ? Math.Sqrt(upper.First - lower.First + upper.Second - lower.Second)
            : double.Hypot(upper.First - lower.First, upper.Second - lower.Second);
    }

    /// <summary>
    /// A row for each run of a study of two solvers. QM counts a run's points that survive pooling with the rival's run of the same number;
    /// a shared point counts for both. Spacing says nothing where there are fewer than three points.
    /// </summary>
    public Table Of(Results results) =>
        Table.From(
            from cell in results.Solvers.Count == 2
                ? results.Cells
                : throw new BadInputException(
                    $"These metrics compare two solvers, but the study has {results.Solvers.Count}."
                )
            from pair in results
                .RunsOf(cell.Instance, cell.Solver)
                .Zip(results.RunsOf(cell.Instance, results.Solvers.First(other => other != cell.Solver)))
                .Index()
            let own = pair.Item.First.Front
            let survivors = own.Points.Intersect(Front.Union(own, pair.Item.Second.Front).Points).ToArray()
            let points = SurvivorsOnly ? survivors : own.Points
            select new
            {
                Method = cell.Solver,
                Test = cell.Instance,
                Run = pair.Index + 1,
                Quality = survivors.Length,
                Diversity = Diversity(points),
                Spacing = Spacing(points),
                Points = points.Count,
                pair.Item.First.Evaluations,
            }
        ) with
        {
            Note = results.Budgets(),
        };
}
