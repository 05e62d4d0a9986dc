using System.Text.Json;

namespace NotebookKit.Tests;

/// <summary>
/// The kit's kernel through Jupyter's own client, how it is registered, and .NET Interactive's beside it.
/// </summary>
public sealed class KernelTests : IDisposable
{
    private const string Stock = "home/kernels/.net-csharp/kernel.json";

    private readonly Sandbox sandbox = new();

    public KernelTests()
    {
        sandbox.Succeed("init", ".");
        sandbox.Variables["JUPYTER_DATA_DIR"] = sandbox["home"];
        sandbox.Variables["JUPYTER_CONFIG_DIR"] = sandbox["config"];
        sandbox.Notebook("elsewhere/n.ipynb", "JobShop.Lawrence(2).Name");
    }

    public void Dispose() => sandbox.Dispose();

    /// <summary>The cases are in <c>tests/kernel</c>, and need <c>jupyter_kernel_test</c> beside JupyterLab.</summary>
    [NeedsFact("jupyter-lab")]
    public void It_keeps_the_protocol_and_serves_a_new_user()
    {
        sandbox.Succeed("lab", "--no-launch");
        sandbox.Variables["JUPYTER_PATH"] = sandbox[".jupyter"];
        string python = Path.Combine(Path.GetDirectoryName(Repository.Program("jupyter-lab"))!, "python3");

        var (exit, _, errors) = sandbox.Execute(
            python,
            "-B",
            "-m",
            "unittest",
            "discover",
            "-s",
            Path.Combine(Repository.Root, "tests", "kernel")
        );

        Assert.True(exit == 0, errors);
    }

    [Fact]
    public void It_listens_only_on_loopback()
    {
        string file = sandbox.Write("connection.json", """{"transport": "tcp", "ip": "0.0.0.0", "key": ""}""");
        var (exit, _, errors) = sandbox.Run("serve-kernel", file);
        Assert.Equal(2, exit);
        Assert.Contains("only on loopback", errors);
    }

    [NeedsFact("jupyter-nbconvert")]
    public void Once_registered_it_runs_a_notebook_outside_any_workspace()
    {
        sandbox.Succeed("register");
        sandbox.Succeed("register");
        Directory.Delete(sandbox["notebooks"], recursive: true);

        Assert.Contains("la02", Convert("elsewhere/n.ipynb"));
        Assert.Equal(
            [".net-csharp", "nbkit"],
            Directory.GetDirectories(sandbox["home/kernels"]).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
    }

    [NeedsFact("jupyter-nbconvert")]
    public void The_users_own_kernel_is_kept_and_still_runs_the_notebooks()
    {
        string[] tool = ["dotnet", "tool", "run", "dotnet-interactive", "--", "jupyter"];
        string[] argv = [.. tool, "--default-kernel", "csharp", "--http-local-only", "{connection_file}"];
        string spec = JsonSerializer.Serialize(
            new
            {
                argv,
                display_name = ".NET (C#)",
                language = "C#",
            }
        );
        sandbox.Write(Stock, spec);
        sandbox.Variables["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1";

        Assert.Contains("Kept your kernel", sandbox.Succeed("register"));
        Assert.Equal(spec, sandbox.Read(Stock));

        sandbox.Succeed("lab", "--no-launch");
        Assert.Equal(0, sandbox.Execute("dotnet", "tool", "restore").Exit);
        Assert.Contains("Fronts of la02", Convert("notebooks/00-start-here.ipynb"));
    }

    private string Convert(string notebook)
    {
        var (exit, _, errors) = sandbox.Execute(
            "jupyter-nbconvert",
            "--to",
            "notebook",
            "--execute",
            "--inplace",
            notebook
        );
        Assert.True(exit == 0, errors);
        return sandbox.Read(notebook);
    }
}
