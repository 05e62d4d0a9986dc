namespace NotebookKit.Tests;

/// <summary>
/// Points as other tools write them. In a text here, " / " is a line break, and " | " parts two runs.
/// </summary>
public sealed class OtherToolsTests : IDisposable
{
    private static readonly JobShop La02 = JobShop.Lawrence(2);

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    // moocore
    [InlineData("1 4 / 2 2 / 4 1 / # / 1 5 / 3 3", "1 4, 2 2, 4 1 | 1 5, 3 3", "into 2 runs")]
    [InlineData("# a /  / 1 4 / # b / 2 2 /  / 1 5 /  / # end", "1 4, 2 2 | 1 5", "")]
    [InlineData("# Objectives = 2 / # / 1 4 / 2 2 /  / 1 5", "1 4, 2 2 | 1 5", "")]
    [InlineData("0\t1 / 1\t0", "0 1, 1 0", "counts as a point")]
    // MOEA Framework
    [InlineData("//NFE=100 / 1 4 / 2 2 / # / //NFE=100 / # / //NFE=100 / 1 5 / #", "1 4, 2 2 |  | 1 5", "")]
    [InlineData("# Problem = P / # Variables = 2 / # Objectives = 2 / 2,0,1 0.5 1 4 / #", "1 4", "")]
    [InlineData(
        "# NumberOfVariables=1 / # NumberOfObjectives=2 / //NFE=1 / 9 1 4 / # / //NFE=2 / 9 1 3 / #",
        "1 4 | 1 3",
        "rising NFE"
    )]
    [InlineData("# NumberOfObjectives=2 / # NumberOfConstraints=1 / 1 4 0.0 / #", "1 4", "constraints are not read")]
    [InlineData("# NumberOfObjectives=2 / # Objective.2.Definition=Maximize / 1 4 / #", "1 4", "maximised")]
    // jMetal and NumPy
    [InlineData("1.0,4.0 / 2.0,2.0", "1 4, 2 2", "")]
    [InlineData("1.0 4.0  / 2.000000000000000000e+00 2.0E0 ", "1 4, 2 2", "")]
    // pandas
    [InlineData("0,1 / 1.0,4.0 / 2.0,2.0", "1 4, 2 2", "header that pandas")]
    [InlineData("0.0,1.0 / 1.0,0.0", "0 1, 1 0", "")]
    [InlineData(",0,1 / 0,1,4 / 1,2,2", "1 4, 2 2", "")]
    [InlineData(",Unnamed: 0,f1,f2 / 0,0,1,4 / 1,1,2,2", "1 4, 2 2", "")]
    [InlineData(",0,1,run / 0,1,4,0 / 0,2,2,1", "1 4 | 2 2", "")]
    // R
    [InlineData("\"\",\"f1\",\"f2\" / \"1\",1,4", "1 4", "")]
    [InlineData("\"\";\"V1\";\"V2\" / \"1\";1,5;4", "1.5 4", "")]
    [InlineData("\"f1\" \"f2\" / \"1\" 1 4 / \"2\" 2 2", "1 4, 2 2", "")]
    [InlineData("\"V1\" \"V2\" \"set\" / \"1\" 1 4 1 / \"2\" 2 2 2", "1 4 | 2 2", "")]
    [InlineData("\"V1\",\"V2\" / \"1\",1,4 / \"2\",2,2", "1 4, 2 2", "")]
    // People
    [InlineData("run,nfe,cost / 1,1,4", "1 4", "")]
    [InlineData("algo,problem,run,f1,f2 / A,p,1,1,4 / A,p,1,4,1 / B,p,1,2,2", "1 4, 4 1 | 2 2", "")]
    [InlineData("solver,f1,f2 / ALPHA,1,4 / alpha,2,2", "1 4 | 2 2", "'ALPHA' and 'alpha' differ only in letter case")]
    [InlineData("solver,f1,f2 / big one,1,4 / big\u00A0one,2,2", "1 4, 2 2", "")]
    [InlineData("run,host,f1,f2 / 1,x,1,4 / 2,y,2,2", "1 4 | 2 2", "not used: 'host'")]
    [InlineData("solver,f1,f2 / A,1,4 / solver,f1,f2 / A,2,2", "1 4, 2 2", "do not divide")]
    [InlineData("run,nfe,f1,f2 / 1,10,1,4 / 1,20,2,2", "1 4, 2 2", "'nfe' varies")]
    [InlineData("run,seconds,cost / 1,1,4", "1 4", "")]
    public void A_file_is_read_as_its_writer_meant(string text, string runs, string warning)
    {
        using var warnings = new Warnings();
        var read = PointsFile.Load(Write(text));

        static string Text(Point point) => Invariant($"{point.First} {point.Second}");
        Assert.Equal(runs, string.Join(" | ", read.Select(run => string.Join(", ", run.Select(Text)))));
        Assert.Contains(warning, warnings.Text);
        Assert.Equal(warning == "", warnings.Text == "");
    }

