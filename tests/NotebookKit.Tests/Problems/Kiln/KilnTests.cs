namespace NotebookKit.Tests;

public class KilnTests
{
    private static readonly Kiln StandIn = Kiln.StandIn;
    private static readonly int[] AllJobs = [.. Enumerable.Range(1, 30)];

    /// <summary>Kilns of up to this many jobs, with half days, crisp due dates and every reading.</summary>
    internal static Gen<Kiln> Random(int jobs)
    {
        static KilnJob InHalfDays(int lower, int width) => new(lower / 2.0, (lower + width) / 2.0);

        return from all in Gen.Select(Gen.Int[0, 8], Gen.Int[0, 7], InHalfDays).Array[1, jobs]
            from cars in Gen.Int[1, 4]
            from completion in Gen.Enum<Completion>()
            from shape in Gen.Enum<DueShape>()
            select new Kiln(all)
            {
                CarsPerFiring = cars,
                Completion = completion,
                DueShape = shape,
            };
    }

    [Theory]
    [InlineData(2, 5, 2, 1)]
    [InlineData(2, 5, 3, 2.0 / 3)]
    [InlineData(2, 5, 4, 1.0 / 3)]
    [InlineData(2, 5, 5, 0)]
    [InlineData(3, 3, 3, 1)]
    [InlineData(3, 3, 4, 0)]
    [InlineData(1, 6, 4, 0.4)]
    public void Grades_follow_equation_1(double lower, double upper, double day, double grade) =>
        Assert.Equal(grade, new Kiln([new(lower, upper)]).Satisfaction(1, day), 1e-12);

    [Theory]
    [InlineData(DueShape.Deadline, 1, 1, 1)]
    [InlineData(DueShape.Triangular, 0, 0.5, 1)]
    [InlineData(DueShape.Trapezoidal, 0.5, 1, 1)]
    public void Earliness_counts_under_the_other_shapes(DueShape shape, double day1, double day2, double day3)
    {
        var kiln = new Kiln([new(3, 5)]) { DueShape = shape };
        Assert.Equal([day1, day2, day3, 0.5], Enumerable.Range(1, 4).Select(day => kiln.Satisfaction(1, day)));
    }

    [Theory]
    [InlineData(Completion.WholeDay, 0.5, 1199.0 / 1800)]
    [InlineData(Completion.Fractional, 0.75, 3901.0 / 5400)]
    [InlineData(Completion.Serial, 0, 79.0 / 300)]
    public void Each_reading_of_time_has_its_worked_values(Completion completion, double fifteenth, double mean)
    {
        var kiln = StandIn with { Completion = completion };
        double fifteenthEnd = kiln.Decode(AllJobs)[14].End;
        Assert.Equal(fifteenth, new Kiln([new(2, 4)]).Satisfaction(1, fifteenthEnd));
        Assert.Equal(new Point(0, mean), Values(kiln, AllJobs));
    }

    [Fact]
    public void The_stand_in_sorted_by_due_date_has_its_worked_values()
    {
        var order = AllJobs
            .OrderBy(job => StandIn.Jobs[job - 1].DueUpper)
            .ThenBy(job => StandIn.Jobs[job - 1].DueLower);
        Assert.Equal(new Point(0.4, 181.0 / 200), Values(StandIn, order));
    }

    [Fact]
    public void The_analogue_of_the_papers_best_order_has_its_worked_values()
    {
        var values = Values(StandIn, KilnPaper.AnalogueOrder);
        Assert.Equal(new Point(0.4, 827.0 / 900), values);
        Assert.Equal(0.659444, new Mogls().Decision(values), 1e-6);
        Assert.Equal([(9, 0.667), (23, 0.5), (25, 0.5), (27, 0.5), (30, 0.4)], Late(KilnPaper.AnalogueOrder));
    }

    [Fact]
    public void The_stand_ins_optimum_has_its_worked_values()
    {
        int[][] firings =
        [
            [3, 15, 19, 23, 25, 26],
            [4, 8, 9, 17, 29, 30],
            [1, 2, 12, 13, 20, 27],
            [7, 10, 21, 22, 24, 28],
            [5, 6, 11, 14, 16, 18],
        ];
        int[] optimum = [.. firings.SelectMany(firing => firing)];
        Assert.Equal(737.0 / 900, new Mogls().Decision(Values(StandIn, optimum)), 1e-12);
        Assert.Equal([(20, 0.667), (21, 0.667), (30, 0.8)], Late(optimum));
    }

    [Fact]
    public void The_operators_have_their_worked_values()
    {
        int[] mother = [0, 1, 2, 3, 4, 5, 6, 7];
        int[] father = [7, 5, 3, 1, 6, 4, 2, 0];
        bool[] kept = [false, true, false, false, true, true, false, false];
        int[] child = new int[8];
        new FiringOrders(Kiln.Generate(8)).Cross(mother, father, kept, child);
        Assert.Equal([8, 2, 4, 7, 5, 6, 3, 1], child.Select(job => job + 1));

        int[] mutant = [1, 2, 3, 4, 5, 6, 7, 8];
        PermutationSpace.Insert(mutant, 1, 4);
        Assert.Equal([1, 3, 4, 5, 2, 6, 7, 8], mutant);
    }

