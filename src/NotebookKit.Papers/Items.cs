namespace NotebookKit.Papers;

/// <summary>The names of several of a paper's items, for a claim that covers them all.</summary>
internal static class Items
{
    public static string[] Tables(int first, int last) => Numbered("Table", first, last);

    public static string[] Figures(int first, int last) => Numbered("Figure", first, last);

    private static string[] Numbered(string word, int first, int last) =>
        [.. Enumerable.Range(first, last - first + 1).Select(number => $"{word} {number}")];
}
