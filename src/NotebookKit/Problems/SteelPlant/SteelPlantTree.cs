using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// The tree of a steel plant's semi-active schedules. No cost falls when an operation ends later, so the active ones
/// are enough for a front.
/// </summary>
/// <remarks>
/// At every node, <c>ends</c> is exact for the placed operations, <c>released</c> holds the end of each group's last
/// placed operation, and <c>waiting</c> counts each operation's unplaced predecessors. The ends of unplaced operations
/// are scratch for the bound.
/// </remarks>
/// <param name="network">The instance.</param>
/// <param name="activeOnly">Whether to leave out schedules in which an operation would fit an earlier gap.</param>
internal sealed class SteelPlantTree(Network network, bool activeOnly) : ScheduleTree(network.Count)
{
    // This share of the sums' size is taken off a bound, so that rounding cannot lift it above a true cost.
    private const double RoundingMargin = 1e-9;

    private readonly Network.Step[] steps = network.Steps;
    private readonly long[] tails = Tails(network);
    private readonly int[][] byWeightPerHour = ByWeightPerHour(network);

    private readonly bool[] placed = new bool[network.Count];
    private readonly int[] waiting = network.InDegrees();
    private readonly long[] ends = new long[network.Count + 1];
    private readonly long[] released = new long[network.Groups];
    private readonly long[] releasedBefore = new long[network.Count];

    // Scratch for the bound.
    private readonly long[] heads = new long[network.Count];
    private readonly long[] finishes = new long[network.Works.Length];
    private readonly long[] remaining = new long[network.Count];
    private readonly int[] queue = new int[network.Count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override Placement Next(Placement after)
    {
        var next = Placement.None;
        long firstEnd = long.MaxValue;
        for (int op = 0; op < steps.Length; op++)
        {
            if (placed[op] || waiting[op] > 0)
                continue;
            long start = Math.Max(network.Ready(op, ends), released[steps[op].Group]);
            firstEnd = Math.Min(firstEnd, start + steps[op].Time);
            if (start < next.Start && after.Precedes(op, start))
                next = new(op, start);
        }

        // An operation that could be over by then would be left behind a gap that fits it.
        bool leavesGap = next.Start >= firstEnd;
        return activeOnly && leavesGap ? Placement.None : next;
    }

    protected override void Place(int op, long start)
    {
        int group = steps[op].Group;
        placed[op] = true;
        ends[op] = start + steps[op].Time;
        releasedBefore[op] = released[group];
        released[group] = ends[op];
        foreach (int successor in network.After.Unpadded(op))
            waiting[successor]--;
    }

    protected override void Remove(int op)
    {
        placed[op] = false;
        released[steps[op].Group] = releasedBefore[op];
        foreach (int successor in network.After.Unpadded(op))
            waiting[successor]++;
    }

    protected override Schedule Schedule() => network.Schedule(ends);

    /// <summary>
    /// Starts every unplaced operation at its head, as if the unplaced ones never competed for a group. It then adds
    /// the queueing delay of the group that has the most, since delays at different groups may coincide.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override Cost Bound(long now)
    {
        foreach (int op in network.Topological)
        {
            if (placed[op])
                continue;
            long ready = Branchless.Max(network.Ready(op, ends), now);
            long head = Branchless.Max(ready, released[steps[op].Group]);
            heads[op] = head;
            ends[op] = head + steps[op].Time;
        }

        var (flow, tardiness) = network.WorkSums(ends, finishes);
        long longestDelay = 0;
        long crewCosts = 0;
        for (int group = 0; group < released.Length; group++)
        {
            var (delay, release) = ServePreemptively(group);
            longestDelay = Math.Max(longestDelay, delay);
            crewCosts += network.CrewCost(group, release);
        }
        return network.Total(flow + longestDelay, tardiness, crewCosts);
    }

    /// <summary>The longest path from each operation's end to the end of its work.</summary>
    private static long[] Tails(Network network)
    {
        long[] tails = new long[network.Count];
        foreach (int op in network.Topological.Reverse())
        {
            foreach (int successor in network.After.Unpadded(op))
                tails[op] = Math.Max(tails[op], network.Steps[successor].Time + tails[successor]);
        }
        return tails;
    }

    /// <summary>Each group's operations by falling weight over duration.</summary>
    private static int[][] ByWeightPerHour(Network network)
    {
        double Ratio(int op) => (double)network.Works[network.Steps[op].Work].Weight / network.Steps[op].Time;
        int[] Sorted(int group) =>
            [.. Enumerable.Range(network.ListStarts[group], network.ListLength(group)).OrderByDescending(Ratio)];
        return [.. Enumerable.Range(0, network.Groups).Select(Sorted)];
    }

    /// <summary>
    /// Schedules one group alone, allowed to interrupt, and always serving the highest weight per hour. That bounds its
    /// release, and minimises the weighted sum of mean busy times (Belouadah, Posner and Potts, 1992). A work finishes
    /// no sooner than its operation's mean busy time, plus half of its duration, plus its tail. The weighted excess of
    /// that over the finishes already counted bounds the delay that the group's queue adds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (long Delay, long Release) ServePreemptively(int group)
    {
        int queued = 0;
        double delay = 0;
        double weightedFinishes = 0;
        foreach (int op in byWeightPerHour[group])
        {
            if (placed[op])
                continue;
            ref var step = ref steps[op];
            long weight = network.Works[step.Work].Weight;
            queue[queued++] = op;
            remaining[op] = step.Time;
            delay += weight * (step.Time / 2.0 + tails[op] - finishes[step.Work]);
            weightedFinishes += (double)weight * finishes[step.Work];
        }

        long time = released[group];
        while (queued > 0)
        {
            // The first operation in the queue that has arrived is served until one ahead of it arrives.
            int served = 0;
            long interruption = long.MaxValue;
            for (; served < queued && heads[queue[served]] > time; served++)
                interruption = Math.Min(interruption, heads[queue[served]]);
            if (served == queued)
            {
                time = interruption;
                continue;
            }

            int op = queue[served];
            long piece = Math.Min(remaining[op], interruption - time);
            double midpoint = time + piece / 2.0;
            delay += network.Works[steps[op].Work].Weight * midpoint * piece / steps[op].Time;
            time += piece;
            remaining[op] -= piece;
            if (remaining[op] > 0)
                continue;

            queued--;
            for (int i = served; i < queued; i++)
                queue[i] = queue[i + 1];
        }
        return ((long)Math.Max(0, delay - RoundingMargin * weightedFinishes), time);
    }
}
