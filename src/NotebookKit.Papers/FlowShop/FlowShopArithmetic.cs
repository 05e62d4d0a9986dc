using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.FlowShopPaper;

namespace NotebookKit.Papers;

/// <summary>The flow shop paper's claims that need no random search: its averages, its rules and its model.</summary>
internal static class FlowShopArithmetic
{
    /// <summary>The change of a move that worsens both objectives.</summary>
    private static readonly Point WorseMove = (10, 30);

    public static Claim[] All() =>
        [
            Averages("hypervolume"),
            Averages("epsilon"),
            NumberOfSizes(),
            SpecialCasesOfLambda(),
            SignOfAcceptance(),
            BranchesOfParameterisedRule(),
            EpsilonFormula(),
            PseudoCode(),
            TardinessInMilp(),
            PermutationsSuffice(),
        ];

    private static Claim Averages(string indicator)
    {
        // Each algorithm has a row for each number of jobs, and then its printed average.
        var algorithms = Published.Rows().GroupBy(row => row.Text("algorithm")).ToArray();
        var printed = algorithms.Select(rows => rows.Last().Text(indicator));
        var means =
            from rows in algorithms
            let mean = rows.SkipLast(1).Average(row => row.Exact(indicator))
            select Invariant($"{Math.Round(mean, 3, MidpointRounding.AwayFromZero):0.000}");
        return Claim.Recomputed(
            "Table 1",
            $"The average {indicator} is the mean of the four rows.",
            published: string.Join(", ", printed),
            ours: string.Join(", ", means)
        );
    }

    private static Claim NumberOfSizes() =>
        Claim.Recomputed(
            "Table 1",
            "The numbers of jobs and stages make the stated number of sizes.",
            published: "15",
            ours: $"{Sizes.Length}"
        ) with
        {
            Basis = "Four numbers of jobs by three of stages. The averages show no hidden fifth.",
        };

    private static Claim SpecialCasesOfLambda() =>
        Claim.Recomputed(
            "Figure 2",
            "λ = −1, 0 and 1 give these three rules.",
            published: "SL, C, W",
            ours: $"{RuleAt(lambda: -1)}, {RuleAt(lambda: 0)}, {RuleAt(lambda: 1)}"
        ) with
        {
            Basis =
                "The rule whose rise is a constant multiple of the parameterised one's. At λ = 0 the multiple is 1/√2.",
        };

    private static Claim SignOfAcceptance()
    {
        double rise = new FlowAnnealer(AcceptanceRule.Linear).Rise(WorseMove);
        double asPrinted = Math.Min(1, Math.Exp(rise / ShownTemperature));
        double withMinusSign = Math.Exp(-rise / ShownTemperature);
        return Claim.Recomputed(
            "Equation 14",
            "The formula gives the chance of accepting a worse move.",
            published: Invariant($"{asPrinted:0.000}"),
            ours: Invariant($"{withMinusSign:0.000}")
        ) with
        {
            Basis =
                "Equations 14–16 and 18 lack a minus sign, so they would accept every move that worsens both "
                + "objectives. Shown for Δ = (10, 30) at t = 100.",
        };
    }

    private static Claim BranchesOfParameterisedRule()
    {
        double atPositive = Pacsa(lambda: 0.5).Acceptance(WorseMove, ShownTemperature);
        double atNegative = Pacsa(lambda: -0.5).Acceptance(WorseMove, ShownTemperature);
        return Claim.Recomputed(
            "Equation 18",
            "The formula tells λ = 0.5 from λ = −0.5.",
            published: Invariant($"{atNegative:0.000} for both"),
            ours: Invariant($"{atPositive:0.000} and {atNegative:0.000}")
        ) with
        {
            Basis =
                "It has min in both branches. "
                + "For λ ≥ 0 we take the larger probability, which makes λ = 1 the weak rule, as the paper says.",
        };
    }

    private static Claim EpsilonFormula()
    {
        Point[] front = [(1, 2), (2, 1)];
        Point[] oneEnd = [front[0]];
        return Claim.Recomputed(
            "Equation 19",
            "The formula gives the epsilon of one end of a two-point front.",
            published: Table.Format(Indicators.EpsilonMultiplicative(front, oneEnd), digits: 3),
            ours: Table.Format(Indicators.EpsilonMultiplicative(oneEnd, front), digits: 3)
        ) with
        {
            Basis = "Its sets are reversed, so any single point of the reference set would score a perfect 1.",
        };
    }

    private static Claim PseudoCode() =>
        Claim.NotCheckable(
            "Figure 1",
            "Annealing follows this pseudo-code.",
            published: "single-objective annealing",
            analogue: "restated in the notebook",
            reason: "A description without data. Step 4 of the printed procedure loops when its counter exceeds 100, "
                + "so it would cool after every move.",
            Evidence.Arithmetic
        );

    private static Claim TardinessInMilp()
    {
        var schedule = Tiny.Decode([1, 2, 3, 4]);
        var jobs = schedule.GroupBy(operation => operation.Job);
        double totalLateness = jobs.Sum(job => job.Max(operation => operation.End) - Tiny.Jobs[job.Key - 1].Due);
        double totalTardiness = Tiny.Check(schedule).Values.Second;
        return Claim.Recomputed(
            "Equation 2",
            "The MILP's second objective is the total tardiness.",
            published: Invariant($"{totalLateness}"),
            ours: Invariant($"{totalTardiness}")
        ) with
        {
            Basis =
                "The model omits T ≥ 0, so early jobs would offset late ones. "
                + "Shown for our tiny instance in job order.",
        };
    }

    private static Claim PermutationsSuffice()
    {
        var exact = new ExactSolver().Solve(Tiny).Front.Points;
        var ofPermutations = new AllPermutations().Solve(Tiny).Front.Points;
        return Claim.Recomputed(
            "Conclusion: permutations",
            "Permutations describe every schedule.",
            published: "misses 0 of the front",
            ours: $"misses {exact.Except(ofPermutations).Count()} of the front"
        ) with
        {
            Basis = "On our tiny instance, where one job overtakes another at a stage of two machines.",
        };
    }

    private static FlowAnnealer Pacsa(double lambda) => new(AcceptanceRule.Parameterised) { Lambda = lambda };

    /// <summary>The fixed rule that the parameterised one becomes at this λ, by its name in Figure 2.</summary>
    private static string RuleAt(double lambda)
    {
        var match = Annealers[1..].First(annealer => RiseInProportion(Pacsa(lambda), new FlowAnnealer(annealer.Rule)));
        return match.Label.Replace("SA", "", StringComparison.Ordinal);
    }

    private static bool RiseInProportion(FlowAnnealer first, FlowAnnealer second)
    {
        const int ComparedDecimals = 9;
        Point[] changes = [WorseMove, (-10, 30), (40, 20)];
        var ratios = changes.Select(change => Math.Round(first.Rise(change) / second.Rise(change), ComparedDecimals));
        return ratios.Distinct().Count() == 1;
    }
}
