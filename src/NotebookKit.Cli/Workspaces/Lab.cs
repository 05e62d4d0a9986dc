using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>
/// Prepares a workspace for JupyterLab or VS Code. Nothing is written outside it, except the kernel's package in
/// NuGet's cache.
/// </summary>
internal sealed class Lab(Workspace workspace)
{
    private const string JupyterFolder = ".jupyter";
    private const string FirstPage = "/lab/tree/notebooks/00-start-here.ipynb";

    /// <summary>How the names of this program's own files begin, and of those that the kernel brings itself.</summary>
    private static readonly string[] LeftOutOfLib =
    [
        "nbkit",
        "Microsoft.CodeAnalysis",
        "Microsoft.DotNet.",
        "FSharp.Compiler",
        "FSharp.DependencyManager",
    ];

    /// <summary>The folder in which Jupyter finds the kernel, if it is on <c>JUPYTER_PATH</c>.</summary>
    public string JupyterData => Path.Combine(workspace.Root, JupyterFolder);

    /// <summary>Fills <c>lib/</c> and installs the pinned kernel. False if the kernel cannot be had.</summary>
    public bool Prepare()
    {
        FillLib();
        DescribeKernel();
        return RestoreKernel();
    }

    /// <summary>Runs JupyterLab on loopback until it ends. False if it fails.</summary>
    public bool Launch(IEnumerable<string> options)
    {
        string[] arguments = ["--ip=127.0.0.1", $"--LabApp.default_url={FirstPage}", .. options];
        var start = new ProcessStartInfo("jupyter-lab", arguments) { WorkingDirectory = workspace.Root };
        string? usersPath = Environment.GetEnvironmentVariable("JUPYTER_PATH");
        start.Environment["JUPYTER_PATH"] = usersPath is null
            ? JupyterData
            : JupyterData + Path.PathSeparator + usersPath;

        Sigint.StopIgnoring();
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
                "JupyterLab is not on the PATH. Install it with `pip install jupyterlab` or "
                    + "`conda install -c conda-forge jupyterlab`, and run this again. "
                    + "`nbkit run` executes the notebooks without it."
            );
        }
    }

    private void FillLib()
    {
        // The kit's own assembly marks the folder as the kit's.
        bool isOwnFolder = File.Exists(Path.Combine(workspace.Root, "lib", "NotebookKit.dll"));
        void Update(string name, byte[] bytes)
        {
            string path = Path.Combine("lib", name);
            if (!isOwnFolder)
                OutputFile.RequireOwn(Path.Combine(workspace.Root, path), found => found.SequenceEqual(bytes));
            workspace.Update(path, bytes);
        }

        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            string name = Path.GetFileName(file);
            if (!LeftOutOfLib.Any(start => name.StartsWith(start, StringComparison.Ordinal)))
                Update(name, File.ReadAllBytes(file));
        }
        Update("plotly.min.js", Encoding.UTF8.GetBytes(Figure.PlotlyScript));
    }

    private void DescribeKernel()
    {
        string[] tool = [Nbkit.Dotnet, "tool", "run", "dotnet-interactive"];
        string[] arguments = ["jupyter", "--default-kernel", "csharp", "--http-local-only", "{connection_file}"];
        string[] argv = [.. tool, "--", .. arguments];
        var kernelSpec = new
        {
            argv,
            display_name = ".NET (C#)",
            language = "C#",
            env = new { DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT = "1" },
        };
        string name = Path.Combine(JupyterFolder, "kernels", ".net-csharp", "kernel.json");
        workspace.Update(name, JsonSerializer.SerializeToUtf8Bytes(kernelSpec));
    }

    private bool RestoreKernel()
    {
        var start = new ProcessStartInfo(Nbkit.Dotnet, ["tool", "restore"])
        {
            WorkingDirectory = workspace.Root,
            RedirectStandardOutput = true,
        };
        using var restore = Process.Start(start)!;
        string output = restore.StandardOutput.ReadToEnd();
        restore.WaitForExit();
        if (restore.ExitCode == 0)
            return true;

        Console.Error.Write(output);
        Console.Error.WriteLine(
            "The kernel could not be restored. Check that NuGet can be reached, and run this again."
        );
        return false;
    }
}
