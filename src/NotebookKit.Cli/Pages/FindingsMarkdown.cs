using System.Text.RegularExpressions;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>Findings as Markdown, for the top of a notebook and for the report.</summary>
internal static partial class FindingsMarkdown
{
    /// <summary>The text of the cell tagged <c>findings</c>, with links that JupyterLab follows to a cell.</summary>
    public static string Opening(NotebookFile notebook, Outcome outcome)
    {
        string? AddressIn(ShownPaper paper, ShownFinding finding) =>
            paper.EvidenceOf(finding, notebook)?.Id is { } id ? $"#cell-id={Uri.EscapeDataString(id)}" : null;

        var tables = outcome.Papers.Select(paper => Of(paper, finding => AddressIn(paper, finding)));
        var (notice, command) = outcome.Origin.Notice(notebook.Name);
        string origin = command is null ? Escape(notice) : $"{Escape(notice)} `{command}`.";
        return $"## Findings\n\n{string.Concat(tables)}{origin}";
    }

    /// <summary>A paper's findings as a table, and the blank line after it.</summary>
    public static string Of(ShownPaper paper, Func<ShownFinding, string?> addressOfEvidence)
    {
        string Row(ShownFinding finding)
        {
            string where = finding.Where == "" ? "" : $" ({Escape(finding.Where)})";
            string link = addressOfEvidence(finding) is { } address ? $" [Evidence]({address})" : "";
            string ruling = ShownFinding.Words(finding.Kind);
            return $"| {Escape(finding.Statement)}{where} | **{ruling}** | {Escape(finding.Reason)}{link} |\n";
        }

        if (paper.Findings.Length == 0)
            return "";
        string rows = string.Concat(paper.Findings.Select(Row));
        return $"| The authors conclude | Finding | Why |\n|---|---|---|\n{rows}\n";
    }

    /// <summary>A row for each paper, with its conclusions in a few words under their findings.</summary>
    public static string Overview(ShownPaper[] papers)
    {
        FindingKind[] kinds =
        [
            .. papers.SelectMany(paper => paper.Findings).Select(each => each.Kind).Distinct().Order(),
        ];
        static string Labels(ShownPaper paper, FindingKind kind) =>
            string.Join("; ", paper.Findings.Where(finding => finding.Kind == kind).Select(finding => finding.Label));

        var rows =
            from paper in papers
            where paper.Findings.Length > 0
            select kinds.Select(kind => Labels(paper, kind)).Prepend(paper.Name);
        return kinds.Length == 0 ? "" : new Table(["paper", .. kinds.Select(ShownFinding.Words)], rows).ToMarkdown();
    }

    /// <summary>Text as one line of Markdown.</summary>
    public static string Escape(string text) => MarkdownSigns().Replace(text.ReplaceLineEndings(" "), @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>|&$~#]")]
    private static partial Regex MarkdownSigns();
}
