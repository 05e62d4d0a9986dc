using System.Buffers;

namespace NotebookKit.Studies;

/// <summary>
/// A line of a file, as bytes. The platform's line readers give only text, but a store needs the bytes for the
/// checksum and their offset to come back to a run's details.
/// </summary>
/// <param name="Number">The line's number, from 1.</param>
/// <param name="Offset">The place of its first byte in the file.</param>
/// <param name="Bytes">The line without its line feed. They are overwritten when the next line is read.</param>
/// <param name="IsFinished">Whether a line feed ends it, which only the last line can lack.</param>
internal readonly record struct FileLine(int Number, long Offset, ReadOnlyMemory<byte> Bytes, bool IsFinished)
{
    private const int BlockSize = 1 << 18;

    /// <summary>
    /// Reading stops at a line of this length, so that a file of something else cannot fill the memory.
    /// </summary>
    private const int LongestLine = 1 << 30;

    /// <summary>Splits what <paramref name="read"/> gives, block by block, until it gives no more bytes.</summary>
    public static IEnumerable<FileLine> Split(Func<byte[], int> read)
    {
        byte[] block = new byte[BlockSize];
        var unread = ReadOnlyMemory<byte>.Empty;
        var line = new ArrayBufferWriter<byte>();
        int number = 1;
        long offset = 0;
        while (line.WrittenCount < LongestLine)
        {
            int end = unread.Span.IndexOf((byte)'\n');
            if (end < 0)
            {
                line.Write(unread.Span);
                int count = read(block);
                if (count == 0)
                    break;
                unread = block.AsMemory(..count);
                continue;
            }

            line.Write(unread.Span[..end]);
            unread = unread[(end + 1)..];
            yield return new FileLine(number, offset, line.WrittenMemory, IsFinished: true);
            number++;
            offset += line.WrittenCount + 1;
            line.ResetWrittenCount();
        }
        if (line.WrittenCount > 0)
            yield return new FileLine(number, offset, line.WrittenMemory, IsFinished: false);
    }
}
