using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>A finding that a notebook showed.</summary>
/// <param name="Conclusion">The conclusion's key, which is also the anchor of its evidence.</param>
/// <param name="Statement">What the authors conclude.</param>
/// <param name="Label">The statement in a few words.</param>
/// <param name="Where">Where they say it.</param>
/// <param name="Kind">Whether it holds.</param>
/// <param name="Reason">One sentence on why.</param>
/// <param name="Scale">The scale of the runs behind it.</param>
/// <param name="Primary">What we found, and its verdict, for each claim under the primary reading.</param>
internal sealed record ShownFinding(
    string Conclusion,
    string Statement,
    string Label,
    string Where,
    FindingKind Kind,
    string Reason,
    Scale Scale,
    ShownFinding.Part[] Primary
)
{
    public static ShownFinding[] AllOf(Claims claims) => [.. claims.Findings.Select(Of)];

    /// <summary>A finding as a reader is told it, such as "does not hold".</summary>
    public static string Words(FindingKind kind) => Names.Kebab(kind).Replace('-', ' ');

    public static string Meaning(FindingKind kind) =>
        kind switch
        {
            FindingKind.Holds => "It is supported as the paper words it, and no plausible reading contradicts it.",
            FindingKind.DoesNotHold => "It is contradicted under every plausible reading, and not just by a stand-in.",
            FindingKind.DependsOnReading => "It is supported under one plausible reading, and fails under another.",
            FindingKind.Unsettled => "The evidence is too weak, or only a stand-in contradicts it.",
            _ => "What any test would need is unpublished.",
        };

    private static ShownFinding Of(Finding finding)
    {
        var conclusion = finding.Conclusion;
        var parts = finding.ByReading[0].Claims.Select(claim => new Part(claim.Ours, Names.Kebab(claim.Verdict)));
        return new(
            conclusion.Key,
            conclusion.Statement,
            conclusion.Label,
            conclusion.Where,
            finding.Kind,
            finding.Reason,
            finding.Scale,
            [.. parts]
        );
    }

    public sealed record Part(string Ours, string Verdict);
}