    [Theory]
    [InlineData("0,1 / 1,4 / 2,2 / 4,1", "could be a point, or the header")]
    [InlineData(",0,1 / 0,1,4 / 1,2,2 / 0,1,5", "several runs may have been joined")]
    [InlineData("variant,run,f1,f2 / A,1,1,4 / B,1,2,2", "('variant'): this column varies")]
    [InlineData(",f1,f2 / A,1,4 / B,2,2", "column 1: this column varies")]
    [InlineData("run,f1,f2,evaluations,time,steps / 1,700,500,1000,2.5,50", "4 columns could be objectives")]
    [InlineData("Var1,Obj1,Obj2 / 0.5,1,4", "('Var1', 'Obj1', 'Obj2')")]
    [InlineData("Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue / A,p,HV,0,0.5", "'HV' must be a number")]
    [InlineData("# Objectives = 3 / 1 2 3 / #", "3 objectives")]
    public void A_doubt_is_named(string text, string doubt) =>
        Property.Refused(() => PointsFile.Load(Write(text)), doubt);

    [ReferenceFact]
    public void Comments_alone_divide_a_published_file()
    {
        var commented = PointsFile.Load(Repository.Reference("indicators/wrots-with-comments.dat"));
        Assert.Equal(100, commented.Count);
        Assert.Equal(PointsFile.Load(Repository.Reference("indicators/wrots-l100w10.dat")), commented);
    }

    [Fact]
    public void Seeds_evaluations_and_seconds_are_kept_and_a_third_objective_is_refused()
    {
        string full = Write(
            "seed,evaluations,seconds,makespan,mean flow time / 0,500,1.5,800,500 / 9007199254740993,,,900,600"
        );
        var table = new Results(PointsFile.LoadRuns(full, La02)).ToTable();
        Assert.Equal([0L, 9007199254740993L], table.Column("seed"));
        Assert.Equal([500L, null], table.Column("evaluations"));
        Assert.Equal([1.5, null], table.Column("seconds"));

        string third = Write("run,makespan,mean flow time,energy / 1,800,500,3 / 1,900,490,4");
        Property.Refused(() => PointsFile.LoadRuns(third, La02), "'energy'", "third objective");
    }

    [Theory]
    [InlineData("job-shop", "la02", "600 400", "proven front of la02, which runs from (655, 484.3)")]
    [InlineData("job-shop", "la02", "655 484.2", "proven front")]
    [InlineData("job-shop", "la40", "1221 1100", "makespan of la40 is proven to be no better than 1222")]
    [InlineData("flow-shop", "ta001", "100 9000", "makespan of ta001")]
    [InlineData("kiln", "stand-in", "0.5 2", "mean satisfaction")]
    public void A_point_that_is_proven_impossible_is_refused(
        string kind,
        string instance,
        string point,
        string reason
    ) => Property.Refused(() => PointsFile.LoadRuns(Write(point), Instance.Find(kind, instance)), "line 1", reason);

