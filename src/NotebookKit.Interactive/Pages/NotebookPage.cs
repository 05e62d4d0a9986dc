using System.Text;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using NotebookKit.Studies;
using static NotebookKit.Interactive.HtmlTables;

namespace NotebookKit.Interactive;

/// <summary>An executed notebook as one HTML file.</summary>
internal static class NotebookPage
{
    public static string Of(Execution execution)
    {
        var notebook = execution.Notebook;
        var prose = new Prose(Path.GetDirectoryName(Path.GetFullPath(notebook.Path))!);
        string body = string.Concat(
            notebook.Cells.Select(cell =>
                cell.Kind switch
                {
                    "markdown" => $"<div class=\"prose\">{prose.ToHtml(cell.Source)}</div>\n",
                    "code" =>
                        $"<pre class=\"code\">{Highlight(cell.Source)}</pre>{string.Concat(cell.Outputs.Select(output => Show(output, prose)))}\n",
                    _ => $"<pre>{Escape(cell.Source)}</pre>\n",
                }
            )
        );
        string links = string.Concat(
            prose.Sections.Select(section => $" <a href=\"#{Escape(section.Id)}\">{Escape(section.Title)}</a>")
        );
        string failure = execution.Failure is null ? "" : $"<p class=\"error\">{Escape(execution.Failure)}</p>";
        return Page.Of(
            notebook.Title,
            body.Contains("class=\"nbkit-figure\"") ? $"<script>{LiveFigure.PlotlyScript}</script>" : "",
            $"<nav><a href=\"index.html\">← All notebooks</a>{links}</nav>{failure}\n{body.Replace(Style, "")}"
        );
    }

    private static string Show(JsonObject output, Prose prose)
    {
        string? Data(string mime) => (string?)output["data"]?[mime];
        return output["traceback"] is JsonArray lines ? $"<pre class=\"error\">{Escape(string.Join('\n', lines))}</pre>"
            : (Data("text/html") ?? Data("image/svg+xml")) is { } html ? $"<div class=\"output\">{html}</div>"
            : Data("text/markdown") is { } markdown ? prose.ToHtml(markdown)
            : Data("image/png") is { } png ? $"<img alt=\"output\" src=\"data:image/png;base64,{Escape(png)}\">"
            : $"<pre>{Escape((string?)output["text"] ?? Data("text/plain") ?? output["data"]?.AsObject().First().Value?.ToString())}</pre>";
    }

    private static string Highlight(string code)
    {
        var html = new StringBuilder();
        void Add(string text, string? kind) =>
            html.Append(kind is null ? Escape(text) : $"<span class=\"{kind}\">{Escape(text)}</span>");
        void AddTrivia(SyntaxTriviaList list)
        {
            foreach (var trivia in list)
            {
                Add(
                    trivia.ToFullString(),
                    trivia.IsKind(SyntaxKind.WhitespaceTrivia) || trivia.IsKind(SyntaxKind.EndOfLineTrivia)
                        ? null
                        : "comment"
                );
            }
        }
        foreach (var token in SyntaxFactory.ParseTokens(code))
        {
            AddTrivia(token.LeadingTrivia);
            Add(
                token.Text,
                token.IsKeyword() || token.Text is "var" or "with" or "from" or "select" ? "keyword"
                    : token.Kind()
                        is SyntaxKind.NumericLiteralToken
                            or SyntaxKind.StringLiteralToken
                            or SyntaxKind.InterpolatedStringToken
                        ? "literal"
                    : null
            );
            AddTrivia(token.TrailingTrivia);
        }
        return html.ToString();
    }
}
