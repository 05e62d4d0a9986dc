using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// A steel plant as the decoders read it: its operations, their precedence graph, and the paper's objectives as
/// functions of the operations' ends. Operations are numbered group by group, and within a group by work. The number
/// <see cref="Count"/> stands for no operation, so an array of ends has one more entry, which stays 0.
/// </summary>
internal sealed class Network
{
    /// <summary>Added to both costs of a schedule that misses a hard due date. No feasible cost reaches it.</summary>
    public const long Late = 1L << 60;

    private readonly SteelPlant plant;
    private readonly ScaledPlant scaled;
    private readonly ScaledGroup[] groups;
    private readonly PaddedRows ofWork;
    private readonly bool hardDueDates;

    public Network(SteelPlant plant)
    {
        this.plant = plant;
        scaled = new ScaledPlant(plant, costLimit: Late / 2);
        groups = scaled.Groups;
        Works = scaled.Works;
        hardDueDates = plant.DueDates == DueDates.Hard;

        List<Step> steps = [];
        ListStarts = new int[Groups + 1];
        for (int group = 0; group < Groups; group++)
        {
            steps.AddRange(StepsOf(group));
            ListStarts[group + 1] = steps.Count;
        }
        Steps = [.. steps];

        var operations = Enumerable.Range(0, Count);
        var byWork = operations.ToLookup(op => Steps[op].Work);
        IEnumerable<int> Predecessors(int op) => byWork[Steps[op].Work].Where(other => HasArc(other, op));
        IEnumerable<int> Successors(int op) => byWork[Steps[op].Work].Where(other => HasArc(op, other));
        ofWork = new(Enumerable.Range(0, Works.Length).Select(work => byWork[work]), padding: Count);
        Before = new(operations.Select(Predecessors), padding: Count);
        After = new(operations.Select(Successors), padding: Count);
        Topological = SortTopologically();
    }

    public IReadOnlyList<Objective> Objectives => scaled.Objectives;

    public Step[] Steps { get; }

    public ScaledWork[] Works { get; }

    /// <summary>The number of operations.</summary>
    public int Count => Steps.Length;

    public int Groups => groups.Length;

    /// <summary>Each group's first operation, and then the count.</summary>
    public int[] ListStarts { get; }

    /// <summary>Each operation's direct predecessors in its work.</summary>
    public PaddedRows Before { get; }

    /// <summary>Each operation's direct successors in its work.</summary>
    public PaddedRows After { get; }

    /// <summary>The operations in an order that respects the precedence arcs.</summary>
    public int[] Topological { get; }

    /// <summary>The number of operations that a group has.</summary>
    public int ListLength(int group) => ListStarts[group + 1] - ListStarts[group];

    /// <summary>The number of precedence arcs into each operation, in a new array.</summary>
    public int[] InDegrees() => [.. Enumerable.Range(0, Count).Select(op => Before.Unpadded(op).Length)];

    /// <summary>The earliest start that an operation's submission and precedence arcs allow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Ready(int op, long[] ends)
    {
        long ready = Steps[op].Submitted;
        foreach (int before in Before[op])
            ready = Branchless.Max(ready, ends[before]);
        return ready;
    }

    /// <summary>Equation 3: an operation's end, given the time at which its group ends the work before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long End(int op, long groupFree, long[] ends) => Branchless.Max(Ready(op, ends), groupFree) + Steps[op].Time;

