using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Crew lists that change by the paper's move, a swap of two neighbours, without a full evaluation.</summary>
/// <remarks>
/// Between calls, <c>order</c> is a topological order of the lists and the precedence arcs, <c>place</c> is its
/// inverse, and the ends, finishes and sums are those of the lists. A swap therefore looks for a cycle only between its
/// two operations (Marchetti-Spaccamela, Nanni and Rohnert, 1996), and retimes only as far as its effect reaches.
/// Arrays with one entry more have it for "no operation", which has place 0, ends at 0 and descends from nothing.
/// </remarks>
internal sealed class SwapWalk(CrewLists lists)
{
    private readonly Network network = lists.Network;
    private readonly int[] swappableGroups =
    [
        .. Enumerable.Range(0, lists.Network.Groups).Where(group => lists.Network.ListLength(group) > 1),
    ];

    private readonly int[] order = new int[lists.Length];
    private readonly int[] place = new int[lists.Length + 1];
    private readonly int[] previous = new int[lists.Length + 1];
    private readonly int[] next = new int[lists.Length + 1];
    private readonly long[] ends = new long[lists.Length + 1];
    private readonly long[] finishes = new long[lists.Network.Works.Length];
    private (long Flow, long Tardiness) sums;

    // The operations that a path reaches from the first of a swap's pair. Between calls, none is marked.
    private readonly int[] descendants = new int[lists.Length];
    private readonly bool[] isDescendant = new bool[lists.Length + 1];

    // What the last swap overwrote.
    private readonly int[] oldOrder = new int[lists.Length];
    private readonly (int Op, long End)[] oldEnds = new (int, long)[lists.Length];
    private readonly (int Work, long Finish)[] oldFinishes = new (int, long)[lists.Length];
    private (long Flow, long Tardiness) oldSums;
    private Swap last;

    public int[] Genes { get; } = new int[lists.Length];

