using System.CommandLine;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

internal static class ExperimentCommand
{
    public static Command Create()
    {
        var spec = new Argument<string>("SPEC.json") { Description = "The instances, solvers, runs, seed and budget." };
        var store = new Option<string>("--store")
        {
            HelpName = "DIR",
            Description = "The folder that keeps the runs.",
            Required = true,
        };
        var threads = Arguments.Text("--threads", "N", "The most runs at one time. Default: one for each core.");
        var shard = Arguments.Text("--shard", "I/N", "Computes only part I of N, counted from 1.");
        var csv = Arguments.Text(
            "--csv",
            "FILE",
            "Writes a row for each front point, in a fixed order and with no timings."
        );
        var table = Arguments.Text("--table", "FILE", "Saves the comparison as .tex, .md, .xlsx or .csv.");
        var slurm = new Option<bool>("--slurm")
        {
            Description = "Submits the missing shards as a job array, waits, and reports failed tasks.",
        };
        var shards = Arguments.Text(
            "--shards",
            "N",
            $"With --slurm, the tasks that the experiment is cut into. Default: {Slurm.DefaultShards}."
        );
        Option<string>[] passed =
        [
            Arguments.Text("--partition", "NAME", "For sbatch."),
            Arguments.Text("--time", "LIMIT", "For sbatch: each task's time limit."),
            Arguments.Text("--account", "NAME", "For sbatch."),
        ];
        var sbatch = new Option<string[]>("--sbatch")
        {
            HelpName = "NAME=VALUE",
            Description = "Any other option of sbatch, such as mem=2G.",
        };
        var noWait = new Option<bool>("--no-wait") { Description = "With --slurm, returns once the job is submitted." };
        var command = new Command("experiment", "Runs what a store lacks of an experiment, and compares the solvers.")
        {
            spec,
            store,
            threads,
            shard,
            csv,
            table,
            slurm,
            shards,
            passed[0],
            passed[1],
            passed[2],
            sbatch,
            noWait,
        };
        command.SetAction(parsed =>
        {
            bool submits = parsed.GetValue(slurm);
            foreach (
                var option in (submits ? [shard] : (Option[])[shards, .. passed, sbatch, noWait]).Where(option =>
                    parsed.GetResult(option) is { Implicit: false }
                )
            )
            {
                throw new BadInputException(
                    submits
                        ? "--slurm chooses the shards itself. Leave --shard out, and give their number with --shards."
                        : $"{option.Name} is for Slurm. Add --slurm, or leave it out."
                );
            }
            if (parsed.GetValue(table) is { } name)
                Names.Find("table format", Path.GetExtension(name), Table.Formats, ending => ending);
            var specFile = ExperimentFile.Load(parsed.GetRequiredValue(spec));
            var (experiment, external) = (specFile.Experiment, specFile.External);
            experiment = experiment with
            {
                Store = parsed.GetRequiredValue(store),
                Threads = parsed.Get<int>(threads) ?? experiment.Threads,
                Shard = Shard(parsed.GetValue(shard) ?? "1/1"),
            };
            foreach (
                string note in experiment
                    .Problems.SelectMany(problem => problem.Notes.Select(note => $"{problem.Name}: {note}"))
                    .Distinct()
            )
            {
                Console.Error.WriteLine(note);
            }

            using var scope = new HostContext { Show = work => StatusLine.Show(work.Label, work.Done) }.Enter();
            var stop = Arguments.CtrlC();
            string[] options =
            [
                .. passed
                    .Where(option => parsed.GetValue(option) is not null)
                    .Select(option => $"{option.Name}={parsed.GetValue(option)}"),
                .. parsed.Get<int>(threads) is { } cores ? [$"--cpus-per-task={cores}"] : Array.Empty<string>(),
                .. parsed.Pairs(sbatch).Select(pair => $"--{pair.Name}={pair.Value}"),
            ];
            string[] task =
            [
                .. Nbkit.Command,
                "experiment",
                Path.GetFullPath(parsed.GetRequiredValue(spec)),
                "--store",
                Path.GetFullPath(experiment.Store),
            ];
            var plan = !submits
                ? new Plan(experiment)
                : new Slurm(experiment, task, options)
                {
                    Shards = parsed.Get<int>(shards) ?? Slurm.DefaultShards,
                }.Submit(!parsed.GetValue(noWait), stop);
            if (plan is null)
                return stop.IsCancellationRequested ? 1 : 0;
            var results = submits ? plan.ToResults([]) : plan.Execute(stop);
            Console.Error.WriteLine(
                $"{results.Runs.Count} of {plan.Count} runs are done{(submits ? "" : $": {plan.Stored} from the store and {results.Runs.Count - plan.Stored} computed now")}."
            );

            if (parsed.GetValue(csv) is { } points)
                results.Points().Save(points, ".csv");
            // A shard's table would pass for the whole study's.
            if (
                results.Runs.Any(run => run.Front.Count > 0)
                && (results.Complete || experiment.Shard.Count == 1)
                && Comparison(results.With(external)) is var comparison
            )
            {
                Console.WriteLine(comparison with { ShownRows = 200 });
                if (parsed.GetValue(table) is { } file)
                    comparison.Save(file);
            }
            return
                plan.StoreFault is null && !plan.MissingShards(experiment.Shard.Count).Contains(experiment.Shard.Index)
                ? 0
                : 1;
        });
        return command;
    }

    /// <summary>An instance on which no run met the hard constraints has nothing to compare.</summary>
    private static Table Comparison(Results results)
    {
        Run[] scored =
        [
            .. results
                .Runs.GroupBy(run => run.Problem)
                .Where(runs => runs.Any(run => run.Front.Count > 0))
                .SelectMany(runs => runs),
        ];
        return (scored.Length < results.Runs.Count ? new Results(scored) : results).Compare();
    }

    private static (int, int) Shard(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, out int index)
        && int.TryParse(second, out int count)
        && index >= 1
        && index <= count
            ? (index, count)
            : throw new BadInputException(
                $"--shard is {Names.Quote(text)}, but must be I/N with I from 1 to N, such as 2/8."
            );
}
