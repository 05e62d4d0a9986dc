using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>
/// Equations 1–12 of the flow shop paper, with the missing T ≥ 0. As there, j and k are jobs, i is a stage and l one of
/// its machines; the variables' names count them from 1.
/// </summary>
internal sealed class FlowShopFormulation : Formulation
{
    private readonly FlowShop shop;
    private readonly Operation[][] offsets;
    private readonly double bigM;

    /// <summary>C, by job and stage.</summary>
    private readonly Variable[][] completions;

    /// <summary>Y, by stage, job and machine.</summary>
    private readonly List<Variable[][]> uses = [];

    private readonly List<Order> orders = [];

    private FlowShopFormulation(FlowShop shop, bool rescaled, CancellationToken stop)
        : base(shop, stop)
    {
        this.shop = shop;
        offsets = NoWaitJobs.Offsets(shop);
        double horizon = offsets.Sum(job => job[^1].End);
        Unit = rescaled ? UnitFor(horizon) : 1;
        bigM = horizon / Unit;
        completions = [.. shop.Jobs.Select(NewCompletions)];
        var makespan = NonNegative("Cmax");
        Variable[] tardiness = [.. shop.Jobs.Select((_, j) => NonNegative($"T_{j + 1}"))];

        for (int i = 0; i < shop.MachinesPerStage.Count; i++)
            AddStage(i);
        foreach (var (j, job) in shop.Jobs.Index())
        {
            AtLeast(1 * makespan, 1 * completions[j][^1]);
            AtLeast(1 * tardiness[j], completions[j][^1] - job.Due / Unit);
        }
        Objectives = (1 * makespan, tardiness.Sum());
    }

    public override double Unit { get; }

    public override (LinearExpr First, LinearExpr Second) Objectives { get; }

    /// <summary>The pairs of jobs that the solution puts on one machine.</summary>
    private IEnumerable<Order> BindingOrders =>
        orders.Where(order => MachineOf(order.J, order.Stage) == MachineOf(order.K, order.Stage));

    /// <summary>The paper's model knows transport only as a delay.</summary>
    public static MilpRecipe? Recipe(FlowShop shop)
    {
        if (shop.TransportModel != TransportModel.Delay)
            return null;
        long size = (long)shop.Jobs.Count * shop.Jobs.Count * shop.MachinesPerStage.Sum();
        return new(size, (rescaled, stop) => new FlowShopFormulation(shop, rescaled, stop));
    }

    /// <summary>Every job starts as early as the orders on the machines allow, which is best for both costs.</summary>
    public override (Schedule Schedule, Cost Cost)? Read()
    {
        (int Earlier, int Later, long Gap)[] gaps = [.. BindingOrders.Select(GapOf)];
        long[] starts = new long[shop.Jobs.Count];

        // A longest path has fewer arcs than there are jobs, unless the orders contradict one another.
        for (int round = 0; round < starts.Length; round++)
        {
            foreach (var (earlier, later, gap) in gaps)
                starts[later] = Math.Max(starts[later], starts[earlier] + gap);
        }
        bool isFeasible = gaps.All(arc => starts[arc.Later] >= starts[arc.Earlier] + arc.Gap);
        return isFeasible ? NoWaitJobs.StartingAt(shop, starts) : null;
    }

    public override IEnumerable<Choice> Choices()
    {
        var machines = uses.SelectMany(stage => stage).Select(job => job.First(Choice.IsSet));
        return machines.Concat(BindingOrders.Select(order => order.JFollowsK)).Select(Choice.Of);
    }

    private int MachineOf(int j, int i) => Array.FindIndex(uses[i][j], Choice.IsSet);

    /// <summary>The least time from the start of the earlier of two jobs to that of the later.</summary>
    private (int Earlier, int Later, long Gap) GapOf(Order order)
    {
        var (earlier, later) = Choice.IsSet(order.JFollowsK) ? (order.K, order.J) : (order.J, order.K);
        return (earlier, later, (long)(offsets[earlier][order.Stage].End - offsets[later][order.Stage].Start));
    }

    private Variable[] NewCompletions(FlowJob job, int j) =>
        [.. job.Times.Select((_, i) => NonNegative($"C_{j + 1}_{i + 1}"))];

    private void AddStage(int i)
    {
        var machines = Enumerable.Range(0, shop.MachinesPerStage[i]);
        Variable[] NewUses(int j) => [.. machines.Select(l => Binary($"Y_{j + 1}_{i + 1}_{l + 1}"))];
        uses.Add([.. Enumerable.Range(0, shop.Jobs.Count).Select(NewUses)]);

        for (int j = 0; j < shop.Jobs.Count; j++)
        {
            Equal(uses[i][j].Sum(), 1);
            AddNoWait(j, i);
            for (int k = j + 1; k < shop.Jobs.Count; k++)
                AddOrder(j, k, i);
        }
    }

    /// <summary>A job is processed at a stage as soon as it has been carried there.</summary>
    private void AddNoWait(int j, int i)
    {
        var job = shop.Jobs[j];
        double time = job.Times[i] / Unit;
        if (i == 0)
        {
            AtLeast(1 * completions[j][0], time);
            return;
        }
        double trip = (job.Transport ?? shop.Transport)[i - 1] / Unit;
        Equal(1 * completions[j][i], completions[j][i - 1] + trip + time);
    }

    /// <summary>Of two jobs that use one machine, one follows the other. A time of 0 needs no machine.</summary>
    private void AddOrder(int j, int k, int i)
    {
        double timeOfJ = shop.Jobs[j].Times[i] / Unit;
        double timeOfK = shop.Jobs[k].Times[i] / Unit;
        if (timeOfJ == 0 || timeOfK == 0)
            return;

        var endOfJ = 1 * completions[j][i];
        var endOfK = 1 * completions[k][i];
        var jFollowsK = Binary($"X_{j + 1}_{i + 1}_{k + 1}");
        orders.Add(new(j, k, i, jFollowsK));
        foreach (var (jUses, kUses) in uses[i][j].Zip(uses[i][k]))
        {
            AtLeast(endOfJ, endOfK + timeOfJ - bigM * (3 - jFollowsK - jUses - kUses));
            AtLeast(endOfK, endOfJ + timeOfK - bigM * jFollowsK - bigM * (2 - jUses - kUses));
        }
    }

    /// <summary>X, for two jobs at a stage.</summary>
    private sealed record Order(int J, int K, int Stage, Variable JFollowsK);
}
