using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NotebookKit;

/// <summary>
/// Swaps two neighbours on a machine that lie on a longest path to some job's end. It sweeps through the schedule in order of time. Behind the sweep it knows each
/// operation's end, and ahead of it each operation's longest path to every job's end, with a job in each vector lane (Mati, Dauzère-Pérès and Lahlou, 2011).
/// A swap at the sweep's edge changes neither, so nothing is retimed: its cost follows from the paths that cross the edge.
/// </summary>
/// <typeparam name="T">The narrowest lane that holds every time.</typeparam>
internal sealed unsafe class CriticalWalk<T> : Walk
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int None = 0;

    // Operations are the routing's steps, counted from 1, so that x − 1 and x + 1 are x's neighbours in its job. A job's sentinel is its end.
    private readonly Node[] nodes;
    private readonly Vector256<T>[] tails,
        completions,
        tried;

    // The sweep's edge is each job's next operation and each machine's last.
    private readonly int[] firsts,
        next,
        lastOn,
        genes,
        keys,
        buckets;
    private readonly int blocks;
    private int[] order,
        sorted;
    private int passed,
        early,
        late,
        longest;
    private Cost cost,
        triedCost;

    public CriticalWalk(Routing routing)
    {
        int lanes = Vector256<T>.Count,
            count = routing.Operations;
        (nodes, firsts) = (
            [default, .. routing.Steps.Select(step => new Node { Time = step.Time, Machine = step.Machine })],
            [.. routing.First.Select(step => step + 1)]
        );
        (order, sorted, genes, keys, buckets) = (
            new int[count],
            new int[count],
            new int[count],
            new int[count],
            new int[2 * count + 3]
        );
        (blocks, next, lastOn) = ((routing.Jobs + lanes - 1) / lanes, new int[routing.Jobs], new int[routing.Machines]);
        (tails, completions, tried) = (
            [.. Enumerable.Repeat(Vector256.Create(T.MinValue), nodes.Length * blocks + 1)],
            new Vector256<T>[blocks],
            new Vector256<T>[blocks]
        );
        for (int job = 0; job < routing.Jobs; job++)
        {
            int end = routing.Last(job) + 2;
            foreach (ref var node in nodes.AsSpan(firsts[job]..end))
                node.Job = job;
            tails[end * blocks + job / lanes] = Vector256.Create(T.MinValue).WithElement(job % lanes, T.Zero);
        }
    }

    public override double Unit(ReadOnlySpan<double> rises, int genes) => rises[rises.Length / 4];

    public override ReadOnlySpan<int> Genes
    {
        get
        {
            order.CopyTo(genes, 0);
            if (late != None)
                PutLast(genes, early);
            foreach (ref int gene in genes.AsSpan())
                gene = nodes[gene].Job;
            return genes;
        }
    }

    public static bool Fits(Routing routing) =>
        routing.Operations > 0
        && routing.Horizon < long.CreateTruncating(T.MaxValue)
        && routing.Horizon * Math.Max(4, routing.Jobs) < 1 << 30
        && (long)routing.Steps.Length * routing.Jobs < 8_000_000;

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        Rewind();
        for (int i = 0; i < genes.Length; i++)
        {
            int x = order[i] = next[genes[i]]++,
                before = lastOn[nodes[x].Machine];
            (nodes[x].Before, nodes[x].After, nodes[before].After, lastOn[nodes[x].Machine]) = (before, None, x, x);
            nodes[x].End = Math.Max(nodes[x - 1].End, nodes[before].End) + nodes[x].Time;
        }
        (nodes[None].After, late, passed) = (None, None, genes.Length);
        Cross();
        Keep();
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Propose(RandomStream random, double weight)
    {
        for (int turns = 0; turns < 3; turns++, Turn(random))
        {
            if (Advance(random.NextBits(), (ulong)double.ConvertToIntegerNative<int>(1024 * (1 - 0.8 * weight))))
                return Bound(early, late);
        }
        late = None;
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate()
    {
        if (late == None)
            return cost;
        Exchange(early, late);
        return Cross();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Accept()
    {
        if (late == None)
            return;
        PutLast(order, early);
        Keep();
    }

    public override void Reject()
    {
        if (late != None)
            Exchange(late, early);
    }

    /// <summary>Every index here comes from the routing, so none needs checking.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TItem At<TItem>(TItem[] array, nint index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> All(int time) =>
        sizeof(T) == sizeof(int) ? Vector256.Create(time).As<int, T>() : Vector256.Create((short)time).As<short, T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Vector256<T> ends, ref Vector256<int> most, ref Vector256<int> sum)
    {
        var (low, high) =
            sizeof(T) == sizeof(int)
                ? (ends.AsInt32(), default)
                : (ends.AsInt32() & Vector256.Create(0xFFFF), ends.AsInt32() >>> 16);
        (most, sum) = (Vector256.Max(most, Vector256.Max(low, high)), sum + low + high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Cost Total(Vector256<int> most, Vector256<int> sum)
    {
        var half = Vector128.Max(most.GetLower(), most.GetUpper());
        half = Vector128.Max(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return new(
            Vector128.Max(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).ToScalar(),
            Vector256.Sum(sum)
        );
    }

    /// <summary>
    /// Sweeps on to a critical operation that waited for one whose job has not yet gone on. Those on the last job's path all count, and of the rest
    /// <paramref name="others"/> in 1,024. False at the schedule's end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool Advance(ulong bits, ulong others)
    {
        var nodes = this.nodes;
        for (nint i = passed; i < order.Length; )
        {
            nint v = At(order, i++);
            ref var node = ref At(nodes, v);
            ref var before = ref At(nodes, node.Before);
            int ready = At(nodes, v - 1).End,
                start = Branchless.Max(ready, before.End);
            (node.End, At(next, node.Job), At(lastOn, node.Machine)) = (start + node.Time, (int)v + 1, (int)v);
            ref var tail = ref At(tails, v * blocks);
            Vector256<T> begin = All(start),
                any = Vector256.Equals(begin + tail, At(completions, 0));
            for (nint block = 1; block < blocks; block++)
                any |= Vector256.Equals(begin + Unsafe.Add(ref tail, block), At(completions, block));
            bits *= 6364136223846793005;
            bool critical =
                (any != Vector256<T>.Zero & bits >> 54 < others)
                | start + int.CreateTruncating(Unsafe.Add(ref Unsafe.As<Vector256<T>, T>(ref tail), longest))
                    == cost.First;
            if (!(critical & start > ready & At(next, before.Job) == node.Before + 1))
                continue;
            (passed, early, late) = ((int)i, node.Before, (int)v);
            return true;
        }
        return false;
    }

    /// <summary>The paths through the swapped pair alone turn most swaps down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cost Bound(nint u, nint v)
    {
        var (nodes, tails) = (this.nodes, this.tails);
        nint blocks = this.blocks,
            after = At(nodes, v).After;
        int endV = Branchless.Max(At(nodes, v - 1).End, At(nodes, At(nodes, u).Before).End) + At(nodes, v).Time,
            endU = Branchless.Max(At(nodes, u - 1).End, endV) + At(nodes, u).Time;
        Vector256<T> oldU = All(At(nodes, u).End),
            oldV = All(At(nodes, v).End),
            newU = All(endU),
            newV = All(endV);
        Vector256<int> most = default,
            sum = default;
        for (nint block = 0; block < blocks; block++)
        {
            Vector256<T> end = At(completions, block),
                afterU = At(tails, (u + 1) * blocks + block),
                afterV = At(tails, (v + 1) * blocks + block),
                afterBoth = At(tails, after * blocks + block);
            // A job's end stays at least where it is, unless its longest path went through the pair.
            var freed = Vector256.Equals(end, Vector256.Max(oldU + afterU, oldV + Vector256.Max(afterV, afterBoth)));
            Add(
                Vector256.Max(
                    Vector256.AndNot(end, freed),
                    Vector256.Max(newV + afterV, newU + Vector256.Max(afterU, afterBoth))
                ),
                ref most,
                ref sum
            );
        }
        return Total(most, sum);
    }

    /// <summary>Every path to a job's end crosses the sweep's edge, along a job or along a machine. Blocks go in pairs, so the tails end with a spare one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cost Cross()
    {
        var nodes = this.nodes;
        Vector256<int> most = default,
            sum = default;
        for (nint block = 0, blocks = this.blocks; block < blocks; block += 2)
        {
            Vector256<T> first = default,
                second = default;
            ref var tails = ref At(this.tails, block);
            foreach (nint x in next)
            {
                var end = All(At(nodes, x - 1).End);
                ref var tail = ref Unsafe.Add(ref tails, x * blocks);
                (first, second) = (
                    Vector256.Max(first, end + tail),
                    Vector256.Max(second, end + Unsafe.Add(ref tail, 1))
                );
            }
            foreach (nint x in lastOn)
            {
                var end = All(At(nodes, x).End);
                ref var tail = ref Unsafe.Add(ref tails, At(nodes, x).After * blocks);
                (first, second) = (
                    Vector256.Max(first, end + tail),
                    Vector256.Max(second, end + Unsafe.Add(ref tail, 1))
                );
            }
            Add(tried[block] = first, ref most, ref sum);
            if (block + 1 < blocks)
                Add(tried[block + 1] = second, ref most, ref sum);
        }
        return triedCost = Total(most, sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep()
    {
        cost = triedCost;
        for (int block = 0; block < blocks; block++)
        {
            uint last = Vector256
                .Equals(completions[block] = tried[block], All((int)cost.First))
                .ExtractMostSignificantBits();
            longest = last == 0 ? longest : block * Vector256<T>.Count + BitOperations.TrailingZeroCount(last);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Exchange(int first, int second)
    {
        var nodes = this.nodes;
        int before = nodes[first].Before,
            after = nodes[second].After;
        (
            nodes[before].After,
            nodes[second].Before,
            nodes[second].After,
            nodes[first].Before,
            nodes[first].After,
            nodes[after].Before
        ) = (second, before, first, second, after, first);
        nodes[second].End = Branchless.Max(nodes[second - 1].End, nodes[before].End) + nodes[second].Time;
        nodes[first].End = Branchless.Max(nodes[first - 1].End, nodes[second].End) + nodes[first].Time;
        (nodes[None].After, lastOn[nodes[first].Machine]) = (None, first);
    }

    /// <summary>Makes an operation the last that the sweep has passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PutLast(int[] list, int operation)
    {
        int carried = operation;
        for (int i = passed - 1; ; i--)
        {
            (list[i], carried) = (carried, list[i]);
            if (carried == operation)
                return;
        }
    }

    private void Rewind()
    {
        firsts.AsSpan().CopyTo(next);
        lastOn.AsSpan().Clear();
        passed = 0;
    }

    /// <summary>
    /// Renews the tails, and sorts the operations into buckets of time for the next sweep. One that waited for its machine goes by its start and any other by its end,
    /// so that it mostly comes before the job ahead of it goes on. The buckets' edges move at random, so no pair stays out of turn.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Turn(RandomStream random)
    {
        int count = this.order.Length,
            shift = BitOperations.Log2((uint)(2 * cost.First / count)) + 1,
            offset = random.Next(1 << shift),
            used = (int)((2 * cost.First + offset) >> shift) + 2;
        buckets.AsSpan(0, used).Clear();
        fixed (Node* nodes = this.nodes)
        fixed (
            int* order = this.order,
                sorted = this.sorted,
                keys = this.keys,
                buckets = this.buckets
        )
        fixed (Vector256<T>* tails = this.tails)
        {
            for (nint i = count - 1, blocks = this.blocks; i >= 0; i--)
            {
                nint x = order[i];
                int time = nodes[x].Time,
                    start = nodes[x].End - time;
                Vector256<T>* own = tails + x * blocks,
                    inJob = own + blocks,
                    onMachine = tails + nodes[x].After * blocks;
                for (nint block = 0; block < blocks; block++)
                    own[block] = Vector256.Max(inJob[block], onMachine[block]) + All(time);
                int waited = (nodes[x - 1].End - start) >> 31;
                keys[i] = (2 * start + ((2 * time - 1) & ~waited) + offset) >> shift;
                buckets[keys[i] + 1]++;
            }
            for (nint i = 1, sum = 0; i < used; i++)
                buckets[i] = (int)(sum += buckets[i]);
            for (nint i = 0; i < count; i++)
                sorted[buckets[keys[i]]++] = order[i];
        }
        (order, sorted) = (sorted, order);
        Rewind();
    }

    /// <summary><c>Before</c> and <c>After</c> are its neighbours on its machine. The padding makes indexing a shift.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 32)]
    private struct Node
    {
        public int Time,
            End,
            Before,
            After,
            Job,
            Machine;
    }
}
