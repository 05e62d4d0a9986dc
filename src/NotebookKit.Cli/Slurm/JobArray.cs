using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>
/// Submits the shards that a store lacks as a Slurm job array. The store alone says what is left, so running it again
/// resubmits only what failed.
/// </summary>
/// <param name="experiment">The experiment, with its store.</param>
/// <param name="command">The command that runs the experiment, to which each task adds its shard.</param>
/// <param name="sbatchOptions">Passed to <c>sbatch</c> as they are.</param>
internal sealed class JobArray(Experiment experiment, string[] command, string[] sbatchOptions)
{
    public const int DefaultShards = 16;

    private const int MostShards = 100_000;
    private const string ScriptName = "task.sh";

    // Polling slows down to spare the controller.
    private const double FirstPauseSeconds = 0.5;
    private const double LongestPauseSeconds = 30;
    private const double PauseGrowth = 1.3;

    /// <summary>
    /// It depends on the experiment alone, so that a task's number means the same in every submission.
    /// </summary>
    public int Shards
    {
        get;
        init => field = Require.Range(value, 1, MostShards);
    } = DefaultShards;

    /// <summary>Holds the script, the tasks' logs and the id of the last job.</summary>
    private string Folder { get; } = Path.GetFullPath(Path.Combine(experiment.Store!, "slurm"));

    private string JobFile => Path.Combine(Folder, "job");

    private SlurmClient Slurm => new(Folder);

    /// <summary>
    /// Gives the store as the tasks left it, after reporting each task that left runs missing. It gives null if the
    /// job goes on, because it did not wait or was stopped.
    /// </summary>
    public Plan? Run(bool wait, CancellationToken stop)
    {
        var before = experiment.Plan();
        if (before.Stored == before.Count)
            return before;

        string job = ResumeOrSubmit(before);
        bool ended = wait && WaitForEnd(job, stop);
        if (!ended)
        {
            Tell($"Job {job} goes on. Run this again to wait for it and collect its results.");
            return null;
        }

        var after = experiment.Plan();
        ReportFailedTasks(job, after);
        return after;
    }

    private static void Tell(string message) => HostContext.Current.Warn(message);

    /// <summary>Rising numbers as Slurm lists them, such as 1-3,7.</summary>
    private static string Ranges(IEnumerable<int> tasks)
    {
        // Consecutive numbers all lie the same distance from their places in the list.
        var stretches = tasks.Index().GroupBy(task => task.Item - task.Index, task => task.Item);
        static string Range(int first, int last) => first == last ? $"{first}" : $"{first}-{last}";
        return string.Join(',', stretches.Select(stretch => Range(stretch.First(), stretch.Last())));
    }

    private static string ShellQuoted(string word) => $"'{word.Replace("'", @"'\''")}'";

    private string ResumeOrSubmit(Plan plan)
    {
        string lastJob = File.Exists(JobFile) ? File.ReadAllText(JobFile).Trim() : "";
        if (lastJob == "" || !Slurm.IsQueued(lastJob))
            return Submit(plan);
        Tell(
            $"Job {lastJob} is still working on this store, so nothing more is submitted. `scancel {lastJob}` ends it."
        );
        return lastJob;
    }

    private string Submit(Plan plan)
    {
        var missing = plan.MissingShards(Shards);
        string array = Ranges(missing);
        TextFile.Write(Path.Combine(Folder, ScriptName), Script());
        // The log's name is relative, since Slurm would read a % in a folder's name as a pattern.
        string[] arguments =
        [
            "--job-name=nbkit",
            "--output=%A_%a.log",
            .. sbatchOptions,
            $"--array={array}",
            ScriptName,
        ];
        string job = Slurm.Submit(arguments);
        TextFile.Write(JobFile, job + "\n");

        string tasks = missing.Count == 1 ? "task" : "tasks";
        Tell($"Submitted job {job}: {tasks} {array} of {Shards}, for {plan.Count - plan.Stored} of {plan.Count} runs.");
        return job;
    }

    /// <summary>The script holds no #SBATCH line, and users' text only inside single quotes.</summary>
    private string Script()
    {
        string directory = ShellQuoted(Environment.CurrentDirectory);
        string program = string.Join(' ', command.Select(ShellQuoted));
        string script = $$"""
            #!/bin/sh
            cd {{directory}} || exit 2
            exec {{program}} --shard "$SLURM_ARRAY_TASK_ID/{{Shards}}" --threads "${SLURM_CPUS_PER_TASK:-1}"

            """;
        return script.ReplaceLineEndings("\n");
    }

    /// <summary>False if it was stopped first. Polling, unlike sbatch --wait, can be left and taken up again.</summary>
    private bool WaitForEnd(string job, CancellationToken stop)
    {
        double pause = FirstPauseSeconds;
        do
        {
            bool stopped = stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause));
            if (stopped)
                return false;
            pause = Math.Min(LongestPauseSeconds, PauseGrowth * pause);
        } while (Slurm.IsQueued(job));
        return true;
    }

    private void ReportFailedTasks(string job, Plan plan)
    {
        var failed = plan.MissingShards(Shards);
        foreach (int task in failed)
        {
            string log = Path.Combine(Folder, $"{job}_{task}.log");
            string? lastLine = File.Exists(log) ? File.ReadLines(log).LastOrDefault(line => line.Trim() != "") : null;
            string failure = $"Task {task} of job {job} failed or left runs missing";
            Tell(lastLine is null ? $"{failure}, and wrote no log." : $"{failure}. {log} ends: {lastLine}");
        }
        if (failed.Count > 0)
            Tell("Run this again to resubmit only those tasks.");
    }
}
