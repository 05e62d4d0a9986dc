using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// The paper's encoding (Figures 10 and 11): each group's operations in its order of work, one list after another.
/// Lists can form a cycle with the precedence arcs (Figure 12), and then have no schedule.
/// </summary>
/// <remarks>
/// Sampling and decoding both sort the graph of precedence arcs and list neighbours topologically (Kahn, 1962), with
/// <see cref="Order"/> as the queue. An operation is among its first <c>queued</c> entries exactly when it waits for no
/// predecessor. To spare a branch, a candidate is always written to the next entry, and counted only if it is free.
/// </remarks>
internal sealed class CrewLists(SteelPlant plant) : SearchSpace(plant.Network.Count)
{
    private const int MostWorksInMessage = 40;

    private readonly int[] arcsIn = plant.Network.InDegrees();
    private readonly int[] waiting = new int[plant.Network.Count + 1];
    private readonly int[] eligible = new int[plant.Network.Count];
    private readonly long[] released = new long[plant.Groups.Count];

    public override string EncodingName => "crew-lists";

    public Network Network { get; } = plant.Network;

    /// <summary>The operation before each one in its list, in the lists last evaluated.</summary>
    public int[] Previous { get; } = new int[plant.Network.Count + 1];

    /// <summary>The operation after each one in its list, in the lists last evaluated.</summary>
    public int[] Next { get; } = new int[plant.Network.Count + 1];

    /// <summary>Each operation's end under the lists last evaluated.</summary>
    public long[] Ends { get; } = new long[plant.Network.Count + 1];

    /// <summary>A topological order of the operations under the lists last evaluated.</summary>
    public int[] Order { get; } = new int[plant.Network.Count + 1];

    /// <summary>Stands for the missing neighbour at either end of a list.</summary>
    private int None => Length;

    /// <summary>The genes of a user's lists of works, which are counted from 1.</summary>
    public int[] Genes(IEnumerable<IEnumerable<int>> lists)
    {
        int[][] given = [.. lists.Select(list => list.ToArray())];
        if (given.Length != Network.Groups)
        {
            throw new BadInputException(
                $"There are {given.Length} lists, but {plant.Name} needs one for each of its {Network.Groups} groups."
            );
        }
        return [.. given.SelectMany(OperationsOf)];
    }

    /// <summary>Fills the groups' lists in turn, at random, and never forms a cycle.</summary>
    public override void Sample(Span<int> genes, RandomStream random)
    {
        Previous.AsSpan().Fill(None);
        Next.AsSpan().Fill(None);
        for (int group = 0; group < Network.Groups; group++)
        {
            var list = genes.Slice(Network.ListStarts[group], Network.ListLength(group));
            SampleList(group, list, random);
            Link(list);
        }
    }

    /// <summary>
    /// Swaps two neighbours in a list without making a cycle. The annealer keeps one <see cref="SwapWalk"/> for all of
    /// its moves instead, which is far faster.
    /// </summary>
    public override void Move(Span<int> genes, RandomStream random)
    {
        var walk = new SwapWalk(this);
        walk.Start(genes);
        walk.RandomSwap(random);
        walk.Genes.CopyTo(genes);
    }

    public override Cost Evaluate(ReadOnlySpan<int> genes) =>
        TryEvaluate(genes) ?? throw new InvalidOperationException("The lists form a cycle.");

    /// <summary>The cost of the lists, or null if they form a cycle.</summary>
    public Cost? TryEvaluate(ReadOnlySpan<int> genes)
    {
        bool acyclic = TimeOperations(genes);
        return acyclic ? Network.Cost(Ends, released) : null;
    }

    public override Schedule? Decode(ReadOnlySpan<int> genes)
    {
        bool acyclic = TimeOperations(genes);
        return acyclic ? Network.Schedule(Ends) : null;
    }

