namespace NotebookKit.Cli;

/// <summary>The files that a user names for a command to write.</summary>
internal static class NamedOutputs
{
    /// <summary>
    /// Refuses, before the work starts, an output that cannot be written or would overwrite an input.
    /// </summary>
    public static void Check(IEnumerable<string?> outputs, IEnumerable<string> inputs) =>
        OutputFile.RequireApart(outputs.OfType<string>(), inputs);

    /// <summary>Writes an output, if one was named. Unfinished work does not replace what the file holds.</summary>
    public static void Save(string? path, bool isFinished, Action<string> save)
    {
        if (path is null)
            return;
        if (isFinished || !OutputFile.HoldsSomething(path))
            save(path);
        else
            Console.Error.WriteLine($"{path} is left as it was, since the work is not finished.");
    }
}
