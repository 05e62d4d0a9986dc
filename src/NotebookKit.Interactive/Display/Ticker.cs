using System.Diagnostics;

namespace NotebookKit.Interactive;

/// <summary>Reports on work four times a second, once it has lasted long enough to be worth a report.</summary>
internal sealed class Ticker : IDisposable
{
    private readonly Lock gate = new();
    private readonly Timer timer;
    private readonly Action clear;
    private bool shown,
        ended;

    public Ticker(Func<string> label, Func<double> done, Action<double, string> draw, Action clear)
    {
        this.clear = clear;
        long started = Stopwatch.GetTimestamp();
        timer = new(
            _ =>
            {
                lock (gate)
                {
                    if (ended)
                        return;
                    double share = Math.Clamp(done(), 0, 1);
                    draw(
                        share,
                        Invariant(
                            $"{label()}: {Math.Floor(100 * share)}%, {TimeLeft(share, Stopwatch.GetElapsedTime(started).TotalSeconds)}"
                        )
                    );
                    shown = true;
                }
            },
            null,
            600,
            250
        );
    }

    private static string TimeLeft(double done, double elapsedSeconds) =>
        done < 0.002 ? "estimating time" : $"{Progress.Duration(elapsedSeconds * (1 - done) / done)} left";

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            if (shown && !ended)
                clear();
            ended = true;
        }
    }
}
