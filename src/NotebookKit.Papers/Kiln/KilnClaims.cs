using System.Numerics;
using NotebookKit.Studies;
using static NotebookKit.Papers.KilnPaper;

namespace NotebookKit.Papers;

/// <summary>The claims of the kiln paper. Pass all of them to one <see cref="Claims"/> to have them judged.</summary>
public static class KilnClaims
{
    private const string Unpublished =
        "The paper's instance is unpublished. The stand-in was built to have the optimum 0.819, so reaching it confirms nothing.";
    private const double LeastGain = 0.01;

    /// <summary>The claims that follow from the printed numbers and equations alone, with every slip that we verified.</summary>
    public static IEnumerable<Claim> Arithmetic() => [.. Model(), .. Values(), .. Text()];

    /// <summary>
    /// Tables 1–4, Figures 4 and 5 and the conclusions, from a study of every published setting on one instance
    /// and one of the search without tabu search.
    /// </summary>
    public static IEnumerable<Claim> Tables(Results results, Results withoutTabu)
    {
        string instance = results.Instances[0];
        var tables = Enumerable
            .Range(1, 4)
            .Select(table =>
            {
                double[] printed = [.. Published(table).Numbers("5000")],
                    ours =

                    [
                        .. Published(table)
                            .Rows()
                            .Select(row => Statistics.Quantile(Decisions(results, instance, Label(row)), 0.5)),
                    ];
                return Claim.NotCheckable(
                    $"Table {table}",
                    "The settings reach these decision values.",
                    Invariant($"{printed.Min():0.000} to {printed.Max():0.000}"),
                    Invariant($"medians of {ours.Min():0.000} to {ours.Max():0.000} on {instance}"),
                    Unpublished,
                    Evidence.StandIn
                );
            });
        var conclusions = Comparisons()
            .Select(c =>
                Claim.Estimated(
                    c.Item,
                    $"{c.Statement}, judged by the best μD on {instance}.",
                    c.Published,
                    c.Pairs.Select(pair => new Expectation(
                        $"gain of {pair.Better} over {pair.Worse}",
                        Estimate.Difference(
                            Decisions(results, instance, pair.Better),
                            Decisions(results, instance, pair.Worse)
                        ),
                        LeastGain,
                        double.PositiveInfinity
                    )),
                    Evidence.StandIn
                ) with
                {
                    Basis = Invariant(
                        $"Welch intervals for the gain in mean μD, each of which must lie above {LeastGain}."
                    ),
                }
            );
        double[] bests = [.. withoutTabu.Runs.Select(run => run.Front.Points.Max(Of(run).Decision))];
        Claim[] figures =
        [
            Claim.NotCheckable(
                "Figure 4",
                "Without tabu search, the archive holds these solutions.",
                "7 solutions",
                $"{withoutTabu.Runs.Min(run => run.Front.Count)} to {withoutTabu.Runs.Max(run => run.Front.Count)} points on {withoutTabu.Instances[0]}",
                Unpublished,
                Evidence.StandIn
            ),
            Claim.NotCheckable(
                "Figure 5",
                "The search improves as drawn, to this best solution.",
                "(0.400, 0.919)",
                Invariant($"μD from {bests.Min():0.000} to {bests.Max():0.000} on {withoutTabu.Instances[0]}"),
                Unpublished,
                Evidence.StandIn
            ),
        ];
        return [.. tables.Concat(conclusions).Resting(results), .. figures.Resting(withoutTabu)];
    }

    /// <summary>The conclusions again, judged by effort, from a study of the settings of Tables 1 and 4 whose runs stop at the optimum.</summary>
    public static IEnumerable<Claim> Effort(Results results)
    {
        IEnumerable<double> Spent(string instance, string solver) =>
            results.RunsOf(instance, solver).Select(run => Math.Log10(run.Evaluations));
        return Comparisons()
            .Select(c =>
                Claim.Estimated(
                    c.Item,
                    $"{c.Statement}, judged by the evaluations needed on {string.Join(", ", results.Instances)}.",
                    c.Published,
                    from instance in results.Instances
                    from pair in c.Pairs
                    where results.Solvers.Contains(pair.Better) && results.Solvers.Contains(pair.Worse)
                    select new Expectation(
                        $"saving of {pair.Better} over {pair.Worse} on {instance}",
                        Estimate.Difference(Spent(instance, pair.Worse), Spent(instance, pair.Better)),
                        0,
                        double.PositiveInfinity
                    ),
                    Evidence.StandIn
                ) with
                {
                    Basis =
                        "Welch intervals for the saving in mean log₁₀ evaluations, each of which must lie above 0. A run that misses the optimum counts at the limit.",
                }
            )
            .Resting(results);
    }

