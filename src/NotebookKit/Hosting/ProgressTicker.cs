using System.Diagnostics;

namespace NotebookKit.Extending;

/// <summary>
/// Reports on some work four times a second, once it has lasted long enough to be worth a report. A host returns one
/// from <see cref="HostContext.Show"/>.
/// </summary>
public sealed class ProgressTicker : IDisposable
{
    private const double LeastShareForEstimate = 0.002;

    private static readonly TimeSpan FirstDelay = TimeSpan.FromMilliseconds(600);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly Progress work;
    private readonly Action<double, string> draw;
    private readonly Action? clear;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private readonly Timer timer;
    private bool hasDrawn;
    private bool hasEnded;

    /// <summary>Starts reporting, on another thread.</summary>
    /// <param name="work">The work to follow.</param>
    /// <param name="draw">Is given the share that is done, and a line with the label and the time left.</param>
    /// <param name="clear">Is called at the end, if anything was drawn.</param>
    public ProgressTicker(Progress work, Action<double, string> draw, Action? clear = null)
    {
        this.work = work;
        this.draw = draw;
        this.clear = clear;
        timer = new Timer(_ => Tick(), null, FirstDelay, Interval);
    }

    /// <summary>Stops reporting. Nothing is drawn once this has returned.</summary>
    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            if (hasDrawn && !hasEnded)
                clear?.Invoke();
            hasEnded = true;
        }
    }

    private void Tick()
    {
        lock (gate)
        {
            if (hasEnded)
                return;
            double share = Math.Clamp(work.Done(), 0, 1);
            draw(share, Invariant($"{work.Label()}: {Math.Floor(100 * share)}%, {TimeLeft(share)}"));
            hasDrawn = true;
        }
    }

    private string TimeLeft(double share)
    {
        if (share < LeastShareForEstimate)
            return "estimating time";
        double elapsed = Stopwatch.GetElapsedTime(started).TotalSeconds;
        return $"{Progress.Duration(elapsed * (1 - share) / share)} left";
    }
}
