namespace NotebookKit.Tests;

public class KilnPaperTests
{
    [Fact]
    public void Fifths_need_a_window_of_five_days()
    {
        var wholeDayGrades = KilnPaper.PossibleGrades(Completion.WholeDay, lastDay: 5);
        var sixtieths = wholeDayGrades.Select(grade => Math.Round(60 * grade, 6));
        Assert.Equal([0, 15, 20, 30, 40, 45, 60], sixtieths);
        Assert.Equal(37, KilnPaper.PossibleGrades(Completion.Fractional, lastDay: 5).Count);

        var claim = Assert.Single(KilnClaims.Arithmetic(), claim => claim.Published == "0.400");
        Assert.StartsWith("0.389 is the nearest", claim.Ours);
        Assert.Equal(Verdict.Differs, claim.Verdict);
    }

    [Fact]
    public void Thirteen_of_the_47_printed_values_need_the_wider_windows()
    {
        decimal[] printed = [.. KilnPaper.AllTables.SelectMany(KilnTableArithmetic.PrintedValues).Distinct()];
        HashSet<decimal> impossible = [.. printed.Except(KilnTableArithmetic.AttainableValues(lastDay: 5))];

        Assert.Equal(47, printed.Length);
        Assert.Equal(13, impossible.Count);
        Assert.Superset(new HashSet<decimal> { 0.448m, 0.734m, 0.812m }, impossible);
        Assert.Empty(printed.Except(KilnTableArithmetic.AttainableValues(lastDay: 6)));
    }

    [Fact]
    public void The_text_reads_its_tables_rightly_but_for_two_misprints()
    {
        var claims = KilnClaims.Arithmetic().ToLookup(claim => claim.Verdict);

        Assert.Equal(["Table 3", "Figure 5"], claims[Verdict.Differs].Select(claim => claim.Item));
        Assert.All(claims[Verdict.Differs], claim => Assert.Equal(ClaimKind.Misprint, claim.Kind));
        Assert.Contains(claims[Verdict.Matches], claim => claim.Published == "pc = 1");
    }

    [Fact]
    public void A_ceiling_neither_supports_nor_refutes_a_comparison()
    {
        var settings = KilnPaper.ComparedSettings(new Mogls { StopAt = 737.0 / 900 });
        var results = new Experiment([Kiln.StandIn], settings) { Runs = 10 }.Run();

        var findings = new Claims("kiln", Scale.Paper, seed: 1, KilnClaims.Conclusions(results, results)).Findings;

        var rate = Assert.Single(findings, finding => finding.Conclusion.Key == "mutation-rate");
        Assert.Equal(Stance.Open, rate.ByReading[0].Stance);
    }

    [Fact]
    public void The_last_population_is_that_of_the_run()
    {
        var mogls = new Mogls { FinalPopulation = true, LocalSearch = 0 };
        var budget = Budget.Iterations(10);

        var population = mogls.LastPopulation(Kiln.StandIn, budget, seed: 3);

        Assert.Equal(mogls.Population, population.Count);
        var front = Dominance.NonDominated(population.Select(Kiln.StandIn.Minimised));
        Assert.Equal(mogls.Solve(Kiln.StandIn, budget, seed: 3).Front.Minimised.ToHashSet(), front.ToHashSet());
    }
}
