namespace NotebookKit;

/// <summary>A name, value or file that cannot be used. The message names the place and says what is allowed.</summary>
/// <param name="message">What is wrong, where, and the cure.</param>
public sealed class BadInputException(string message) : Exception(message)
{
    /// <summary>Set in a notebook, where the cell shows the place and a stack trace would bury the message.</summary>
    internal static bool Brief { get; set; }

    /// <inheritdoc/>
    public override string ToString() => Brief ? Message : base.ToString();
}