    /// <summary>The pairs of settings that each conclusion ranks.</summary>
    private static IEnumerable<(
        string Item,
        string Statement,
        string Published,
        (string Better, string Worse)[] Pairs
    )> Comparisons()
    {
        static (string, string)[] Pairs(
            IEnumerable<int> tables,
            string column,
            double better,
            Func<double, bool> worse
        ) =>
            [
                .. from table in tables
                from a in Published(table).Rows()
                from b in Published(table).Rows()
                where a.Number("pc") == b.Number("pc") && a.Number(column) == better && worse(b.Number(column))
                select (Label(a), Label(b)),
            ];
        yield return (
            "Conclusion: mutation rate",
            "A mutation probability of 0.2 beats higher ones at every crossover probability",
            "0.2 is best",
            Pairs([1], "pm", 0.2, pm => pm > 0.2)
        );
        yield return (
            "Conclusion: mutation",
            "Mutation is necessary",
            "0.2 beats 0",
            Pairs([1], "pm", 0.2, pm => pm == 0)
        );
        yield return (
            "Conclusion: local search",
            "Local search helps",
            "0.8 beats 0",
            Pairs([2, 3, 4], "ps", 0.8, ps => ps == 0)
        );
    }

    private static IEnumerable<Claim> Model()
    {
        var kiln = new Kiln([new(2, 5), new(3, 4), new(1, 6)]);
        yield return Claim.NotCheckable(
            "Figure 1",
            "The method has these parts.",
            "a diagram",
            "each part is a section of the notebook",
            "An illustration without data.",
            Evidence.Arithmetic
        );
        yield return Claim.Recomputed(
            "Figure 2",
            "Satisfaction is 1 up to the lower bound, and falls evenly to 0 at the upper one.",
            "1, 1, 0.5, 0, 0",
            string.Join(", ", ((double[])[1, 2, 3.5, 5, 6]).Select(day => Table.Format(kiln.Satisfaction(1, day), 3)))
        ) with
        {
            Basis = "Equation 1 before, at, midway between and after the bounds (2, 5).",
        };
        yield return Claim.NotCheckable(
            "Figure 3",
            "The kiln acts as one machine.",
            "a diagram",
            "a week drawn as firings and cars",
            "An illustration without data.",
            Evidence.Arithmetic
        );
        yield return Claim.Recomputed(
            "Equation 2",
            "Thirty jobs of twelve hours, one at a time, fill the week.",
            "5 days",
            Invariant(
                $"{(Kiln.StandIn with { Completion = Completion.Serial }).Decode(AnalogueOrder).Max(o => o.End)} days"
            )
        ) with
        {
            Basis = "The paper gives no conversion. We let the six cars of a firing finish together.",
        };
        yield return Claim.Recomputed(
            "Equation 3",
            "The lowest satisfaction belongs to the job that is latest.",
            "yes",
            kiln.Satisfaction(3, 3) <= kiln.Satisfaction(2, 4)
                ? "yes"
                : Invariant(
                    $"no: a day late scores {kiln.Satisfaction(2, 4)} in a window of one day, and two days late {kiln.Satisfaction(3, 3):0.###} in one of five"
                )
        ) with
        {
            Basis = "So maximising the lowest satisfaction is not generally the same as minimising maximum tardiness.",
        };

        double nearest = Enum.GetValues<Completion>()
            .SelectMany(completion => PossibleGrades(completion, 5))
            .MinBy(grade => Math.Abs(grade - 0.4));
        yield return Claim.Recomputed(
            "Figure 5",
            "The lowest satisfaction of the best solution can come from the stated data.",
            "0.400",
            Invariant($"{nearest:0.000}")
        ) with
        {
            Basis =
                "The nearest of all grades with bounds in 1 to 5, under whole-day, fractional and serial time. Windows one day wider do give 0.400.",
        };
        var analogue = Kiln.StandIn.Check(Kiln.StandIn.Decode(AnalogueOrder)).Values;
        yield return Claim.Recomputed(
            "Figure 5",
            "With windows one day wider, five late jobs give the printed best solution.",
            "(0.400, 0.919)",
            Invariant($"({analogue.First:0.000}, {analogue.Second:0.000})"),
            Evidence.StandIn
        ) with
        {
            Basis =
                "A schedule of the stand-in, which was constructed to have it. This shows only that the numbers are possible.",
        };
        int most = PossibleGrades(Completion.WholeDay, 5).Count - 1;
        yield return Claim.Recomputed(
            "Figure 4",
            "Seven distinct non-dominated points can come from the stated data.",
            "possible",
            most >= 7 ? "possible" : $"at most {most}"
        ) with
        {
            Basis =
                "Each needs a lowest satisfaction of its own below 1. Tied schedules or a finer scale would allow seven.",
            Assumptions = ["whole-day completion"],
        };
    }

