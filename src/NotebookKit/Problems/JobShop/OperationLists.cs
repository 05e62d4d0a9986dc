using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Job repetitions (Bierwirth, 1995): each gene starts its job's next operation as early as the job and the machine allow.</summary>
internal sealed class OperationLists(JobShop shop) : SearchSpace(shop.Routing.Operations)
{
    private readonly Routing routing = shop.Routing;
    private readonly JobOrderCrossover crossover = new(shop.Routing.Jobs, shop.Routing.Operations);
    private readonly int[] next = new int[shop.Routing.Jobs];
    private readonly long[] jobReady = new long[shop.Routing.Jobs],
        machineReady = new long[shop.Machines + 1],
        starts = new long[shop.Routing.Steps.Length];

    public override void Sample(Span<int> genes, RandomStream random)
    {
        for (int job = 0; job < routing.Jobs; job++)
            genes[(routing.First[job] - job)..(routing.Last(job) + 1 - job)].Fill(job);
        random.Shuffle(genes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(Span<int> genes, RandomStream random)
    {
        if (genes.IsEmpty)
            return;
        var (i, j) = random.Pair(genes.Length);
        (genes[i], genes[j]) = (genes[j], genes[i]);
    }

    public override void Cross(
        ReadOnlySpan<int> mother,
        ReadOnlySpan<int> father,
        Span<int> daughter,
        Span<int> son,
        RandomStream random
    ) => crossover.Cross(mother, father, daughter, son, random);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override unsafe Cost Evaluate(ReadOnlySpan<int> genes)
    {
        if (shop.FlowTime != FlowTime.FromZero)
            return routing.Cost(Times(genes), shop.FlowTime);
        Reset();
        // Pointers keep each access to one instruction. Only what comes from the genes needs checking: machines were checked with the instance.
        nuint jobCount = (uint)next.Length,
            stepCount = (uint)routing.Steps.Length;
        fixed (int* next = this.next)
        fixed (
            long* jobs = jobReady,
                machines = machineReady
        )
        fixed (Routing.Step* steps = routing.Steps)
        {
            foreach (int gene in genes)
            {
                nuint job = (uint)gene,
                    step;
                if (job >= jobCount || (step = (uint)next[job]) >= stepCount)
                {
                    throw new BadInputException(
                        "The genes must mention each job, counted from 0, once for each of its operations."
                    );
                }

                next[job] = (int)step + 1;
                nuint machine = (uint)steps[step].Machine;
                long ready = jobs[job],
                    wait = machines[machine] - ready,
                    end = ready + steps[step].Time + (wait & ~(wait >> 63));
                jobs[job] = end;
                machines[machine] = end;
            }
        }
        long makespan = 0,
            flow = 0;
        foreach (long end in jobReady)
            (makespan, flow) = (Branchless.Max(makespan, end), flow + end);
        return new(makespan, flow);
    }

    public override Schedule Decode(ReadOnlySpan<int> genes) => routing.Schedule(shop, Times(genes));

    /// <summary>Nondelay schedules in which every machine prefers the short jobs, or the long ones. Dispatching takes time for each job at each step, so huge shops get none.</summary>
    public override IEnumerable<int[]> Starts() =>
        from sign in (long)routing.Jobs * Length < 200_000_000 ? (int[])[1, -1] : []
        let ranks = shop
            .Jobs.Index()
            .OrderBy(job => sign * job.Item.Times.Sum(time => (long)time))
            .Index()
            .OrderBy(place => place.Item.Index)
            .Select(place => place.Index)
            .ToArray()
        let starts = new PlainDispatcher(routing).Starts(
            [.. Enumerable.Repeat(ranks, shop.Machines).SelectMany(list => list)],
            JobShopDecoder.Nondelay
        )!
        select Enumerable
            .Range(0, routing.Jobs)
            .SelectMany(job => starts[routing.First[job]..(routing.Last(job) + 1)].Select(start => (start, job)))
            .Order()
            .Select(step => step.job)
            .ToArray();

    internal override Walk CreateWalk() =>
        shop.FlowTime != FlowTime.FromZero ? base.CreateWalk()
        : CriticalWalk<short>.Fits(routing) ? new CriticalWalk<short>(routing)
        : CriticalWalk<int>.Fits(routing) ? new CriticalWalk<int>(routing)
        : base.CreateWalk();

    /// <summary>A small shop's best schedules lie in narrow basins, which shifts find sooner than swaps do.</summary>
    internal override (Walk, double, double)[] CreateOpeners() =>
        shop.FlowTime == FlowTime.FromZero && Length is > 0 and <= 5000
            ?
            [
                (new PriorityWalk(routing), 0.35, 0.05),
                (new ShiftWalk(routing), Length <= 60 ? 0.8 : 0.5, Length <= 60 ? 0.8 : 15.0 / Length),
            ]
            : [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reset()
    {
        routing.First.AsSpan().CopyTo(next);
        jobReady.AsSpan().Clear();
        machineReady.AsSpan().Clear();
    }

    private long[] Times(ReadOnlySpan<int> genes)
    {
        Reset();
        foreach (int job in genes)
        {
            var (machine, time) = routing.Steps[next[job]];
            jobReady[job] = machineReady[machine] =
                (starts[next[job]++] = Branchless.Max(jobReady[job], machineReady[machine])) + time;
        }
        return starts;
    }
}
