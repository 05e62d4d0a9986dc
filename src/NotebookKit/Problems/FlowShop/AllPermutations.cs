namespace NotebookKit;

/// <summary>
/// Evaluates every order of a flow shop of up to ten jobs. That gives the best that the decoder can reach, which need not be
/// the exact front, so the run is never proven. An iteration is one order.
/// </summary>
public sealed record AllPermutations : Solver
{
    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => problem is FlowShop { Jobs.Count: <= 10 };

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) =>
        Budget.Evaluations(
            problem is FlowShop shop
                ? Enumerable.Range(1, Math.Min(10, shop.Jobs.Count)).Aggregate((product, factor) => product * factor)
                : 1
        );

    /// <inheritdoc/>
    protected override void Explore(Search search)
    {
        int[] order = [.. Enumerable.Range(0, search.Space.Length)];
        void Arrange(int from)
        {
            for (int i = from; i < order.Length && search.Running; i++)
            {
                (order[from], order[i]) = (order[i], order[from]);
                Arrange(from + 1);
                (order[from], order[i]) = (order[i], order[from]);
            }
            if (from < order.Length)
                return;
            search.Evaluate(order);
            search.EndIteration();
        }
        Arrange(0);
    }
}
