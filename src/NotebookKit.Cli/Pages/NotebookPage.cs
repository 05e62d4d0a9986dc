using System.Text.Json.Nodes;
using NotebookKit.Studies;
using static NotebookKit.Cli.Page;

namespace NotebookKit.Cli;

/// <summary>An executed notebook as one HTML file.</summary>
internal static class NotebookPage
{
    public static string Of(Execution execution)
    {
        var notebook = execution.Notebook;
        var prose = new Prose(notebook.Folder);
        string cells = string.Join('\n', notebook.Cells.Select(cell => CellHtml(cell, prose)));

        // Each table brings the style, which the page has once in its head.
        cells = cells.Replace(Table.HtmlStyle, "");
        bool hasFigures = cells.Contains("class=\"nbkit-figure\"");
        string scripts = hasFigures ? $"<script>{Figure.PlotlyScript}</script>" : "";

        string body = $"{Navigation(prose)}{FailureNotice(execution)}\n{cells}\n";
        return Page.Of(notebook.Title, body, head: scripts);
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
        return $"""<pre class="code">{Highlighter.ToHtml(cell.Source)}</pre>{outputs}""";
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
