using Status = Google.OrTools.LinearSolver.Solver.ResultStatus;

namespace NotebookKit.Exact;

/// <summary>
/// Walks the front of a paper's <see cref="Milp"/> by ε-constraints. It is far slower than <see cref="ExactSolver"/>, and exact to SCIP's tolerances.
/// An evaluation and an iteration are each one solve. A run that ends before its first solution is empty.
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
        for (long? limit = null; search.Running; search.EndIteration())
        {
            using var model = Formulation.Of(search.Problem);
            if (limit is { } first)
                model.Model.Add(model.Objectives.First <= (first + 0.5) / search.Problem.Objectives[0].Scale);
            model.Model.Minimize(model.Objectives.Second);
            var status = model.Solve(
                search.Budget.Unit == BudgetUnit.Seconds ? search.Budget.Amount - search.Seconds : 1e9,
                search.Stop
            );
            search.Evaluations++;
            if (status == Status.INFEASIBLE)
                search.Prove();
            if (status is not (Status.OPTIMAL or Status.FEASIBLE))
                break;
            var (schedule, cost) = model.Read();
            // Tolerances can let a solution through that is not one; nothing is proved from there on.
            if (cost.First > limit || !search.Problem.Check(schedule).Feasible)
                break;
            search.Keep(schedule, cost);
            if (status != Status.OPTIMAL)
                break;
            limit = cost.First - 1;
        }
        // This notes a stop that ended the last solve.
        _ = search.Running;
    }
}
