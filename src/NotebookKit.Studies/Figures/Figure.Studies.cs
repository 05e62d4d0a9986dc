namespace NotebookKit.Studies;

// The figures of many runs on one instance.
public sealed partial record Figure
{
    /// <summary>The hypervolume of all that each run had seen, against its evaluations.</summary>
    public static Figure Convergence(params IEnumerable<Run> runs) =>
        Convergence(
            [.. Named(runs).Select(run => (run.Name, (IReadOnlyList<Run>)[run.Run]))],
            BudgetUnit.Evaluations,
            []
        ) with
        {
            Provenance = Studies.Provenance.Of(runs),
        };

    /// <summary>Anytime curves: the median hypervolume of all that each solver's runs had seen, with its quartiles as a band, against evaluations or seconds.</summary>
    public static Figure Convergence(Results results, string instance, BudgetUnit unit = BudgetUnit.Evaluations) =>
        Convergence(
                [.. results.SolversOn(instance).Select(solver => (solver, results.RunsOf(instance, solver)))],
                unit,
                results.Front(instance).Minimised
            )
            .Of(results, instance) with
        {
            Title = $"Convergence on {instance}",
        };

    /// <summary>The share of each solver's runs that held <paramref name="share"/> of the reference front's hypervolume, against evaluations or seconds.</summary>
    public static Figure TimeToTarget(
        Results results,
        string instance,
        double share = 0.95,
        BudgetUnit unit = BudgetUnit.Evaluations
    )
    {
        var curves = results
            .SolversOn(instance)
            .Select(
                (solver, style) =>
                {
                    var runs = results.RunsOf(instance, solver);
                    Point[] reached =
                    [
                        .. runs.Select(run => results.ReferenceSet(instance).Reached(run, share))
                            .OfType<Improvement>()
                            .Select(step => Spent(step, unit))
                            .Order()
                            .Select((cost, i) => new Point(cost, (i + 1.0) / runs.Count)),
                    ];
                    return new Curve(
                        solver,
                        style,
                        [],
                        [.. reached, (Longest(runs, unit), (double)reached.Length / runs.Count)]
                    );
                }
            )
            .ToArray();
        double start = curves.Min(curve => curve.Path[0].First) / 2;
        return new Figure(
            Invariant($"{instance}: runs that reach {100 * share:0.###}% of the reference hypervolume"),
            new(Names.Kebab(unit), Logarithmic: true),
            new("share of runs", Range: (-0.04, 1.04)),
            curves.Select(curve => curve with { Path = [.. Steps([(start, 0), .. curve.Path])] })
        ).Of(results, instance);
    }

    /// <summary>The median attainment surface of the solvers named, or of all. A band runs from what one run reaches to what all do for one or two solvers, and between the quartiles for three.</summary>
    public static Figure Attainment(Results results, string instance, params IEnumerable<string> solvers)
    {
        string[] shown = [.. solvers.Any() ? solvers : results.SolversOn(instance)];
        var problem = results.Front(instance).Problem;
        Point[] Surface(string solver, int percentile) =>
            SurfacePath(results, instance, results.RunsOf(instance, solver), percentile);
        // Wide bands would overlap into one grey mass.
        var (from, to, about) = shown.Length switch
        {
            <= 2 => (0, 100, ", in a band from one run to all"),
            3 => (25, 75, ", in a band between the quartiles"),
            _ => (0, 0, ""),
        };
        var bands = shown
            .Where(_ => to > from)
            .Select(
                (solver, style) =>
                    Area.Band(
                        style,
                        Surface(solver, from),
                        Surface(solver, to) is { Length: > 0 } worst
                            ? worst
                            : [problem.Minimised(Corner(results, instance))]
                    )
            );
        return Fronts(
                problem,
                [.. bands, .. shown.Select((solver, style) => new Curve(solver, style, [], Surface(solver, 50)))]
            )
            .Of(results, instance) with
        {
            Title = $"{instance}: what half the runs reach{about}",
        };
    }

    /// <summary>
    /// Where one solver's runs reach a point more often than the other's, in a panel for each (López-Ibáñez, Paquete and Stützle, 2010).
    /// The lines are what any run reaches, and what all do.
    /// </summary>
    public static Figure AttainmentDifference(Results results, string instance, string first, string second)
    {
        var (a, b, problem) = (
            results.RunsOf(instance, first),
            results.RunsOf(instance, second),
            results.Front(instance).Problem
        );
        var cells = NotebookKit
            .Attainment.Difference(
                a.Select(run => run.Front.Minimised),
                b.Select(run => run.Front.Minimised),
                Corner(results, instance),
                levels: 5
            )
            .ToLookup(cell => cell.Level);
        Figure Panel(int sign, string solver) =>
            Fronts(
                problem,
                [
                    .. Enumerable
                        .Range(1, 5)
                        .Select(level => new Area(
                            $"{20 * level - 20}–{20 * level}%",
                            Palette.Strength(0, level / 5.0),
                            [
                                .. cells[sign * level]
                                    .Select(cell =>
                                        Area.Rectangle(
                                            problem.Minimised(cell.Box.Lower),
                                            problem.Minimised(cell.Box.Upper)
                                        )
                                    ),
                            ]
                        )),
                    .. ((int[])[0, 100]).Select(percentile => new Curve(
                        "",
                        Palette.Reference,
                        [],
                        SurfacePath(results, instance, [.. a, .. b], percentile)
                    )
                    {
                        Thin = true,
                    }),
                ]
            ) with
            {
                Title = $"{instance}: where more runs of {solver} reach",
                Height = 330,
            };
        return Panel(1, first).Of(results, instance) with { Below = Panel(-1, second) };
    }

