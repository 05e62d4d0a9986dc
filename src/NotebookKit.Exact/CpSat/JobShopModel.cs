using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>The job shop with free start times, so that it is exact under both readings of flow time.</summary>
internal sealed class JobShopModel : ConstraintModel
{
    private readonly JobShop shop;
    private readonly long horizon;

    /// <summary>Each job's operations of positive length. The others need no machine, and so no variable.</summary>
    private readonly Step[][] routes;

    public JobShopModel(JobShop shop, CancellationToken stop)
    {
        this.shop = shop;
        horizon = shop.Jobs.SelectMany(job => job.Times).Sum(time => (long)time);
        routes = [.. shop.Jobs.Select(job => NewRoute(job, stop))];
        foreach (var machine in routes.SelectMany(route => route).GroupBy(step => step.Machine))
            Model.AddNoOverlap(machine.Select(step => Model.NewFixedSizeIntervalVar(step.Start, step.Time, "")));

        var makespan = Model.NewIntVar(0, horizon, "");
        var totalFlowTime = LinearExpr.NewBuilder();
        foreach (var route in routes.Where(route => route.Length > 0))
        {
            foreach (var (step, next) in route.Zip(route.Skip(1)))
                Model.Add(next.Start >= step.End);
            Model.Add(makespan >= route[^1].End);

            var flowTime = Model.NewIntVar(route.Sum(step => (long)step.Time), horizon, "");
            Model.Add(flowTime == FlowTimeOf(route));
            totalFlowTime.Add(flowTime);
        }
        Costs = (makespan, totalFlowTime);
    }

    public override (LinearExpr First, LinearExpr Second) Costs { get; }

    /// <summary>The model takes the place of the tree, after the same opening.</summary>
    public static ExactMethod Method(JobShop shop)
    {
        var provableByTree = shop with { FlowTime = FlowTime.FromZero };
        var tree = ProblemKinds.Named(shop.Kind).ExactMethodOf(provableByTree)!;
        return new((search, _) => EpsilonConstraint.Explore(search, stop => new JobShopModel(shop, stop)))
        {
            Opening = tree.Opening,
        };
    }

    public override (Schedule Schedule, Cost Cost) Read(Func<LinearExpr, long> valueOf)
    {
        var operations = Enumerable.Range(0, routes.Length).SelectMany(job => OperationsOf(job, valueOf));
        var busy = routes.Where(route => route.Length > 0).ToArray();
        long makespan = busy.Select(route => valueOf(route[^1].End)).DefaultIfEmpty().Max();
        long totalFlowTime = busy.Sum(route => valueOf(FlowTimeOf(route)));
        return (new(shop, operations), new(makespan, totalFlowTime));
    }

    private Step[] NewRoute(Route job, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        var steps = new List<Step>();
        foreach (var (machine, time) in job.Machines.Zip(job.Times))
        {
            if (time == 0)
                continue;
            var start = Model.NewIntVar(0, horizon - time, "");
            steps.Add(new(machine, time, start));
        }
        return [.. steps];
    }

    private LinearExpr FlowTimeOf(Step[] route) =>
        shop.FlowTime == FlowTime.FromZero ? route[^1].End : route[^1].End - route[0].Start;

    /// <summary>An operation of length 0 touches its neighbour in the route.</summary>
    private IEnumerable<Operation> OperationsOf(int job, Func<LinearExpr, long> valueOf)
    {
        var starts = new Queue<long>(routes[job].Select(step => valueOf(step.Start)));
        long now = starts.FirstOrDefault();
        foreach (var (machine, time) in shop.Jobs[job].Machines.Zip(shop.Jobs[job].Times))
        {
            long start = time > 0 ? starts.Dequeue() : now;
            now = start + time;
            yield return new(job + 1, machine, Unit: 1, start, now);
        }
    }

    private sealed record Step(int Machine, int Time, IntVar Start)
    {
        public LinearExpr End => Start + Time;
    }
}
