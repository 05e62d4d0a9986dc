using System.Collections.Concurrent;
using Microsoft.Data.Analysis;

namespace NotebookKit.Studies;

/// <summary>The runs of a study, looked up by the labels of their instances and solvers, with the scores and tests that compare them.</summary>
public sealed partial class Results
{
    private readonly ILookup<(string Instance, string Solver), Run> cells;
    private readonly ILookup<string, string> solversOn;
    private readonly Dictionary<string, Lazy<ReferenceSet>> referenceSets;
    private readonly ConcurrentDictionary<(string, string, Indicator), double[]> scores = [];
    private readonly Front[] references;
    private readonly int planned;

    /// <summary>Gathers runs made in any way, so that they are scaled and compared together.</summary>
    public Results(IEnumerable<Run> runs)
        : this(runs, 0, [], []) { }

    internal Results(IEnumerable<Run> runs, int planned, IReadOnlyList<RunFailure> failures, Front[] references)
    {
        (this.planned, Failures, this.references) = (planned, failures, references);
        Run[] all = [.. runs];
        var instances = Labels.Of(all.Select(run => run.Problem));
        var solvers = all.Select(run => run.Solver).Distinct().ToDictionary(solver => solver, solver => solver.Label);
        cells = all.ToLookup(run => (instances[run.Problem], solvers[run.Solver]));
        (Instances, Solvers) = (
            [.. cells.Select(cell => cell.Key.Instance).Distinct()],
            [.. cells.Select(cell => cell.Key.Solver).Distinct()]
        );
        var order = Solvers.Index().ToDictionary(solver => solver.Item, solver => solver.Index);
        solversOn = cells
            .Select(cell => cell.Key)
            .OrderBy(cell => order[cell.Solver])
            .ToLookup(cell => cell.Instance, cell => cell.Solver);
        Runs = [.. Cells.SelectMany(cell => cells[cell])];
        referenceSets = Runs.GroupBy(run => instances[run.Problem], run => run.Front)
            .ToDictionary(
                fronts => fronts.Key,
                fronts => new Lazy<ReferenceSet>(() =>
                    new([.. fronts, .. references.Where(reference => reference.Problem.SameAs(fronts.First().Problem))])
                )
            );
    }

    /// <summary>Every run, by instance, then solver, then replicate.</summary>
    public IReadOnlyList<Run> Runs { get; }

    /// <summary>The instances' labels: each one's name, with the readings that set it apart from a namesake.</summary>
    public IReadOnlyList<string> Instances { get; }

    /// <summary>The solvers' labels.</summary>
    public IReadOnlyList<string> Solvers { get; }

    /// <summary>The runs that threw.</summary>
    public IReadOnlyList<RunFailure> Failures { get; }

    /// <summary>False if some of the experiment's runs are missing.</summary>
    public bool Complete => Runs.Count >= planned;

    /// <summary>Each pair of an instance and a solver that has runs, in the order of <see cref="Runs"/>.</summary>
    public IEnumerable<(string Instance, string Solver)> Cells =>
        from instance in Instances
        from solver in solversOn[instance]
        select (instance, solver);

    /// <summary>Every run in a store, whichever experiment or release made it. Their solvers describe the runs, but cannot make new ones.</summary>
    public static Results Load(string store) => new(WholeStore.Read(store));

    /// <summary>These runs and some more, such as those of <see cref="PointsFile.LoadRuns"/>, scaled together.</summary>
    public Results With(IEnumerable<Run> runs)
    {
        Run[] more = [.. runs];
        return new([.. Runs, .. more], planned + more.Length, Failures, references);
    }

    /// <summary>The same runs, with known fronts joined to the reference front and the bounds of their instances.</summary>
    public Results WithReference(params IEnumerable<Front> fronts)
    {
        Front[] more = [.. fronts];
        return
            more.FirstOrDefault(front => !Cells.Any(cell => cells[cell].First().Problem.SameAs(front.Problem)))
                is { } stray
            ? throw new BadInputException(
                $"No run here is on {stray.Problem}, under its readings. Leave that front out."
            )
            : new(Runs, planned, Failures, [.. references, .. more]);
    }

    /// <summary>One solver's runs on one instance.</summary>
    public IReadOnlyList<Run> RunsOf(string instance, string solver) =>
        cells.Contains((instance, solver))
            ? [.. cells[(instance, solver)]]
            : throw Names.Unknown("solver", solver, SolversOn(instance));

