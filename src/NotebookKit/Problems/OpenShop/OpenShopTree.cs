using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>The tree of an open shop's schedules under the earliest decoder, which reaches the whole front.</summary>
/// <remarks>
/// At every node, <c>jobReady</c> and <c>machineReady</c> hold the end of each one's last placed operation, removal
/// included. A start is that of processing, so a setup may begin before the start last placed, but by no more than the
/// longest setup.
/// </remarks>
internal sealed class OpenShopTree(CrispTimes times) : ScheduleTree(times.Steps.Length)
{
    // Later than any time, and safe to add to.
    private const long Never = long.MaxValue / 2;

    private readonly CrispTimes.Step[] steps = times.Steps;
    private readonly long longestSetup = times.Steps.Max(step => step.Setup);
    private readonly int[][] byTardinessWeight = BySmithsRule(times, job => job.TardinessWeight);
    private readonly int[][] byCompletionWeight = BySmithsRule(times, job => job.CompletionWeight);

    private readonly bool[] placed = new bool[times.Steps.Length];
    private readonly long[] starts = new long[times.Steps.Length];
    private readonly long[] jobReady = new long[times.Jobs.Length];
    private readonly long[] machineReady = new long[times.Machines];
    private readonly (long Job, long Machine)[] readyBefore = new (long, long)[times.Steps.Length];

    // Scratch for the bound: when each job could be complete if it had the machines to itself.
    private readonly long[] completions = new long[times.Jobs.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override Placement Next(Placement after)
    {
        var next = Placement.None;
        long firstEnd = Never;
        for (int op = 0; op < steps.Length; op++)
        {
            if (placed[op])
                continue;
            long start = EarliestStart(op);
            firstEnd = Branchless.Min(firstEnd, start + steps[op].Stay);
            if (start < next.Start && after.Precedes(op, start))
                next = new(op, start);
        }

        // If another operation could be over before any setup for this time begins, doing it first delays nothing.
        return next.Start > firstEnd + longestSetup ? Placement.None : next;
    }

    protected override void Place(int op, long start)
    {
        ref var step = ref steps[op];
        placed[op] = true;
        starts[op] = start;
        readyBefore[op] = (jobReady[step.Job], machineReady[step.Machine]);
        jobReady[step.Job] = start + step.Stay;
        machineReady[step.Machine] = start + step.Stay;
    }

    protected override void Remove(int op)
    {
        ref var step = ref steps[op];
        placed[op] = false;
        jobReady[step.Job] = readyBefore[op].Job;
        machineReady[step.Machine] = readyBefore[op].Machine;
    }

    protected override bool TakesNoTime(int op) => steps[op].Stay == 0;

    protected override Schedule Schedule() => times.Schedule(starts);

    /// <summary>
    /// Costs each job on its own. To each objective it then adds the queueing delay of the machine that has the most,
    /// since delays at different machines may coincide. Smith's rule gives a machine's least weighted delay.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override Cost Bound(long now)
    {
        for (int job = 0; job < completions.Length; job++)
            completions[job] = CompletionAlone(job, now);

        long addedTardiness = 0;
        long addedCompletion = 0;
        for (int machine = 0; machine < machineReady.Length; machine++)
        {
            long free = Branchless.Max(machineReady[machine], now - longestSetup);
            addedCompletion = Branchless.Max(addedCompletion, CompletionDelay(machine, free));
            addedTardiness = Branchless.Max(addedTardiness, TardinessDelay(machine, free));
        }

        var alone = times.Cost(completions);
        return new(alone.First + addedTardiness, alone.Second + addedCompletion);
    }

    /// <summary>Each machine's operations by rising time over weight, compared exactly. Weights of 0 go last.</summary>
    private static int[][] BySmithsRule(CrispTimes times, Func<CrispTimes.CrispJob, long> weight)
    {
        int Compare(int op, int otherOp)
        {
            var step = times.Steps[op];
            var other = times.Steps[otherOp];
            long ownWeight = weight(times.Jobs[step.Job]);
            long otherWeight = weight(times.Jobs[other.Job]);
            if (ownWeight == 0 || otherWeight == 0)
                return otherWeight.CompareTo(ownWeight);
            return (step.MachineTime * otherWeight).CompareTo(other.MachineTime * ownWeight);
        }

        var rule = Comparer<int>.Create(Compare);
        var byMachine = Enumerable.Range(0, times.Steps.Length).GroupBy(op => times.Steps[op].Machine);
        return [.. byMachine.Select(operations => operations.Order(rule).ToArray())];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long EarliestStart(int op)
    {
        ref var step = ref steps[op];
        return Branchless.Max(jobReady[step.Job], machineReady[step.Machine] + step.Setup);
    }

    /// <summary>A job ends no sooner than any one of its operations, nor than all of them back to back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CompletionAlone(int job, long now)
    {
        int machines = machineReady.Length;
        long firstStart = Never;
        long workLeft = 0;
        long lastEnd = jobReady[job];
        for (int op = job * machines; op < (job + 1) * machines; op++)
        {
            if (placed[op])
                continue;
            long start = Branchless.Max(EarliestStart(op), now);
            firstStart = Branchless.Min(firstStart, start);
            workLeft += steps[op].Stay;
            lastEnd = Branchless.Max(lastEnd, start + steps[op].Stay);
        }
        return workLeft == 0 ? lastEnd : Branchless.Max(lastEnd, firstStart + workLeft);
    }

    /// <summary>The weighted time by which a machine's queue, served from this time on, outlasts its jobs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CompletionDelay(int machine, long time)
    {
        long delay = 0;
        foreach (int op in byCompletionWeight[machine])
        {
            if (placed[op])
                continue;
            ref var step = ref steps[op];
            time += step.MachineTime;
            delay += times.Jobs[step.Job].CompletionWeight * (time - completions[step.Job]);
        }
        return delay;
    }

    /// <summary>As <see cref="CompletionDelay"/>, but only time past a job's due date counts against it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long TardinessDelay(int machine, long time)
    {
        long delay = 0;
        foreach (int op in byTardinessWeight[machine])
        {
            if (placed[op])
                continue;
            ref var step = ref steps[op];
            ref var job = ref times.Jobs[step.Job];
            time += step.MachineTime;
            delay += job.TardinessWeight * (time - Branchless.Max(completions[step.Job], job.Due));
        }
        return delay;
    }
}
