namespace NotebookKit;

/// <summary>
/// How a host (a notebook or the command line) watches and stops long work. The host asks for the share done when it
/// wants to draw, so reporting costs the work nothing.
/// </summary>
internal static class Progress
{
    [ThreadStatic]
    private static Action<Func<double>>? parent;

    /// <summary>Starts showing a label and a share done, until disposed.</summary>
    public static Func<Func<string>, Func<double>, IDisposable>? Host { get; set; }

    /// <summary>Tells the user of something that did not stop the work.</summary>
    public static Action<string> Warn { get; set; } = message => Console.Error.WriteLine(message);

    public static CancellationToken Interrupt { get; set; }

    /// <summary>Does some work, and reports it to a larger one that is already shown, instead of to the host.</summary>
    public static T AsPartOf<T>(Action<Func<double>> larger, Func<T> work)
    {
        var outer = parent;
        parent = larger;
        try
        {
            return work();
        }
        finally
        {
            parent = outer;
        }
    }

    public static IDisposable? Show(Func<string> label, Func<double> done)
    {
        parent?.Invoke(done);
        return parent is null ? Host?.Invoke(label, done) : null;
    }

    public static string TimeLeft(double done, double elapsedSeconds) =>
        done < 0.002 ? "estimating time" : $"{Duration(elapsedSeconds * (1 - done) / done)} left";

    public static string Duration(double seconds) =>
        seconds switch
        {
            < 90 => Invariant($"{Math.Ceiling(seconds)} s"),
            < 5400 => Invariant($"{seconds / 60:0} min"),
            _ => Invariant($"{seconds / 3600:0.#} h"),
        };
}
