namespace NotebookKit.Studies;

/// <summary>What a saved table or figure says of its own making.</summary>
public static class Provenance
{
    /// <summary>The seeds, budgets, instances and solvers of some runs, in a sentence each.</summary>
    public static string Of(IEnumerable<Run> runs)
    {
        Run[] all = [.. runs];
        Run[] seeded = [.. all.Where(run => run.Budget.IsKnown)];
        var rootSeeds = seeded.Where(run => run.Place is not null).Select(run => run.Place!.Value.RootSeed);
        // The root seed stands for the many seeds of an experiment.
        var ownSeeds = seeded.Where(run => run.Place is null || all.Length == 1).Select(run => run.Seed);
        var budgets = all.Select(run => run.Budget).Distinct();
        var problems = all.Select(run => run.Problem).Distinct<Problem>(ReferenceEqualityComparer.Instance);
        var solvers = all.Select(run => run.Solver).Distinct();
        return Join(
            Incompleteness.Of(all),
            Sentence("Root seed", rootSeeds.Select(seed => Invariant($"{seed}"))),
            Sentence("Seed", ownSeeds.Select(seed => Invariant($"{seed}"))),
            Sentence("Budget", budgets.Select(budget => budget.ToString())),
            Sentence("Instances", problems.Select(Of)),
            Sentence("Solvers", solvers.Select(Of))
        );
    }

    internal static string Of(IEnumerable<Solution> solutions) =>
        Of(solutions.Select(solution => solution.Run).OfType<Run>().Distinct());

    internal static string Of(Problem problem) => WithSettings(problem.Name, problem);

    /// <summary>The provenance of something made from several parts.</summary>
    internal static string Join(params IEnumerable<string> parts) =>
        string.Join(' ', parts.Where(part => part != "").Distinct());

    /// <summary>A provenance as it is saved, after the kit's version and what the host says of itself.</summary>
    internal static string Stamp(string provenance)
    {
        string[] parts = [$"Made with NotebookKit {Kit.Version}.", HostContext.Current.Provenance, provenance];
        return string.Join(' ', parts.Where(part => part != ""));
    }

    private static string Of(Solver solver)
    {
        string label = solver.ShortLabel == solver.Name ? "" : $"{solver.ShortLabel} = ";
        string revision = solver.Revision is null ? "" : $", revision {solver.Revision}";
        return WithSettings(label + solver.Name + revision, solver);
    }

    private static string WithSettings(string name, object record)
    {
        string settings = Settings.Describe(record is Solver solver ? Settings.WithTexts(solver) : Settings.Of(record));
        return settings == "" ? name : $"{name} ({settings})";
    }

    private static string Sentence(string heading, IEnumerable<string> items)
    {
        string list = string.Join("; ", items.Distinct());
        return list == "" ? "" : $"{heading}: {list}.";
    }
}
