using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NotebookKit.Cli;

/// <summary>C# as HTML, with its keywords, literals and comments marked for <c>page.css</c>.</summary>
internal static class Highlighter
{
    /// <summary>Without parsing the code, the compiler takes these for names.</summary>
    private static readonly string[] ContextualKeywords = ["var", "with", "from", "select"];

    private static readonly SyntaxKind[] LiteralKinds =
    [
        SyntaxKind.NumericLiteralToken,
        SyntaxKind.StringLiteralToken,
        SyntaxKind.InterpolatedStringToken,
    ];

    public static string ToHtml(string code)
    {
        var html = new StringBuilder();
        foreach (var token in SyntaxFactory.ParseTokens(code))
        {
            html.AppendJoin("", token.LeadingTrivia.Select(TriviaHtml));
            html.Append(TokenHtml(token));
            html.AppendJoin("", token.TrailingTrivia.Select(TriviaHtml));
        }
        return html.ToString();
    }

    private static string TokenHtml(SyntaxToken token)
    {
        if (token.IsKeyword() || ContextualKeywords.Contains(token.Text))
            return Span("keyword", token.Text);
        if (LiteralKinds.Contains(token.Kind()))
            return Span("literal", token.Text);
        return Page.Escape(token.Text);
    }

    /// <summary>Trivia is what lies between tokens: white space, comments and directives.</summary>
    private static string TriviaHtml(SyntaxTrivia trivia)
    {
        string text = trivia.ToFullString();
        bool isSpace = trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia;
        return isSpace ? Page.Escape(text) : Span("comment", text);
    }

    private static string Span(string style, string text) => $"""<span class="{style}">{Page.Escape(text)}</span>""";
}