    /// <summary>When a work's last operation ends: the paper's rw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Finish(int work, long[] ends)
    {
        long finish = 0;
        foreach (int op in ofWork[work])
            finish = Branchless.Max(finish, ends[op]);
        return finish;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Tardiness(int work, long finish) => Branchless.Max(finish - Works[work].Due, 0);

    /// <summary>The two sums of Equation 1: the weighted flow time and the tardiness of all works.</summary>
    /// <param name="ends">Each operation's end.</param>
    /// <param name="finishes">Receives each work's finish, unless it is empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (long Flow, long Tardiness) WorkSums(long[] ends, Span<long> finishes)
    {
        long flow = 0;
        long tardiness = 0;
        for (int work = 0; work < Works.Length; work++)
        {
            long finish = Finish(work, ends);
            if (!finishes.IsEmpty)
                finishes[work] = finish;
            flow += Works[work].Weight * (finish - Works[work].Submitted);
            tardiness += Tardiness(work, finish);
        }
        return (flow, tardiness);
    }

    /// <summary>One group's term of Equation 2, given the time of its release: the paper's rf.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CrewCost(int group, long released)
    {
        ref var tiers = ref groups[group];
        long regularCost = tiers.RegularCost * released;
        if (released <= tiers.RegularEnd)
            return regularCost;

        long overtime = Math.Min(released, tiers.OvertimeEnd) - tiers.RegularEnd;
        long contract = Math.Max(Math.Min(released, tiers.ContractEnd) - tiers.OvertimeEnd, 0);
        long overrun = Math.Max(released - tiers.ContractEnd, 0);
        return regularCost
            + tiers.OvertimeCost * overtime
            + tiers.ContractCost * contract
            + scaled.OverrunPenalty * overrun;
    }

    /// <summary>Equations 1 and 2 from their sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cost Total(long flow, long tardiness, long crewCosts)
    {
        long penalisedFlow = flow + scaled.TardinessPenalty * tardiness;
        return hardDueDates && tardiness > 0
            ? new(Late + penalisedFlow, Late + crewCosts)
            : new(penalisedFlow, crewCosts);
    }

    /// <summary>The cost of a schedule, from each operation's end and each group's release.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Cost(long[] ends, long[] released)
    {
        var (flow, tardiness) = WorkSums(ends, []);
        long crewCosts = 0;
        for (int group = 0; group < released.Length; group++)
            crewCosts += CrewCost(group, released[group]);
        return Total(flow, tardiness, crewCosts);
    }

    /// <summary>The paper's bounds on TWFT (Equation 5) and on WfC. Both leave out the penalties.</summary>
    public Cost LowerBounds()
    {
        long flow = WorkSums(UnhinderedEnds(), []).Flow;
        long[] released = EarliestReleases();
        long crewCosts = 0;
        for (int group = 0; group < Groups; group++)
        {
            long overrun = Math.Max(released[group] - groups[group].ContractEnd, 0);
            crewCosts += CrewCost(group, released[group]) - scaled.OverrunPenalty * overrun;
        }
        return new(flow, crewCosts);
    }

    /// <summary>When each group is released, if on its own it serves its operations by their earliest starts.</summary>
    public long[] EarliestReleases()
    {
        long[] ends = UnhinderedEnds();
        long[] released = new long[Groups];
        foreach (int op in Enumerable.Range(0, Count).OrderBy(op => Ready(op, ends)))
        {
            int group = Steps[op].Group;
            released[group] = End(op, released[group], ends);
        }
        return released;
    }

    /// <summary>The schedule in which the operations have these ends.</summary>
    public Schedule Schedule(long[] ends)
    {
        Operation Timed(Step step, long end) =>
            new(step.Work + 1, step.Group + 1, 1, Hours(end - step.Time), Hours(end));
        var operations = Steps.Zip(ends, Timed);
        return new(plant, operations.OrderBy(operation => operation.Job).ThenBy(operation => operation.Start));
    }

    public double Hours(long ticks) => ticks / scaled.TicksPerHour;

    /// <summary>The ends when every work follows its longest path, as if no group were ever busy.</summary>
    private long[] UnhinderedEnds()
    {
        long[] ends = new long[Count + 1];
        foreach (int op in Topological)
            ends[op] = End(op, groupFree: 0, ends);
        return ends;
    }

    private IEnumerable<Step> StepsOf(int group)
    {
        for (int work = 0; work < Works.Length; work++)
        {
            // Hours too small for a decimal number to hold count as none, as they do when the input is validated.
            if ((decimal)plant.Works[work].ManHours[group] > 0)
                yield return new(work, group, Works[work].Submitted, scaled.Duration(work, group));
        }
    }

    /// <summary>Whether a precedence arc leads from one operation to another of the same work.</summary>
    private bool HasArc(int from, int to) =>
        plant.Works[Steps[from].Work].Precedence.Contains((Steps[from].Group + 1, Steps[to].Group + 1));

    private int[] SortTopologically()
    {
        int[] waiting = InDegrees();
        List<int> order = [.. Enumerable.Range(0, Count).Where(op => waiting[op] == 0)];
        for (int done = 0; done < order.Count; done++)
        {
            foreach (int successor in After.Unpadded(order[done]))
            {
                waiting[successor]--;
                if (waiting[successor] == 0)
                    order.Add(successor);
            }
        }
        return [.. order];
    }

    /// <summary>An operation: one group's part of one work, with the work's submission and its own duration.</summary>
    public readonly record struct Step(int Work, int Group, long Submitted, long Time);
}