    [Fact]
    public void The_stand_in_has_its_exact_fronts()
    {
        var fractional = StandIn with { Completion = Completion.Fractional };
        var serial = StandIn with { Completion = Completion.Serial };
        var narrowed = new Kiln(StandIn.Jobs.Select(job => job with { DueUpper = job.DueUpper - 1 }));
        Assert.Equal([(0.4, 49.0 / 50), (0.6, 439.0 / 450), (2.0 / 3, 437.0 / 450)], ProvenFront(StandIn).Points);
        Assert.Equal([(17.0 / 18, 2687.0 / 2700)], ProvenFront(fractional).Points);
        Assert.Equal([(0, 7.0 / 20)], ProvenFront(serial).Points);
        Assert.Equal([(0.25, 39.0 / 40), (0.5, 29.0 / 30)], ProvenFront(narrowed).Points);
    }

    [Fact]
    public void Exact_fronts_equal_those_from_enumeration()
    {
        static void AssertExact(Kiln kiln)
        {
            var front = ProvenFront(kiln);
            Assert.Equal(Shops.EnumeratedFront(kiln), front.Points);
            Property.AssertSound(front);
        }

        Random(jobs: 6).Holds(AssertExact, count: 200);
    }

    [Fact]
    public void Out_of_budget_the_front_is_unproven() =>
        Assert.All([Budget.Iterations(2), Budget.Evaluations(1), Budget.Seconds(0.01)], budget =>
        {
            var run = new ExactSolver().Solve(Kiln.Generate(400), budget);
            Assert.Equal(RunStatus.Done, run.Status);
            Property.AssertSound(run.Front);
        });

    [Fact]
    public void An_exchange_costs_what_a_full_evaluation_finds()
    {
        static void AssertAlongAWalk(Kiln kiln, RandomStream random)
        {
            var space = kiln.CreateSpace();
            var exchanges = new Exchanges(kiln.Grades);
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
        }

        var cases = Gen.Select(Random(jobs: 20), Gen.Long, (kiln, seed) => (kiln, seed));
        cases.Holds(sample => AssertAlongAWalk(sample.kiln, new(sample.seed)));
    }

    [Fact]
    public void Windows_with_no_small_common_multiple_still_agree_with_the_checker()
    {
        var kiln = new Kiln(Enumerable.Range(1, 90).Select(i => new KilnJob(0.5, 20 + 1.37 * i)));
        Property.AssertSound(new Mogls().Solve(kiln, Budget.Iterations(3)).Front);
    }

    [Fact]
    public void The_checker_finds_each_kind_of_fault()
    {
        var good = StandIn.Decode(AllJobs);
        string Faults(Func<Operation, Operation> changeFirst)
        {
            var changed = new Schedule(StandIn, [changeFirst(good[0]), .. good.Skip(1)]);
            return string.Join(' ', StandIn.Check(changed).Faults);
        }

        Assert.Contains("exactly once", Faults(o => o with { Job = 2 }));
        Assert.Contains("overlap", Faults(o => o with { Unit = 2 }));
        Assert.Contains("6 cars", Faults(o => o with { Unit = 7 }));
        Assert.Contains("must run from 4 to 5", Faults(o => o with { Start = 8, End = 9 }));
    }

    [Theory]
    [InlineData(KilnGenerator.Widened, 20, 6)]
    [InlineData(KilnGenerator.Literal, 20, 5)]
    [InlineData(KilnGenerator.UniformPairs, 6.67, 5)]
    public void Generators_draw_as_stated(KilnGenerator generator, double percentFromDay5, double lastDay)
    {
        KilnJob[] jobs = [.. Enumerable.Range(0, 300).SelectMany(seed => Kiln.Generate(30, seed, generator).Jobs)];
        Assert.Equal(15, jobs.Distinct().Count());
        Assert.Equal(lastDay, jobs.Max(job => job.DueUpper));
        Assert.Equal(percentFromDay5, 100.0 * jobs.Count(job => job.DueLower == 5) / jobs.Length, 1.5);
    }

    [Fact]
    public void Json_keeps_the_data_and_the_readings()
    {
        static void AssertRoundTrip(Kiln kiln) => Assert.Equal(kiln.Fingerprint, Kiln.Parse(kiln.ToJson()).Fingerprint);

        Random(jobs: 5).Holds(kiln => Property.InGerman(() => AssertRoundTrip(kiln)), count: 50);
    }

    [Fact]
    public void A_whole_number_may_be_written_with_a_point()
    {
        var kiln = Kiln.Parse("""{"carsPerFiring": 4.0, "jobs": [{"dueLower": 1, "dueUpper": 3}]}""");
        Assert.Equal(4, kiln.CarsPerFiring);
    }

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

    private static Front ProvenFront(Kiln kiln)
    {
        var run = new ExactSolver().Solve(kiln);
        Assert.Equal(RunStatus.Proven, run.Status);
        return run.Front;
    }

    /// <summary>The stand-in's jobs that do not satisfy fully in this order, with their grades.</summary>
    private static IEnumerable<(int Job, double Grade)> Late(IEnumerable<int> order) =>
        StandIn
            .Decode(order)
            .Select(o => (o.Job, Grade: Math.Round(StandIn.Satisfaction(o.Job, o.End), 3)))
            .Where(job => job.Grade < 1)
            .Order();

    /// <summary>An order's objective values, whose mean the checker must confirm.</summary>
    private static Point Values(Kiln kiln, IEnumerable<int> order)
    {
        var values = kiln.ToValues(kiln.CreateSpace().Evaluate([.. order.Select(job => job - 1)]));
        Assert.Equal(values.Second, kiln.Check(kiln.Decode(order)).Values.Second, 1e-12);
        return values;
    }
}