    /// <summary>The spread of an indicator over each solver's runs on an instance.</summary>
    public static Figure Boxes(Results results, string instance, Indicator indicator) =>
        Boxes(
                $"{instance}: {ReferenceSet.Label(indicator)} of each run ({(ReferenceSet.Sign(indicator) < 0 ? "higher" : "lower")} is better)",
                "",
                ReferenceSet.Label(indicator),
                [.. results.SolversOn(instance).Select(solver => (solver, results.Scores(instance, solver, indicator)))]
            )
            .Of(results, instance);

    private static double Spent(Improvement step, BudgetUnit unit) =>
        unit == BudgetUnit.Evaluations ? Math.Max(1, step.Evaluations)
        : unit == BudgetUnit.Seconds ? Math.Max(1e-6, step.Seconds)
        : throw new BadInputException(
            "A run's history counts evaluations and seconds, not iterations. Choose one of those."
        );

    private static double Longest(IEnumerable<Run> runs, BudgetUnit unit) =>
        runs.Max(run => Spent(new(run.Evaluations, run.Seconds, default), unit));

    /// <summary>A little beyond the worst values, so that every surface has its two ends.</summary>
    private static Point Corner(Results results, string instance)
    {
        var (lower, upper) = results.Bounds(instance);
        return (upper.First + 0.03 * (upper.First - lower.First), upper.Second + 0.03 * (upper.Second - lower.Second));
    }

    private static Point[] SurfacePath(Results results, string instance, IEnumerable<Run> runs, int percentile)
    {
        var (surface, corner) = (
            NotebookKit.Attainment.Surface(runs.Select(run => run.Front.Minimised), percentile),
            Corner(results, instance)
        );
        return surface.Count == 0
            ? []
            :
            [
                .. Steps([(surface[0].First, corner.Second), .. surface, (corner.First, surface[^1].Second)])
                    .Select(results.Front(instance).Problem.Minimised),
            ];
    }

    private static Figure Convergence(
        (string Name, IReadOnlyList<Run> Runs)[] groups,
        BudgetUnit unit,
        IEnumerable<Point> reference
    )
    {
        groups = Some(groups.Where(group => group.Runs.All(run => run.Budget.IsKnown)), "run with a history");
        Run[] all = [.. groups.SelectMany(group => group.Runs)];
        var problem = Front.Union(all.Select(run => run.Front)).Problem;
        IReadOnlyList<Point> Best(Run run, double mark) =>
            Dominance.NonDominated(
                run.History.TakeWhile(step => Spent(step, unit) <= mark).Select(step => problem.Minimised(step.Values))
            );
        // Scaling by final fronts alone would leave the first nine tenths of each curve at zero, so the early fronts count too.
        double last = Longest(all, unit),
            first = unit == BudgetUnit.Seconds ? last / 1000 : Math.Clamp(Math.Floor(last / 1000), 1, 100);
        var bounds = Bounds.Of(all.SelectMany(run => Best(run, first).Concat(Best(run, last))).Concat(reference));
        double[] marks =
        [
            .. Enumerable
                .Range(0, 81)
                .Select(i => first * Math.Pow(last / first, i / 80.0))
                .Select(mark => unit == BudgetUnit.Seconds ? mark : Math.Round(mark))
                .Distinct(),
        ];
        var quartiles = groups
            .Select(group =>
            {
                var volumes = marks
                    .Where(mark => mark < Longest(group.Runs, unit))
                    .Append(Longest(group.Runs, unit))
                    .Select(mark =>
                        (
                            mark,
                            Values: group
                                .Runs.Select(run =>
                                    Indicators.Hypervolume(bounds.Normalise(Best(run, mark)), (1.1, 1.1))
                                )
                                .ToArray()
                        )
                    )
                    .ToArray();
                return ((double[])[0.25, 0.5, 0.75])
                    .Select(share =>
                        volumes.Select(at => new Point(at.mark, Statistics.Quantile(at.Values, share))).ToArray()
                    )
                    .ToArray();
            })
            .ToArray();
        return new(
            $"Convergence on {problem.Name}",
            new(Names.Kebab(unit), Logarithmic: true),
            new("scaled hypervolume"),
            [
                .. quartiles.Select((lines, style) => Area.Band(style, lines[0], lines[2])),
                .. groups.Select((group, style) => new Curve(group.Name, style, [], quartiles[style][1])),
            ]
        );
    }
}
