using System.Buffers.Text;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace NotebookKit.Studies;

/// <summary>
/// The layout of a line in a store. It is one JSON object: the fields of a <see cref="StoredRun"/>, then
/// <c>detail</c>, then <c>check</c>, a checksum of all before it. The fixed order lets a reader skip the bulky detail.
/// </summary>
internal static class LineLayout
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectRequiredConstructorParameters = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    private static readonly int EndingLength = Ending([]).Length;

    private static ReadOnlySpan<byte> Opening => "{\"format\":"u8;

    /// <summary>It takes in the brace that opens the detail, since a parameter may have the same name.</summary>
    private static ReadOnlySpan<byte> DetailOpening => ",\"detail\":{"u8;

    /// <summary>The line of a run, with its line feed.</summary>
    public static byte[] Write(StoredRun run, StoredDetail detail)
    {
        var unclosedRun = JsonSerializer.SerializeToUtf8Bytes(run, Json).AsSpan(..^1);
        var unopenedDetail = JsonSerializer.SerializeToUtf8Bytes(detail, Json).AsSpan(1..);
        byte[] body = [.. unclosedRun, .. DetailOpening, .. unopenedDetail];
        return [.. body, .. Ending(body), (byte)'\n'];
    }

    /// <summary>Whether the line's checksum is right.</summary>
    public static bool IsWhole(ReadOnlySpan<byte> line) =>
        line.Length > EndingLength && line.EndsWith(Ending(line[..^EndingLength]));

    /// <summary>
    /// Where the line's run starts, or −1 if it has none. Files that were joined end to end may have a torn line in
    /// front of a whole one.
    /// </summary>
    public static int StartOfRun(ReadOnlySpan<byte> line)
    {
        if (!IsWhole(line))
            return line.LastIndexOf(Opening);
        return line.StartsWith(Opening) ? 0 : -1;
    }

    /// <summary>The version of the format, which is read first because a later one may change all the rest.</summary>
    public static int? FormatOf(ReadOnlySpan<byte> line) =>
        Utf8Parser.TryParse(line[Opening.Length..], out int format, out _) ? format : null;

    /// <summary>The run, or null if the line is damaged.</summary>
    public static StoredRun? ReadRun(ReadOnlySpan<byte> line)
    {
        int end = line.IndexOf(DetailOpening);
        if (end < 0 || !IsWhole(line))
            return null;
        try
        {
            return JsonSerializer.Deserialize<StoredRun>([.. line[..end], (byte)'}'], Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>The detail of a whole line.</summary>
    public static StoredDetail ReadDetail(ReadOnlySpan<byte> line)
    {
        int brace = line.IndexOf(DetailOpening) + DetailOpening.Length - 1;
        return JsonSerializer.Deserialize<StoredDetail>(line[brace..^EndingLength], Json)!;
    }

    private static byte[] Ending(ReadOnlySpan<byte> body) =>
        Encoding.ASCII.GetBytes($",\"check\":\"{Checksum(body):x8}\"}}");

    /// <summary>CRC-32C, which finds a torn line or a block that a power cut left empty.</summary>
    private static uint Checksum(ReadOnlySpan<byte> body)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(body);
        uint crc = uint.MaxValue;
        foreach (ulong word in words)
            crc = BitOperations.Crc32C(crc, word);
        foreach (byte rest in body[(words.Length * sizeof(ulong))..])
            crc = BitOperations.Crc32C(crc, rest);
        return ~crc;
    }
}
