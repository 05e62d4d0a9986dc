using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<int>;

namespace NotebookKit;

/// <summary>
/// Swaps two neighbours on a machine that lie on a longest path to some job's end. It keeps each operation's longest path to every job's end, with a job in
/// each vector lane, so most swaps are turned down by a bound that takes constant time (Mati, Dauzère-Pérès and Lahlou, 2011).
/// </summary>
internal sealed unsafe class CriticalWalk : Walk
{
    private const int None = 0, Unreached = -(1 << 30);

    // Operations are the routing's steps, counted from 1, so that x − 1 and x + 1 are x's neighbours in its job. A job's sentinel is its end.
    private readonly Node[] nodes;
    private readonly int[] operations, jobOf, lasts, order, window, held, genes, ends, triedEnds, completions, lastOn, machineOf;
    private readonly Lanes[] tails;
    private readonly int blocks;
    private int early, late, longest, from, to, stamp;
    private Cost cost, tried;

    public CriticalWalk(Routing routing)
    {
        int count = routing.Steps.Length + 1;
        (nodes, machineOf) = ([default, .. routing.Steps.Select(step => new Node { Time = step.Time })], [0, .. routing.Steps.Select(step => step.Machine)]);
        operations = [.. Enumerable.Range(0, count).Where(x => nodes[x].Time > 0)];
        (lasts, jobOf) = ([.. Enumerable.Range(0, routing.Jobs).Select(job => routing.Last(job) + 1)], new int[count]);
        (order, window, held, genes) = (new int[operations.Length], new int[operations.Length], new int[operations.Length], new int[operations.Length]);
        (blocks, ends, triedEnds, lastOn) = ((routing.Jobs + 7) / 8, new int[count], new int[count], new int[routing.Machines]);
        (tails, completions) = ([.. Enumerable.Repeat(Vector256.Create(Unreached), count * blocks)], new int[8 * blocks]);
        foreach (var (job, last) in lasts.Index())
        {
            jobOf.AsSpan((routing.First[job] + 1)..(last + 1)).Fill(job);
            tails[(last + 1) * blocks + job / 8] = Vector256.Create(Unreached).WithElement(job % 8, 0);
        }
    }

    public override double SmallShare(int genes) => 0.25;

    public override ReadOnlySpan<int> Genes
    {
        get
        {
            for (int i = 0; i < order.Length; i++) genes[i] = jobOf[order[i]];
            return genes;
        }
    }

