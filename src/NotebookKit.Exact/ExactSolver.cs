namespace NotebookKit.Exact;

/// <summary>
/// Finds a problem's complete Pareto front and proves it. Out of budget, it returns what it has, and the run is not
/// <see cref="RunStatus.Proven"/>; see <see cref="Run.LowerBounds"/>. The job shop's proof uses all threads under a budget of seconds. Evaluations count a tree's nodes or a constraint solver's conflicts,
/// and an iteration is one node, or one point's proof.
/// </summary>
public sealed record ExactSolver : Solver
{
    /// <summary>The most memory in which the job shop's proof remembers states. Once that is full, the proof goes on more slowly.</summary>
    public int MemoryMegabytes
    {
        get;
        init => field = Require.Range(value, 0, 10_000_000);
    } = 2000;

    /// <inheritdoc/>
    public override string Name => "exact";

    /// <inheritdoc/>
    public override int? Revision => 3;

    /// <inheritdoc/>
    public override bool SeeksProof => true;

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
        // A short heuristic search gives the proof its first bounds, and a front to show if nothing is proved, which is likelier the larger the shop.
        double genes = search.Space.Length,
            opening = search.Problem is JobShop && search.Budget.Unit != BudgetUnit.Iterations
                ? Math.Min(Math.Pow(genes, 6) / 80_000 + 100, 1e9)
                : Math.Min(2000 * genes, 1e6);
        Auto.Explore(search, (long)opening);
        if (search.Problem is JobShop { FlowTime: FlowTime.FromZero } regular)
        {
            using var memory = StateMemory.For(regular.Routing, (long)MemoryMegabytes << 20);
            new JobShopProof(search, memory).Run();
        }
        else if (search.Problem is JobShop shop)
        {
            EpsilonConstraint.Explore(search, new JobShopModel(shop));
        }

        if (search.Problem is FlowShop flow)
            EpsilonConstraint.Explore(search, new FlowShopModel(flow));
        if (search.Problem is SteelPlant plant)
            new SteelPlantTree(plant.Network, activeOnly: true).Prove(search);
        if (search.Problem is OpenShop open)
            new OpenShopTree(open.Times).Prove(search);
    }
}
