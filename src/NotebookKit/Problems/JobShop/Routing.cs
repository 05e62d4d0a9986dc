namespace NotebookKit;

/// <summary>
/// The routes as the decoders read them: one flat array of steps, machines from 0, with operations of length 0 left out.
/// Each job's steps end with a sentinel on an extra machine, so that no decoder tests for the end of a route.
/// </summary>
internal sealed class Routing
{
    public Routing(IReadOnlyList<Route> jobs, int machines)
    {
        var steps = new List<Step>();
        (First, Machines) = (new int[jobs.Count], machines);
        for (int job = 0; job < jobs.Count; job++)
        {
            First[job] = steps.Count;
            steps.AddRange(
                jobs[job]
                    .Machines.Zip(jobs[job].Times, (machine, time) => new Step(machine - 1, time))
                    .Where(step => step.Time > 0)
            );
            steps.Add(new(machines, 0));
        }
        Steps = [.. steps];
        Horizon = steps.Sum(step => (long)step.Time);
    }

    public Step[] Steps { get; }

    /// <summary>The index of each job's first step.</summary>
    public int[] First { get; }

    public int Machines { get; }

    public int Jobs => First.Length;

    public int Operations => Steps.Length - Jobs;

    /// <summary>No schedule without needless delay ends later.</summary>
    public long Horizon { get; }

    /// <summary>The cost of a schedule given by the start of each step.</summary>
    public Cost Cost(ReadOnlySpan<long> starts, FlowTime flowTime)
    {
        long makespan = 0,
            flow = 0;
        for (int job = 0; job < Jobs; job++)
        {
            int last = Last(job);
            if (last < First[job])
                continue;
            long end = starts[last] + Steps[last].Time;
            makespan = Math.Max(makespan, end);
            flow += end - (flowTime == FlowTime.FromZero ? 0 : starts[First[job]]);
        }
        return new(makespan, flow);
    }

    public int Last(int job) => (job + 1 < Jobs ? First[job + 1] : Steps.Length) - 2;

    /// <summary>The schedule given by the start of each step. An operation of length 0 touches its neighbour in the route.</summary>
    public Schedule Schedule(JobShop shop, ReadOnlySpan<long> starts)
    {
        var operations = new List<Operation>();
        for (int job = 0; job < Jobs; job++)
        {
            int step = First[job];
            long now = Last(job) < step ? 0 : starts[step];
            foreach (var (machine, time) in shop.Jobs[job].Machines.Zip(shop.Jobs[job].Times))
            {
                if (time > 0)
                    now = starts[step++];
                operations.Add(new(job + 1, machine, 1, now, now += time));
            }
        }
        return new(shop, operations);
    }

    public readonly record struct Step(int Machine, int Time);
}