    public Cost Cost
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            long crewCosts = 0;
            int[] listStarts = network.ListStarts;
            for (int group = 0; group < listStarts.Length - 1; group++)
            {
                int lastPosition = listStarts[group + 1] - 1;
                if (lastPosition >= listStarts[group])
                    crewCosts += network.CrewCost(group, released: ends[Genes[lastPosition]]);
            }
            return network.Total(sums.Flow, sums.Tardiness, crewCosts);
        }
    }

    /// <summary>Moves the walk to these lists, which must not form a cycle.</summary>
    public void Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(Genes);
        lists.Evaluate(genes);
        lists.Order.AsSpan(0, order.Length).CopyTo(order);
        lists.Previous.CopyTo(previous, 0);
        lists.Next.CopyTo(next, 0);
        lists.Ends.CopyTo(ends, 0);
        for (int i = 0; i < order.Length; i++)
            place[order[i]] = i;
        sums = network.WorkSums(ends, finishes);
    }

    /// <summary>
    /// Draws a group and then a position until the swap makes no cycle. It returns false if no list has two works.
    /// </summary>
    public bool RandomSwap(RandomStream random)
    {
        if (swappableGroups.Length == 0)
            return false;

        // Some swap always works: no path can join the pair of neighbours that lie closest in the topological order.
        bool swapped = false;
        while (!swapped)
        {
            int group = swappableGroups[random.Next(swappableGroups.Length)];
            int position = network.ListStarts[group] + random.Next(network.ListLength(group) - 1);
            swapped = TrySwap(position);
        }
        return true;
    }

    /// <summary>Swaps the genes at this position and the next, unless that makes a cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySwap(int position)
    {
        int first = Genes[position];
        int second = Genes[position + 1];
        int from = place[first];
        int to = place[second];

        // Whatever descends from the first operation must move behind the second, which therefore must not be among it.
        var delayed = MarkDescendants(from, to);
        bool makesCycle = FollowsDescendantInWork(second);
        if (!makesCycle)
            Reorder(from, to, delayed);
        foreach (int op in delayed)
            isDescendant[op] = false;
        if (makesCycle)
            return false;

        ExchangeNeighbours(position);

        // Three operations have a new predecessor in the list: the pair, and the one after it.
        int retimed = Retime(from: place[second], reach: Math.Max(place[first], place[next[first]]));
        UpdateSums(retimed);
        last = new Swap(position, from, to, retimed);
        return true;
    }

    /// <summary>Takes back the last swap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        ExchangeNeighbours(last.Position);
        for (int i = last.From; i <= last.To; i++)
            PutInOrder(oldOrder[i - last.From], i);

        // Backwards, because a work may have been logged several times, and its first entry is the oldest.
        for (int i = last.Retimed - 1; i >= 0; i--)
        {
            ends[oldEnds[i].Op] = oldEnds[i].End;
            finishes[oldFinishes[i].Work] = oldFinishes[i].Finish;
        }
        sums = oldSums;
    }

    /// <summary>Marks and lists the operation at one place, and its descendants before another place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> MarkDescendants(int from, int to)
    {
        int[] order = this.order;
        bool[] isDescendant = this.isDescendant;
        descendants[0] = order[from];
        isDescendant[order[from]] = true;
        int count = 1;
        for (int i = from + 1; i < to; i++)
        {
            // To spare a branch, every operation is written to the list, and only a descendant is counted.
            int op = order[i];
            bool descends = isDescendant[previous[op]] | FollowsDescendantInWork(op);
            isDescendant[op] = descends;
            descendants[count] = op;
            count += descends ? 1 : 0;
        }
        return descendants.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FollowsDescendantInWork(int op)
    {
        bool found = false;
        foreach (int before in network.Before[op])
            found |= isDescendant[before];
        return found;
    }

    /// <summary>Moves the marked operations behind the others between two places. Both keep their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reorder(int from, int to, ReadOnlySpan<int> delayed)
    {
        var window = oldOrder.AsSpan(0, to - from + 1);
        order.AsSpan(from, window.Length).CopyTo(window);
        int free = from;
        foreach (int op in window)
        {
            // A marked operation is written too, but its place is used again.
            PutInOrder(op, free);
            free += isDescendant[op] ? 0 : 1;
        }
        foreach (int op in delayed)
        {
            PutInOrder(op, free);
            free++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PutInOrder(int op, int at)
    {
        order[at] = op;
        place[op] = at;
    }

    private void ExchangeNeighbours(int position)
    {
        int first = Genes[position];
        int second = Genes[position + 1];
        int before = previous[first];
        int after = next[second];
        Genes[position] = second;
        Genes[position + 1] = first;
        Link(before, second);
        Link(second, first);
        Link(first, after);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int earlier, int later)
    {
        next[earlier] = later;
        previous[later] = earlier;
    }

    /// <summary>
    /// Applies Equation 3 along the order, and returns how many ends changed. No operation beyond the place
    /// <paramref name="reach"/> has a predecessor that is new or has moved, so each change extends the reach to its
    /// successors, and the pass stops there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Retime(int from, int reach)
    {
        var network = this.network;
        long[] ends = this.ends;
        int[] place = this.place;
        int retimed = 0;
        for (int i = from; i <= reach; i++)
        {
            int op = order[i];
            long end = network.End(op, ends[previous[op]], ends);
            if (end == ends[op])
                continue;

            oldEnds[retimed++] = (op, ends[op]);
            ends[op] = end;
            reach = Branchless.Max(reach, place[next[op]]);
            foreach (int successor in network.After[op])
                reach = Branchless.Max(reach, place[successor]);
        }
        return retimed;
    }

    /// <summary>Brings the finishes and the sums of Equation 1 up to date with the retimed operations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateSums(int retimed)
    {
        var network = this.network;
        oldSums = sums;
        var (flow, tardiness) = sums;
        for (int i = 0; i < retimed; i++)
        {
            int work = network.Steps[oldEnds[i].Op].Work;
            long oldFinish = finishes[work];
            long finish = network.Finish(work, ends);
            oldFinishes[i] = (work, oldFinish);
            finishes[work] = finish;
            flow += network.Works[work].Weight * (finish - oldFinish);
            tardiness += network.Tardiness(work, finish) - network.Tardiness(work, oldFinish);
        }
        sums = (flow, tardiness);
    }

    /// <summary>A swap's position in the genes, the places that it reordered, and how many ends it changed.</summary>
    private readonly record struct Swap(int Position, int From, int To, int Retimed);
}
