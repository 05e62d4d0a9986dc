using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>The paper's encoding: each group's operations in its order of work, one list after another. Lists can form a cycle with the precedence arcs.</summary>
internal sealed class CrewLists(SteelPlant plant) : SearchSpace(plant.Network.Count)
{
    private readonly int[] waiting = new int[plant.Network.Count + 1],
        candidates = new int[plant.Network.Count],
        arcsIn =
        [.. Enumerable.Range(0, plant.Network.Count).Select(op => plant.Network.Before.Real(op).Length), int.MaxValue];
    private readonly long[] released = new long[plant.Groups.Count];

    public Network Network { get; } = plant.Network;

    /// <summary>Of the lists last evaluated: each operation's neighbours in its list, its end, and a topological order.</summary>
    public int[] Previous { get; } = new int[plant.Network.Count + 1];

    public int[] Next { get; } = new int[plant.Network.Count + 1];

    public long[] Ends { get; } = new long[plant.Network.Count + 1];

    public int[] Order { get; } = new int[plant.Network.Count + 1];

    public override string EncodingName => "crew-lists";

    public int[] Genes(IEnumerable<IEnumerable<int>> lists)
    {
        int[][] given = [.. lists.Select(list => list.ToArray())];
        if (given.Length != Network.Groups)
        {
            throw new BadInputException(
                $"There are {given.Length} lists, but {plant.Name} needs one for each of its {Network.Groups} groups."
            );
        }

        return
        [
            .. given.SelectMany(
                (list, k) =>
                {
                    int[] works =
                    [
                        .. Network
                            .Steps[Network.ListStarts[k]..Network.ListStarts[k + 1]]
                            .Select(step => step.Work + 1),
                    ];
                    return list.Order().SequenceEqual(works)
                        ? list.Select(work => Network.ListStarts[k] + Array.BinarySearch(works, work))
                        : throw new BadInputException(
                            $"The list of group {k + 1} must name each of its works once: {string.Join(' ', works.Take(40))}{(works.Length > 40 ? " …" : "")}."
                        );
                }
            ),
        ];
    }

    /// <summary>Fills the lists in turn. Each place goes to a random one of the group's operations that none of its other unplaced ones leads to, so no cycle can form.</summary>
    public override void Sample(Span<int> genes, RandomStream random)
    {
        Previous.AsSpan().Fill(Length);
        Next.AsSpan().Fill(Length);
        for (int group = 0; group < Network.Groups; group++)
        {
            var (start, placed, choices) = (Network.ListStarts[group], Network.ListStarts[group], 0);
            for (int done = 0, free = Start(); done < free || choices > 0; )
            {
                if (done == free)
                {
                    int pick = random.Next(choices);
                    free = Release(genes[placed++] = candidates[pick], free);
                    candidates[pick] = candidates[--choices];
                }
                else if (Order[done++] is var op && Network.Steps[op].Group == group)
                {
                    candidates[choices++] = op;
                }
                else
                {
                    free = Release(op, free);
                }
            }
            Link(genes, start, placed);
        }
    }

    /// <summary>Swaps two neighbours in a list without making a cycle. The annealer keeps its walk instead, which is far faster.</summary>
    public override void Move(Span<int> genes, RandomStream random)
    {
        var walk = new SwapWalk(this);
        walk.Start(genes);
        walk.RandomSwap(random);
        walk.Genes.CopyTo(genes);
    }

    public override Cost Evaluate(ReadOnlySpan<int> genes) =>
        TryEvaluate(genes) ?? throw new InvalidOperationException("The lists form a cycle.");

    public Cost? TryEvaluate(ReadOnlySpan<int> genes) => Resolve(genes) ? Network.Cost(Ends, released) : null;

    public override Schedule? Decode(ReadOnlySpan<int> genes) => Resolve(genes) ? Network.Schedule(Ends) : null;

    public (int Work, int Group)[] Cycle(ReadOnlySpan<int> genes)
    {
        Resolve(genes);
        return
        [
            .. SteelPlantInput
                .Cycle(Length, op =>
                    Network.Before.Real(op).ToArray().Append(Previous[op]).Where(before => before < Length)
                )
                .Select(op => (Network.Steps[op].Work + 1, Network.Steps[op].Group + 1)),
        ];
    }

    /// <summary>Times every operation in topological order (Kahn, 1962). False if there is a cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Resolve(ReadOnlySpan<int> genes)
    {
        for (int group = 0; group < Network.Groups; group++)
            Link(genes, Network.ListStarts[group], Network.ListStarts[group + 1]);
        int done = 0;
        for (int free = Start(); done < free; done++)
        {
            int op = Order[done];
            released[Network.Steps[op].Group] = Ends[op] =
                Branchless.Max(Network.Ready(op, Ends), Ends[Previous[op]]) + Network.Steps[op].Time;
            free = Release(op, free);
        }
        return done == Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(ReadOnlySpan<int> genes, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            (Previous[genes[i]], Next[genes[i]]) = (
                i > start ? genes[i - 1] : Length,
                i + 1 < end ? genes[i + 1] : Length
            );
        }
    }

    /// <summary>Counts what each operation waits for, and queues those that wait for nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Start()
    {
        int free = 0;
        waiting[Length] = arcsIn[Length];
        for (int op = 0; op < Length; op++)
        {
            Order[free] = op;
            free += (waiting[op] = arcsIn[op] + (Previous[op] < Length ? 1 : 0)) == 0 ? 1 : 0;
        }
        return free;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Release(int op, int free)
    {
        foreach (int next in Network.After[op])
        {
            Order[free] = next;
            free += --waiting[next] == 0 ? 1 : 0;
        }
        Order[free] = Next[op];
        return free + (--waiting[Next[op]] == 0 ? 1 : 0);
    }
}
