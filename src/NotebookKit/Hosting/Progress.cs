namespace NotebookKit.Extending;

/// <summary>Long work, as a host sees it. The host asks when it wants to draw, so reporting costs nothing.</summary>
/// <param name="Label">Says what is being done.</param>
/// <param name="Done">Gives the share that is done, from 0 to 1.</param>
public sealed record Progress(Func<string> Label, Func<double> Done)
{
    /// <summary>A length of time in the unit that suits it, such as "40 s", "12 min" or "2.5 h".</summary>
    public static string Duration(double seconds) =>
        seconds switch
        {
            < 90 => Invariant($"{Math.Ceiling(seconds)} s"),
            < 90 * 60 => Invariant($"{seconds / 60:0} min"),
            _ => Invariant($"{seconds / 3600:0.#} h"),
        };
}
