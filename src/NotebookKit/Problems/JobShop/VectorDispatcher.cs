using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NotebookKit;

/// <summary>
/// The preference-list decoders with a job in each vector lane. A lane packs its job's earliest start, its rank on the next
/// machine and its number into one integer, so that choosing a job is a single minimum. Results equal <see cref="PlainDispatcher"/>'s.
/// </summary>
internal sealed class VectorDispatcher
{
    // A finished job waits for an extra machine that is ready only at this time, after every real one.
    private const int Never = 1 << 30;

    private readonly Routing routing;
    private readonly Block[] blocks;
    private readonly int[] next,
        machineReady,
        rankRows,
        starts,
        machineOf,
        timeOf;
    private readonly int jobBits,
        timeShift;
    private readonly bool fromZero;

    public VectorDispatcher(Routing routing, FlowTime flowTime)
    {
        (this.routing, fromZero) = (routing, flowTime == FlowTime.FromZero);
        jobBits = Bits(routing.Jobs);
        timeShift = 2 * jobBits;
        (blocks, next, starts, machineReady) = (
            new Block[(routing.Jobs + 7) / 8],
            new int[routing.Jobs],
            new int[routing.Steps.Length],
            new int[routing.Machines + 1]
        );
        machineOf = [.. routing.Steps.Select(step => step.Machine)];
        timeOf = [.. routing.Steps.Select(step => step.Time << timeShift)];
        rankRows = [.. routing.Steps.Select(step => step.Machine % routing.Machines * routing.Jobs)];
    }

    public static bool Fits(Routing routing) =>
        Vector128.IsHardwareAccelerated
        && 2 * Bits(routing.Jobs) < 30
        && routing.Horizon < Never >> 2 * Bits(routing.Jobs);

    /// <summary>
    /// Starts the job with the least (start, rank). Machines that can start at the same time do not affect one another,
    /// so it does not matter which of them is served first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Nondelay(ReadOnlySpan<int> ranks)
    {
        var blocks = Reset(ranks);
        int jobBits = this.jobBits,
            low = (1 << timeShift) - 1;
        var least = Vector256.Create(int.MaxValue);
        foreach (ref var block in blocks)
            least = Vector256.Min(least, block.Key);
        for (int left = routing.Operations; left > 0; left--)
        {
            int key = Least(least),
                job = key & (low >> jobBits),
                step = At(next, job)++;
            int machine = At(machineOf, step),
                following = At(machineOf, step + 1);
            int end = At(machineReady, machine) = (At(starts, step) = key & ~low) + At(timeOf, step);
            int entry =
                Branchless.Max(end, At(machineReady, following)) | ranks[At(rankRows, step + 1) + job] << jobBits | job;

            Vector256<int> used = Vector256.Create(machine),
                ends = Vector256.Create(end),
                chosen = Vector256.Create(key);
            Vector256<int> entries = Vector256.Create(entry),
                followings = Vector256.Create(following),
                lows = Vector256.Create(low);
            least = Vector256.Create(int.MaxValue);
            foreach (ref var block in blocks)
            {
                Vector256<int> keys = block.Key,
                    machines = block.Machine,
                    moved = Vector256.Equals(keys, chosen);
                keys = Vector256.Max(keys, (ends | (keys & lows)) & Vector256.Equals(machines, used));
                least = Vector256.Min(least, block.Key = Vector256.ConditionalSelect(moved, entries, keys));
                block.Machine = Vector256.ConditionalSelect(moved, followings, machines);
            }
        }
        return Cost();
    }

