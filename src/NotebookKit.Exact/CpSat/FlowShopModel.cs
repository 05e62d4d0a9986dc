using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>The flow shop with a free start for each job, so that jobs may overtake. Identical machines need only be counted.</summary>
internal sealed class FlowShopModel : ConstraintModel
{
    private readonly StationOffsets offsets;
    private readonly IntVar[] starts;

    public FlowShopModel(FlowShop shop)
    {
        offsets = shop.Offsets;
        starts = [.. shop.Jobs.Select(_ => Model.NewIntVar(0, offsets.Horizon, ""))];
        foreach (var (station, machines) in offsets.Machines.Index())
        {
            IntervalVar[] holds =
            [
                .. from job in starts.Index()
                let hold = offsets.Holds[job.Index][station]
                where hold.To > hold.From
                select Model.NewFixedSizeIntervalVar(job.Item + hold.From, hold.To - hold.From, ""),
            ];
            if (machines == 1)
                Model.AddNoOverlap(holds);
            else
                Model.AddCumulative(machines).AddDemands(holds, holds.Select(_ => 1L));
        }
        var (makespan, tardiness) = (
            Model.NewIntVar(0, offsets.Horizon, ""),
            starts.Select(_ => Model.NewIntVar(0, offsets.Horizon, "")).ToArray()
        );
        foreach (var (job, (length, due)) in offsets.Totals.Index())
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
        return (offsets.Schedule(times), offsets.Cost(times));
    }
}
