using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// The data and protocol of M. Frutos and F. Tohmé (2013), "A Multi-objective Memetic Algorithm for the Job-Shop
/// Scheduling Problem", Operational Research 13(2), 233–250, and its tables beside ours.
/// </summary>
public static partial class JobShopPaper
{
    /// <summary>What stands for the encoding of a run from <see cref="WithArchives"/>, which has no genes.</summary>
    internal const string WithArchive = "archive";

    /// <summary>The paper's four algorithms, the one that it prefers first.</summary>
    internal static readonly Method[] Methods =
    [
        new("NSGA-II", Printed: "NSGAII", Selector.Nsga2),
        new("NSGA", Printed: "NSGA", Selector.Nsga),
        new("SPEA2", Printed: "SPEAII", Selector.Spea2),
        new("SPEA", Printed: "SPEA", Selector.Spea),
    ];

    /// <summary>
    /// The paper's instances, in the order of Tables 4–9, with their optimal makespans as JSPLIB lists them.
    /// </summary>
    internal static readonly (string Name, int OptimalMakespan)[] Six =
    [
        ("la02", 655),
        ("la03", 597),
        ("la07", 890),
        ("la26", 1218),
        ("la32", 1850),
        ("la40", 1222),
    ];

    internal static readonly string[] InstanceNames = [.. Six.Select(instance => instance.Name)];

    /// <summary>The paper's six Lawrence instances.</summary>
    public static IReadOnlyList<JobShop> Instances { get; } = [.. InstanceNames.Select(JobShop.Named)];

    /// <summary>The method that the paper prefers, with the nondelay decoder, which is our choice.</summary>
    public static Memetic Preferred => (Memetic)ProblemKinds.Named("job-shop").Preferred!;

    /// <summary>The size of the study: the paper's, or our own small one.</summary>
    public static (int Population, int Generations, int Runs) Size(Scale scale) =>
        scale == Scale.Paper
            ? (Population: 200, Generations: 250, Runs: 20)
            : (Population: 40, Generations: 20, Runs: 5);

    /// <summary>The paper's four algorithms, each with the settings of <paramref name="template"/>.</summary>
    public static IReadOnlyList<Memetic> Algorithms(Memetic template) =>
        [.. Methods.Select(method => template with { Selector = method.Selector, Label = method.Label })];

    /// <summary>
    /// The same runs, each returning all the non-dominated points that it met, as if it had kept an archive. The paper
    /// does not say what a run returns, and NSGA has no archive of its own. The points come from the runs' histories,
    /// so they have no schedules.
    /// </summary>
    public static Results WithArchives(Results results)
    {
        static Run Archived(Run run)
        {
            var objectives = run.Problem.Objectives;
            Solution At(Point point)
            {
                long first = objectives[0].ToCost(point.First);
                long second = objectives[1].ToCost(point.Second);
                return new Solution(run.Problem, new Cost(first, second), genes: () => [], schedule: () => null);
            }

            var front = new Front(run.Problem, run.BestAfter(run.Evaluations).Select(At));
            return new Run(run.Solver, run.Budget, run.Seed, front, () => run.History)
            {
                Evaluations = run.Evaluations,
                Iterations = run.Iterations,
                Seconds = run.Seconds,
                Place = run.Place,
                EncodingName = WithArchive,
            };
        }

        if (results.Runs.Any(run => run.Problem is not JobShop))
            throw new BadInputException("This needs a study on job shops.");
        return new Results(results.Runs.Select(Archived));
    }

    /// <summary>The evaluations that a run makes on average.</summary>
    public static long ExpectedEvaluations(Memetic memetic, int generations)
    {
        double movesOfAnnealing = memetic.Temperatures().Sum(step => (double)step.Moves);
        double perChild = 1 + memetic.Annealing * movesOfAnnealing;
        return (long)Math.Round(memetic.Population * (1 + generations * perChild));
    }

    /// <summary>How long these studies will take on this machine, from a short trial on each instance.</summary>
    public static string ExpectedTime(params IEnumerable<Experiment> studies) =>
        $"Expect about {Progress.Duration(studies.Sum(ExpectedSeconds))} of solving.";

    /// <summary>An algorithm's place among <see cref="Methods"/>, which order a table's rows and columns.</summary>
    internal static int PlaceOf(string label) => Array.FindIndex(Methods, method => method.Label == label);

    /// <summary>The paper's three indicators, with either reading of its epsilon.</summary>
    internal static Measure[] Measures(Indicator epsilon)
    {
        if (epsilon is not (Indicator.EpsilonMultiplicative or Indicator.EpsilonAdditive))
            throw Names.Unknown("epsilon", Names.Kebab(epsilon), ["epsilon-multiplicative", "epsilon-additive"]);

        return
        [
            new(Printed: "epsilon", Heading: "ε", epsilon),
            new(Printed: "hypervolume", Heading: "HV", Indicator.HypervolumeGap),
            new(Printed: "R2", Heading: "R2", Indicator.R2),
        ];
    }

    private static double ExpectedSeconds(Experiment study)
    {
        Memetic[] memetics = [.. study.Solvers.Select(RequireMemetic)];
        var budget = study.Budget ?? memetics[0].DefaultBudget(study.Problems.First());
        double EvaluationsOf(Memetic memetic) =>
            budget.Unit == BudgetUnit.Evaluations ? budget.Amount : ExpectedEvaluations(memetic, (int)budget.Amount);

        double SecondsOfOneRunEach(Problem problem) =>
            budget.Unit == BudgetUnit.Seconds
                ? memetics.Length * budget.Amount
                : memetics.Sum(EvaluationsOf) * SecondsPerEvaluation(memetics[0], problem);

        int threads = Math.Min(study.Threads, Environment.ProcessorCount);
        return study.Problems.Sum(SecondsOfOneRunEach) * study.Runs / threads;
    }

    /// <summary>The pace of the fastest of a few short trials, since the first may include compilation.</summary>
    private static double SecondsPerEvaluation(Memetic memetic, Problem problem)
    {
        const int Trials = 3;
        const int TrialEvaluations = 3000;
        var budget = Budget.Evaluations(TrialEvaluations);
        return Enumerable.Range(1, Trials).Min(seed => memetic.Solve(problem, budget, seed).Seconds) / TrialEvaluations;
    }

    private static Memetic RequireMemetic(Solver solver) =>
        solver as Memetic
        ?? throw new BadInputException($"Only memetic studies can be timed here, and {solver.Label} is not one.");

    /// <summary>An algorithm, with our spelling of its name and the paper's.</summary>
    internal sealed record Method(string Label, string Printed, Selector Selector);

    /// <summary>One of the paper's indicators.</summary>
    /// <param name="Printed">Its name in the published tables.</param>
    /// <param name="Heading">Its short name in ours.</param>
    /// <param name="Indicator">What we compute for it.</param>
    internal sealed record Measure(string Printed, string Heading, Indicator Indicator);
}