    /// <summary>One minimum finds the first possible end and its machine; a second finds the preferred job that can start there before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Active(ReadOnlySpan<int> ranks)
    {
        var blocks = Reset(ranks);
        int jobBits = this.jobBits,
            low = (1 << timeShift) - 1,
            jobMask = low >> jobBits;
        Vector256<int> lows = Vector256.Create(low),
            withoutRank = Vector256.Create(~low | jobMask),
            least = Vector256.Create(int.MaxValue);
        foreach (ref var block in blocks)
            least = Vector256.Min(least, (block.Key & withoutRank) + block.Time);
        for (int left = routing.Operations; left > 0; left--)
        {
            int first = Least(least),
                machine = At(machineOf, At(next, first & jobMask));
            Vector256<int> used = Vector256.Create(machine),
                limit = Vector256.Create(first & ~low);
            least = lows;
            foreach (ref var block in blocks)
            {
                var competes = Vector256.Equals(block.Machine, used) & Vector256.LessThan(block.Key, limit);
                least = Vector256.Min(least, (block.Key | ~competes) & lows);
            }

            int winner = Least(least),
                job = winner & jobMask,
                step = At(next, job)++,
                following = At(machineOf, step + 1);
            int start = At(starts, step) =
                Unsafe.Add(ref Unsafe.As<Vector256<int>, int>(ref blocks[job >> 3].Key), job & 7) & ~low;
            int end = At(machineReady, machine) = start + At(timeOf, step);
            int entry =
                Branchless.Max(end, At(machineReady, following)) | ranks[At(rankRows, step + 1) + job] << jobBits | job;

            Vector256<int> ends = Vector256.Create(end),
                chosen = Vector256.Create(start | winner);
            Vector256<int> entries = Vector256.Create(entry),
                followings = Vector256.Create(following),
                times = Vector256.Create(At(timeOf, step + 1));
            least = Vector256.Create(int.MaxValue);
            foreach (ref var block in blocks)
            {
                Vector256<int> keys = block.Key,
                    machines = block.Machine,
                    moved = Vector256.Equals(keys, chosen);
                keys = Vector256.Max(keys, (ends | (keys & lows)) & Vector256.Equals(machines, used));
                block.Key = keys = Vector256.ConditionalSelect(moved, entries, keys);
                block.Machine = Vector256.ConditionalSelect(moved, followings, machines);
                least = Vector256.Min(
                    least,
                    (keys & withoutRank) + (block.Time = Vector256.ConditionalSelect(moved, times, block.Time))
                );
            }
        }
        return Cost();
    }

    private static int Bits(int jobs) => BitOperations.Log2((uint)Math.Max(1, jobs - 1)) + 1;

    /// <summary>An element without a bounds check. Jobs come from the lanes, and steps and machines from the routing, so all are in range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref int At(int[] array, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(Vector256<int> lanes)
    {
        var least = Vector128.Min(lanes.GetLower(), lanes.GetUpper());
        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Block> Reset(ReadOnlySpan<int> ranks)
    {
        machineReady.AsSpan().Clear();
        machineReady[^1] = Never;
        blocks[^1] = new() { Key = Vector256.Create(int.MaxValue), Machine = Vector256.Create(-1) };
        var lanes = MemoryMarshal.Cast<Block, int>(blocks.AsSpan());
        for (int job = 0; job < next.Length; job++)
        {
            int step = next[job] = routing.First[job],
                lane = (job >> 3) * 24 + (job & 7);
            lanes[lane] = machineReady[machineOf[step]] | ranks[rankRows[step] + job] << jobBits | job;
            (lanes[lane + 8], lanes[lane + 16]) = (machineOf[step], timeOf[step]);
        }
        return blocks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cost Cost()
    {
        int makespan = 0;
        long flow = 0;
        for (int job = 0; job < next.Length; job++)
        {
            int first = routing.First[job],
                last = next[job] - 1;
            if (last < first)
                continue;
            int end = starts[last] + timeOf[last];
            (makespan, flow) = (Branchless.Max(makespan, end), flow + end - (fromZero ? 0 : starts[first]));
        }
        return new(makespan >> timeShift, flow >> timeShift);
    }

    /// <summary>Eight jobs: their packed keys, their next machines and their times there.</summary>
    private struct Block
    {
        public Vector256<int> Key,
            Machine,
            Time;
    }
}