    public static bool Fits(Routing routing) => routing.Operations > 0 && routing.Horizon * Math.Max(2, routing.Jobs) < 1 << 30 && (long)routing.Steps.Length * routing.Jobs < 8_000_000;

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        Array.Clear(lastOn);
        for (int job = 0; job < lasts.Length; job++) completions[job] = job == 0 ? 1 : lasts[job - 1] + 2;
        for (int i = 0; i < genes.Length; i++)
        {
            int x = order[i] = completions[genes[i]]++, before = lastOn[machineOf[x]];
            (nodes[x].Place, nodes[x].Before, nodes[x].After, nodes[before].After, lastOn[machineOf[x]]) = (i, before, None, x, x);
        }
        (from, to) = (0, order.Length - 1);
        Retime();
        Commit();
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Propose(RandomStream random, double weight)
    {
        fixed (Node* nodes = this.nodes)
        fixed (int* ends = this.ends, done = completions, operations = this.operations)
        fixed (Lanes* tails = this.tails)
        {
            // Drawing operations until one is critical is quicker than tracing a path.
            nint blocks = this.blocks, v;
            ulong bits = random.NextBits(), count = (uint)order.Length, jobs = (uint)lasts.Length;
            bool makespan = (bits & 1023) < 1024 * (0.1 + 0.8 * weight);
            for (int tries = 0; ; tries++)
            {
                if (tries == 200) return NoMove();
                bits = bits * 6364136223846793005 + 1442695040888963407;
                v = operations[(bits >> 40) * count >> 24];
                nint job = makespan ? longest : (nint)((bits >> 24 & 0xFFFF) * jobs >> 16);
                int start = ends[v] - nodes[v].Time;
                if (start > ends[v - 1] & start + ((int*)(tails + v * blocks))[job] == done[job]) break;
            }
            nint u = early = nodes[late = (int)v].Before;
            int endV = Branchless.Max(ends[v - 1], ends[nodes[u].Before]) + nodes[v].Time, endU = Branchless.Max(ends[u - 1], endV) + nodes[u].Time;
            Lanes* afterU = tails + (u + 1) * blocks, afterV = tails + (v + 1) * blocks, after = tails + nodes[v].After * blocks;
            Lanes oldU = Vector256.Create(ends[u]), oldV = Vector256.Create(ends[v]), newU = Vector256.Create(endU), newV = Vector256.Create(endV), most = default, sum = default;
            for (nint block = 0; block < blocks; block++)
            {
                // A job's end stays at least where it is, unless its longest path went through the pair.
                var end = ((Lanes*)done)[block];
                var freed = Vector256.Equals(end, Vector256.Max(oldU + afterU[block], oldV + Vector256.Max(afterV[block], after[block])));
                end = Vector256.Max(Vector256.AndNot(end, freed), Vector256.Max(newV + afterV[block], newU + Vector256.Max(afterU[block], after[block])));
                (most, sum) = (Vector256.Max(most, end), sum + end);
            }
            var half = Vector128.Max(most.GetLower(), most.GetUpper());
            half = Vector128.Max(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
            return new(Vector128.Max(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).ToScalar(), Vector256.Sum(sum));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate()
    {
        if (late == None) return cost;
        fixed (Node* nodes = this.nodes)
        fixed (int* order = this.order, window = this.window, held = this.held)
        {
            // Whatever follows from the early operation must stay behind it in the order, and so moves behind the late one.
            int end = to = nodes[late].Place, write = from = nodes[early].Place, count = 1, stamp = ++this.stamp;
            nodes[held[0] = window[write] = early].Stamp = stamp;
            for (int i = write + 1; i < end; i++)
            {
                int x = order[write] = held[count] = window[i] = order[i], follows = (nodes[x - 1].Stamp == stamp | nodes[nodes[x].Before].Stamp == stamp) ? 1 : 0;
                (nodes[x].Stamp, write, count) = (stamp & -follows, write + 1 - follows, count + follows);
            }
            order[write++] = window[end] = late;
            for (int i = 0; i < count; i++) order[write + i] = held[i];
        }
        Relink(early, late);
        return Retime();
    }

    public override void Accept()
    {
        if (late != None) Commit();
    }

    public override void Reject()
    {
        if (late == None) return;
        Relink(late, early);
        window.AsSpan(from..(to + 1)).CopyTo(order.AsSpan(from));
    }

    private Cost NoMove()
    {
        late = None;
        return cost;
    }

    private void Relink(int first, int second)
    {
        int before = nodes[first].Before, after = nodes[second].After;
        (nodes[before].After, nodes[second].Before, nodes[second].After, nodes[first].Before, nodes[first].After, nodes[after].Before) = (second, before, first, second, after, first);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cost Retime()
    {
        this.ends.AsSpan().CopyTo(triedEnds);
        fixed (Node* nodes = this.nodes)
        fixed (int* ends = triedEnds)
        {
            foreach (int step in order.AsSpan(from))
            {
                nint x = step;
                ends[x] = Branchless.Max(ends[x - 1], ends[nodes[x].Before]) + nodes[x].Time;
            }
            int makespan = 0, flow = 0;
            foreach (int last in lasts) (makespan, flow) = (Branchless.Max(makespan, ends[last]), flow + ends[last]);
            return tried = new(makespan, flow);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Commit()
    {
        triedEnds.AsSpan().CopyTo(ends);
        cost = tried;
        // Stamps restart long before they could wrap around.
        for (int x = 0; stamp > 1 << 30 && x < nodes.Length; x++) nodes[x].Stamp = 0;
        stamp = stamp > 1 << 30 ? 0 : stamp;
        fixed (Node* nodes = this.nodes)
        fixed (int* order = this.order, ends = this.ends)
        fixed (Lanes* tails = this.tails)
        {
            for (int job = 0; job < lasts.Length; job++) longest = (completions[job] = ends[lasts[job]]) == cost.First ? job : longest;
            for (int i = from; i <= to; i++) nodes[order[i]].Place = i;
            for (nint i = to, blocks = this.blocks; i >= 0; i--)
            {
                nint x = order[i];
                Lanes* own = tails + x * blocks, inJob = own + blocks, onMachine = tails + nodes[x].After * blocks;
                var time = Vector256.Create(nodes[x].Time);
                for (nint block = 0; block < blocks; block++) own[block] = Vector256.Max(inJob[block], onMachine[block]) + time;
            }
        }
    }

    /// <summary><c>Before</c> and <c>After</c> are its neighbours on its machine, and <c>Place</c> its position in the order.</summary>
    private struct Node
    {
        public int Time, Before, After, Place, Stamp;
    }
}
