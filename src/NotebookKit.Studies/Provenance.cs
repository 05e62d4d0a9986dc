namespace NotebookKit.Studies;

/// <summary>What an export says of its own making.</summary>
public static class Provenance
{
    internal static string Stamp(string provenance) =>
        string.Join(
            ' ',
            ((string[])[$"Made with NotebookKit {Kit.Version}.", HostContext.Current.Provenance, provenance]).Where(
                part => part != ""
            )
        );

    internal static string Of(IEnumerable<Solution> solutions) =>
        Of(solutions.Select(solution => solution.Run).OfType<Run>().Distinct());

    /// <summary>The seeds, budgets, instances and solvers of some runs, in a sentence each.</summary>
    public static string Of(IEnumerable<Run> runs)
    {
        Run[] all = [.. runs];
        static string List(string heading, IEnumerable<string> items) =>
            string.Join("; ", items.Distinct()) is { Length: > 0 } list ? $"{heading}: {list}. " : "";
        static string Described(string name, IEnumerable<(string, object?)> settings) =>
            Settings.Describe(settings) is { Length: > 0 } text ? $"{name} ({text})" : name;
        return string.Concat(
                List(
                    "Root seed",
                    all.Where(run => run.Budget.IsKnown && run.Place is not null)
                        .Select(run => Invariant($"{run.Place!.Value.RootSeed}"))
                ),
                List(
                    "Seed",
                    all.Where(run => run.Budget.IsKnown && (run.Place is null || all.Length == 1))
                        .Select(run => Invariant($"{run.Seed}"))
                ),
                List("Budget", all.Select(run => run.Budget).Distinct().Select(budget => $"{budget}")),
                List(
                    "Instances",
                    all.Select(run => run.Problem).Distinct<Problem>(ReferenceEqualityComparer.Instance).Select(Of)
                ),
                List(
                    "Solvers",
                    all.Select(run => run.Solver)
                        .Distinct()
                        .Select(solver =>
                            Described(
                                $"{(solver.ShortLabel == solver.Name ? "" : $"{solver.ShortLabel} = ")}{solver.Name}{(solver.Revision is { } revision ? $", revision {revision}" : "")}",
                                Settings.Of(solver)
                            )
                        )
                )
            )
            .TrimEnd();
    }

    internal static string Of(Problem problem) =>
        Settings.Describe(Settings.Of(problem)) is { Length: > 0 } readings
            ? $"{problem.Name} ({readings})"
            : problem.Name;

    /// <summary>The provenance of something made from several parts.</summary>
    internal static string Join(params IEnumerable<string> parts) =>
        string.Join(' ', parts.Where(part => part != "").Distinct());
}
