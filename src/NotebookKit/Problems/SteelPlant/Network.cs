using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>A steel plant under its readings, as the decoders read it: operations numbered group by group, and every amount a whole number.</summary>
internal sealed class Network
{
    /// <summary>Added to both costs of a schedule that misses a hard due date. No feasible cost reaches it.</summary>
    public const long Late = 1L << 60;

    private readonly SteelPlant plant;
    private readonly double hour;
    private readonly long latePenalty,
        overrunPenalty;
    private readonly (long A, long B, long C, long Regular, long Overtime, long Contract)[] tiers;

    public Network(SteelPlant plant)
    {
        this.plant = plant;
        var (works, divided) = (plant.Works, plant.Duration == WorkDuration.Divided);
        double[][] hours =
        [
            .. plant.Groups.Select(group =>
                group
                    .Tiers.Zip([8, 4, 4], (tier, daily) => plant.Hours == CrewHours.PerDay ? daily : tier.Hours)
                    .ToArray()
            ),
        ];
        hour =
            Decimals.Scale(
                [
                    .. works.SelectMany(work => work.ManHours.Append(work.Submitted).Append(work.Due)),
                    .. hours.SelectMany(tier => tier),
                ],
                100
            ) * (divided ? Decimals.Lcm(plant.Groups.Select(group => (long)group.Regular.Size)) : 1);
        double[] weights =
        [
            .. works.Select(work => plant.Weights == WorkWeights.Given ? work.Weight : work.Shutdown!.Value),
        ];
        double digits = Decimals.Scale(weights, 100) * Decimals.Scale([plant.Penalty]),
            weight = plant.Weights == WorkWeights.Given ? digits : Math.Round(digits * weights.Max());
        double money = Decimals.Scale([
            plant.Penalty,
            .. plant.Groups.SelectMany(group => group.Tiers.Select(tier => tier.Cost)),
        ]);
        double horizon =
            1 + works.Max(work => Math.Max(work.Submitted, work.Due)) + works.Sum(work => work.ManHours.Sum());
        double rate = Math.Max(
            digits * (1 + weights.Sum()) + weight * plant.Penalty * works.Count,
            money * plant.Groups.Sum(group => 1 + plant.Penalty + group.Tiers.Sum(tier => tier.Cost))
        );
        if (!(horizon * hour * rate < Late / 2))
        {
            throw new BadInputException(
                "The hours, weights and costs have too many digits between them to be compared exactly. Round them to fewer decimals, or use larger units."
            );
        }

        Objectives =
        [
            new("weighted flow time (Z1)", Scale: (long)hour * (long)weight),
            new("workforce cost (Z2)", Scale: (long)hour * (long)money),
        ];
        (latePenalty, overrunPenalty, Hard) = (
            Decimals.Whole(plant.Penalty, weight),
            Decimals.Whole(plant.Penalty, money),
            plant.DueDates == DueDates.Hard
        );
        Works =
        [
            .. works.Select(
                (work, m) =>
                    (
                        Decimals.Whole(work.Submitted, hour),
                        Decimals.Whole(work.Due, hour),
                        Decimals.Whole(weights[m], digits)
                    )
            ),
        ];
        tiers =
        [
            .. plant.Groups.Select(
                (group, k) =>
                {
                    long UpTo(int count) =>
                        Decimals.Whole(
                            Math.Min(
                                horizon,
                                group.Tiers.Zip(hours[k], (tier, each) => tier.Size * each).Take(count).Sum()
                            ),
                            hour
                        );
                    return (
                        UpTo(1),
                        UpTo(2),
                        UpTo(3),
                        Decimals.Whole(group.Regular.Cost, money),
                        Decimals.Whole(group.Overtime.Cost, money),
                        Decimals.Whole(group.Contract.Cost, money)
                    );
                }
            ),
        ];

        Steps =
        [
            .. from k in Enumerable.Range(0, plant.Groups.Count)
            from m in Enumerable.Range(0, works.Count)
            where (decimal)works[m].ManHours[k] > 0
            select new Step(
                m,
                k,
                Works[m].Submitted,
                Decimals.Whole(works[m].ManHours[k], hour) / (divided ? plant.Groups[k].Regular.Size : 1)
            ),
        ];
        ListStarts = [.. Enumerable.Range(0, plant.Groups.Count + 1).Select(k => Steps.Count(step => step.Group < k))];
        var byWork = Enumerable.Range(0, Count).ToLookup(op => Steps[op].Work);
        Rows Linked(Func<int, int, (int, int)> arc) =>
            new(
                Steps.Select(step =>
                    byWork[step.Work]
                        .Where(other =>
                            works[step.Work].Precedence.Contains(arc(step.Group + 1, Steps[other].Group + 1))
                        )
                ),
                Count
            );
        (Before, After, OfWork) = (
            Linked((own, other) => (other, own)),
            Linked((own, other) => (own, other)),
            new(Enumerable.Range(0, works.Count).Select(m => byWork[m]), Count)
        );

        int[] waiting = [.. Enumerable.Range(0, Count).Select(op => Before.Real(op).Length)];
        List<int> order = [.. Enumerable.Range(0, Count).Where(op => waiting[op] == 0)];
        for (int i = 0; i < order.Count; i++)
            order.AddRange(After.Real(order[i]).ToArray().Where(next => --waiting[next] == 0));
        Topological = [.. order];
    }

