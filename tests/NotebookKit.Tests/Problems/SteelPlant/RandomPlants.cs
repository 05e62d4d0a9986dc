namespace NotebookKit.Tests;

/// <summary>Plants with tight due dates, small crews and graphs that need not be trees, under every reading.</summary>
internal static class RandomPlants
{
    public static Gen<SteelPlant> UpTo(int works) => Gen.Select(Gen.Long, Gen.Int[1, works], Gen.Int[1, 4], DrawPlant);

    private static SteelPlant DrawPlant(long seed, int works, int groups)
    {
        var random = new RandomStream(seed);
        Tier DrawTier() => new(Size: 1 + random.Next(3), Hours: random.Next(9) / 2.0, Cost: random.Next(30) / 4.0);
        return new(
            Enumerable.Range(0, groups).Select(_ => new FieldGroup(DrawTier(), DrawTier(), DrawTier())),
            Enumerable.Range(0, works).Select(_ => DrawWork(groups, random))
        )
        {
            Penalty = random.Next(8) / 2.0,
            Weights = (WorkWeights)random.Next(2),
            Hours = (CrewHours)random.Next(2),
            Duration = (WorkDuration)random.Next(2),
        };
    }

    private static Work DrawWork(int groups, RandomStream random)
    {
        var allGroups = Enumerable.Range(1, groups);
        int[] needed = [.. allGroups.OrderBy(_ => random.NextDouble()).Take(1 + random.Next(3))];
        var arcs =
            from before in needed.Index()
            from after in needed.Skip(before.Index + 1)
            where random.Chance(0.5)
            select (before.Item, after);
        return new(
            ManHours: [.. allGroups.Select(group => needed.Contains(group) ? 1 + random.Next(8) / 2.0 : 0)],
            Submitted: random.Next(5),
            Due: 5 + random.Next(20),
            Weight: random.Next(9) / 8.0,
            Precedence: [.. arcs]
        )
        {
            Shutdown = (1 + random.Next(9)) / 10.0,
        };
    }
}
