namespace NotebookKit.Studies;

/// <summary>Users' text made fit to be set in a figure or a table.</summary>
internal static class TextLines
{
    /// <summary>XML and TeX cannot hold control characters or halves of a character.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(letter =>
                    (System.Text.Rune.IsControl(letter) && letter.Value != '\n') || letter.Value is 0xFFFE or 0xFFFF
                        ? " "
                        : $"{letter}"
                )
        );

    /// <summary>Breaks text at its spaces into lines no wider than <paramref name="most"/>.</summary>
    public static string[] Wrap(string text, double most, Func<string, double> width, bool breakWords = true)
    {
        var lines = new List<string>();
        foreach (string paragraph in text.Split('\n'))
        {
            string? line = null;
            foreach (string word in paragraph.Split(' '))
            {
                bool fits = line is not null && width($"{line} {word}") <= most;
                if (!fits && line is not null)
                    lines.Add(line);
                for (line = fits ? $"{line} {word}" : word; breakWords && line.Length > 2 && width(line) > most; )
                {
                    int length = Math.Clamp((int)(line.Length * most / width(line)), 2, line.Length - 1);
                    length -= char.IsLowSurrogate(line[length]) ? 1 : 0;
                    lines.Add(line[..length]);
                    line = line[length..];
                }
            }
            lines.Add(line!);
        }
        return [.. lines];
    }
}
