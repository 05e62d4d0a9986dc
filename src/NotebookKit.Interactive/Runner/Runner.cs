using System.Text.Json;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>What <c>nbkit run</c> does: executes notebooks one after another, and writes their pages, index, claims and report.</summary>
internal sealed record Runner(
    string Output,
    Scale? Scale,
    IReadOnlyList<(string Name, string Value)> Parameters,
    double? CellSeconds,
    string? Store,
    Width Width
)
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    /// <summary>False if a cell failed. The other notebooks still run.</summary>
    public bool Run(IReadOnlyList<string> names, CancellationToken stop)
    {
        NotebookFile[] notebooks = [.. Workspace.Resolve(names).Select(NotebookFile.Load)];
        Validate(notebooks);
        var executions = new List<Execution>();
        WriteIndex(executions);
        foreach (var notebook in notebooks.TakeWhile(_ => !stop.IsCancellationRequested))
        {
            var (execution, parameters) = (new Execution(notebook), ParametersOf(notebook));
            bool isLong = parameters.Any(p => Names.Same(p.Key, "scale") && Names.Same(p.Value, "paper"));
            new Exports(Output, notebook.Name, Width).Clear();
            execution.Run(
                Output,
                Store,
                Width,
                parameters,
                CellSeconds ?? (isLong ? double.PositiveInfinity : 600),
                stop
            );
            executions.Add(execution);
            notebook.Save(Path.Combine(Output, $"{notebook.Name}.ipynb"));
            TextFile.Write(Path.Combine(Output, $"{notebook.Name}.html"), NotebookPage.Of(execution));
            WriteIndex(executions);
            if (execution.Failure is null)
                Console.WriteLine(Invariant($"{notebook.Name}: done in {execution.Seconds:0.0} s"));
            else
                Console.Error.WriteLine(execution.Failure);
        }
        string[] command =
        [
            "nbkit run",
            .. names,
            Scale is { } scale ? $"--scale {Names.Kebab(scale)}" : "",
            .. Parameters.Select(p => $"-p {p.Name}={p.Value}"),
            Store is null ? "" : $"--store {Store}",
        ];
        if (executions.Any(execution => execution.Claims.Count > 0))
        {
            TextFile.Write(
                Path.Combine(Output, "replication.md"),
                ReplicationReport.Of(executions, string.Join(' ', command.Where(word => word != "")))
            );
        }
        else
        {
            File.Delete(Path.Combine(Output, "replication.md"));
        }

        Console.WriteLine($"Open {Path.Combine(Output, "index.html")}");
        return executions.Count == notebooks.Length && executions.All(execution => execution.Failure is null);
    }

    private Dictionary<string, string> ParametersOf(NotebookFile notebook)
    {
        (string Name, string Value)[] given = Scale is { } scale
            ? [("scale", Names.Kebab(scale)), .. Parameters]
            : [.. Parameters];
        return notebook
            .Parameters.Distinct()
            .Where(name => given.Any(p => Names.Same(p.Name, name)))
            .ToDictionary(name => name, name => given.Last(p => Names.Same(p.Name, name)).Value);
    }

    private void Validate(NotebookFile[] notebooks)
    {
        foreach (var (name, _) in Parameters)
        {
            Names.Find(
                "notebook parameter",
                name,
                notebooks.SelectMany(notebook => notebook.Parameters).Distinct(),
                known => known
            );
        }

        foreach (var notebook in notebooks)
        {
            if (notebook.Name == "index" || notebooks.Count(other => other.Name == notebook.Name) > 1)
            {
                throw new BadInputException(
                    $"{notebook.Path}: another page of this run is also called {notebook.Name}.html. Rename the notebook."
                );
            }

            if (Path.GetFullPath(Path.Combine(Output, $"{notebook.Name}.ipynb")) == Path.GetFullPath(notebook.Path))
            {
                throw new BadInputException(
                    $"{notebook.Path}: the executed copy would overwrite it. Choose another folder with --out."
                );
            }
        }
    }

    private void WriteIndex(List<Execution> executions)
    {
        TextFile.Write(
            Path.Combine(Output, "claims.json"),
            JsonSerializer.Serialize(
                executions.SelectMany(execution => execution.Claims.Values).SelectMany(claims => claims),
                Indented
            ) + "\n"
        );
        TextFile.Write(Path.Combine(Output, "index.html"), IndexPage.Of(executions));
    }
}
