using System.Text.Json;
using NotebookKit.Studies;
using static NotebookKit.Interactive.HtmlTables;

namespace NotebookKit.Interactive;

/// <summary>The run's front page: each notebook, how it ended, and its paper's verdicts at a glance.</summary>
internal static class IndexPage
{
    public static readonly (Verdict Verdict, string Sign, string Meaning)[] Verdicts =
    [
        (Verdict.Matches, "=", "equal to the printed digit"),
        (Verdict.Consistent, "≈", "inside a margin declared beforehand"),
        (Verdict.Differs, "≠", "outside the margin, or a recomputation disagrees"),
        (Verdict.Inconclusive, "?", "neither; always so for a random result at quick scale"),
        (Verdict.NotCheckable, "–", "what a check needs is not available"),
    ];

    public static string Of(IEnumerable<Execution> executions) =>
        Page.Of(
            "NotebookKit",
            "",
            $"""
            <h1>NotebookKit</h1>
            {string.Concat(executions.Select(Section))}
            <h2>Verdicts</h2>
            <div class="nbkit"><table>{string.Concat(
                Verdicts.Select(v =>
                    $"<tr><td>{Badge(Names.Kebab(v.Verdict), $"{v.Sign} {Names.Kebab(v.Verdict)}")}</td><td>{v.Meaning}</td></tr>"
                )
            )}</table></div>
            <p>Each sign is one claim; point at it to read it. All are in <a href="claims.json">claims.json</a> and <code>replication.md</code>, and the figures and tables are in <code>figures/</code> and <code>tables/</code>.</p>
            """
        );

    private static string Section(Execution execution) =>
        Invariant(
            $"""
            <h2><a href="{Uri.EscapeDataString(execution.Notebook.Name)}.html">{Escape(
                execution.Notebook.Title
            )}</a></h2>
            {(execution.Failure is null ? "" : $"<p class=\"error\">{Escape(execution.Failure)}</p>")}
            <nav><a href="{Uri.EscapeDataString(execution.Notebook.Name)}.ipynb">{Escape(
                execution.Notebook.Name
            )}.ipynb</a> ran for {execution.Seconds:0} s</nav>
            {string.Concat(execution.Claims.Values.Select(Glance))}
            """
        );

    private static string Glance(JsonElement[] claims)
    {
        static string Field(JsonElement claim, string name) => claim.GetProperty(name).ToString();
        static string Sign(JsonElement claim) =>
            $"""<span title="{Escape($"{Field(claim, "statement")}\nPublished: {Field(claim, "published")}\nOurs: {Field(claim, "ours")}")}">{Badge(Field(claim, "verdict"), Verdicts.First(v => Names.Kebab(v.Verdict) == Field(claim, "verdict")).Sign)}</span> """;
        var counts = Verdicts
            .Select(v => Names.Kebab(v.Verdict))
            .Select(verdict => (verdict, Count: claims.Count(claim => Field(claim, "verdict") == verdict)))
            .Where(v => v.Count > 0);
        var items = claims
            .GroupBy(claim => Field(claim, "item"))
            .Select(item =>
                $"<div style=\"break-inside:avoid;padding:3px 0\">{Escape(item.Key)} {string.Concat(item.Select(Sign))}</div>"
            );
        return $"""
            <div class="nbkit"><p>{string.Join(
                ' ',
                counts.Select(v => Badge(v.verdict, $"{v.Count} {v.verdict}"))
            )} at {Field(claims[0], "scale")} scale, seed {Field(claims[0], "seed")}</p>
            <div style="columns:19em">{string.Concat(items)}</div></div>
            """;
    }
}
