namespace NotebookKit.Tests;

public class SteelPlantProofTests
{
    [Fact]
    public void The_example_has_the_stored_front_of_13_points()
    {
        var (run, stored) = (
            new ExactSolver().Solve(SteelPlant.Example),
            Shipped.Csv("fronts/steel-plant").Rows().ToArray()
        );
        Assert.Equal((RunStatus.Proven, 13), (run.Status, stored.Length));
        Assert.Equal(stored.Select(row => new Point(row.Number("z1"), row.Number("z2"))), run.Front.Points);
        Property.AssertSound(run.Front);
        Assert.Equal(14548.22, Indicators.Hypervolume(run.Front.Points, SteelPlantPaper.Corner), 0.005);
        Assert.Equal(
            [1, 1, 1, 1, 1, 1, 1, 0],
            SteelPlantPaper.Table5(run.Front).Numbers("dominated by").Select(Math.Sign)
        );
        Assert.Equal(
            1,
            Indicators.Coverage(
                run.Front.Points,
                new Experiment([SteelPlant.Example], [new Mosa(), new Nsga2()]).Run().Front("paper").Points
            )
        );
        Assert.Equal(
            run.Front.Points.Where((_, i) => stored[i].Number("total tardiness") == 0),
            new ExactSolver().Solve(SteelPlant.Example with { DueDates = DueDates.Hard }).Front.Points
        );
    }

    [Fact]
    public void The_tree_meets_every_schedule_once_and_its_bounds_lose_none_of_the_front() =>
        Gen.Select(SteelPlantTests.Random(4), Gen.Enum<DueDates>())
            .Holds(
                sample =>
                {
                    var plant = sample.Item1 with { DueDates = sample.Item2 };
                    var (space, starts) = (new CrewLists(plant), plant.Network.ListStarts);
                    var lists = starts
                        .Zip(starts.Skip(1))
                        .Aggregate(
                            (IEnumerable<int[]>)
                                [
                                    [],
                                ],
                            (heads, range) =>
                                heads.SelectMany(head =>
                                    Shops
                                        .Orders([.. Enumerable.Range(range.First, range.Second - range.First)])
                                        .Select(list => (int[])[.. head, .. list])
                                )
                        );
                    Cost[] all = [.. lists.Select(genes => space.TryEvaluate(genes)).OfType<Cost>()];
                    var (met, front) = (new List<Cost>(), new Archive<int>());
                    new SteelPlantTree(plant.Network, activeOnly: false).Explore(_ => true, met.Add, () => true);
                    Assert.Equal(
                        all.Select(cost => (cost.First, cost.Second)).Order(),
                        met.Select(cost => (cost.First, cost.Second)).Order()
                    );

                    // Without the solver's heuristic start, which would find these small fronts by itself.
                    new SteelPlantTree(plant.Network, activeOnly: true).Explore(
                        bound => plant.Allows(bound) && front.Accepts(bound),
                        cost => front.Add(cost, 0),
                        () => true
                    );
                    Assert.Equal(
                        Dominance.NonDominated(all.Where(plant.Allows).Select(plant.ToValues)),
                        front.Costs.Select(plant.ToValues)
                    );
                },
                200
            );

    [Fact]
    public void Out_of_budget_it_returns_what_it_has_unproven() =>
        Assert.All([Budget.Evaluations(3000), Budget.Seconds(0.2), Budget.Iterations(50)], budget =>
        {
            var run = new ExactSolver().Solve(SteelPlant.Generate(30), budget);
            Assert.Equal(RunStatus.Done, run.Status);
            Property.AssertSound(run.Front);
        });
}
