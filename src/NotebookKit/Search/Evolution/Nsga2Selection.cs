using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Keeps whole fronts while they fit, then the least crowded. Fitness is the rank plus 1 / (2 + crowding distance).</summary>
internal sealed class Nsga2Selection(int population) : Selection(population)
{
    private readonly FrontSorter sorter = new(2 * population);
    private readonly Candidate[] candidates = new Candidate[2 * population];
    private readonly double[] crowding = new double[2 * population];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Select(ReadOnlySpan<Cost> costs)
    {
        sorter.Sort(costs);
        Count = 0;
        for (int rank = 0; rank < sorter.Fronts && Count < Capacity; rank++)
        {
            var front = sorter.Members(rank);
            FrontSorter.Crowd(costs, front, crowding);
            bool fits = front.Length <= Capacity - Count;
            int count = 0;
            foreach (int member in front)
            {
                if (fits || crowding[member] > 0) candidates[count++] = new(member, rank + 1 / (2 + crowding[member]));
            }
            KeepFittest(candidates.AsSpan(0, count), Capacity - Count);
            // A converged front is mostly clones at distance 0, which need no sorting: the youngest fill the rest.
            for (int member = costs.Length - 1; !fits && Count < Capacity; member--)
            {
                if (sorter.Rank[member] == rank && crowding[member] == 0) Keep(member, rank + 0.5);
            }
        }
    }
}
