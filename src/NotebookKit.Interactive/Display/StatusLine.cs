using System.Diagnostics;

namespace NotebookKit.Interactive;

/// <summary>Progress on standard error: one line that is rewritten on a terminal, and a line every half minute in a log.</summary>
internal static class StatusLine
{
    private static readonly Stopwatch SinceLogged = Stopwatch.StartNew();
    private static int width;

    public static IDisposable Show(Func<string> label, Func<double> done) =>
        new Ticker(label, done, (_, text) => Write(text), Clear);

    public static void Write(string text)
    {
        if (!Console.IsErrorRedirected)
        {
            text = text[..Math.Min(text.Length, 79)];
            Console.Error.Write($"\r{text.PadRight(width)}");
            width = text.Length;
        }
        else if (SinceLogged.Elapsed.TotalSeconds >= 30)
        {
            Console.Error.WriteLine(text);
            SinceLogged.Restart();
        }
    }

    public static void Clear()
    {
        if (width > 0)
            Console.Error.Write($"\r{new string(' ', width)}\r");
        width = 0;
    }
}
