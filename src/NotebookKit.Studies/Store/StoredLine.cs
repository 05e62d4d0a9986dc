namespace NotebookKit.Studies;

/// <summary>Where a run stands in a store. Its detail is read when it is asked for, and held only weakly.</summary>
internal sealed class StoredLine(string path, long offset, int length)
{
    private WeakReference<StoredDetail>? lastRead;

    public StoredDetail Detail()
    {
        if (lastRead is not null && lastRead.TryGetTarget(out var known))
            return known;

        byte[] line = ReadBytes();
        if (!LineLayout.IsWhole(line))
        {
            throw new BadInputException(
                $"{path} has changed since its runs were read, so their schedules and histories are out of reach. "
                    + "Run the experiment again."
            );
        }
        var detail = LineLayout.ReadDetail(line);
        lastRead = new(detail);
        return detail;
    }

    private byte[] ReadBytes()
    {
        if (!File.Exists(path))
            return [];
        using var file = File.OpenHandle(path, share: FileShare.ReadWrite);
        byte[] line = new byte[length];
        RandomAccess.Read(file, line, offset);
        return line;
    }
}
