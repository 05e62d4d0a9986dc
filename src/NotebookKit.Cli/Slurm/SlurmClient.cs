using System.ComponentModel;
using System.Diagnostics;

namespace NotebookKit.Cli;

/// <summary>Calls Slurm's own programs, from one working folder.</summary>
internal sealed class SlurmClient(string folder)
{
    /// <summary>Submits a job with <c>sbatch</c>, and gives its id.</summary>
    public string Submit(string[] arguments)
    {
        var reply = Call("sbatch", ["--parsable", .. arguments]);
        if (!reply.Succeeded)
        {
            throw new BadInputException(
                $"sbatch refused the job: {reply.Errors} Check --partition, --time and --account."
            );
        }
        // The cluster's name may follow the id.
        return reply.Output.Split(';')[0];
    }

    /// <summary>Whether any task of the job is still waiting or running.</summary>
    public bool IsQueued(string job)
    {
        var reply = Call("squeue", ["--noheader", "--format=%j", $"--jobs={job}"]);
        if (reply.Succeeded)
            return reply.Output != "";
        // The controller forgets a job soon after it ends. squeue has no exit code of its own for that, so only its
        // output tells a forgotten job from a controller that is down.
        if (reply.Errors.Contains("Invalid job id", StringComparison.Ordinal))
            return false;
        throw new BadInputException(
            $"squeue cannot tell whether job {job} has ended: {reply.Errors} Run this again later."
        );
    }

    private Reply Call(string program, string[] arguments)
    {
        using var process = Start(program, arguments);
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Reply(process.ExitCode == 0, output.Trim(), errors.Result.Trim().ReplaceLineEndings(" "));
    }

    private Process Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new BadInputException(
                $"{program} is not on the PATH. Run this on a cluster's login node, or leave --slurm out."
            );
        }
    }

    private sealed record Reply(bool Succeeded, string Output, string Errors);
}
