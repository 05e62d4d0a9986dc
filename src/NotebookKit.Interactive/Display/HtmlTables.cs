using System.Net;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>The pieces of HTML that the pages share with tables and claims.</summary>
internal static class HtmlTables
{
    public static string Style => Table.HtmlStyle;

    public static string Escape(string? text) => WebUtility.HtmlEncode(text ?? "");

    /// <summary>
    /// Jupyter would typeset whatever stands between two dollar signs, unless one is in an element of its own.
    /// </summary>
    public static string Text(string? text) =>
        Escape(text).Replace("$", "<span>$</span>").Replace("\\", "<span>\\</span>");

    public static string Badge(string verdict, string text) =>
        $"""<span class="verdict {Escape(verdict)}">{Text(text)}</span>""";

    public static string Of(Table table) => table.ToHtml();

    public static string Of(Claims claims) => claims.ToHtml();
}
