namespace NotebookKit.Studies;

/// <summary>The names under which other projects read CSV and escape Markdown.</summary>
internal static class TableText
{
    public static Table ReadCsv(TextReader reader) => Table.ParseCsv(reader.ReadToEnd());

    public static string EscapeMarkdown(string text) => TableMarkdown.Escape(text);
}
