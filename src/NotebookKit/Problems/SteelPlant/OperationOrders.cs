using System.Numerics;
using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>All operations in one order that respects the precedence arcs. Each starts as early as its work and its group allow.</summary>
internal sealed class OperationOrders(SteelPlant plant) : SearchSpace(plant.Network.Count)
{
    private readonly Network network = plant.Network;
    private readonly long[] ends = new long[plant.Network.Count + 1],
        released = new long[plant.Groups.Count];
    private readonly int[] scratch = new int[plant.Network.Count];

    public override void Sample(Span<int> genes, RandomStream random)
    {
        // The genes from `placed` to `free` are the operations whose predecessors are all placed.
        int free = 0;
        for (int op = 0; op < Length; op++)
        {
            if ((scratch[op] = network.Before.Real(op).Length) == 0)
                genes[free++] = op;
        }
        for (int placed = 0; placed < Length; placed++)
        {
            int pick = placed + random.Next(free - placed);
            (genes[placed], genes[pick]) = (genes[pick], genes[placed]);
            foreach (int next in network.After.Real(genes[placed]))
            {
                if (--scratch[next] == 0)
                    genes[free++] = next;
            }
        }
    }

    /// <summary>Moves an operation over a distance of any order of magnitude. It either stops at an arc of its own, or carries its work's other operations along.</summary>
    public override void Move(Span<int> genes, RandomStream random) => Shift(genes, random);

    /// <summary>That move. False if it passed no operation of the same group, and so changed no schedule.</summary>
    public bool Shift(Span<int> genes, RandomStream random)
    {
        int at = random.Next(Length),
            op = genes[at],
            direction = random.Chance(0.5) ? 1 : -1,
            held = 0;
        int to = Math.Clamp(
            at + direction * (1 + random.Next(4 << random.Next(1 + BitOperations.Log2((uint)Length / 2)))),
            0,
            Length - 1
        );
        var blockers =
            random.Chance(0.5) ? []
            : direction > 0 ? network.After.Real(op)
            : network.Before.Real(op);
        var (write, carried, passed) = (at, 0UL, 0UL);
        for (; at != to + direction && !blockers.Contains(genes[at]); at += direction)
        {
            if (blockers.IsEmpty ? network.Steps[genes[at]].Work == network.Steps[op].Work : genes[at] == op)
            {
                carried |= 1UL << network.Steps[scratch[held++] = genes[at]].Group;
            }
            else
            {
                (passed, genes[write], write) = (
                    passed | (carried & 1UL << network.Steps[genes[at]].Group),
                    genes[at],
                    write + direction
                );
            }
        }
        for (int i = 0; i < held; i++)
            genes[write + i * direction] = scratch[i];
        return passed != 0;
    }

    internal override Walk CreateWalk() => new CrewWalk(this, network);

    /// <summary>Each child takes a head from one parent and the rest in the other's order, which keeps every arc.</summary>
    public override void Cross(
        ReadOnlySpan<int> mother,
        ReadOnlySpan<int> father,
        Span<int> daughter,
        Span<int> son,
        RandomStream random
    )
    {
        int cut = random.Next(Length);
        Splice(mother, father, cut, daughter);
        Splice(father, mother, cut, son);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate(ReadOnlySpan<int> genes)
    {
        released.AsSpan().Clear();
        foreach (int op in genes)
        {
            ref var step = ref network.Steps[op];
            ends[op] = released[step.Group] = Branchless.Max(network.Ready(op, ends), released[step.Group]) + step.Time;
        }
        return network.Cost(ends, released);
    }

    /// <summary>Whole works by submission, and by due date.</summary>
    public override IEnumerable<int[]> Starts() =>
        [
            [.. network.Topological.OrderBy(op => network.Steps[op].Release)],
            [.. network.Topological.OrderBy(op => (network.Works[network.Steps[op].Work].Due, network.Steps[op].Work))],
        ];

    public override Schedule Decode(ReadOnlySpan<int> genes)
    {
        Evaluate(genes);
        return network.Schedule(ends);
    }

    private void Splice(ReadOnlySpan<int> head, ReadOnlySpan<int> rest, int cut, Span<int> child)
    {
        for (int i = 0; i < Length; i++)
            scratch[head[i]] = i;
        head[..cut].CopyTo(child);
        int next = cut;
        foreach (int op in rest)
        {
            if (scratch[op] >= cut)
                child[next++] = op;
        }
    }
}
