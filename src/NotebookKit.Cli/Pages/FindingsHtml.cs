using NotebookKit.Studies;
using static NotebookKit.Cli.Page;

namespace NotebookKit.Cli;

/// <summary>A paper's conclusions with their findings, as the index and the paper's page open with them.</summary>
internal static class FindingsHtml
{
    /// <summary>The table, whose links lead into the page at this address.</summary>
    public static string Of(ShownPaper paper, string address)
    {
        if (paper.Findings.Length == 0)
            return "";

        string rows = string.Join('\n', paper.Findings.Select(finding => Row(finding, address)));
        return $"""
            <div class="nbkit findings"><table>
            <thead><tr><th>The authors conclude</th><th>Finding</th><th>Why</th></tr></thead>
            <tbody>{rows}</tbody>
            </table></div>
            """;
    }

    public static string Badge(FindingKind kind) =>
        $"""<span class="verdict {Names.Kebab(kind)}">{ShownFinding.Words(kind)}</span>""";

    private static string Row(ShownFinding finding, string address)
    {
        string statement = $"""{Escape(finding.Statement)} <span class="where">{Escape(finding.Where)}</span>""";
        string reason = $"{Escape(finding.Reason)} {Link($"{address}#{finding.Conclusion}", "Evidence")}";
        return $"<tr><td>{statement}</td><td>{Badge(finding.Kind)}</td><td>{reason}</td></tr>";
    }
}
