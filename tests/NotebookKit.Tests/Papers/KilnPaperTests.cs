namespace NotebookKit.Tests;

public class KilnPaperTests
{
    [Fact]
    public void Fifths_need_a_window_of_five_days()
    {
        Assert.Equal(
            [0, 15, 20, 30, 40, 45, 60],
            KilnPaper.PossibleGrades(Completion.WholeDay, 5).Select(grade => Math.Round(60 * grade, 6))
        );
        Assert.Equal(37, KilnPaper.PossibleGrades(Completion.Fractional, 5).Count);
        Assert.Contains(KilnClaims.Arithmetic(), claim =>
            claim is { Published: "0.400", Ours: "0.389", Verdict: Verdict.Differs }
        );
    }

    [Fact]
    public void Thirteen_of_the_47_printed_values_need_the_wider_windows()
    {
        decimal[] printed = [.. Enumerable.Range(1, 4).SelectMany(KilnClaims.Printed).Distinct()],
            impossible = [.. printed.Except(KilnClaims.Attainable(5))];
        Assert.Equal((47, 13), (printed.Length, impossible.Length));
        Assert.Subset(impossible.ToHashSet(), new HashSet<decimal> { 0.448m, 0.734m, 0.812m });
        Assert.Empty(printed.Except(KilnClaims.Attainable(6)));
    }

    [Fact]
    public void The_texts_slips_are_found() =>
        Assert.Subset(
            KilnClaims
                .Arithmetic()
                .Where(claim => claim.Verdict == Verdict.Differs)
                .Select(claim => claim.Ours)
                .ToHashSet(),
            new HashSet<string> { "15 days", "ps=0", "pc=0.5, pm=0, ps=0.8", "at most 6", "4 settings do worse" }
        );

    [Fact]
    public void Nothing_on_the_stand_in_is_called_a_match()
    {
        var results = new Experiment([Kiln.StandIn], KilnPaper.Settings(new Mogls { StopAt = 737.0 / 900 }, 1, 2, 3, 4))
        {
            Runs = 3,
        }.Run();
        var claims = new Claims(
            "kiln",
            Scale.Paper,
            1,
            [.. KilnClaims.Arithmetic(), .. KilnClaims.Tables(results, results), .. KilnClaims.Effort(results)]
        );
        Assert.DoesNotContain(claims, claim => claim is { Evidence: Evidence.StandIn, Verdict: Verdict.Matches });
        Assert.Contains(claims, claim =>
            claim is { Item: "Conclusion: mutation rate", Evidence: Evidence.StandIn, Verdict: Verdict.Differs }
        );
    }
}
