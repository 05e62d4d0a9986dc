using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>
/// What <c>nbkit run</c> does: it executes notebooks one after another, and writes their pages, index, claims and
/// report.
/// </summary>
internal sealed class Runner
{
    public const int DefaultCellSeconds = 600;

    private readonly StatusLine status = new();

    /// <summary>The notebooks as the user named them. None means all.</summary>
    public required IReadOnlyList<string> NotebookNames { get; init; }

    /// <summary>The folder that the results go to.</summary>
    public required string Output { get; init; }

    /// <summary>Values for the notebooks' parameters. Of two for one name, the last counts.</summary>
    public required IReadOnlyList<(string Name, string Value)> Parameters { get; init; }

    /// <summary>The value of the parameter <c>scale</c>, in the notebooks that have it.</summary>
    public Scale? Scale { get; init; }

    /// <summary>Whether each notebook that shows claims writes its record of runs again.</summary>
    public bool WritesRecord { get; init; }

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
        if (WritesRecord && NotebookNames.Count == 0)
            notebooks = [.. notebooks.Where(notebook => notebook.FindingsCell is not null)];
        RefuseUnknownParameters(notebooks);
        RefuseClashingNames(notebooks);
        var folder = new OutputFolder(Output);
        folder.RequireRoomFor(notebooks);

        bool allSucceeded = true;
        foreach (var notebook in notebooks)
        {
            if (stop.IsCancellationRequested)
                return false;
            var outcome = ExecuteAndPublish(notebook, folder, stop);
            PrintOutcome(outcome);
            allSucceeded &= outcome.Failure is null;
        }
        Console.WriteLine($"Open {Path.Combine(Output, "index.html")}");
        return allSucceeded;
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

    private static void RefuseClashingNames(NotebookFile[] notebooks)
    {
        foreach (var notebook in notebooks)
        {
            string name = notebook.Name;
            if (name == OutputFolder.Index || notebooks.Count(other => other.Name == name) > 1)
            {
                throw new BadInputException(
                    $"{notebook.Path}: another page of this run is also called {name}.html. Rename the notebook."
                );
            }
        }
    }

    /// <summary>
    /// The output folder is not touched until the notebook has ended, so a refusal leaves it as it was.
    /// </summary>
    private Outcome ExecuteAndPublish(NotebookFile notebook, OutputFolder folder, CancellationToken stop)
    {
        var scratch = Directory.CreateTempSubdirectory("nbkit-");
        try
        {
            string exported = scratch.CreateSubdirectory("first").FullName;
            var execution = Execute(notebook, RecordUseOf(notebook), new RunOrigin(), exported, stop);

            // A notebook that its record turns out not to fit starts again without it.
            if (execution.RecordUnfit is { } reason)
            {
                exported = scratch.CreateSubdirectory("again").FullName;
                var origin = new RunOrigin { RecordUnfit = reason };
                execution = Execute(NotebookFile.Load(notebook.Path), RecordUse.None, origin, exported, stop);
            }

            var given = ParameterValues(notebook, Scale).Select(value => $"{value.Key}={value.Value}");
            var outcome = execution.ToOutcome(CommandLine(), [.. given]);
            bool isInterrupted = stop.IsCancellationRequested && outcome.Failure is not null;
            if (isInterrupted && folder.HasPageOf(notebook.Name))
                return outcome with { Failure = $"{outcome.Failure} Its earlier results are left as they were." };
            folder.Publish(execution.Notebook, outcome, exported);
            return outcome;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private Execution Execute(
        NotebookFile notebook,
        RecordUse record,
        RunOrigin origin,
        string exported,
        CancellationToken stop
    )
    {
        var assignment = new Assignment(
            notebook.Name,
            notebook.Folder,
            exported,
            Store is null ? null : Path.GetFullPath(Store),
            Width,
            [.. CodeCells(notebook)],
            ParameterValues(notebook, record == RecordUse.None ? Scale : Studies.Scale.Paper),
            record
        );
        var execution = new Execution(notebook, status) { Origin = origin };
        execution.Run(assignment, CellSeconds ?? DefaultTimeLimit(assignment), stop);
        return execution;
    }

    /// <summary>Asking for a scale, in either way, is asking for every run to be computed.</summary>
    private RecordUse RecordUseOf(NotebookFile notebook)
    {
        if (!notebook.Parameters.Contains("scale"))
            return RecordUse.None;
        if (WritesRecord)
            return RecordUse.Write;

        bool isScaleGiven = Scale is not null || Parameters.Any(parameter => Names.Same(parameter.Name, "scale"));
        bool hasRecord = File.Exists(RecordFile.PathOf(notebook.Folder, notebook.Name));
        return hasRecord && !isScaleGiven ? RecordUse.Replay : RecordUse.None;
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
    private Dictionary<string, string> ParameterValues(NotebookFile notebook, Scale? scale)
    {
        var given = scale is null ? Parameters : [("scale", Names.Kebab(scale)), .. Parameters];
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
        return atPaperScale && assignment.Record != RecordUse.Replay ? double.PositiveInfinity : DefaultCellSeconds;
    }

    private static void PrintOutcome(Outcome outcome)
    {
        string note = outcome.Origin.RecordUnfit is { } reason ? $", without the record, because {reason}" : "";
        if (outcome.Failure is null)
            Console.WriteLine(Invariant($"{outcome.Name}: done in {outcome.Seconds:0.0} s{note}"));
        else
            Console.Error.WriteLine(outcome.Failure);
    }

    /// <summary>The command that repeats this run's results.</summary>
    private string CommandLine()
    {
        List<string> words = ["nbkit run", .. NotebookNames];
        if (Scale is { } scale)
            words.Add($"--scale {Names.Kebab(scale)}");
        foreach (var (name, value) in Parameters)
            words.Add($"-p {name}={value}");
        if (WritesRecord)
            words.Add("--write-record");
        if (Store is not null)
            words.Add($"--store {Store}");
        return string.Join(' ', words);
    }
}
