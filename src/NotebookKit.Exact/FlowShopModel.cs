using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>The flow shop with a free start for each job, so that jobs may overtake. Identical machines need only be counted.</summary>
internal sealed class FlowShopModel : ConstraintModel
{
    private readonly Passage passage;
    private readonly IntVar[] starts;

    public FlowShopModel(FlowShop shop)
    {
        passage = shop.Passage;
        starts = [.. shop.Jobs.Select(_ => Model.NewIntVar(0, passage.Horizon, ""))];
        foreach (var (station, machines) in passage.Machines.Index())
        {
            IntervalVar[] holds = [.. from job in starts.Index() let hold = passage.Holds[job.Index][station] where hold.To > hold.From select Model.NewFixedSizeIntervalVar(job.Item + hold.From, hold.To - hold.From, "")];
            if (machines == 1) Model.AddNoOverlap(holds);
            else Model.AddCumulative(machines).AddDemands(holds, holds.Select(_ => 1L));
        }
        var (makespan, tardiness) = (Model.NewIntVar(0, passage.Horizon, ""), starts.Select(_ => Model.NewIntVar(0, passage.Horizon, "")).ToArray());
        foreach (var (job, (length, due)) in passage.Totals.Index())
        {
            Model.Add(makespan >= starts[job] + length);
            Model.Add(tardiness[job] >= starts[job] + length - due);
        }
        Costs = (makespan, LinearExpr.Sum(tardiness));
    }

    public override (LinearExpr First, LinearExpr Second) Costs { get; }

    public override (Schedule Schedule, Cost Cost) Read(Func<LinearExpr, long> value)
    {
        long[] times = [.. starts.Select(start => value(start))];
        return (passage.Schedule(times), passage.Cost(times));
    }
}
