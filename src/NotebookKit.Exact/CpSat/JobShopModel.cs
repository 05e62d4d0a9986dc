using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>The job shop with free start times, so that it is exact under both readings of flow time.</summary>
internal sealed class JobShopModel : ConstraintModel
{
    private readonly JobShop shop;
    private readonly IntVar[] starts;

    public JobShopModel(JobShop shop)
    {
        this.shop = shop;
        var (routing, steps) = (shop.Routing, shop.Routing.Steps);
        starts = [.. steps.Select(step => Model.NewIntVar(0, step.Time == 0 ? 0 : routing.Horizon - step.Time, ""))];
        foreach (var machine in steps.Index().Where(step => step.Item.Time > 0).GroupBy(step => step.Item.Machine))
        {
            Model.AddNoOverlap(
                machine.Select(step => Model.NewFixedSizeIntervalVar(starts[step.Index], step.Item.Time, ""))
            );
        }
        var (makespan, flow) = (Model.NewIntVar(0, routing.Horizon, ""), LinearExpr.NewBuilder());
        for (int job = 0; job < routing.Jobs; job++)
        {
            int first = routing.First[job],
                last = routing.Last(job);
            if (last < first)
                continue;
            for (int step = first; step < last; step++)
                Model.Add(starts[step + 1] >= starts[step] + steps[step].Time);
            Model.Add(makespan >= starts[last] + steps[last].Time);
            var flowTime = Model.NewIntVar(steps[first..(last + 1)].Sum(step => (long)step.Time), routing.Horizon, "");
            Model.Add(
                flowTime
                    == starts[last] + steps[last].Time - starts[first] * (shop.FlowTime == FlowTime.FromZero ? 0 : 1)
            );
            flow.Add(flowTime);
        }
        Costs = (makespan, flow);
    }

    public override (LinearExpr First, LinearExpr Second) Costs { get; }

    public override (Schedule Schedule, Cost Cost) Read(Func<LinearExpr, long> value)
    {
        long[] times = [.. starts.Select(start => value(start))];
        return (shop.Routing.Schedule(shop, times), shop.Routing.Cost(times, shop.FlowTime));
    }
}
