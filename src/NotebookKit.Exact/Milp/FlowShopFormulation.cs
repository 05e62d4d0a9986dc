using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>Equations 1–12 of the flow shop paper, with the missing T ≥ 0.</summary>
internal sealed class FlowShopFormulation : Formulation
{
    private readonly FlowShop shop;
    private readonly Variable[][] completions;

    public FlowShopFormulation(FlowShop shop)
    {
        this.shop = shop;
        var (jobs, big) = (shop.Jobs, (double)shop.Offsets.Horizon);
        completions = [.. jobs.Select((job, j) => job.Times.Select((_, i) => Amount($"C_{j + 1}_{i + 1}")).ToArray())];
        var (makespan, tardiness) = (Amount("Cmax"), jobs.Select((_, j) => Amount($"T_{j + 1}")).ToArray());
        foreach (var (i, machines) in shop.MachinesPerStage.Index())
        {
            Variable[][] uses =
            [
                .. jobs.Select(
                    (_, j) =>
                        Enumerable.Range(1, machines).Select(l => Model.MakeBoolVar($"Y_{j + 1}_{i + 1}_{l}")).ToArray()
                ),
            ];
            for (int j = 0; j < jobs.Count; j++)
            {
                Model.Add(uses[j].Sum() == 1);
                Model.Add(
                    i == 0
                        ? completions[j][0] >= jobs[j].Times[0]
                        : completions[j][i]
                            == completions[j][i - 1]
                                + (double)(jobs[j].Transport ?? shop.Transport)[i - 1]
                                + jobs[j].Times[i]
                );
                for (int k = j + 1; k < jobs.Count; k++)
                {
                    if (jobs[j].Times[i] == 0 || jobs[k].Times[i] == 0)
                        continue;
                    var follows = Model.MakeBoolVar($"X_{j + 1}_{i + 1}_{k + 1}");
                    for (int l = 0; l < machines; l++)
                    {
                        Model.Add(
                            completions[j][i]
                                >= completions[k][i] + jobs[j].Times[i] - big * (3 - follows - uses[j][l] - uses[k][l])
                        );
                        Model.Add(
                            completions[k][i]
                                >= completions[j][i]
                                    + jobs[k].Times[i]
                                    - big * follows
                                    - big * (2 - uses[j][l] - uses[k][l])
                        );
                    }
                }
            }
        }
        foreach (var (j, job) in jobs.Index())
        {
            Model.Add(makespan >= completions[j][^1]);
            Model.Add(tardiness[j] >= completions[j][^1] - job.Due);
        }
        Objectives = (1 * makespan, tardiness.Sum());
    }

    public override (LinearExpr First, LinearExpr Second) Objectives { get; }

    /// <summary>Every time is whole, so rounding all starts down keeps each gap between them and raises no cost.</summary>
    public override (Schedule Schedule, Cost Cost) Read()
    {
        long[] starts =
        [
            .. completions.Select((job, j) => (long)(job[0].SolutionValue() - shop.Jobs[j].Times[0] + 0.01)),
        ];
        return (shop.Offsets.Schedule(starts), shop.Offsets.Cost(starts));
    }
}
