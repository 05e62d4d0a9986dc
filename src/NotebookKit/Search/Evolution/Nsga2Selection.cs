using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Keeps whole fronts while they fit, then the least crowded. Fitness is the rank plus 1 / (2 + crowding distance).</summary>
internal sealed class Nsga2Selection(int population) : Selection(population)
{
    private readonly FrontSorter sorter = new(2 * population);
    private readonly Candidate[] candidates = new Candidate[2 * population];
    private readonly double[] crowding = new double[2 * population];
    private readonly int[] depths = new int[2 * population],
        atDepth = new int[2 * population];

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
                if (fits || crowding[member] > 0)
                    candidates[count++] = new(member, rank + 1 / (2 + crowding[member]));
            }
            KeepFittest(candidates.AsSpan(0, count), Capacity - Count);
            if (!fits && Count < Capacity)
                KeepClones(costs, front, rank + 0.5);
        }
    }

    /// <summary>
    /// A converged front is mostly clones, which all tie at distance 0. Each point gets an equal share of the room that is left,
    /// youngest first. Otherwise the most prolific point crowds out the others' genes, and fronts end up worse.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepClones(ReadOnlySpan<Cost> costs, ReadOnlySpan<int> front, double fitness)
    {
        atDepth.AsSpan(0, front.Length).Clear();
        for (int i = front.Length - 1; i >= 0; i--)
        {
            depths[i] = i < front.Length - 1 && costs[front[i]] == costs[front[i + 1]] ? depths[i + 1] + 1 : 0;
            atDepth[depths[i]] += crowding[front[i]] == 0 ? 1 : 0;
        }
        var (deepest, spare) = (0, Capacity - Count);
        while (atDepth[deepest] < spare)
            spare -= atDepth[deepest++];
        for (int i = 0; i < front.Length; i++)
        {
            if (crowding[front[i]] == 0 && (depths[i] < deepest || (depths[i] == deepest && spare-- > 0)))
                Keep(front[i], fitness);
        }
    }
}
