using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NotebookKit;

/// <summary>Job repetitions (Bierwirth, 1995): each gene starts its job's next operation as early as the job and the machine allow.</summary>
internal sealed class OperationLists(JobShop shop) : SearchSpace(shop.Routing.Operations)
{
    private readonly Routing routing = shop.Routing;
    private readonly JobOrderCrossover crossover = new(shop.Routing.Jobs, shop.Routing.Operations);
    private readonly JobState[] jobs = new JobState[shop.Routing.Jobs], fresh = [.. shop.Routing.First.Select(step => new JobState { Step = step })];
    private readonly long[] machineReady = new long[shop.Machines + 1], starts = new long[shop.Routing.Steps.Length];

    public override void Sample(Span<int> genes, RandomStream random)
    {
        for (int job = 0; job < routing.Jobs; job++) genes[(routing.First[job] - job)..(routing.Last(job) + 1 - job)].Fill(job);
        random.Shuffle(genes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(Span<int> genes, RandomStream random)
    {
        if (genes.IsEmpty) return;
        var (i, j) = random.Pair(genes.Length);
        (genes[i], genes[j]) = (genes[j], genes[i]);
    }

    public override void Cross(ReadOnlySpan<int> mother, ReadOnlySpan<int> father, Span<int> daughter, Span<int> son, RandomStream random) =>
        crossover.Cross(mother, father, daughter, son, random);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate(ReadOnlySpan<int> genes)
    {
        if (shop.FlowTime != FlowTime.FromZero) return routing.Cost(Starts(genes), shop.FlowTime);
        JobState[] jobs = this.jobs;
        Routing.Step[] steps = routing.Steps;
        fresh.AsSpan().CopyTo(jobs);
        machineReady.AsSpan().Clear();
        // Only the indices that come from the genes need checking: machines were checked when the instance was built.
        ref long machines = ref MemoryMarshal.GetArrayDataReference(machineReady);
        foreach (int gene in genes)
        {
            ref var job = ref jobs[gene];
            var step = steps[job.Step++];
            ref long machine = ref Unsafe.Add(ref machines, (uint)step.Machine);
            job.Ready = machine = Later(job.Ready, machine) + step.Time;
        }
        long makespan = 0, flow = 0;
        foreach (ref var job in jobs.AsSpan()) (makespan, flow) = (Later(makespan, job.Ready), flow + job.Ready);
        return new(makespan, flow);
    }

    public override Schedule Decode(ReadOnlySpan<int> genes) => routing.Schedule(shop, Starts(genes));

    /// <summary>A maximum without a branch, which here would be mispredicted half the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Later(long a, long b) => a - ((a - b) & ((a - b) >> 63));

    private long[] Starts(ReadOnlySpan<int> genes)
    {
        fresh.AsSpan().CopyTo(jobs);
        machineReady.AsSpan().Clear();
        foreach (int gene in genes)
        {
            ref var job = ref jobs[gene];
            var (machine, time) = routing.Steps[job.Step];
            job.Ready = machineReady[machine] = (starts[job.Step++] = Later(job.Ready, machineReady[machine])) + time;
        }
        return starts;
    }

    private struct JobState
    {
        public long Ready;
        public int Step;
    }
}
