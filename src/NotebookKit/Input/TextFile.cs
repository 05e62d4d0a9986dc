using System.Text;
using System.Text.Unicode;

namespace NotebookKit.Extending;

/// <summary>Reads whole files, and names the file in whatever goes wrong.</summary>
public static class TextFile
{
    private const int MostMegabytes = 256;
    private const long MostBytes = MostMegabytes << 20;
    private const int PieceBytes = 1 << 16;
    private const char EndOfFileMark = '\u001A';
    private const string ByteOrderMark = "\uFEFF";

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Parses a file's text. A complaint from <paramref name="parse"/> gets the file's name.</summary>
    public static T Read<T>(string path, Func<string, T> parse) => ReadBytes(path, bytes => parse(Decode(bytes)));

    /// <summary>As <see cref="Read"/>, for a file that need not be text.</summary>
    public static T ReadBytes<T>(string path, Func<byte[], T> parse)
    {
        try
        {
            return parse(Bytes(path));
        }
        catch (BadInputException fault)
        {
            throw new BadInputException($"{path}: {fault.Message}")
            {
                File = path,
                Line = fault.Line,
                Column = fault.Column,
            };
        }
    }

    /// <summary>The text of a file in UTF-8, UTF-16 or Windows-1252.</summary>
    public static string Decode(byte[] bytes)
    {
        // A library that ranks code pages by letter frequencies misreads short files: "Søren" becomes "SÃ¸ren".
        var withoutMark = bytes switch
        {
            [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), withoutMark);
        string text = reader.ReadToEnd();
        if (text.Contains('\0'))
            throw NotText(bytes);

        // Files that were joined end to end have marks inside.
        return text.TrimEnd(EndOfFileMark).Replace(ByteOrderMark, "");
    }

    /// <summary>Whether a file is a zip archive, as an xlsx workbook is.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    /// <summary>A text's lines, numbered from 1.</summary>
    public static IEnumerable<(int Number, string Text)> Lines(string text)
    {
        using var reader = new StringReader(text);
        int number = 0;
        while (reader.ReadLine() is { } line)
        {
            number++;
            yield return (number, line);
        }
    }

    /// <summary>One of the instances in <c>data/</c>, which are embedded so that any folder finds them.</summary>
    internal static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(TextFile).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static BadInputException NotText(byte[] bytes)
    {
        bool isOldWorkbook = bytes is [0xD0, 0xCF, ..];
        return isOldWorkbook
            ? new("this is an old or protected workbook. Save it as xlsx without a password, or as CSV.")
            : new("this is not a text file. Save it as UTF-8 text.");
    }

    private static byte[] Bytes(string path)
    {
        if (Directory.Exists(path))
            throw new BadInputException("this is a folder. Name a file.");
        if (!File.Exists(path))
            throw new BadInputException("there is no such file. Check the name and the current folder.");
        try
        {
            // A spreadsheet program may have the file open.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return ReadWithinLimit(file);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"cannot be read ({fault.Message.TrimEnd('.')}).");
        }
    }

    /// <summary>A pipe has no length to check beforehand, so it is read a piece at a time.</summary>
    private static byte[] ReadWithinLimit(FileStream file)
    {
        long knownLength = file.CanSeek ? file.Length : 0;
        using var bytes = new MemoryStream();
        byte[] piece = new byte[PieceBytes];
        while (Math.Max(knownLength, bytes.Length) <= MostBytes)
        {
            int count = file.Read(piece);
            if (count == 0)
                return bytes.ToArray();
            bytes.Write(piece, 0, count);
        }
        throw new BadInputException($"the file is larger than the limit of {MostMegabytes} MB.");
    }
}
