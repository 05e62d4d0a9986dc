namespace NotebookKit.Studies;

// The figures of runs, fronts and schedules.
public sealed partial record Figure
{
    /// <summary>The fronts of some runs on one instance. A proven front is drawn as the reference.</summary>
    public static Figure Fronts(params IEnumerable<Run> runs)
    {
        var named = Named(runs);
        return Fronts(named[0].Run.Problem, named.Select((run, i) => FrontCurve(run.Name, run.Run.Status == RunStatus.Proven ? Palette.Reference : i, run.Run.Front)));
    }

    /// <summary>Named fronts of one instance.</summary>
    public static Figure Fronts(params IEnumerable<(string Name, Front Front)> fronts) =>
        Fronts(Some(fronts, "front")[0].Front.Problem, fronts.Select((front, i) => FrontCurve(front.Name, i, front.Front)));

    /// <summary>Each solver's front on an instance: the non-dominated union of its runs.</summary>
    public static Figure Fronts(Results results, string instance) => Fronts(results.SolversOn(instance).Select(solver => (solver, results.Front(instance, solver))));

    /// <summary>The same figure with a reference front, such as the exact one, drawn in black.</summary>
    public Figure WithReference(string name, Front front) => this with { Layers = [.. Layers, FrontCurve(name, Palette.Reference, front)] };

    /// <summary>The same figure with another series of points, such as published ones.</summary>
    public Figure WithPoints(string name, IEnumerable<Point> points) =>
        this with { Layers = [.. Layers, new Curve(name, 1 + Layers.OfType<Curve>().Select(curve => curve.Style).DefaultIfEmpty(-1).Max(), Require.Finite(points), [])] };

    /// <summary>A schedule with a lane for each resource and a numbered bar for each operation.</summary>
    public static Figure Gantt(Schedule? schedule)
    {
        var problem = schedule?.Problem ?? throw new BadInputException("There is no schedule to draw: the decoder deadlocked, or the problem's search space has no Decode.");
        var sidework = schedule.SelectMany(problem.Sidework).Where(side => side.Span.End > side.Span.Start).ToLookup(side => side.Kind, side => side.Span);
        var lanes = schedule.Concat(sidework.SelectMany(spans => spans)).Select(o => (o.Resource, o.Unit)).Distinct().Order().Index().ToDictionary(lane => lane.Item, lane => lane.Index);
        Bars.Item Bar(Operation o, string colour, string text, string what) => new(lanes[(o.Resource, o.Unit)], o.Start, o.End, colour, text,
            Invariant($"{problem.JobName(o.Job)}{what}\n{problem.ResourceName(o.Resource, o.Unit)}: {o.Start:0.####} to {o.End:0.####}"));
        return new($"A schedule of {problem.Name}", new("time"), new("", [.. lanes.Keys.Select(lane => problem.ResourceName(lane.Resource, lane.Unit))]),
        [
            new Bars([.. schedule.Select(o => Bar(o, Palette.Tint(Math.Abs(o.Job - 1)), $"{o.Job}", ""))]),
            .. sidework.OrderByDescending(spans => spans.Key, StringComparer.Ordinal).Select((spans, i) => new Bars([.. spans.Select(o => Bar(o, i == 0 ? "#F2F2F2" : "#666666", "", $", {spans.Key}"))], spans.Key)),
        ]);
    }

    /// <summary>The schedule of one point of a front, with its values in the title.</summary>
    public static Figure Gantt(Solution solution) => Gantt(solution.Schedule) with
    {
        Title = solution.Schedule!.Problem is var problem
            ? $"{problem.Name}: {problem.Objectives[0].Name} {Table.Format(solution.Values.First, 7)}, {problem.Objectives[1].Name} {Table.Format(solution.Values.Second, 7)}" : "",
    };

    /// <summary>The hypervolume of all that each run had seen, against its evaluations.</summary>
    public static Figure Convergence(params IEnumerable<Run> runs) => Convergence([.. Named(runs).Select(run => (run.Name, (IReadOnlyList<Run>)[run.Run]))]);

    /// <summary>The median hypervolume of all that each solver's runs had seen, against their evaluations.</summary>
    public static Figure Convergence(Results results, string instance) => Convergence([.. results.SolversOn(instance).Select(solver => (solver, results.RunsOf(instance, solver)))]);

