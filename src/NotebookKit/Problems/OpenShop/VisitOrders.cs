using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>A list of all operations, under one of the three decoders.</summary>
internal sealed class VisitOrders(OpenShop shop, OpenShopDecoder decoder)
    : PermutationSpace(shop.Jobs.Count * shop.Machines)
{
    private readonly CrispTimes times = shop.Times;
    private readonly long[] jobReady = new long[shop.Jobs.Count],
        machineReady = new long[shop.Machines],
        starts = new long[shop.Jobs.Count * shop.Machines];
    private readonly bool[] jobTouched = new bool[shop.Jobs.Count],
        machineTouched = new bool[shop.Machines];
    private readonly int[] openers = new int[shop.Machines];

    public override string EncodingName =>
        decoder == OpenShopDecoder.Earliest ? Usual : $"operations-{Names.Kebab(decoder)}";

    /// <summary>The positions in the list of the operations that the modified decoder places first.</summary>
    public ReadOnlySpan<int> Openers(ReadOnlySpan<int> genes)
    {
        jobTouched.AsSpan().Clear();
        machineTouched.AsSpan().Clear();
        int count = 0;
        for (int at = 0, most = Math.Min(jobTouched.Length, machineTouched.Length); count < most; at++)
        {
            ref var step = ref times.Steps[genes[at]];
            if (!(jobTouched[step.Job] | machineTouched[step.Machine]))
                (jobTouched[step.Job], machineTouched[step.Machine], openers[count++]) = (true, true, at);
        }
        return openers.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Cost Evaluate(ReadOnlySpan<int> genes)
    {
        jobReady.AsSpan().Clear();
        machineReady.AsSpan().Clear();
        var first = decoder == OpenShopDecoder.Modified ? Openers(genes) : [];
        foreach (int at in first)
            Place(genes.Slice(at, 1));
        int from = 0;
        foreach (int at in first)
        {
            Place(genes[from..at]);
            from = at + 1;
        }
        Place(genes[from..]);
        return times.Cost(jobReady);
    }

    /// <summary>The jobs by Smith's rule for either weight, in batches that fill the machines: each job of a batch starts on another one.</summary>
    public override IEnumerable<int[]> Starts() =>
        from late in (bool[])[true, false]
        let work = times
            .Steps.Chunk(shop.Machines)
            .Select(steps => steps.Sum(step => (double)step.Setup + step.Stay))
            .ToArray()
        let places = Enumerable
            .Range(0, work.Length)
            .OrderBy(job => work[job] / (late ? times.Jobs[job].Late : times.Jobs[job].Done))
            .Index()
            .OrderBy(place => place.Item)
            .Select(place => place.Index)
            .ToArray()
        select By(op =>
            (
                places[op / shop.Machines] / shop.Machines,
                (op % shop.Machines + places[op / shop.Machines]) % shop.Machines
            )
        );

    internal override Walk CreateWalk() => new VisitWalk(this, times);

    public override Schedule Decode(ReadOnlySpan<int> genes)
    {
        Evaluate(genes);
        return times.Schedule(starts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(ReadOnlySpan<int> operations)
    {
        var (steps, jobs, machines, starts) = (times.Steps, jobReady, machineReady, this.starts);
        long waits = decoder == OpenShopDecoder.Common ? -1 : 0;
        foreach (int op in operations)
        {
            ref var step = ref steps[op];
            ref long job = ref jobs[step.Job],
                machine = ref machines[step.Machine];
            job = machine = (starts[op] = Branchless.Max(job + (step.Setup & waits), machine + step.Setup)) + step.Stay;
        }
    }
}
