using System.CommandLine;

namespace NotebookKit.Cli;

internal static class LabCommand
{
    public const string Name = "lab";

    private const string Summary = "Prepares the library and the kernel, then starts JupyterLab.";

    private static readonly Option<bool> NoLaunch = new("--no-launch")
    {
        Description = "Only prepares the folder, for another front end.",
    };

    private static readonly Argument<string[]> JupyterOptions = new("JUPYTER-OPTION")
    {
        Description = "Passed on to JupyterLab, such as --no-browser.",
    };

    public static Command Create()
    {
        var command = new Command(Name, Summary) { NoLaunch, JupyterOptions };
        command.SetAction(Execute);
        return command;
    }

    private static int Execute(ParseResult parsed)
    {
        var lab = new Lab(Workspace.Find());
        lab.Prepare();
        if (!parsed.GetValue(NoLaunch))
            return ExitCode.Of(lab.Launch(parsed.GetValue(JupyterOptions) ?? []));

        Console.WriteLine($"Ready. Jupyter finds the kernel if JUPYTER_PATH is set to {lab.JupyterData}");
        return ExitCode.Success;
    }
}
