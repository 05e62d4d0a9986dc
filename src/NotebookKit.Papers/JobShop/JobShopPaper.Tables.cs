using NotebookKit.Studies;

namespace NotebookKit.Papers;

// The published tables, alone and beside ours.
public static partial class JobShopPaper
{
    /// <summary>
    /// One of Tables 1 to 10 as printed, slips included. The paper's NSGAII and SPEAII are spelt NSGA-II and SPEA2.
    /// </summary>
    public static Table Published(int table)
    {
        static object? Respelt(object? cell) =>
            Methods.FirstOrDefault(method => method.Printed.Equals(cell))?.Label ?? cell;

        Require.Range(table, 1, 10, nameof(table));
        var printed = Shipped.Csv($"job-shop/table{table}");
        var rows = printed.Rows().Select(row => printed.Columns.Select(column => Respelt(row[column])));
        return new Table(printed.Columns, rows) { Title = $"Table {table}, as published" };
    }

    /// <summary>Table 3 beside our mean times.</summary>
    public static Table Times(Results results)
    {
        var rows =
            from row in Published(3).Rows()
            where results.Instances.Contains(row.Text("instance"))
            let runs = results.RunsOf(row.Text("instance"), row.Text("algorithm"))
            select new
            {
                Instance = row["instance"],
                Algorithm = row["algorithm"],
                PublishedSeconds = row["mean seconds"],
                OurSeconds = runs.Average(run => run.Seconds),
                OurEvaluations = runs.Average(run => run.Evaluations),
            };
        return Table.From(rows) with
        {
            Title = "Table 3: mean time of a run",
            Digits = 3,
            Note = $"The machines differ, so only the pattern can be compared. {results.BudgetNote()}",
        };
    }

    /// <summary>
    /// An instance's table among Tables 4–9 beside our one-sided p-values for "the row is better than the column".
    /// </summary>
    public static Table PValues(
        Results results,
        string instance,
        Indicator epsilon = Indicator.EpsilonMultiplicative,
        SignificanceTest test = SignificanceTest.FisherPermutation
    )
    {
        var published = PublishedPValue.On(instance);
        var measures = Measures(epsilon);
        var ours = measures.ToDictionary(
            measure => measure,
            measure => results.PValues(instance, measure.Indicator, test)
        );

        List<string> columns = ["row", "column"];
        foreach (var measure in measures)
            columns.AddRange($"{measure.Heading} published", $"{measure.Heading} ours", $"{measure.Heading} Holm");

        List<List<object?>> rows = [];
        foreach (var (row, column) in published.Select(cell => (cell.Row, cell.Column)).Distinct())
        {
            List<object?> cells = [row, column];
            foreach (var measure in measures)
            {
                var printed = PublishedPValue.Find(published, measure.Printed, row, column);
                var found = ours[measure].Single(pair => pair.Row == row && pair.Column == column);
                cells.AddRange([printed.Value, found.P, found.Holm]);
            }
            rows.Add(cells);
        }

        string testName = ours[measures[0]][0].Test;
        string epsilonName = Names.Kebab(epsilon).Replace('-', ' ');
        return new Table(columns, rows)
        {
            Title = $"Table {PublishedPValue.TableOf(instance)}: is the row better than the column on {instance}?",
            Digits = 3,
            Note =
                $"Ours: {testName}, one-sided, on {epsilonName}, hypervolume gap and R2; "
                + $"Holm adjusts each indicator's twelve. {results.MethodNote(instance)}",
        };
    }

    /// <summary>Table 10 beside our contributions.</summary>
    public static Table Contributions(Results results)
    {
        var rows =
            from printed in Published(10).Rows()
            join ours in results.Contributions().Rows()
                on (printed["instance"], printed["algorithm"]) equals (ours["instance"], ours["solver"])
            select new
            {
                Instance = printed["instance"],
                Algorithm = printed["algorithm"],
                PublishedPercent = printed["percent"],
                OurPercent = ours["percent"],
                OurReferencePoints = ours["reference points"],
            };
        return Table.From(rows) with
        {
            Title = "Table 10: share of the pooled front that each algorithm found",
            Digits = 4,
            Note = $"A shared point counts for everyone. {results.BudgetNote()}",
        };
    }
}
