namespace NotebookKit.Tests;

public sealed class ExternalFrontTests : IDisposable
{
    private static readonly JobShop La02 = JobShop.Lawrence(2);
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("655 484.3\n700 460\n\n800 500\n"), InlineData("makespan;flow\r\n655;484,3\r\n700;460\r\n;\r\n800;500")]
    [InlineData("Results\n\nMean Flow Time;RUN;Makespan;Remarks\n484,3;1;655;good\n\n500;2;800\n460;1;700\n")]
    public void Fronts_made_elsewhere_join_a_comparison(string text)
    {
        var theirs = PointsFile.LoadRuns(sandbox[sandbox.Write("theirs.txt", text)], La02);
        Assert.Equal(
            [
                [(655, 484.3), (700, 460)],
                [(800, 500)],
            ],
            theirs.Select(run => run.Front.Points)
        );
        var table = new Experiment([La02], [new RandomSearch()]) { Runs = 2, Budget = Budget.Evaluations(10) }
            .Run()
            .With(theirs)
            .Compare();
        Assert.Equal("theirs", table.Where("best", "best")[0, "solver"]);
        Assert.Contains("made elsewhere", table.Note);
    }

    [Fact]
    public void Equal_medians_are_all_marked_best()
    {
        var results = new Results(
            PointsFile.LoadRuns(
                sandbox[
                    sandbox.Write(
                        "tie.csv",
                        "solver,run,x,y\na,1,1,1\na,2,1,1\na,3,2,2\nb,1,1,1\nb,2,1,1\nb,3,1,1\nc,1,2,2\n"
                    )
                ]
            )
        );
        Assert.Equal(["best", "best", ""], results.Compare().Column("best"));
        Assert.Null(results.Compare()[1, "p against best"]);
        Assert.Equal(2, results.Summary().ToCsv().Count(letter => letter == '★'));
    }

    [Fact]
    public void The_kits_own_points_are_read_back()
    {
        var results = new Experiment(
            [Kiln.StandIn],
            Sweep.Of(new Mogls { Label = "=SA, T0=5" }).Over(s => s.Mutation, 0.1, 0.5)
        )
        {
            Runs = 2,
            Budget = Budget.Evaluations(300),
        }.Run();
        Assert.All(["csv", "xlsx"], ending =>
        {
            results.Points().Save(sandbox[$"points.{ending}"]);
            Assert.Equal(
                results.Runs.Select(run => (run.Solver.Label, string.Join(' ', run.Front))),
                PointsFile
                    .LoadRuns(sandbox[$"points.{ending}"], Kiln.StandIn)
                    .Select(run => (run.Solver.Label, string.Join(' ', run.Front)))
            );
        });
    }

    [Fact]
    public void A_value_that_the_instance_cannot_have_is_refused() =>
        Property.Refused(
            () => PointsFile.LoadRuns(sandbox[sandbox.Write("swapped.txt", "484.3 655")], La02),
            "swapped.txt",
            "line 1",
            "makespan 484.3"
        );

    [ReferenceFact]
    public void Published_flow_shop_fronts_are_compared()
    {
        string file = Repository.Reference("indicators/tpls50x20_1_MWT.csv");
        var (results, rows) = (new Results(PointsFile.LoadRuns(file)), Repository.Rows(file).ToArray());
        Assert.Equal((7, 105), (results.Solvers.Count, results.Runs.Count));
        Assert.Equal(
            Dominance.NonDominated(rows.Select(row => new Point(Repository.Number(row[1]), Repository.Number(row[2])))),
            results.Front("tpls50x20_1_MWT").Points
        );
        Assert.Equal(7, results.Compare().RowCount);
        Assert.Contains(
            "WeightedTardiness",
            FigureFile.Svg(Figure.AttainmentDifference(results, results.Instances[0], "1to2", "2to1"))
        );
    }
}
