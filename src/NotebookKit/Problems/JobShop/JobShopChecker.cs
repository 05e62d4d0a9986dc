namespace NotebookKit;

/// <summary>Judges a schedule from the definition of the problem. It uses nothing that the decoders use.</summary>
internal static class JobShopChecker
{
    public static ScheduleCheck Check(JobShop shop, Schedule schedule)
    {
        var faults = schedule.Overlaps().ToList();
        var byJob = schedule.OrderBy(o => o.Start).ThenBy(o => o.End).ToLookup(o => o.Job);
        faults.AddRange(
            byJob
                .Where(job => job.Key < 1 || job.Key > shop.Jobs.Count)
                .Select(job => Invariant($"There is no job {job.Key}."))
        );
        double makespan = 0,
            flow = 0;
        for (int job = 1; job <= shop.Jobs.Count; job++)
        {
            var route = shop.Jobs[job - 1];
            Operation[] done = [.. byJob[job]];
            if (done.Length != route.Times.Count)
            {
                faults.Add($"Job {job} has {done.Length} operations, not {route.Times.Count}.");
                continue;
            }
            for (int i = 0; i < done.Length; i++)
            {
                string which = $"Operation {i + 1} of job {job}";
                if (done[i].Resource != route.Machines[i] || done[i].Unit != 1)
                    faults.Add($"{which} is not on machine {route.Machines[i]}.");
                if (!(Math.Abs(done[i].End - done[i].Start - route.Times[i]) < 1e-6))
                    faults.Add($"{which} does not last {route.Times[i]}.");
                if (done[i].Start < (i == 0 ? 0 : done[i - 1].End))
                    faults.Add($"{which} starts before {(i == 0 ? "time 0" : $"operation {i} ends")}.");
            }
            makespan = Math.Max(makespan, done[^1].End);
            flow += done[^1].End - (shop.FlowTime == FlowTime.FromZero ? 0 : done[0].Start);
        }
        return new(faults, (makespan, flow / shop.Jobs.Count));
    }
}
