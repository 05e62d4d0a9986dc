using System.CommandLine;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

internal static class RunCommand
{
    private const string Summary = "Executes notebooks and writes their pages, figures, tables and claims.";

    private static readonly Argument<string[]> Notebooks = new("NOTEBOOK")
    {
        Description = "Files, or names such as 04 or job-shop. Default: all.",
    };

    private static readonly Option<string> StudyScale = Arguments.Text(
        "--scale",
        "quick|paper",
        "The size of the studies. Default: quick."
    );

    private static readonly Option<string[]> Parameters = new("-p", "--parameter")
    {
        HelpName = "NAME=VALUE",
        Description = "Sets a variable of the cell tagged 'parameters'.",
    };

    private static readonly Option<string> Output = Arguments.Text(
        "--out",
        "DIR",
        "Where the results go. Default: out."
    );

    private static readonly Option<string> Timeout = Arguments.Text(
        "--timeout",
        "SECONDS",
        $"The time limit of each cell. Default: {Runner.DefaultCellSeconds}, and none at paper scale."
    );

    private static readonly Option<string> Store = Arguments.Text(
        "--store",
        "DIR",
        "Keeps the runs of every experiment, so that a later call computes only what is missing."
    );

    private static readonly Option<string> FigureWidth = Arguments.Text(
        "--width",
        "double-column|single-column",
        "The printed width of the saved figures. Default: double-column."
    );

    public static Command Create()
    {
        var command = new Command("run", Summary)
        {
            Notebooks,
            StudyScale,
            Parameters,
            Output,
            Timeout,
            Store,
            FigureWidth,
        };
        command.SetAction(Execute);
        return command;
    }

    private static int Execute(ParseResult parsed)
    {
        var runner = new Runner
        {
            NotebookNames = parsed.GetValue(Notebooks) ?? [],
            Output = parsed.GetValue(Output) ?? "out",
            CellSeconds = parsed.Get<double>(Timeout) is { } limit ? Require.Positive(limit, Timeout.Name) : null,
            Scale = parsed.Get<Scale>(StudyScale),
            Parameters = parsed.Pairs(Parameters),
            Store = parsed.GetValue(Store),
            Width = parsed.Get<Width>(FigureWidth) ?? Width.DoubleColumn,
        };
        return ExitCode.Of(runner.Run(Arguments.CtrlC()));
    }
}
