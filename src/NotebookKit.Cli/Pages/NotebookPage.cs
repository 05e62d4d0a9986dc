using System.Text.Json.Nodes;
using NotebookKit.Studies;
using static NotebookKit.Cli.Page;

namespace NotebookKit.Cli;

/// <summary>An executed notebook as one HTML file.</summary>
internal static class NotebookPage
{
    public static string Of(NotebookFile notebook, Outcome outcome)
    {
        var prose = new Prose(notebook.Folder);
        string cells = string.Join('\n', Parts(notebook, outcome, prose));

        // Each table brings the style, which the page has once in its head.
        cells = cells.Replace(Table.HtmlStyle, "");
        bool hasFigures = cells.Contains("class=\"nbkit-figure\"");
        string scripts = hasFigures ? $"<script>{Figure.PlotlyScript}</script>" : "";

        string body = $"{Navigation(prose)}{FailureNotice(outcome)}{OriginNotice(outcome)}\n{cells}\n";
        return Page.Of(notebook.Title, body, head: scripts);
    }

    /// <summary>The findings stand in the cell that is tagged for them, or else after the notebook's opening.</summary>
    private static IEnumerable<string> Parts(NotebookFile notebook, Outcome outcome, Prose prose)
    {
        var anchors = Anchors(notebook, outcome);
        string findings = string.Concat(outcome.Papers.Select(paper => FindingsHtml.Of(paper, address: "")));
        var opening = notebook.Cells is [{ IsProse: true } first, ..] ? first : null;
        var lastBeforeFindings = notebook.FindingsCell ?? opening;
        if (lastBeforeFindings is null)
            yield return findings;

        foreach (var cell in notebook.Cells)
        {
            yield return string.Concat(anchors[cell]);
            yield return cell == notebook.FindingsCell ? prose.ToHtml("## Findings") : CellHtml(cell, prose);
            if (cell == lastBeforeFindings)
                yield return findings;
        }
    }

    private static ILookup<Cell, string> Anchors(NotebookFile notebook, Outcome outcome)
    {
        var anchors =
            from paper in outcome.Papers
            from finding in paper.Findings
            select (Cell: paper.EvidenceOf(finding, notebook)!, Key: finding.Conclusion);
        return anchors.ToLookup(anchor => anchor.Cell, anchor => $"""<span id="{Escape(anchor.Key)}"></span>""");
    }

    private static string Navigation(Prose prose)
    {
        var sections = prose.Sections.Select(section => Link($"#{section.Id}", section.Title));
        string[] links = [Link("index.html", "← All notebooks"), .. sections];
        return $"<nav>{string.Join(' ', links)}</nav>";
    }

    private static string CellHtml(Cell cell, Prose prose)
    {
        if (cell.IsProse)
            return $"""<div class="prose">{prose.ToHtml(cell.Source)}</div>""";
        if (!cell.IsCode)
            return $"<pre>{Escape(cell.Source)}</pre>";

        string outputs = string.Concat(cell.Outputs.Select(output => OutputHtml(output, prose)));
        string note = Invariant($"""<p class="recorded">{cell.RecordedRuns:N0} runs came from the record.</p>""");
        string code = $"""<pre class="code">{Highlighter.ToHtml(cell.Source)}</pre>""";
        return $"{code}{(cell.RecordedRuns > 0 ? note : "")}{outputs}";
    }

    /// <summary>An output in the richest of its forms that a page can show.</summary>
    private static string OutputHtml(JsonObject output, Prose prose)
    {
        var forms = output["data"]?.AsObject();
        string? Form(string mimeType) => (string?)forms?[mimeType];

        if (output["traceback"] is JsonArray traceback)
            return $"""<pre class="error">{Escape(string.Join('\n', traceback))}</pre>""";
        if ((Form("text/html") ?? Form("image/svg+xml")) is { } html)
            return $"""<div class="output">{html}</div>""";
        if (Form("text/markdown") is { } markdown)
            return prose.ToHtml(markdown);
        if (Form("image/png") is { } png)
            return $"""<img alt="output" src="data:image/png;base64,{Escape(png)}">""";

        string? text = (string?)output["text"] ?? Form("text/plain") ?? forms?.First().Value?.ToString();
        return $"<pre>{Escape(text)}</pre>";
    }
}
