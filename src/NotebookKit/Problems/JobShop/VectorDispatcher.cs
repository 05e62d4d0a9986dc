using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static NotebookKit.Unchecked;

namespace NotebookKit;

/// <summary>
/// The preference-list decoders with a job in each vector lane. Their results equal <see cref="PlainDispatcher"/>'s.
/// <para>
/// Invariant: a job's lane holds the key of its next operation. From the high bits to the low, a key packs the earliest
/// start, the job's rank on that operation's machine, and the job's number. Keys therefore compare as those triples do,
/// and choosing a job is a single minimum. Every time in this class is shifted to the place that it has in a key.
/// </para>
/// </summary>
internal sealed class VectorDispatcher
{
    private const int Lanes = 8;
    private const int KeyBits = 30;

    // A finished job waits for the extra machine, which is ready only at this time, after every real one.
    private const int Never = 1 << KeyBits;

    private readonly Routing routing;
    private readonly bool flowFromZero;

    // The layout of a key. A job's rank and its number together are its priority.
    private readonly int jobBits;
    private readonly int priorityBits;
    private readonly int jobMask;
    private readonly int priorityMask;

    // For each step: its machine, its time, and where that machine's list begins among the ranks.
    private readonly int[] machineOf;
    private readonly int[] timeOf;
    private readonly int[] listOf;

    // The schedule so far.
    private readonly Block[] blocks;
    private readonly int[] nextStep;
    private readonly int[] machineReady;
    private readonly int[] starts;

    public VectorDispatcher(Routing routing, FlowTime flowTime)
    {
        this.routing = routing;
        flowFromZero = flowTime == FlowTime.FromZero;

        jobBits = BitsToNumber(routing.Jobs);
        priorityBits = 2 * jobBits;
        jobMask = (1 << jobBits) - 1;
        priorityMask = (1 << priorityBits) - 1;

        machineOf = [.. routing.Steps.Select(step => step.Machine)];
        timeOf = [.. routing.Steps.Select(step => step.Time << priorityBits)];
        // The extra machine has no list, so it borrows the first machine's.
        listOf = [.. routing.Steps.Select(step => step.Machine % routing.Machines * routing.Jobs)];

        blocks = new Block[(routing.Jobs + Lanes - 1) / Lanes];
        nextStep = new int[routing.Jobs];
        machineReady = new int[routing.Machines + 1];
        starts = new int[routing.Steps.Length];
    }

    /// <summary>Whether the processor has vectors, and every key fits below <see cref="Never"/>.</summary>
    public static bool Fits(Routing routing)
    {
        int timeBits = KeyBits - 2 * BitsToNumber(routing.Jobs);
        return Vector128.IsHardwareAccelerated && timeBits > 0 && routing.Horizon < 1 << timeBits;
    }

    /// <summary>
    /// Always starts the job with the least key. Machines that can start at the same time do not affect one another,
    /// so it does not matter which of them is served first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Nondelay(ReadOnlySpan<int> ranks)
    {
        var blocks = Reset(ranks);
        var leastKeys = Vector256.Create(int.MaxValue);
        foreach (ref var block in blocks)
            leastKeys = Vector256.Min(leastKeys, block.Keys);

        for (int left = routing.Operations; left > 0; left--)
        {
            int key = Least(leastKeys);
            var placement = Place(key & jobMask, key, ranks);
            leastKeys = Vector256.Create(int.MaxValue);
            foreach (ref var block in blocks)
            {
                var keys = UpdateKeys(ref block, placement);
                leastKeys = Vector256.Min(leastKeys, keys);
            }
        }
        return Cost();
    }

    /// <summary>
    /// Giffler and Thompson's rule. One minimum finds the earliest possible end and its machine. A second finds the
    /// preferred job in the conflict set: those that could start on that machine before then.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Active(ReadOnlySpan<int> ranks)
    {
        var blocks = Reset(ranks);

        // A key without its rank, plus its operation's time, packs the earliest end and the job.
        var withoutRank = Vector256.Create(~priorityMask | jobMask);
        var leastEnds = Vector256.Create(int.MaxValue);
        foreach (ref var block in blocks)
            leastEnds = Vector256.Min(leastEnds, (block.Keys & withoutRank) + block.Times);

        for (int left = routing.Operations; left > 0; left--)
        {
            int endAndJob = Least(leastEnds);
            int machine = At(machineOf, At(nextStep, endAndJob & jobMask));
            int job = PreferredInConflictSet(blocks, machine, endAndJob & ~priorityMask);
            int key = LaneOf(ref blocks[(int)((uint)job / Lanes)].Keys, job);
            var placement = Place(job, key, ranks);
            leastEnds = Vector256.Create(int.MaxValue);
            foreach (ref var block in blocks)
            {
                var times = UpdateTimes(ref block, placement);
                var keys = UpdateKeys(ref block, placement);
                leastEnds = Vector256.Min(leastEnds, (keys & withoutRank) + times);
            }
        }
        return Cost();
    }

