using System.Net;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>The frame and pieces that the runner's pages share. A page needs no other file and no network.</summary>
internal static class Page
{
    private static readonly string Style = ReadStyle();

    /// <summary>A whole page. The title is text; the body and the addition to the head are HTML.</summary>
    public static string Of(string title, string body, string head = "") =>
        $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>
            {Style}</style>
            {Table.HtmlStyle}
            {head}
            </head>
            <body>{body}</body>
            </html>
            """;

    /// <summary>Text as HTML, fit for an element or a quoted attribute.</summary>
    public static string Escape(string? text) => WebUtility.HtmlEncode(text ?? "");

    public static string Link(string address, string text) => $"""<a href="{Escape(address)}">{Escape(text)}</a>""";

    /// <summary>The address of a notebook's page, from the output folder.</summary>
    public static string AddressOf(Outcome outcome) => $"{Uri.EscapeDataString(outcome.Name)}.html";

    /// <summary>
    /// A paragraph on where the runs came from. It stands out where they are too short to judge a paper.
    /// </summary>
    public static string OriginNotice(Outcome outcome)
    {
        bool isWarning = outcome.Papers.Any(paper => paper.IsCutShort);
        return $"""<p class="notice{(isWarning ? " warning" : "")}">{OriginText(outcome)}</p>""";
    }

    public static string OriginText(Outcome outcome)
    {
        var (text, command) = outcome.Origin.Notice(outcome.Name);
        return command is null ? Escape(text) : $"{Escape(text)} <code>{Escape(command)}</code>.";
    }

    /// <summary>A paragraph that names the cell that failed, or nothing if none did.</summary>
    public static string FailureNotice(Outcome outcome) =>
        outcome.Failure is null ? "" : $"""<p class="error">{Escape(outcome.Failure)}</p>""";

    private static string ReadStyle()
    {
        using var css = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("page.css")!);
        return css.ReadToEnd();
    }
}
