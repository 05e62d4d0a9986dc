namespace NotebookKit.Exact;

/// <summary>
/// Finds a problem's complete Pareto front and proves it. Out of budget, it returns what it has, and the run is not
/// <see cref="RunStatus.Proven"/>. An iteration is one point's proof; a constraint solver's conflicts count as evaluations.
/// </summary>
public sealed record ExactSolver : Solver
{
    /// <inheritdoc/>
    public override string Name => "exact";

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => problem is JobShop;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) => Budget.Seconds(60);

    /// <inheritdoc/>
    protected override void Explore(Search search) => EpsilonConstraint.Explore(search, new JobShopModel((JobShop)search.Problem));
}
