using System.Text;

namespace NotebookKit.Extending;

/// <summary>
/// The one way in which the kit writes a whole file, and the checks that keep it from losing another.
/// </summary>
public static class OutputFile
{
    /// <summary>Linux follows no more links than this in one path.</summary>
    private const int MostLinks = 40;

    /// <summary>Writes a text as UTF-8, as <see cref="Write(string, byte[])"/> does.</summary>
    public static bool Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Writes through a link or into a pipe. A file is replaced at one stroke and keeps its mode, so that a reader
    /// never meets half of it, and a failure leaves the old content.
    /// </summary>
    /// <returns>Whether the bytes went to a file, and not to a pipe or its like.</returns>
    public static bool Write(string path, byte[] bytes)
    {
        HostContext.Current.ThrowIfInterrupted();
        RequirePlace(path);
        return Attempt(path, () => WriteOrReplace(path, bytes));
    }

    /// <summary>Refuses a path at which there can be no file, so that a command can fail before its work.</summary>
    public static void RequirePlace(string path)
    {
        string real = RealPath(path);
        if (Directory.Exists(real) || Path.EndsInDirectorySeparator(path))
            throw Refusal(path, "this is a folder. Name a file.");
        for (string? above = Path.GetDirectoryName(real); above is not null; above = Path.GetDirectoryName(above))
        {
            if (File.Exists(above))
            {
                throw Refusal(
                    above,
                    "this is a file where a folder is needed, so the output cannot be written. Move it."
                );
            }
        }
    }

    /// <summary>Refuses an output that is, by any of its names, one of a command's inputs or another output.</summary>
    public static void RequireApart(IEnumerable<string> outputs, IEnumerable<string> inputs)
    {
        var read = inputs.ToLookup(RealPath);
        var written = new HashSet<string>();
        foreach (string output in outputs)
        {
            RequirePlace(output);
            string real = RealPath(output);
            if (read[real].FirstOrDefault() is { } input)
                throw Refusal(output, $"this output would overwrite the input {input}. Choose another place.");
            if (!written.Add(real))
                throw Refusal(output, "two outputs would go to this one file. Give each its own.");
        }
    }

    /// <summary>
    /// Under a name that the kit chooses, refuses to go on if something is there that it did not write.
    /// </summary>
    /// <param name="path">The file that is to be replaced or removed.</param>
    /// <param name="isOwn">Says whether a file's content is the kit's.</param>
    public static void RequireOwn(string path, Func<byte[], bool> isOwn)
    {
        RequirePlace(path);
        if (HoldsSomething(path) && !TextFile.ReadBytes(path, isOwn))
        {
            const string Finding =
                "the kit needs this name, but the file is not one that it wrote, or has been changed.";
            throw Refusal(path, $"{Finding} Move or delete the file, or choose another place for the output.");
        }
    }

    /// <summary>Whether writing to a path would replace any content. A pipe holds none.</summary>
    public static bool HoldsSomething(string path) => new FileInfo(RealPath(path)) is { Exists: true, Length: > 0 };

    private static bool WriteOrReplace(string path, byte[] bytes)
    {
        string real = RealPath(path);
        using (var stream = OpenExisting(path))
        {
            if (stream is not null && (!stream.CanSeek || IsDevice(path) || IsDevice(real)))
            {
                if (stream.CanSeek)
                    stream.Seek(0, SeekOrigin.End);
                stream.Write(bytes);
                return false;
            }
        }
        Replace(real, bytes);
        return true;
    }

    /// <summary>Opening tells a pipe from a file, and refuses a file that is read-only.</summary>
    private static FileStream? OpenExisting(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    private static void Replace(string file, byte[] bytes)
    {
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(file)!).FullName;
        string temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = File.Create(temporary))
            {
                if (File.Exists(file) && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(file));
                stream.Write(bytes);
            }
            File.Move(temporary, file, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Standard output may lead to a file, which must still not be replaced.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd";

    private static string RealPath(string path) => Attempt(path, () => WithoutLinks(path, linksLeft: MostLinks));

    /// <summary>.NET resolves only a link at the end of a path, and not the folders before it.</summary>
    private static string WithoutLinks(string path, int linksLeft)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;

        string folder = WithoutLinks(parent, linksLeft);
        string entry = Path.Combine(folder, Path.GetFileName(full));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;
        if (linksLeft == 0)
            throw new IOException("its links lead in a circle");
        return WithoutLinks(Path.Combine(folder, target), linksLeft - 1);
    }

    private static T Attempt<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal(path, $"cannot be written ({fault.Message.TrimEnd('.')}). Choose another place.");
        }
    }

    private static BadInputException Refusal(string path, string reason) => new($"{path}: {reason}") { File = path };
}
