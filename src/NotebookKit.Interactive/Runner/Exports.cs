using System.Text.RegularExpressions;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>Saves what a notebook shows: every figure, and every table that has a title.</summary>
internal sealed partial class Exports(string output, string notebook)
{
    private int figures, tables;

    /// <summary>Removes what an earlier run of the notebook saved, which would otherwise pass for this run's.</summary>
    public void Clear()
    {
        foreach (string folder in new[] { "figures", "tables" })
        {
            var files = Directory.CreateDirectory(Path.Combine(output, folder)).GetFiles();
            foreach (var file in files.Where(file => Regex.IsMatch(file.Name, $@"^{Regex.Escape(notebook)}--\d+-[a-z0-9-]*\.(svg|pdf|csv|md)$"))) file.Delete();
        }
    }

    public void Save(object shown)
    {
        if (shown is Figure figure)
        {
            string stem = Stem("figures", ++figures, figure.Title);
            figure.Save(stem + ".svg");
            figure.Save(stem + ".pdf");
        }
        if ((shown as Table ?? (shown as Claims)?.ToTable()) is { Title: not "" } table)
        {
            string stem = Stem("tables", ++tables, table.Title);
            table.Save(stem + ".csv");
            table.Save(stem + ".md");
        }
    }

    private string Stem(string folder, int number, string title) =>
        Path.Combine(output, folder, $"{notebook}--{number:00}-{string.Join('-', Word().Matches(title.ToLowerInvariant()).Take(7))}");

    [GeneratedRegex("[a-z0-9]{1,16}")]
    private static partial Regex Word();
}
