using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>How far some runs are from the reference fronts of their instances.</summary>
internal static class GapTable
{
    private const double SmallestRange = 1e-9;

    private static readonly Point Corner = (1.1, 1.1);

    private static readonly string[] Columns =
    [
        "instance",
        "solver",
        "reference",
        "points",
        "reached",
        "hypervolume %",
        "first gap %",
        "second gap %",
    ];

    public static Table Of(Run[] runs)
    {
        var references = runs.Select(run => run.Problem).Distinct().ToDictionary(problem => problem, Reference.Of);
        string commands = string.Join("; ", references.Values.Select(reference => reference.Command));
        return new(Columns, runs.Select(run => Row(run, references[run.Problem])))
        {
            Title = "Gaps to the reference fronts",
            Note =
                "Hypervolume is scaled by the reference's own range and measured to (1.1, 1.1), so a run far from it "
                + "scores 0. A gap is between the best values of one objective.",
            Digits = 3,
            Provenance = $"{Provenance.Of(runs)} References: {commands}.".TrimStart(),
        };
    }

    private static object?[] Row(Run run, Reference reference)
    {
        object[] names = [run.Problem.Name, run.Solver.Label, reference.Label];
        var ours = run.Front.Minimised;
        var best = reference.Front.Minimised;
        if (best.Count == 0)
            return [.. names, 0, 0, null, null, null];

        int reached = (int)Math.Round(best.Count * Indicators.Coverage(ours, best));
        var box = BoundsOf(best);
        double Volume(IEnumerable<Point> points) => Indicators.Hypervolume(box.Normalise(points), Corner);
        double share = 100 * (Volume(ours) / Volume(best));
        double? firstGap = Gap(ours.Select(point => point.First), box.Lower.First);
        double? secondGap = Gap(ours.Select(point => point.Second), box.Lower.Second);
        return [.. names, best.Count, reached, share, firstGap, secondGap];
    }

    /// <summary>A front of one point has no range, so a tenth of its values stands in.</summary>
    private static Bounds BoundsOf(IReadOnlyList<Point> front)
    {
        if (front.Count > 1)
            return Bounds.Of(front);
        static double Beyond(double value) => value + Math.Max(SmallestRange, Math.Abs(value) / 10);
        return new(front[0], (Beyond(front[0].First), Beyond(front[0].Second)));
    }

    /// <summary>The percentage by which the least value misses the best. A miss of a best of 0 has none.</summary>
    private static double? Gap(IEnumerable<double> values, double best)
    {
        if (!values.Any())
            return null;
        double least = values.Min();
        if (best == 0)
            return least == 0 ? 0 : null;
        return 100 * (least - best) / Math.Abs(best);
    }
}
