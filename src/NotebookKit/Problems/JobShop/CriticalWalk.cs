using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static NotebookKit.Unchecked;

namespace NotebookKit;

/// <summary>
/// Swaps two neighbours on a machine that lie on a critical path, which is a longest path to some job's completion. It
/// sweeps through the <see cref="DisjunctiveGraph{T}"/> in order of time, and proposes each swap as the sweep reaches
/// it, since it can then be judged without retiming the schedule.
/// <para>
/// Invariant: <see cref="order"/> is a topological order of the accepted schedule, and the first <see cref="passed"/>
/// of its operations are behind the sweep.
/// </para>
/// </summary>
/// <typeparam name="T">The narrowest lane that holds every time.</typeparam>
internal sealed class CriticalWalk<T> : Walk
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int None = DisjunctiveGraph<T>.None;

    // Total flow time and the keys of the bucket sort are ints, and a key is below four times the horizon.
    private const int LargestSum = 1 << 30;
    private const int MostTails = 8_000_000;

    // A schedule may have no swap to offer, so a proposal gives up after this many sweeps.
    private const int MostSweeps = 3;

    // A swap off the makespan's path can shorten only the flow time, so an aim of pure makespan skips this share.
    private const double MostSkipped = 0.8;

    // Each operation's draw is the top bits of a multiplicative generator, with the multiplier of Knuth's MMIX.
    private const ulong Multiplier = 6364136223846793005;
    private const int DrawBits = 10;

    private readonly DisjunctiveGraph<T> graph;
    private readonly int[] genes;
    private int[] order;
    private int passed;

    // The accepted schedule.
    private readonly Vector256<T>[] completions;
    private Cost cost;
    private int lastJob;

    // The proposed swap, which puts `later` before `earlier`. `later` is None if there is no proposal.
    private readonly Vector256<T>[] proposedCompletions;
    private Cost proposedCost;
    private int earlier;
    private int later;

    // Scratch memory for the bucket sort.
    private readonly int[] bucketOf;
    private readonly int[] bucketStarts;
    private int[] sorted;

    public CriticalWalk(Routing routing)
    {
        int count = routing.Operations;
        graph = new DisjunctiveGraph<T>(routing);
        genes = new int[count];
        order = new int[count];
        completions = new Vector256<T>[graph.Blocks];
        proposedCompletions = new Vector256<T>[graph.Blocks];
        bucketOf = new int[count];
        bucketStarts = new int[2 * count + 3];
        sorted = new int[count];
    }

    public override ReadOnlySpan<int> Genes
    {
        get
        {
            order.CopyTo(genes, 0);
            if (later != None)
                MoveToEdge(genes, earlier);
            foreach (ref int gene in genes.AsSpan())
                gene = graph[gene].Job;
            return genes;
        }
    }

    public static bool Fits(Routing routing)
    {
        bool timesFitLanes = routing.Horizon < long.CreateTruncating(T.MaxValue);
        bool sumsFitInts = routing.Horizon * Math.Max(4, routing.Jobs) < LargestSum;
        bool tailsFitMemory = (long)routing.Steps.Length * routing.Jobs < MostTails;
        return routing.Operations > 0 && timesFitLanes && sumsFitInts && tailsFitMemory;
    }

    /// <summary>The lower quartile of the rises.</summary>
    public override double TemperatureUnit(ReadOnlySpan<double> rises, int genes) => rises[rises.Length / 4];

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        graph.Rewind();
        for (int i = 0; i < genes.Length; i++)
            order[i] = graph.Append(genes[i]);
        passed = genes.Length;
        later = None;
        proposedCost = graph.Completions(proposedCompletions);
        KeepProposedCompletions();
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Propose(RandomStream random, double weight)
    {
        double flowSwapShare = 1 - MostSkipped * weight;
        ulong flowSwapDraws = (ulong)double.ConvertToIntegerNative<int>((1 << DrawBits) * flowSwapShare);
        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            bool found = SweepToNextSwap(random.NextBits(), flowSwapDraws);
            if (found)
                return graph.BoundOnSwap(earlier, later, completions);
            StartSweep(random);
        }
        later = None;
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate()
    {
        if (later == None)
            return cost;
        graph.Swap(earlier, later);
        proposedCost = graph.Completions(proposedCompletions);
        return proposedCost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Accept()
    {
        if (later == None)
            return;
        MoveToEdge(order, earlier);
        KeepProposedCompletions();
    }

    public override void Reject()
    {
        if (later != None)
            graph.Swap(later, earlier);
    }

    /// <summary>
    /// Sweeps on to a critical operation that waited for its machine, and whose predecessor there is still at the
    /// sweep's edge. It returns false at the end of the schedule.
    /// </summary>
    /// <param name="bits">The seed of the draws.</param>
    /// <param name="flowSwapDraws">An operation off the makespan's path counts only if its draw is below this.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool SweepToNextSwap(ulong bits, ulong flowSwapDraws)
    {
        var graph = this.graph;
        for (nint i = passed; i < order.Length; i++)
        {
            nint operation = At(order, i);
            int predecessor = graph[operation].Before;
            int jobReady = graph[operation - 1].End;
            int head = graph.Pass(operation);
            bits *= Multiplier;

            // None of these can be predicted, so they are joined without short circuits, into one branch.
            bool delaysSomeJob = graph.IsCritical(operation, head, completions);
            bool drawn = bits >> (64 - DrawBits) < flowSwapDraws;
            bool delaysLastJob = head + graph.Tail(operation, lastJob) == cost.First;
            bool waited = head > jobReady;
            if (((delaysSomeJob & drawn) | delaysLastJob) & waited & graph.IsAtEdge(predecessor))
            {
                passed = (int)i + 1;
                earlier = predecessor;
                later = (int)operation;
                return true;
            }
        }
        return false;
    }

    /// <summary>
    /// Updates the tails, and sorts the operations into buckets of time for the next sweep. One that waited for its
    /// machine goes by its start, and any other by just before its end, so that the sweep mostly reaches a waiting
    /// operation while its predecessor is still at the edge. The buckets' borders move at random, so that no pair stays
    /// out of turn.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StartSweep(RandomStream random)
    {
        var graph = this.graph;
        int[] order = this.order;
        int[] bucketOf = this.bucketOf;
        int[] bucketStarts = this.bucketStarts;

        // Keys count half units of time. A bucket's width is a power of two, which holds one or two keys on average.
        long largestKey = 2 * cost.First;
        int widthBits = BitOperations.Log2((uint)(largestKey / order.Length)) + 1;
        int offset = random.Next(1 << widthBits);
        int buckets = (int)((largestKey + offset) >> widthBits) + 1;
        bucketStarts.AsSpan(0, buckets + 1).Clear();
        for (nint i = order.Length - 1; i >= 0; i--)
        {
            nint operation = At(order, i);
            int time = graph[operation].Time;
            int head = graph[operation].End - time;
            int waitedMask = (graph[operation - 1].End - head) >> 31;
            int key = 2 * head + ((2 * time - 1) & ~waitedMask);
            int bucket = (key + offset) >> widthBits;
            graph.UpdateTails(operation);
            At(bucketOf, i) = bucket;
            At(bucketStarts, bucket + 1)++;
        }
        SortByBucket(buckets);
        graph.Rewind();
        passed = 0;
    }

    /// <summary>
    /// Finishes a counting sort, given the size of each bucket in the place after its own. It is stable, so the order
    /// stays topological.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SortByBucket(int buckets)
    {
        int[] order = this.order;
        int[] sorted = this.sorted;
        int[] bucketOf = this.bucketOf;
        int[] bucketStarts = this.bucketStarts;
        int total = 0;
        for (nint bucket = 1; bucket <= buckets; bucket++)
        {
            total += At(bucketStarts, bucket);
            At(bucketStarts, bucket) = total;
        }
        for (nint i = 0; i < order.Length; i++)
        {
            ref int place = ref At(bucketStarts, At(bucketOf, i));
            At(sorted, place) = At(order, i);
            place++;
        }
        this.order = sorted;
        this.sorted = order;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepProposedCompletions()
    {
        cost = proposedCost;
        var makespan = DisjunctiveGraph<T>.Broadcast((int)cost.First);
        for (int block = 0; block < graph.Blocks; block++)
        {
            var completion = proposedCompletions[block];
            completions[block] = completion;
            uint lastLanes = Vector256.Equals(completion, makespan).ExtractMostSignificantBits();
            if (lastLanes != 0)
                lastJob = block * Vector256<T>.Count + BitOperations.TrailingZeroCount(lastLanes);
        }
    }

    /// <summary>Makes an operation the last of those in a list that the sweep has passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveToEdge(int[] list, int operation)
    {
        int carried = operation;
        int i = passed;
        do
        {
            i--;
            (list[i], carried) = (carried, list[i]);
        } while (carried != operation);
    }
}
