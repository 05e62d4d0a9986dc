namespace NotebookKit.Exact;

/// <summary>What both models of the flow shop use: a job never waits, so its start fixes all its times.</summary>
internal static class NoWaitJobs
{
    /// <summary>Each job's operations, stage by stage, if it starts at time 0.</summary>
    public static Operation[][] Offsets(FlowShop shop)
    {
        var together = shop.StartAt(new long[shop.Jobs.Count]);
        return [.. together.GroupBy(operation => operation.Job).Select(job => job.ToArray())];
    }

    /// <summary>The schedule of these starts, with its makespan and total tardiness.</summary>
    public static (Schedule Schedule, Cost Cost) StartingAt(FlowShop shop, IEnumerable<long> starts)
    {
        var schedule = shop.StartAt(starts);
        var last = schedule.Where(operation => operation.Resource == shop.MachinesPerStage.Count).ToArray();
        long makespan = last.Max(operation => (long)operation.End);
        long tardiness = last.Sum(operation => Math.Max(0, (long)operation.End - shop.Jobs[operation.Job - 1].Due));
        return (schedule, new(makespan, tardiness));
    }
}
