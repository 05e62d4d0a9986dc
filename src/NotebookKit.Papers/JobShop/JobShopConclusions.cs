using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>The job shop paper's four conclusions, and their tests.</summary>
internal static class JobShopConclusions
{
    private const string LeadBasis =
        "Leads are in standard deviations of one run, averaged over epsilon, hypervolume gap and R2.";

    private static readonly string FailsIfNegligible =
        Invariant($"It fails if it is not significant and is shown to be below {StandardLeads.Significant:0.00}, ")
        + "the least lead that the paper's 20 runs would find significant.";

    private static readonly PaperReadings Readings = new(
        Primary: "the paper's wording",
        Baselines:
        [
            Instances[0] with
            {
                FlowTime = FlowTime.FromFirstStart,
            },
            new Memetic(Selector.Nsga2) { Decoder = JobShopDecoder.Nondelay, Survival = Survival.Elitist },
        ],
        Varied: ["selector", "population"],
        Others:
        [
            ("flow-time=from-zero", "flow time from zero"),
            ("survival=own", "each selector's own survival"),
            ("decoder=active", "the active decoder"),
            (WithArchive, "an archive of all points met"),
        ]
    );

    private static readonly Conclusion AlikeOnSmall = Declare(
        "alike-on-small",
        "The four algorithms do not differ significantly on la02, la03, la07 and la26.",
        label: "all are alike on the smaller shops",
        where: "Section 4"
    );

    private static readonly Conclusion ApartOnLarge = Declare(
        "apart-on-large",
        "NSGA-II and SPEA2 beat NSGA and SPEA on la32 and la40.",
        label: "NSGA-II and SPEA2 lead on the largest",
        where: "Section 4"
    );

    private static readonly Conclusion Nsga2IsBest = Declare(
        "nsga2",
        "NSGA-II is at least as good as SPEA2, and clearly better than NSGA and SPEA.",
        label: "NSGA-II is best",
        where: "Abstract and Section 5"
    );

    private static readonly Conclusion Annealing = Declare(
        "annealing",
        "With annealing the front is better distributed, for very few evaluations.",
        label: "annealing spreads the front",
        where: "Section 3 and Figure 1"
    ) with
    {
        // It is judged on NSGA-II, which loses next to nothing for want of an archive.
        Readings = Readings.All[..^1],
    };

    private static readonly string[] Smaller = InstanceNames[..4];
    private static readonly string[] Larger = InstanceNames[4..];
    private static readonly string[] Newer = ["NSGA-II", "SPEA2"];
    private static readonly string[] Older = ["NSGA", "SPEA"];

    public static Claim[] OnAlgorithms(Results results, Indicator epsilon)
    {
        string reading = Readings.Of(
            results,
            results.Runs[0].EncodingName == WithArchive ? WithArchive : null,
            epsilon == Indicator.EpsilonMultiplicative ? null : "additive epsilon"
        );
        var leads = new StandardLeads(results, epsilon);
        return
        [
            NoDifference(results, epsilon).On(AlikeOnSmall, reading),
            EachNewerLeads(leads).On(ApartOnLarge, reading),
            Nsga2Leads(leads).On(Nsga2IsBest, reading),
            Nsga2KeepsUp(leads).On(Nsga2IsBest, reading),
        ];
    }

    public static Claim OnAnnealing(Results results, Memetic plain, Memetic annealed)
    {
        const double NegligibleGain = 0.1;
        IEnumerable<double> Spreads(Memetic solver) =>
            results.Instances.SelectMany(instance => results.Scores(instance, solver.Label, Indicator.Spread));

        var gain = Estimate.Difference(Spreads(plain), Spreads(annealed));
        double Spent(Memetic solver) => results.Runs.Where(run => run.Solver == solver).Average(run => run.Evaluations);

        var claim = Claim.Estimated(
            "Figure 1",
            "At equal generations, annealing gives a better distributed front.",
            published: "a better distribution",
            [Expect.Above(0, "the gain in spread", gain) with { Negligible = NegligibleGain }]
        ) with
        {
            Ours =
                Invariant($"Deb's spread, where lower is better, is {Spreads(annealed).Average():0.00} with annealing ")
                + Invariant($"and {Spreads(plain).Average():0.00} without, ")
                + Invariant($"for {Spent(annealed) / Spent(plain):0} times the evaluations"),
            Basis =
                $"On {string.Join(", ", results.Instances)}, Welch's interval for the gain, {gain}, must lie above 0. "
                + Invariant($"It fails if it is not significant and lies below {NegligibleGain}. The measure is ours. ")
                + "The authors put no number on \"very few evaluations\", so we give the cost and do not judge it.",
        };
        var withAnnealing = new Results(results.Runs.Where(run => run.Solver == annealed));
        return claim.On(Annealing, Readings.Of(withAnnealing));
    }

