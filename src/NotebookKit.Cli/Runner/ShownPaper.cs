namespace NotebookKit.Cli;

/// <summary>The claims that a notebook showed on one paper, with their findings.</summary>
internal sealed record ShownPaper(ShownClaim[] Claims, ShownFinding[] Findings)
{
    public string Name => Claims[0].Paper;

    /// <summary>The cell that showed them.</summary>
    public Cell? ShownBy { get; init; }

    /// <summary>The cell that is tagged with a conclusion's key, or else the one that showed the claims.</summary>
    public Cell? EvidenceOf(ShownFinding finding, NotebookFile notebook) =>
        notebook.Cells.FirstOrDefault(cell => cell.Tags.Contains(finding.Conclusion)) ?? ShownBy;
}
