namespace NotebookKit.Studies;

/// <summary>For each solver, the empirical distribution of the effort that its runs took to reach a target.</summary>
internal static class TimeToTargetChart
{
    public static Figure Of(Results results, string instance, double share, BudgetUnit unit)
    {
        string[] solvers = [.. results.SolversOn(instance)];
        var reference = results.ReferenceSet(instance);
        Point[][] distributions =
        [
            .. solvers.Select(solver => Distribution(results.RunsOf(instance, solver), reference, share, unit)),
        ];

        // A logarithmic axis has no zero, so every curve starts at half of the least effort.
        Point start = (distributions.Min(steps => steps[0].First) / 2, 0);
        var curves = solvers.Select(
            (solver, style) => Curve.Line(solver, style, Curve.Staircase([start, .. distributions[style]]))
        );

        string title = Invariant($"{instance}: runs that reach {100 * share:0.###}% of the reference hypervolume");
        return new(title, Effort.Axis(unit), new Axis("share of runs", Range: (-0.04, 1.04)), curves)
        {
            Provenance = RunCaptions.ProvenanceOf(results, instance),
        };
    }

    /// <summary>The share of runs on target as each one reaches it, and at the end of the longest run.</summary>
    private static Point[] Distribution(IReadOnlyList<Run> runs, ReferenceSet reference, double share, BudgetUnit unit)
    {
        var successes = runs.Select(run => reference.Reached(run, share)).OfType<Improvement>();
        double[] efforts = [.. successes.Select(step => Effort.At(step, unit)).Order()];
        var steps = efforts.Select((effort, earlier) => new Point(effort, (earlier + 1.0) / runs.Count));
        Point end = (Effort.OfLongest(runs, unit), (double)efforts.Length / runs.Count);
        return [.. steps, end];
    }
}
