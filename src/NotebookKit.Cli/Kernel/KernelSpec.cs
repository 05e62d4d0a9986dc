using System.Text;
using System.Text.Json;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>
/// The folder by which Jupyter knows the kernel. It serves the files in it, so plotly.js lies there too.
/// </summary>
internal static class KernelSpec
{
    /// <summary>The name that the notebooks ask for, which is also that of .NET Interactive's own kernel.</summary>
    public const string NotebooksName = ".net-csharp";

    public const string OwnName = "nbkit";

    private const string FileName = "kernel.json";

    /// <summary>The folder's files, for a kernel that runs from this assembly.</summary>
    public static (string Name, byte[] Bytes)[] Files(string assembly, string displayName)
    {
        var spec = new
        {
            argv = new[] { Nbkit.Dotnet, assembly, JupyterKernel.Command, "{connection_file}" },
            display_name = displayName,
            language = "C#",
            interrupt_mode = "message",
        };
        return
        [
            (FileName, JsonSerializer.SerializeToUtf8Bytes(spec)),
            ("plotly.min.js", Encoding.UTF8.GetBytes(Figure.PlotlyScript)),
        ];
    }

    /// <summary>Whether a folder describes a kernel other than the kit's.</summary>
    public static bool IsAnothers(string folder)
    {
        string file = Path.Combine(folder, FileName);
        return File.Exists(file)
            && !File.ReadAllText(file).Contains($"\"{JupyterKernel.Command}\"", StringComparison.Ordinal);
    }
}