    private static int BitsToNumber(int jobs) => BitOperations.Log2((uint)Math.Max(1, jobs - 1)) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(Vector256<int> lanes)
    {
        var ofFour = Vector128.Min(lanes.GetLower(), lanes.GetUpper());
        var ofTwo = Vector128.Min(ofFour, Vector128.Shuffle(ofFour, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Min(ofTwo, Vector128.Shuffle(ofTwo, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref int LaneOf(ref Vector256<int> lanes, int job) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<int>, int>(ref lanes), (uint)job % Lanes);

    /// <summary>
    /// Moves the placed job on to its next operation, and delays the jobs that wait for the machine that it took. It
    /// returns the new keys, since reading them back from the block would be slower.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> UpdateKeys(ref Block block, in Placement placement)
    {
        var keys = block.Keys;
        var machines = block.Machines;
        var isPlaced = Vector256.Equals(keys, placement.Key);
        var waitsForMachine = Vector256.Equals(machines, placement.Machine);
        var keysAtEnd = placement.End | (keys & placement.PriorityMask);
        var delayed = Vector256.Max(keys, keysAtEnd & waitsForMachine);
        var updated = Vector256.ConditionalSelect(isPlaced, placement.NextKey, delayed);
        block.Keys = updated;
        block.Machines = Vector256.ConditionalSelect(isPlaced, placement.NextMachine, machines);
        return updated;
    }

    /// <summary>It finds the placed job by its old key, so it must come before <see cref="UpdateKeys"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> UpdateTimes(ref Block block, in Placement placement)
    {
        var isPlaced = Vector256.Equals(block.Keys, placement.Key);
        var updated = Vector256.ConditionalSelect(isPlaced, placement.NextTime, block.Times);
        block.Times = updated;
        return updated;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PreferredInConflictSet(Span<Block> blocks, int machine, int earliestEnd)
    {
        var machines = Vector256.Create(machine);
        var ends = Vector256.Create(earliestEnd);
        var lastPriority = Vector256.Create(priorityMask);
        var leastPriorities = lastPriority;
        foreach (ref var block in blocks)
        {
            var inConflict = Vector256.Equals(block.Machines, machines) & Vector256.LessThan(block.Keys, ends);
            var priorities = (block.Keys | ~inConflict) & lastPriority;
            leastPriorities = Vector256.Min(leastPriorities, priorities);
        }
        return Least(leastPriorities) & jobMask;
    }

    /// <summary>Starts a job's next operation at the time in its key. The lanes are left for the caller.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Placement Place(int job, int key, ReadOnlySpan<int> ranks)
    {
        int step = At(nextStep, job);
        int machine = At(machineOf, step);
        int nextMachine = At(machineOf, step + 1);
        int start = key & ~priorityMask;
        int end = start + At(timeOf, step);
        At(nextStep, job) = step + 1;
        At(starts, step) = start;
        At(machineReady, machine) = end;

        int nextStart = Branchless.Max(end, At(machineReady, nextMachine));
        return new Placement
        {
            Key = Vector256.Create(key),
            Machine = Vector256.Create(machine),
            End = Vector256.Create(end),
            NextKey = Vector256.Create(Key(nextStart, job, step + 1, ranks)),
            NextMachine = Vector256.Create(nextMachine),
            NextTime = Vector256.Create(At(timeOf, step + 1)),
            PriorityMask = Vector256.Create(priorityMask),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Key(int start, int job, int step, ReadOnlySpan<int> ranks)
    {
        int rank = ranks[At(listOf, step) + job];
        return start | (rank << jobBits) | job;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Block> Reset(ReadOnlySpan<int> ranks)
    {
        machineReady.AsSpan().Clear();
        machineReady[^1] = Never;

        // A lane beyond the last job is on no machine, and never has the least key.
        blocks[^1] = new Block { Keys = Vector256.Create(int.MaxValue), Machines = Vector256.Create(-1) };
        for (int job = 0; job < nextStep.Length; job++)
        {
            int step = routing.First[job];
            int machine = machineOf[step];
            nextStep[job] = step;
            ref var block = ref blocks[job / Lanes];
            LaneOf(ref block.Keys, job) = Key(machineReady[machine], job, step, ranks);
            LaneOf(ref block.Machines, job) = machine;
            LaneOf(ref block.Times, job) = timeOf[step];
        }
        return blocks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cost Cost()
    {
        int makespan = 0;
        long flow = 0;
        for (int job = 0; job < nextStep.Length; job++)
        {
            int first = routing.First[job];
            int last = nextStep[job] - 1;
            if (last < first)
                continue;
            int release = flowFromZero ? 0 : starts[first];
            int completion = starts[last] + timeOf[last];
            makespan = Branchless.Max(makespan, completion);
            flow += completion - release;
        }
        return new Cost(makespan >> priorityBits, flow >> priorityBits);
    }

    /// <summary>The next operations of eight jobs. Only the active decoder keeps their times up to date.</summary>
    private struct Block
    {
        public Vector256<int> Keys;
        public Vector256<int> Machines;
        public Vector256<int> Times;
    }

    /// <summary>The operation just placed and the next of its job, with each value copied to all lanes.</summary>
    private struct Placement
    {
        public Vector256<int> Key;
        public Vector256<int> Machine;
        public Vector256<int> End;
        public Vector256<int> NextKey;
        public Vector256<int> NextMachine;
        public Vector256<int> NextTime;
        public Vector256<int> PriorityMask;
    }
}
