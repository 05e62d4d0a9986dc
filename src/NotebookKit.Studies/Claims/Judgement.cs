namespace NotebookKit.Studies;

/// <summary>Gives the claims on one paper their final verdicts.</summary>
internal static class Judgement
{
    public static Claim[] Of(Claim[] claims, Scale scale)
    {
        RequireConclusions(claims);
        Claim[] judged = [.. claims.Select(claim => scale == Scale.Quick ? claim.AtQuickScale() : claim)];
        var pending = Enumerable.Range(0, judged.Length).Where(index => judged[index].Pending is not null);
        var primaryReadings = PrimaryReadings(claims);
        foreach (var family in pending.GroupBy(index => FamilyOf(claims[index], primaryReadings)).ToArray())
            CorrectByHolm(judged, [.. family]);
        return [.. judged.Select(claim => claim.WithinItsEvidence())];
    }

    private static void RequireConclusions(Claim[] claims)
    {
        if (claims.FirstOrDefault(claim => claim is { Kind: ClaimKind.Conclusion, Conclusion: null }) is { } orphan)
        {
            throw new BadInputException(
                $"The claim on {orphan.Item} is of kind conclusion, but names none. Make it with claim.On(conclusion)."
            );
        }

        var conclusions = claims.Select(claim => claim.Conclusion).OfType<Conclusion>();
        var byKey = conclusions.DistinctBy(conclusion => (conclusion.Key, conclusion.Statement));
        if (Labels.FirstRepeated([.. byKey.Select(conclusion => conclusion.Key)]) is { } twice)
            throw new BadInputException($"Two conclusions have the key {Names.Quote(twice)}. Give one another key.");
    }

    /// <summary>The primary reading of each conclusion, by its key.</summary>
    private static Dictionary<string, string?> PrimaryReadings(Claim[] claims)
    {
        static string? FirstReading(IEnumerable<Claim> onConclusion)
        {
            var used = onConclusion.Select(claim => claim.Reading).OfType<string>();
            return onConclusion.First().Conclusion!.Readings.Concat(used).FirstOrDefault();
        }

        var byKey = claims.Where(claim => claim.Conclusion is not null).GroupBy(claim => claim.Conclusion!.Key);
        return byKey.ToDictionary(onConclusion => onConclusion.Key, FirstReading);
    }

    /// <summary>
    /// Claims under the primary reading share one level. Each other reading has its own, and so have our extensions,
    /// so that asking more questions never weakens the test of what the authors said.
    /// </summary>
    private static (bool IsExtension, string? Reading) FamilyOf(Claim claim, Dictionary<string, string?> primaries)
    {
        bool isPrimary = claim.Conclusion is { } conclusion
            ? primaries[conclusion.Key] == claim.Reading
            : primaries.ContainsValue(claim.Reading);
        return (claim.Kind == ClaimKind.Extension, isPrimary ? null : claim.Reading);
    }

    private static void CorrectByHolm(Claim[] claims, int[] family)
    {
        int[] rising = [.. family.OrderBy(index => claims[index].Pending!.P)];
        double[] raw = [.. rising.Select(index => claims[index].Pending!.P)];
        var adjusted = Statistics.Holm(raw);
        foreach (var (rank, index) in rising.Index())
        {
            // The factor is the number of claims that are left, unless an earlier claim's adjusted value is larger.
            double factor = rising.Length - rank;
            if (raw[rank] > 0)
                factor = Math.Max(factor, adjusted[rank] / raw[rank]);
            claims[index] = claims[index].Corrected(factor);
        }
    }
}
