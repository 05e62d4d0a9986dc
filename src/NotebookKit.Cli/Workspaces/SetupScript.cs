using System.Text;
using System.Text.RegularExpressions;

namespace NotebookKit.Cli;

/// <summary>
/// <c>setup.csx</c>, as the kit's own hosts run it. They run the shipped one before the first cell, so importing that
/// again does nothing.
/// </summary>
internal static partial class SetupScript
{
    private const string InWorkspace = "notebooks/setup.csx";

    public static string Shipped { get; } = Repointed(Encoding.UTF8.GetString(ShippedFiles.Read(InWorkspace)));

    /// <summary>Replaces the import by the script, since an error in an imported file fails no cell.</summary>
    public static string PasteInto(string code) => Import().Replace(code, import => Read(import.Groups["path"].Value));

    /// <summary>The script that is named or, from a folder that has none, that of the workspace above.</summary>
    private static string Read(string path)
    {
        string? root = Workspace.Above(Environment.CurrentDirectory)?.Root;
        string? file =
            File.Exists(path) ? path
            : root is null ? null
            : Path.Combine(root, InWorkspace);
        string script = file is null ? Shipped : Repointed(File.ReadAllText(file));
        return script == Shipped ? "" : script;
    }

    /// <summary>The script is pointed at this program's assemblies, so that <c>lib/</c> need not be found.</summary>
    private static string Repointed(string script) =>
        script.Replace("#r \"../lib/", $"#r \"{AppContext.BaseDirectory}");

    [GeneratedRegex("""^#!import\s+"?(?<path>([^"\r\n]*[/\\])?setup\.csx)"?[ \t\r]*$""", RegexOptions.Multiline)]
    private static partial Regex Import();
}
