using System.Numerics;
using Google.OrTools.Sat;

namespace NotebookKit.Exact;

/// <summary>
/// The flow shop with a free start for each job, so that jobs may overtake. A stage's machines are identical, so they
/// need only be counted.
/// </summary>
internal sealed class FlowShopModel : ConstraintModel
{
    private readonly FlowShop shop;
    private readonly IntVar[] starts;

    public FlowShopModel(FlowShop shop, CancellationToken stop)
    {
        this.shop = shop;
        var offsets = NoWaitJobs.Offsets(shop);
        Unit = CommonUnit(shop);
        Station[] stations = [.. Stages(offsets), .. Transporters(offsets)];

        // By then all is over, if the jobs pass through one at a time.
        long horizon = offsets.Select((_, job) => stations.Max(station => station.Holds[job].To)).Sum();
        starts = [.. shop.Jobs.Select(_ => Model.NewIntVar(0, horizon, ""))];
        foreach (var station in stations)
        {
            stop.ThrowIfCancellationRequested();
            AddCapacity(station);
        }

        var makespan = Model.NewIntVar(0, horizon, "");
        IntVar[] tardiness = [.. shop.Jobs.Select(_ => Model.NewIntVar(0, horizon, ""))];
        foreach (var (index, job) in shop.Jobs.Index())
        {
            long length = (long)offsets[index][^1].End / Unit;
            Model.Add(makespan >= starts[index] + length);
            Model.Add(tardiness[index] >= starts[index] + length - job.Due / Unit);
        }
        Costs = (makespan, LinearExpr.Sum(tardiness));
    }

    public override long Unit { get; }

    public override (LinearExpr First, LinearExpr Second) Costs { get; }

    public static ExactMethod Method(FlowShop shop) =>
        new((search, _) => EpsilonConstraint.Explore(search, stop => new FlowShopModel(shop, stop)));

    public override (Schedule Schedule, Cost Cost) Read(Func<LinearExpr, long> valueOf) =>
        NoWaitJobs.StartingAt(shop, starts.Select(start => Unit * valueOf(start)));

    /// <summary>
    /// The greatest divisor of all the data. Starting early never costs, so each best start is a multiple of it, and
    /// CP-SAT is spared the values between.
    /// </summary>
    private static long CommonUnit(FlowShop shop)
    {
        var ofJobs = shop.Jobs.SelectMany(job => job.Times.Concat(job.Transport ?? shop.Transport).Append(job.Due));
        var returns = shop.TransportModel == TransportModel.SingleTransporter ? shop.TransportBack : [];
        var divisor = ofJobs
            .Concat(returns)
            .Aggregate(BigInteger.Zero, (common, time) => BigInteger.GreatestCommonDivisor(common, time));
        return Math.Max(1, (long)divisor);
    }

    private Hold HoldOf(double from, double to) => new((long)from / Unit, (long)to / Unit);

    private IEnumerable<Station> Stages(Operation[][] offsets)
    {
        foreach (var (stage, machines) in shop.MachinesPerStage.Index())
        {
            var holds = offsets.Select(job => HoldOf(job[stage].Start, job[stage].End));
            yield return new(Math.Min(machines, shop.Jobs.Count), [.. holds]);
        }
    }

    /// <summary>A link's single transporter is held from a job's departure until it is back.</summary>
    private IEnumerable<Station> Transporters(Operation[][] offsets)
    {
        if (shop.TransportModel != TransportModel.SingleTransporter)
            yield break;
        foreach (var (link, back) in shop.TransportBack.Index())
        {
            var holds = offsets.Select(job => HoldOf(job[link].End, job[link + 1].Start + back));
            yield return new(Capacity: 1, [.. holds]);
        }
    }

    private void AddCapacity(Station station)
    {
        var intervals = new List<IntervalVar>();
        foreach (var (start, hold) in starts.Zip(station.Holds))
        {
            if (hold.To > hold.From)
                intervals.Add(Model.NewFixedSizeIntervalVar(start + hold.From, hold.To - hold.From, ""));
        }

        if (station.Capacity == 1)
            Model.AddNoOverlap(intervals);
        else
            Model.AddCumulative(station.Capacity).AddDemands(intervals, intervals.Select(_ => 1L));
    }

    /// <summary>When a job holds a station, counted from the job's start.</summary>
    private readonly record struct Hold(long From, long To);

    /// <summary>A stage or a transporter, with how many jobs it can hold at once, and each job's hold on it.</summary>
    private sealed record Station(int Capacity, Hold[] Holds);
}
