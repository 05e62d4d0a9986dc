namespace NotebookKit.Tests;

/// <summary>The exact solvers agree with one another, whatever the decimals and the unit of time.</summary>
public class AgreementOfExactSolversTests
{
    private static readonly Gen<double> Hundredths = Gen.Int[100, 9999].Select(number => number / 100.0);

    private static readonly Gen<Triangle> Lopsided = Hundredths
        .Array[3]
        .Select(corners => corners.Order().ToArray())
        .Select(corners => new Triangle(corners[0], corners[1], corners[2]));

    private static readonly Gen<OpenShop> OpenShopsWithDecimals =
        from jobs in Gen.Select(
            Hundredths.Array[2],
            Lopsided.Array[2],
            Hundredths.Array[2],
            Lopsided,
            Gen.Int[1, 9],
            Gen.Int[1, 9],
            (setup, times, removal, due, late, done) => new OpenJob(setup, times, removal, due, late, done)
        ).Array[2, 3]
        from thousandths in Gen.Int[0, 1000]
        select new OpenShop(jobs) { Beta = thousandths / 1000.0 };

    [Fact]
    public void The_MILP_finds_all_four_points_where_a_step_is_below_its_tolerance() =>
        Assert.Equal(4, AssertAgree(Fault<OpenShop>("open-shop-decimals")).Count);

    [Fact]
    public void Open_shops_with_decimals_agree() => OpenShopsWithDecimals.Holds(shop => AssertAgree(shop), count: 40);

    [Fact]
    public void An_open_shop_has_one_front_in_any_unit()
    {
        var cases = Gen.Select(OpenShopTests.Random(3, 2), Gen.OneOf(0.001, 60.0, 100_000.0));
        cases.Holds(
            pair =>
            {
                var (shop, factor) = pair;
                var scaled = AssertAgree(InFinerUnit(shop, factor)).Select(point => point.Second / factor);
                Assert.Equal(AssertAgree(shop).Select(point => point.Second), scaled, (one, other) =>
                    Math.Abs(one - other) < 1e-6
                );
            },
            count: 15
        );
    }

    [Fact]
    public void A_flow_shop_takes_the_same_proof_in_any_unit()
    {
        var fine = Fault<FlowShop>("flow-shop-fine-unit");
        var coarse = WithTimes(fine, time => time / 1_000_000);
        var budget = Budget.Evaluations(1_000_000);
        var (fineRun, coarseRun) = (new ExactSolver().Solve(fine, budget), new ExactSolver().Solve(coarse, budget));

        Assert.Equal(RunStatus.Proven, fineRun.Status);
        Assert.Equal(
            coarseRun.Front.Points.Select(point => new Point(1e6 * point.First, 1e6 * point.Second)),
            fineRun.Front.Points
        );
        Property.AssertSound(fineRun.Front);
    }

    [Fact]
    public void Flow_shops_agree_in_a_fine_unit_that_has_no_common_divisor()
    {
        var shops = FlowShopTests
            .Random(4, 3, 2)
            .Select(shop => WithTimes(shop, time => time * 100_000 + time * time % 7));
        shops.Holds(shop => AssertAgree(shop), count: 15);
    }

    [Fact]
    public void A_budget_of_evaluations_ends_a_long_solve()
    {
        var run = new MilpSolver().Solve(OpenShop.Named("10x5-d"), Budget.Evaluations(1));
        Assert.Equal((RunStatus.Done, 1), (run.Status, run.Evaluations));
    }

    [NeedsFact("glpsol")]
    public void An_LP_file_has_every_digit_and_the_optimum_of_the_front()
    {
        var shop = Fault<OpenShop>("open-shop-decimals");
        string text = new Milp(shop).ToLp(weight: 0);
        Assert.Contains(Invariant($"+{2.0 / 21} C_1"), text);

        using var sandbox = new Sandbox();
        sandbox.Execute("glpsol", "--lp", sandbox.Write("shop.lp", text), "--write", "solution");
        string summary = File.ReadLines(sandbox["solution"])
            .Single(line => line.StartsWith("s mip", StringComparison.Ordinal));
        Assert.Equal(
            new ExactSolver().Solve(shop).Front[^1].Values.Second,
            Repository.Number(summary.Split(' ')[^1]),
            1e-8
        );
    }

    private static T Fault<T>(string name)
        where T : Problem =>
        Instance.Load<T>(Path.Combine(Repository.Root, "tests", "fixtures", "faults", $"{name}.json"));

    private static IReadOnlyList<Point> AssertAgree(Problem problem)
    {
        var (milp, exact) = (new MilpSolver().Solve(problem), new ExactSolver().Solve(problem));
        Assert.Equal((RunStatus.Proven, RunStatus.Proven), (milp.Status, exact.Status));
        Assert.Equal(exact.Front.Points, milp.Front.Points);
        Assert.All(milp.Front, solution => Assert.Empty(problem.Check(solution.Schedule!).Faults));
        return exact.Front.Points;
    }

    private static FlowShop WithTimes(FlowShop shop, Func<int, int> change) =>
        new(
            shop.MachinesPerStage,
            shop.Jobs.Select(job => new FlowJob([.. job.Times.Select(change)], change(job.Due))),
            shop.Transport.Select(change)
        );

    private static OpenShop InFinerUnit(OpenShop shop, double factor)
    {
        double Scaled(double time) => (double)((decimal)time * (decimal)factor);
        Triangle Widened(Triangle time) => new(Scaled(time.Low), Scaled(time.Likely), Scaled(time.High));
        var jobs = shop.Jobs.Select(job =>
            job with
            {
                Setup = [.. job.Setup.Select(Scaled)],
                Times = [.. job.Times.Select(Widened)],
                Removal = [.. job.Removal.Select(Scaled)],
                Due = Widened(job.Due),
            }
        );
        return new(jobs) { Beta = shop.Beta };
    }
}
