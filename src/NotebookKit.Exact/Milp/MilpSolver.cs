using Status = Google.OrTools.LinearSolver.Solver.ResultStatus;

namespace NotebookKit.Exact;

/// <summary>
/// Walks the front of a paper's <see cref="Milp"/> by ε-constraints. It is far slower than <see cref="ExactSolver"/>,
/// and exact to SCIP's tolerances. An evaluation and an iteration are each one solve. A run that ends before its first
/// solution is empty.
/// </summary>
public sealed record MilpSolver : Solver
{
    /// <inheritdoc/>
    public override string Name => "milp";

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override bool SeeksProof => true;

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => Formulation.Supports(problem);

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) => Budget.Seconds(60);

    /// <inheritdoc/>
    protected override void Explore(Search search)
    {
        long? limit = null;
        while (search.Running)
        {
            Cost? next = NextPoint(search, limit);
            if (next is not { } point)
                break;
            limit = point.First - 1;
            search.EndIteration();
        }

        // Asking once more notes a stop that ended the last solve.
        _ = search.Running;
    }

    /// <summary>
    /// Minimises the second objective with the first cost at most <paramref name="limit"/>. It gives null if nothing is
    /// left, or if the point was not proved optimal.
    /// </summary>
    private static Cost? NextPoint(Search search, long? limit)
    {
        using var formulation = Formulation.Of(search.Problem);
        var (first, second) = formulation.Objectives;

        // Costs are whole, so halfway to the next one is farthest from a wrong side.
        if (limit is { } most)
            formulation.Model.Add(first <= (most + 0.5) / search.Problem.Objectives[0].Scale);
        formulation.Model.Minimize(second);

        bool timed = search.Budget.Unit == BudgetUnit.Seconds;
        double seconds = timed ? search.Budget.Amount - search.Seconds : double.PositiveInfinity;
        var status = formulation.Solve(seconds, search.Stop);
        search.CountEvaluations(1);
        if (status == Status.INFEASIBLE)
            search.Prove();
        if (status is not (Status.OPTIMAL or Status.FEASIBLE))
            return null;

        // Tolerances can let a solution through that is not one, and nothing is proved from there on.
        var (schedule, cost) = formulation.Read();
        if (cost.First > limit || !search.Problem.Check(schedule).Feasible)
            return null;
        search.Keep(schedule, cost);
        return status == Status.OPTIMAL ? cost : null;
    }
}
