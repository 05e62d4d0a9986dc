using System.Text.Json;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>
/// What <c>nbkit run</c> does: it executes notebooks one after another, and writes their pages, index, claims and
/// report.
/// </summary>
internal sealed class Runner
{
    public const int DefaultCellSeconds = 600;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    private readonly StatusLine status = new();

    /// <summary>The notebooks as the user named them. None means all.</summary>
    public required IReadOnlyList<string> NotebookNames { get; init; }

    /// <summary>The folder that the results go to.</summary>
    public required string Output { get; init; }

    /// <summary>Values for the notebooks' parameters. Of two for one name, the last counts.</summary>
    public required IReadOnlyList<(string Name, string Value)> Parameters { get; init; }

    /// <summary>The value of the parameter <c>scale</c>, in the notebooks that have it.</summary>
    public Scale? Scale { get; init; }

    /// <summary>The time limit of each cell. Without it, the scale decides.</summary>
    public double? CellSeconds { get; init; }

    /// <summary>The store of each experiment that names none.</summary>
    public string? Store { get; init; }

    /// <summary>The printed width of the saved figures.</summary>
    public Width Width { get; init; }

    /// <summary>False if a cell failed. The other notebooks still run.</summary>
    public bool Run(CancellationToken stop)
    {
        NotebookFile[] notebooks = [.. Workspace.Resolve(NotebookNames).Select(NotebookFile.Load)];
        RefuseUnknownParameters(notebooks);
        RefuseClashingFiles(notebooks);

        var executions = new List<Execution>();
        WriteIndex(executions);
        foreach (var notebook in notebooks)
        {
            if (stop.IsCancellationRequested)
                break;
            var execution = Execute(notebook, stop);
            executions.Add(execution);
            WriteNotebook(execution);
            WriteIndex(executions);
            PrintOutcome(execution);
        }
        WriteReport(executions);

        Console.WriteLine($"Open {InOutput("index.html")}");
        return executions.Count == notebooks.Length && executions.All(execution => execution.Failure is null);
    }

    private void RefuseUnknownParameters(NotebookFile[] notebooks)
    {
        var known = notebooks.SelectMany(notebook => notebook.Parameters).Distinct();
        foreach (var (name, _) in Parameters)
        {
            if (!known.Any(parameter => Names.Same(parameter, name)))
                throw Names.Unknown("notebook parameter", name, known);
        }
    }

    private void RefuseClashingFiles(NotebookFile[] notebooks)
    {
        foreach (var notebook in notebooks)
        {
            string name = notebook.Name;
            if (name == "index" || notebooks.Count(other => other.Name == name) > 1)
            {
                throw new BadInputException(
                    $"{notebook.Path}: another page of this run is also called {name}.html. Rename the notebook."
                );
            }
            if (Path.GetFullPath(InOutput($"{name}.ipynb")) == Path.GetFullPath(notebook.Path))
            {
                throw new BadInputException(
                    $"{notebook.Path}: the executed copy would overwrite it. Choose another folder with --out."
                );
            }
        }
    }

    private Execution Execute(NotebookFile notebook, CancellationToken stop)
    {
        var assignment = new Assignment(
            notebook.Name,
            notebook.Folder,
            Path.GetFullPath(Output),
            Store is null ? null : Path.GetFullPath(Store),
            Width,
            [.. CodeCells(notebook)],
            ParameterValues(notebook)
        );
        new Exports(Output, notebook.Name, Width).Clear();

        var execution = new Execution(notebook, status);
        execution.Run(assignment, CellSeconds ?? DefaultTimeLimit(assignment), stop);
        return execution;
    }

    private static IEnumerable<Assignment.CodeCell> CodeCells(NotebookFile notebook)
    {
        foreach (var (index, cell) in notebook.Cells.Index())
        {
            if (!cell.IsCode)
                continue;
            string[] parameters = cell == notebook.ParametersCell ? [.. notebook.Parameters] : [];
            yield return new Assignment.CodeCell(index, cell.Source, parameters, cell.Tags.Contains("report"));
        }
    }

    /// <summary>The values given for a notebook's parameters, by the names that its code has for them.</summary>
    private Dictionary<string, string> ParameterValues(NotebookFile notebook)
    {
        var given = Scale is { } scale ? [("scale", Names.Kebab(scale)), .. Parameters] : Parameters;
        var values = new Dictionary<string, string>();
        foreach (string parameter in notebook.Parameters)
        {
            foreach (var (name, value) in given)
            {
                if (Names.Same(name, parameter))
                    values[parameter] = value;
            }
        }
        return values;
    }

    private static double DefaultTimeLimit(Assignment assignment)
    {
        bool atPaperScale = assignment.Parameters.Any(parameter =>
            Names.Same(parameter.Key, "scale") && Names.Same(parameter.Value, "paper")
        );
        return atPaperScale ? double.PositiveInfinity : DefaultCellSeconds;
    }

    private static void PrintOutcome(Execution execution)
    {
        if (execution.Failure is null)
            Console.WriteLine(Invariant($"{execution.Notebook.Name}: done in {execution.Seconds:0.0} s"));
        else
            Console.Error.WriteLine(execution.Failure);
    }

    private void WriteNotebook(Execution execution)
    {
        var notebook = execution.Notebook;
        notebook.Save(InOutput($"{notebook.Name}.ipynb"));
        TextFile.Write(InOutput($"{notebook.Name}.html"), NotebookPage.Of(execution));
    }

    private void WriteIndex(List<Execution> executions)
    {
        var claims = executions.SelectMany(execution => execution.Papers).SelectMany(paper => paper);
        string json = JsonSerializer.Serialize(claims.Select(claim => claim.Json), Indented);
        TextFile.Write(InOutput("claims.json"), json + "\n");
        TextFile.Write(InOutput("index.html"), IndexPage.Of(executions));
    }

    /// <summary>A run without claims has no report, and an earlier run's must not pass for one.</summary>
    private void WriteReport(List<Execution> executions)
    {
        string path = InOutput("replication.md");
        if (executions.Any(execution => execution.Papers.Count > 0))
            TextFile.Write(path, ReplicationReport.Of(executions, CommandLine()));
        else
            File.Delete(path);
    }

    /// <summary>The command that repeats this run's results.</summary>
    private string CommandLine()
    {
        List<string> words = ["nbkit run", .. NotebookNames];
        if (Scale is { } scale)
            words.Add($"--scale {Names.Kebab(scale)}");
        foreach (var (name, value) in Parameters)
            words.Add($"-p {name}={value}");
        if (Store is not null)
            words.Add($"--store {Store}");
        return string.Join(' ', words);
    }

    private string InOutput(string name) => Path.Combine(Output, name);
}
