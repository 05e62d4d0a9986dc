using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>A problem as a CP-SAT model, whose solutions include a schedule for every point of the front.</summary>
internal abstract class ConstraintModel
{
    public CpModel Model { get; } = new();

    /// <summary>The costs, or upper bounds on them that an optimal solution can make tight.</summary>
    public abstract (LinearExpr First, LinearExpr Second) Costs { get; }

    public abstract (Schedule Schedule, Cost Cost) Read(Func<LinearExpr, long> value);
}

/// <summary>Walks a front from end to end: minimise the second cost, demand a smaller first cost than was reached, and repeat.</summary>
internal static class EpsilonConstraint
{
    public static void Explore(Search search, ConstraintModel model)
    {
        for (long limit = long.MaxValue; search.Running; search.EndIteration())
        {
            // What is known already bounds the step, so a step that finds nothing better proves the known point.
            var step = new CpModel();
            step.Model.MergeFrom(model.Model.Model);
            if (limit != long.MaxValue)
                step.Add(model.Costs.First <= limit);
            if (BestWithin(search, limit) is { } known)
                step.Add(model.Costs.Second < known.Second);
            step.Minimize(model.Costs.Second);
            if (Solve(search, step, model) is not (CpSolverStatus.Optimal or CpSolverStatus.Infeasible))
                continue;
            if (BestWithin(search, limit) is not { } point)
            {
                search.Prove();
                return;
            }
            limit = point.First - 1;
        }
    }

    private static Cost? BestWithin(Search search, long limit) =>
        search.Best.Costs.Where(cost => cost.First <= limit).Select(cost => (Cost?)cost).LastOrDefault();

    private static CpSolverStatus Solve(Search search, CpModel step, ConstraintModel model)
    {
        string limit = search.Budget.Unit switch
        {
            BudgetUnit.Seconds => Invariant(
                $"max_time_in_seconds:{Math.Max(0.001, search.Budget.Amount - search.Seconds)}"
            ),
            BudgetUnit.Evaluations => Invariant(
                $"max_number_of_conflicts:{(long)search.Budget.Amount - search.Evaluations}"
            ),
            _ => "",
        };
        using var solver = new CpSolver
        {
            StringParameters = $"num_workers:1 catch_sigint_signal:false linearization_level:0 {limit}",
        };
        using var keeper = new Keeper(search, model);
        using var watch = new StopWatcher(solver.StopSearch, search.Stop);
        var status = solver.Solve(step, keeper);
        if (status == CpSolverStatus.ModelInvalid)
        {
            throw new BadInputException(
                $"The values of {search.Problem.Name} are too large for the exact model. Use coarser units, or another solver."
            );
        }

        search.Evaluations += Math.Max(1, solver.NumConflicts());
        if (search.Budget.Unit == BudgetUnit.Evaluations)
            search.Evaluations = Math.Min(search.Evaluations, (long)search.Budget.Amount);
        return status;
    }

    private sealed class Keeper(Search search, ConstraintModel model) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback()
        {
            var (schedule, cost) = model.Read(Value);
            search.Keep(schedule, cost);
        }
    }
}
