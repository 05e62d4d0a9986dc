using System.Diagnostics;
using System.Text.Json;

namespace NotebookKit.Tests;

/// <summary>A scratch folder, with a space and an accent in its name, where nbkit is run as a user would.</summary>
internal sealed class Sandbox : IDisposable
{
    public static readonly string Nbkit = Path.Combine(AppContext.BaseDirectory, "nbkit.dll");

    private const string ProseMark = "md:";
    private const string ParametersMark = "parameters:";

    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(15);

    public string Folder { get; } = Directory.CreateTempSubdirectory("nbkit é ").FullName;

    /// <summary>
    /// Environment variables for the programs that are started here. Those are short-lived, so the runtime is told to
    /// spend less on compiling their code a second time.
    /// </summary>
    public Dictionary<string, string> Variables { get; } =
        new() { ["DOTNET_TieredPGO"] = "0", ["DOTNET_TC_CallCountThreshold"] = "400" };

    public string this[string name] => Path.Combine(Folder, name);

    /// <summary>Writes a file, and returns its name.</summary>
    public string Write(string name, string text)
    {
        OutputFile.Write(this[name], text);
        return name;
    }

    public string Read(string name) => File.ReadAllText(this[name]);

    /// <summary>
    /// Writes a notebook of these cells, and returns its name. A cell that starts with "md:" is prose, and one that
    /// starts with "parameters:" is so tagged.
    /// </summary>
    public string Notebook(string name, params string[] cells)
    {
        var kernelspec = new
        {
            name = ".net-csharp",
            display_name = ".NET (C#)",
            language = "C#",
        };
        var notebook = new
        {
            nbformat = 4,
            nbformat_minor = 4,
            metadata = new { kernelspec },
            cells = cells.Select(Cell),
        };
        return Write(name, JsonSerializer.Serialize(notebook));
    }

    /// <summary>Copies what <c>nbkit lab</c> needs from the checkout.</summary>
    public Sandbox WithNotebooks()
    {
        string[] notebooks = Directory.GetFiles(Path.Combine(Repository.Root, "notebooks"));
        foreach (string file in notebooks.Append(Path.Combine(Repository.Root, "dotnet-tools.json")))
            Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllText(file));
        return this;
    }

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public (int Exit, string Output, string Errors) Execute(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        bool hasEnded = process.WaitForExit(TimeLimit);
        if (!hasEnded)
            process.Kill(entireProcessTree: true);
        return (process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>Runs nbkit.</summary>
    public (int Exit, string Output, string Errors) Run(params string[] arguments) =>
        Execute(Repository.Program("dotnet", "dotnet.exe")!, [Nbkit, .. arguments]);

    /// <summary>Runs nbkit, which must succeed, and returns its output.</summary>
    public string Succeed(params string[] arguments)
    {
        var (exit, output, errors) = Run(arguments);
        Assert.True(exit == 0, $"Exit {exit}: {errors}");
        return output;
    }

    public JsonElement Json(params string[] arguments) => JsonElement.Parse(Succeed([.. arguments, "--json"]));

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static object Cell(string text)
    {
        if (text.StartsWith(ProseMark, StringComparison.Ordinal))
        {
            return new
            {
                cell_type = "markdown",
                metadata = new { },
                source = text[ProseMark.Length..],
            };
        }

        string[] tags = text.StartsWith(ParametersMark, StringComparison.Ordinal) ? ["parameters"] : [];
        return new
        {
            cell_type = "code",
            metadata = new { tags },
            source = text.Replace(ParametersMark, ""),
            outputs = Array.Empty<object>(),
            execution_count = (int?)null,
        };
    }
}
