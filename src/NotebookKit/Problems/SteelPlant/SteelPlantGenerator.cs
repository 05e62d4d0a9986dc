namespace NotebookKit;

/// <summary>Our stand-in for the paper's unstated generator. Its ranges are those of the example's Table 1.</summary>
internal static class SteelPlantGenerator
{
    // The paper plans one week up to 30 works and two beyond. Past its 100 works, we keep 50 works to a week.
    private const int MostWorksInOneWeek = 30;
    private const int WorksPerWeek = 50;

    private const double ChanceOfNeedingGroup = 0.65;
    private const int LeastManHours = 2;
    private const int MostManHours = 19;
    private const int HoursBetweenSubmissions = 6;
    private const double LeastShutdown = 0.12;
    private const double ShutdownRange = 0.25;

    // In Table 1, a work's shutdown is one day over the time from its submission to its due date.
    private const int HoursPerDay = 24;

    public static SteelPlant Generate(int count, RandomStream random)
    {
        int weeks = count <= MostWorksInOneWeek ? 1 : Math.Max(2, (count + WorksPerWeek - 1) / WorksPerWeek);
        Tier OverHorizon(Tier tier) => tier with { Hours = tier.Hours * weeks };
        var groups = SteelPlant.Example.Groups.Select(group => new FieldGroup(
            OverHorizon(group.Regular),
            OverHorizon(group.Overtime),
            OverHorizon(group.Contract)
        ));

        var works = new Work[count];
        for (int work = 0; work < count; work++)
            works[work] = DrawWork(count, random);
        double longest = works.Max(work => work.Shutdown!.Value);
        return new(groups, works.Select(work => work with { Weight = Hundredths(work.Shutdown!.Value / longest) }));
    }

    /// <summary>A work whose weight is yet to be set, since that depends on the others' shutdowns.</summary>
    private static Work DrawWork(int count, RandomStream random)
    {
        double[] manHours = DrawManHours(random);
        double submitted = Hundredths(HoursBetweenSubmissions * count * random.NextDouble());
        double shutdown = Hundredths(LeastShutdown + ShutdownRange * random.NextDouble());
        double due = Hundredths(submitted + HoursPerDay / shutdown);
        int[] groups = [.. Enumerable.Range(1, manHours.Length).Where(group => manHours[group - 1] > 0)];
        var precedence = DrawTree(groups, random);
        return new(manHours, submitted, due, Weight: 1, precedence) { Shutdown = shutdown };
    }

    /// <summary>Each group's hours, drawn again until some group is needed.</summary>
    private static double[] DrawManHours(RandomStream random)
    {
        double[] manHours = new double[SteelPlant.Example.Groups.Count];
        while (manHours.All(hours => hours == 0))
        {
            for (int group = 0; group < manHours.Length; group++)
            {
                if (random.Chance(ChanceOfNeedingGroup))
                    manHours[group] = LeastManHours + random.Next(MostManHours - LeastManHours + 1);
            }
        }
        return manHours;
    }

    /// <summary>A tree on the groups with arcs in either direction, as every graph in the example is.</summary>
    private static List<(int Before, int After)> DrawTree(Span<int> groups, RandomStream random)
    {
        random.Shuffle(groups);
        List<(int Before, int After)> arcs = [];
        for (int joined = 1; joined < groups.Length; joined++)
        {
            int group = groups[joined];
            int other = groups[random.Next(joined)];
            bool comesFirst = random.Chance(0.5);
            arcs.Add(comesFirst ? (group, other) : (other, group));
        }
        return arcs;
    }

    private static double Hundredths(double value) => Math.Round(value, 2);
}
