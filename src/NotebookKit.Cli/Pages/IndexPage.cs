using NotebookKit.Studies;
using static NotebookKit.Cli.Page;

namespace NotebookKit.Cli;

/// <summary>The run's front page: each paper's conclusions with their findings, and then the other notebooks.</summary>
internal static class IndexPage
{
    public static string Of(IReadOnlyList<Execution> executions)
    {
        var byHavingClaims = executions.ToLookup(execution => execution.Papers.Count > 0);
        var papers = executions.SelectMany(execution => execution.Papers);
        ShownFinding[] findings = [.. papers.SelectMany(paper => paper.Findings)];
        string body = $"""
            <h1>NotebookKit</h1>
            {string.Concat(executions.Select(FailureNotice))}
            {Tally(findings)}
            {string.Concat(byHavingClaims[true].Select(PaperSection))}
            {OtherNotebooks([.. byHavingClaims[false]])}
            <h2>Files</h2>
            <p>The findings are in <a href="findings.json">findings.json</a>, and every claim is in
            <a href="claims.json">claims.json</a>. A run with claims also writes <code>replication.md</code> and
            <code>replication.tex</code>. The figures and tables are in <code>figures/</code> and
            <code>tables/</code>.</p>
            """;
        return Page.Of("NotebookKit", body);
    }

    /// <summary>How many conclusions have each finding, with what the finding means.</summary>
    private static string Tally(ShownFinding[] findings)
    {
        if (findings.Length == 0)
            return "";

        var rows =
            from kind in Enum.GetValues<FindingKind>()
            let count = findings.Count(finding => finding.Kind == kind)
            let cells = new[] { $"{count}", FindingsHtml.Badge(kind), ShownFinding.Meaning(kind) }
            select $"<tr>{string.Concat(cells.Select(cell => $"<td>{cell}</td>"))}</tr>";
        return $"""
            <p>Do the authors' conclusions hold? Each gets one finding, which is computed from the paper's own numbers
            and from runs of its method. A <em>reading</em> is one way to fill a gap in a paper, and a
            <em>stand-in</em> takes the place of what was not published.</p>
            <div class="nbkit"><table>{string.Concat(rows)}</table></div>
            """;
    }

    private static string PaperSection(Execution execution)
    {
        var notebook = execution.Notebook;
        string address = AddressOf(notebook);
        var tables = execution.Papers.Select(paper => FindingsHtml.Of(paper, address));
        int claims = execution.Papers.Sum(paper => paper.Claims.Length);
        bool isWarning = execution.Papers.Any(paper => paper.IsCutShort);
        string origin = isWarning ? "" : OriginText(execution);
        return $"""
            <h2>{Link(address, notebook.Title)}</h2>
            {(isWarning ? OriginNotice(execution) : "")}
            {string.Concat(tables)}
            <p class="recorded">The page has all {claims} claims. {Ran(execution)} {origin}</p>
            """;
    }

    private static string OtherNotebooks(Execution[] executions)
    {
        if (executions.Length == 0)
            return "";

        var items =
            from execution in executions
            let title = Link(AddressOf(execution.Notebook), execution.Notebook.Title)
            select $"""<li>{title} <span class="where">{Ran(execution)}</span></li>""";
        return $"<h2>Notebooks without claims</h2>\n<ul>{string.Join('\n', items)}</ul>";
    }

    private static string Ran(Execution execution)
    {
        string name = execution.Notebook.Name;
        string link = Link($"{Uri.EscapeDataString(name)}.ipynb", $"{name}.ipynb");
        return Invariant($"{link} ran for {execution.Seconds:0} s.");
    }
}
