using System.Text;

namespace NotebookKit.Cli;

/// <summary>
/// Knows the kit's files by what they hold, in a folder that has no list of them, such as one of the first release.
/// </summary>
internal static class KitMarks
{
    private const string Stamp = "Made with NotebookKit";

    /// <summary>An executed notebook is written just before its page, and one that is newer has been edited.</summary>
    private static readonly TimeSpan ClockSlack = TimeSpan.FromSeconds(2);

    public static bool AreOn(string path, byte[] bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        bool Has(params string[] marks) => marks.All(mark => text.Contains(mark, StringComparison.Ordinal));
        return (Path.GetFileNameWithoutExtension(path), Path.GetExtension(path)) switch
        {
            (_, ".html") => Has("""<link rel="icon" href="data:,">""", ".nbkit"),
            (_, ".ipynb") => IsCopyFor(Path.ChangeExtension(path, ".html"), path),
            (_, ".csv" or ".xlsx") => AreOn(Path.ChangeExtension(path, ".csv-metadata.json")),
            (_, ".pdf") => Has("/Creator (NotebookKit"),
            ("claims", _) => text.Trim() == "[]" || Has("\"paper\"", "\"verdict\"", "\"evidence\"", "\"basis\""),
            ("findings", _) => text.Trim() == "[]" || Has("\"paper\"", "\"finding\"", "\"link\""),
            ("replication", _) => Has("Replication report", "Scale and root seed", "NotebookKit"),
            _ => Has(Stamp),
        };
    }

    private static bool AreOn(string path) => File.Exists(path) && AreOn(path, File.ReadAllBytes(path));

    private static bool IsCopyFor(string page, string notebook) =>
        AreOn(page) && File.GetLastWriteTimeUtc(notebook) <= File.GetLastWriteTimeUtc(page) + ClockSlack;
}
