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
        "Computes every run at this size. Without it, the papers' runs come from the record, and all else is quick."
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

    private static readonly Option<bool> WriteRecord = new("--write-record")
    {
        Description = "Runs at paper scale, and writes the record of each notebook that shows claims to data/record.",
    };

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
            WriteRecord,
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
            WritesRecord = parsed.GetValue(WriteRecord),
        };
        if (runner.WritesRecord && (runner.Scale == Scale.Quick || runner.Parameters.Count > 0))
        {
            throw new BadInputException(
                "A record holds a notebook's own parameters at paper scale. Leave out -p and --scale quick."
            );
        }
        return ExitCode.Of(runner.Run(Arguments.CtrlC()));
    }
}
