using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<int>;

namespace NotebookKit;

/// <summary>
/// The no-wait decoder with a station in each vector lane, and so eight stations in a block. Its costs always equal
/// those of <see cref="PlainNoWait"/>.
/// </summary>
/// <remarks>
/// Only the times at which a station's machines become free matter, not which machine is which. Those times are kept
/// sorted, so the first is the earliest, and taking a machine is a few minimums and maximums. The state before each
/// position of the accepted order is kept too, so a neighbour is decoded only from its first change.
/// </remarks>
internal sealed unsafe partial class VectorNoWait
{
    private const int StationsPerBlock = 8;

    /// <summary>A machine that does not exist is free from this time, so that no job takes it.</summary>
    private const int Never = 1 << 30;

    /// <summary>
    /// A job reaches a station that it skips at this time, and leaves at its negative, so that neither affects the
    /// other. All real times must be below it.
    /// </summary>
    private const int Far = 1 << 29;

    /// <summary>This limits the memory of the kept states.</summary>
    private const int MostStateVectors = 2_000_000;

    private readonly int jobs;
    private readonly int blocks;
    private readonly bool takesLatestFree;

    /// <summary>The length of each station's sorted list of free times.</summary>
    private readonly int depth;

    /// <summary>A row for each job: a <see cref="BlockHolds"/> for each block, and then the job's totals.</summary>
    private readonly Lanes[] jobRows;

    // A state for each position, as the shop is before it: the sorted free times of each block, then the cost so far.
    private readonly int stateLength;
    private readonly Lanes[] acceptedStates;
    private readonly Lanes[] triedStates;

    /// <summary>The positions that the last try decoded.</summary>
    private (int From, int To) tried;

    public VectorNoWait(StationOffsets offsets, MachineChoice choice)
    {
        jobs = offsets.Holds.Length;
        blocks = BlockCount(offsets);
        takesLatestFree = choice == MachineChoice.LatestFree;
        depth = Math.Max(FreeTimes.Depth, offsets.Machines.Max());
        jobRows = [.. offsets.Holds.Zip(offsets.Totals, JobRow).SelectMany(row => row)];

        stateLength = blocks * depth + 1;
        acceptedStates = new Lanes[(jobs + 1) * stateLength];
        triedStates = new Lanes[(jobs + 1) * stateLength];
        WriteEmptyShop(offsets.Machines, acceptedStates);
    }

    public static bool Fits(StationOffsets offsets)
    {
        long stateVectors = (long)offsets.Holds.Length * BlockCount(offsets) * offsets.Machines.Max();
        return Vector128.IsHardwareAccelerated && offsets.Horizon < Far && stateVectors < MostStateVectors;
    }

    public Cost Evaluate(ReadOnlySpan<int> order) => DecodeFrom<No>(order, 0);

    /// <summary>Evaluates an order that equals the one last accepted before this position, starting there.</summary>
    public Cost Try(ReadOnlySpan<int> order, int from)
    {
        tried = (from, order.Length);
        return DecodeFrom<Yes>(order, from);
    }

    /// <summary>Makes the order last tried the accepted one. No call of Evaluate may come between the two.</summary>
    public void Accept()
    {
        int first = (tried.From + 1) * stateLength;
        int length = (tried.To - tried.From) * stateLength;
        triedStates.AsSpan(first, length).CopyTo(acceptedStates.AsSpan(first));
    }

    private static int BlockCount(StationOffsets offsets) =>
        (offsets.Machines.Length + StationsPerBlock - 1) / StationsPerBlock;

