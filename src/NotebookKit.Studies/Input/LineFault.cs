namespace NotebookKit.Studies;

/// <summary>A complaint about a whole line of a file.</summary>
internal static class LineFault
{
    public static BadInputException At(int line, string message) => new($"line {line}: {message}") { Line = line };
}
