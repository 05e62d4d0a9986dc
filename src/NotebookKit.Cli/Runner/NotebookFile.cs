using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NotebookKit.Cli;

/// <summary>An .ipynb file, edited as JSON so that whatever we do not know about is kept.</summary>
internal sealed class NotebookFile
{
    private const string TitleMark = "# ";

    private static readonly JsonDocumentOptions Reading = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    private static readonly JsonSerializerOptions JupytersLayout = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly List<Cell> cells;
    private readonly JsonNode root;

    private NotebookFile(string path, string text)
    {
        var input = JsonInput.Parse(text);
        if (input["nbformat"].Whole() != 4)
            throw input["nbformat"].Bad("4; save the notebook in a current Jupyter");
        cells = [.. input["cells"].Items().Select(cell => new Cell(cell))];
        root = ParseForEditing(text);
        Path = path;
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    public IReadOnlyList<Cell> Cells => cells;

    /// <summary>The text of each Markdown cell.</summary>
    public IEnumerable<string> Prose => cells.Where(cell => cell.IsProse).Select(cell => cell.Source);

    /// <summary>The first top-level heading, or else the name.</summary>
    public string Title
    {
        get
        {
            var lines = Prose.SelectMany(text => text.Split('\n'));
            string? heading = lines.FirstOrDefault(line => line.StartsWith(TitleMark, StringComparison.Ordinal));
            return heading is null ? Name : heading[TitleMark.Length..].Trim();
        }
    }

    /// <summary>A paper's notebook cites it in the paragraph below its title.</summary>
    public string? Citation => Prose.FirstOrDefault()?.Split("\n\n").ElementAtOrDefault(1);

    /// <summary>The cell headed "Assumptions", less that heading.</summary>
    public string? Assumptions
    {
        get
        {
            string? cell = Prose.FirstOrDefault(text => text.StartsWith("## Assumptions", StringComparison.Ordinal));
            return cell?.Split('\n', 2)[^1].Trim();
        }
    }

    public Cell? ParametersCell => cells.Find(cell => cell.IsCode && cell.Tags.Contains("parameters"));

    /// <summary>The prose that a run replaces with its own findings.</summary>
    public Cell? FindingsCell => cells.Find(cell => cell.IsProse && cell.Tags.Contains("findings"));

    /// <summary>The variables that the cell tagged <c>parameters</c> declares.</summary>
    public IEnumerable<string> Parameters
    {
        get
        {
            // To the compiler, a script's variables are fields.
            var asScript = new CSharpParseOptions(kind: SourceCodeKind.Script);
            var script = CSharpSyntaxTree.ParseText(ParametersCell?.Source ?? "", asScript).GetRoot();
            var fields = script.ChildNodes().OfType<FieldDeclarationSyntax>();
            return fields.SelectMany(each => each.Declaration.Variables).Select(each => each.Identifier.ValueText);
        }
    }

    public static NotebookFile Load(string path) => TextFile.Read(path, text => new NotebookFile(path, text));

    /// <summary>Adds a cell with this code after the cell of parameters, and returns it.</summary>
    public Cell InjectParameters(string code)
    {
        const string tag = "injected-parameters";
        var json = new
        {
            cell_type = "code",
            id = tag,
            metadata = new { tags = new[] { tag } },
            source = code,
        };
        var injected = new Cell(JsonInput.Parse(JsonSerializer.Serialize(json)));
        cells.Insert(cells.IndexOf(ParametersCell!) + 1, injected);
        return injected;
    }

    public string ToJson()
    {
        root["cells"] = new JsonArray([.. cells.Select(cell => cell.ToJson())]);
        return root.ToJsonString(JupytersLayout) + "\n";
    }

    /// <summary>The text has been parsed once already, so only a repeated field can fail here.</summary>
    private static JsonNode ParseForEditing(string text)
    {
        try
        {
            return JsonNode.Parse(text, documentOptions: Reading)!;
        }
        catch (JsonException)
        {
            throw new BadInputException("a field is given twice. Open and save the notebook in Jupyter.");
        }
    }
}