    /// <summary>A block's vector of a value by station. Lanes past the last station hold the padding.</summary>
    private static Lanes Pack<T>(T[] stations, int block, Func<T, long> value, int padding)
    {
        Span<int> lanes = stackalloc int[StationsPerBlock];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            int station = block * StationsPerBlock + lane;
            lanes[lane] = station < stations.Length ? (int)value(stations[station]) : padding;
        }
        return Vector256.Create<int>(lanes);
    }

    /// <summary>The decoders read through pointers, so this check is all that keeps them within the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BlockHolds* RowOf(int job, int jobs, Lanes* rows, int blocks)
    {
        if ((uint)job >= (uint)jobs)
            throw NotAnOrder();
        return (BlockHolds*)(rows + (nint)job * (BlockHolds.Vectors * blocks + 1));
    }

    /// <summary>Adds a job to the cost, from the totals that follow the holds in its row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Cost AddJob(Cost others, Lanes start, BlockHolds* endOfHolds) =>
        ((StationOffsets.JobTotals*)endOfHolds)->AddTo(others, start.ToScalar());

    private static BadInputException NotAnOrder() => new("The genes must name each job once, counted from 0.");

    private IEnumerable<Lanes> JobRow(StationOffsets.Hold[] holds, StationOffsets.JobTotals totals)
    {
        for (int block = 0; block < blocks; block++)
        {
            yield return Pack(holds, block, hold => hold.IsEmpty ? Far : hold.From, padding: Far);
            yield return Pack(holds, block, hold => hold.IsEmpty ? -Far : hold.To, padding: -Far);
        }
        yield return Vector256.Create(totals.Length, totals.Due, 0, 0).AsInt32();
    }

    private void WriteEmptyShop(int[] machines, Span<Lanes> state)
    {
        for (int block = 0; block < blocks; block++)
        {
            for (int place = 0; place < depth; place++)
                state[block * depth + place] = Pack(machines, block, count => place < count ? 0 : Never, padding: 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cost DecodeFrom<TSave>(ReadOnlySpan<int> order, int from)
        where TSave : struct, ISwitch
    {
        if (order.Length > jobs)
            throw NotAnOrder();
        fixed (Lanes* rows = jobRows)
        fixed (Lanes* initial = &acceptedStates[from * stateLength])
        fixed (Lanes* saved = &triedStates[from * stateLength])
        {
            return takesLatestFree
                ? Decode<TSave, Yes>(order[from..], rows, initial, saved)
                : Decode<TSave, No>(order[from..], rows, initial, saved);
        }
    }

    /// <summary>Decodes jobs from an initial state. Each job's state is saved in turn after the given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cost Decode<TSave, TLatest>(ReadOnlySpan<int> order, Lanes* rows, Lanes* initial, Lanes* saved)
        where TSave : struct, ISwitch
        where TLatest : struct, ISwitch =>
        (depth, blocks) switch
        {
            (FreeTimes.Depth, 1) => DecodeInRegisters<TSave, TLatest, OneBlock>(order, rows, initial, saved),
            (FreeTimes.Depth, 2) => DecodeInRegisters<TSave, TLatest, TwoBlocks>(order, rows, initial, saved),
            (FreeTimes.Depth, 3) => DecodeInRegisters<TSave, TLatest, ThreeBlocks>(order, rows, initial, saved),
            _ => DecodeInMemory<TLatest>(order, rows, initial, saved),
        };

    /// <summary>Decodes a shop of up to 24 stations of up to four machines, whose state fits the registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Cost DecodeInRegisters<TSave, TLatest, TBlocks>(
        ReadOnlySpan<int> order,
        Lanes* rows,
        Lanes* initial,
        Lanes* saved
    )
        where TSave : struct, ISwitch
        where TLatest : struct, ISwitch
        where TBlocks : struct, IBlockCount
    {
        int jobs = this.jobs;
        var state = (FreeTimes*)initial;
        var first = state[0];
        var second = TBlocks.Count > 1 ? state[1] : default;
        var third = TBlocks.Count > 2 ? state[2] : default;
        var cost = *(Cost*)(state + TBlocks.Count);

        foreach (int job in order)
        {
            var row = RowOf(job, jobs, rows, TBlocks.Count);
            var start = Vector256.Max(first.EarliestStarts(row), Lanes.Zero);
            if (TBlocks.Count > 1)
            {
                // The later blocks are compared with each other first, which shortens the chain of dependencies.
                var later = second.EarliestStarts(row + 1);
                if (TBlocks.Count > 2)
                    later = Vector256.Max(later, third.EarliestStarts(row + 2));
                start = Vector256.Max(start, later);
            }
            start = BroadcastMax(start);

            first.Take<TLatest>(start, row);
            if (TBlocks.Count > 1)
                second.Take<TLatest>(start, row + 1);
            if (TBlocks.Count > 2)
                third.Take<TLatest>(start, row + 2);
            cost = AddJob(cost, start, row + TBlocks.Count);

            if (!TSave.IsOn)
                continue;
            saved += TBlocks.Count * FreeTimes.Depth + 1;
            state = (FreeTimes*)saved;
            state[0] = first;
            if (TBlocks.Count > 1)
                state[1] = second;
            if (TBlocks.Count > 2)
                state[2] = third;
            *(Cost*)(state + TBlocks.Count) = cost;
        }
        return cost;
    }

    /// <summary>Decodes a shop of any size. Each state is computed from the one before, so all are saved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Cost DecodeInMemory<TLatest>(ReadOnlySpan<int> order, Lanes* rows, Lanes* initial, Lanes* saved)
        where TLatest : struct, ISwitch
    {
        int blocks = this.blocks;
        int depth = this.depth;
        var state = initial;
        var cost = *(Cost*)(state + stateLength - 1);

        foreach (int job in order)
        {
            var row = RowOf(job, jobs, rows, blocks);
            var start = Lanes.Zero;
            for (int block = 0; block < blocks; block++)
                start = Vector256.Max(start, state[block * depth] - row[block].Arrival);
            start = BroadcastMax(start);

            saved += stateLength;
            var write = saved;
            for (int block = 0; block < blocks; block++)
            {
                Take<TLatest>(ref state, ref write, depth, start, row);
                row++;
            }
            cost = AddJob(cost, start, row);
            *(Cost*)write = cost;
            state = saved;
        }
        return cost;
    }
}
