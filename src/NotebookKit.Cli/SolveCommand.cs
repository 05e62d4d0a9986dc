using System.CommandLine;
using NotebookKit.Interactive;
using NotebookKit.Papers;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

internal static class SolveCommand
{
    public static Command Create()
    {
        var kind = new Argument<string>("PROBLEM") { Description = "The kind of problem, such as job-shop." };
        var instance = new Argument<string>("INSTANCE") { Description = "A file, or a built-in name such as la02." };
        var name = Arguments.Text(
            "--solver",
            "NAME",
            "auto (the default), exact, paper, nsga2, spea2, random, or one of the paper's methods."
        );
        var seed = Arguments.Text("--seed", "N", "Default: 1.");
        var evaluations = Arguments.Text("--evaluations", "N", "A budget of evaluated solutions.");
        var iterations = Arguments.Text("--iterations", "N", "A budget of the solver's own steps.");
        var seconds = Arguments.Text("--seconds", "S", "A budget of wall time.");
        var threads = Arguments.Text("--threads", "N", "An upper limit on the threads used.");
        var settings = new Option<string[]>("--set")
        {
            HelpName = "NAME=VALUE",
            Description = "A parameter of the solver or a reading of the problem.",
        };
        var json = new Option<bool>("--json") { Description = "Prints the run, with its schedules, as JSON." };
        var gap = new Option<bool>("--gap")
        {
            Description = "Also shows how far the run is from the exact or best-known front.",
        };
        var csv = Arguments.Text("--csv", "FILE", "Also writes a row for each point, with its values and genes.");
        var command = new Command("solve", "Makes one run and prints its front.")
        {
            kind,
            instance,
            name,
            seed,
            evaluations,
            iterations,
            seconds,
            threads,
            settings,
            json,
            gap,
            csv,
        };
        command.SetAction(parsed =>
        {
            var problem = Catalogue.Problem(parsed.GetRequiredValue(kind), parsed.GetRequiredValue(instance));
            var solver = Catalogue.Solver(parsed.GetValue(name) ?? "auto", problem);
            foreach (var setting in parsed.Pairs(settings))
                (problem, solver) = Catalogue.Set(problem, solver, setting.Name, setting.Value);
            solver = solver with
            {
                Threads = Require.Range(parsed.Get<int>(threads), 1, 4096, threads.Name) ?? solver.Threads,
            };
            if (new[] { evaluations, iterations, seconds }.Count(option => parsed.GetValue(option) is not null) > 1)
                throw new BadInputException("Give only one of --evaluations, --iterations and --seconds.");
            var budget =
                parsed.Get<long>(evaluations) is { } count ? Budget.Evaluations(count)
                : parsed.Get<long>(iterations) is { } steps ? Budget.Iterations(steps)
                : parsed.Get<double>(seconds) is { } time ? Budget.Seconds(time)
                : null;

            foreach (string note in problem.Notes)
                Console.Error.WriteLine(note);
            using var scope = new HostContext { Show = work => StatusLine.Show(work.Label, work.Done) }.Enter();
            var run = solver.Solve(problem, budget, parsed.Get<long>(seed) ?? 1, Arguments.CtrlC());
            Console.WriteLine(
                parsed.GetValue(json)
                    ? run.ToJson()
                    : Table.From(run.Front) with
                    {
                        Title = run.ToString(),
                        ShownRows = 10_000,
                    }
            );
            if (parsed.GetValue(csv) is { } file)
            {
                TextFile.Write(
                    file,
                    new Table(
                        [.. problem.Objectives.Select(o => o.Name), "genes"],
                        run.Front.Select(point =>
                            new object[] { point.Values.First, point.Values.Second, string.Join(' ', point.Genes) }
                        )
                    ).ToCsv()
                );
            }
            if (parsed.GetValue(gap))
                (parsed.GetValue(json) ? Console.Error : Console.Out).WriteLine($"\n{Reference.Gaps(run)}");
            if (run.Front.Count == 0)
            {
                Console.Error.WriteLine(
                    run.Status == RunStatus.Proven
                        ? "No schedule meets the hard constraints."
                        : "No feasible schedule was found within the budget."
                );
            }

            if (run.Status == RunStatus.Cancelled)
            {
                Console.Error.WriteLine("Stopped early. This is the best found so far.");
            }
            else if (solver.SeeksProof && run.Status != RunStatus.Proven)
            {
                Console.Error.WriteLine(
                    $"This front is not proven within {run.Budget}. Allow more with --seconds.{Bounds(run.LowerBounds)}"
                );
            }

            return run.Status == RunStatus.Cancelled ? 1 : 0;
        });
        return command;
    }

    private static string Bounds(IReadOnlyList<Point> bounds)
    {
        var shown = bounds
            .Take(10)
            .Select(bound => $"({Table.Format(bound.First, 8)}, {Table.Format(bound.Second, 8)})");
        return bounds.Count == 0
            ? ""
            : $" No schedule beats the bounds {string.Join(' ', shown)}{(bounds.Count > 10 ? " …" : "")}, unless it is listed above.";
    }
}
