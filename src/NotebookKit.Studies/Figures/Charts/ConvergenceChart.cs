namespace NotebookKit.Studies;

/// <summary>Anytime curves: the hypervolume of all that runs had seen, against the effort spent.</summary>
internal sealed class ConvergenceChart
{
    /// <summary>The ratio of the last checkpoint to the first.</summary>
    private const double EffortRatio = 1000;

    /// <summary>However long the runs are, their curves start by this evaluation.</summary>
    private const double LatestFirstEvaluation = 100;

    private const int Intervals = 80;

    /// <summary>The hypervolume's reference point, for objectives that are scaled from 0 to 1.</summary>
    private static readonly Point ReferencePoint = (1.1, 1.1);

    private readonly Series[] series;
    private readonly BudgetUnit unit;
    private readonly Problem problem;
    private readonly Bounds scale;

    /// <summary>The efforts at which runs are measured, evenly spaced on a logarithmic axis.</summary>
    private readonly double[] checkpoints;

    private ConvergenceChart(IEnumerable<Series> candidates, BudgetUnit unit, Bounds? scaleOfTables)
    {
        var withHistories = candidates.Where(candidate => candidate.Runs.All(run => run.Budget.IsKnown));
        series = ChartInput.Some(withHistories, "run with a history");
        this.unit = unit;
        Run[] runs = [.. series.SelectMany(one => one.Runs)];
        // The union refuses runs of different problems.
        problem = Front.Union(runs.Select(run => run.Front)).Problem;

        double last = Effort.OfLongest(runs, unit);
        double first = FirstCheckpoint(last);
        checkpoints = Checkpoints(first, last);

        // Scaling by final fronts alone leaves most of a curve at zero, so the early fronts count too, unless the
        // figure must agree with a study's tables.
        var earlyAndFinal = runs.SelectMany(run => FrontAt(run, first).Concat(FrontAt(run, last)));
        scale = scaleOfTables ?? Bounds.Of(earlyAndFinal);

        int blank = checkpoints.TakeWhile(effort => runs.All(run => HypervolumeAt(run, effort) == 0)).Count();
        checkpoints = checkpoints[Math.Max(0, blank - 1)..];
    }

    public static Figure Of(IEnumerable<Run> runs)
    {
        Run[] all = ChartInput.Some(runs, "run");
        var series = RunCaptions.Legends(all).Zip(all, (name, run) => new Series(name, [run]));
        var chart = new ConvergenceChart(series, BudgetUnit.Evaluations, scaleOfTables: null);
        return chart.ToFigure() with { Provenance = Provenance.Of(all) };
    }

    public static Figure Of(Results results, string instance, BudgetUnit unit)
    {
        var series = results.SolversOn(instance).Select(solver => new Series(solver, results.RunsOf(instance, solver)));
        var chart = new ConvergenceChart(series, unit, results.Bounds(instance));
        return chart.ToFigure() with
        {
            Title = $"Convergence on {instance}",
            Provenance = RunCaptions.ProvenanceOf(results, instance),
        };
    }

    private Figure ToFigure()
    {
        var bands = new List<Layer>();
        var medians = new List<Layer>();
        foreach (var (style, (name, runs)) in series.Index())
        {
            var samples = Samples(runs);
            bands.Add(Area.Band(style, QuantileLine(samples, 0.25), QuantileLine(samples, 0.75)));
            medians.Add(Curve.Line(name, style, QuantileLine(samples, 0.5)));
        }
        return new(
            $"Convergence on {problem.Name}",
            Effort.Axis(unit),
            new Axis("scaled hypervolume"),
            [.. bands, .. medians]
        );
    }

    private double FirstCheckpoint(double last)
    {
        double first = last / EffortRatio;
        return unit == BudgetUnit.Seconds ? first : Math.Clamp(Math.Floor(first), 1, LatestFirstEvaluation);
    }

    private double[] Checkpoints(double first, double last)
    {
        var efforts = Enumerable
            .Range(0, Intervals + 1)
            .Select(i => first * Math.Pow(last / first, (double)i / Intervals));
        if (unit == BudgetUnit.Evaluations)
            efforts = efforts.Select(effort => Math.Round(effort));
        return [.. efforts.Distinct()];
    }

    /// <summary>The runs' hypervolumes at each checkpoint, and at the end of the longest run.</summary>
    private Sample[] Samples(IReadOnlyList<Run> runs)
    {
        double end = Effort.OfLongest(runs, unit);
        var efforts = checkpoints.Where(effort => effort < end).Append(end);
        return [.. efforts.Select(effort => new Sample(effort, [.. runs.Select(run => HypervolumeAt(run, effort))]))];
    }

    private double HypervolumeAt(Run run, double effort) =>
        Indicators.Hypervolume(scale.Normalise(FrontAt(run, effort)), ReferencePoint);

    /// <summary>The best of all that a run had seen by some effort, with both objectives minimised.</summary>
    private IReadOnlyList<Point> FrontAt(Run run, double effort)
    {
        var seen = run.History.TakeWhile(step => Effort.At(step, unit) <= effort);
        return Dominance.NonDominated(seen.Select(step => problem.Minimised(step.Values)));
    }

    private static Point[] QuantileLine(Sample[] samples, double share) =>
        [.. samples.Select(sample => new Point(sample.Effort, Statistics.Quantile(sample.Hypervolumes, share)))];

    /// <summary>The runs that share one curve.</summary>
    private sealed record Series(string Name, IReadOnlyList<Run> Runs);

    private sealed record Sample(double Effort, double[] Hypervolumes);
}
