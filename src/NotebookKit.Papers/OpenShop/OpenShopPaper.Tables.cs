using NotebookKit.Exact;
using NotebookKit.Studies;

namespace NotebookKit.Papers;

// The published tables, alone and beside ours.
public static partial class OpenShopPaper
{
    /// <summary>One of Tables 2 to 13 as printed.</summary>
    public static Table Published(int table)
    {
        Require.Range(table, 2, 13, nameof(table));
        return Shipped.Csv($"open-shop/table{table}") with { Title = $"Table {table}, as published" };
    }

    /// <summary>
    /// Table 3 beside the sizes of our models. The paper's count of constraints includes the objective's row.
    /// </summary>
    public static Table Table3()
    {
        var firstVariant = Published(4).Rows().First();
        var rows =
            from row in Published(3).Rows()
            let model = new Milp(Draw(size: row, firstVariant, letter: "a", asymmetric: false))
            select new
            {
                Size = row["size"],
                PublishedVariables = row["variables"],
                OurVariables = model.Variables,
                PublishedRows = row["constraints"],
                OurRows = model.Constraints + 1,
            };
        return Table.From(rows) with
        {
            Title = "Table 3: sizes of the MILP",
            Note = "Rows are the constraints and, we infer, the objective.",
        };
    }

    /// <summary>Table 6 beside the payoff tables of exact runs on <see cref="Small"/>.</summary>
    public static Table Table6(Results proofs)
    {
        var rows =
            from row in Published(6).Rows()
            let run = proofs.RunsOf($"{row["size"]}-{row["variant"]}", proofs.Solvers[0])[0]
            let payoff = Payoff.Of(run.Front)
            let isZ1 = row.Text("objective") == "Z1"
            select new
            {
                Instance = run.Problem.Name,
                Objective = row["objective"],
                PublishedIdeal = row["pis"],
                OurIdeal = isZ1 ? payoff.Ideal.First : payoff.Ideal.Second,
                PublishedNadir = row["nis"],
                OurNadir = isZ1 ? payoff.Nadir.First : payoff.Nadir.Second,
                PublishedSeconds = row["seconds"],
                OurSeconds = Math.Round(run.Seconds, 2),
                run.Status,
            };
        return Table.From(rows) with
        {
            Title = "Table 6: payoff tables",
            Note =
                "The instances differ, so only magnitudes compare. "
                + "The paper's time is for one objective, and ours for the whole front.",
        };
    }

    /// <summary>Table 7 beside the TH method's picks from a front of ours.</summary>
    public static Table Table7(Front front)
    {
        IEnumerable<object?> Cells(Shipped.Row row)
        {
            var pick = MethodOf(row).Pick(front).Values;
            var satisfaction = Payoff.Of(front).Satisfaction(pick);
            object?[] printed = [row["theta1"], row["gamma"], row["Z1"], row["Z2"], row["mu1"], row["mu2"]];
            return [.. printed, pick.First, pick.Second, satisfaction.First, satisfaction.Second];
        }

        string[] printedColumns = ["θ1", "γ", "published Z1", "published Z2", "published μ1", "published μ2"];
        string[] columns = [.. printedColumns, "our Z1", "our Z2", "our μ1", "our μ2"];
        return new Table(columns, Published(7).Rows().Select(Cells))
        {
            Title = $"Table 7: the TH sweep, published and on our {front.Problem.Name}",
        };
    }

    /// <summary>Tables 8–10 as one table, with the columns of <see cref="SwarmMetrics.Of"/>.</summary>
    public static Table PublishedMetrics()
    {
        // The three tables list the same runs in the same order.
        var rows = Published(8)
            .Rows()
            .Select(row => new
            {
                Method = row["method"],
                Test = row["test"],
                Run = row["run"],
                Quality = row["quality"],
                Diversity = Published(9)[row.Index, "diversity"],
                Spacing = Published(10)[row.Index, "spacing"],
            });
        return Table.From(rows);
    }

    /// <summary>
    /// What each of the four differences adds to the scaled hypervolume, from a study of <see cref="Switches"/>: the
    /// mean over all mixtures with the proposed choice, less that over those without, paired by instance and replicate.
    /// </summary>
    public static Table Effects(Results results)
    {
        var rows =
            from difference in SwarmDifference.All
            let gain = difference.Gain(results)
            let interval = gain.Interval()
            select new
            {
                Difference = difference.Name,
                Gain = gain.Value,
                interval.Lower,
                interval.Upper,
            };
        return Table.From(rows) with
        {
            Title = "Which difference earns the gain?",
            Digits = 3,
            Note = $"Mean gain with its 95% interval. {results.MethodNote()}",
        };
    }

    /// <summary>
    /// The shops, of those that <c>OpenShop.Generate(3, 2, seed: …)</c> draws from the first seeds, on which the
    /// modified decoder misses part of the exact front, whatever list it is given.
    /// </summary>
    public static Table DecoderLosses()
    {
        var rows =
            from loss in OpenShopExactChecks.Losses
            where loss.PointsMissed > 0
            select new
            {
                loss.Seed,
                OptimalZ1 = loss.Optima.First,
                BestDecodedZ1 = loss.Decoded.First,
                OptimalZ2 = loss.Optima.Second,
                BestDecodedZ2 = loss.Decoded.Second,
                loss.PointsMissed,
            };
        return Table.From(rows) with
        {
            Title = "Shops on which the modified decoder misses part of the exact front",
            Digits = 5,
            Note = $"Of {OpenShopExactChecks.Losses.Length} generated shops of three jobs and two machines.",
        };
    }

    /// <summary>
    /// The size of our metrics under each reading, beside the published ones on the same tests: a row for each study of
    /// <see cref="Algorithms"/> on the first of <see cref="Large"/>, and for each way to measure it.
    /// </summary>
    public static Table Magnitudes(IEnumerable<Results> studies)
    {
        Results[] all = [.. studies];
        int tests = all.Select(study => study.Instances.Count).FirstOrDefault();
        var printed = PublishedMetrics().Rows().Where(row => row.Whole("test") <= tests).ToArray();
        bool[] offAndOn = [false, true];
        var rows =
            from study in all
            from survivorsOnly in offAndOn
            from printedDiversity in offAndOn
            let metrics = new SwarmMetrics(printedDiversity, survivorsOnly)
            let ours = metrics.Of(study)
            let diversity = ours.Numbers("diversity").Average()
            orderby diversity descending
            select new
            {
                Reading = OpenShopConclusions.ReadingOf(study, metrics),
                Quality = ours.Numbers("quality").Average(),
                Diversity = diversity,
                PercentOfPublished = 100 * diversity / printed.Average(row => row.Number("diversity")),
                PercentWithThreePoints = Tally.Of(ours.Numbers("points").Select(points => points >= 3)).Percent,
            };
        return Table.From(rows) with
        {
            Title = "Our metrics under every combination of the readings",
            Digits = 3,
            Note = $"Means over both swarms on the first {tests} tests, with the largest diversity first.",
        };
    }

    /// <summary>The setting of the TH method in a row of Table 7.</summary>
    internal static ThMethod MethodOf(Shipped.Row row) => new(row.Number("gamma"), row.Number("theta1"));
}
