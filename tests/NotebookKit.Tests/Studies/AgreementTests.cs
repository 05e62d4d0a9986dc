namespace NotebookKit.Tests;

/// <summary>What a figure or an excerpt shows must agree with the table that it stands for.</summary>
public class AgreementTests
{
    [Fact]
    public void A_convergence_curve_ends_at_the_median_of_the_studys_table()
    {
        var study = new Experiment([JobShop.Lawrence(2)], [new RandomSearch(), new Auto()]);
        var results = (study with { Runs = 5, Budget = Budget.Evaluations(3000) }).Run();

        var curves = Figure.Convergence(results, "la02").Layers.OfType<Curve>();

        var medians = results.Solvers.Select(solver =>
            Statistics.Quantile(results.Scores("la02", solver, Indicator.Hypervolume), 0.5)
        );
        Assert.Equal(medians, curves.Select(curve => curve.Extent.Last().Second), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void A_long_table_can_be_expanded_to_all_its_rows_unless_it_is_huge()
    {
        static string HtmlOf(int rows) =>
            Table.From(Enumerable.Range(0, rows).Select(row => new { Name = $"row{row}x" })).ToHtml();

        string[] excerptAndWhole = HtmlOf(rows: 500).Split("Show all 500 rows");
        Assert.DoesNotContain("row250x", excerptAndWhole[0]);
        Assert.Contains("row250x", excerptAndWhole[1]);
        Assert.DoesNotContain("Show all", HtmlOf(rows: 5000));
    }
}
