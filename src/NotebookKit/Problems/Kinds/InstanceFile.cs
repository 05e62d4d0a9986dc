using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>What the readers of all problems share: <c>FILE#NAME</c>, and telling JSON from a text layout.</summary>
internal static partial class InstanceFile
{
    /// <summary>The file, and the instance in it that the path picks.</summary>
    public static (string File, string? Pick) Split(string path) =>
        !File.Exists(path) && path.LastIndexOf('#') is > 0 and var at && File.Exists(path[..at])
            ? (path[..at], path[(at + 1)..])
            : (path, null);

    public static bool IsJson(string text) => text.AsSpan().TrimStart() is ['{' or '[' or '/', ..];

    public static T Load<T>(string path, Func<string, string, string?, T> parse)
        where T : Problem
    {
        var (file, pick) = Split(path);
        return TextFile.ReadBytes(file, bytes =>
            (bytes is [(byte)'P', (byte)'K', 3, 4, ..] ? null : TextFile.Decode(bytes)) is { } text
            && !TableHeader().IsMatch(text.AsSpan(0, Math.Min(text.Length, 500)))
                ? parse(text, Path.GetFileNameWithoutExtension(file), pick)
                : throw new BadInputException(
                    $"this is a table. Read it with Instance.Load<{typeof(T).Name}>(path), from NotebookKit.Studies."
                )
        );
    }

    public static T Parse<T>(
        string text,
        string name,
        string? pick,
        Func<string, string, T> json,
        Func<TextLayout, T>? layout
    )
        where T : Problem
    {
        if (IsJson(text) || layout is null)
            return pick is null ? json(text, name) : throw TextLayout.OnlyOne(pick);
        var found = TextLayout.Read(text, name, pick);
        return (T)((Problem)layout(found) with { Name = found.Name });
    }

    [GeneratedRegex("^\"?(job|work)\"?[,;\t]", RegexOptions.IgnoreCase)]
    private static partial Regex TableHeader();
}
