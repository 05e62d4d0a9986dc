using System.Net;
using System.Net.Sockets;

namespace NotebookKit.Tests;

/// <summary>The real kernel, which alone loads the library from <c>lib/</c>.</summary>
public sealed class JupyterTests : IDisposable
{
    private readonly Sandbox sandbox = new Sandbox().WithNotebooks();

    public JupyterTests()
    {
        foreach (string name in new[] { "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR" })
            sandbox.Variables[name] = sandbox[name];
    }

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Without_JupyterLab_lab_still_prepares_and_says_how_to_get_it()
    {
        Directory.CreateDirectory(sandbox["bin"]);
        File.CreateSymbolicLink(sandbox["bin/dotnet"], Repository.Program("dotnet")!);
        sandbox.Variables["PATH"] = sandbox["bin"];
        var (exit, _, errors) = sandbox.Run("lab");
        Assert.Equal(2, exit);
        Assert.Contains("pip install jupyterlab", errors);
        Assert.Contains("--http-local-only", sandbox.Read(".jupyter/kernels/.net-csharp/kernel.json"));

        // A kernel that has the old file open must keep it whole.
        File.WriteAllText(sandbox["lib/NotebookKit.dll"], "old");
        using var open = File.OpenText(sandbox["lib/NotebookKit.dll"]);
        sandbox.Succeed("lab", "--no-launch");
        Assert.Equal("old", open.ReadToEnd());
        Assert.Equal(
            File.ReadAllBytes(typeof(Problem).Assembly.Location),
            File.ReadAllBytes(sandbox["lib/NotebookKit.dll"])
        );
    }

    [NeedsFact("jupyter-nbconvert")]
    public void Notebooks_run_under_nbconvert()
    {
        sandbox.Succeed("lab", "--no-launch");
        sandbox.Variables["JUPYTER_PATH"] = sandbox[".jupyter"];
        sandbox.Notebook(
            "notebooks/native.ipynb",
            "#!import setup.csx",
            "new ExactSolver().Solve(JobShop.Parse(\"2 2\\n1 3 2 2\\n2 4 1 1\"))",
            "JobShopPaper.Published(3).ToDeedle()"
        );
        var (exit, _, errors) = sandbox.Execute(
            "jupyter-nbconvert",
            "--to",
            "notebook",
            "--execute",
            "--inplace",
            "notebooks/00-start-here.ipynb",
            "notebooks/native.ipynb"
        );
        Assert.True(exit == 0, errors);
        Assert.Contains("Fronts of la02", sandbox.Read("notebooks/00-start-here.ipynb"));
        Assert.All(["(proven)", "491.21"], text => Assert.Contains(text, sandbox.Read("notebooks/native.ipynb")));
    }

    [NeedsFact("jupyter-lab", "chromium")]
    public async Task In_JupyterLab_a_plot_answers_hover_and_an_interrupt_keeps_the_kernel()
    {
        sandbox.Notebook(
            "notebooks/live.ipynb",
            "#!import setup.csx",
            "var shop = JobShop.Lawrence(2);\nFigure.Fronts(new Nsga2().Solve(shop))",
            "var run = new Auto().Solve(shop, Budget.Seconds(900));",
            "$\"{shop.Name} was {run.Status}, and the next is {new Auto().Solve(shop, Budget.Evaluations(99)).Status}\""
        );
        var (port, token) = (FreePort(), Guid.NewGuid().ToString("N"));
        sandbox.Variables["JUPYTER_TOKEN"] = token;
        using var lab = sandbox.Start(
            "dotnet",
            Sandbox.Nbkit,
            "lab",
            "--no-browser",
            "--allow-root",
            $"--port={port}",
            "--LabApp.expose_app_in_browser=True",
            "--LabApp.news_url=None",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            "--LabApp.extension_manager=readonly"
        );
        try
        {
            string log = "";
            while (
                await lab.StandardError.ReadLineAsync() is { } line && !(log += line + "\n").Contains("is running at")
            ) { }
            Assert.Contains("is running at", log);
            lab.BeginOutputReadLine();
            _ = lab.StandardError.ReadToEndAsync();

            await using var browser = await Browser.Open(
                $"http://127.0.0.1:{port}/lab/tree/notebooks/live.ipynb?token={token}"
            );
            Task Command(string name) =>
                browser.Page.EvaluateExpressionAsync($"void jupyterapp.commands.execute('{name}')");
            await browser.WaitForText(".NET (C#) | Idle");
            for (int cell = 0; cell < 2; cell++)
                await Command("notebook:run-cell-and-select-next");
            Assert.Matches(@"makespan: \d+", await browser.Hover(".scatterlayer .point"));
            await Command("notebook:run-cell-and-select-next");
            await browser.WaitForText("min left");
            await Command("notebook:interrupt-kernel");
            await browser.WaitForText("Interrupted.");
            await Command("notebook:run-cell-and-select-next");
            await browser.WaitForText("la02 was Cancelled, and the next is Done");
            Assert.Null(await browser.Page.QuerySelectorAsync(".jp-OutputArea progress"));
        }
        finally
        {
            lab.Kill(entireProcessTree: true);
            await lab.WaitForExitAsync();
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
