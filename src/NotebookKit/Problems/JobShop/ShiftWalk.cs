using System.Numerics;
using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// Shifts part or all of a job along the operation list, or exchanges two jobs, and then puts each operation in the
/// first gap of its machine that fits it. One such move crosses what would take swaps a long climb.
/// <para>
/// Invariant: the accepted list is in the order of its starts, so a proposal is nearly so. That keeps the search for a
/// gap short, and the sort of its genes too.
/// </para>
/// </summary>
internal sealed unsafe class ShiftWalk(Routing routing) : Walk
{
    private const double ExchangeChance = 0.125;

    // How much hotter these moves are annealed than a plain walk's.
    private const double UnitScale = 2.5;

    private readonly int[] current = new int[routing.Operations];
    private readonly int[] proposed = new int[routing.Operations];
    private readonly int[] placesToShift = new int[routing.Operations + 1];

    // The start of each gene of the proposal.
    private readonly long[] starts = new long[routing.Operations];
    private readonly int[] nextStep = new int[routing.Jobs];
    private readonly long[] jobReady = new long[routing.Jobs];

    // Each machine's busy intervals are in order of time, and follow an empty one at time 0.
    private readonly Interval[] busy = new Interval[routing.Operations + routing.Machines];
    private readonly int[] busyStarts = routing.MachineOffsets();
    private readonly int[] busyEnds = new int[routing.Machines];
    private Cost cost;

    /// <summary>The proposal, sorted by start so that the semi-active decoder gives the same schedule.</summary>
    public override ReadOnlySpan<int> Genes
    {
        get
        {
            SortByStart();
            return proposed;
        }
    }

    public override double TemperatureUnit(ReadOnlySpan<double> rises, int genes) =>
        UnitScale * base.TemperatureUnit(rises, genes);

    public override Cost Start(ReadOnlySpan<int> genes)
    {
        genes.CopyTo(proposed);
        cost = ScheduleInGaps();
        Accept();
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Propose(RandomStream random, double weight)
    {
        int last = current.Length - 1;
        int place = random.Next(current.Length);
        int shift = DrawShift(random);
        bool exchange = random.Chance(ExchangeChance);
        int job = current[place];
        int other = current[Math.Clamp(place + shift, 0, last)];

        current.AsSpan().CopyTo(proposed);
        if (exchange && other != job && routing.StepsOf(job).Count == routing.StepsOf(other).Count)
        {
            ExchangeJobs(job, other);
        }
        else
        {
            int from = random.Chance(0.5) ? 0 : place;
            int to = random.Chance(0.5) ? last : place;
            ShiftJob(job, from, to, shift);
        }
        cost = ScheduleInGaps();
        return cost;
    }

    public override Cost Evaluate() => cost;

    public override void Accept() => Genes.CopyTo(current);

    /// <summary>A distance to the left or right, up to a reach that is drawn on a logarithmic scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DrawShift(RandomStream random)
    {
        int doublings = random.Next(1 + BitOperations.Log2((uint)routing.Jobs / 2));
        int reach = Math.Min(current.Length, (2 * routing.Machines) << doublings);
        int distance = 1 + random.Next(reach);
        return random.Chance(0.5) ? distance : -distance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ExchangeJobs(int job, int other)
    {
        foreach (ref int gene in proposed.AsSpan())
        {
            if (gene == job)
                gene = other;
            else if (gene == other)
                gene = job;
        }
    }

    /// <summary>Shifts a job's genes between two places. Those that reach an end of the list queue there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ShiftJob(int job, int from, int to, int shift)
    {
        // Every place is written and only the job's are kept, which needs no branch.
        int count = 0;
        for (int place = from; place <= to; place++)
        {
            placesToShift[count] = place;
            count += current[place] == job ? 1 : 0;
        }

        // The leading gene goes first, so that the places of the others stay as they are.
        int last = proposed.Length - 1;
        for (int moved = 0; moved < count; moved++)
        {
            int place = placesToShift[shift > 0 ? count - 1 - moved : moved];
            int target = shift > 0 ? Math.Min(place + shift, last - moved) : Math.Max(place + shift, moved);
            PermutationSpace.Insert(proposed, place, target);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cost ScheduleInGaps()
    {
        routing.First.AsSpan().CopyTo(this.nextStep);
        busyStarts.AsSpan().CopyTo(this.busyEnds);
        this.jobReady.AsSpan().Clear();
        fixed (Routing.Step* steps = routing.Steps)
        fixed (Interval* busy = this.busy)
        fixed (int* busyEnds = this.busyEnds)
        fixed (int* nextStep = this.nextStep)
        fixed (int* genes = proposed)
        fixed (long* jobReady = this.jobReady)
        fixed (long* starts = this.starts)
        {
            for (int i = 0; i < proposed.Length; i++)
            {
                int job = genes[i];
                var (machine, time) = steps[nextStep[job]];
                nextStep[job]++;
                Interval* free = busy + busyEnds[machine];
                busyEnds[machine]++;
                long start = InsertInFirstGap(free, jobReady[job], time);
                starts[i] = start;
                jobReady[job] = start + time;
            }
        }
        return Routing.CostOfCompletions(this.jobReady);
    }

    /// <summary>Adds an operation to the busy intervals that end before a free place, and returns its start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long InsertInFirstGap(Interval* free, long ready, int time)
    {
        // Only the last few gaps can lie late enough, so the search runs backwards.
        Interval* place = free;
        for (Interval* next = free - 1; next->Start >= ready + time; next--)
        {
            long gap = next->Start - next[-1].End;
            place = gap >= time ? next : place;
        }

        for (Interval* later = free; later > place; later--)
            *later = later[-1];
        long start = Branchless.Max(ready, place[-1].End);
        *place = new Interval(start, start + time);
        return start;
    }

    /// <summary>An insertion sort, which is stable, and quick on a list that is nearly in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByStart()
    {
        for (int i = 0; i < proposed.Length; i++)
        {
            int job = proposed[i];
            long start = starts[i];
            int place = i;
            while (place > 0 && starts[place - 1] > start)
            {
                proposed[place] = proposed[place - 1];
                starts[place] = starts[place - 1];
                place--;
            }
            proposed[place] = job;
            starts[place] = start;
        }
    }

    private readonly record struct Interval(long Start, long End);
}
