namespace NotebookKit;

/// <summary>A name, value or file that cannot be used. The message names the place and says what is allowed.</summary>
/// <param name="message">What is wrong, where, and the cure.</param>
public sealed class BadInputException(string message) : Exception(message)
{
    /// <summary>Set in a notebook, where the cell shows the place and a stack trace would bury the message.</summary>
    internal static bool Brief { get; set; }

    /// <summary>The list, such as <c>jobs</c>, and the item in it that is at fault, from which a reader finds the line.</summary>
    internal (string List, int Index)? Item { get; private init; }

    /// <summary>Checks each item of a list, and notes which one failed.</summary>
    internal static void Each<T>(string list, IEnumerable<T> items, Action<T, int> check)
    {
        foreach (var (index, item) in items.Index())
        {
            try
            {
                check(item, index);
            }
            catch (BadInputException e)
            {
                throw new BadInputException(e.Message) { Item = (list, index) };
            }
        }
    }

    /// <summary>Does some work, and gives a complaint from it a place.</summary>
    internal static T At<T>(Func<T> work, Func<string, BadInputException> place)
    {
        try
        {
            return work();
        }
        catch (BadInputException e)
        {
            throw place(e.Message);
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Brief ? Message : base.ToString();
}
