using System.Text.Json;

namespace NotebookKit.Cli;

/// <summary>A claim that a notebook showed, as it stands in <c>claims.json</c>.</summary>
internal sealed record ShownClaim(JsonElement Json)
{
    public string Paper => Text("paper");

    public string Item => Text("item");

    public string Statement => Text("statement");

    public string Published => Text("published");

    public string Ours => Text("ours");

    public string Verdict => Text("verdict");

    public string Evidence => Text("evidence");

    public string Basis => Text("basis");

    /// <summary>All of the assumptions, in one line.</summary>
    public string Assumptions => string.Join("; ", Json.GetProperty("assumptions").EnumerateArray());

    public string Scale => Text("scale");

    public string Seed => Text("seed");

    public int Runs => Json.GetProperty("runs").GetInt32();

    private string Text(string field) => Json.GetProperty(field).ToString();
}
