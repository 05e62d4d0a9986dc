using System.ComponentModel;
using System.Diagnostics;

namespace NotebookKit.Studies;

/// <summary>Submits the shards that a store lacks as a job array. The store alone says what is left, so running it again resubmits only what failed.</summary>
/// <param name="Experiment">The experiment, with its store.</param>
/// <param name="Command">The command that runs the experiment, to which each task adds its shard.</param>
/// <param name="Options">Passed to <c>sbatch</c> as they are.</param>
internal sealed record Slurm(Experiment Experiment, string[] Command, string[] Options)
{
    public const int DefaultShards = 16;

    /// <summary>It depends on the experiment alone, so that a task's number means the same in every submission.</summary>
    public int Shards
    {
        get;
        init => field = Require.Range(value, 1, 100_000);
    } = DefaultShards;

    private string Folder => Path.GetFullPath(Path.Combine(Experiment.Store!, "slurm"));

    /// <summary>The script holds no #SBATCH line, and users' text only inside single quotes.</summary>
    public string Script =>
        $"""
            #!/bin/sh
            cd {Quoted(Environment.CurrentDirectory)} || exit 2
            exec {string.Join(
                ' ',
                Command.Select(Quoted)
            )} --shard "$SLURM_ARRAY_TASK_ID/{Shards}" --threads "${"{"}SLURM_CPUS_PER_TASK:-1{"}"}"

            """.ReplaceLineEndings(
            "\n"
        );

    /// <summary>Null if it did not wait. Otherwise the store as the tasks left it, after each that left runs missing has been reported.</summary>
    public Plan? Submit(bool wait, CancellationToken stop)
    {
        var plan = new Plan(Experiment);
        string record = Path.Combine(Folder, "job"),
            job = File.Exists(record) ? File.ReadAllText(record).Trim() : "";
        if (plan.MissingShards(Shards) is not { Length: > 0 } missing)
            return plan;
        if (job != "" && IsQueued(job))
        {
            HostContext.Current.Warn(
                $"Job {job} is still working on this store, so nothing more is submitted. `scancel {job}` ends it."
            );
        }
        else
        {
            TextFile.Write(Path.Combine(Folder, "task.sh"), Script);
            // The log's name is relative, since Slurm would read a % in a folder's name as a pattern.
            var (exit, output, errors) = Call(
                "sbatch",
                [
                    "--parsable",
                    "--job-name=nbkit",
                    "--output=%A_%a.log",
                    .. Options,
                    $"--array={Ranges(missing)}",
                    "task.sh",
                ]
            );
            if (exit != 0)
            {
                throw new BadInputException(
                    $"sbatch refused the job: {errors.Trim().ReplaceLineEndings(" ")} Check --partition, --time and --account."
                );
            }

            TextFile.Write(record, (job = output.Trim().Split(';')[0]) + "\n");
            HostContext.Current.Warn(
                $"Submitted job {job}: task{(missing.Length == 1 ? "" : "s")} {Ranges(missing)} of {Shards}, for {plan.Count - plan.Stored} of {plan.Count} runs."
            );
        }
        // Polling, unlike sbatch --wait, can be left and taken up again. It slows down to spare the controller.
        for (
            double pause = 0.5;
            wait && !stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause));
            pause = Math.Min(30, 1.3 * pause)
        )
        {
            if (IsQueued(job))
                continue;
            plan = new(Experiment);
            foreach (int task in plan.MissingShards(Shards))
            {
                HostContext.Current.Warn(
                    $"Task {task} of job {job} failed or left runs missing{LastWords(Path.Combine(Folder, $"{job}_{task}.log"))}"
                );
            }

            if (plan.Stored < plan.Count)
                HostContext.Current.Warn("Run this again to resubmit only those tasks.");
            return plan;
        }
        HostContext.Current.Warn($"Job {job} goes on. Run this again to wait for it and collect its results.");
        return null;
    }

    internal static string Ranges(int[] tasks) =>
        string.Join(
            ',',
            tasks
                .Index()
                .GroupBy(task => task.Item - task.Index, task => task.Item)
                .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}")
        );

    private static string Quoted(string word) => $"'{word.Replace("'", @"'\''")}'";

    private static string LastWords(string log) =>
        File.Exists(log) && File.ReadLines(log).LastOrDefault(line => line.Trim() != "") is { } last
            ? $". {log} ends: {last}"
            : ", and wrote no log.";

    private bool IsQueued(string job)
    {
        var (exit, output, errors) = Call("squeue", ["--noheader", "--format=%j", $"--jobs={job}"]);
        // The controller forgets a job soon after it ends.
        return exit == 0 ? output.Trim() != ""
            : errors.Contains("Invalid job id", StringComparison.Ordinal) ? false
            : throw new BadInputException(
                $"squeue cannot tell whether job {job} has ended: {errors.Trim().ReplaceLineEndings(" ")} Run this again later."
            );
    }

    private (int Exit, string Output, string Errors) Call(string program, string[] arguments)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments)
                {
                    WorkingDirectory = Folder,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, errors.Result);
        }
        catch (Win32Exception)
        {
            throw new BadInputException(
                $"{program} is not on the PATH. Run this on a cluster's login node, or leave --slurm out."
            );
        }
    }
}
