using System.Text;
using System.Text.Json;

namespace NotebookKit.Cli;

/// <summary>
/// The folder that <c>nbkit run</c> fills. Each notebook has its page, its executed copy and its exports, and all
/// share the index, the JSON and the report.
/// </summary>
internal sealed class OutputFolder(string folder)
{
    /// <summary>The name of the front page, which no notebook can have.</summary>
    public const string Index = "index";

    /// <summary>
    /// The folder that holds each notebook's <see cref="Outcome"/>, and the lists of the kit's own files.
    /// </summary>
    public const string BookkeepingName = ".nbkit";

    private static readonly string[] SharedNames =
    [
        "index.html",
        "claims.json",
        "findings.json",
        "replication.md",
        "replication.tex",
    ];

    private static readonly JsonSerializerOptions Json = new() { WriteIndented = true, NewLine = "\n" };

    private static readonly JsonSerializerOptions Kept = new() { IgnoreReadOnlyProperties = true };

    private string Bookkeeping => Path.Combine(folder, BookkeepingName);

    private OwnedFiles Shared => new(folder, Index, () => SharedNames);

    /// <summary>Refuses the folder, before any work is done, if running these notebooks would lose a file.</summary>
    public void RequireRoomFor(NotebookFile[] notebooks)
    {
        foreach (string subfolder in Exports.Folders.Select(name => Path.Combine(folder, name)).Append(Bookkeeping))
            OutputFile.RequirePlace(Path.Combine(subfolder, "any"));

        OwnedFiles[] owners = [Shared, .. notebooks.Select(notebook => FilesOf(notebook.Name))];
        OutputFile.RequireApart(owners.SelectMany(owner => owner.Paths), notebooks.Select(notebook => notebook.Path));
        foreach (var owner in owners)
            owner.RequireOwn();
    }

    public bool HasPageOf(string notebook) => File.Exists(Path.Combine(folder, $"{notebook}.html"));

    /// <summary>Replaces a notebook's files, and then brings the shared ones up to date.</summary>
    /// <param name="notebook">The notebook with its outputs.</param>
    /// <param name="outcome">How it went.</param>
    /// <param name="exported">The folder in which its figures and tables were saved meanwhile.</param>
    public void Publish(NotebookFile notebook, Outcome outcome, string exported)
    {
        string name = notebook.Name;
        notebook.FindingsCell?.Rewrite(FindingsMarkdown.Opening(notebook, outcome));
        var files = Exports
            .NamesIn(exported, name)
            .ToDictionary(export => export, export => File.ReadAllBytes(Path.Combine(exported, export)));
        files[$"{name}.ipynb"] = Encoding.UTF8.GetBytes(notebook.ToJson());
        files[$"{name}.html"] = Encoding.UTF8.GetBytes(NotebookPage.Of(notebook, outcome));

        FilesOf(name).Replace(files);
        OutputFile.Write(Path.Combine(Bookkeeping, $"{name}.json"), JsonSerializer.Serialize(outcome, Kept));
        PublishShared([.. ReadOutcomes().Where(each => HasPageOf(each.Name))]);
    }

    private static string ToJson(object value) => JsonSerializer.Serialize(value, Json) + "\n";

    private static IEnumerable<object> Findings(Outcome[] outcomes) =>
        from outcome in outcomes
        from paper in outcome.Papers
        from finding in paper.Findings
        select new
        {
            paper = paper.Name,
            conclusion = finding.Conclusion,
            statement = finding.Statement,
            finding = Names.Kebab(finding.Kind),
            reason = finding.Reason,
            link = $"{Page.AddressOf(outcome)}#{finding.Conclusion}",
            scale = Names.Kebab(finding.Scale),
        };

    private static Outcome ParseOutcome(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<Outcome>(json) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new BadInputException("this file is damaged. Delete it, and run its notebook again.");
        }
    }

    private void PublishShared(Outcome[] outcomes)
    {
        var claims = outcomes.SelectMany(outcome => outcome.Papers).SelectMany(paper => paper.Claims);
        var texts = new Dictionary<string, string>
        {
            ["index.html"] = IndexPage.Of(outcomes),
            ["claims.json"] = ToJson(claims.Select(claim => claim.Json)),
            ["findings.json"] = ToJson(Findings(outcomes)),
        };
        if (claims.Any())
        {
            string report = ReplicationReport.Of(outcomes);
            texts["replication.md"] = report;
            texts["replication.tex"] = ReportLatex.Of(report);
        }
        Shared.Replace(texts.ToDictionary(text => text.Key, text => Encoding.UTF8.GetBytes(text.Value)));
    }

    private IEnumerable<Outcome> ReadOutcomes() =>
        Directory
            .GetFiles(Bookkeeping, "*.json")
            .Order(StringComparer.Ordinal)
            .Select(file => TextFile.Read(file, ParseOutcome));

    private OwnedFiles FilesOf(string name) =>
        new(folder, name, () => [$"{name}.ipynb", $"{name}.html", .. Exports.NamesIn(folder, name)]);
}
