using System.Diagnostics;
using System.Text.Json;

namespace NotebookKit.Tests;

/// <summary>A scratch folder, with a space and an accent in its name, in which nbkit is run as a user would run it.</summary>
internal sealed class Sandbox : IDisposable
{
    public static readonly string Nbkit = Path.Combine(AppContext.BaseDirectory, "nbkit.dll");

    public string Folder { get; } = Directory.CreateTempSubdirectory("nbkit é ").FullName;

    public Dictionary<string, string> Variables { get; } = [];

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        TextFile.Write(this[name], text);
        return name;
    }

    public string Read(string name) => File.ReadAllText(this[name]);

    /// <summary>A notebook of these cells. One that starts with "md:" is prose, and one with "parameters:" is so tagged.</summary>
    public string Notebook(string name, params string[] cells) =>
        Write(
            name,
            JsonSerializer.Serialize(
                new
                {
                    nbformat = 4,
                    nbformat_minor = 4,
                    metadata = new
                    {
                        kernelspec = new
                        {
                            name = ".net-csharp",
                            display_name = ".NET (C#)",
                            language = "C#",
                        },
                    },
                    cells = cells.Select(
                        object (cell) =>
                            cell.StartsWith("md:", StringComparison.Ordinal)
                                ? new
                                {
                                    cell_type = "markdown",
                                    metadata = new { },
                                    source = cell[3..],
                                }
                                : new
                                {
                                    cell_type = "code",
                                    metadata = new
                                    {
                                        tags = cell.StartsWith("parameters:", StringComparison.Ordinal)
                                            ? ["parameters"]
                                            : Array.Empty<string>(),
                                    },
                                    source = cell.Replace("parameters:", ""),
                                    outputs = Array.Empty<int>(),
                                    execution_count = (int?)null,
                                }
                    ),
                }
            )
        );

    /// <summary>Copies what <c>nbkit lab</c> needs from the checkout.</summary>
    public Sandbox WithNotebooks()
    {
        foreach (
            string file in Directory
                .GetFiles(Path.Combine(Repository.Root, "notebooks"))
                .Append(Path.Combine(Repository.Root, "dotnet-tools.json"))
        )
        {
            Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllText(file));
        }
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
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(15)))
            process.Kill(entireProcessTree: true);
        return (process.ExitCode, output.Result, errors.Result);
    }

    public (int Exit, string Output, string Errors) Run(params string[] arguments) =>
        Execute(Repository.Program("dotnet", "dotnet.exe")!, [Nbkit, .. arguments]);

    public string Succeed(params string[] arguments)
    {
        var (exit, output, errors) = Run(arguments);
        Assert.True(exit == 0, $"Exit {exit}: {errors}");
        return output;
    }

    public JsonElement Json(params string[] arguments) => JsonElement.Parse(Succeed([.. arguments, "--json"]));

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
