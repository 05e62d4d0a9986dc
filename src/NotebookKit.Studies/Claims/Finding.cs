namespace NotebookKit.Studies;

/// <summary>
/// Whether one of a paper's conclusions holds, and why. <see cref="Claims"/> computes it; it cannot be set.
/// </summary>
public sealed class Finding
{
    /// <summary>The finding from the judged claims on one conclusion, in a replication of this scale.</summary>
    internal Finding(Claim[] claims, Scale scale)
    {
        Conclusion = claims[0].Conclusion!;
        Claims = claims;
        var readings = Conclusion.Readings.Union(claims.Select(claim => claim.Reading).OfType<string>());
        ByReading = [.. readings.DefaultIfEmpty("").Select(reading => new ReadingEvidence(reading, claims))];
        Kind = KindOf([.. ByReading.Select(evidence => evidence.Stance)]);
        Scale = claims.Any(claim => claim.Runs > 0) ? scale : Scale.Paper;
    }

    /// <summary>What the authors conclude.</summary>
    public Conclusion Conclusion { get; }

    /// <summary>Whether it holds.</summary>
    public FindingKind Kind { get; }

    /// <summary>One sentence with the deciding number. It is made of the deciding claims' <c>Ours</c>.</summary>
    public string Reason => FindingReason.Of(this);

    /// <summary>The scale of the runs behind it, and <see cref="Scale.Paper"/> if it needs none.</summary>
    public Scale Scale { get; }

    /// <summary>Every claim on the conclusion.</summary>
    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>The evidence under each reading, the primary one first.</summary>
    public IReadOnlyList<ReadingEvidence> ByReading { get; }

    /// <summary>The conclusion's key, the finding and its reason.</summary>
    public override string ToString() => $"{Conclusion.Key}, {Names.Kebab(Kind)}: {Reason}";

    private static FindingKind KindOf(Stance[] stances)
    {
        if (stances.All(stance => stance == Stance.Contradicted))
            return FindingKind.DoesNotHold;
        if (stances.All(stance => stance == Stance.Untestable))
            return FindingKind.Untestable;
        if (stances.Contains(Stance.Contradicted))
        {
            bool isSupportedElsewhere = stances.Any(stance => stance is Stance.Supported or Stance.Fitted);
            return isSupportedElsewhere ? FindingKind.DependsOnReading : FindingKind.Unsettled;
        }

        bool mayFailElsewhere = stances.Any(stance => stance is Stance.Doubted or Stance.NotRun);
        return stances[0] == Stance.Supported && !mayFailElsewhere ? FindingKind.Holds : FindingKind.Unsettled;
    }
}
