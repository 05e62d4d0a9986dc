namespace NotebookKit;

/// <summary>
/// Nondelay and active schedules in which all machines prefer the jobs in one order. Which jobs go first decides most of the flow time,
/// and swaps on one machine at a time change that too slowly.
/// </summary>
internal sealed class PriorityWalk(Routing routing) : Walk
{
    private readonly VectorDispatcher? vector = VectorDispatcher.Fits(routing) ? new(routing, FlowTime.FromZero) : null;
    private readonly PlainDispatcher plain = new(routing);
    private readonly int[] current = new int[routing.Jobs],
        next = new int[routing.Jobs],
        ranks = new int[routing.Jobs * routing.Machines],
        genes = new int[routing.Operations];
    private readonly long[] keys = new long[Math.Max(routing.Jobs, routing.Operations)];
    private JobShopDecoder decoder;
    private Cost cost;

    public override double Unit(ReadOnlySpan<double> rises, int genes) => rises[rises.Length / 4];

    public override ReadOnlySpan<int> Genes
    {
        get
        {
            long[] starts = plain.Starts(ranks, decoder)!;
            for (int job = 0, i = 0; job < next.Length; job++)
            {
                for (int step = routing.First[job]; step <= routing.Last(job); step++, i++)
                    (genes[i], keys[i]) = (job, starts[step] * next.Length + job);
            }
            keys.AsSpan(0, genes.Length).Sort(genes.AsSpan());
            return genes;
        }
    }

    /// <summary>Takes the jobs in the order in which the genes finish them.</summary>
    public override Cost Start(ReadOnlySpan<int> genes)
    {
        for (int job = 0; job < next.Length; job++)
            (next[job], keys[job]) = (job, job - next.Length);
        for (int i = 0; i < genes.Length; i++)
            keys[genes[i]] = i;
        keys.AsSpan(0, next.Length).Sort(next.AsSpan());
        Accept();
        decoder = JobShopDecoder.Nondelay;
        return Dispatch();
    }

    public override Cost Propose(RandomStream random, double weight)
    {
        current.CopyTo(next, 0);
        PermutationSpace.MoveNear(next, random);
        decoder = random.Chance(0.5) ? JobShopDecoder.Active : JobShopDecoder.Nondelay;
        return Dispatch();
    }

    public override Cost Evaluate() => cost;

    public override void Accept() => next.CopyTo(current, 0);

    private Cost Dispatch()
    {
        for (int place = 0; place < next.Length; place++)
            ranks[next[place]] = place;
        for (int machine = 1; machine < routing.Machines; machine++)
            ranks.AsSpan(0, next.Length).CopyTo(ranks.AsSpan(machine * next.Length));
        return cost = (decoder == JobShopDecoder.Active ? vector?.Active(ranks) : vector?.Nondelay(ranks))
            ?? routing.Cost(plain.Starts(ranks, decoder), FlowTime.FromZero);
    }
}
