using System.Runtime.ExceptionServices;

namespace NotebookKit.Studies;

/// <summary>
/// Instances × solvers × seeds, run on all cores. A run's seed comes from the root seed, the instance's name and the replicate
/// alone, so solvers meet the same seeds, and the results do not depend on the number of threads.
/// </summary>
/// <param name="Problems">The instances, each with a name of its own.</param>
/// <param name="Solvers">The solvers, each with a label of its own.</param>
public sealed record Experiment(IEnumerable<Problem> Problems, IEnumerable<Solver> Solvers)
{
    /// <summary>The instances.</summary>
    public IEnumerable<Problem> Problems { get; init => field = [.. value]; } = [.. Problems];

    /// <summary>The solvers.</summary>
    public IEnumerable<Solver> Solvers { get; init => field = [.. value]; } = [.. Solvers];

    /// <summary>The runs of each solver on each instance.</summary>
    public int Runs { get; init => field = Require.Range(value, 1, 1_000_000); } = 10;

    /// <summary>The root seed.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Every run's budget. Unless set, each solver uses its own default.</summary>
    public Budget? Budget { get; init; }

    /// <summary>The most runs at one time.</summary>
    public int Threads { get; init => field = Require.Range(value, 1, 4096); } = Environment.ProcessorCount;

    /// <summary>The seed of a replicate, counted from 1. Giving it to <see cref="Solver.Solve"/> repeats that run.</summary>
    public long SeedOf(Problem problem, int replicate) => RandomStream.Derive(Seed, problem.Name, replicate);

    /// <summary>Makes all the runs. If it is stopped, the results hold those that had finished, and say that they are incomplete.</summary>
    public Results Run(CancellationToken stop = default)
    {
        Validate();
        // Replicates go outermost, so the share of runs done is also the share of time, and a stopped study is balanced.
        var plan = (from replicate in Enumerable.Range(1, Runs) from problem in Problems from solver in Solvers select (problem, solver, replicate)).ToArray();
        var (runs, current) = (new Run?[plan.Length], new Func<double>?[Math.Min(Threads, plan.Length)]);
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(stop, Progress.Interrupt);
        int taken = -1, finished = 0;
        ExceptionDispatchInfo? failure = null;

        void Work(int worker)
        {
            Progress.ReportThreadTo(done => current[worker] = done);
            try
            {
                for (int i; !halt.IsCancellationRequested && (i = Interlocked.Increment(ref taken)) < plan.Length; Interlocked.Increment(ref finished))
                {
                    runs[i] = plan[i].solver.Solve(plan[i].problem, Budget, SeedOf(plan[i].problem, plan[i].replicate), halt.Token);
                    current[worker] = null;
                }
            }
            catch (Exception e)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(e), null);
                halt.Cancel();
            }
        }

        using (Progress.Show(() => $"{finished} of {plan.Length} runs", () => (finished + current.Sum(done => done?.Invoke() ?? 0)) / plan.Length))
        {
            // Threads of their own leave the pool free for the kernel's messages and timers.
            var workers = current.Select((_, worker) => new Thread(() => Work(worker)) { IsBackground = true }).ToList();
            workers.ForEach(thread => thread.Start());
            workers.ForEach(thread => thread.Join());
        }
        failure?.Throw();
        return new(runs.OfType<Run>().Where(run => run.Status != RunStatus.Cancelled), plan.Length);
    }

    /// <summary>The size of the study.</summary>
    public override string ToString() =>
        Invariant($"{Problems.Count()} instances × {Solvers.Count()} solvers × {Runs} runs, root seed {Seed}, {Budget?.ToString() ?? "default budgets"}");

    private void Validate()
    {
        Distinct(Problems.Select(problem => problem.Name), "instance", "Name");
        Distinct(Solvers.Select(solver => solver.Label), "solver", "Label");
        foreach (var solver in Solvers)
        {
            foreach (var problem in Problems) solver.RequireSupport(problem);
        }
    }

    private static void Distinct(IEnumerable<string> names, string kind, string property)
    {
        if (!names.Any()) throw new BadInputException($"The experiment has no {kind}. Give at least one.");
        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new BadInputException($"Two {kind}s are called {Names.Quote(twice)}. Tell them apart with `with {{ {property} = \"…\" }}`.");
        }
    }
}
