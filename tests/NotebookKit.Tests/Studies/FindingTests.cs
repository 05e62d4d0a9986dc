using System.Text.Json;

namespace NotebookKit.Tests;

public class FindingTests
{
    private static readonly Conclusion Faster = new("faster", "A is faster than B.")
    {
        Readings = ["the wording", "another decoder"],
        WouldSettle = "their instances",
    };

    /// <summary>Each word is the evidence under one reading, the primary one first.</summary>
    [Theory]
    [InlineData("for for", FindingKind.Holds)]
    [InlineData("for weak", FindingKind.Holds)]
    [InlineData("stand-in-for stand-in-for", FindingKind.Holds)]
    [InlineData("against against", FindingKind.DoesNotHold)]
    [InlineData("for against", FindingKind.DependsOnReading)]
    [InlineData("against for", FindingKind.DependsOnReading)]
    [InlineData("against fitted-for", FindingKind.DependsOnReading)]
    [InlineData("weak for", FindingKind.Unsettled)]
    [InlineData("against weak", FindingKind.Unsettled)]
    [InlineData("for stand-in-against", FindingKind.Unsettled)]
    [InlineData("for fitted-against", FindingKind.Unsettled)]
    [InlineData("stand-in-against stand-in-against", FindingKind.Unsettled)]
    [InlineData("against stand-in-against", FindingKind.Unsettled)]
    [InlineData("fitted-for fitted-for", FindingKind.Unsettled)]
    [InlineData("for", FindingKind.Unsettled)]
    [InlineData("against", FindingKind.Unsettled)]
    [InlineData("none none", FindingKind.Untestable)]
    public void A_finding_follows_from_the_evidence_under_every_reading(string evidence, FindingKind expected)
    {
        var claims = evidence.Split(' ').Zip(Faster.Readings, (word, reading) => ClaimOf(word).On(Faster, reading));

        var finding = Assert.Single(Judge([.. claims]).Findings);

        Assert.Equal(expected, finding.Kind);
        Assert.Matches(@"^[A-Z].*\.$", finding.Reason);
    }

    [Fact]
    public void Every_part_must_agree_and_one_that_differs_under_any_reading_is_enough()
    {
        Claim[] supported = [.. Faster.Readings.Select(reading => ClaimOf("for").On(Faster, reading))];

        Assert.Equal(FindingKind.Unsettled, Judge([.. supported, ClaimOf("weak").On(Faster)]).Findings[0].Kind);
        Assert.Equal(FindingKind.Unsettled, Judge([.. supported, ClaimOf("none").On(Faster)]).Findings[0].Kind);
        Assert.Equal(FindingKind.DoesNotHold, Judge([.. supported, ClaimOf("against").On(Faster)]).Findings[0].Kind);
    }

    [Fact]
    public void The_reason_names_the_deciding_reading_and_number()
    {
        string ReasonWith(string other) =>
            Judge(ClaimOf("for").On(Faster, "the wording"), ClaimOf(other).On(Faster, "another decoder"))
                .Findings[0]
                .Reason;

        Assert.Equal("The lead is 10 [8.04, 12].", ReasonWith("for"));
        Assert.Equal("The lead is 10 [8.04, 12]; it stays open with another decoder.", ReasonWith("weak"));
        Assert.Equal(
            "It holds with the wording, where the lead is 10 [8.04, 12], "
                + "but not with another decoder, where the lead is -10 [-12, -8.04].",
            ReasonWith("against")
        );
        Assert.EndsWith(
            "though a stand-in cannot refute the paper; their instances would settle it.",
            ReasonWith("stand-in-against")
        );
    }

    [Fact]
    public void A_finding_has_the_scale_of_its_runs_and_is_at_paper_scale_if_it_needs_none()
    {
        var sum = Claim.Recomputed("Table 1", "The sum.", "3", "3").On(new Conclusion("sum", "It adds up."));
        var lead = ClaimOf("for").On(new Conclusion("lead", "It leads."));

        var findings = new Claims("paper", Scale.Quick, seed: 1, [sum, lead]).Findings;

        Assert.Equal([Scale.Paper, Scale.Quick], findings.Select(finding => finding.Scale));
        Assert.All(findings, finding => Assert.Equal(FindingKind.Holds, finding.Kind));
        Assert.Equal("We find 3 where the paper has 3.", findings[0].Reason);
    }

    [Fact]
    public void The_JSON_has_each_claims_kind_items_and_conclusion()
    {
        var plain = Claim.Recomputed("Table 4", "", "1", "1") with { AlsoIn = ["Table 5", "Table 4"] };

        var entries = JsonElement.Parse(Judge(plain, ClaimOf("for").On(Faster)).ToJson());

        Assert.Equal("conclusion", entries[0].GetProperty("kind").GetString());
        Assert.Equal("faster", entries[0].GetProperty("conclusion").GetString());
        Assert.Equal("result", entries[1].GetProperty("kind").GetString());
        Assert.Equal("""["Table 4","Table 5"]""", entries[1].GetProperty("items").GetRawText());
        Assert.False(entries[1].TryGetProperty("conclusion", out _));
    }

    [Fact]
    public void A_users_text_stays_text_in_the_findings_and_their_figure()
    {
        const string Markup = "<script>alert(1)</script>";
        var conclusion = new Conclusion("x", Markup) { Where = Markup, WouldSettle = Markup };
        var claims = new Claims(
            Markup,
            Scale.Paper,
            seed: 1,
            [(ClaimOf("weak") with { Ours = Markup }).On(conclusion, Markup)]
        );

        Assert.DoesNotContain(Markup, claims.ToHtml());
        Assert.DoesNotContain(Markup, Figure.Readings(claims).ToHtml());
    }

    [Fact]
    public void Faulty_declarations_are_refused_with_their_cure()
    {
        var sameKey = new Conclusion(Faster.Key, "Something else.");

        Property.Refused(() => _ = new Conclusion("a b", ""), "'a b'", "hyphens");
        Property.Refused(() => Judge(ClaimOf("for") with { Kind = ClaimKind.Conclusion }), "claim.On");
        Property.Refused(() => Judge(ClaimOf("for").On(Faster), ClaimOf("for").On(sameKey)), "Two conclusions");
        Property.Refused(() => Figure.Readings(Judge(ClaimOf("for"))), "conclusion");
    }

    private static Claims Judge(params Claim[] claims) => new("paper", Scale.Paper, seed: 1, claims);

    private static Claim ClaimOf(string word)
    {
        if (word == "none")
            return Claim.NotCheckable("Table 1", "", "", "nothing", "It is unpublished.");

        double lead = word.Split('-')[^1] switch
        {
            "for" => 10,
            "against" => -10,
            _ => 0.1,
        };
        var evidence = word.Split('-')[0] switch
        {
            "stand" => Evidence.StandIn,
            "fitted" => Evidence.Fitted,
            _ => Evidence.Rerun,
        };
        var estimate = Estimate.Mean([lead - 2, lead - 1, lead, lead + 1, lead + 2]);
        return Claim.Estimated("Table 1", "", "", [new("the lead", estimate, 0, double.PositiveInfinity)], evidence);
    }
}
