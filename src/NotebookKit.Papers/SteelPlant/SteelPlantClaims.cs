using NotebookKit.Studies;
using static NotebookKit.Papers.SteelPlantOwnNumbers;
using static NotebookKit.Papers.SteelPlantPaper;

namespace NotebookKit.Papers;

/// <summary>
/// The claims of the steel-plant paper. Pass them all to one <see cref="Claims"/> to have them judged.
/// </summary>
public static class SteelPlantClaims
{
    private const string Unpublished = "The instances are unpublished, and so are the ranges of their generator.";

    private const int RunsOfEachFront = 10;

    /// <summary>The stand-in for the instance of Table 6 and Figure 15.</summary>
    private const string TwentyWorks = "works20";

    /// <summary>
    /// The claims that follow from the printed numbers and the exact front, with every misprint that we verified.
    /// </summary>
    public static IEnumerable<Claim> Arithmetic() =>
        [
            .. SteelPlantOwnNumbers.All(),
            .. SteelPlantExampleArithmetic.All(),
            .. SteelPlantTableArithmetic.All(),
            .. SteelPlantFigureArithmetic.All(),
        ];

    /// <summary>
    /// The conclusions on the annealer, under the reading that it was run with, from a study of it on the example.
    /// Every ten runs give one reported front.
    /// </summary>
    public static IEnumerable<Claim> Conclusions(Results results, Reporting reporting = Reporting.Union)
    {
        string reading = SteelPlantConclusions.Readings.Of(
            results,
            reporting == Reporting.Union ? null : "the best run"
        );
        var fronts = Reported(results.Runs, RunsOfEachFront, reporting);
        return Assumptions.RestingOn(
            results,
            FrontsAreNarrow(fronts).On(SteelPlantConclusions.SmallRegion, reading),
            CostOfExample(fronts).On(SteelPlantConclusions.NearCostBound, reading)
        );
    }

    /// <summary>
    /// That the annealer finds fronts as good as Table 5, from a study of it on the example. Every ten runs give one
    /// reported front.
    /// </summary>
    public static IEnumerable<Claim> Quality(Results results, Front exact, Reporting reporting = Reporting.Union)
    {
        const string Statement = "Ten runs of the annealer, with Table 4's settings, find a front like this one.";
        if (exact.Problem.Fingerprint != SteelPlant.Example.Fingerprint)
        {
            var underOtherReadings = Claim.NotCheckable(
                "Table 5",
                Statement,
                published: "eight points",
                analogue: $"an exact front of {exact.Count} points",
                reason: "Table 5 holds only under the default readings."
            );
            return [underOtherReadings];
        }

        double published = PercentOfExact(Points(5), exact);
        var fronts = Reported(results.RunsOf(exact.Problem.Name, results.Solvers[0]), RunsOfEachFront, reporting);
        double[] ours = [.. fronts.Select(front => PercentOfExact(front.Points, exact))];
        var claim = Claim.NotSignificant(
            "Table 5",
            Statement,
            published: "eight points",
            ours: Invariant($"{OneDraw.Spread(ours)} of the exact hypervolume, where those have {published:0}%"),
            [OneDraw.PValue(published, ours)]
        ) with
        {
            AlsoIn = ["Table 4"],
            Basis = Invariant($"Hypervolume to {Corner}, of {ours.Length} reported fronts. {OneDraw.Basis}"),
            Assumptions = [$"reporting={Names.Kebab(reporting)}"],
        };
        return Assumptions.RestingOn(results, claim);
    }

    /// <summary>Figure 13's two statements, from random walks such as <see cref="RandomWalk"/> makes.</summary>
    public static IEnumerable<Claim> Walks(IEnumerable<IReadOnlyList<Point>> walks) =>
        SteelPlantWalks.Judge([.. walks]);

    /// <summary>That crossover mostly makes cycles, from the table of <see cref="Crossovers"/>.</summary>
    public static IEnumerable<Claim> Crossover(Table crossovers)
    {
        var conclusion = SteelPlantConclusions.Crossover;
        foreach (var (form, reading) in ListCrossover.Forms.Zip(conclusion.Readings))
        {
            var bySize = crossovers.Where("crossover", form.Name);
            var percents = bySize.Numbers("percent with cycle");
            var cycles = Tally.Sum(bySize.Rows().Select(row => new Tally(row.Whole("cycles"), row.Whole("children"))));
            var claim = Claim.Estimated(
                "Section 6",
                "Over the paper's sizes, more than half of all children have a cycle.",
                published: "mostly infeasible",
                [Expect.Above(0.5, "the chance of a cycle", cycles.Chance)],
                Evidence.StandIn
            ) with
            {
                Ours =
                    Invariant(
                        $"{cycles.Percent:0}% of children have a cycle on instances of {bySize.Span("works")} works, "
                    ) + Invariant($"though only {percents[0]:0}% on the paper's small example"),
                Basis =
                    $"With {form.Name}, the chance over all sizes, {cycles.Chance}, must lie above one half. "
                    + "The operators are ours. So are the larger instances, whose arcs are drawn like the example's.",
                NeedsPaperScale = true,
            };
            yield return claim.On(conclusion, reading);
        }
    }