    /// <summary>
    /// The median attainment surface of the solvers named, or of all. With one or two solvers, the best and worst surfaces are dotted in.
    /// </summary>
    public static Figure Attainment(Results results, string instance, params IEnumerable<string> solvers)
    {
        string[] shown = [.. solvers.Any() ? solvers : results.SolversOn(instance)];
        int[] percentiles = shown.Length <= 2 ? [50, 0, 100] : [50];
        var problem = results.Front(instance).Problem;
        var corner = results.Bounds(instance).Upper;
        var curves = shown.SelectMany((solver, style) => percentiles.Select(percentile =>
        {
            var surface = NotebookKit.Attainment.Surface(results.RunsOf(instance, solver).Select(run => run.Front.Minimised), percentile);
            Point[] path = surface.Count == 0 ? [] : [.. Steps([(surface[0].First, corner.Second), .. surface, (corner.First, surface[^1].Second)]).Select(problem.Minimised)];
            return new Curve(solver, style, percentile == 50 ? [.. surface.Select(problem.Minimised)] : [], path) { InLegend = percentile == 50, Faint = percentile != 50 };
        }));
        return Fronts(problem, curves) with { Title = $"{instance}: what half the runs reach{(percentiles.Length > 1 ? " (dotted: one run, and all runs)" : "")}" };
    }

    /// <summary>The spread of an indicator over each solver's runs on an instance.</summary>
    public static Figure Boxes(Results results, string instance, Indicator indicator) =>
        Boxes($"{instance}: {Yardstick.Label(indicator)} of each run ({(Yardstick.Sign(indicator) < 0 ? "higher" : "lower")} is better)", "", Yardstick.Label(indicator),
            [.. results.SolversOn(instance).Select(solver => (solver, results.Scores(instance, solver, indicator)))]);

    private static Figure Fronts(Problem problem, IEnumerable<Curve> curves) => new($"Fronts of {problem.Name}", new(problem.Objectives[0].Name), new(problem.Objectives[1].Name), curves);

    private static Curve FrontCurve(string name, int style, Front front) =>
        new(name, style, front.Points, [.. Steps(front.Minimised.OrderBy(point => point.First)).Select(front.Problem.Minimised)]);

    /// <summary>A staircase that runs level from each point to the next one's first value.</summary>
    private static IEnumerable<Point> Steps(IEnumerable<Point> points) =>
        points.Take(1).Concat(points.Zip(points.Skip(1)).SelectMany(pair => new[] { (pair.Second.First, pair.First.Second), pair.Second }));

    private static Figure Convergence((string Name, IReadOnlyList<Run> Runs)[] groups)
    {
        // Scaling by final fronts alone would leave the first nine tenths of each curve at zero, so the early fronts count too.
        Run[] all = [.. groups.SelectMany(group => group.Runs)];
        var problem = Front.Union(all.Select(run => run.Front)).Problem;
        long last = all.Max(run => run.Evaluations), first = Math.Clamp(last / 1000, 1, 100);
        var bounds = Bounds.Of(all.SelectMany(run => run.BestAfter(first).Concat(run.BestAfter(last))).Select(problem.Minimised));
        long[] marks = [.. Enumerable.Range(0, 81).Select(i => (long)Math.Round(first * Math.Pow((double)last / first, i / 80.0))).Distinct()];
        var curves = groups.Select((group, style) =>
        {
            long end = group.Runs.Max(run => run.Evaluations);
            return new Curve(group.Name, style, [], [.. marks.Where(mark => mark < end).Append(end).Select(mark => new Point(mark,
                Statistics.Quantile(group.Runs.Select(run => Indicators.Hypervolume(bounds.Normalise(run.BestAfter(mark).Select(problem.Minimised)), (1.1, 1.1))), 0.5)))]);
        });
        return new($"Convergence on {problem.Name}", new("evaluations", Logarithmic: true), new("hypervolume to (1.1, 1.1), scaled"), curves);
    }

    private static (string Name, Run Run)[] Named(IEnumerable<Run> runs)
    {
        var all = Some(runs, "run");
        return [.. all.Select(run => (all.Count(other => other.Solver.Label == run.Solver.Label) > 1 ? Invariant($"{run.Solver.Label}, seed {run.Seed}") : run.Solver.Label, run))];
    }

    private static T[] Some<T>(IEnumerable<T> items, string kind) => items.ToArray() is { Length: > 0 } all ? all : throw new BadInputException($"There is nothing to draw. Give at least one {kind}.");
}
