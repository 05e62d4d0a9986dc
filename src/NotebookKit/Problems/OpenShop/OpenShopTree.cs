using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>An open shop's schedules, in which each operation starts as early as those before it allow.</summary>
internal sealed class OpenShopTree(CrispTimes times) : ScheduleTree(times.Steps.Length)
{
    private readonly CrispTimes.Step[] steps = times.Steps;
    private readonly long longestSetup = times.Steps.Max(step => step.Setup);
    private readonly long[] jobReady = new long[times.Jobs.Length],
        machineReady = new long[times.Machines],
        completions = new long[times.Jobs.Length],
        starts = new long[times.Steps.Length];
    private readonly (long Job, long Machine)[] before = new (long, long)[times.Steps.Length];
    private readonly bool[] placed = new bool[times.Steps.Length];
    private readonly int[][] byLateness = Smith(times, job => job.Late),
        byCompletion = Smith(times, job => job.Done);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override (int Op, long Start) Next(long afterStart, int afterOp)
    {
        var (best, earliest, firstEnd) = (-1, long.MaxValue, long.MaxValue / 2);
        for (int op = 0; op < steps.Length; op++)
        {
            if (placed[op])
                continue;
            long start = Start(op);
            firstEnd = Branchless.Min(firstEnd, start + steps[op].Stay);
            if (start < earliest && (start > afterStart || (start == afterStart && op > afterOp)))
                (best, earliest) = (op, start);
        }
        // If another operation could be over before any setup for this time begins, doing that one first delays nothing.
        return (earliest > firstEnd + longestSetup ? -1 : best, earliest);
    }

    protected override void Place(int op, long start)
    {
        ref var step = ref steps[op];
        (placed[op], starts[op], before[op]) = (true, start, (jobReady[step.Job], machineReady[step.Machine]));
        jobReady[step.Job] = machineReady[step.Machine] = start + step.Stay;
    }

    protected override void Remove(int op) =>
        (placed[op], (jobReady[steps[op].Job], machineReady[steps[op].Machine])) = (false, before[op]);

    protected override bool Frees(int op) => steps[op].Stay == 0;

    protected override Schedule Schedule() => times.Schedule(starts);

    /// <summary>Each job on its own, and then each machine on its own, serving by Smith's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override Cost Bound(long now)
    {
        for (int job = 0, op = 0; job < completions.Length; job++)
        {
            long first = long.MaxValue / 2,
                work = 0,
                last = jobReady[job];
            for (int machine = 0; machine < machineReady.Length; machine++, op++)
            {
                if (placed[op])
                    continue;
                long start = Branchless.Max(Start(op), now);
                (first, work, last) = (
                    Branchless.Min(first, start),
                    work + steps[op].Stay,
                    Branchless.Max(last, start + steps[op].Stay)
                );
            }
            completions[job] = work == 0 ? last : Branchless.Max(last, first + work);
        }
        long lateness = 0,
            completion = 0;
        for (int machine = 0; machine < machineReady.Length; machine++)
        {
            long free = Branchless.Max(machineReady[machine], now - longestSetup),
                time = free,
                queueing = 0;
            foreach (int op in byCompletion[machine])
            {
                if (!placed[op])
                {
                    queueing +=
                        times.Jobs[steps[op].Job].Done
                        * ((time += steps[op].Setup + steps[op].Stay) - completions[steps[op].Job]);
                }
            }
            (completion, time, queueing) = (Branchless.Max(completion, queueing), free, 0);
            foreach (int op in byLateness[machine])
            {
                if (placed[op])
                    continue;
                ref var job = ref times.Jobs[steps[op].Job];
                queueing +=
                    job.Late
                    * (
                        (time += steps[op].Setup + steps[op].Stay) - Branchless.Max(completions[steps[op].Job], job.Due)
                    );
            }
            lateness = Branchless.Max(lateness, queueing);
        }
        var alone = times.Cost(completions);
        return new(alone.First + lateness, alone.Second + completion);
    }

    /// <summary>Each machine's operations by rising time over weight, compared exactly.</summary>
    private static int[][] Smith(CrispTimes times, Func<(long Due, long Late, long Done), long> weight)
    {
        long Time(int op) => times.Steps[op].Setup + times.Steps[op].Stay;
        long Weight(int op) => weight(times.Jobs[times.Steps[op].Job]);
        var rule = Comparer<int>.Create(
            (a, b) =>
                Weight(a) == 0 || Weight(b) == 0
                    ? Math.Sign(Weight(b)) - Math.Sign(Weight(a))
                    : (Time(a) * Weight(b)).CompareTo(Time(b) * Weight(a))
        );
        return
        [
            .. Enumerable
                .Range(0, times.Steps.Length)
                .GroupBy(op => times.Steps[op].Machine)
                .Select(machine => machine.Order(rule).ToArray()),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Start(int op) =>
        Branchless.Max(jobReady[steps[op].Job], machineReady[steps[op].Machine] + steps[op].Setup);
}