    private static Claim NoDifference(Results results, Indicator epsilon)
    {
        const double Level = (double)PublishedPValue.Level;
        const double MostLosses = 0.75;
        PairTest[] tests =
        [
            .. from instance in Smaller
            from measure in Measures(epsilon)
            from pair in results.PValues(instance, measure.Indicator, SignificanceTest.FisherPermutation)
            select pair,
        ];
        double[] pValues = [.. tests.Select(test => test.P)];
        var belowLevel = Tally.Of(pValues.Select(p => p < Level));
        var losses = tests.Where(test => test.P < Level).CountBy(test => test.Column);
        var mostBeaten = losses.Where(loser => loser.Value > MostLosses * belowLevel.Successes);
        string against = string.Concat(mostBeaten.Select(loser => $", {loser.Value} of them against {loser.Key}"));
        string overall = Table.Format(Statistics.Holm(pValues).Min(), digits: 2);
        int runs = results.RunsOf(Smaller[0], Newer[0]).Count;
        return Claim.NotSignificant(
            "Table 4",
            "No algorithm is significantly better than another on the four smaller instances.",
            published: "no significant difference, at an overall level of 0.05",
            ours: $"{belowLevel} tests on {runs} runs are below 0.05{against} (overall p = {overall})",
            pValues,
            hasTooFewRuns: runs < Size(Scale.Paper).Runs
        ) with
        {
            AlsoIn = Items.Tables(5, 7),
            Basis = "One-sided permutation tests by three indicators, with Holm's correction over them all.",
            Runs = runs,
        };
    }

    private static Claim EachNewerLeads(StandardLeads leads)
    {
        Expectation[] pairs =
        [
            .. from winner in Newer
            from loser in Older
            select Expect.Above(0, $"{winner} over {loser}", leads.Of(Larger, winner, loser)) with
            {
                Negligible = StandardLeads.Significant,
            },
        ];
        var least = pairs.MinBy(pair => pair.Estimate.Value)!;
        string size = Invariant($"{least.Estimate.Value:0.00}");
        return Claim.Estimated(
            "Table 8",
            "On the two largest instances, each of the two leads each of the others.",
            published: "significant for all four pairs",
            pairs
        ) with
        {
            AlsoIn = ["Table 9"],
            Ours = $"the smallest lead, of {least.Name}, is {size} standard deviations",
            Basis = $"{LeadBasis} Each must lie above 0, and the smallest is {least.Estimate}. {FailsIfNegligible}",
        };
    }

    private static Claim Nsga2Leads(StandardLeads leads)
    {
        Expectation[] pairs =
        [
            .. from loser in Older
            let lead = leads.Of(InstanceNames, Newer[0], loser)
            select Expect.Above(0, loser, lead) with
            {
                Negligible = StandardLeads.Significant,
            },
        ];
        var sizes = pairs.Select(pair => Invariant($"{pair.Name} by {pair.Estimate.Value:0.00}"));
        var intervals = pairs.Select(pair => pair.Estimate);
        return Claim.Estimated(
            "Section 5",
            "Over the six instances, NSGA-II leads NSGA and SPEA.",
            published: "clearly better",
            pairs
        ) with
        {
            Ours = $"NSGA-II leads {string.Join(" and ", sizes)} standard deviations",
            Basis = $"{LeadBasis} Each, {string.Join(" and ", intervals)}, must lie above 0. {FailsIfNegligible}",
        };
    }

    private static Claim Nsga2KeepsUp(StandardLeads leads)
    {
        var lead = leads.Of(InstanceNames, Newer[0], Newer[1]);
        return Claim.Estimated(
            "Section 5",
            "Over the six instances, NSGA-II is not behind SPEA2.",
            published: "at least as good",
            [Expect.Above(-StandardLeads.Significant, "NSGA-II's lead over SPEA2, in standard deviations,", lead)]
        ) with
        {
            Basis =
                Invariant($"{LeadBasis} It must trail by less than {StandardLeads.Significant:0.00}, ")
                + Invariant($"which the paper's 20 runs would not find significant."),
        };
    }

    private static Conclusion Declare(string key, string statement, string label, string where) =>
        new(key, statement)
        {
            Label = label,
            Where = where,
            Readings = Readings.All,
        };
}
