using System.Reflection;

namespace NotebookKit;

/// <summary>An immutable record of an algorithm's parameters. Derive from it and write <see cref="Explore"/> to add one.</summary>
public abstract record Solver
{
    private readonly string? label;

    /// <summary>The algorithm's name, as the command line spells it.</summary>
    public virtual string Name => Names.Kebab(GetType().Name);

    /// <summary>The name in tables and legends. Unless set, it is <see cref="ToString"/>.</summary>
    public string Label
    {
        get => label ?? ToString();
        init => label = value;
    }

    /// <summary>Rises whenever a seed's result changes. Null for code that may change unannounced, as in a notebook cell.</summary>
    public virtual int? Revision => null;

    /// <summary>The most threads that one run may use. Under a budget of evaluations or iterations, it changes only the time taken.</summary>
    public int Threads
    {
        get;
        init => field = Require.Range(value, 1, 4096);
    } = Environment.ProcessorCount;

    internal string ShortLabel => label ?? Name;

    /// <summary>Whether a run that is not <see cref="RunStatus.Proven"/> has fallen short of its aim.</summary>
    internal virtual bool Proves => false;

    internal virtual IEnumerable<(string Name, object? Value)> Parameters => Settings.Typed(this);

    internal IEnumerable<(string Name, object? Value)> Changed => Parameters.Except(Defaults()?.Parameters ?? []);

    /// <summary>Whether the solver can work on the problem.</summary>
    public virtual bool Supports(Problem problem) => true;

    /// <summary>The budget that is used when none is given.</summary>
    public virtual Budget DefaultBudget(Problem problem) => Budget.Evaluations(50_000);

    /// <summary>Makes one run. If it is stopped, it holds the best found so far.</summary>
    public Run Solve(Problem problem, Budget? budget = null, long seed = 1, CancellationToken stop = default) =>
        Solve(Threads, problem, budget, seed, stop);

    /// <summary>The name, with each parameter that is not at its default.</summary>
    public sealed override string ToString() =>
        Settings.Describe(Changed) is { Length: > 0 } changed ? $"{Name} ({changed})" : Name;

    internal Run Solve(int threads, Problem problem, Budget? budget, long seed, CancellationToken stop)
    {
        RequireSupport(problem);
        using var linked = CancellationTokenSource.CreateLinkedTokenSource(stop, Progress.Interrupt);
        var search = new Search(problem, CreateSpace(problem), budget ?? DefaultBudget(problem), seed, linked.Token)
        {
            Threads = threads,
        };
        using (Progress.Show(() => $"{Label} on {problem.Name}", () => search.Spent))
            Explore(search);
        return search.ToRun(this);
    }

    internal void RequireSupport(Problem problem)
    {
        if (!Supports(problem))
        {
            throw new BadInputException(
                $"{Name} cannot solve {problem.Name}, a {problem.Kind} problem. Use a solver for every problem, such as auto or nsga2."
            );
        }
    }

    /// <summary>The encoding to search: the problem's usual one, unless the algorithm has its own.</summary>
    protected virtual SearchSpace CreateSpace(Problem problem) => problem.CreateSpace();

    /// <summary>Evaluates solutions through <paramref name="search"/> for as long as it is running.</summary>
    protected abstract void Explore(Search search);

    /// <summary>The same algorithm with no parameter changed, if it can be made.</summary>
    private protected virtual Solver? Defaults() =>
        GetType().GetConstructor(BindingFlags.Public | BindingFlags.Instance, [])?.Invoke(null) as Solver;
}