    private static IEnumerable<Claim> Values()
    {
        HashSet<decimal> literal = Attainable(5),
            widened = Attainable(6);
        foreach (int table in Enumerable.Range(1, 4))
        {
            decimal[] values = Printed(table),
                impossible = [.. values.Except(literal)];
            yield return Claim.Recomputed(
                $"Table {table}",
                "Each value can come from the stated data.",
                $"all {values.Length}",
                impossible.Length == 0
                    ? $"all {values.Length}"
                    : $"{impossible.Length} cannot: {string.Join(", ", impossible.Select(value => Table.Text(value)))}"
            ) with
            {
                Basis =
                    $"Every μD of 30 jobs with bounds in 1 to 5, rounded to three decimals. With windows one day wider, {values.Count(widened.Contains)} of the {values.Length} can.",
                Assumptions = ["whole-day completion"],
            };
            if (table == 1)
                continue;
            var shared = Published(table).Rows().Single(row => row.Number("ps") == 0.8);
            yield return Claim.Recomputed(
                $"Table {table}",
                "Its setting with ps = 0.8 has Table 1's value.",
                shared.Text("5000"),
                Published(1).Rows().Single(row => Label(row) == Label(shared)).Text("5000")
            );
        }
    }

    private static IEnumerable<Claim> Text()
    {
        static Shipped.Row Worst(int table) => Published(table).Rows().MinBy(row => row.Number("5000"));
        yield return Claim.Recomputed(
            "Table 1",
            "The worst setting is as the text says.",
            "pc=1, pm=1, ps=0.8",
            Label(Worst(1))
        ) with
        {
            Basis = "The text is right only among the rows with mutation.",
        };
        yield return Claim.Recomputed(
            "Table 3",
            "The worst setting is as the text says.",
            "ps=1",
            $"ps={Worst(3).Text("ps")}"
        );
        yield return Claim.Recomputed(
            "Conclusion: local search",
            "The best ps of Tables 2–4 are as the text says.",
            "0.8, 0.6, 0.8",
            string.Join(
                ", ",
                Enumerable
                    .Range(2, 3)
                    .Select(table => Published(table).Rows().MaxBy(row => row.Number("5000")).Text("ps"))
            )
        );
        var byCrossover = Published(1)
            .Rows()
            .Where(row => row.Number("pc") > 0)
            .GroupBy(row => row.Text("pc"))
            .ToArray();
        int beaten = byCrossover.Sum(rows =>
            rows.Count(row => row.Number("5000") < rows.Single(none => none.Number("pm") == 0).Number("5000"))
        );
        yield return Claim.Recomputed(
            "Conclusion: mutation",
            "In Table 1, mutation never does worse than none.",
            "0 settings do worse",
            $"{beaten} settings do worse"
        ) with
        {
            Basis = "At equal pc, after 5,000 iterations.",
        };
        yield return Claim.Recomputed(
            "Conclusion: mutation rate",
            "In Table 1, the best pm is the same at each pc.",
            "0.2",
            string.Join(", ", byCrossover.Select(rows => rows.MaxBy(row => row.Number("5000")).Text("pm")).Distinct())
        );
        var jumps = Enumerable
            .Range(2, 3)
            .Select(table => Published(table).Numbers("5000"))
            .SelectMany(values => values.Zip(values.Skip(1), (a, b) => Math.Abs(a - b)));
        yield return Claim.NotCheckable(
            "Conclusion: local search",
            "Tables 2–4 establish a best ps.",
            "one run a setting",
            Invariant($"neighbouring settings differ by up to {jumps.Max():0.000}"),
            "Without repeats, chance cannot be told from an effect.",
            Evidence.Arithmetic
        );
    }

    internal static decimal[] Printed(int table) =>
        [.. Published(table).Rows().SelectMany(row => row.Table.Columns.Skip(3).Select(row.Exact)).Distinct()];

    /// <summary>Every μD, to three decimals, that 30 jobs can have with whole days and bounds up to this day. Grades are counted in sixtieths.</summary>
    internal static HashSet<decimal> Attainable(int lastDay)
    {
        int[] grades = [.. PossibleGrades(Completion.WholeDay, lastDay).Select(grade => (int)Math.Round(60 * grade))];
        return
        [
            .. grades.SelectMany(lowest =>
            {
                // Bit s is set if the grades so far can sum to s.
                var sums = Enumerable
                    .Range(1, 29)
                    .Aggregate(BigInteger.One << lowest, (before, _) =>
                        grades
                            .Where(grade => grade >= lowest)
                            .Aggregate(BigInteger.Zero, (after, grade) => after | before << grade)
                    );
                return Enumerable
                    .Range(0, 1801)
                    .Where(sum => !(sums >> sum).IsEven)
                    .Select(sum => Math.Round((30m * lowest + sum) / 3600, 3, MidpointRounding.AwayFromZero));
            }),
        ];
    }
}
