using System.Diagnostics;

namespace NotebookKit.Studies;

/// <summary>Appends runs to a file that no other writer uses, so that a shared disk needs no locks and only a file's last line can be torn.</summary>
internal sealed class StoreWriter : IDisposable
{
    private readonly Lock gate = new();
    private readonly HashSet<string> saved = [];
    private readonly Stopwatch sinceSynced = Stopwatch.StartNew();
    private readonly string folder;
    private readonly FileStream file;
    private long length;

    public StoreWriter(string folder)
    {
        try
        {
            this.folder = Directory.CreateDirectory(folder).FullName;
            file = new(
                Path.Combine(this.folder, $"runs-{Guid.CreateVersion7():N}.jsonl"),
                FileMode.CreateNew,
                FileAccess.Write,
                FileShare.ReadWrite,
                bufferSize: 0
            );
        }
        catch (Exception e) when (IsDiskFault(e) || e is ArgumentException)
        {
            throw new BadInputException(
                $"{folder}: the store cannot be written ({e.Message.TrimEnd('.')}). Make room, or choose another folder."
            );
        }
    }

    /// <summary>A file that passes the process's size limit is reported as an argument out of range.</summary>
    public static bool IsDiskFault(Exception e) =>
        e is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException or BadInputException;

    public static string InstanceFile(string folder, string fingerprint) =>
        Path.Combine(folder, $"instance-{string.Concat(fingerprint.Where(char.IsAsciiLetterOrDigit))}.json");

    public StoredLine Append(StoredRun run, StoredDetail detail, StoredProblem problem)
    {
        byte[] line = StoredLine.Write(run, detail);
        lock (gate)
        {
            string instance = InstanceFile(folder, run.Fingerprint);
            if (
                saved.Add(instance)
                && problem.Problem.GetType().Assembly == typeof(Problem).Assembly
                && !File.Exists(instance)
            )
            {
                TextFile.Write(instance, problem.Problem.ToJson());
            }
            // Writing at the end of the last whole line covers whatever a failed write left.
            RandomAccess.Write(file.SafeFileHandle, line, length);
            length += line.Length;
            if (sinceSynced.Elapsed.TotalSeconds > 1)
                Sync();
            return new(file.Name, length - line.Length, line.Length - 1);
        }
    }

    public void Dispose()
    {
        try
        {
            file.SetLength(length);
            Sync();
            file.Dispose();
            if (length == 0)
                File.Delete(file.Name);
        }
        catch (IOException)
        {
            // Readers pass over a torn line, so a file that cannot be tidied is still good.
            file.Dispose();
        }
    }

    private void Sync()
    {
        RandomAccess.FlushToDisk(file.SafeFileHandle);
        sinceSynced.Restart();
    }
}
