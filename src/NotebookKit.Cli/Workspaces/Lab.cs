using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>Prepares a workspace for JupyterLab or another front end. Nothing is written outside it.</summary>
internal sealed class Lab(Workspace workspace)
{
    private const string JupyterFolder = ".jupyter";
    private const string FirstPage = "/lab/tree/notebooks/00-start-here.ipynb";

    /// <summary>The folder in which Jupyter finds the kernel, if it is on <c>JUPYTER_PATH</c>.</summary>
    public string JupyterData => Path.Combine(workspace.Root, JupyterFolder);

    /// <summary>The kernel runs from a copy in <c>lib/</c>, so that a rebuild does not change files under it.</summary>
    public void Prepare()
    {
        FillLib();
        string assembly = Path.GetFullPath(Path.Combine(workspace.Root, "lib", Path.GetFileName(Nbkit.Assembly)));
        foreach (var (name, bytes) in KernelSpec.Files(assembly, displayName: ".NET (C#)"))
            workspace.Update(Path.Combine(JupyterFolder, "kernels", KernelSpec.NotebooksName, name), bytes);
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
            Update(Path.GetFileName(file), File.ReadAllBytes(file));
        Update("plotly.min.js", Encoding.UTF8.GetBytes(Figure.PlotlyScript));
    }
}
