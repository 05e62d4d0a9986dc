using System.Text;
using System.Text.RegularExpressions;

namespace NotebookKit.Cli;

/// <summary><c>setup.csx</c>, which every notebook starts by importing, as a worker runs it.</summary>
internal static partial class SetupScript
{
    private const string FileName = "setup.csx";

    /// <summary>Replaces the import by the script, since an error in an imported file fails no cell.</summary>
    public static string PasteInto(string code) => Import().Replace(code, _ => Read());

    /// <summary>
    /// The script beside the notebook, or else the shipped one. It is pointed at this program's assemblies, so that
    /// <c>lib/</c> is not needed.
    /// </summary>
    private static string Read()
    {
        string script = File.Exists(FileName)
            ? File.ReadAllText(FileName)
            : Encoding.UTF8.GetString(ShippedFiles.Read($"notebooks/{FileName}"));
        return script.Replace("#r \"../lib/", $"#r \"{AppContext.BaseDirectory}");
    }

    [GeneratedRegex("""^#!import\s+"?(\./)?setup\.csx"?[ \t\r]*$""", RegexOptions.Multiline)]
    private static partial Regex Import();
}
