using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NotebookKit.Cli;

/// <summary>
/// Jupyter's messages as frames: the route, a delimiter, the signature, and then the header, the parent's header, the
/// metadata and the content.
/// </summary>
internal sealed class WireFormat(string key)
{
    public const string Version = "5.3";

    private const int SignedFrames = 4;

    private static readonly byte[] Delimiter = "<IDS|MSG>"u8.ToArray();
    private static readonly byte[] Nothing = "{}"u8.ToArray();

    private readonly byte[] secret = Encoding.UTF8.GetBytes(key);
    private readonly string session = Guid.NewGuid().ToString();

    /// <summary>A signature that comes twice is of a message that someone has copied.</summary>
    private readonly HashSet<string> seenSignatures = [];

    /// <summary>
    /// Null for frames that are malformed or not rightly signed, which the protocol leaves unanswered.
    /// </summary>
    public Request? Read(byte[][] frames)
    {
        int delimiter = Array.FindIndex(frames, frame => frame.SequenceEqual(Delimiter));
        if (delimiter < 0 || frames[(delimiter + 1)..] is not [var signature, .. { Length: >= SignedFrames } rest])
            return null;

        byte[][] parts = rest[..SignedFrames];
        if (!CryptographicOperations.FixedTimeEquals(signature, Sign(parts)))
            return null;
        if (secret.Length > 0 && !seenSignatures.Add(Encoding.ASCII.GetString(signature)))
            return null;
        try
        {
            string? type = (string?)JsonNode.Parse(parts[0])?["msg_type"];
            var content = JsonNode.Parse(parts[3]) as JsonObject;
            return type is null || content is null ? null : new(frames[..delimiter], parts[0], type, content);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    public byte[][] Write(byte[][] route, string type, object content, Request? parent)
    {
        var header = new
        {
            msg_id = Guid.NewGuid(),
            session,
            username = "kernel",
            date = Invariant($"{DateTime.UtcNow:yyyy-MM-ddTHH:mm:ss.ffffffZ}"),
            msg_type = type,
            version = Version,
        };
        byte[][] parts =
        [
            JsonSerializer.SerializeToUtf8Bytes(header),
            parent?.Header ?? Nothing,
            Nothing,
            JsonSerializer.SerializeToUtf8Bytes(content),
        ];
        return [.. route, Delimiter, Sign(parts), .. parts];
    }

    /// <summary>Without a key, the protocol leaves the signature empty.</summary>
    private byte[] Sign(byte[][] parts)
    {
        if (secret.Length == 0)
            return [];
        using var hash = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, secret);
        foreach (byte[] part in parts)
            hash.AppendData(part);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hash.GetHashAndReset()));
    }
}
