using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using NotebookKit.Studies;

namespace NotebookKit.Interactive;

/// <summary>Prepares a workspace for JupyterLab or VS Code. Nothing is written outside it, except the kernel's package in NuGet's cache.</summary>
internal sealed class Lab(Workspace workspace)
{
    // The kernel brings its own copies of these.
    private static readonly string[] LeftOut =
    [
        "nbkit",
        "Microsoft.CodeAnalysis",
        "Microsoft.DotNet.",
        "FSharp.Compiler",
        "FSharp.DependencyManager",
    ];

    public string JupyterData => Path.Combine(workspace.Root, ".jupyter");

    /// <summary>Fills <c>lib/</c>, restores the pinned kernel and describes it to Jupyter. False if the kernel cannot be had.</summary>
    public bool Prepare()
    {
        foreach (
            string file in Directory
                .GetFiles(AppContext.BaseDirectory)
                .Where(file => !LeftOut.Any(name => Path.GetFileName(file).StartsWith(name, StringComparison.Ordinal)))
        )
        {
            Update(Path.Combine(workspace.Root, "lib", Path.GetFileName(file)), File.ReadAllBytes(file));
        }
        Update(Path.Combine(workspace.Root, "lib", "plotly.min.js"), Encoding.UTF8.GetBytes(LiveFigure.PlotlyScript));
        Update(
            Path.Combine(JupyterData, "kernels", ".net-csharp", "kernel.json"),
            JsonSerializer.SerializeToUtf8Bytes(
                new
                {
                    argv = (string[])
                        [
                            Nbkit.Dotnet,
                            "tool",
                            "run",
                            "dotnet-interactive",
                            "--",
                            "jupyter",
                            "--default-kernel",
                            "csharp",
                            "--http-local-only",
                            "{connection_file}",
                        ],
                    display_name = ".NET (C#)",
                    language = "C#",
                    env = new { DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT = "1" },
                }
            )
        );
        using var restore = Process.Start(
            new ProcessStartInfo(Nbkit.Dotnet, ["tool", "restore"])
            {
                WorkingDirectory = workspace.Root,
                RedirectStandardOutput = true,
            }
        )!;
        string output = restore.StandardOutput.ReadToEnd();
        restore.WaitForExit();
        if (restore.ExitCode != 0)
        {
            Console.Error.WriteLine(
                $"{output}The kernel could not be restored. Check that NuGet can be reached, and run this again."
            );
        }

        return restore.ExitCode == 0;
    }

    /// <summary>Runs JupyterLab on loopback until it ends. False if it fails.</summary>
    public bool Launch(IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(
            "jupyter-lab",
            ["--ip=127.0.0.1", "--LabApp.default_url=/lab/tree/notebooks/00-start-here.ipynb", .. arguments]
        )
        {
            WorkingDirectory = workspace.Root,
        };
        start.Environment["JUPYTER_PATH"] = string.Join(
            Path.PathSeparator,
            new[] { JupyterData, Environment.GetEnvironmentVariable("JUPYTER_PATH") }.OfType<string>()
        );
        Interrupts.StopIgnoring();
        try
        {
            using var jupyter = Process.Start(start)!;
            // Ctrl+C reaches Jupyter too, which asks before it shuts down.
            Console.CancelKeyPress += (_, press) => press.Cancel = true;
            jupyter.WaitForExit();
            return jupyter.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            throw new BadInputException(
                "JupyterLab is not on the PATH. Install it with `pip install jupyterlab` or `conda install -c conda-forge jupyterlab`, and run this again. "
                    + "The notebooks are ready for VS Code's Polyglot Notebooks, and `nbkit run` needs neither."
            );
        }
    }

    /// <summary>A changed file is replaced by renaming, since overwriting an assembly in place kills a kernel that has it open.</summary>
    private static void Update(string path, byte[] bytes)
    {
        if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes))
            TextFile.Write(path, bytes);
    }
}