    /// <summary>Tables 6 and 7 and Figure 15, from a study of the annealer on the stand-ins.</summary>
    public static IEnumerable<Claim> Sizes(Results results, Reporting reporting = Reporting.Union) =>
        Assumptions.RestingOn(results, FrontOfTwentyWorks(results), MeansAndBounds(Table7(results, reporting)));

    /// <summary>
    /// Our question how the annealer fares against a genetic algorithm that cannot make cycles, from a study of the
    /// annealer and then that rival at equal evaluations.
    /// </summary>
    public static IEnumerable<Claim> Rival(Results results)
    {
        if (results.Solvers is not [var annealer, var rival, ..])
            throw new BadInputException("This needs a study of the annealer and then a rival.");

        var leads =
            from instance in results.Instances
            select $"{Lead.InHypervolume(results, instance, annealer, rival)} on {instance}";
        var claim = Remark.Extension(
            "Section 6",
            "Does the annealer beat NSGA-II on an encoding without cycles, at equal evaluations?",
            $"its lead in scaled hypervolume is {string.Join(", ", leads)}",
            Evidence.StandIn
        );
        return Assumptions.RestingOn(results, claim);
    }

    /// <summary>A front of one point has no spread, so it is left out.</summary>
    private static Claim FrontsAreNarrow(IReadOnlyList<Front> fronts)
    {
        const string Statement = "On the example, both objectives vary little over the front of ten runs.";
        const string Published = "small standard deviations";
        double[] variations = [.. fronts.Where(front => front.Count > 1).Select(front => Variation(front.Points))];
        if (variations.Length == 0)
            return Claim.NotCheckable("Table 5", Statement, Published, "no front has two points", "Nothing varies.");

        var mean = Estimate.Mean(variations);
        return Claim.Estimated("Table 5", Statement, Published, [Expect.Below(Little, "the variation", mean)]) with
        {
            Ours =
                Invariant(
                    $"over our fronts of the example, the objectives' standard deviations reach {mean.Value:0.0}% of "
                )
                + Invariant($"their means, against {Variation(Points(5)):0.0}% in Table 5 and our limit of {Little}%"),
            Basis = Invariant($"That percentage, {mean}, must lie below {Little}."),
        };
    }

    private static Claim CostOfExample(IReadOnlyList<Front> fronts)
    {
        const double Margin = 5;
        const string Statement = "On the example, cost comes as close to its bound as the paper reports.";
        double printed = Published(7).Numbers("wfc gap percent")[0];
        string published = Invariant($"{printed}% above it");
        double[] gaps =
        [
            .. fronts.Where(front => front.Count > 0).Select(front => DistanceFromBounds(front).CostGapPercent),
        ];
        if (gaps.Length == 0)
        {
            return Claim.NotCheckable(
                "Table 7",
                Statement,
                published,
                "no feasible schedule",
                "The due dates are hard."
            );
        }

        var mean = Estimate.Mean(gaps);
        return Claim.Estimated("Table 7", Statement, published, [Expect.Below(printed + Margin, "the gap", mean)]) with
        {
            Ours =
                Invariant($"our runs on the example end {mean.Value:0.0}% above the bound, ")
                + Invariant($"while the paper reports {printed}% there, and {MeanGapOfTable7:0.0}% over all sizes"),
            Basis = Invariant($"The mean gap, {mean}, must be less than {Margin} points above the published one."),
        };
    }

    private static Claim FrontOfTwentyWorks(Results results) =>
        Claim.NotCheckable(
            "Table 6",
            "The instance of 20 works has this front.",
            published: $"{Points(6).Count} points",
            analogue: $"{results.Front(TwentyWorks).Count} points on our stand-in",
            reason: Unpublished,
            Evidence.StandIn
        ) with
        {
            AlsoIn = ["Figure 15"],
        };

    private static Claim MeansAndBounds(Table table7) =>
        Claim.NotCheckable(
            "Table 7",
            "The larger instances have these ratios of flow time to its bound, and these gaps in cost.",
            published: $"{table7.Span("published ratio")}; {table7.Span("published gap")}%",
            analogue: $"{table7.Span("our ratio")}; {table7.Span("our gap")}% on our stand-ins",
            reason: $"{Unpublished} Ours are modelled on the example, which Table 7's bounds show theirs were not.",
            Evidence.StandIn
        );
}
