using System.Text;
using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>Reads and writes whole files, and names the file in whatever goes wrong.</summary>
internal static partial class TextFile
{
    private const int MostMegabytes = 256;

    public static T Read<T>(string path, Func<string, T> parse) => ReadBytes(path, bytes => parse(Decode(bytes)));

    public static T ReadBytes<T>(string path, Func<byte[], T> parse) =>
        BadInputException.At(() => parse(Bytes(path)), message => new($"{path}: {message}"));

    /// <summary>UTF-8, UTF-16 with or without its mark, or else Windows-1252.</summary>
    public static string Decode(byte[] bytes)
    {
        var encoding =
            bytes is [not 0, 0, _, 0, ..] ? Encoding.Unicode
            : bytes is [0, not 0, 0, ..] ? Encoding.BigEndianUnicode
            : System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        string text = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true)
            .ReadToEnd()
            .TrimEnd('\u001A');
        return !text.Contains('\0')
            ? text.Replace("\uFEFF", "")
            : throw new BadInputException(
                bytes is [0xD0, 0xCF, ..]
                    ? "this is an old or protected workbook. Save it as xlsx without a password, or as CSV."
                    : "this is not a text file. Save it as UTF-8 text."
            );
    }

    /// <summary>One of the instances in <c>data/</c>, which are embedded so that they are found from any folder.</summary>
    public static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(TextFile).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Standard output and its like must be written to, not replaced.</summary>
    public static bool IsDevice(string path) =>
        path is "/dev/stdout" or "/dev/stderr" or "/dev/null" || path.StartsWith("/dev/fd/", StringComparison.Ordinal);

    /// <summary>Writes beside the file and then renames, so a reader or a crash never meets half a file.</summary>
    public static void Write(string path, byte[] bytes)
    {
        string temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllBytes(IsDevice(path) ? path : temporary, bytes);
            if (!IsDevice(path))
                File.Move(temporary, path, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
            throw new BadInputException(
                $"{path}: cannot be written ({e.Message.Replace(temporary, path, StringComparison.Ordinal).TrimEnd('.')}). Choose another place."
            );
        }
    }

    public static IEnumerable<(int Number, string Text)> RawLines(string text)
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
            yield return (number, line);
    }

    /// <summary>The words of each line, without <c>#</c> comments. A blank line has none; a line that is all comment is left out.</summary>
    public static IEnumerable<(int Number, string[] Words)> Lines(string text)
    {
        foreach (var (number, line) in RawLines(text))
        {
            // A spreadsheet's #N/A must not pass for a comment, or its row would vanish.
            int comment = Comment().Match(line) is { Success: true } start ? start.Index : -1;
            string[] words = (comment < 0 ? line : line[..comment]).Split(
                (char[]?)null,
                StringSplitOptions.RemoveEmptyEntries
            );
            if (words.Length > 0 || comment < 0)
                yield return (number, words);
        }
    }

    [GeneratedRegex(@"#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NULL!|NAME\?)")]
    private static partial Regex Comment();

    private static byte[] Bytes(string path)
    {
        if (Directory.Exists(path))
            throw new BadInputException("this is a folder. Name a file.");
        if (!File.Exists(path))
            throw new BadInputException("there is no such file. Check the name and the current folder.");
        try
        {
            // A spreadsheet program may have the file open, and a pipe has no length to check beforehand.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var bytes = new MemoryStream();
            byte[] piece = new byte[1 << 16];
            for (int count; (count = file.Read(piece)) > 0; bytes.Write(piece, 0, count))
            {
                if (Math.Max(bytes.Length, file.CanSeek ? file.Length : 0) > MostMegabytes << 20)
                    throw new BadInputException($"the file is larger than the limit of {MostMegabytes} MB.");
            }
            return bytes.ToArray();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"cannot be read ({e.Message.TrimEnd('.')}).");
        }
    }
}