    /// <summary>The operations of one cycle, with works and groups counted from 1, or none if there is none.</summary>
    public (int Work, int Group)[] Cycle(ReadOnlySpan<int> genes)
    {
        LinkAll(genes);
        var steps = Cycles.Find(Length, Predecessors).Select(op => Network.Steps[op]);
        return [.. steps.Select(step => (step.Work + 1, step.Group + 1))];
    }

    private int[] Predecessors(int op)
    {
        var inWork = Network.Before.Unpadded(op);
        return Previous[op] == None ? [.. inWork] : [.. inWork, Previous[op]];
    }

    private IEnumerable<int> OperationsOf(int[] list, int group)
    {
        int first = Network.ListStarts[group];
        var operations = Enumerable.Range(first, Network.ListLength(group));
        int[] works = [.. operations.Select(op => Network.Steps[op].Work + 1)];
        if (!list.Order().SequenceEqual(works))
        {
            string shown = string.Join(' ', works.Take(MostWorksInMessage));
            string more = works.Length > MostWorksInMessage ? " …" : "";
            throw new BadInputException(
                $"The list of group {group + 1} must name each of its works once: {shown}{more}."
            );
        }
        return list.Select(work => first + Array.BinarySearch(works, work));
    }

    /// <summary>
    /// Sorts the graph of the precedence arcs and the lists fixed so far, but holds this group's operations back until
    /// nothing else is free. None of those held can then be reached from an unplaced operation of the group, so any of
    /// them may take the next place in the list.
    /// </summary>
    private void SampleList(int group, Span<int> list, RandomStream random)
    {
        int queued = QueueSources();
        int done = 0;
        int choices = 0;
        for (int place = 0; place < list.Length; place++)
        {
            for (; done < queued; done++)
            {
                int op = Order[done];
                if (Network.Steps[op].Group == group)
                    eligible[choices++] = op;
                else
                    queued = QueueSuccessors(op, queued);
            }

            int pick = random.Next(choices);
            list[place] = eligible[pick];
            choices--;
            eligible[pick] = eligible[choices];
            queued = QueueSuccessors(list[place], queued);
        }
    }

    /// <summary>Applies Equation 3 in topological order. It returns false if there is a cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TimeOperations(ReadOnlySpan<int> genes)
    {
        LinkAll(genes);
        int queued = QueueSources();
        for (int done = 0; done < queued; done++)
        {
            int op = Order[done];
            long end = Network.End(op, Ends[Previous[op]], Ends);
            Ends[op] = end;
            released[Network.Steps[op].Group] = end;
            queued = QueueSuccessors(op, queued);
        }
        return queued == Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LinkAll(ReadOnlySpan<int> genes)
    {
        for (int group = 0; group < Network.Groups; group++)
            Link(genes.Slice(Network.ListStarts[group], Network.ListLength(group)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(ReadOnlySpan<int> list)
    {
        for (int place = 0; place < list.Length; place++)
        {
            int op = list[place];
            Previous[op] = place > 0 ? list[place - 1] : None;
            Next[op] = place + 1 < list.Length ? list[place + 1] : None;
        }
    }

    /// <summary>Counts each operation's predecessors, queues those with none, and returns the queue's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int QueueSources()
    {
        // Padding and the ends of lists count down this entry, which must never become free.
        waiting[None] = int.MaxValue;
        int queued = 0;
        for (int op = 0; op < Length; op++)
        {
            int predecessors = arcsIn[op] + (Previous[op] != None ? 1 : 0);
            queued = SetWaiting(op, predecessors, queued);
        }
        return queued;
    }

    /// <summary>Queues the operations that waited only for this one, and returns the queue's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int QueueSuccessors(int op, int queued)
    {
        foreach (int successor in Network.After[op])
            queued = SetWaiting(successor, waiting[successor] - 1, queued);
        int neighbour = Next[op];
        return SetWaiting(neighbour, waiting[neighbour] - 1, queued);
    }

    /// <summary>Records how many operations this one waits for, queues it if none, and returns the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SetWaiting(int op, int predecessors, int queued)
    {
        waiting[op] = predecessors;
        Order[queued] = op;
        return queued + (predecessors == 0 ? 1 : 0);
    }
}
