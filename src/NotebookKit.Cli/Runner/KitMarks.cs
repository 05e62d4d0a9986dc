using System.Text;

namespace NotebookKit.Cli;

/// <summary>
/// Knows the kit's files by what they hold, in a folder that has no list of them, such as one of the first release.
/// </summary>
internal static class KitMarks
{
    private const string Stamp = "Made with NotebookKit";

    /// <summary>Copying a folder gives its files new times, in any order.</summary>
    private static readonly TimeSpan ClockSlack = TimeSpan.FromSeconds(2);

    /// <summary>
    /// A page is written after the files that belong to it, so a newer one is the user's copy or edit.
    /// </summary>
    public static bool AreUntouched(string path, byte[] bytes, string page)
    {
        bool isNewer =
            File.Exists(page) && File.GetLastWriteTimeUtc(path) > File.GetLastWriteTimeUtc(page) + ClockSlack;
        return !isNewer && AreOn(path, bytes);
    }

    private static bool AreOn(string path, byte[] bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        bool Has(params string[] marks) => marks.All(mark => text.Contains(mark, StringComparison.Ordinal));
        return (Path.GetFileNameWithoutExtension(path), Path.GetExtension(path)) switch
        {
            (_, ".html") => Has("""<link rel="icon" href="data:,">""", ".nbkit"),
            (_, ".ipynb") => AreOn(Path.ChangeExtension(path, ".html")),
            (_, ".csv" or ".xlsx") => AreOn(Path.ChangeExtension(path, ".csv-metadata.json")),
            (_, ".pdf") => Has("/Creator (NotebookKit"),
            ("claims", _) => text.Trim() == "[]" || Has("\"paper\"", "\"verdict\"", "\"evidence\"", "\"basis\""),
            ("findings", _) => text.Trim() == "[]" || Has("\"paper\"", "\"finding\"", "\"link\""),
            ("replication", _) => Has("Replication report", "Scale and root seed", "NotebookKit"),
            _ => Has(Stamp),
        };
    }

    private static bool AreOn(string path) => File.Exists(path) && AreOn(path, File.ReadAllBytes(path));
}
