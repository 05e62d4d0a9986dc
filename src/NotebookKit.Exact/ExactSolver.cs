namespace NotebookKit.Exact;

/// <summary>
/// Finds a problem's complete Pareto front and proves it. Out of budget, it returns what it has, and the run is not
/// <see cref="RunStatus.Proven"/>. Evaluations count a tree's nodes or a constraint solver's conflicts,
/// and an iteration is one node, or one point's proof.
/// </summary>
public sealed record ExactSolver : Solver
{
    /// <inheritdoc/>
    public override string Name => "exact";

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => problem is JobShop or Kiln or SteelPlant or FlowShop or OpenShop;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) => Budget.Seconds(60);

    /// <inheritdoc/>
    protected override void Explore(Search search)
    {
        if (search.Problem is Kiln)
        {
            KilnThresholds.Explore(search);
            return;
        }
        // A short heuristic search gives the proof its first bounds, and a front to show if nothing is proved.
        long most = Math.Min(2000L * search.Space.Length + 1, 1_000_000);
        Auto.Explore(search, () => search.Evaluations >= most || search.Spent > 0.2);
        if (search.Problem is JobShop shop) EpsilonConstraint.Explore(search, new JobShopModel(shop));
        if (search.Problem is FlowShop flow) EpsilonConstraint.Explore(search, new FlowShopModel(flow));
        if (search.Problem is SteelPlant plant) new SteelPlantTree(plant.Network, activeOnly: true).Prove(search);
        if (search.Problem is OpenShop open) new OpenShopTree(open.Times).Prove(search);
    }
}
