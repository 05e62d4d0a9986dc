using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NotebookKit;

/// <summary>
/// Keeps a solution for every cost met, and moves from the one nearest to the front, which then waits longer for its next turn.
/// In a tiny space, annealing spends most evaluations on solutions that it has seen, and misses points in narrow basins.
/// </summary>
/// <param name="search">The run.</param>
/// <param name="walk">The source of moves.</param>
/// <param name="steps">What one move typically changes each cost by.</param>
internal sealed class BestFirst(Search search, PlainWalk walk, Point steps)
{
    private const int MostGenes = 18,
        MovesPerTurn = 4;

    // The distance from the front, in steps, that a turn counts for.
    private const double Wear = 0.03;

    private readonly Dictionary<Cost, int> places = [];
    private readonly List<int> kept = [];
    private readonly PriorityQueue<(Cost Cost, int Turns), (double Rank, int Place)> queue = new();
    private readonly int[] genes = new int[search.Space.Length];

    // This bounds the memory.
    private long left = 300_000;

    public static BestFirst? For(Search search, Point steps) =>
        search.Space.Length <= MostGenes && search.Space.CreateWalk() is PlainWalk walk
            ? new(search, walk, steps)
            : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(long moves)
    {
        if ((moves = Math.Min(moves, left)) <= 0)
            return;
        left -= moves;
        for (int i = 0; i < search.Best.Count; i++)
            Keep(search.Best.Items[i].Genes, search.Best.Costs[i]);
        while (moves > 0 && search.Running && queue.TryDequeue(out var parent, out var was))
        {
            // The front may have moved on since it was ranked.
            bool due = Rank(parent.Cost, parent.Turns) <= was.Rank;
            for (int i = 0; due && i < MovesPerTurn && moves > 0 && search.Running; i++, moves--)
            {
                Genes(was.Place).CopyTo(genes);
                walk.Move(genes, search.Random);
                Keep(genes, search.Evaluate(genes));
            }
            Enqueue(parent.Cost, parent.Turns + (due ? 1 : 0), was.Place);
        }
    }

    private Span<int> Genes(int place) => CollectionsMarshal.AsSpan(kept).Slice(place * genes.Length, genes.Length);

    /// <summary>The latest solution of a cost replaces the one before, so that the search drifts across plateaus.</summary>
    private void Keep(ReadOnlySpan<int> solution, Cost cost)
    {
        if (places.TryGetValue(cost, out int place))
        {
            solution.CopyTo(Genes(place));
        }
        else
        {
            kept.AddRange(solution);
            Enqueue(cost, 0, places[cost] = places.Count);
        }
    }

    private void Enqueue(Cost cost, int turns, int place) => queue.Enqueue((cost, turns), (Rank(cost, turns), place));

    /// <summary>The steps by which both costs must fall to reach the front. Along the front one lag shrinks and the other grows, so halving finds where they cross.</summary>
    private double Rank(Cost cost, int turns)
    {
        var front = search.Best.Costs;
        double gap = 0;
        for (int from = 0, to = front.Count; from < to; )
        {
            int middle = (from + to) / 2;
            double across = (cost.First - front[middle].First) / steps.First,
                down = (cost.Second - front[middle].Second) / steps.Second;
            gap = Math.Max(gap, Math.Min(across, down));
            (from, to) = across > down ? (middle + 1, to) : (from, middle);
        }
        return gap + Wear * turns;
    }
}
