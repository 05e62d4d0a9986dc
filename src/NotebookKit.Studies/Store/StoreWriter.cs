using System.Diagnostics;

namespace NotebookKit.Studies;

/// <summary>
/// Appends runs to a file that no other writer uses, so that a shared disk needs no locks and only a file's last line
/// can be torn.
/// </summary>
internal sealed class StoreWriter : IDisposable
{
    /// <summary>Flushing after every short run would take longer than the runs.</summary>
    private static readonly TimeSpan FlushInterval = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private readonly HashSet<string> fingerprintsSeen = [];
    private readonly Stopwatch sinceFlush = Stopwatch.StartNew();
    private readonly string folder;
    private readonly FileStream file;

    /// <summary>The end of the last whole line. Writing there covers whatever a failed write left.</summary>
    private long end;

    public StoreWriter(string folder)
    {
        try
        {
            this.folder = Directory.CreateDirectory(folder).FullName;
            string path = Path.Combine(this.folder, $"runs-{Guid.CreateVersion7():N}.jsonl");
            file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception fault) when (IsDiskFault(fault) || fault is ArgumentException)
        {
            string reason = fault.Message.TrimEnd('.');
            throw new BadInputException(
                $"{folder}: the store cannot be written ({reason}). Make room, or choose another folder."
            );
        }
    }

    /// <summary>A file that passes the process's size limit is reported as an argument out of range.</summary>
    public static bool IsDiskFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException or BadInputException;

    public StoredLine Append(StoredRun run, StoredDetail detail, Problem problem)
    {
        byte[] line = LineLayout.Write(run, detail);
        lock (gate)
        {
            bool isNewInstance = fingerprintsSeen.Add(run.Fingerprint);
            if (isNewInstance)
                StoredInstances.Save(folder, run.Fingerprint, problem);

            long start = end;
            RandomAccess.Write(file.SafeFileHandle, line, start);
            end += line.Length;
            if (sinceFlush.Elapsed > FlushInterval)
                Flush();
            return new StoredLine(file.Name, start, line.Length - 1);
        }
    }

    public void Dispose()
    {
        try
        {
            file.SetLength(end);
            Flush();
            file.Dispose();
            if (end == 0)
                File.Delete(file.Name);
        }
        catch (IOException)
        {
            // Readers pass over a torn line, so a file that cannot be tidied is still good.
            file.Dispose();
        }
    }

    private void Flush()
    {
        RandomAccess.FlushToDisk(file.SafeFileHandle);
        sinceFlush.Restart();
    }
}
