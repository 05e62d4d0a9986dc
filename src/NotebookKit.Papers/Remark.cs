using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>The claims that count toward no conclusion and are no published result.</summary>
internal static class Remark
{
    /// <summary>A question of ours with our answer. Nothing is published for it, so it passes no verdict.</summary>
    public static Claim Extension(string item, string question, string answer, Evidence evidence) =>
        Claim.NotCheckable(
            item,
            question,
            published: "not asked",
            answer,
            reason: "The question is ours.",
            evidence
        ) with
        {
            Kind = ClaimKind.Extension,
        };

    /// <summary>A check of the printed text, which is a misprint if it finds anything, and a result if not.</summary>
    public static Claim Misprint(
        string item,
        string statement,
        string published,
        string ours,
        double discrepancy,
        Evidence evidence = Evidence.Arithmetic
    )
    {
        const double RoundingNoise = 1e-9;
        var claim = Claim.Within(
            item,
            statement,
            published,
            ours,
            discrepancy,
            (-RoundingNoise, RoundingNoise),
            evidence
        );
        return claim with { Kind = claim.Verdict == Verdict.Differs ? ClaimKind.Misprint : ClaimKind.Result };
    }

    /// <summary>
    /// A check of published numbers that a conclusion rests on, which is an anomaly if any case fails.
    /// </summary>
    public static Claim Anomaly(string item, string statement, string published, string ours, int cases)
    {
        var claim = Claim.Within(item, statement, published, ours, cases, (0, 0));
        return claim with { Kind = claim.Verdict == Verdict.Differs ? ClaimKind.Anomaly : ClaimKind.Result };
    }
}
