using System.Collections.Concurrent;

namespace NotebookKit.Studies;

/// <summary>A run that threw instead of finishing.</summary>
/// <param name="Instance">The instance's label.</param>
/// <param name="Solver">The solver's label.</param>
/// <param name="Replicate">The replicate, from 1.</param>
/// <param name="Seed">The seed that repeats it.</param>
/// <param name="Error">What it threw.</param>
public sealed record RunFailure(string Instance, string Solver, int Replicate, long Seed, Exception Error)
{
    /// <summary>The run and the reason, on one line.</summary>
    public override string ToString() =>
        Invariant(
            $"Run {Replicate} of {Solver} on {Instance} (seed {Seed}) failed: {Error.Message.ReplaceLineEndings(" ")}"
        );
}

/// <summary>An experiment's runs, by instance, solver and replicate: those that its store holds, and the making of the rest.</summary>
internal sealed class Plan
{
    private const int MostRuns = 10_000_000;

    private readonly Experiment experiment;
    private readonly Cell[] cells;
    private readonly Run?[] runs;

    public Plan(Experiment experiment)
    {
        this.experiment = experiment;
        var (labels, solvers) = (
            Labels.Of(experiment.Problems),
            experiment
                .Solvers.Select(solver => (Solver: solver, solver.Label, Identity: StoredRun.Identity(solver)))
                .ToArray()
        );
        RequireDistinct(experiment.Problems.Select(problem => labels[problem]), "instance", "Name");
        RequireDistinct(solvers.Select(solver => solver.Label), "solver", "Label");
        runs = new Run?[
            Require.Range((long)labels.Count * solvers.Length * experiment.Runs, 1, MostRuns, "the number of runs")
        ];
        cells =
        [
            .. from problem in experiment.Problems
            let stored = new StoredProblem(problem)
            from solver in solvers
            select new Cell(
                labels[problem],
                stored,
                solver.Solver,
                solver.Label,
                solver.Identity,
                experiment.Budget ?? solver.Solver.DefaultBudget(problem)
            ),
        ];
        foreach (var cell in cells)
            cell.Solver.RequireSupport(cell.Problem.Problem);
        if (experiment.Store is { } store)
            Load(store);
    }

    public int Count => runs.Length;

    public int Stored { get; private set; }

    /// <summary>Why the store could not be written, which ends the experiment.</summary>
    public string? StoreFault { get; private set; }

    /// <summary>The shards, from 1, that lack a run. Runs are dealt out in turn, so each shard gets its share of every solver and instance.</summary>
    public int[] MissingShards(int count) =>
        [.. Enumerable.Range(0, Count).Where(i => runs[i] is null).Select(i => i % count + 1).Distinct().Order()];

    public Results ToResults(IEnumerable<RunFailure> failures) => new(runs.OfType<Run>(), Count, [.. failures], []);

