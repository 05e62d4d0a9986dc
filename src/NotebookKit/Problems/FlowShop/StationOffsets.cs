using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// When each job holds each station, counted from its start. A job never waits, so its start fixes all its times.
/// The stations are the stages and then, with a single transporter, the links. A link is like a stage of one machine
/// that is held for the round trip.
/// </summary>
internal sealed class StationOffsets
{
    private readonly FlowShop shop;
    private readonly int stages;
    private readonly int links;

    public StationOffsets(FlowShop shop)
    {
        this.shop = shop;
        stages = shop.MachinesPerStage.Count;
        links = shop.TransportModel == TransportModel.SingleTransporter ? shop.Transport.Count : 0;

        var usableMachines = shop.MachinesPerStage.Select(count => Math.Min(count, shop.Jobs.Count));
        Machines = [.. usableMachines, .. Enumerable.Repeat(1, links)];
        Holds = [.. shop.Jobs.Select(HoldsOf)];
        Totals = [.. Holds.Zip(shop.Jobs, (holds, job) => new JobTotals(holds[stages - 1].To, job.Due))];
        Horizon = Holds.Sum(holds => holds.Max(hold => hold.To));
    }

    /// <summary>The number of machines at each station, counting no more of them than there are jobs.</summary>
    public int[] Machines { get; }

    /// <summary>The holds by job, and then by station.</summary>
    public Hold[][] Holds { get; }

    /// <summary>Each job's length and due date.</summary>
    public JobTotals[] Totals { get; }

    /// <summary>The time by which all is over if the jobs pass through one at a time.</summary>
    public long Horizon { get; }

    /// <summary>The makespan and total tardiness when the jobs start at these times.</summary>
    public Cost Cost(ReadOnlySpan<long> starts)
    {
        var cost = new Cost(0, 0);
        for (int job = 0; job < starts.Length; job++)
            cost = Totals[job].AddTo(cost, starts[job]);
        return cost;
    }

    /// <summary>The schedule of these starts, given the machine of a job at a stage, all counted from 0.</summary>
    public Schedule Schedule(long[] starts, Func<int, int, int> machineOf)
    {
        var operations = new List<Operation>(starts.Length * stages);
        foreach (var (job, start) in starts.Index())
        {
            for (int stage = 0; stage < stages; stage++)
            {
                var hold = Holds[job][stage];
                operations.Add(new(job + 1, stage + 1, machineOf(job, stage) + 1, start + hold.From, start + hold.To));
            }
        }
        return new(shop, operations);
    }

    /// <summary>
    /// The schedule of starts that never overfill a stage. In order of arrival, each job takes the machine that has
    /// been free longest.
    /// </summary>
    public Schedule Schedule(long[] starts)
    {
        int[,] machines = new int[starts.Length, stages];
        for (int stage = 0; stage < stages; stage++)
        {
            long[] freeAt = new long[Machines[stage]];
            var visitors = Enumerable.Range(0, starts.Length).Where(job => !Holds[job][stage].IsEmpty);
            foreach (int job in visitors.OrderBy(job => starts[job] + Holds[job][stage].From))
            {
                int machine = Array.IndexOf(freeAt, freeAt.Min());
                machines[job, stage] = machine;
                freeAt[machine] = starts[job] + Holds[job][stage].To;
            }
        }
        return Schedule(starts, (job, stage) => machines[job, stage]);
    }

    private Hold[] HoldsOf(FlowJob job)
    {
        var holds = new Hold[stages + links];
        var trips = job.Transport ?? shop.Transport;
        for (int stage = 0; stage < stages; stage++)
        {
            long arrival = stage == 0 ? 0 : holds[stage - 1].To + trips[stage - 1];
            holds[stage] = new(arrival, arrival + job.Times[stage]);
        }
        for (int link = 0; link < links; link++)
        {
            long departure = holds[link].To;
            holds[stages + link] = new(departure, departure + trips[link] + shop.TransportBack[link]);
        }
        return holds;
    }

    /// <summary>The span for which a job holds a station, counted from the job's start.</summary>
    public readonly record struct Hold(long From, long To)
    {
        /// <summary>A job that holds a station for no time needs nothing of it.</summary>
        public bool IsEmpty => To == From;
    }

    /// <summary>The time from a job's start to its completion, and its due date.</summary>
    public readonly record struct JobTotals(long Length, long Due)
    {
        /// <summary>The makespan and total tardiness once this job, started at this time, joins the others.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Cost AddTo(Cost others, long start)
        {
            long completion = start + Length;
            long tardiness = Branchless.Max(completion - Due, 0);
            return new(Branchless.Max(others.First, completion), others.Second + tardiness);
        }
    }
}
