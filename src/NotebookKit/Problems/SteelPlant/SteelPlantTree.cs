using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>A steel plant's schedules. No cost falls when an operation ends later, so active schedules are enough for a front.</summary>
/// <param name="network">The instance.</param>
/// <param name="activeOnly">Whether to leave out schedules in which an operation would fit an earlier gap.</param>
internal sealed class SteelPlantTree(Network network, bool activeOnly) : ScheduleTree(network.Count)
{
    private readonly Network.Step[] steps = network.Steps;
    private readonly long[] ends = new long[network.Count + 1],
        released = new long[network.Groups],
        finishes = new long[network.Works.Length],
        tails = Tails(network);
    private readonly int[] waiting =
        [.. Enumerable.Range(0, network.Count).Select(op => network.Before.Real(op).Length)],
        queue = new int[network.Count];
    private readonly int[][] byUrgency =
    [
        .. Enumerable
            .Range(0, network.Groups)
            .Select(k =>
                Enumerable
                    .Range(0, network.Count)
                    .Where(op => network.Steps[op].Group == k)
                    .OrderByDescending(op =>
                        (double)network.Works[network.Steps[op].Work].Weight / network.Steps[op].Time
                    )
                    .ToArray()
            ),
    ];
    private readonly long[] heads = new long[network.Count],
        remaining = new long[network.Count],
        freeBefore = new long[network.Count];
    private readonly bool[] placed = new bool[network.Count];

    protected override Schedule Schedule() => network.Schedule(ends);

    protected override void Place(int op, long start)
    {
        (ends[op], freeBefore[op]) = (start + steps[op].Time, released[steps[op].Group]);
        Mark(op, true, ends[op]);
    }

    protected override void Remove(int op) => Mark(op, false, freeBefore[op]);

    private static long[] Tails(Network network)
    {
        long[] tails = new long[network.Count];
        foreach (int op in network.Topological.Reverse())
        {
            foreach (int next in network.After.Real(op))
                tails[op] = Math.Max(tails[op], network.Steps[next].Time + tails[next]);
        }
        return tails;
    }

    private void Mark(int op, bool isPlaced, long groupFree)
    {
        (placed[op], released[steps[op].Group]) = (isPlaced, groupFree);
        foreach (int next in network.After.Real(op))
            waiting[next] += isPlaced ? -1 : 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override (int Op, long Start) Next(long afterStart, int afterOp)
    {
        var (best, earliest, firstEnd) = (-1, long.MaxValue, long.MaxValue);
        for (int op = 0; op < steps.Length; op++)
        {
            if (placed[op] || waiting[op] > 0)
                continue;
            long start = Math.Max(network.Ready(op, ends), released[steps[op].Group]);
            firstEnd = Math.Min(firstEnd, start + steps[op].Time);
            if (start < earliest && (start > afterStart || (start == afterStart && op > afterOp)))
                (best, earliest) = (op, start);
        }
        return (activeOnly && earliest >= firstEnd ? -1 : best, earliest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override Cost Bound(long now)
    {
        foreach (int op in network.Topological)
        {
            if (!placed[op])
            {
                ends[op] =
                    (
                        heads[op] = Branchless.Max(
                            Branchless.Max(network.Ready(op, ends), now),
                            released[steps[op].Group]
                        )
                    ) + steps[op].Time;
            }
        }
        var (flow, tardiness) = network.WorkSums(ends, finishes);
        long crews = 0,
            queueing = 0;
        for (int k = 0; k < released.Length; k++)
        {
            var (delay, end) = Relax(k);
            (queueing, crews) = (Math.Max(queueing, delay), crews + network.CrewCost(k, end));
        }
        return network.Total(flow + queueing, tardiness, crews);
    }

    /// <summary>
    /// One group alone, allowed to interrupt and always serving the highest weight per hour. That bounds its release, and by
    /// mean busy times (Belouadah, Posner and Potts, 1992) the weighted delay that its queue adds to the works.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (long Delay, long End) Relax(int group)
    {
        int count = 0;
        double delay = 0,
            size = 0;
        foreach (int op in byUrgency[group])
        {
            if (placed[op])
                continue;
            var (step, weight) = (steps[queue[count++] = op], network.Works[steps[op].Work].Weight);
            remaining[op] = step.Time;
            delay += weight * (step.Time / 2.0 + tails[op] - finishes[step.Work]);
            size += (double)weight * finishes[step.Work];
        }
        long time = released[group];
        while (count > 0)
        {
            var (i, interruption) = (0, long.MaxValue);
            for (; i < count && heads[queue[i]] > time; i++)
                interruption = Math.Min(interruption, heads[queue[i]]);
            if (i == count)
            {
                time = interruption;
                continue;
            }
            int op = queue[i];
            long piece = Math.Min(remaining[op], interruption - time);
            delay += network.Works[steps[op].Work].Weight * (time + piece / 2.0) * piece / steps[op].Time;
            time += piece;
            if ((remaining[op] -= piece) > 0)
                continue;
            for (count--; i < count; i++)
                queue[i] = queue[i + 1];
        }
        // The margin keeps rounding from lifting the bound above a true cost.
        return ((long)Math.Max(0, delay - 1e-9 * size), time);
    }
}
