using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// A partial active schedule of a job shop, grown and taken back one operation at a time. A node's children are its
/// conflict set by Giffler and Thompson's rule. With flow time from zero, no cost falls when an operation ends later,
/// so the active schedules hold the whole front.
/// </summary>
internal sealed class JobShopTree(Routing routing)
{
    public const int NoJob = -1;
    private const int NoMachine = -1;

    private readonly Routing.Step[] steps = routing.Steps;
    private readonly JobShopBound bound = new(routing);
    private readonly int[] nextStep = [.. routing.First];
    private readonly long[] jobReady = new long[routing.Jobs];
    private readonly long[] machineReady = new long[routing.Machines + 1];

    // For each depth: its conflict set, and the times that the operation placed there replaced.
    private readonly ConflictSet[] conflictSets = new ConflictSet[routing.Operations + 1];
    private readonly (long Job, long Machine)[] readyBefore = new (long, long)[routing.Operations];

    /// <summary>The jobs placed so far, as an operation list of which <see cref="Depth"/> places are in use.</summary>
    public int[] Path { get; } = new int[routing.Operations];

    public int Depth { get; private set; }

    /// <summary>Each job's next step, which names the set of operations that are placed.</summary>
    public ReadOnlySpan<int> Progress => nextStep;

    /// <inheritdoc cref="JobShopBound.State"/>
    public ReadOnlySpan<long> State => bound.State;

    /// <inheritdoc cref="JobShopBound.Compute"/>
    public Cost Bound(Cost[] front) => bound.Compute(nextStep, jobReady, machineReady, front);

    /// <summary>Starts a job's next operation as early as the job and its machine allow.</summary>
    public void Place(int job)
    {
        var (machine, time) = steps[nextStep[job]];
        readyBefore[Depth] = (jobReady[job], machineReady[machine]);
        Path[Depth] = job;
        Depth++;

        long end = Branchless.Max(jobReady[job], machineReady[machine]) + time;
        jobReady[job] = end;
        machineReady[machine] = end;
        nextStep[job]++;
    }

    /// <summary>Takes back the last operation, and returns its job.</summary>
    public int Remove()
    {
        Depth--;
        int job = Path[Depth];
        nextStep[job]--;
        int machine = steps[nextStep[job]].Machine;
        (jobReady[job], machineReady[machine]) = readyBefore[Depth];
        return job;
    }

    /// <summary>Goes to the node that this operation list leads to from the root.</summary>
    public void GoTo(int[] path)
    {
        while (Depth > 0)
            Remove();
        foreach (int job in path)
            Place(job);
    }

    /// <summary>
    /// The job that follows <paramref name="previous"/> in the conflict set, in the order of their starts and then
    /// their numbers, or <see cref="NoJob"/>. A node must first be asked what follows <see cref="NoJob"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int NextChild(int previous)
    {
        if (previous == NoJob)
            conflictSets[Depth] = FindConflictSet();
        var (machine, earliestEnd) = conflictSets[Depth];
        if (machine == NoMachine)
            return NoJob;

        long machineFree = machineReady[machine];
        long previousStart = previous == NoJob ? -1 : Math.Max(jobReady[previous], machineFree);
        int child = NoJob;
        long childStart = earliestEnd;
        for (int job = 0; job < nextStep.Length; job++)
        {
            if (steps[nextStep[job]].Machine != machine)
                continue;
            long start = Branchless.Max(jobReady[job], machineFree);
            if (start >= childStart)
                continue;
            if (start > previousStart || (start == previousStart && job > previous))
            {
                child = job;
                childStart = start;
            }
        }
        return child;
    }

    /// <summary>Finds the earliest possible end and its machine, which is none at a leaf, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ConflictSet FindConflictSet()
    {
        long machine = NoMachine;
        long earliestEnd = JobShopBound.Infinity;
        for (int job = 0; job < nextStep.Length; job++)
        {
            ref var step = ref steps[nextStep[job]];
            long end = Branchless.Max(jobReady[job], machineReady[step.Machine]) + step.Time;
            long change = end - earliestEnd;

            // All ones if both signs are negative: the step ends sooner, and it is no sentinel.
            long soonerMask = (change & -(long)step.Time) >> 63;
            machine += (step.Machine - machine) & soonerMask;
            earliestEnd += change & soonerMask;
        }
        return new ConflictSet((int)machine, earliestEnd);
    }

    /// <summary>The jobs that can start on this machine before the earliest time at which any job can end.</summary>
    private readonly record struct ConflictSet(int Machine, long EarliestEnd);
}
