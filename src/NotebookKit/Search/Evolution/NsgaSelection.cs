namespace NotebookKit;

/// <summary>
/// NSGA divides a front's base fitness by each member's niche count, and starts the next front below the smallest result.
/// Tournaments see only the order, which is by front and then niche count; using that directly avoids underflow.
/// </summary>
internal sealed class NsgaSelection(int population, double radius, bool elitist) : Selection(population)
{
    private readonly FrontSorter sorter = new(2 * population);
    private readonly Candidate[] candidates = new Candidate[2 * population];
    private readonly double[] niches = new double[2 * population];

    public override void Select(ReadOnlySpan<Cost> costs)
    {
        int skipped = elitist ? 0 : Count;
        costs = costs[skipped..];
        var metric = Metric.Of(costs);
        sorter.Sort(costs);
        for (int rank = 0; rank < sorter.Fronts; rank++)
        {
            var front = sorter.Members(rank);
            niches.AsSpan(0, front.Length).Fill(1);
            for (int i = 0; i < front.Length; i++)
            {
                // Distances grow along a front, so the first member outside the niche ends it.
                for (int j = i + 1; j < front.Length; j++)
                {
                    double share = 1 - metric.Squared(costs[front[i]], costs[front[j]]) / (radius * radius);
                    if (!(share > 0))
                        break;
                    niches[i] += share;
                    niches[j] += share;
                }
                // Clones add the same shares in another order; they must still tie exactly.
                if (i > 0 && costs[front[i]] == costs[front[i - 1]])
                    niches[i] = niches[i - 1];
                candidates[front[i]] = new(skipped + front[i], rank + 1 - 1 / niches[i]);
            }
        }
        Count = 0;
        KeepFittest(candidates.AsSpan(0, costs.Length), Capacity);
    }
}
