using System.Text;
using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>Reads and writes whole files, and names the file in whatever goes wrong.</summary>
internal static partial class TextFile
{
    private const int MostMegabytes = 256;

    public static T Read<T>(string path, Func<string, T> parse)
    {
        try
        {
            return parse(Text(path));
        }
        catch (BadInputException e)
        {
            throw new BadInputException($"{path}: {e.Message}");
        }
    }

    /// <summary>One of the instances in <c>data/</c>, which are embedded so that they are found from any folder.</summary>
    public static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(TextFile).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes beside the file and then renames, so a reader or a crash never meets half a file.</summary>
    public static void Write(string path, byte[] bytes)
    {
        string temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllBytes(temporary, bytes);
            File.Move(temporary, path, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (File.Exists(temporary)) File.Delete(temporary);
            throw new BadInputException($"{path}: cannot be written ({e.Message.Replace(temporary, path, StringComparison.Ordinal).TrimEnd('.')}). Choose another place.");
        }
    }

    /// <summary>The words of each line, without <c>#</c> comments. A blank line has none; a line that is all comment is left out.</summary>
    public static IEnumerable<(int Number, string[] Words)> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            // A spreadsheet's #N/A must not pass for a comment, or its row would vanish.
            int comment = Comment().Match(line) is { Success: true } start ? start.Index : -1;
            string[] words = (comment < 0 ? line : line[..comment]).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0 || comment < 0) yield return (number, words);
        }
    }

    [GeneratedRegex(@"#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NULL!|NAME\?)")]
    private static partial Regex Comment();

    private static string Text(string path)
    {
        if (Directory.Exists(path)) throw new BadInputException("this is a folder. Name a file.");
        if (!File.Exists(path)) throw new BadInputException("there is no such file. Check the name and the current folder.");
        try
        {
            using var file = File.OpenRead(path);
            if (file.CanSeek && file.Length > MostMegabytes << 20) throw new BadInputException($"the file is larger than the limit of {MostMegabytes} MB.");
            string text = new StreamReader(file).ReadToEnd();
            return text.Contains('\0') ? throw new BadInputException("this is not a text file. Save it as UTF-8 text.") : text;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"cannot be read ({e.Message.TrimEnd('.')}).");
        }
    }
}
