using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>
/// Walks a front from end to end: minimise the second cost, demand a smaller first cost than was reached, and repeat.
/// Before each step, every point of the front whose first cost is above the limit is known.
/// </summary>
internal static class EpsilonConstraint
{
    private const long NoLimit = long.MaxValue;
    private const double ShortestSolve = 0.001;

    /// <summary>One worker makes a run repeat, and Ctrl+C is the host's to handle.</summary>
    private const string Parameters = "num_workers:1 catch_sigint_signal:false linearization_level:0";

    public static void Explore(Search search, ConstraintModel model)
    {
        long limit = NoLimit;
        while (search.Running)
        {
            var step = Step(model, limit, known: BestWithin(search, limit));
            var status = Solve(search, step, model);
            if (status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible)
            {
                if (BestWithin(search, limit) is not { } point)
                {
                    search.Prove();
                    return;
                }
                limit = point.First - 1;
            }
            search.EndIteration();
        }
    }

    /// <summary>
    /// What is known already bounds the step, so a step that finds nothing better proves the known point.
    /// </summary>
    private static CpModel Step(ConstraintModel model, long limit, Cost? known)
    {
        var step = new CpModel();
        step.Model.MergeFrom(model.Model.Model);
        if (limit != NoLimit)
            step.Add(model.Costs.First <= limit);
        if (known is { } toBeat)
            step.Add(model.Costs.Second < toBeat.Second);
        step.Minimize(model.Costs.Second);
        return step;
    }

    /// <summary>Of the known costs whose first is within the limit, the one with the least second.</summary>
    private static Cost? BestWithin(Search search, long limit) =>
        search.BestCosts.Where(cost => cost.First <= limit).Cast<Cost?>().LastOrDefault();

    private static CpSolverStatus Solve(Search search, CpModel step, ConstraintModel model)
    {
        using var solver = new CpSolver { StringParameters = $"{Parameters} {BudgetLeft(search)}" };
        using var keeper = new SolutionKeeper(search, model);
        using var watcher = new StopWatcher(solver.StopSearch, search.Stop);
        var status = solver.Solve(step, keeper);
        if (status == CpSolverStatus.ModelInvalid)
        {
            throw new BadInputException(
                $"The values of {search.Problem.Name} are too large for the exact model. "
                    + "Use coarser units, or another solver."
            );
        }
        search.CountEvaluations(Math.Max(1, solver.NumConflicts()));
        return status;
    }

    private static string BudgetLeft(Search search)
    {
        double seconds = Math.Max(ShortestSolve, search.Budget.Amount - search.Seconds);
        long conflicts = (long)search.Budget.Amount - search.Evaluations;
        return search.Budget.Unit switch
        {
            BudgetUnit.Seconds => Invariant($"max_time_in_seconds:{seconds}"),
            BudgetUnit.Evaluations => Invariant($"max_number_of_conflicts:{conflicts}"),
            _ => "",
        };
    }

    private sealed class SolutionKeeper(Search search, ConstraintModel model) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback()
        {
            var (schedule, cost) = model.Read(Value);
            search.Keep(schedule, cost);
        }
    }
}
