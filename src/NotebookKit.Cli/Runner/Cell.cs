using System.Text.Json;
using System.Text.Json.Nodes;

namespace NotebookKit.Cli;

/// <summary>A cell of a <see cref="NotebookFile"/>. The outputs that the file held give way to this run's.</summary>
internal sealed class Cell(JsonInput json)
{
    /// <summary>Printed text is joined up to this length, since each join copies all that came before.</summary>
    private const int MostJoinedLetters = 20_000;

    private readonly string kind = json["cell_type"].Text();
    private readonly List<JsonObject> outputs = [];
    private bool isRewritten;

    public bool IsCode => kind == "code";

    public bool IsProse => kind == "markdown";

    public string Source { get; private set; } = ReadSource(json["source"]);

    /// <summary>What a link within JupyterLab names the cell by. Older notebooks have none.</summary>
    public string? Id { get; } = json.Optional("id")?.Text();

    public string[] Tags { get; } = ReadTags(json.Optional("metadata")?.Optional("tags"));

    public IReadOnlyList<JsonObject> Outputs => outputs;

    public int? ExecutionCount { get; set; }

    /// <summary>How many runs the cell took from the record.</summary>
    public int RecordedRuns { get; set; }

    public void Rewrite(string source)
    {
        Source = source;
        isRewritten = true;
    }

    /// <summary>Adds an output. Text that continues the last output's stream is joined to that one.</summary>
    public void AddOutput(JsonObject output)
    {
        if (outputs is [.., var last] && Continues(output, last))
            last["text"] = PrintedText(last) + PrintedText(output);
        else
            outputs.Add(output);
    }

    public void ClearOutputs() => outputs.Clear();

    public void AddError(string summary, string[] traceback)
    {
        var error = new JsonObject
        {
            ["output_type"] = "error",
            ["ename"] = "Error",
            ["evalue"] = summary,
            ["traceback"] = new JsonArray([.. traceback]),
        };
        outputs.Add(error);
    }

    public JsonNode ToJson()
    {
        var node = JsonObject.Create(json.Value)!;
        if (isRewritten)
            node["source"] = Source;
        if (IsCode)
        {
            node["execution_count"] = ExecutionCount;
            node["outputs"] = new JsonArray([.. outputs.Select(output => output.DeepClone())]);
        }
        return node;
    }

    private static bool Continues(JsonObject output, JsonObject last)
    {
        bool isSameStream = output["name"] is { } stream && JsonNode.DeepEquals(stream, last["name"]);
        return isSameStream && PrintedText(last).Length < MostJoinedLetters;
    }

    private static string PrintedText(JsonObject output) => (string?)output["text"] ?? "";

    /// <summary>The format allows one string, or a list of lines.</summary>
    private static string ReadSource(JsonInput source) =>
        source.Value.ValueKind == JsonValueKind.Array
            ? string.Concat(source.Items().Select(line => line.Text()))
            : source.Text();

    private static string[] ReadTags(JsonInput? tags) =>
        tags is { } list ? [.. list.Items().Select(tag => tag.Text())] : [];
}
