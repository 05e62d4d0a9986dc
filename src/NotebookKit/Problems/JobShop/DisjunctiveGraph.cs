using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static NotebookKit.Unchecked;

namespace NotebookKit;

/// <summary>
/// A job shop's schedule as a disjunctive graph, through which a sweep passes one operation at a time, each after its
/// predecessors. An operation's head is its earliest start. It has one tail for each job: the longest path from its
/// start to that job's completion (Mati, Dauzère-Pérès and Lahlou, 2011), held with a job in each vector lane.
/// <para>
/// Invariant: the heads are right behind the sweep, and the tails ahead of it. Swapping two operations at the sweep's
/// edge changes only their own two of those, so nothing is retimed: the cost follows from the paths across the edge.
/// </para>
/// <para>
/// Operations are the routing's steps counted from 1, so x − 1 and x + 1 are the neighbours of x in its job. A job's
/// sentinel stands for its completion and, ending at time 0, for the source before the next job.
/// </para>
/// </summary>
/// <remarks>It is a struct so that a walk reaches the arrays without a further indirection.</remarks>
/// <typeparam name="T">The type of a lane, <see cref="short"/> or <see cref="int"/>.</typeparam>
internal readonly struct DisjunctiveGraph<T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    /// <summary>Stands for a missing neighbour on a machine. It ends at time 0, and no path leads on from it.</summary>
    public const int None = 0;

    private readonly Node[] nodes;

    // Each operation's tails fill `Blocks` vectors. A lane is negative where no path leads to its job.
    private readonly Vector256<T>[] tails;
    private readonly int[] firstInJob;

    // The sweep's edge: each job's first operation ahead of it, and each machine's last operation behind it.
    private readonly int[] nextInJob;
    private readonly int[] lastOnMachine;

    public DisjunctiveGraph(Routing routing)
    {
        int lanes = Vector256<T>.Count;
        Blocks = (routing.Jobs + lanes - 1) / lanes;
        nodes = [default, .. routing.Steps.Select(step => new Node { Time = step.Time, Machine = step.Machine })];
        firstInJob = [.. routing.First.Select(step => step + 1)];
        nextInJob = new int[routing.Jobs];
        lastOnMachine = new int[routing.Machines];

        // Completions reads the blocks in pairs, so there is a spare one at the end.
        var noPath = Vector256.Create(T.MinValue);
        tails = [.. Enumerable.Repeat(noPath, nodes.Length * Blocks + 1)];
        for (int job = 0; job < routing.Jobs; job++)
        {
            int sentinel = firstInJob[job] + routing.StepsOf(job).Count;
            for (int operation = firstInJob[job]; operation < sentinel; operation++)
                nodes[operation].Job = job;
            tails[sentinel * Blocks + job / lanes] = noPath.WithElement(job % lanes, T.Zero);
        }
    }

    /// <summary>How many vectors it takes to give every job a lane.</summary>
    public int Blocks { get; }

    public ref Node this[nint operation]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref At(nodes, operation);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<T> Broadcast(int time) =>
        typeof(T) == typeof(int) ? Vector256.Create(time).As<int, T>() : Vector256.Create((short)time).As<short, T>();

    /// <summary>Puts the sweep before every operation.</summary>
    public void Rewind()
    {
        firstInJob.AsSpan().CopyTo(nextInJob);
        lastOnMachine.AsSpan().Clear();
    }

    /// <summary>Makes a job's next operation the last on its machine, passes it, and returns it.</summary>
    public int Append(int job)
    {
        int operation = nextInJob[job];
        int machine = nodes[operation].Machine;
        Link(lastOnMachine[machine], operation);
        Link(operation, None);
        this[None].After = None;
        Pass(operation);
        return operation;
    }

    /// <summary>Moves the sweep past an operation whose predecessors are behind it, and returns its head.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pass(nint operation)
    {
        ref var node = ref this[operation];
        int head = Branchless.Max(this[operation - 1].End, this[node.Before].End);
        node.End = head + node.Time;
        At(nextInJob, node.Job) = (int)operation + 1;
        At(lastOnMachine, node.Machine) = (int)operation;
        return head;
    }

    /// <summary>Whether an operation is the last of its job that the sweep has passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAtEdge(int operation) => At(nextInJob, this[operation].Job) == operation + 1;

    /// <summary>Whether an operation with this head lies on a longest path to any job's completion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsCritical(nint operation, int head, Vector256<T>[] completions)
    {
        ref var tail = ref Tails(operation);
        var heads = Broadcast(head);
        var critical = Vector256.Equals(heads + tail, At(completions, 0));
        for (nint block = 1; block < Blocks; block++)
            critical |= Vector256.Equals(heads + Unsafe.Add(ref tail, block), At(completions, block));
        return critical != Vector256<T>.Zero;
    }

    /// <summary>The longest path from an operation's start to one job's completion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Tail(nint operation, int job) =>
        int.CreateTruncating(Unsafe.Add(ref Unsafe.As<Vector256<T>, T>(ref Tails(operation)), job));

    /// <summary>Computes an operation's tails from those of its two successors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UpdateTails(nint operation)
    {
        ref var own = ref Tails(operation);
        ref var alongJob = ref Tails(operation + 1);
        ref var alongMachine = ref Tails(this[operation].After);
        var time = Broadcast(this[operation].Time);
        for (nint block = 0; block < Blocks; block++)
        {
            var longer = Vector256.Max(Unsafe.Add(ref alongJob, block), Unsafe.Add(ref alongMachine, block));
            Unsafe.Add(ref own, block) = longer + time;
        }
    }

    /// <summary>Reverses the arc from u to v, which are neighbours on a machine and both at the sweep's edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Swap(int u, int v)
    {
        int before = this[u].Before;
        int after = this[v].After;
        Link(before, v);
        Link(v, u);
        Link(u, after);
        this[None].After = None;
        this[v].End = EndIfAfter(v, this[before].End);
        this[u].End = EndIfAfter(u, this[v].End);
        At(lastOnMachine, this[u].Machine) = u;
    }

    /// <summary>
    /// A cost that swapping u and v cannot beat, from the paths through that pair alone. It turns most swaps down.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cost BoundOnSwap(nint u, nint v, Vector256<T>[] completions)
    {
        int swappedEndV = EndIfAfter(v, this[this[u].Before].End);
        int swappedEndU = EndIfAfter(u, swappedEndV);
        var oldEndU = Broadcast(this[u].End);
        var oldEndV = Broadcast(this[v].End);
        var newEndU = Broadcast(swappedEndU);
        var newEndV = Broadcast(swappedEndV);
        nint after = this[v].After;
        var total = new CompletionTotals<T>();
        for (nint block = 0; block < Blocks; block++)
        {
            var alongJobU = Unsafe.Add(ref Tails(u + 1), block);
            var alongJobV = Unsafe.Add(ref Tails(v + 1), block);
            var alongMachine = Unsafe.Add(ref Tails(after), block);
            var oldPath = Vector256.Max(oldEndU + alongJobU, oldEndV + Vector256.Max(alongJobV, alongMachine));
            var newPath = Vector256.Max(newEndV + alongJobV, newEndU + Vector256.Max(alongJobU, alongMachine));

            // A job completes no sooner than it does now, unless its longest path went through the pair.
            var completion = At(completions, block);
            var unaffected = Vector256.AndNot(completion, Vector256.Equals(completion, oldPath));
            total.Add(Vector256.Max(unaffected, newPath));
        }
        return total.ToCost();
    }

    /// <summary>
    /// Writes every job's completion time, and returns the cost. Each path to a completion crosses the sweep's edge,
    /// along a job or along a machine, so only those arcs are read. One pass over them serves two blocks.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Completions(Vector256<T>[] completions)
    {
        var total = new CompletionTotals<T>();
        for (nint block = 0; block < Blocks; block += 2)
        {
            var first = Vector256<T>.Zero;
            var second = Vector256<T>.Zero;
            foreach (nint next in nextInJob)
                Relax(next - 1, next, block, ref first, ref second);
            foreach (nint last in lastOnMachine)
                Relax(last, this[last].After, block, ref first, ref second);

            completions[block] = first;
            total.Add(first);
            if (block + 1 < Blocks)
            {
                completions[block + 1] = second;
                total.Add(second);
            }
        }
        return total.ToCost();
    }

    /// <summary>Raises two blocks of completion times to the longest paths through one arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax(nint from, nint to, nint block, ref Vector256<T> first, ref Vector256<T> second)
    {
        var end = Broadcast(this[from].End);
        ref var tail = ref Unsafe.Add(ref Tails(to), block);
        first = Vector256.Max(first, end + tail);
        second = Vector256.Max(second, end + Unsafe.Add(ref tail, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Vector256<T> Tails(nint operation) => ref At(tails, operation * Blocks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndIfAfter(nint operation, int machineReady) =>
        Branchless.Max(this[operation - 1].End, machineReady) + this[operation].Time;

    /// <summary>
    /// Makes two operations neighbours on a machine. It does not test for <see cref="None"/>, so the caller clears that
    /// one's successor afterwards.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int earlier, int later)
    {
        this[earlier].After = later;
        this[later].Before = earlier;
    }

    /// <summary>An operation. It is padded to a power of two, so that indexing is a shift.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 32)]
    public struct Node
    {
        public int Time;

        /// <summary>Its head plus its time.</summary>
        public int End;

        /// <summary>Its predecessor on its machine.</summary>
        public int Before;

        /// <summary>Its successor on its machine.</summary>
        public int After;
        public int Job;
        public int Machine;
    }
}
