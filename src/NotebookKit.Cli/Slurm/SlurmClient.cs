using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace NotebookKit.Cli;

/// <summary>Calls Slurm's own programs, from one working folder.</summary>
internal sealed partial class SlurmClient(string folder, CancellationToken stop)
{
    /// <summary>Slurm's default, for a cluster that does not tell its own.</summary>
    private const int UsualMaxArraySize = 1001;

    /// <summary>A busy controller lets a question time out now and then.</summary>
    private static readonly int[] SecondsBeforeRetries = [1, 2, 4, 8, 15];

    /// <summary>Submits a job with <c>sbatch</c>, and gives its id and any cluster that is named with it.</summary>
    public (string Id, string? Cluster) Submit(string[] options, params string[] command)
    {
        var reply = Call("sbatch", [.. options, "--parsable", .. command]);

        // A site's plugin may print lines of its own.
        if (reply.Succeeded && SubmittedJob().Match(reply.Output) is { Success: true } job)
            return (job.Groups["id"].Value, job.Groups["cluster"] is { Success: true } cluster ? cluster.Value : null);
        if (reply.Succeeded || reply.Errors.Contains("timed out", StringComparison.Ordinal))
        {
            throw new BadInputException(
                $"sbatch gave no job id: {reply.Errors} The job may be queued all the same, so look with `squeue --me`."
            );
        }
        throw new BadInputException(
            $"sbatch refused the job: {reply.Errors} Check --partition, --time, --account and --sbatch."
        );
    }

    /// <summary>The greatest index that a task of an array may have, when they are counted from 1.</summary>
    public int GreatestIndex(string? clusters)
    {
        string[] where = clusters is null ? [] : [$"--clusters={clusters}"];
        string settings = Start("scontrol", [.. where, "show", "config"]) is { } scontrol
            ? Finish(scontrol).Output
            : "";
        int? Setting(string name) =>
            Regex.Match(settings, $@"\b{name}\s*=\s*([0-9]{{1,9}})") is { Success: true } found
                ? int.Parse(found.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
                : null;

        int size = Setting("MaxArraySize") ?? UsualMaxArraySize;
        int greatest = Math.Min(size - 1, Setting("max_array_tasks") ?? size);
        if (greatest < 1)
        {
            throw new BadInputException(
                "This cluster allows no job arrays. Submit a job for each --shard I/N instead."
            );
        }
        return greatest;
    }

    /// <summary>
    /// Whether any task of the job may still be waiting or running. After a stop, that is not found out.
    /// </summary>
    public bool IsQueued(SlurmJob job)
    {
        string[] arguments = [.. job.ClusterOption, "--all", "--noheader", "--format=%j", $"--jobs={job.Id}"];
        var pauses = new Queue<int>(SecondsBeforeRetries);
        while (true)
        {
            var reply = Call("squeue", arguments);
            if (reply.Succeeded)
                return TextFile.Lines(reply.Output).Any(line => line.Text.Trim() == job.Name.Trim());

            // The controller forgets a job soon after it ends. squeue has no exit code of its own for that, so only
            // its output tells a forgotten job from a controller that is down.
            if (reply.Errors.Contains("Invalid job id", StringComparison.Ordinal))
                return false;
            if (!pauses.TryDequeue(out int seconds))
            {
                throw new BadInputException(
                    $"squeue cannot tell whether job {job} has ended: {reply.Errors} Run this again later."
                );
            }
            if (stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(seconds)))
                return true;
        }
    }

    private static Reply Finish(Process started)
    {
        using var process = started;
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Reply(process.ExitCode == 0, output.Trim(), errors.Result.Trim().ReplaceLineEndings(" "));
    }

    /// <summary>These would hide the job from squeue, or keep sbatch from returning.</summary>
    private static bool Interferes(string variable) =>
        variable.StartsWith("SQUEUE_", StringComparison.Ordinal) || variable == "SBATCH_WAIT";

    private Reply Call(string program, string[] arguments)
    {
        var process = Start(program, arguments)
            ?? throw new BadInputException(
                $"{program} is not on the PATH. Run this on a cluster's login node, or leave --slurm out."
            );
        return Finish(process);
    }

    /// <summary>Null if there is no such program.</summary>
    private Process? Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string variable in start.Environment.Keys.Where(Interferes).ToArray())
            start.Environment.Remove(variable);
        try
        {
            return Process.Start(start);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^(?<id>[0-9]+)(?:;(?<cluster>[^\s;]+))?\s*$", RegexOptions.Multiline | RegexOptions.RightToLeft)]
    private static partial Regex SubmittedJob();

    private sealed record Reply(bool Succeeded, string Output, string Errors);
}
