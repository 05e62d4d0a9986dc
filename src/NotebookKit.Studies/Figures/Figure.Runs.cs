namespace NotebookKit.Studies;

// The figures of fronts and schedules.
public sealed partial record Figure
{
    /// <summary>The fronts of some runs on one instance. A proven front is drawn as the reference.</summary>
    public static Figure Fronts(params IEnumerable<Run> runs)
    {
        var named = Named(runs);
        return Fronts(
            named[0].Run.Problem,
            named.Select(
                (run, i) =>
                    FrontCurve(run.Name, run.Run.Status == RunStatus.Proven ? Palette.Reference : i, run.Run.Front)
            )
        ) with
        {
            Provenance = Studies.Provenance.Of(runs),
        };
    }

    /// <summary>Named fronts of one instance.</summary>
    public static Figure Fronts(params IEnumerable<(string Name, Front Front)> fronts)
    {
        var all = Some(fronts, "front");
        return Fronts(all[0].Front.Problem, all.Select((front, i) => FrontCurve(front.Name, i, front.Front))) with
        {
            Provenance = Studies.Provenance.Of(all.SelectMany(front => front.Front)),
        };
    }

    /// <summary>Each solver's front on an instance: the non-dominated union of its runs.</summary>
    public static Figure Fronts(Results results, string instance) =>
        Fronts(results.SolversOn(instance).Select(solver => (solver, results.Front(instance, solver))))
            .Of(results, instance) with
        {
            Title = $"Fronts of {instance}",
        };

    /// <summary>The same figure with a reference front, such as the exact one, drawn in black.</summary>
    public Figure WithReference(string name, Front front) =>
        this with
        {
            Layers = [.. Layers, FrontCurve(name, Palette.Reference, front)],
            Provenance = Studies.Provenance.Join(
                Provenance,
                Studies.Provenance.Of(front) is { Length: > 0 } own ? $"For {name}: {own}" : ""
            ),
        };

    /// <summary>The same figure with another series of points, such as published ones.</summary>
    public Figure WithPoints(string name, IEnumerable<Point> points) =>
        this with
        {
            Layers =
            [
                .. Layers,
                new Curve(
                    name,
                    1 + Layers.OfType<Curve>().Select(curve => curve.Style).DefaultIfEmpty(-1).Max(),
                    Require.Finite(points),
                    []
                ),
            ],
        };

    /// <summary>A schedule with a lane for each resource and a numbered bar for each operation.</summary>
    public static Figure Gantt(Schedule? schedule)
    {
        var problem = schedule?.Problem
            ?? throw new BadInputException(
                "There is no schedule to draw: the decoder deadlocked, the run was made elsewhere, or the problem's search space has no Decode."
            );
        var sidework = schedule
            .SelectMany(problem.Sidework)
            .Where(side => side.Span.End > side.Span.Start)
            .ToLookup(side => side.Kind, side => side.Span);
        var lanes = schedule
            .Concat(sidework.SelectMany(spans => spans))
            .Select(o => (o.Resource, o.Unit))
            .Distinct()
            .Order()
            .Index()
            .ToDictionary(lane => lane.Item, lane => lane.Index);
        Spans.Item Bar(Operation o, string colour, string text, string what) =>
            new(
                lanes[(o.Resource, o.Unit)],
                o.Start,
                o.End,
                colour,
                text,
                Invariant(
                    $"{problem.JobName(o.Job)}{what}\n{problem.ResourceName(o.Resource, o.Unit)}: {o.Start:0.####} to {o.End:0.####}"
                )
            );
        return new(
            $"A schedule of {problem.Name}",
            new("time"),
            new("", [.. lanes.Keys.Select(lane => problem.ResourceName(lane.Resource, lane.Unit))]),
            [
                new Spans([.. schedule.Select(o => Bar(o, Palette.Tint(Math.Abs(o.Job - 1)), $"{o.Job}", ""))]),
                .. sidework
                    .OrderByDescending(spans => spans.Key, StringComparer.Ordinal)
                    .Select(
                        (spans, i) =>
                            new Spans(
                                [.. spans.Select(o => Bar(o, i == 0 ? "#F2F2F2" : "#666666", "", $", {spans.Key}"))],
                                spans.Key
                            )
                    ),
            ]
        )
        {
            Provenance = $"Instance: {Studies.Provenance.Of(problem)}.",
        };
    }

