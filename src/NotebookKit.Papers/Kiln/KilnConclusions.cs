using NotebookKit.Studies;
using static NotebookKit.Papers.KilnPaper;

namespace NotebookKit.Papers;

/// <summary>
/// The kiln paper's four conclusions, and their tests. Each compares two settings on the same instance and seed by
/// the sign test, since μD jumps whenever the lowest satisfaction does, which would swamp a comparison of means.
/// </summary>
internal static class KilnConclusions
{
    private const string Fitted = "tabu moves tied to pm (fitted)";
    private const string TheirInstance = "the authors' instance and program";

    private const string StandInBasis =
        "The instances are ours. Two runs that both reach the optimum tie, and ties are left out.";

    private static readonly PaperReadings Readings = new(
        Primary: "the method as described",
        Baselines: [Kiln.StandIn, new Mogls()],
        Varied: ["crossover", "mutation", "local-search", "stop-at"],
        Others: [("evaluations", "a budget in evaluations"), ("tabu-needs-mutation=true", Fitted)]
    );

    private static readonly Conclusion LocalSearch = Declare(
        "local-search",
        "Genetic search does better with tabu search than without.",
        label: "tabu search helps",
        where: "Sections 5.3 and 6"
    );

    private static readonly Conclusion LocalSearchRate = Declare(
        "local-search-rate",
        "The probability of tabu search matters, and the best is below 1.",
        label: "its best rate is below 1",
        where: "Section 5.3"
    );

    private static readonly Conclusion Mutation = Declare(
        "mutation",
        "Mutation is needed: without it, more iterations bring nothing.",
        label: "mutation is needed",
        where: "Section 5.2"
    );

    private static readonly Conclusion MutationRate = Declare(
        "mutation-rate",
        "The best mutation probability is 0.2, at crossover probabilities 0.5, 0.8 and 1.",
        label: "its best rate is 0.2",
        where: "Section 5.2"
    );

    /// <summary>The best row of each of Tables 2–4, which the authors prefer to the others.</summary>
    private static readonly Shipped.Row[] BestRows =
    [
        .. LocalSearchTables.Select(table => Published(table).Rows().MaxBy(FinalValue)),
    ];

    private static readonly (string Better, string Worse)[] AgainstNoSearch = BestAgainst(localSearch: 0);
    private static readonly (string Better, string Worse)[] AgainstFullSearch = BestAgainst(localSearch: 1);

    private static readonly (string Better, string Worse)[] AgainstOtherMutation =
    [
        .. from winner in Published(1).Rows()
        from loser in Published(1).Rows()
        where winner.Number("pm") == 0.2 && loser.Number("pm") != 0.2 && loser.Number("pc") == winner.Number("pc")
        select (Label(winner), Label(loser)),
    ];

    /// <summary>The labels of all the settings that some conclusion compares.</summary>
    public static HashSet<string> ComparedLabels { get; } =
    [
        .. AgainstNoSearch
            .Concat(AgainstFullSearch)
            .Concat(AgainstOtherMutation)
            .SelectMany(pair => new[] { pair.Better, pair.Worse }),
    ];

    public static Claim[] Judge(Results shorter, Results longer)
    {
        string reading = ReadingOf(longer);
        var evidence = MoglsOf(longer.Runs[0]).TabuNeedsMutation ? Evidence.Fitted : Evidence.StandIn;
        Claim Contest(string item, string statement, (string Better, string Worse)[] pairs, string contest) =>
            WinsOf(longer, item, statement, pairs, contest, evidence);

        var withSearch = Contest("Table 2", "The best ps beats ps = 0.", AgainstNoSearch, "tabu search wins");
        var belowOne = Contest(
            "Table 2",
            "The best ps beats ps = 1.",
            AgainstFullSearch,
            "the authors' best ps beats ps = 1 in"
        );
        var rate = Contest(
            "Table 1",
            "pm = 0.2 beats each other pm.",
            AgainstOtherMutation,
            "pm = 0.2 beats another rate in"
        );
        return
        [
            (withSearch with { AlsoIn = Items.Tables(3, 4) }).On(LocalSearch, reading),
            (belowOne with { AlsoIn = Items.Tables(3, 4) }).On(LocalSearchRate, reading),
            StallsWithoutMutation(shorter, longer, evidence).On(Mutation, reading),
            rate.On(MutationRate, reading),
        ];
    }

    public static Tally WinsOfTabuSearch(Results results) =>
        Tally.Sum(AgainstNoSearch.Select(pair => Wins(results, pair)));

    public static string ReadingOf(Results results) =>
        Readings.Of(results, results.Runs[0].Budget.Unit == BudgetUnit.Evaluations ? "evaluations" : null);

    private static Claim WinsOf(
        Results results,
        string item,
        string statement,
        (string Better, string Worse)[] pairs,
        string contest,
        Evidence evidence
    )
    {
        int jobs = ((Kiln)results.Runs[0].Problem).Jobs.Count;
        Tally[] wins = [.. pairs.Select(pair => Wins(results, pair))];
        var fewestWins = wins.MinBy(won => won.Percent);
        var expected = pairs.Zip(wins, (pair, won) =>
            Expect.Above(0.5, $"{pair.Better} over {pair.Worse}", won.Chance)
        );
        return Claim.Estimated(item, statement, published: "a higher μD at each pc", expected, evidence) with
        {
            Ours =
                $"on generated instances of {jobs} jobs, {contest} {fewestWins} untied pairs of runs "
                + $"in the least favourable of {pairs.Length} comparisons",
            Basis = $"For each pair of settings, the chance of a win must lie above one half. {StandInBasis}",
        };
    }

    private static Claim StallsWithoutMutation(Results shorter, Results longer, Evidence evidence)
    {
        const double MostImproving = 0.25;
        var withoutMutation = Published(1).Rows().Where(row => row.Number("pm") == 0 && row.Number("pc") > 0);
        Tally Improving(string setting) =>
            Tally.Of(Bests(longer, setting).Zip(Bests(shorter, setting), (late, early) => late > early));

        Tally[] improving = [.. withoutMutation.Select(Label).Select(Improving)];
        return Claim.Estimated(
            "Table 1",
            "Without mutation, the longer budget brings nothing.",
            published: "equal values after 1,000 and 5,000 iterations",
            improving.Select(runs => Expect.Below(MostImproving, "the chance of improving", runs.Chance)),
            evidence
        ) with
        {
            Ours = $"{Tally.Sum(improving)} runs without mutation go on improving on generated instances",
            Basis = Invariant($"At each pc, the chance of improving must lie below {MostImproving}. {StandInBasis}"),
        };
    }

    private static Tally Wins(Results results, (string Better, string Worse) pair) =>
        Tally.OfWins(Bests(results, pair.Better), Bests(results, pair.Worse));

    private static IEnumerable<double> Bests(Results results, string setting) =>
        results.Instances.SelectMany(instance => BestDecisions(results, instance, setting));

    private static (string Better, string Worse)[] BestAgainst(double localSearch) =>
        [
            .. from best in BestRows
            let rival = best.Table.Rows().Single(row => row.Number("ps") == localSearch)
            select (Label(best), Label(rival)),
        ];

    private static Conclusion Declare(string key, string statement, string label, string where) =>
        new(key, statement)
        {
            Label = label,
            Where = where,
            Readings = Readings.All,
            WouldSettle = TheirInstance,
        };
}
