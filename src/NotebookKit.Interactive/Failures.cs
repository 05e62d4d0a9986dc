using System.Reflection;
using Microsoft.DotNet.Interactive.Events;

namespace NotebookKit.Interactive;

/// <summary>Why a cell failed, in no more words than its author can use.</summary>
internal static class Failures
{
    /// <summary>A line of a trace with one of these is about the kernel, or is the cell itself.</summary>
    private static readonly string[] Machinery =
    [
        "at Microsoft.CodeAnalysis.",
        "at Microsoft.DotNet.Interactive.",
        "<<Initialize>>",
        "--- End of stack trace",
    ];

    public static string Describe(CommandFailed failed)
    {
        if (Cause(failed.Exception) is BadInputException fault)
            return fault.Message;
        var lines = failed.Message.ReplaceLineEndings("\n").Split('\n');
        return string.Join('\n', lines.Where(line => !Machinery.Any(line.Contains)));
    }

    private static Exception? Cause(Exception? error) =>
        error is AggregateException or TargetInvocationException ? Cause(error.InnerException) : error;
}
