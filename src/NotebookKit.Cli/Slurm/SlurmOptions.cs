using System.CommandLine;
using NotebookKit.Studies;

namespace NotebookKit.Cli;

/// <summary>The options with which <c>nbkit experiment</c> hands its runs to Slurm.</summary>
internal static class SlurmOptions
{
    private static readonly Option<bool> Slurm = new("--slurm")
    {
        Description = "Submits the missing shards as a job array, waits, and reports failed tasks.",
    };

    private static readonly Option<string> Shards = Arguments.Text(
        "--shards",
        "N",
        $"With --slurm, the tasks that the experiment is cut into. Default: {JobArray.DefaultShards}."
    );

    private static readonly Option<string>[] PassedOn =
    [
        Arguments.Text("--partition", "NAME", "For sbatch."),
        Arguments.Text("--time", "LIMIT", "For sbatch: each task's time limit."),
        Arguments.Text("--account", "NAME", "For sbatch."),
    ];

    private static readonly Option<string[]> Sbatch = new("--sbatch")
    {
        HelpName = "NAME[=VALUE]",
        Description = "Any other option of sbatch, such as mem=2G or exclusive. array=%N runs N tasks at a time.",
    };

    private static readonly Option<bool> NoWait = new("--no-wait")
    {
        Description = "With --slurm, returns once the job is submitted.",
    };

    public static Option[] All => [Slurm, .. NeedingSlurm];

    private static Option[] NeedingSlurm => [Shards, .. PassedOn, Sbatch, NoWait];

    public static bool IsChosen(ParseResult parsed) => parsed.GetValue(Slurm);

    /// <summary>Refuses Slurm's options without <c>--slurm</c>, and a shard of the user's choice with it.</summary>
    public static void RefuseConflicts(ParseResult parsed, Option shard)
    {
        bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };
        if (IsChosen(parsed) && IsGiven(shard))
        {
            throw new BadInputException(
                "--slurm chooses the shards itself. Leave --shard out, and give their number with --shards."
            );
        }
        if (!IsChosen(parsed) && NeedingSlurm.FirstOrDefault(IsGiven) is { } stray)
            throw new BadInputException($"{stray.Name} is for Slurm. Add --slurm, or leave it out.");
    }

    /// <summary>Runs the <see cref="JobArray"/> that the options describe.</summary>
    public static Plan? Run(
        ParseResult parsed,
        Experiment experiment,
        string[] command,
        int? cores,
        CancellationToken stop
    )
    {
        var given = PassedOn.Where(option => parsed.GetValue(option) is not null);
        List<string> options = [.. given.Select(option => $"{option.Name}={parsed.GetValue(option)}")];
        if (cores is not null)
            options.Add($"--cpus-per-task={cores}");
        options.AddRange(parsed.GetValue(Sbatch) ?? []);

        var job = new JobArray(experiment, command, new SbatchOptions(options), stop)
        {
            Shards = parsed.Get<int>(Shards) ?? JobArray.DefaultShards,
        };
        return job.Run(wait: !parsed.GetValue(NoWait));
    }
}
