using System.CommandLine;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

internal static class IndicatorsCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A line is a point; a blank line ends a run." };
        var point = Arguments.Text("--reference-point", "X,Y", "The corner of the hypervolume.");
        var set = Arguments.Text("--reference-set", "FILE", "The points that IGD and epsilon measure against.");
        var maximise = new Option<bool>("--maximise") { Description = "Higher is better in both objectives." };
        var normalise = new Option<bool>("--normalise")
        {
            Description =
                "Scales all runs and the reference set together, from 0 (best) to 1. The reference point is on that scale; default 1.1,1.1.",
        };
        var json = new Option<bool>("--json") { Description = "Prints JSON." };
        var command = new Command("indicators", "Computes quality indicators of fronts made anywhere.")
        {
            file,
            point,
            set,
            maximise,
            normalise,
            json,
        };
        command.SetAction(parsed =>
        {
            double Number(string text) =>
                Require.Range((double)Settings.Parse(point.Name, text, typeof(double))!, -1e150, 1e150, point.Name);
            Point? corner =
                parsed.GetValue(point) is not { } pair ? null
                : pair.Split(',') is [var x, var y] ? new Point(Number(x), Number(y))
                : throw new BadInputException(
                    $"{point.Name} is {Names.Quote(pair)}, but must be two numbers, such as 10,12.5."
                );
            var reference = parsed.GetValue(set) is { } path ? PointsFile.Load(path).SelectMany(run => run) : null;
            var report = new IndicatorReport(
                PointsFile.Load(parsed.GetRequiredValue(file)),
                corner,
                reference,
                parsed.GetValue(maximise),
                parsed.GetValue(normalise)
            );
            Console.WriteLine(parsed.GetValue(json) ? report.ToJson() : report.ToTable() with { ShownRows = 10_000 });
        });
        return command;
    }
}
