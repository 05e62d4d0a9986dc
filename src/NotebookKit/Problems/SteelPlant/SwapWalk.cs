using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Crew lists that change by swaps of neighbours. It keeps a topological order, so a swap looks for a cycle only between the two
/// operations (Marchetti-Spaccamela, Nanni and Rohnert, 1996), and retimes only as far as its effect reaches.
/// </summary>
internal sealed class SwapWalk(CrewLists lists)
{
    private readonly Network network = lists.Network;
    private readonly int none = lists.Length;
    private readonly int[] order = new int[lists.Length],
        place = new int[lists.Length + 1],
        previous = new int[lists.Length + 1],
        next = new int[lists.Length + 1];
    private readonly int[] window = new int[lists.Length],
        moved = new int[lists.Length];
    private readonly bool[] follows = new bool[lists.Length + 1];
    private readonly long[] ends = new long[lists.Length + 1],
        finishes = new long[lists.Network.Works.Length];
    private readonly (int Op, long End)[] retimed = new (int, long)[lists.Length];
    private readonly (int Work, long Finish)[] refinished = new (int, long)[lists.Length];
    private readonly int[] swappable =
    [
        .. Enumerable
            .Range(0, lists.Network.Groups)
            .Where(k => lists.Network.ListStarts[k + 1] - lists.Network.ListStarts[k] > 1),
    ];
    private (long Flow, long Tardiness) sums,
        sumsBefore;
    private (int Position, int From, int Width, int Retimed) last;

    public int[] Genes { get; } = new int[lists.Length];

    public Cost Cost
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            long crews = 0;
            int[] starts = network.ListStarts;
            for (int k = 0; k < starts.Length - 1; k++)
                crews += starts[k + 1] > starts[k] ? network.CrewCost(k, ends[Genes[starts[k + 1] - 1]]) : 0;
            return network.Total(sums.Flow, sums.Tardiness, crews);
        }
    }

    public void Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(Genes);
        lists.Evaluate(genes);
        lists.Order.AsSpan(0, none).CopyTo(order);
        lists.Previous.CopyTo(previous, 0);
        lists.Next.CopyTo(next, 0);
        lists.Ends.CopyTo(ends, 0);
        for (int i = 0; i < none; i++)
            place[order[i]] = i;
        sums = network.WorkSums(ends, finishes);
    }

    /// <summary>Draws a group and then a position until the swap makes no cycle. False if no list has two works.</summary>
    public bool RandomSwap(RandomStream random)
    {
        // Some swap always works: no path can join the pair of neighbours that lie closest in the topological order.
        while (swappable.Length > 0)
        {
            int group = swappable[random.Next(swappable.Length)],
                start = network.ListStarts[group];
            if (TrySwap(start + random.Next(network.ListStarts[group + 1] - start - 1)))
                return true;
        }
        return false;
    }

    /// <summary>Swaps the genes at this position and the next, unless that makes a cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySwap(int position)
    {
        int first = Genes[position],
            second = Genes[position + 1],
            from = place[first],
            to = place[second],
            behind = 1,
            ahead = from;
        var (order, follows) = (this.order, this.follows);

        // Whatever follows from the first operation must move behind the second; if the second itself does, there is a cycle.
        follows[moved[0] = first] = true;
        for (int i = from + 1; i < to; i++)
        {
            int op = moved[behind] = order[i];
            behind += (follows[op] = follows[previous[op]] | FollowsByArc(op)) ? 1 : 0;
        }
        bool cycle = FollowsByArc(second);
        if (!cycle)
        {
            order.AsSpan(from, to - from + 1).CopyTo(window);
            foreach (int op in window.AsSpan(0, to - from + 1))
            {
                order[place[op] = ahead] = op;
                ahead += follows[op] ? 0 : 1;
            }
        }
        foreach (int op in moved.AsSpan(0, behind))
        {
            follows[op] = false;
            if (!cycle)
                order[place[op] = ahead++] = op;
        }
        if (cycle)
            return false;
        Relink(position);
        last = (position, from, to - from + 1, Retime(place[second], Math.Max(place[first], place[next[first]])));
        return true;
    }

    /// <summary>Takes back the last swap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        Relink(last.Position);
        for (int i = 0; i < last.Width; i++)
            order[place[window[i]] = last.From + i] = window[i];
        for (int i = last.Retimed - 1; i >= 0; i--)
            (ends[retimed[i].Op], finishes[refinished[i].Work]) = (retimed[i].End, refinished[i].Finish);
        sums = sumsBefore;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FollowsByArc(int op)
    {
        bool found = false;
        foreach (int before in network.Before[op])
            found |= follows[before];
        return found;
    }

    private void Relink(int position)
    {
        int first = Genes[position],
            second = Genes[position + 1],
            before = previous[first],
            after = next[second];
        (Genes[position], Genes[position + 1]) = (second, first);
        (next[before], previous[second], next[second], previous[first], next[first], previous[after]) = (
            second,
            before,
            first,
            second,
            after,
            first
        );
    }

    /// <summary>Retimes the order from <paramref name="from"/> until past every successor of an operation that moved, and returns how many did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Retime(int from, int reach)
    {
        var (network, ends, place) = (this.network, this.ends, this.place);
        int count = 0;
        for (int i = from; i <= reach; i++)
        {
            int op = order[i];
            long end = Branchless.Max(network.Ready(op, ends), ends[previous[op]]) + network.Steps[op].Time;
            if (end == ends[op])
                continue;
            (retimed[count++], ends[op]) = ((op, ends[op]), end);
            reach = Branchless.Max(reach, place[next[op]]);
            foreach (int after in network.After[op])
                reach = Branchless.Max(reach, place[after]);
        }
        var (flow, tardiness) = sumsBefore = sums;
        for (int i = 0; i < count; i++)
        {
            int work = network.Steps[retimed[i].Op].Work;
            long old = finishes[work],
                finish = finishes[work] = network.Finish(work, ends);
            refinished[i] = (work, old);
            (flow, tardiness) = (
                flow + network.Works[work].Weight * (finish - old),
                tardiness + network.Tardiness(work, finish) - network.Tardiness(work, old)
            );
        }
        sums = (flow, tardiness);
        return count;
    }
}
