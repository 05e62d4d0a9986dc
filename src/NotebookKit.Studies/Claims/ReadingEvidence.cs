namespace NotebookKit.Studies;

/// <summary>The judged claims on one conclusion under one reading, and what they amount to.</summary>
public sealed class ReadingEvidence
{
    /// <summary>Picks this reading's claims from all those on a conclusion.</summary>
    internal ReadingEvidence(string reading, Claim[] onConclusion)
    {
        Claim[] own = [.. onConclusion.Where(claim => claim.Reading == reading)];
        Claim[] common = [.. onConclusion.Where(claim => claim.Reading is null)];
        bool othersWereRun = common.Length < onConclusion.Length;

        Reading = reading;
        Claims = [.. own, .. common];
        Stance = StanceOf(Claims, isMissing: own.Length == 0 && othersWereRun);
    }

    /// <summary>The reading's name. It is empty if the conclusion has no readings.</summary>
    public string Reading { get; }

    /// <summary>The claims under this reading, and then those that no reading affects.</summary>
    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>What the claims amount to. Each is a part of the conclusion, so all must agree to support it.</summary>
    public Stance Stance { get; }

    internal bool IsSupportedInPart => Claims.Any(Agrees);

    /// <summary>The first of the claims that made the stance what it is.</summary>
    internal Claim Deciding =>
        Stance switch
        {
            Stance.Contradicted => Claims.First(Refutes),
            Stance.Doubted => Claims.First(claim => claim.PointsAway),
            Stance.Open => Claims.First(claim => !Agrees(claim)),
            _ => Claims[0],
        };

    private static Stance StanceOf(IReadOnlyList<Claim> claims, bool isMissing)
    {
        if (claims.Any(Refutes))
            return Stance.Contradicted;
        if (claims.Any(claim => claim.PointsAway))
            return Stance.Doubted;
        if (isMissing)
            return Stance.NotRun;
        if (claims.All(claim => claim.Verdict == Verdict.NotCheckable))
            return Stance.Untestable;
        if (!claims.All(Agrees))
            return Stance.Open;
        return claims.All(claim => claim.Evidence == Evidence.Fitted) ? Stance.Fitted : Stance.Supported;
    }

    private static bool Agrees(Claim claim) => claim.Verdict is Verdict.Matches or Verdict.Consistent;

    private static bool Refutes(Claim claim) => claim.Verdict == Verdict.Differs;
}
