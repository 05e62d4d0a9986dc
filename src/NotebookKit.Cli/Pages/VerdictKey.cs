namespace NotebookKit.Cli;

/// <summary>A verdict as the index and the report explain it.</summary>
/// <param name="Name">The verdict as <c>claims.json</c> spells it, which is also its CSS class.</param>
/// <param name="Sign">What stands for one claim on the index.</param>
/// <param name="Meaning">When it is given.</param>
internal sealed record VerdictKey(string Name, string Sign, string Meaning)
{
    public static readonly VerdictKey[] All =
    [
        new("matches", "=", "equal to the printed digit"),
        new("consistent", "≈", "inside a margin declared beforehand"),
        new("differs", "≠", "outside the margin, or a recomputation disagrees"),
        new("inconclusive", "?", "neither; always so for a random result at quick scale"),
        new("not-checkable", "–", "what a check needs is not available"),
    ];

    public static VerdictKey Of(ShownClaim claim) => All.First(verdict => verdict.Name == claim.Verdict);

    public int CountIn(IEnumerable<ShownClaim> claims) => claims.Count(claim => claim.Verdict == Name);
}
