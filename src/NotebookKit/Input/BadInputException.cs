namespace NotebookKit;

/// <summary>A name, value or file that cannot be used. The message names the place, and says what is allowed.</summary>
/// <param name="message">What is wrong, where, and the cure.</param>
public sealed class BadInputException(string message) : Exception(message)
{
    /// <summary>The file that was being read, if any. The message starts with it.</summary>
    public string? File { get; init; }

    /// <summary>The line at fault, counted from 1, if it is known.</summary>
    public int? Line { get; init; }

    /// <summary>The column at fault, counted from 1, if it is known. In a table, it counts cells.</summary>
    public int? Column { get; init; }

    /// <summary>The list, such as <c>jobs</c>, and the item in it that is at fault. A reader finds its line.</summary>
    internal (string List, int Index)? Item { get; init; }

    /// <summary>Whether the input was recognised as another problem's, so no other reader need be blamed.</summary>
    internal bool IsOtherProblem { get; init; }

    /// <inheritdoc/>
    public override string ToString() => HostContext.Current.BriefErrors ? Message : base.ToString();

    internal static BadInputException At(int line, int column, string message) =>
        new($"line {line}, column {column}: {message}") { Line = line, Column = column };

    internal static BadInputException At(int line, string message) => new($"line {line}: {message}") { Line = line };

    /// <summary>Does some work, and gives a complaint from it a place.</summary>
    internal static T Placing<T>(Func<T> work, Func<string, BadInputException> place)
    {
        try
        {
            return work();
        }
        catch (BadInputException fault)
        {
            throw place(fault.Message);
        }
    }
}