    public IReadOnlyList<Objective> Objectives { get; }

    public Step[] Steps { get; }

    public (long Submitted, long Due, long Weight)[] Works { get; }

    /// <summary>The number of operations. It also stands for "none": an operation that ends at time 0.</summary>
    public int Count => Steps.Length;

    public int Groups => tiers.Length;

    public bool Hard { get; }

    /// <summary>Each group's first operation, and then the count.</summary>
    public int[] ListStarts { get; }

    /// <summary>The operations in an order that respects the precedence arcs.</summary>
    public int[] Topological { get; }

    public Rows Before { get; }

    public Rows After { get; }

    public Rows OfWork { get; }

    /// <summary>The earliest start that an operation's submission and precedence arcs allow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Ready(int op, long[] ends)
    {
        long ready = Steps[op].Release;
        foreach (int before in Before[op])
            ready = Branchless.Max(ready, ends[before]);
        return ready;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Finish(int work, long[] ends)
    {
        long finish = 0;
        foreach (int op in OfWork[work])
            finish = Branchless.Max(finish, ends[op]);
        return finish;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Tardiness(int work, long finish) => Branchless.Max(finish - Works[work].Due, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CrewCost(int group, long released)
    {
        ref var tier = ref tiers[group];
        return released <= tier.A
            ? tier.Regular * released
            : tier.Regular * released
                + tier.Overtime * (Math.Min(released, tier.B) - tier.A)
                + tier.Contract * Math.Max(Math.Min(released, tier.C) - tier.B, 0)
                + overrunPenalty * Math.Max(released - tier.C, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cost Total(long flow, long tardiness, long crews) =>
        Hard && tardiness > 0
            ? new(Late + flow + latePenalty * tardiness, Late + crews)
            : new(flow + latePenalty * tardiness, crews);

    /// <summary>The weighted flow time and the tardiness of all works. Each work's finish goes to <paramref name="finishes"/>, unless that is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (long Flow, long Tardiness) WorkSums(long[] ends, Span<long> finishes)
    {
        long flow = 0,
            tardiness = 0;
        for (int work = 0; work < Works.Length; work++)
        {
            long finish = Finish(work, ends);
            if (!finishes.IsEmpty)
                finishes[work] = finish;
            (flow, tardiness) = (
                flow + Works[work].Weight * (finish - Works[work].Submitted),
                tardiness + Tardiness(work, finish)
            );
        }
        return (flow, tardiness);
    }

    /// <summary>The cost of a schedule, from each operation's end and each group's release.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cost Cost(long[] ends, long[] released)
    {
        var (flow, tardiness) = WorkSums(ends, []);
        long crews = 0;
        for (int group = 0; group < released.Length; group++)
            crews += CrewCost(group, released[group]);
        return Total(flow, tardiness, crews);
    }

    /// <summary>The paper's bounds, which leave out the penalties.</summary>
    public Cost LowerBounds(out double[] releases)
    {
        long[] ends = new long[Count + 1],
            released = new long[Groups];
        foreach (int op in Topological)
            ends[op] = Ready(op, ends) + Steps[op].Time;
        foreach (
            var (step, head) in Steps.Select((step, op) => (step, Head: ends[op] - step.Time)).OrderBy(op => op.Head)
        )
        {
            released[step.Group] = Math.Max(released[step.Group], head) + step.Time;
        }

        releases = [.. released.Select(time => time / hour)];
        return new(
            WorkSums(ends, []).Flow,
            released
                .Select(
                    (time, k) =>
                        CrewCost(k, Math.Min(time, tiers[k].C)) + tiers[k].Regular * Math.Max(time - tiers[k].C, 0)
                )
                .Sum()
        );
    }

    public Schedule Schedule(long[] ends) =>
        new(
            plant,
            Steps
                .Select(
                    (step, op) =>
                        new Operation(step.Work + 1, step.Group + 1, 1, (ends[op] - step.Time) / hour, ends[op] / hour)
                )
                .OrderBy(o => o.Job)
                .ThenBy(o => o.Start)
        );

    public readonly record struct Step(int Work, int Group, long Release, long Time);

    /// <summary>Lists of operations, padded to one width with "none", because loops of a fixed length are not mispredicted.</summary>
    public readonly struct Rows
    {
        private readonly int[] items,
            lengths;
        private readonly int width;

        public Rows(IEnumerable<IEnumerable<int>> rows, int none)
        {
            int[][] all = [.. rows.Select(row => row.ToArray())];
            int widest = width = all.Max(row => row.Length);
            (items, lengths) = (
                [.. all.SelectMany(row => row.Concat(Enumerable.Repeat(none, widest - row.Length)))],
                [.. all.Select(row => row.Length)]
            );
        }

        public ReadOnlySpan<int> this[int row]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(items, row * width, width);
        }

        /// <summary>A row without its padding.</summary>
        public ReadOnlySpan<int> Real(int row) => new(items, row * width, lengths[row]);
    }
}
