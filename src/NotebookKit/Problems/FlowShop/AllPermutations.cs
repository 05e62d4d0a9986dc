namespace NotebookKit;

/// <summary>
/// Evaluates every order of a flow shop of up to ten jobs. That gives the best that the decoder can reach, which need
/// not be the exact front, so the run is never proven. An iteration is one order.
/// </summary>
public sealed record AllPermutations : Solver
{
    private const int MostJobs = 10;

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => problem is FlowShop { Jobs.Count: <= MostJobs };

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem)
    {
        int jobs = problem is FlowShop shop ? Math.Min(MostJobs, shop.Jobs.Count) : 1;
        return Budget.Evaluations(Factorial(jobs));
    }

    /// <inheritdoc/>
    protected override void Explore(Search search) => Permute(search, [.. Enumerable.Range(0, search.Space.Length)], 0);

    private static int Factorial(int n) => n <= 1 ? 1 : n * Factorial(n - 1);

    /// <summary>Evaluates every arrangement of the jobs from this position on, and leaves them as they were.</summary>
    private static void Permute(Search search, int[] order, int position)
    {
        if (position == order.Length)
        {
            search.Evaluate(order);
            search.EndIteration();
            return;
        }

        for (int other = position; other < order.Length && search.Running; other++)
        {
            (order[position], order[other]) = (order[other], order[position]);
            Permute(search, order, position + 1);
            (order[position], order[other]) = (order[other], order[position]);
        }
    }
}
