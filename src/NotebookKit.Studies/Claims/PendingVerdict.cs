namespace NotebookKit.Studies;

/// <summary>The verdict that a claim's runs favour, before the correction for the paper's other claims.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="P">The least α at which the runs give it.</param>
/// <param name="Expectations">The intervals behind it, if any.</param>
internal sealed record PendingVerdict(Verdict Verdict, double P, Expectation[] Expectations)
{
    /// <summary>
    /// Every interval must lie inside for the claim to be consistent, which needs no correction. One outside is
    /// enough to differ, so that takes Bonferroni's correction for their number.
    /// </summary>
    public static PendingVerdict Of(Expectation[] all)
    {
        double pAllInside = all.Max(expectation => expectation.PInside);
        double pAnyOutside = Math.Min(1, all.Length * all.Min(expectation => expectation.POutside));
        return pAllInside <= pAnyOutside
            ? new(Verdict.Consistent, pAllInside, all)
            : new(Verdict.Differs, pAnyOutside, all);
    }

    /// <summary>
    /// How many intervals lie inside and outside, at the very level of the verdict, so that the two cannot disagree.
    /// </summary>
    public string Tally(double factor)
    {
        int count = Expectations.Length;
        if (count < 2)
            return "";

        double level = Claim.SignificanceLevel / factor;
        int inside = Expectations.Count(expectation => expectation.PInside < level);
        int outside = Expectations.Count(expectation => count * expectation.POutside < level);
        return $"After correction, {inside} of {count} intervals lie inside and {outside} outside. ";
    }
}
