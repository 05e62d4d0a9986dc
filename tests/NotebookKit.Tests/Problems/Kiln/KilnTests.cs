namespace NotebookKit.Tests;

public class KilnTests
{
    private static readonly Kiln StandIn = Kiln.StandIn;

    /// <summary>Half days, crisp due dates and every reading.</summary>
    internal static Gen<Kiln> Random(int jobs) =>
        from windows in Gen.Select(Gen.Int[0, 8], Gen.Int[0, 7]).Array[1, jobs]
        from readings in Gen.Select(Gen.Int[1, 4], Gen.Enum<Completion>(), Gen.Enum<DueShape>())
        select new Kiln(windows.Select(w => new KilnJob(w.Item1 / 2.0, (w.Item1 + w.Item2) / 2.0)))
        {
            CarsPerFiring = readings.Item1,
            Completion = readings.Item2,
            DueShape = readings.Item3,
        };

    [Theory]
    [
        InlineData(2, 5, 2, 1),
        InlineData(2, 5, 3, 2.0 / 3),
        InlineData(2, 5, 4, 1.0 / 3),
        InlineData(2, 5, 5, 0),
        InlineData(3, 3, 3, 1),
        InlineData(3, 3, 4, 0),
        InlineData(1, 6, 4, 0.4)
    ]
    public void Grades_follow_equation_1(double lower, double upper, double day, double grade) =>
        Assert.Equal(grade, new Kiln([new(lower, upper)]).Satisfaction(1, day), 1e-12);

    [Theory]
    [
        InlineData(DueShape.Deadline, 1, 1, 1),
        InlineData(DueShape.Triangular, 0, 0.5, 1),
        InlineData(DueShape.Trapezoidal, 0.5, 1, 1)
    ]
    public void Earliness_counts_under_the_other_shapes(DueShape shape, double day1, double day2, double day3) =>
        Assert.Equal(
            [day1, day2, day3, 0.5],
            Enumerable.Range(1, 4).Select(day => new Kiln([new(3, 5)]) { DueShape = shape }.Satisfaction(1, day))
        );

    [Theory]
    [
        InlineData(Completion.WholeDay, 0.5, 1199.0 / 1800),
        InlineData(Completion.Fractional, 0.75, 3901.0 / 5400),
        InlineData(Completion.Serial, 0, 79.0 / 300)
    ]
    public void Each_reading_of_time_has_its_worked_values(Completion completion, double fifteenth, double mean)
    {
        var kiln = StandIn with { Completion = completion };
        Assert.Equal(fifteenth, new Kiln([new(2, 4)]).Satisfaction(1, kiln.Decode(Enumerable.Range(1, 30))[14].End));
        Assert.Equal(new Point(0, mean), Values(kiln, Enumerable.Range(1, 30)));
    }

    [Fact]
    public void Orders_of_the_stand_in_have_their_worked_values()
    {
        Assert.Equal(
            new Point(0.4, 181.0 / 200),
            Values(
                StandIn,
                Enumerable.Range(1, 30).OrderBy(job => (StandIn.Jobs[job - 1].DueUpper, StandIn.Jobs[job - 1].DueLower))
            )
        );
        Assert.Equal(new Point(0.4, 827.0 / 900), Values(StandIn, KilnPaper.AnalogueOrder));
        Assert.Equal(0.659444, new Mogls().Decision(Values(StandIn, KilnPaper.AnalogueOrder)), 1e-6);
        Assert.Equal([(9, 0.667), (23, 0.5), (25, 0.5), (27, 0.5), (30, 0.4)], Late(KilnPaper.AnalogueOrder));
        int[] optimum =
        [
            3,
            15,
            19,
            23,
            25,
            26,
            4,
            8,
            9,
            17,
            29,
            30,
            1,
            2,
            12,
            13,
            20,
            27,
            7,
            10,
            21,
            22,
            24,
            28,
            5,
            6,
            11,
            14,
            16,
            18,
        ];
        Assert.Equal(737.0 / 900, new Mogls().Decision(Values(StandIn, optimum)), 1e-12);
        Assert.Equal([(20, 0.667), (21, 0.667), (30, 0.8)], Late(optimum));
    }

    [Fact]
    public void The_operators_have_their_worked_values()
    {
        int[] child = new int[8],
            moved = [1, 2, 3, 4, 5, 6, 7, 8];
        new FiringOrders(Kiln.Generate(8)).Cross(
            [0, 1, 2, 3, 4, 5, 6, 7],
            [7, 5, 3, 1, 6, 4, 2, 0],
            [false, true, false, false, true, true, false, false],
            child
        );
        PermutationSpace.Insert(moved, 1, 4);
        Assert.Equal([8, 2, 4, 7, 5, 6, 3, 1], child.Select(job => job + 1));
        Assert.Equal([1, 3, 4, 5, 2, 6, 7, 8], moved);
    }

    [Fact]
    public void The_stand_in_has_its_exact_fronts()
    {
        static IReadOnlyList<Point> Front(Kiln kiln) =>
            new ExactSolver().Solve(kiln) is { Status: RunStatus.Proven } run ? run.Front.Points : [];
        Assert.Equal([(0.4, 49.0 / 50), (0.6, 439.0 / 450), (2.0 / 3, 437.0 / 450)], Front(StandIn));
        Assert.Equal([(17.0 / 18, 2687.0 / 2700)], Front(StandIn with { Completion = Completion.Fractional }));
        Assert.Equal([(0, 7.0 / 20)], Front(StandIn with { Completion = Completion.Serial }));
        Assert.Equal(
            [(0.25, 39.0 / 40), (0.5, 29.0 / 30)],
            Front(new(StandIn.Jobs.Select(job => job with { DueUpper = job.DueUpper - 1 })))
        );
    }

