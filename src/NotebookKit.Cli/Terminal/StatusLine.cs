using System.Diagnostics;

namespace NotebookKit.Cli;

/// <summary>
/// Progress on standard error: one line that is rewritten on a terminal, and a line every half minute in a log.
/// </summary>
internal sealed class StatusLine
{
    /// <summary>A longer line would wrap on a narrow terminal, and could then not be rewritten.</summary>
    private const int MostLetters = 79;

    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(30);

    private readonly Stopwatch sinceLogged = Stopwatch.StartNew();
    private int shownLetters;

    /// <summary>Follows some work on a line of its own, until the result is disposed.</summary>
    public static IDisposable Show(Func<string> label, Func<double> done)
    {
        var line = new StatusLine();
        return new ProgressTicker(new Progress(label, done), (_, text) => line.Write(text), line.Clear);
    }

    public void Write(string text)
    {
        if (!Console.IsErrorRedirected)
        {
            string line = text[..Math.Min(text.Length, MostLetters)];
            Console.Error.Write($"\r{line.PadRight(shownLetters)}");
            shownLetters = line.Length;
        }
        else if (sinceLogged.Elapsed >= LogInterval)
        {
            Console.Error.WriteLine(text);
            sinceLogged.Restart();
        }
    }

    public void Clear()
    {
        if (shownLetters > 0)
            Console.Error.Write($"\r{new string(' ', shownLetters)}\r");
        shownLetters = 0;
    }
}