    [Fact]
    public void No_point_of_a_true_front_is_refused()
    {
        var problems = Gen.OneOf<Problem>(
            Shops.Random(3, 3),
            FlowShopTests.Random(4, 3, 2),
            OpenShopTests.Random(2, 2)
        );
        problems.Holds(
            problem =>
            {
                var front = new ExactSolver().Solve(problem).Front;
                string text = string.Join(
                    " / ",
                    front.Points.Select(point => Invariant($"{point.First} {point.Second}"))
                );
                Assert.Equal(front.Points, PointsFile.LoadRuns(Write(text), problem)[0].Front.Points);
            },
            count: 60
        );
    }

    [Fact]
    public void A_point_that_beats_a_proof_in_the_same_study_is_refused()
    {
        var proof = new ExactSolver().Solve(Shops.Tiny);
        var best = proof.Front[0].Values;
        var theirs = PointsFile.LoadRuns(Write(Invariant($"{best.First - 1} {best.Second}")), Shops.Tiny);
        Property.Refused(() => new Results([proof]).With(theirs), "'points'", "proven front");
    }

    [Fact]
    public void Their_runs_stay_apart_from_ours_under_one_name()
    {
        var ours = new Results([new Nsga2().Solve(La02, Budget.Evaluations(9))]);
        using var warnings = new Warnings();
        var theirs = PointsFile.LoadRuns(
            Write("instance,solver,f1,f2 / la02,nsga2,700,500 / la02.txt,nsga2,710,500"),
            La02
        );

        Assert.Equal(["nsga2", "nsga2 (imported)"], ours.With(theirs).Solvers);
        Assert.Contains("'la02.txt', only la02 is read", warnings.Text);
    }

    [Fact]
    public void A_reference_set_is_matched_by_its_headers()
    {
        string reference = sandbox.Write("reference.csv", "run,makespan,flow\n1,1,4\n1,2,3\n");
        var report = sandbox.Json(
            "indicators",
            Write("run,flow,makespan / 1,4,1 / 1,3,2"),
            "--reference-set",
            reference
        );
        Assert.Equal(0, report.GetProperty("runs")[0].GetProperty("igd").GetDouble());
    }

    [Fact]
    public void An_empty_run_ranks_last_by_every_indicator()
    {
        string file = Write("//NFE=1 / 1 9 / 2 2 / 9 1 / # / //NFE=1 / 9 9 / # / //NFE=1 / #");
        var results = new Results(PointsFile.LoadRuns(file));
        Assert.All(Enum.GetValues<Indicator>(), indicator =>
        {
            double[] losses =
            [
                .. results.Scores("points", "points", indicator).Select(score => ReferenceSet.Sign(indicator) * score),
            ];
            Assert.True(losses[2] > Math.Max(losses[0], losses[1]));
            Assert.Contains("1 run returned no feasible schedule, and ranks last", results.Compare(indicator).Note);
        });
    }

    [Fact]
    public void Each_instance_is_normalised_by_its_own_bounds_and_rows_keep_their_labels()
    {
        string file = Write("instance,solver,run,f1,f2 / p,A,7,0,1 / p,A,7,1,0 / q,B,x,100,300 / q,B,x,200,100");

        var runs = sandbox.Json("indicators", file, "--normalise", "--reference-set", file).GetProperty("runs");

        Assert.All(runs.EnumerateArray(), run => Assert.Equal(0.21, run.GetProperty("hypervolume").GetDouble(), 1e-12));
        Assert.All(runs.EnumerateArray(), run => Assert.Equal(0, run.GetProperty("igd").GetDouble()));
        Assert.StartsWith("""{"solver":"A","instance":"p","run":7,""", runs[0].ToString());
        Assert.Equal("[200,300]", runs[1].GetProperty("upperBounds").ToString());
        Assert.Matches(@"q +B +x +2", sandbox.Succeed("indicators", file, "--normalise"));
    }

    private string Write(string text) => sandbox[sandbox.Write("points.csv", text.Replace(" / ", "\n") + "\n")];
}
