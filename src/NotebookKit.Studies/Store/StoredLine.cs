using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace NotebookKit.Studies;

/// <summary>Where a run stands in a store, and the layout of such a line: the run's fields, then <c>detail</c>, then a checksum of all before it.</summary>
internal sealed class StoredLine(string path, long offset, int length)
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectRequiredConstructorParameters = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    private static readonly int SealLength = Seal([]).Length;
    private WeakReference<StoredDetail>? detail;

    public static ReadOnlySpan<byte> Opening => "{\"format\":"u8;

    private static ReadOnlySpan<byte> DetailField => ",\"detail\":{"u8;

    public static byte[] Write(StoredRun run, StoredDetail detail)
    {
        byte[] body =
        [
            .. JsonSerializer.SerializeToUtf8Bytes(run, Json).AsSpan(..^1),
            .. DetailField[..^1],
            .. JsonSerializer.SerializeToUtf8Bytes(detail, Json),
        ];
        return [.. body, .. Seal(body), (byte)'\n'];
    }

    public static bool IsWhole(ReadOnlySpan<byte> line) =>
        line.Length > SealLength && line.EndsWith(Seal(line[..^SealLength]));

    public static StoredRun Head(ReadOnlySpan<byte> line) =>
        JsonSerializer.Deserialize<StoredRun>([.. line[..line.IndexOf(DetailField)], (byte)'}'], Json)!;

    public StoredDetail Detail()
    {
        if (detail?.TryGetTarget(out var known) == true)
            return known;
        byte[] line = new byte[length];
        if (File.Exists(path))
        {
            using var file = File.OpenHandle(path, share: FileShare.ReadWrite);
            RandomAccess.Read(file, line, offset);
        }
        if (!IsWhole(line))
        {
            throw new BadInputException(
                $"{path} has changed since its runs were read, so their schedules and histories are out of reach. Run the experiment again."
            );
        }

        var read = JsonSerializer.Deserialize<StoredDetail>(
            line.AsSpan((line.AsSpan().IndexOf(DetailField) + DetailField.Length - 1)..^SealLength),
            Json
        )!;
        detail = new(read);
        return read;
    }

    /// <summary>CRC-32C, which finds a torn line or a block that a power cut left empty.</summary>
    private static byte[] Seal(ReadOnlySpan<byte> body)
    {
        uint crc = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(body))
            crc = BitOperations.Crc32C(crc, word);
        foreach (byte rest in body[(body.Length & ~7)..])
            crc = BitOperations.Crc32C(crc, rest);
        return Encoding.ASCII.GetBytes($",\"check\":\"{~crc:x8}\"}}");
    }
}
