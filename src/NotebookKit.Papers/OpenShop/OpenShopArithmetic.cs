using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopPaper;

namespace NotebookKit.Papers;

/// <summary>The open shop paper's claims that need no random search: its examples, its sums and its slips.</summary>
internal static class OpenShopArithmetic
{
    public static IEnumerable<Claim> All() => [.. Examples(), .. Model(), .. Compromises(), .. Raw(), .. Analyses()];

    private static IEnumerable<Claim> Examples()
    {
        yield return Claim.NotCheckable(
            "Table 1",
            "A payoff table has this layout.",
            "symbols only",
            "filled in for each small instance",
            "It holds no numbers.",
            Evidence.Arithmetic
        );
        foreach (int table in new[] { 4, 5 })
        {
            yield return Claim.NotCheckable(
                $"Table {table}",
                "The instances have these settings.",
                "inputs",
                "read from this table by our generator",
                "There is nothing to derive.",
                Evidence.Arithmetic
            );
        }

        foreach (int figure in new[] { 1, 2, 3 })
        {
            yield return Claim.NotCheckable(
                $"Figure {figure}",
                "It illustrates a definition.",
                "a sketch",
                "redrawn or restated in the notebook",
                "An illustration without data.",
                Evidence.Arithmetic
            );
        }

        foreach (int figure in new[] { 5, 6 })
        {
            yield return Claim.NotCheckable(
                $"Figure {figure}",
                "The decoder gives this schedule.",
                "a Gantt chart",
                "drawn for our tiny instance",
                "The times appear only in the images, which our copy lacks.",
                Evidence.Arithmetic
            );
        }

        int[] list = [5, 2, 0, 3, 8, 6, 1, 7, 4],
            sorted = new int[list.Length];
        double[] printed = [1.65, 3.24, 1.18, 2.3, 3.8, 0.24, 2.9, 3.52, 2.44],
            keys = new double[list.Length];
        RandomKeys.Assign(list, [.. Published(2).Numbers("value")], keys);
        new RandomKeys(list.Length).Sort(printed, sorted);
        static string Keys(double[] values) => string.Join(", ", values.Select(value => Table.Text(value)));
        static string Operations(int[] operations) =>
            string.Join(' ', operations.Select(op => $"O{op / 3 + 1}{op % 3 + 1}"));
        foreach (string item in new[] { "Table 2", "Figure 7" })
        {
            yield return Claim.Recomputed(
                item,
                "The nine random numbers turn the example list into these keys.",
                Keys(printed),
                Keys(keys)
            );
        }

        yield return Claim.Recomputed(
            "Figure 4",
            "Sorting the keys gives the example list back.",
            Operations(list),
            Operations(sorted)
        );
    }

    private static IEnumerable<Claim> Model()
    {
        var sizes = Table3();
        string Sizes(string whose) =>
            string.Join("; ", sizes.Rows().Select(row => $"{row[$"{whose} variables"]}, {row[$"{whose} rows"]}"));
        yield return Claim.Recomputed(
            "Table 3",
            "The models have these numbers of variables and constraints.",
            Sizes("published"),
            Sizes("our"),
            Evidence.Fitted
        ) with
        {
            Basis =
                "Counted in the models that SCIP is given. We infer that unused diagonal variables and the objective's row are included.",
        };
        var (completion, due) = (100, new Triangle(50, 60, 70));
        yield return Claim.Recomputed(
            "Equation 22",
            "The formula gives a job's tardiness.",
            Invariant($"{completion - due.Low / 6 + 4 * due.Likely / 6 + due.High / 6:0.##}"),
            Invariant($"{completion - due.Crisp(0):0.##}")
        ) with
        {
            Basis =
                $"Brackets are missing, so tardiness would exceed completion time. Shown for C = {completion} and the due date {due} at β = 0.",
        };
        using (var model = Formulation.Of(Tiny))
        {
            model.Model.Maximize(model.Objectives.Second);
            yield return Claim.Recomputed(
                "Equation 28",
                "Maximising an objective gives its negative ideal.",
                "a finite value",
                model.Solve(60, default) == Google.OrTools.LinearSolver.Solver.ResultStatus.OPTIMAL
                    ? "a finite value"
                    : "no maximum"
            ) with
            {
                Basis =
                    "Completion and tardiness have no upper limit, in equation 26 as here. We use the payoff table of equation 29.",
            };
        }

        var space = new VisitOrders(Tiny, OpenShopDecoder.Modified);
        var reached = Enumerable
            .Range(0, 6)
            .Aggregate(
                (IEnumerable<int[]>)
                    [
                        [],
                    ],
                (lists, op) =>
                    lists.SelectMany(list =>
                        Enumerable.Range(0, op + 1).Select(at => (int[])[.. list[..at], op, .. list[at..]])
                    )
            )
            .Select(list => Tiny.ToValues(space.Evaluate(list)));
        yield return Claim.Recomputed(
            "Conclusion: decoder",
            "The modified decoder keeps every optimal schedule.",
            "misses 0 of the front",
            $"misses {new ExactSolver().Solve(Tiny).Front.Points.Except(reached).Count()} of the front"
        ) with
        {
            Basis = "All 720 lists of our tiny instance, against its exact front.",
        };
        int moved = Small()
            .Sum(shop =>
                shop.Jobs.SelectMany(job => job.Times.Append(job.Due)).Count(value => value.Crisp(0) != value.Crisp(1))
            );
        yield return Claim.Recomputed(
            "Conclusion: β",
            "Results depend a little on β.",
            "some effect",
            moved > 0 ? "some effect" : "no value changes between β = 0 and 1"
        ) with
        {
            Basis = "The generator's triangles are symmetric, and those always become their centre.",
        };

        double least = Enumerable
            .Range(1, 2000)
            .Select(seed => OpenShop.Generate(4, 4, seed: seed).Jobs)
            .Min(jobs =>
                jobs.Sum(job =>
                    job.CompletionWeight * (job.Setup.Min() + job.Times.Sum(time => time.Likely) + job.Removal.Sum())
                ) / jobs.Sum(job => job.CompletionWeight)
            );
        double ideal = Published(6).Rows().Last().Number("pis");
        yield return Claim.Recomputed(
            "Table 6",
            "The Z2 ideal of 4x4-d can come from the generator.",
            Invariant($"{ideal} is plausible"),
            least <= ideal ? Invariant($"{ideal} is plausible") : Invariant($"no lower bound is below {least:0.0}"),
            Evidence.StandIn
        ) with
        {
            Basis = "Each job's own work, over 2,000 generated instances.",
        };
    }

