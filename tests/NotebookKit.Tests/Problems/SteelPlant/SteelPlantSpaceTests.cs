namespace NotebookKit.Tests;

public class SteelPlantSpaceTests
{
    [Fact]
    public void Both_encodings_cost_what_the_checker_finds() =>
        Gen.Select(RandomPlants.UpTo(works: 12), Gen.Long)
            .Holds(sample =>
            {
                var (plant, seed) = sample;
                AssertCostsMatchChecker(plant, plant.CreateSpace(), new RandomStream(seed));
                AssertCostsMatchChecker(plant, new CrewLists(plant), new RandomStream(seed));
            });

    [Fact]
    public void A_swap_finds_the_cycles_and_costs_of_a_full_evaluation()
    {
        var plants = Gen.OneOf(RandomPlants.UpTo(works: 12), Gen.Long.Select(seed => SteelPlant.Generate(25, seed)));
        Gen.Select(plants, Gen.Long).Holds(AssertSwapsMatchFullEvaluation, count: 150);
    }

    [Fact]
    public void Random_lists_reach_every_feasible_solution()
    {
        Work[] works = [new([1, 1], 0, 9, 1, [(1, 2)]), new([1, 1], 0, 9, 1, [(2, 1)]), new([1, 1], 0, 9, 1, [])];
        var plant = new SteelPlant(SteelPlant.Example.Groups.Take(2), works);
        var orders = Shops.Orders([1, 2, 3]).ToArray();
        int feasible = orders.Sum(first => orders.Count(second => plant.Decode([first, second]) is not null));
        Assert.InRange(feasible, 2, 35);

        var space = new CrewLists(plant);
        var random = new RandomStream(1);
        var samples = Enumerable.Range(0, 2000).Select(_ => string.Join(' ', space.Sample(random)));
        Assert.Equal(feasible, samples.Distinct().Count());
    }

    /// <summary>Checks a child of two random solutions, and a few moves from it.</summary>
    private static void AssertCostsMatchChecker(SteelPlant plant, SearchSpace space, RandomStream random)
    {
        int[] genes = new int[space.Length];
        space.Cross(space.Sample(random), space.Sample(random), genes, new int[space.Length], random);
        for (int move = 0; move < 5; move++)
        {
            var check = plant.Check(space.Decode(genes)!);
            var values = plant.ToValues(space.Evaluate(genes));
            Assert.Equal(Enumerable.Range(0, space.Length), genes.Order());
            Assert.Empty(check.Faults);
            Assert.Equal(check.Values.First, values.First, 1e-7);
            Assert.Equal(check.Values.Second, values.Second, 1e-7);
            Assert.True(values.First >= plant.LowerBounds.First);
            Assert.True(values.Second >= plant.LowerBounds.Second);
            space.Move(genes, random);
        }
    }

    private static void AssertSwapsMatchFullEvaluation((SteelPlant Plant, long Seed) sample)
    {
        var random = new RandomStream(sample.Seed);
        var full = new CrewLists(sample.Plant);
        var walk = new SwapWalk(new CrewLists(sample.Plant));
        walk.Start(full.Sample(random));
        for (int trial = 0; trial < 150; trial++)
        {
            int position = random.Next(full.Length);
            bool endsItsList = full.Network.ListStarts.Contains(position + 1);
            if (endsItsList)
                continue;

            int[] swapped = [.. walk.Genes];
            (swapped[position], swapped[position + 1]) = (swapped[position + 1], swapped[position]);
            bool made = walk.TrySwap(position);
            Assert.Equal(full.TryEvaluate(swapped), made ? walk.Cost : null);
            if (made && random.Chance(0.4))
                walk.Undo();
            Assert.Equal(full.Evaluate(walk.Genes), walk.Cost);
        }
    }
}
