using System.Numerics;
using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>The job shop paper's claims that need no search: its example, its internal sums and its slips.</summary>
internal static class JobShopArithmetic
{
    private static readonly BigInteger[] ExampleGenes = [0, 2, 1, 0, 1];

    public static IEnumerable<Claim> All() => [.. Example(), .. Formulas(), .. Timings(), .. Tests(), .. Shares()];

    private static IEnumerable<Claim> Example()
    {
        var la02 = JobShop.Lawrence(2);
        var cells = Published(1)
            .Rows()
            .Zip(Table.From(la02).Rows(), (printed, ours) => (Printed: printed, Ours: ours))
            .ToArray();
        foreach (string column in new[] { "time", "machine" })
        {
            string wrong = string.Concat(
                cells
                    .Where(cell => !Equals(cell.Printed[column], cell.Ours[column]))
                    .Select(cell =>
                        $"; job {cell.Ours["job"]}, operation {cell.Ours["operation"]} is printed as {cell.Printed[column]}, where la02 has {cell.Ours[column]}"
                    )
            );
            yield return Claim.Recomputed(
                "Table 1",
                $"The {column}s are those of la02.",
                $"{cells.Length} agree",
                $"{cells.Count(cell => Equals(cell.Printed[column], cell.Ours[column]))} agree{wrong}"
            ) with
            {
                Basis = "Cell by cell against the OR-Library instance.",
            };
        }

        int[][] orders =
        [
            .. Published(2)
                .Rows()
                .OrderBy(row => row.Number("position on machine"))
                .GroupBy(row => row.Number("machine"), row => (int)row["job"]!)
                .OrderBy(m => m.Key)
                .Select(m => m.ToArray()),
        ];
        foreach (var (machine, order) in orders.Index())
        {
            yield return Claim.Recomputed(
                "Table 2",
                $"Gene {ExampleGenes[machine]} gives machine {machine + 1} this order.",
                string.Join(' ', order),
                string.Join(' ', PreferenceLists.Unrank(ExampleGenes[machine], order.Length))
            ) with
            {
                Basis =
                    $"The printed order has rank {PreferenceLists.Rank(order)}. Any one-to-one numbering gives the same search.",
                Assumptions = ["lexicographic numbering of orders"],
            };
        }
        bool deadlocks =
            PreferenceLists.Decode(la02, orders.Select(PreferenceLists.Rank), JobShopDecoder.Strict) is null;
        yield return Claim.Recomputed(
            "Table 2",
            "The machine orders describe a schedule.",
            "a schedule",
            deadlocks ? "a deadlock" : "a schedule"
        ) with
        {
            Basis = "Obeying the printed orders exactly. We therefore read them as preferences.",
        };
    }

    private static IEnumerable<Claim> Formulas()
    {
        var schedule = PreferenceLists.Decode(JobShop.Lawrence(2), ExampleGenes)!;
        double summed = schedule.GroupBy(o => o.Job).Max(job => job.Sum(o => o.End));
        yield return Claim.Recomputed(
            "Equation 1",
            "The formula gives the makespan.",
            Invariant($"{summed}"),
            Invariant($"{schedule.Problem.Check(schedule).Values.First}")
        ) with
        {
            Basis =
                "As printed it sums a job's finish times; the makespan is their maximum. Both are shown for the active schedule of Table 2's genes.",
        };

        var (rise, temperature) = (0.05, Preferred.InitialTemperature);
        yield return Claim.Recomputed(
            "Figure 2",
            "The pseudo-code accepts a worse move as the prose does.",
            Invariant($"{Math.Exp(-rise * temperature):0.0000}"),
            Invariant($"{Math.Exp(-rise / temperature):0.0000}")
        ) with
        {
            Basis = Invariant(
                $"Our copy of the figure reads exp(−δT) and the prose exp(−δ/T). Both are shown for δ = {rise} at T = {temperature}; we follow the prose."
            ),
        };
    }

