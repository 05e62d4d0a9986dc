using System.Text.Json.Serialization;

namespace NotebookKit.Cli;

/// <summary>The claims that a notebook showed on one paper, with their findings.</summary>
internal sealed record ShownPaper(ShownClaim[] Claims, ShownFinding[] Findings)
{
    public string Name => Claims[0].Paper;

    /// <summary>Whether some of the claims needed paper scale, and did not get it.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>The cell that showed them.</summary>
    [JsonIgnore]
    public Cell? ShownBy { get; init; }

    /// <summary>The cell that is tagged with a conclusion's key, or else the one that showed the claims.</summary>
    public Cell? EvidenceOf(ShownFinding finding, NotebookFile notebook) =>
        notebook.Cells.FirstOrDefault(cell => cell.Tags.Contains(finding.Conclusion)) ?? ShownBy;
}
