namespace NotebookKit.Studies;

// What must stand beside any score.
public sealed partial class Results
{
    internal string Provenance => field ??= Studies.Provenance.Of(Runs);

    internal string Method(string? only = null) => MethodNote(only);

    internal string Budgets() => BudgetNote();

    /// <summary>The budgets, and how the objectives are scaled on one instance or on all.</summary>
    public string MethodNote(string? instance = null)
    {
        IReadOnlyList<string> instances = instance is null ? Instances : [instance];
        var ranges = instances
            .Take(8)
            .Select(instance =>
            {
                var problem = Front(instance).Problem;
                var (best, worst) = (
                    problem.Minimised(Bounds(instance).Lower),
                    problem.Minimised(Bounds(instance).Upper)
                );
                return Invariant(
                    $"{instance} {best.First:0.###}–{worst.First:0.###} × {best.Second:0.###}–{worst.Second:0.###}"
                );
            });
        return $"{Budgets()} Objectives are scaled to [0, 1] over all runs on an instance{(references.Length > 0 ? " and its known front" : "")} ({string.Join("; ", ranges)}{(instances.Count > 8 ? "; …" : "")}); hypervolume is measured to (1.1, 1.1).";
    }

    /// <summary>What the runs were allowed, with a warning where that makes a comparison unfair.</summary>
    public string BudgetNote()
    {
        string note =
            $"{string.Join(" or ", cells.Select(cell => cell.Count()).Distinct().Order())} run{(Runs.Count > cells.Count ? "s" : "")} each, of {BudgetRange()}.";
        if (!Complete)
        {
            note =
                $"Incomplete: {Runs.Count} of {planned} runs{(Failures.Count > 0 ? $", and {Failures.Count} failed" : "")}. {note}";
        }

        foreach (string instance in Instances)
        {
            var known = solversOn[instance]
                .Select(solver => cells[(instance, solver)].Where(run => run.Budget.IsKnown))
                .Where(runs => runs.Any())
                .ToArray();
            if (
                known.SelectMany(runs => runs).Select(run => run.Budget).Distinct().ToArray()
                is []
                    or [{ Unit: not BudgetUnit.Iterations }]
            )
            {
                continue;
            }
            // An iteration's cost may be random, so only a gap between every run of one solver and every run of another counts.
            var (few, many) = (
                known.Min(runs => runs.Max(run => run.Evaluations)),
                known.Max(runs => runs.Min(run => run.Evaluations))
            );
            if (many > 1.2 * few)
            {
                return Invariant(
                    $"{note} Warning: the budgets are unequal. On {instance}, one solver made at most {few:N0} evaluations and another at least {many:N0}."
                );
            }
        }
        return Runs.Any(run => run.Budget.IsKnown) && Runs.Any(run => !run.Budget.IsKnown)
            ? $"{note} Warning: the budgets may be unequal, since some runs were made elsewhere."
            : note;
    }

    /// <summary>The runs' budgets in a few words, such as "1,000 to 5,000 evaluations".</summary>
    public string BudgetRange() =>
        string.Join(
            " or ",
            Runs.Select(run => run.Budget)
                .Distinct()
                .OrderBy(budget => budget.Amount)
                .GroupBy(budget => (budget.Unit, budget.IsKnown))
                .Select(budgets =>
                    budgets.Count() == 1
                        ? $"{budgets.First()}"
                        : Invariant($"{budgets.First().Amount:#,0.######} to {budgets.Last()}")
                )
        );
}
