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
        Assert.Equal("0.389", claim.Ours);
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
    public void The_texts_slips_are_found()
    {
        var differing = KilnClaims.Arithmetic().Where(claim => claim.Verdict == Verdict.Differs);

        HashSet<string> slips = ["15 days", "ps=0", "pc=0.5, pm=0, ps=0.8", "at most 6", "4 settings do worse"];
        Assert.Superset(slips, differing.Select(claim => claim.Ours).ToHashSet());
    }

    [Fact]
    public void Nothing_on_the_stand_in_is_called_a_match()
    {
        const double Optimum = 737.0 / 900;
        var settings = KilnPaper.Settings(new Mogls { StopAt = Optimum }, KilnPaper.AllTables);
        var results = new Experiment([Kiln.StandIn], settings) { Runs = 3 }.Run();
        Claim[] all =
        [
            .. KilnClaims.Arithmetic(),
            .. KilnClaims.Tables(results, results),
            .. KilnClaims.Effort(results),
        ];

        var onStandIn = new Claims("kiln", Scale.Paper, seed: 1, all).Where(claim =>
            claim.Evidence == Evidence.StandIn
        );

        Assert.DoesNotContain(onStandIn, claim => claim.Verdict == Verdict.Matches);
        Assert.Contains(onStandIn, claim => claim is { Item: "Conclusion: mutation rate", Verdict: Verdict.Differs });
    }
}
