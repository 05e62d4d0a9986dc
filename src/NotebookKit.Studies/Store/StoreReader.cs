using System.Buffers.Text;
using System.Text.Json;

namespace NotebookKit.Studies;

/// <summary>Reads the whole runs in a store's files, and changes nothing.</summary>
internal static class StoreReader
{
    public static IEnumerable<(StoredRun Run, StoredLine Line)> Read(string folder)
    {
        if (File.Exists(folder))
            throw new BadInputException($"{folder}: this is a file, but a store is a folder. Name a folder.");
        return Directory.Exists(folder)
            ? Guard(folder, () => Directory.GetFiles(Path.GetFullPath(folder), "*.jsonl"))
                .Order(StringComparer.Ordinal)
                .SelectMany(ReadFile)
            : [];
    }

    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"{path}: cannot be read ({e.Message.TrimEnd('.')}). Mend that, or move it out of the store."
            );
        }
    }

    private static IEnumerable<(StoredRun, StoredLine)> ReadFile(string path)
    {
        using var file = Guard(path, () =>
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0)
        );
        var (buffer, damaged) = (new byte[1 << 18], new List<int>());
        var (offset, start, end, ended) = (0L, 0, 0, false);
        for (int number = 1; !ended || start < end; )
        {
            int length = buffer.AsSpan(start..end).IndexOf((byte)'\n');
            if (length < 0 && !ended)
            {
                buffer.AsSpan(start..end).CopyTo(buffer);
                (offset, start, end) = (offset + start, 0, end - start);
                if (end == buffer.Length && end < 1 << 30)
                    Array.Resize(ref buffer, 2 * end);
                int read = Guard(path, () => file.Read(buffer.AsSpan(end)));
                (end, ended) = (end + read, read == 0);
                continue;
            }
            // An unfinished last line is what a kill or a live writer leaves, so it is not reported.
            if (Parse(buffer.AsSpan(start, length < 0 ? end - start : length), path, number, offset + start) is { } run)
                yield return run;
            else if (length > 0 && buffer.AsSpan(start, length).ContainsAnyExcept(" \t\r"u8))
                damaged.Add(number);
            (start, number) = (length < 0 ? end : start + length + 1, number + 1);
        }
        if (damaged.Count > 0)
        {
            HostContext.Current.Warn(
                $"{path}: line {damaged[0]}{(damaged.Count > 1 ? $" and {damaged.Count - 1} more are" : " is")} damaged or edited, and passed over. An experiment computes such runs again."
            );
        }
    }

    private static (StoredRun, StoredLine)? Parse(ReadOnlySpan<byte> line, string path, int number, long offset)
    {
        line = line.TrimEnd((byte)'\r');
        // Files that were joined end to end may have a torn line in front of a whole one.
        int start = StoredLine.IsWhole(line) ? 0 : line.LastIndexOf(StoredLine.Opening);
        if (start < 0 || !(line = line[start..]).StartsWith(StoredLine.Opening))
            return null;
        if (Utf8Parser.TryParse(line[StoredLine.Opening.Length..], out int format, out _) && format > StoredRun.Version)
        {
            throw new BadInputException(
                $"{path}: line {number} has format {format}, but this release reads up to {StoredRun.Version}. Update NotebookKit."
            );
        }
        try
        {
            return StoredLine.IsWhole(line) ? (StoredLine.Head(line), new(path, offset + start, line.Length)) : null;
        }
        catch (Exception e) when (e is JsonException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }
}
