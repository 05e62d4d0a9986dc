namespace NotebookKit;

/// <summary>Judges a schedule from the definition of the problem. It uses nothing that the decoders use.</summary>
internal static class JobShopChecker
{
    private const double DurationTolerance = 1e-6;

    public static ScheduleCheck Check(JobShop shop, Schedule schedule)
    {
        var faults = schedule.Overlaps().ToList();
        var inOrder = schedule.OrderBy(operation => operation.Start).ThenBy(operation => operation.End);
        var byJob = inOrder.ToLookup(operation => operation.Job);
        foreach (int job in byJob.Select(operations => operations.Key))
        {
            if (job < 1 || job > shop.Jobs.Count)
                faults.Add(Invariant($"There is no job {job}."));
        }

        double makespan = 0;
        double flow = 0;
        for (int job = 1; job <= shop.Jobs.Count; job++)
        {
            var route = shop.Jobs[job - 1];
            Operation[] operations = [.. byJob[job]];
            if (operations.Length != route.Times.Count)
            {
                faults.Add($"Job {job} has {operations.Length} operations, not {route.Times.Count}.");
                continue;
            }
            faults.AddRange(RouteFaults(job, route, operations));

            double release = shop.FlowTime == FlowTime.FromZero ? 0 : operations[0].Start;
            double completion = operations[^1].End;
            makespan = Math.Max(makespan, completion);
            flow += completion - release;
        }
        return new ScheduleCheck(faults, (makespan, flow / shop.Jobs.Count));
    }

    private static IEnumerable<string> RouteFaults(int job, Route route, Operation[] operations)
    {
        for (int i = 0; i < operations.Length; i++)
        {
            var operation = operations[i];
            string name = $"Operation {i + 1} of job {job}";
            if (operation.Resource != route.Machines[i] || operation.Unit != 1)
                yield return $"{name} is not on machine {route.Machines[i]}.";

            bool lastsItsTime = Math.Abs(operation.End - operation.Start - route.Times[i]) < DurationTolerance;
            if (!lastsItsTime)
                yield return $"{name} does not last {route.Times[i]}.";

            if (i == 0 && operation.Start < 0)
                yield return $"{name} starts before time 0.";
            if (i > 0 && operation.Start < operations[i - 1].End)
                yield return $"{name} starts before operation {i} ends.";
        }
    }
}
