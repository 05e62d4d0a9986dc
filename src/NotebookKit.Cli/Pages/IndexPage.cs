using static NotebookKit.Cli.Page;

namespace NotebookKit.Cli;

/// <summary>The run's front page: each notebook, how it ended, and its paper's verdicts at a glance.</summary>
internal static class IndexPage
{
    public static string Of(IEnumerable<Execution> executions)
    {
        string sections = string.Concat(executions.Select(Section));
        string legend = string.Concat(VerdictKey.All.Select(LegendRow));
        string body = $"""
            <h1>NotebookKit</h1>
            {sections}
            <h2>Verdicts</h2>
            <div class="nbkit"><table>{legend}</table></div>
            <p>Each sign is one claim; point at it to read it.
            All are in <a href="claims.json">claims.json</a> and <code>replication.md</code>,
            and the figures and tables are in <code>figures/</code> and <code>tables/</code>.</p>
            """;
        return Page.Of("NotebookKit", body);
    }

    private static string Section(Execution execution)
    {
        var notebook = execution.Notebook;
        string address = Uri.EscapeDataString(notebook.Name);
        string pageLink = Link($"{address}.html", notebook.Title);
        string notebookLink = Link($"{address}.ipynb", $"{notebook.Name}.ipynb");
        string papers = string.Concat(execution.Papers.Select(Overview));
        return Invariant(
            $"""
            <h2>{pageLink}</h2>
            {FailureNotice(execution)}
            <nav>{notebookLink} ran for {execution.Seconds:0} s</nav>
            {papers}
            """
        );
    }

    /// <summary>One paper's count of each verdict, and then its items, with a sign for each claim.</summary>
    private static string Overview(ShownClaim[] claims)
    {
        string counts = string.Join(' ', CountBadges(claims));
        string items = string.Concat(claims.GroupBy(claim => claim.Item).Select(Item));
        return $"""
            <div class="nbkit"><p>{counts} at {claims[0].Scale} scale, seed {claims[0].Seed}</p>
            <div style="columns:19em">{items}</div></div>
            """;
    }

    private static IEnumerable<string> CountBadges(ShownClaim[] claims)
    {
        foreach (var verdict in VerdictKey.All)
        {
            int count = verdict.CountIn(claims);
            if (count > 0)
                yield return Badge(verdict, $"{count} {verdict.Name}");
        }
    }

    private static string Item(IGrouping<string, ShownClaim> item)
    {
        string signs = string.Concat(item.Select(Sign));
        return $"""<div style="break-inside:avoid;padding:3px 0">{Escape(item.Key)} {signs}</div>""";
    }

    private static string Sign(ShownClaim claim)
    {
        var verdict = VerdictKey.Of(claim);
        string tooltip = $"{claim.Statement}\nPublished: {claim.Published}\nOurs: {claim.Ours}";
        return $"""<span title="{Escape(tooltip)}">{Badge(verdict, verdict.Sign)}</span> """;
    }

    private static string LegendRow(VerdictKey verdict)
    {
        string badge = Badge(verdict, $"{verdict.Sign} {verdict.Name}");
        return $"<tr><td>{badge}</td><td>{verdict.Meaning}</td></tr>";
    }

    private static string Badge(VerdictKey verdict, string text) =>
        $"""<span class="verdict {verdict.Name}">{Escape(text)}</span>""";
}
