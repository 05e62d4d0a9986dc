using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NotebookKit;

/// <summary>
/// Keeps a solution for every cost met, and moves from the one nearest to the front, which then waits longer for its
/// next turn. In a tiny space, annealing spends most evaluations on solutions that it has seen, and misses points in
/// narrow basins. The front only advances, so a queued rank is never above the true one, and can be renewed lazily.
/// </summary>
/// <param name="search">The run.</param>
/// <param name="walk">The source of moves.</param>
/// <param name="steps">What one move typically changes each cost by.</param>
internal sealed class BestFirst(Search search, PlainWalk walk, Point steps)
{
    private const int MostGenes = 18;
    private const int MovesPerTurn = 4;

    /// <summary>The moves of a whole run. Each may add a solution, so this bounds the memory.</summary>
    private const int MostMoves = 300_000;

    /// <summary>The distance from the front, in steps, that a turn counts for.</summary>
    private const double DistancePerTurn = 0.03;

    // Each cost has a slot, which says where its genes lie among those of all the solutions.
    private readonly Dictionary<Cost, int> slots = [];
    private readonly List<int> solutions = [];
    private readonly PriorityQueue<(Cost Cost, int Turns), (double Rank, int Slot)> queue = new();
    private readonly int[] neighbour = new int[search.Space.Length];
    private long movesLeft = MostMoves;

    /// <summary>The best-first search of a run, or null unless its space is tiny and has plain moves.</summary>
    public static BestFirst? For(Search search, Point steps)
    {
        if (search.Space.Length > MostGenes)
            return null;
        return search.Space.CreateWalk() is PlainWalk walk ? new(search, walk, steps) : null;
    }

    /// <summary>Takes in the present front, and makes up to this many moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(long mostMoves)
    {
        long moves = Math.Min(mostMoves, movesLeft);
        if (moves <= 0)
            return;
        movesLeft -= moves;

        for (int i = 0; i < search.Best.Count; i++)
            Keep(search.Best.Items[i].Genes, search.Best.Costs[i]);
        while (moves > 0 && search.Running && queue.TryDequeue(out var parent, out var queued))
        {
            int turns = parent.Turns;
            bool isStillFirst = Rank(parent.Cost, turns) <= queued.Rank;
            if (isStillFirst)
            {
                long turnMoves = Math.Min(moves, MovesPerTurn);
                MoveFrom(queued.Slot, turnMoves);
                moves -= turnMoves;
                turns++;
            }
            Enqueue(parent.Cost, turns, queued.Slot);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveFrom(int slot, long moves)
    {
        for (int i = 0; i < moves && search.Running; i++)
        {
            Genes(slot).CopyTo(neighbour);
            walk.Move(neighbour, search.Random);
            var cost = search.Evaluate(neighbour);
            Keep(neighbour, cost);
        }
    }

    /// <summary>
    /// The latest solution of a cost replaces the one before, so that the search drifts across plateaus.
    /// </summary>
    private void Keep(ReadOnlySpan<int> genes, Cost cost)
    {
        if (slots.TryGetValue(cost, out int slot))
        {
            genes.CopyTo(Genes(slot));
            return;
        }
        int newSlot = slots.Count;
        slots.Add(cost, newSlot);
        solutions.AddRange(genes);
        Enqueue(cost, turns: 0, newSlot);
    }

    private Span<int> Genes(int slot) =>
        CollectionsMarshal.AsSpan(solutions).Slice(slot * neighbour.Length, neighbour.Length);

    private void Enqueue(Cost cost, int turns, int slot) => queue.Enqueue((cost, turns), (Rank(cost, turns), slot));

    private double Rank(Cost cost, int turns) => DistanceToFront(cost) + DistancePerTurn * turns;

    /// <summary>
    /// The steps by which both costs must fall to reach the front. Along the front one lag shrinks and the other
    /// grows, so a binary search finds where they cross.
    /// </summary>
    private double DistanceToFront(Cost cost)
    {
        var front = search.Best.Costs;
        double distance = 0;
        int from = 0;
        int to = front.Count;
        while (from < to)
        {
            int middle = (from + to) / 2;
            var member = front[middle];
            double firstLag = (cost.First - member.First) / steps.First;
            double secondLag = (cost.Second - member.Second) / steps.Second;
            distance = Math.Max(distance, Math.Min(firstLag, secondLag));
            if (firstLag > secondLag)
                from = middle + 1;
            else
                to = middle;
        }
        return distance;
    }
}