    [Fact]
    public void Exact_fronts_equal_those_from_enumeration() =>
        Random(6)
            .Holds(
                kiln =>
                {
                    var run = new ExactSolver().Solve(kiln);
                    Assert.Equal(RunStatus.Proven, run.Status);
                    Assert.Equal(Shops.EnumeratedFront(kiln), run.Front.Points);
                    Property.AssertSound(run.Front);
                },
                200
            );

    [Fact]
    public void Out_of_budget_the_front_is_unproven() =>
        Assert.All([Budget.Iterations(2), Budget.Evaluations(1), Budget.Seconds(0.01)], budget =>
        {
            var run = new ExactSolver().Solve(Kiln.Generate(400), budget);
            Assert.Equal(RunStatus.Done, run.Status);
            Property.AssertSound(run.Front);
        });

    [Fact]
    public void An_exchange_costs_what_a_full_evaluation_finds() =>
        Gen.Select(Random(20), Gen.Long)
            .Holds(sample =>
            {
                var (space, exchanges, random) = (
                    sample.Item1.CreateSpace(),
                    new Exchanges(sample.Item1.Grades),
                    new RandomStream(sample.Item2)
                );
                int[] order = space.Sample(random);
                exchanges.Start(space.Evaluate(order));
                for (int step = 0; step < 60 && order.Length > 1; step++)
                {
                    var (i, j) = random.Pair(order.Length);
                    var cost = exchanges.Exchange(order, i, j);
                    Assert.Equal(space.Evaluate(order), cost);
                    if (random.Chance(0.5))
                        exchanges.Undo(order, i, j);
                }
            });

    [Fact]
    public void Windows_with_no_small_common_multiple_still_agree_with_the_checker() =>
        Property.AssertSound(
            new Mogls()
                .Solve(
                    new Kiln(Enumerable.Range(1, 90).Select(i => new KilnJob(0.5, 20 + 1.37 * i))),
                    Budget.Iterations(3)
                )
                .Front
        );

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = StandIn.Decode(Enumerable.Range(1, 30));
        string Faults(Func<Operation, Operation> change) =>
            string.Join(' ', StandIn.Check(new(StandIn, good.Skip(1).Prepend(change(good[0])))).Faults);
        Assert.Contains("exactly once", Faults(o => o with { Job = 2 }));
        Assert.Contains("overlap", Faults(o => o with { Unit = 2 }));
        Assert.Contains("6 cars", Faults(o => o with { Unit = 7 }));
        Assert.Contains("must run from 4 to 5", Faults(o => o with { Start = 8, End = 9 }));
    }

    [Theory]
    [
        InlineData(KilnGenerator.Widened, 20, 6),
        InlineData(KilnGenerator.Literal, 20, 5),
        InlineData(KilnGenerator.UniformPairs, 6.67, 5)
    ]
    public void Generators_draw_as_stated(KilnGenerator generator, double percentFromDay5, double lastDay)
    {
        KilnJob[] jobs = [.. Enumerable.Range(0, 300).SelectMany(seed => Kiln.Generate(30, seed, generator).Jobs)];
        Assert.Equal((15, lastDay), (jobs.Distinct().Count(), jobs.Max(job => job.DueUpper)));
        Assert.Equal(percentFromDay5, 100.0 * jobs.Count(job => job.DueLower == 5) / jobs.Length, 1.5);
    }

    [Fact]
    public void Json_keeps_the_data_and_the_readings() =>
        Random(5)
            .Holds(
                kiln => Property.InGerman(() => Assert.Equal(kiln.Fingerprint, Kiln.Parse(kiln.ToJson()).Fingerprint)),
                50
            );

    [Fact]
    public void A_whole_number_may_be_written_with_a_point() =>
        Assert.Equal(
            4,
            Kiln.Parse("""{"carsPerFiring": 4.0, "jobs": [{"dueLower": 1, "dueUpper": 3}]}""").CarsPerFiring
        );

    [Theory]
    [InlineData(
        """{"jobs": [{"name": "mugs", "dueLower": 4, "dueUpper": 3}]}""",
        "Job 1 ('mugs'): dueLower 4 is after dueUpper 3"
    )]
    [InlineData("""{"jobs": [{"dueLower": -1, "dueUpper": 3}]}""", "Job 1: dueLower is -1")]
    [InlineData("""{"jobs": [{"dueLower": 1, "dueUpper": 3.00001}]}""", "four decimals")]
    [InlineData("""{"jobs": [{"dueLower": 1}]}""", "jobs[1]: \"dueUpper\" is missing")]
    [InlineData("""{"jobs": []}""", "number of jobs")]
    [InlineData("""{"carsPerFiring": 0, "jobs": [{"dueLower": 1, "dueUpper": 3}]}""", "cars-per-firing is 0")]
    [InlineData(
        """{"completion": "daily", "jobs": [{"dueLower": 1, "dueUpper": 3}]}""",
        "whole-day, fractional, serial"
    )]
    public void Bad_data_is_refused_by_name(string json, string message) =>
        Property.Refused(() => Kiln.Parse(json), message);

    private static IEnumerable<(int, double)> Late(IEnumerable<int> order) =>
        StandIn
            .Decode(order)
            .Select(o => (o.Job, Grade: Math.Round(StandIn.Satisfaction(o.Job, o.End), 3)))
            .Where(job => job.Grade < 1)
            .Order();

    private static Point Values(Kiln kiln, IEnumerable<int> order)
    {
        var values = kiln.ToValues(kiln.CreateSpace().Evaluate([.. order.Select(job => job - 1)]));
        Assert.Equal(values.Second, kiln.Check(kiln.Decode(order)).Values.Second, 1e-12);
        return values;
    }
}