    private static IEnumerable<Claim> Compromises()
    {
        var (rows, last) = (Published(7).Rows().ToArray(), Published(6).Rows().TakeLast(2).ToArray());
        var payoff = new Payoff(
            (last[0].Number("pis"), last[1].Number("pis")),
            (last[0].Number("nis"), last[1].Number("nis"))
        );
        Point Mu(Shipped.Row row) => payoff.Satisfaction((row.Number("Z1"), row.Number("Z2")));
        foreach (var row in rows.DistinctBy(row => row["Z1"]))
        {
            yield return Claim.Approximated(
                "Table 7",
                $"The satisfactions of ({row.Text("Z1")}, {row.Text("Z2")}) follow from Table 6.",
                $"{row.Text("mu1")}, {row.Text("mu2")}",
                Invariant($"{Mu(row).First:0.0000}, {Mu(row).Second:0.0000}"),
                Math.Max(Math.Abs(Mu(row).First - row.Number("mu1")), Math.Abs(Mu(row).Second - row.Number("mu2"))),
                margin: 0.0005
            ) with
            {
                Basis =
                    $"It stands in {rows.Count(other => Equals(other["Z1"], row["Z1"]))} rows. The rounding of the inputs explains up to 0.0005.",
            };
        }
        int beaten = rows.Count(row =>
            new ThMethod(row.Number("gamma"), row.Number("theta1")) is var method
            && rows.Max(other => method.Score(Mu(other))) > method.Score(Mu(row)) + 1e-9
        );
        yield return Claim.Recomputed(
            "Table 7",
            "Each row has the best λ among the table's own three points.",
            "0 rows are beaten",
            $"{beaten} rows are beaten"
        );
        Point[] points = [.. rows.Select(row => new Point(row.Number("Z1"), row.Number("Z2"))).Distinct()];
        yield return Claim.Recomputed(
            "Figure 8",
            "The sweep's points form a front.",
            $"{points.Length} non-dominated",
            $"{Dominance.NonDominated(points).Count} non-dominated"
        );
    }

    private static IEnumerable<Claim> Raw()
    {
        double cap = Math.Sqrt(2 * 50 * (100 + 2 * 55)),
            most = Published(9).Where("test", 1).Numbers("diversity").Max();
        yield return Claim.Recomputed(
            "Table 9",
            "The values of the first test can come from equation 47.",
            Invariant($"up to {most}"),
            Invariant($"up to {Math.Min(most, Math.Ceiling(cap))}")
        ) with
        {
            Basis =
                "Fifty operations of the longest kind, one after another, bound both ranges. Squaring the ranges would fit.",
        };
        yield return Claim.Recomputed(
            "Table 10",
            "The values can come from equation 48.",
            "0 are impossible",
            $"{Published(10).Numbers("spacing").Count(value => value >= 2)} are impossible"
        ) with
        {
            Basis = "For N points it is at most 2(N − 2)/(N − 1), which is always below 2.",
        };
    }

    private static IEnumerable<Claim> Analyses()
    {
        foreach (var (i, (name, table, higher)) in Metrics.Index())
        {
            var anova = new Anova(Published(table), name, "method", "test");
            var cells = (
                from pair in Published(table + 3).Rows().Zip(anova.ToTable().Rows())
                from column in (string[])["df", "ss", "ms", "f", "p"]
                where pair.First[column] is not null
                select (Printed: pair.First.Exact(column), Ours: pair.Second.Exact(column))
            ).ToArray();
            int agreeing = cells.Count(cell =>
                ((MidpointRounding[])[MidpointRounding.AwayFromZero, MidpointRounding.ToZero]).Any(rule =>
                    Math.Round(cell.Ours, cell.Printed.Scale, rule) == cell.Printed
                )
            );
            yield return Claim.Recomputed(
                $"Table {table + 3}",
                $"The analysis of variance follows from Table {table}.",
                $"{cells.Length} cells agree",
                $"{agreeing} cells agree"
            ) with
            {
                Basis = "Each to the printed digit, rounded or cut off.",
            };
            var means = anova.Means("method").Numbers("mean");
            yield return Claim.Recomputed(
                $"Figure {9 + i}",
                $"In Table {table}, one method is significantly better in {name}.",
                "PMOPSO",
                anova.ToTable().Numbers("p")[0] >= 0.05 ? "neither"
                    : means[0] > means[1] == higher ? "PMOPSO"
                    : "CMOPSO"
            ) with
            {
                Basis = Invariant($"The means are {means[0]:0.####} and {means[1]:0.####}. Our copy lacks the image."),
            };
        }
    }
}
