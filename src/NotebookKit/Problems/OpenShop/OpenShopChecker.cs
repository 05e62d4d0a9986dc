namespace NotebookKit;

/// <summary>Judges a schedule from the paper's constraints, in plain floating point. It uses nothing that the decoders use.</summary>
internal static class OpenShopChecker
{
    private const double Slack = 1e-6;

    public static ScheduleCheck Check(OpenShop shop, Schedule schedule)
    {
        var needed =
            from job in Enumerable.Range(1, shop.Jobs.Count)
            from machine in Enumerable.Range(1, shop.Machines)
            select (job, machine, 1);
        if (!schedule.Select(o => (o.Job, o.Resource, o.Unit)).Order().SequenceEqual(needed))
            return new(["Each job must visit each machine exactly once."], (0, 0));
        var visits = schedule
            .Select(o =>
                (
                    o.Job,
                    o.Resource,
                    SetupStart: o.Start - shop.Jobs[o.Job - 1].Setup[o.Resource - 1],
                    o.Start,
                    o.End,
                    Removed: o.End + shop.Jobs[o.Job - 1].Removal[o.Resource - 1]
                )
            )
            .ToArray();
        var faults = new List<string>();
        foreach (var visit in visits)
        {
            double time = shop.Jobs[visit.Job - 1].Times[visit.Resource - 1].Crisp(shop.Beta);
            if (!(Math.Abs(visit.End - visit.Start - time) < Slack))
                faults.Add(Invariant($"Job {visit.Job} does not last {time:0.####} on machine {visit.Resource}."));
            if (visit.SetupStart < -Slack)
                faults.Add($"The setup for job {visit.Job} on machine {visit.Resource} starts before time 0.");
        }
        faults.AddRange(
            from machine in visits.OrderBy(v => v.SetupStart + v.Removed).GroupBy(v => v.Resource)
            from pair in machine.Zip(machine.Skip(1))
            where pair.Second.SetupStart < pair.First.Removed - Slack
            select $"Jobs {pair.First.Job} and {pair.Second.Job} overlap on machine {machine.Key}, setup and removal included."
        );
        faults.AddRange(
            from job in visits.OrderBy(v => v.Start + v.Removed).GroupBy(v => v.Job)
            from pair in job.Zip(job.Skip(1))
            where pair.Second.Start < pair.First.Removed - Slack
            select $"Job {job.Key} starts on machine {pair.Second.Resource} before it is removed from machine {pair.First.Resource}."
        );
        var done = visits
            .GroupBy(v => v.Job)
            .Select(job => (Job: shop.Jobs[job.Key - 1], At: job.Max(v => v.Removed)))
            .ToArray();
        return new(
            faults,
            (
                done.Sum(d => d.Job.TardinessWeight * Math.Max(0, d.At - d.Job.Due.Crisp(shop.Beta)))
                    / done.Sum(d => d.Job.TardinessWeight),
                done.Sum(d => d.Job.CompletionWeight * d.At) / done.Sum(d => d.Job.CompletionWeight)
            )
        );
    }
}
