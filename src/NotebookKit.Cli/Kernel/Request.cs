using System.Text.Json.Nodes;

namespace NotebookKit.Cli;

/// <summary>A message from a front end.</summary>
/// <param name="Route">The frames by which a reply finds its way back.</param>
/// <param name="Header">Its header as it came, which each answer quotes as its parent.</param>
/// <param name="Type">Its kind, such as <c>execute_request</c>.</param>
/// <param name="Content">What it asks.</param>
internal sealed record Request(byte[][] Route, byte[] Header, string Type, JsonObject Content)
{
    /// <summary>Is cancelled by the first interrupt that follows the request.</summary>
    public CancellationToken Stop { get; init; }

    public bool IsExecution => Type == "execute_request";

    public string Code => (string?)Content["code"] ?? "";

    /// <summary>The cursor as an index into <see cref="Code"/>. The protocol counts code points.</summary>
    public int Cursor =>
        Code.EnumerateRunes().Take((int?)Content["cursor_pos"] ?? int.MaxValue).Sum(rune => rune.Utf16SequenceLength);

    public int CodePointsBefore(int index) => Code[..index].EnumerateRunes().Count();

    public bool Flag(string name, bool ifAbsent) => (bool?)Content[name] ?? ifAbsent;
}
