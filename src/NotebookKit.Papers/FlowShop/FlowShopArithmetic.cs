using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.FlowShopPaper;

namespace NotebookKit.Papers;

/// <summary>The flow shop paper's claims that need no random search: its averages, its rules and its model.</summary>
internal static class FlowShopArithmetic
{
    /// <summary>The change of a move that worsens both objectives.</summary>
    private static readonly Point WorseMove = (10, 30);

    private static readonly string[] IndicatorColumns = ["hypervolume", "epsilon"];

    public static Claim[] All() =>
        [
            Averages(),
            BestOfEachRow(),
            NumberOfSizes(),
            SpecialCasesOfLambda(),
            SignOfAcceptance(),
            BranchesOfParameterisedRule(),
            EpsilonFormula(),
            TardinessInMilp(),
            PermutationsSuffice(),
        ];

    private static Claim Averages()
    {
        // Each algorithm has a row for each number of jobs, and then its printed average.
        var follows =
            from rows in Published.Rows().GroupBy(row => row.Text("algorithm"))
            from indicator in IndicatorColumns
            let mean = rows.SkipLast(1).Average(row => row.Exact(indicator))
            select Math.Round(mean, 3, MidpointRounding.AwayFromZero) == rows.Last().Exact(indicator);
        var averages = Tally.Of(follows);
        return Claim.Recomputed(
            "Table 1",
            "The averages are the means of the four rows, to the last digit.",
            published: $"{averages.Trials} averages",
            ours: $"{averages.Successes} averages"
        );
    }

    private static Claim BestOfEachRow()
    {
        var winners =
            from rows in Published.Rows().GroupBy(row => row.Text("jobs"))
            from best in new[]
            {
                rows.MaxBy(row => row.Number("hypervolume")),
                rows.MinBy(row => row.Number("epsilon")),
            }
            select best.Text("algorithm");
        return Claim.Recomputed(
            "Table 1",
            "One algorithm is best in every row, on both indicators.",
            published: "PACSA",
            ours: string.Join(", ", winners.Distinct())
        );
    }

    private static Claim NumberOfSizes()
    {
        const int Stated = 15;
        return Remark.Misprint(
            "Section 4",
            "Four numbers of jobs and three of stages make the sizes.",
            published: $"{Stated} sizes",
            ours: $"{Sizes.Length} sizes",
            discrepancy: Stated - Sizes.Length
        );
    }

    private static Claim SpecialCasesOfLambda()
    {
        string[] stated = ["SL", "C", "W"];
        string[] ours = [RuleAt(lambda: -1), RuleAt(lambda: 0), RuleAt(lambda: 1)];
        return Remark.Misprint(
            "Equation 18",
            "λ = −1, 0 and 1 give these three rules.",
            published: string.Join(", ", stated),
            ours: string.Join(", ", ours),
            discrepancy: stated.Zip(ours).Count(pair => pair.First != pair.Second)
        ) with
        {
            AlsoIn = ["Figure 2"],
            Basis =
                "The rule whose rise is a constant multiple of the parameterised one's, "
                + "once Equation 18 has its minus sign and a max in its second branch.",
        };
    }

    private static Claim SignOfAcceptance()
    {
        double rise = new FlowAnnealer(AcceptanceRule.Linear).Rise(WorseMove);
        double asPrinted = Math.Min(1, Math.Exp(rise / ShownTemperature));
        double withMinusSign = Math.Exp(-rise / ShownTemperature);
        return Remark.Misprint(
            "Equation 14",
            "The formulas give the chance of accepting a worse move.",
            published: "no minus sign, in our copy",
            ours: Invariant($"a chance of {asPrinted:0.##} without it, and {withMinusSign:0.00} with it"),
            discrepancy: asPrinted - withMinusSign
        ) with
        {
            AlsoIn = ["Equation 15", "Equation 16", "Equation 18"],
            Basis = "Shown for Δ = (10, 30) at t = 100. The sign may have been lost in our copy alone.",
        };
    }

    private static Claim BranchesOfParameterisedRule()
    {
        double atPositive = Pacsa(lambda: 0.5).Acceptance(WorseMove, ShownTemperature);
        double asPrinted = Pacsa(lambda: -0.5).Acceptance(WorseMove, ShownTemperature);
        return Remark.Misprint(
            "Equation 18",
            "The formula tells λ = 0.5 from λ = −0.5.",
            published: "min in both branches, in our copy",
            ours: Invariant($"a chance of {asPrinted:0.00} for both, where max gives {atPositive:0.00} for 0.5"),
            discrepancy: atPositive - asPrinted
        ) with
        {
            Basis = "For λ ≥ 0 we take the larger probability, which makes λ = 1 the weak rule, as the paper says.",
        };
    }

    private static Claim EpsilonFormula()
    {
        Point[] front = [(1, 2), (2, 1)];
        Point[] oneEnd = [front[0]];
        double asPrinted = Indicators.EpsilonMultiplicative(front, oneEnd);
        double usual = Indicators.EpsilonMultiplicative(oneEnd, front);
        return Remark.Misprint(
            "Equation 19",
            "The formula gives the epsilon indicator.",
            published: "max over the archive, min over the reference, in our copy",
            ours: Invariant($"{asPrinted} for one end of a front, where the reverse gives {usual}"),
            discrepancy: usual - asPrinted
        );
    }

    private static Claim TardinessInMilp()
    {
        var schedule = Tiny.Decode([1, 2, 3, 4]);
        var jobs = schedule.GroupBy(operation => operation.Job);
        double totalLateness = jobs.Sum(job => job.Max(operation => operation.End) - Tiny.Jobs[job.Key - 1].Due);
        double totalTardiness = Tiny.Check(schedule).Values.Second;
        return Remark.Misprint(
            "Equation 2",
            "The MILP's second objective is the total tardiness.",
            published: "no constraint T ≥ 0, in our copy",
            ours: Invariant($"{totalLateness} without it, for a schedule with tardiness {totalTardiness}"),
            discrepancy: totalTardiness - totalLateness
        ) with
        {
            Basis = "Early jobs would offset late ones. Shown for our tiny instance in job order.",
        };
    }

    private static Claim PermutationsSuffice()
    {
        var exact = new ExactSolver().Solve(Tiny).Front.Points;
        var ofPermutations = new AllPermutations().Solve(Tiny).Front.Points;
        int missed = exact.Except(ofPermutations).Count();
        return Remark.Misprint(
            "Introduction",
            "Jobs keep their order from stage to stage.",
            published: "every schedule is a permutation schedule",
            ours: $"{missed} of a tiny instance's {exact.Count} optimal points needs one job to overtake another",
            discrepancy: missed
        );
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