    private static IEnumerable<Claim> Timings()
    {
        var seconds = Published(3).Rows().ToLookup(row => row.Text("algorithm"), row => row.Number("mean seconds"));
        var ratios = Methods
            .Skip(1)
            .Select(method =>
                (
                    method.Label,
                    Shares: seconds[method.Label].Zip(seconds[Methods[0].Label], (own, nsga2) => own / nsga2).ToArray()
                )
            )
            .ToArray();
        var constant = ratios
            .Where(ratio => ratio.Shares.Max() - ratio.Shares.Min() < 0.005)
            .Select(ratio => Invariant($"{ratio.Label} {ratio.Shares.Average():0.000}"))
            .ToArray();
        yield return Claim.Recomputed(
            "Table 3",
            "The ratios of the algorithms' times vary between instances, as measured times do.",
            "no constant ratio",
            constant.Length == 0 ? "no constant ratio" : $"constant ratios to NSGA-II: {string.Join(", ", constant)}"
        ) with
        {
            Basis =
                "A ratio counts as constant if it stays within 0.005 on all six instances. We do not know the cause.",
        };
    }

    private static IEnumerable<Claim> Tests()
    {
        int Place(string algorithm) => Array.FindIndex(Methods, method => method.Label == algorithm);
        var cells = Six.SelectMany(six => Published(TableOf(six.Name)).Rows())
            .ToDictionary(
                row =>
                    (
                        Instance: row.Text("instance"),
                        Indicator: row.Text("indicator"),
                        Row: Place(row.Text("row algorithm")),
                        Column: Place(row.Text("column algorithm"))
                    ),
                row => row.Exact("value")
            );
        var blocks = cells
            .Where(cell => cell.Key.Row < cell.Key.Column)
            .OrderBy(cell => (cell.Key.Row, cell.Key.Column))
            .ToLookup(cell => (cell.Key.Instance, cell.Key.Indicator), cell => cell.Value);
        foreach (var (instance, _) in Six)
        {
            string item = $"Table {TableOf(instance)}";
            var upper = cells.Keys.Where(key => key.Instance == instance && key.Row < key.Column).ToArray();
            int complementary = upper.Count(key =>
                cells[key] + cells[(instance, key.Indicator, key.Column, key.Row)] == 1
            );
            yield return Claim.Recomputed(
                item,
                "Opposite cells sum to 1, as one-sided p-values do.",
                $"{upper.Length} pairs",
                $"{complementary} pairs"
            ) with
            {
                Basis = "The captions call the cells indicators, but the text reads significance from them.",
            };

            string[] multiples =
            [
                .. from block in blocks
                where block.Key.Instance == instance
                from other in blocks
                where
                    other.Key.Instance != instance
                    || string.CompareOrdinal(other.Key.Indicator, block.Key.Indicator) > 0
                let ratios = block.Zip(other, (a, b) => a / b).ToArray()
                where ratios.Max() - ratios.Min() < 0.001m
                select Invariant(
                    $"{block.Key.Indicator} is {ratios.Average():0.000} × {other.Key.Instance}'s {other.Key.Indicator}"
                ),
            ];
            yield return Claim.Recomputed(
                item,
                "No indicator's p-values are a constant multiple of another block's.",
                "none",
                multiples.Length == 0
                    ? "none"
                    : string.Join("; ", multiples.Take(2))
                        + (multiples.Length > 2 ? $"; and {multiples.Length - 2} more" : "")
            ) with
            {
                Basis = "The six cells above the diagonal, with ratios within 0.001. We do not know the cause.",
            };
        }
        int pairs = Methods.Length * (Methods.Length - 1) / 2;
        yield return Claim.Recomputed(
            "Conclusion: significance level",
            "The significant differences hold at an overall level of 0.05.",
            $"{cells.Values.Count(p => p < 0.05m)} significant cells",
            $"{cells.Values.Count(p => p < 0.05m / pairs)} significant cells"
        ) with
        {
            Basis = Invariant(
                $"Bonferroni's correction for {pairs} pairs asks for p < {0.05 / pairs:0.0000}; the smallest printed value is {cells.Values.Min()}."
            ),
        };
    }

    private static IEnumerable<Claim> Shares()
    {
        var shares = Published(10).Rows().ToLookup(row => row.Text("instance"), row => row.Exact("percent"));
        int[] sizes =
        [
            .. shares.Select(percents =>
                Enumerable
                    .Range(1, 50)
                    .FirstOrDefault(size =>
                        percents.All(percent => Math.Round(100 * Math.Round(percent * size / 100) / size, 2) == percent)
                    )
            ),
        ];
        yield return Claim.Recomputed(
            "Table 10",
            "Each instance's percentages are whole numbers of points of one front.",
            $"{sizes.Length} instances",
            $"{sizes.Count(size => size > 0)} instances"
        ) with
        {
            Basis = $"Trying fronts of up to 50 points, the smallest that fit have {string.Join(", ", sizes)}.",
        };
    }
}
