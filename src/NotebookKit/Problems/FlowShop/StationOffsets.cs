namespace NotebookKit;

/// <summary>
/// When each job holds each station, counted from its start. The stations are the stages and then, with a single transporter,
/// the links: a link is a stage of one machine that is held for the round trip. Holding one for no time needs nothing of it.
/// </summary>
internal sealed class StationOffsets
{
    private readonly FlowShop shop;

    public StationOffsets(FlowShop shop)
    {
        this.shop = shop;
        int links = shop.TransportModel == TransportModel.SingleTransporter ? shop.Transport.Count : 0;
        Machines =
        [
            .. shop.MachinesPerStage.Select(count => Math.Min(count, shop.Jobs.Count)),
            .. Enumerable.Repeat(1, links),
        ];
        Holds =
        [
            .. shop.Jobs.Select(job =>
            {
                var (holds, trips) = (new (long From, long To)[Machines.Length], job.Transport ?? shop.Transport);
                for (int stage = 0; stage < job.Times.Count; stage++)
                {
                    long from = stage == 0 ? 0 : holds[stage - 1].To + trips[stage - 1],
                        to = from + job.Times[stage];
                    holds[stage] = (from, to);
                    if (stage < links)
                        holds[job.Times.Count + stage] = (to, to + trips[stage] + shop.TransportBack[stage]);
                }
                return holds;
            }),
        ];
        Totals = [.. Holds.Zip(shop.Jobs, (holds, job) => (holds[job.Times.Count - 1].To, (long)job.Due))];
        Horizon = Holds.Sum(holds => holds.Max(hold => hold.To));
    }

    public int[] Machines { get; }

    public (long From, long To)[][] Holds { get; }

    public (long Length, long Due)[] Totals { get; }

    /// <summary>The time by which all is over if the jobs pass through one at a time.</summary>
    public long Horizon { get; }

    public Cost Cost(ReadOnlySpan<long> starts)
    {
        long makespan = 0,
            tardiness = 0;
        for (int job = 0; job < starts.Length; job++)
        {
            (makespan, tardiness) = (
                Math.Max(makespan, starts[job] + Totals[job].Length),
                tardiness + Math.Max(0, starts[job] + Totals[job].Length - Totals[job].Due)
            );
        }

        return new(makespan, tardiness);
    }

    public Schedule Schedule(long[] starts, Func<int, int, int> machine) =>
        new(
            shop,
            from job in Enumerable.Range(0, starts.Length)
            from stage in Enumerable.Range(0, shop.MachinesPerStage.Count)
            select new Operation(
                job + 1,
                stage + 1,
                machine(job, stage) + 1,
                starts[job] + Holds[job][stage].From,
                starts[job] + Holds[job][stage].To
            )
        );

    /// <summary>The schedule of starts that never overfill a stage. In order of arrival, each job takes the machine that has been free longest.</summary>
    public Schedule Schedule(long[] starts)
    {
        int[,] machines = new int[starts.Length, Machines.Length];
        for (int stage = 0; stage < Machines.Length; stage++)
        {
            long[] free = new long[Machines[stage]];
            foreach (
                int job in Enumerable
                    .Range(0, starts.Length)
                    .Where(job => Holds[job][stage].To > Holds[job][stage].From)
                    .OrderBy(job => starts[job] + Holds[job][stage].From)
            )
            {
                free[machines[job, stage] = Array.IndexOf(free, free.Min())] = starts[job] + Holds[job][stage].To;
            }
        }
        return Schedule(starts, (job, stage) => machines[job, stage]);
    }
}
