namespace NotebookKit;

/// <summary>Judges a schedule from the definition of the problem. It uses nothing that the decoders use.</summary>
internal static class FlowShopChecker
{
    public static ScheduleCheck Check(FlowShop shop, Schedule schedule)
    {
        int stages = shop.MachinesPerStage.Count;
        Operation[] all = [.. schedule.OrderBy(o => o.Job).ThenBy(o => o.Resource)];
        if (
            all.Length != shop.Jobs.Count * stages
            || all.Where((o, i) => o.Job != i / stages + 1 || o.Resource != i % stages + 1).Any()
        )
        {
            return new(["Each job must have exactly one operation at each stage."], (0, 0));
        }

        var (faults, trips) = (schedule.Overlaps().ToList(), new List<Operation>());
        foreach (var (i, o) in all.Index())
        {
            var job = shop.Jobs[o.Job - 1];
            if (o.Unit < 1 || o.Unit > shop.MachinesPerStage[o.Resource - 1])
                faults.Add(Invariant($"Stage {o.Resource} has no machine {o.Unit} for job {o.Job}."));
            if (o.End - o.Start != job.Times[o.Resource - 1])
                faults.Add($"Job {o.Job} does not last {job.Times[o.Resource - 1]} at stage {o.Resource}.");
            if (o.Start < 0)
                faults.Add($"Job {o.Job} starts before time 0.");
            if (o.Resource == stages)
                continue;
            double arrival = o.End + (job.Transport ?? shop.Transport)[o.Resource - 1];
            if (all[i + 1].Start != arrival)
            {
                faults.Add(
                    Invariant($"Job {o.Job} reaches stage {o.Resource + 1} at {arrival}, and must start there at once.")
                );
            }

            trips.Add(o with { Unit = 1, Start = o.End, End = arrival + shop.TransportBack[o.Resource - 1] });
        }
        if (shop.TransportModel == TransportModel.SingleTransporter)
        {
            faults.AddRange(
                new Schedule(shop, trips)
                    .Overlaps()
                    .Select(overlap => overlap.Replace("resource", "the transporter from stage"))
            );
        }

        var last = all.Where(o => o.Resource == stages).ToArray();
        return new(faults, (last.Max(o => o.End), last.Sum(o => Math.Max(0, o.End - shop.Jobs[o.Job - 1].Due))));
    }
}
