using System.CommandLine;
using NotebookKit.Interactive;

namespace NotebookKit.Cli;

internal static class LabCommand
{
    public static Command Create()
    {
        var noLaunch = new Option<bool>("--no-launch")
        {
            Description = "Only prepares, which is all that VS Code needs.",
        };
        var rest = new Argument<string[]>("JUPYTER-OPTION")
        {
            Description = "Passed on to JupyterLab, such as --no-browser.",
        };
        var command = new Command("lab", "Prepares the library and the kernel, then starts JupyterLab.")
        {
            noLaunch,
            rest,
        };
        command.SetAction(parsed =>
        {
            var lab = new Lab(Workspace.Find());
            if (!lab.Prepare())
                return 1;
            if (!parsed.GetValue(noLaunch))
                return lab.Launch(parsed.GetValue(rest) ?? []) ? 0 : 1;
            Console.WriteLine(
                $"Ready. Open the notebooks in VS Code, or start Jupyter with JUPYTER_PATH set to {lab.JupyterData}"
            );
            return 0;
        });
        return command;
    }
}