    /// <summary>The non-dominated union of one solver's runs on an instance.</summary>
    public Front Front(string instance, string solver) =>
        NotebookKit.Front.Union(RunsOf(instance, solver).Select(run => run.Front));

    /// <summary>The non-dominated union of all runs on an instance: the reference front of its indicators.</summary>
    public Front Front(string instance) => ReferenceSet(instance).Front;

    /// <summary>The bounds by which an instance's minimised objectives are scaled.</summary>
    public Bounds Bounds(string instance) => ReferenceSet(instance).Bounds;

    /// <summary>The score of each of a solver's runs on an instance.</summary>
    public IReadOnlyList<double> Scores(string instance, string solver, Indicator indicator) =>
        scores.GetOrAdd((instance, solver, indicator), _ =>
            [.. RunsOf(instance, solver).Select(run => ReferenceSet(instance).Score(run.Front.Minimised, indicator))]
        );

    /// <summary>A row for each run, with each setting that varies, its seed, its cost and the indicators asked for; by default, the hypervolume.</summary>
    public Table ToTable(params IEnumerable<Indicator> indicators)
    {
        Indicator[] shown = [.. indicators.DefaultIfEmpty(Indicator.Hypervolume).Distinct()];
        return ByRun(["seconds", "points", .. shown.Select(Studies.ReferenceSet.Label)], (cell, run, i) => [
                [
                    run.Seconds,
                    run.Front.Count,
                    .. shown.Select(indicator => Scores(cell.Instance, cell.Solver, indicator)[i]),
                ],
            ]) with { Note = Method() };
    }

    /// <summary>The rows of <see cref="ToTable"/> as a frame.</summary>
    public DataFrame ToDataFrame(params IEnumerable<Indicator> indicators) => ToTable(indicators).ToDataFrame();

    /// <summary>A row for each point of each run, in a fixed order and with no timings, so that equal studies give equal files.</summary>
    public Table Points() =>
        ByRun(
            Runs.Select(run => (run.Problem.Objectives[0].Name, run.Problem.Objectives[1].Name)).Distinct().ToArray()
                is [var (first, second)]
                ? [first, second]
                : ["first", "second"],
            (_, run, _) => run.Front.Points.Select(point => new object?[] { point.First, point.Second })
        ) with
        {
            Digits = 8,
        };

    /// <summary>The size of the study, and what is missing from it.</summary>
    public override string ToString() => $"{Instances.Count} instances × {Solvers.Count} solvers. {Budgets()}";

    internal ReferenceSet ReferenceSet(string instance) =>
        referenceSets.GetValueOrDefault(instance)?.Value ?? throw Names.Unknown("instance", instance, Instances);

    /// <summary>The labels of the solvers that have runs on an instance.</summary>
    public IEnumerable<string> SolversOn(string instance) =>
        solversOn.Contains(instance) ? solversOn[instance] : throw Names.Unknown("instance", instance, Instances);

    private Table ByRun(string[] columns, Func<(string Instance, string Solver), Run, int, IEnumerable<object?[]>> rows)
    {
        static (string Name, object? Value)[] SettingsOf(Run run) =>
            [.. Settings.Of(run.Problem).Concat(Settings.Of(run.Solver)).DistinctBy(setting => setting.Name)];
        var settings = Cells.ToDictionary(cell => cell, cell => SettingsOf(cells[cell].First()));
        string[] varied = Labels.Varied(settings.Values);
        return new(
            ["instance", "solver", .. varied, "run", "seed", "evaluations", .. columns],
            from cell in Cells
            let levels = varied
                .Select(name => settings[cell].FirstOrDefault(setting => setting.Name == name).Value)
                .ToArray()
            from run in cells[cell].Index()
            let head = (object?[])
                [
                    cell.Instance,
                    cell.Solver,
                    .. levels,
                    run.Item.Place?.Replicate ?? run.Index + 1,
                    .. run.Item.Budget.IsKnown ? [run.Item.Seed, run.Item.Evaluations] : new object?[2],
                ]
            from rest in rows(cell, run.Item, run.Index)
            select (object?[])[.. head, .. rest]
        )
        {
            Provenance = Provenance,
        };
    }
}
