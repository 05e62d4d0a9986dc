namespace NotebookKit;

/// <summary>
/// Walks over the nondelay and active schedules in which all machines prefer the jobs in one order. Which jobs go first
/// decides most of the flow time, and swaps on one machine at a time change that too slowly.
/// </summary>
internal sealed class PriorityWalk(Routing routing) : Walk
{
    private readonly VectorDispatcher? vector = VectorDispatcher.Fits(routing) ? new(routing, FlowTime.FromZero) : null;
    private readonly PlainDispatcher plain = new(routing);

    // Orders of the jobs, with the most preferred first.
    private readonly int[] current = new int[routing.Jobs];
    private readonly int[] proposed = new int[routing.Jobs];
    private readonly int[] ranks = new int[routing.Jobs * routing.Machines];
    private readonly int[] genes = new int[routing.Operations];
    private readonly long[] sortKeys = new long[Math.Max(routing.Jobs, routing.Operations)];
    private JobShopDecoder decoder;
    private Cost cost;

    public override ReadOnlySpan<int> Genes
    {
        get
        {
            routing.ListByStart(plain.Starts(ranks, decoder), genes, sortKeys.AsSpan(0, genes.Length));
            return genes;
        }
    }

    /// <summary>The lower quartile of the rises.</summary>
    public override double TemperatureUnit(ReadOnlySpan<double> rises, int genes) => rises[rises.Length / 4];

    /// <summary>Takes the jobs in the order in which the genes finish them, after any that have no work.</summary>
    public override Cost Start(ReadOnlySpan<int> genes)
    {
        var lastMention = sortKeys.AsSpan(0, routing.Jobs);
        for (int job = 0; job < routing.Jobs; job++)
        {
            proposed[job] = job;
            lastMention[job] = job - routing.Jobs;
        }
        for (int place = 0; place < genes.Length; place++)
            lastMention[genes[place]] = place;
        lastMention.Sort(proposed.AsSpan());

        Accept();
        decoder = JobShopDecoder.Nondelay;
        cost = Dispatch();
        return cost;
    }

    public override Cost Propose(RandomStream random, double weight)
    {
        current.CopyTo(proposed, 0);
        PermutationSpace.MoveNear(proposed, random);
        decoder = random.Chance(0.5) ? JobShopDecoder.Active : JobShopDecoder.Nondelay;
        cost = Dispatch();
        return cost;
    }

    public override Cost Evaluate() => cost;

    public override void Accept() => proposed.CopyTo(current, 0);

    private Cost Dispatch()
    {
        PreferenceLists.RankOnEveryMachine(proposed, ranks);
        if (vector is null)
            return routing.Cost(plain.Starts(ranks, decoder), FlowTime.FromZero);
        return decoder == JobShopDecoder.Active ? vector.Active(ranks) : vector.Nondelay(ranks);
    }
}
