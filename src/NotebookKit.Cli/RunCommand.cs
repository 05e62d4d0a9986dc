using System.CommandLine;
using NotebookKit.Interactive;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

internal static class RunCommand
{
    public static Command Create()
    {
        var notebooks = new Argument<string[]>("NOTEBOOK")
        {
            Description = "Files, or names such as 04 or job-shop. Default: all.",
        };
        var scale = Arguments.Text("--scale", "quick|paper", "The size of the studies. Default: quick.");
        var parameters = new Option<string[]>("-p", "--parameter")
        {
            HelpName = "NAME=VALUE",
            Description = "Sets a variable of the cell tagged 'parameters'.",
        };
        var output = Arguments.Text("--out", "DIR", "Where the results go. Default: out.");
        var timeout = Arguments.Text(
            "--timeout",
            "SECONDS",
            "The time limit of each cell. Default: 600, and none at paper scale."
        );
        var store = Arguments.Text(
            "--store",
            "DIR",
            "Keeps the runs of every experiment, so that a later call computes only what is missing."
        );
        var width = Arguments.Text(
            "--width",
            "double-column|single-column",
            "The printed width of the saved figures. Default: double-column."
        );
        var command = new Command("run", "Executes notebooks and writes their pages, figures, tables and claims.")
        {
            notebooks,
            scale,
            parameters,
            output,
            timeout,
            store,
            width,
        };
        command.SetAction(parsed =>
        {
            double? seconds = parsed.Get<double>(timeout) is { } limit ? Require.Positive(limit, timeout.Name) : null;
            var runner = new Runner(
                parsed.GetValue(output) ?? "out",
                parsed.Get<Scale>(scale),
                parsed.Pairs(parameters),
                seconds,
                parsed.GetValue(store),
                parsed.Get<Width>(width) ?? Width.DoubleColumn
            );
            return runner.Run(parsed.GetValue(notebooks) ?? [], Arguments.CtrlC()) ? 0 : 1;
        });
        return command;
    }
}
