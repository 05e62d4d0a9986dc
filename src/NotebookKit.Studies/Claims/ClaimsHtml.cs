using static NotebookKit.Studies.TableHtml;

namespace NotebookKit.Studies;

/// <summary>Claims as an HTML table, with a badge for each verdict and each claim's basis folded away.</summary>
internal static class ClaimsHtml
{
    private const string Head =
        "<tr><th>item</th><th>statement</th><th>published</th><th>ours</th><th>verdict</th></tr>";

    public static string Write(Claims claims)
    {
        var table = claims.ToTable();
        var tally = claims
            .CountBy(claim => claim.Verdict)
            .OrderBy(count => count.Key)
            .Select(count => Badge(count.Key, $"{count.Value} {Names.Kebab(count.Key)}"));
        string title = $"{Escape(table.Title)} {string.Join(' ', tally)}";
        return Assemble(title, Head, claims.Select(Row), Escape(table.Note));
    }

    private static string Row(Claim claim) =>
        string.Concat(
            $"<tr><td>{Escape(claim.Item)}</td>",
            $"<td style=\"width:34%\">{Escape(claim.Statement)}{Details(claim)}</td>",
            $"<td>{Escape(claim.Published)}</td>",
            $"<td>{Escape(claim.Ours)}</td>",
            $"<td>{Badge(claim.Verdict, Names.Kebab(claim.Verdict))}</td></tr>"
        );

    private static string Details(Claim claim)
    {
        string summary = Names.Kebab(claim.Evidence);
        if (claim.Runs > 0)
            summary += $", {claim.Runs} runs";

        string basis = Escape(claim.Basis);
        if (claim.Assumptions.Count > 0)
            basis += $"<br>Assumed: {Escape(string.Join("; ", claim.Assumptions))}";
        return $"<details><summary>{summary}</summary>{basis}</details>";
    }

    private static string Badge(Verdict verdict, string text) =>
        $"<span class=\"verdict {Names.Kebab(verdict)}\">{text}</span>";
}
