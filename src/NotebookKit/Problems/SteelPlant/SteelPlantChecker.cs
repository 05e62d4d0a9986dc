namespace NotebookKit;

/// <summary>Judges a schedule from the paper's equations, in plain floating point. It uses nothing that the decoders use.</summary>
internal static class SteelPlantChecker
{
    public static ScheduleCheck Check(SteelPlant plant, Schedule schedule)
    {
        var needed = plant.Works.SelectMany(
            (work, m) =>
                work.ManHours.Index().Where(group => group.Item > 0).Select(group => (m + 1, group.Index + 1, 1))
        );
        if (!schedule.Select(o => (o.Job, o.Resource, o.Unit)).Order().SequenceEqual(needed))
            return new(["Each work must have exactly one operation for each group that it needs."], (0, 0));
        var faults = schedule.Overlaps().ToList();
        foreach (var operations in schedule.GroupBy(o => o.Job))
        {
            var (work, byGroup) = (plant.Works[operations.Key - 1], operations.ToDictionary(o => o.Resource));
            foreach (var o in operations)
            {
                double hours =
                    work.ManHours[o.Resource - 1]
                    / (plant.Duration == WorkDuration.Divided ? plant.Groups[o.Resource - 1].Regular.Size : 1);
                if (!(Math.Abs(o.End - o.Start - hours) < 1e-6))
                    faults.Add(Invariant($"Work {o.Job} does not last {hours:0.####} hours in group {o.Resource}."));
                if (o.Start < work.Submitted - 1e-9)
                    faults.Add($"Work {o.Job} starts in group {o.Resource} before it is submitted.");
                if (plant.DueDates == DueDates.Hard && o.End > work.Due + 1e-9)
                    faults.Add($"Work {o.Job} ends in group {o.Resource} after it is due.");
            }
            faults.AddRange(
                work.Precedence.Where(arc => byGroup[arc.After].Start < byGroup[arc.Before].End - 1e-9)
                    .Select(arc =>
                        $"Work {operations.Key} starts in group {arc.After} before it ends in group {arc.Before}."
                    )
            );
        }
        var account = Account(plant, schedule);
        return new(
            faults,
            (
                Tidy(account.WeightedFlowTime + plant.Penalty * account.Tardiness),
                Tidy(account.Crews.Sum(crew => crew.Regular + crew.Overtime + crew.Contract + crew.Penalty))
            )
        );
    }

    public static SteelPlantAccount Account(SteelPlant plant, Schedule schedule)
    {
        var finished = schedule
            .GroupBy(o => o.Job)
            .Select(job => (Work: plant.Works[job.Key - 1], At: job.Max(o => o.End)))
            .ToArray();
        double longest = plant.Works.Max(work => work.Shutdown) ?? 1;
        var crews = plant.Groups.Select(
            (group, k) =>
            {
                double released = schedule.Where(o => o.Resource == k + 1).Select(o => o.End).DefaultIfEmpty().Max();
                double Capacity(Tier tier, int daily) =>
                    tier.Size * (plant.Hours == CrewHours.PerDay ? daily : tier.Hours);
                double a = Capacity(group.Regular, 8),
                    b = a + Capacity(group.Overtime, 4),
                    c = b + Capacity(group.Contract, 4);
                return new CrewCost(
                    released,
                    Tidy(group.Regular.Cost * released),
                    Tidy(group.Overtime.Cost * Math.Max(Math.Min(released, b) - a, 0)),
                    Tidy(group.Contract.Cost * Math.Max(Math.Min(released, c) - b, 0)),
                    Tidy(plant.Penalty * Math.Max(released - c, 0))
                );
            }
        );
        return new(
            Tidy(
                finished.Sum(f =>
                    (plant.Weights == WorkWeights.Given ? f.Work.Weight : f.Work.Shutdown!.Value / longest)
                    * (f.At - f.Work.Submitted)
                )
            ),
            Tidy(finished.Sum(f => Math.Max(f.At - f.Work.Due, 0))),
            [.. crews]
        );
    }

    /// <summary>Drops the noise of binary arithmetic, so that 254.3958 prints as such.</summary>
    private static double Tidy(double value) => Math.Round(value, 10);
}
