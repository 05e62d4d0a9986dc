namespace NotebookKit;

/// <summary>Judges a schedule from the definition of the problem, in plain floating point. It uses nothing that the decoder uses.</summary>
internal static class KilnChecker
{
    public static double Satisfaction(Kiln kiln, KilnJob job, double completion)
    {
        double onTimeFrom = kiln.DueShape switch
        {
            DueShape.Deadline => double.NegativeInfinity,
            DueShape.Triangular => job.DueLower,
            _ => job.DueLower - kiln.Plateau,
        };
        double miss = Math.Max(completion - job.DueLower, onTimeFrom - completion);
        return miss <= 1e-10 ? 1 : Math.Max(0, 1 - miss / (job.DueUpper - job.DueLower));
    }

    public static ScheduleCheck Check(Kiln kiln, Schedule schedule)
    {
        if (!schedule.Select(o => o.Job).Order().SequenceEqual(Enumerable.Range(1, kiln.Jobs.Count)))
            return new([$"Each job from 1 to {kiln.Jobs.Count} must be fired exactly once."], (0, 0));
        var faults = schedule.Overlaps().ToList();
        double length = kiln.Completion switch
        {
            Completion.WholeDay => 1,
            Completion.Fractional => 1.0 / kiln.CarsPerFiring,
            _ => 0.5,
        };
        foreach (var (before, o) in schedule.OrderBy(o => o.End).Index())
        {
            double end =
                (kiln.Completion == Completion.WholeDay ? before / kiln.CarsPerFiring + 1 : before + 1) * length;
            if (o.Resource != 1 || o.Unit < 1 || o.Unit > kiln.CarsPerFiring)
                faults.Add($"Job {o.Job} is not on one of the kiln's {kiln.CarsPerFiring} cars.");
            if (!(Math.Abs(o.End - end) < 1e-9 && Math.Abs(o.Start + length - end) < 1e-9))
            {
                faults.Add(
                    Invariant(
                        $"Job {o.Job} is number {before + 1} to finish, so it must run from {end - length:0.####} to {end:0.####}."
                    )
                );
            }
        }
        double[] grades = [.. schedule.Select(o => Satisfaction(kiln, kiln.Jobs[o.Job - 1], o.End))];
        return new(faults, (grades.Min(), grades.Average()));
    }
}
