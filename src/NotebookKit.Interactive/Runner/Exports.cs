using System.Text.RegularExpressions;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>Saves what a notebook shows, in every format: each figure, and each table that has a title.</summary>
internal sealed partial class Exports(string output, string notebook, Width width)
{
    private int figures,
        tables;

    /// <summary>Removes what an earlier run of the notebook saved, which would otherwise pass for this run's.</summary>
    public void Clear()
    {
        foreach (string folder in new[] { "figures", "tables" })
        {
            var files = Directory.CreateDirectory(Path.Combine(output, folder)).GetFiles();
            foreach (
                var file in files.Where(file =>
                    Regex.IsMatch(
                        file.Name,
                        $@"^{Regex.Escape(notebook)}--\d+-[a-z0-9-]*\.(svg|pdf|png|csv|csv-metadata\.json|md|tex|xlsx)$"
                    )
                )
            )
            {
                file.Delete();
            }
        }
    }

    /// <summary>The name of a figure's files, without their endings.</summary>
    public string Save(Figure figure)
    {
        string stem = Stem(++figures, figure.Title);
        foreach (string ending in (string[])[".svg", ".pdf", ".png"])
            figure.Save(Path.Combine(output, "figures", stem + ending), width);
        return stem;
    }

    public void Save(Table table)
    {
        if (table.Title == "")
            return;
        string stem = Stem(++tables, table.Title);
        // No report prints so many rows, and a workbook of them would keep the notebook waiting.
        foreach (string ending in table.RowCount > 10_000 ? [".csv"] : Table.Formats)
            table.Save(Path.Combine(output, "tables", stem + ending));
    }

    private string Stem(int number, string title) =>
        $"{notebook}--{number:00}-{string.Join('-', Word().Matches(title.ToLowerInvariant()).Take(7))}";

    [GeneratedRegex("[a-z0-9]{1,16}")]
    private static partial Regex Word();
}
