using System.CommandLine;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary><c>nbkit indicators</c> scores the runs in a points file.</summary>
internal static class IndicatorsCommand
{
    private const string Summary = "Computes quality indicators of fronts made anywhere.";

    /// <summary>A hypervolume is a product of two distances, and must stay finite.</summary>
    private const double LargestCoordinate = 1e150;

    private const int MostRowsShown = 10_000;

    private static readonly Argument<string> RunsFile = new("FILE")
    {
        Description = "A line is a point; a blank line ends a run.",
    };

    private static readonly Option<string> ReferencePoint = Arguments.Text(
        "--reference-point",
        "X,Y",
        "The corner of the hypervolume."
    );

    private static readonly Option<string> ReferenceSet = Arguments.Text(
        "--reference-set",
        "FILE",
        "The points that IGD and epsilon measure against."
    );

    private static readonly Option<bool> Maximise = new("--maximise")
    {
        Description = "Higher is better in both objectives.",
    };

    private static readonly Option<bool> Normalise = new("--normalise")
    {
        Description =
            "Scales an instance's runs and reference set together, from 0 (best) to 1. "
            + "The reference point is on that scale; default 1.1,1.1.",
    };

    private static readonly Option<bool> Json = new("--json") { Description = "Prints JSON." };

    public static Command Create()
    {
        var command = new Command("indicators", Summary)
        {
            RunsFile,
            ReferencePoint,
            ReferenceSet,
            Maximise,
            Normalise,
            Json,
        };
        command.SetAction(Execute);
        return command;
    }

    private static void Execute(ParseResult parsed)
    {
        var corner = ParsePoint(parsed.GetValue(ReferencePoint));
        var runs = PointsFile.List(parsed.GetRequiredValue(RunsFile));
        var options = new IndicatorOptions(
            ReferencePoint: corner,
            ReferenceRuns: parsed.GetValue(ReferenceSet) is { } path ? LoadReference(path, runs[0]) : null,
            Maximise: parsed.GetValue(Maximise),
            Normalise: parsed.GetValue(Normalise)
        );
        var report = new IndicatorReport(runs, options);
        if (parsed.GetValue(Json))
            Console.WriteLine(report.ToJson());
        else
            Console.WriteLine(report.ToTable() with { ShownRows = MostRowsShown });
    }

    /// <summary>A reference set whose headers are in the other order is turned round.</summary>
    private static ListedRun[] LoadReference(string path, ListedRun scored)
    {
        bool IsReversed(ListedRun run) =>
            run.Objectives is var (first, second)
            && scored.Objectives is { } names
            && !Names.Same(first, second)
            && Names.Same(first, names.Second)
            && Names.Same(second, names.First);
        static ListedRun Turned(ListedRun run) =>
            run with
            {
                Points = [.. run.Points.Select(point => new Point(point.Second, point.First))],
            };
        return [.. PointsFile.List(path).Select(run => IsReversed(run) ? Turned(run) : run)];
    }

    private static Point? ParsePoint(string? text)
    {
        if (text is null)
            return null;
        if (text.Split(',') is [var first, var second])
            return new Point(ParseCoordinate(first), ParseCoordinate(second));
        throw new BadInputException(
            $"{ReferencePoint.Name} is {Names.Quote(text)}, but must be two numbers, such as 10,12.5."
        );
    }

    private static double ParseCoordinate(string text)
    {
        double value = (double)Settings.Parse(ReferencePoint.Name, text, typeof(double))!;
        return Require.Range(value, -LargestCoordinate, LargestCoordinate, ReferencePoint.Name);
    }
}
