namespace NotebookKit.Tests;

public class MemeticTests
{
    private static readonly JobShop La02 = JobShop.Lawrence(2);
    private static readonly Memetic Small = JobShopPaper.Preferred with { Population = 4 };

    [Fact]
    public void One_annealing_is_222_temperatures_and_4132_evaluations()
    {
        Assert.Equal((222, 4132), (Small.Temperatures().Count(), Small.Temperatures().Sum(step => step.Moves)));
        Assert.Equal(4 + 4 * (1 + 4132), (Small with { Annealing = 1 }).Solve(La02, Budget.Iterations(1)).Evaluations);
        Assert.Equal(
            4 + 4 * (1 + 222 * 3),
            (Small with { Annealing = 1, FixedMoves = 3 }).Solve(La02, Budget.Iterations(1)).Evaluations
        );
    }

    [Fact]
    public void A_run_costs_50200_evaluations_without_annealing_and_about_two_million_with_it()
    {
        Assert.Equal(50_200, (JobShopPaper.Preferred with { Annealing = 0 }).Solve(La02).Evaluations);
        Assert.Equal(2_116_200, JobShopPaper.ExpectedEvaluations(JobShopPaper.Preferred, 250));
    }

    [Fact]
    public void A_move_is_judged_by_its_larger_relative_rise()
    {
        Assert.Equal(0.2, ChildAnnealer.Rise(new(100, 50), new(110, 60)), 1e-12);
        Assert.Equal(-0.1, ChildAnnealer.Rise(new(100, 50), new(90, 25)), 1e-12);
    }

    [Theory]
    [InlineData(AnnealingResult.Best, true), InlineData(AnnealingResult.Last, false)]
    public void Only_the_best_reading_never_returns_a_worse_child(AnnealingResult result, bool neverWorse)
    {
        var search = new Search(
            La02,
            new PreferenceSpace(La02, JobShopDecoder.Active),
            Budget.Iterations(1),
            1,
            default
        );
        var annealer = new ChildAnnealer(Small with { AnnealingResult = result, FinalTemperature = 100 }, search);
        bool[] noWorse =
        [
            .. Enumerable
                .Range(0, 20)
                .Select(_ =>
                {
                    int[] child = search.Space.Sample(search.Random);
                    var before = search.Evaluate(child);
                    var after = annealer.Anneal(child, before);
                    Assert.Equal(search.Space.Evaluate(child), after);
                    return after.WeaklyDominates(before);
                }),
        ];
        Assert.Equal(neverWorse, noWorse.All(kept => kept));
    }

    [Fact]
    public void Operators_move_whole_lists() =>
        Gen.Long.Holds(
            seed =>
            {
                var (space, random) = (new PreferenceSpace(La02, JobShopDecoder.Active), new RandomStream(seed));
                static string[] Lists(int[] genes) => [.. genes.Chunk(10).Select(list => string.Join(' ', list))];
                int[] mother = space.Sample(random),
                    father = space.Sample(random),
                    daughter = new int[50],
                    son = new int[50],
                    traded = [.. mother],
                    moved = [.. mother];
                space.Cross(mother, father, daughter, son, random);
                space.Trade(traded, random);
                space.Move(moved, random);
                Assert.All(Enumerable.Range(0, 5), k =>
                    Assert.Equal(
                        new[] { Lists(mother)[k], Lists(father)[k] }.Order(),
                        new[] { Lists(daughter)[k], Lists(son)[k] }.Order()
                    )
                );
                Assert.Equal(Lists(mother).Order(), Lists(traded).Order());
                Assert.Equal(
                    (2, 1),
                    (
                        Lists(mother).Zip(Lists(traded)).Count(p => p.First != p.Second),
                        Lists(mother).Zip(Lists(moved)).Count(p => p.First != p.Second)
                    )
                );
            },
            50
        );
}
