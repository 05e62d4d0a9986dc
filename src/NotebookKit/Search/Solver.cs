using System.Reflection;

namespace NotebookKit;

/// <summary>An immutable record of an algorithm's parameters. Derive from it and write <see cref="Explore"/> to add one.</summary>
public abstract record Solver
{
    private readonly string? label;

    /// <summary>The algorithm's name, as the command line spells it.</summary>
    public virtual string Name => Names.Kebab(GetType().Name);

    /// <summary>The name in tables and legends. Unless set, it is <see cref="ToString"/>.</summary>
    public string Label { get => label ?? ToString(); init => label = value; }

    /// <summary>Rises whenever a seed's result changes. Null for code that may change unannounced, as in a notebook cell.</summary>
    public virtual int? Revision => null;

    internal string ShortLabel => label ?? Name;

    /// <summary>Whether the solver can work on the problem.</summary>
    public virtual bool Supports(Problem problem) => true;

    /// <summary>The budget that is used when none is given.</summary>
    public virtual Budget DefaultBudget(Problem problem) => Budget.Evaluations(50_000);

    /// <summary>Makes one run. If it is stopped, it holds the best found so far.</summary>
    public Run Solve(Problem problem, Budget? budget = null, long seed = 1, CancellationToken stop = default)
    {
        RequireSupport(problem);
        using var linked = CancellationTokenSource.CreateLinkedTokenSource(stop, Progress.Interrupt);
        var search = new Search(problem, CreateSpace(problem), budget ?? DefaultBudget(problem), seed, linked.Token);
        using (Progress.Show(() => $"{Label} on {problem.Name}", () => search.Spent)) Explore(search);
        return search.ToRun(this);
    }

    /// <summary>The name, with each parameter that is not at its default.</summary>
    public sealed override string ToString()
    {
        var defaults = Defaults() is { } plain ? Settings.Values(plain) : [];
        string changed = string.Join(", ", Settings.Values(this).Except(defaults).Select(s => $"{s.Name}={s.Value}"));
        return changed == "" ? Name : $"{Name} ({changed})";
    }

    internal void RequireSupport(Problem problem)
    {
        if (!Supports(problem)) throw new BadInputException($"{Name} cannot solve {problem.Name}, a {problem.Kind} problem. Use a solver for every problem, such as auto or nsga2.");
    }

    /// <summary>The encoding to search: the problem's usual one, unless the algorithm has its own.</summary>
    protected virtual SearchSpace CreateSpace(Problem problem) => problem.CreateSpace();

    /// <summary>Evaluates solutions through <paramref name="search"/> for as long as it is running.</summary>
    protected abstract void Explore(Search search);

    /// <summary>The same algorithm with no parameter changed, if it can be made.</summary>
    private protected virtual Solver? Defaults() => GetType().GetConstructor(BindingFlags.Public | BindingFlags.Instance, [])?.Invoke(null) as Solver;
}
