using System.Text.Json;

namespace NotebookKit.Cli;

/// <summary>A claim that a notebook showed, as it stands in <c>claims.json</c>.</summary>
internal sealed record ShownClaim(JsonElement Json)
{
    public string Paper => Text("paper");

    /// <summary>All that it covers, in one line.</summary>
    public string Items => string.Join(", ", Json.GetProperty("items").EnumerateArray());

    public string Kind => Text("kind");

    public string Statement => Text("statement");

    public string Published => Text("published");

    public string Ours => Text("ours");

    public string Verdict => Text("verdict");

    public string Scale => Text("scale");

    public string Seed => Text("seed");

    private string Text(string field) => Json.GetProperty(field).ToString();
}
