namespace NotebookKit;

/// <summary>Our stand-in for the paper's unstated generator. Its ranges are those of the example's table of works.</summary>
internal static class SteelPlantGenerator
{
    public static SteelPlant Generate(int count, RandomStream random)
    {
        // The paper plans one week up to 30 works and two beyond. Past its 100 works, we keep 50 works to a week.
        int weeks = count <= 30 ? 1 : Math.Max(2, (count + 49) / 50);
        Tier Over(Tier tier) => tier with { Hours = tier.Hours * weeks };
        Work[] works = [.. Enumerable.Range(0, count).Select(_ => Draw(count, random))];
        double longest = works.Max(work => work.Shutdown!.Value);
        return new(
            SteelPlant.Example.Groups.Select(group => new FieldGroup(
                Over(group.Regular),
                Over(group.Overtime),
                Over(group.Contract)
            )),
            works.Select(work => work with { Weight = Math.Round(work.Shutdown!.Value / longest, 2) })
        );
    }

    private static Work Draw(int count, RandomStream random)
    {
        double[] hours = [.. SteelPlant.Example.Groups.Select(_ => random.Chance(0.65) ? 2 + random.Next(18) : 0)];
        int[] groups = [.. Enumerable.Range(1, hours.Length).Where(group => hours[group - 1] > 0)];
        if (groups.Length == 0)
            return Draw(count, random);
        double submitted = Math.Round(6 * count * random.NextDouble(), 2),
            shutdown = Math.Round(0.12 + 0.25 * random.NextDouble(), 2);

        // Every graph in the example is a tree with arcs in either direction.
        random.Shuffle(groups.AsSpan());
        (int, int)[] arcs =
        [
            .. groups
                .Skip(1)
                .Select(
                    (group, i) =>
                        groups[random.Next(i + 1)] is var other && random.Chance(0.5) ? (group, other) : (other, group)
                ),
        ];
        return new(hours, submitted, Math.Round(submitted + 24 / shutdown, 2), 1, arcs) { Shutdown = shutdown };
    }
}