    public Results Execute(CancellationToken stop)
    {
        // Replicates go outermost, so the share of runs done is also the share of time, and a stopped study is balanced.
        int[] due =
        [
            .. Enumerable
                .Range(0, Count)
                .Where(i => runs[i] is null && i % experiment.Shard.Count == experiment.Shard.Index - 1)
                .OrderBy(ReplicateOf),
        ];
        var (current, failures) = (
            new Func<double>?[Math.Clamp(due.Length, 1, experiment.Threads)],
            new ConcurrentDictionary<int, RunFailure>()
        );
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(stop, HostContext.Current.Interrupt);
        using var writer =
            experiment.Store is { } store && due.Any(i => Key(i) is not null) ? new StoreWriter(store) : null;
        int finished = 0;

        void Work(int worker, int i)
        {
            if (halt.IsCancellationRequested)
                return;
            var (cell, replicate, seed) = At(i);
            try
            {
                IDisposable? Follow(Progress progress)
                {
                    current[worker] = progress.Done;
                    return null;
                }
                using var scope = (HostContext.Current with { Show = Follow }).Enter();
                var run = (cell.Solver with { Threads = 1 }).Solve(cell.Problem.Problem, cell.Budget, seed, halt.Token);
                run = new(run) { Solver = cell.Solver, Place = (experiment.Seed, replicate) };
                if (run.Status != RunStatus.Cancelled && !Keep(i, run, writer))
                    halt.Cancel();
            }
            catch (Exception e)
            {
                failures[i] = new(cell.Instance, cell.Label, replicate, seed, e);
            }
            current[worker] = null;
            Interlocked.Increment(ref finished);
        }

        using (
            HostContext.Current.Show(
                new(
                    () => $"{finished} of {due.Length} runs",
                    () => (finished + current.Sum(done => done?.Invoke() ?? 0)) / Math.Max(1, due.Length)
                )
            )
        )
        {
            Workers.Run(Enumerable.Range(0, current.Length).ToArray(), due, Work);
        }
        var results = ToResults(failures.OrderBy(failure => failure.Key).Select(failure => failure.Value));
        foreach (var failure in results.Failures.Take(10))
            HostContext.Current.Warn($"{failure}");
        if (failures.Count > 10)
            HostContext.Current.Warn($"{failures.Count - 10} more runs failed.");
        if (StoreFault is not null)
            HostContext.Current.Warn(StoreFault);
        return results;
    }

    private static void RequireDistinct(IEnumerable<string> names, string kind, string property)
    {
        if (!names.Any())
            throw new BadInputException($"The experiment has no {kind}. Give at least one.");
        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new BadInputException(
                $"Two {kind}s are called {Names.Quote(twice)}. Remove one, or give it another {property}."
            );
        }
    }

    private (Cell Cell, int Replicate, long Seed) At(int i) =>
        (CellOf(i), ReplicateOf(i), experiment.SeedOf(CellOf(i).Problem.Problem, ReplicateOf(i)));

    private Cell CellOf(int i) => cells[i / experiment.Runs];

    private int ReplicateOf(int i) => i % experiment.Runs + 1;

    private string? Key(int i) =>
        At(i) is ({ Problem.Fingerprint: { } problem, Identity: { } solver } cell, _, var seed)
            ? StoredRun.KeyOf(problem, solver, cell.Budget, seed)
            : null;

    private void Load(string store)
    {
        var wanted = Enumerable.Range(0, Count).ToLookup(Key);
        double seconds = 0;
        foreach (var (stored, line) in StoreReader.Read(store))
        {
            foreach (int i in wanted[stored.Key].Where(i => runs[i] is null))
            {
                Place(i, stored.ToRun(CellOf(i).Problem, CellOf(i).Solver, line));
                (Stored, seconds) = (Stored + 1, seconds + stored.Seconds);
            }
        }
        HostContext.Current.Reused(Stored, seconds);
    }

    private void Place(int i, Run run) => runs[i] = run;

    /// <summary>A stored run is held as it would be read back, which bounds the memory and makes a fresh study equal to a resumed one.</summary>
    private bool Keep(int i, Run run, StoreWriter? writer)
    {
        Place(i, run);
        if (writer is null || Key(i) is not { } key)
            return true;
        var cell = CellOf(i);
        var stored = StoredRun.Of(run, key, cell.Problem, cell.Label);
        var detail = StoredDetail.Of(run, cell.Problem.Knows(run.EncodingName));
        try
        {
            Place(i, stored.ToRun(cell.Problem, cell.Solver, writer.Append(stored, detail, cell.Problem)));
            return true;
        }
        catch (Exception e) when (StoreWriter.IsDiskFault(e))
        {
            StoreFault ??=
                $"{experiment.Store}: the store cannot be written ({e.Message.TrimEnd('.')}), so the experiment stopped. Every stored run is safe. Make room, and run it again.";
            return false;
        }
    }

    private sealed record Cell(
        string Instance,
        StoredProblem Problem,
        Solver Solver,
        string Label,
        string? Identity,
        Budget Budget
    );
}