    /// <summary>The schedule of one point of a front, with its values in the title.</summary>
    public static Figure Gantt(Solution solution)
    {
        var (chart, problem) = (Gantt(solution.Schedule), solution.Schedule!.Problem);
        return chart with
        {
            Title =
                $"{problem.Name}: {problem.Objectives[0].Name} {Table.Format(solution.Values.First, 7)}, {problem.Objectives[1].Name} {Table.Format(solution.Values.Second, 7)}",
            Provenance = solution.Run is null ? chart.Provenance : Studies.Provenance.Of([solution]),
        };
    }

    /// <summary>
    /// A front above the Gantt chart of one of its points. Clicking another point shows its chart; a still shows <paramref name="shown"/>, or else the first.
    /// Where all the charts would pass 100,000 bars, evenly spaced points are kept.
    /// </summary>
    public static Figure Explorer(Front front, Solution? shown = null)
    {
        var first = shown ?? Some(front, "point")[0];
        int most = Math.Max(
            2,
            100_000 / Math.Max(1, Gantt(first).Layers.OfType<Spans>().Sum(spans => spans.Items.Count))
        );
        var kept = front
            .Where((solution, i) => solution == first || i == front.Count - 1 || (long)i * most % front.Count < most)
            .Append(first)
            .DistinctBy(solution => solution.Values)
            .ToArray();
        Layer[] layers =
        [
            FrontCurve("", 0, front) with
            {
                Points = [.. kept.Select(solution => solution.Values)],
            },
            new Curve("", Palette.Reference, [first.Values], []) { IsCursor = true },
        ];
        return Fronts(front.Problem, layers) with
        {
            Title = $"The front of {front.Problem.Name}",
            Height = 320,
            Below = Gantt(first),
            Choices = [.. kept.Select(Gantt)],
            Provenance = Studies.Provenance.Of(front),
        };
    }

    private static Figure Fronts(Problem problem, IEnumerable<Layer> layers) =>
        new($"Fronts of {problem.Name}", new(problem.Objectives[0].Name), new(problem.Objectives[1].Name), layers);

    private static Curve FrontCurve(string name, int style, Front front) =>
        new(
            name,
            style,
            front.Points,
            [.. Steps([.. front.Minimised.OrderBy(point => point.First)]).Select(front.Problem.Minimised)]
        );

    /// <summary>A staircase that runs level from each point to the next one's first value.</summary>
    private static IEnumerable<Point> Steps(Point[] points) =>
        points
            .Take(1)
            .Concat(
                points
                    .Zip(points.Skip(1))
                    .SelectMany(pair => new[] { (pair.Second.First, pair.First.Second), pair.Second })
            );

    private static (string Name, Run Run)[] Named(IEnumerable<Run> runs)
    {
        var labelled = Some(runs, "run").Select(run => (run.Solver.Label, run)).ToArray();
        var counts = labelled.CountBy(run => run.Label).ToDictionary();
        return
        [
            .. labelled.Select(
                (run, i) =>
                    (
                        counts[run.Label] == 1 ? run.Label
                        : run.run.Budget.IsKnown ? Invariant($"{run.Label}, seed {run.run.Seed}")
                        : $"{run.Label}, run {i + 1}",
                        run.run
                    )
            ),
        ];
    }

    private Figure Of(Results results, string instance) =>
        this with
        {
            Provenance = Studies.Provenance.Of(
                results.SolversOn(instance).SelectMany(solver => results.RunsOf(instance, solver))
            ),
        };
}
