using NotebookKit.Studies;
using static NotebookKit.Cli.Page;

namespace NotebookKit.Cli;

/// <summary>The run's front page: each paper's conclusions with their findings, and then the other notebooks.</summary>
internal static class IndexPage
{
    public static string Of(IReadOnlyList<Outcome> outcomes)
    {
        var byHavingClaims = outcomes.ToLookup(outcome => outcome.Papers.Length > 0);
        var papers = outcomes.SelectMany(outcome => outcome.Papers);
        ShownFinding[] findings = [.. papers.SelectMany(paper => paper.Findings)];
        string body = $"""
            <h1>NotebookKit</h1>
            {string.Concat(outcomes.Select(FailureNotice))}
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

    private static string PaperSection(Outcome outcome)
    {
        string address = AddressOf(outcome);
        var tables = outcome.Papers.Select(paper => FindingsHtml.Of(paper, address));
        int claims = outcome.Papers.Sum(paper => paper.Claims.Length);
        bool isWarning = outcome.Papers.Any(paper => paper.IsCutShort);
        string origin = isWarning ? "" : OriginText(outcome);
        return $"""
            <h2>{Link(address, outcome.Title)}</h2>
            {(isWarning ? OriginNotice(outcome) : "")}
            {string.Concat(tables)}
            <p class="recorded">The page has all {claims} claims. {Ran(outcome)} {origin}</p>
            """;
    }

    private static string OtherNotebooks(Outcome[] outcomes)
    {
        if (outcomes.Length == 0)
            return "";

        var items =
            from outcome in outcomes
            let title = Link(AddressOf(outcome), outcome.Title)
            select $"""<li>{title} <span class="where">{Ran(outcome)}</span></li>""";
        return $"<h2>Notebooks without claims</h2>\n<ul>{string.Join('\n', items)}</ul>";
    }

    private static string Ran(Outcome outcome)
    {
        string name = outcome.Name;
        string link = Link($"{Uri.EscapeDataString(name)}.ipynb", $"{name}.ipynb");
        string parameters = outcome.Parameters is [] ? "" : $", with {Escape(string.Join(", ", outcome.Parameters))}";
        return Invariant($"{link} ran for {outcome.Seconds:0} s{parameters}.");
    }
}
