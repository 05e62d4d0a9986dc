using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>
/// Equations 1–12 of the flow shop paper, with the missing T ≥ 0. As there, j and k are jobs, i is a stage and l one of
/// its machines; the variables' names count them from 1.
/// </summary>
internal sealed class FlowShopFormulation : Formulation
{
    /// <summary>A start that SCIP gives as 2.9999999 is 3.</summary>
    private const double Slack = 0.01;

    private readonly FlowShop shop;
    private readonly double bigM;

    /// <summary>C, by job and stage.</summary>
    private readonly Variable[][] completions;

    private FlowShopFormulation(FlowShop shop)
    {
        this.shop = shop;
        bigM = NoWaitJobs.Offsets(shop).Sum(job => job[^1].End);
        completions = [.. shop.Jobs.Select(NewCompletions)];
        var makespan = NonNegative("Cmax");
        Variable[] tardiness = [.. shop.Jobs.Select((_, j) => NonNegative($"T_{j + 1}"))];

        for (int i = 0; i < shop.MachinesPerStage.Count; i++)
            AddStage(i);
        foreach (var (j, job) in shop.Jobs.Index())
        {
            Model.Add(makespan >= completions[j][^1]);
            Model.Add(tardiness[j] >= completions[j][^1] - job.Due);
        }
        Objectives = (1 * makespan, tardiness.Sum());
    }

    public override (LinearExpr First, LinearExpr Second) Objectives { get; }

    /// <summary>The paper's model knows transport only as a delay.</summary>
    public static MilpRecipe? Recipe(FlowShop shop)
    {
        if (shop.TransportModel != TransportModel.Delay)
            return null;
        long size = (long)shop.Jobs.Count * shop.Jobs.Count * shop.MachinesPerStage.Sum();
        return new(size, () => new FlowShopFormulation(shop));
    }

    /// <summary>
    /// Every time is whole, so rounding all starts down keeps each gap between them and raises no cost.
    /// </summary>
    public override (Schedule Schedule, Cost Cost) Read()
    {
        long StartOf(FlowJob job, int j) => (long)(completions[j][0].SolutionValue() - job.Times[0] + Slack);
        return NoWaitJobs.StartingAt(shop, shop.Jobs.Select(StartOf));
    }

    private Variable[] NewCompletions(FlowJob job, int j) =>
        [.. job.Times.Select((_, i) => NonNegative($"C_{j + 1}_{i + 1}"))];

    private void AddStage(int i)
    {
        var machines = Enumerable.Range(0, shop.MachinesPerStage[i]);
        Variable[] NewUses(int j) => [.. machines.Select(l => Model.MakeBoolVar($"Y_{j + 1}_{i + 1}_{l + 1}"))];
        Variable[][] uses = [.. Enumerable.Range(0, shop.Jobs.Count).Select(NewUses)];

        for (int j = 0; j < shop.Jobs.Count; j++)
        {
            Model.Add(uses[j].Sum() == 1);
            AddNoWait(j, i);
            for (int k = j + 1; k < shop.Jobs.Count; k++)
                AddOrder(j, k, i, uses);
        }
    }

    /// <summary>A job is processed at a stage as soon as it has been carried there.</summary>
    private void AddNoWait(int j, int i)
    {
        var job = shop.Jobs[j];
        if (i == 0)
        {
            Model.Add(completions[j][0] >= job.Times[0]);
            return;
        }
        double trip = (job.Transport ?? shop.Transport)[i - 1];
        Model.Add(completions[j][i] == completions[j][i - 1] + trip + job.Times[i]);
    }

    /// <summary>Of two jobs that use one machine, one follows the other. A time of 0 needs no machine.</summary>
    private void AddOrder(int j, int k, int i, Variable[][] uses)
    {
        int timeOfJ = shop.Jobs[j].Times[i];
        int timeOfK = shop.Jobs[k].Times[i];
        if (timeOfJ == 0 || timeOfK == 0)
            return;

        var endOfJ = completions[j][i];
        var endOfK = completions[k][i];
        var jFollowsK = Model.MakeBoolVar($"X_{j + 1}_{i + 1}_{k + 1}");
        foreach (var (jUses, kUses) in uses[j].Zip(uses[k]))
        {
            Model.Add(endOfJ >= endOfK + timeOfJ - bigM * (3 - jFollowsK - jUses - kUses));
            Model.Add(endOfK >= endOfJ + timeOfK - bigM * jFollowsK - bigM * (2 - jUses - kUses));
        }
    }
}
