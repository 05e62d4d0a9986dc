using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NotebookKit.Interactive;

/// <summary>An .ipynb file, edited as JSON so that whatever we do not know about is kept.</summary>
internal sealed class NotebookFile
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private readonly JsonNode root;

    private NotebookFile(string path, string text)
    {
        var input = JsonInput.Parse(text);
        if (input["nbformat"].Whole() != 4)
            throw input["nbformat"].Bad("4; save the notebook in a current Jupyter");
        Cells = [.. input["cells"].Items().Select(cell => new Cell(cell))];
        try
        {
            (Path, root) = (
                path,
                JsonNode.Parse(
                    text,
                    null,
                    new()
                    {
                        AllowTrailingCommas = true,
                        CommentHandling = JsonCommentHandling.Skip,
                        AllowDuplicateProperties = false,
                    }
                )!
            );
        }
        catch (JsonException)
        {
            throw new BadInputException("a field is given twice. Open and save the notebook in Jupyter.");
        }
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public List<Cell> Cells { get; }

    public string Title =>
        Cells
            .Where(cell => cell.Kind == "markdown")
            .SelectMany(cell => cell.Source.Split('\n'))
            .FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))
            ?[2..].Trim()
        ?? Name;

    public Cell? ParametersCell =>
        Cells.FirstOrDefault(cell => cell.Kind == "code" && cell.Tags.Contains("parameters"));

    /// <summary>The variables that the cell tagged <c>parameters</c> declares.</summary>
    public IEnumerable<string> Parameters =>
        CSharpSyntaxTree
            .ParseText(ParametersCell?.Source ?? "", new(kind: Microsoft.CodeAnalysis.SourceCodeKind.Script))
            .GetRoot()
            .ChildNodes()
            .OfType<FieldDeclarationSyntax>()
            .SelectMany(declaration => declaration.Declaration.Variables)
            .Select(variable => variable.Identifier.ValueText);

    public static NotebookFile Load(string path) => TextFile.Read(path, text => new NotebookFile(path, text));

    public void Save(string path)
    {
        root["cells"] = new JsonArray([.. Cells.Select(cell => cell.ToJson())]);
        TextFile.Write(path, root.ToJsonString(Layout) + "\n");
    }

    internal sealed class Cell(JsonInput json)
    {
        public string Kind { get; } = json["cell_type"].Text();

        public string Source { get; } =
            json["source"].Value.ValueKind == JsonValueKind.Array
                ? string.Concat(json["source"].Items().Select(line => line.Text()))
                : json["source"].Text();

        public string[] Tags { get; } =
        [.. json.Optional("metadata")?.Optional("tags")?.Items().Select(tag => tag.Text()) ?? []];

        public List<JsonObject> Outputs { get; } = [];

        public int? ExecutionCount { get; set; }

        public static Cell Injected(string source) =>
            new(
                JsonInput.Parse(
                    JsonSerializer.Serialize(
                        new
                        {
                            cell_type = "code",
                            id = "injected-parameters",
                            metadata = new { tags = (string[])["injected-parameters"] },
                            source,
                        }
                    )
                )
            );

        public JsonNode ToJson()
        {
            var node = JsonObject.Create(json.Value)!;
            if (Kind == "code")
            {
                (node["execution_count"], node["outputs"]) = (
                    ExecutionCount,
                    new JsonArray([.. Outputs.Select(output => output.DeepClone())])
                );
            }

            return node;
        }
    }
}
