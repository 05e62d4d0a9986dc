using System.Diagnostics;

namespace NotebookKit;

/// <summary>
/// A run's clock. Reading it costs as much as a small evaluation, so <see cref="HasPassed"/> reads it only about every
/// 100 µs, and learns how many calls that is.
/// </summary>
/// <param name="limit">The seconds allowed.</param>
internal sealed class Deadline(double limit)
{
    private const double SecondsBetweenReadings = 1e-4;
    private const long MostCallsBetweenReadings = 256;

    private readonly long started = Stopwatch.GetTimestamp();
    private long callsBetweenReadings = 1;
    private long callsUntilReading;
    private double lastReading;
    private bool passed;

    public double Elapsed => Stopwatch.GetElapsedTime(started).TotalSeconds;

    public bool HasPassed()
    {
        callsUntilReading--;
        if (passed || callsUntilReading > 0)
            return passed;

        double now = Elapsed;
        bool cameEarly = now - lastReading < SecondsBetweenReadings;
        callsBetweenReadings = cameEarly
            ? Math.Min(2 * callsBetweenReadings, MostCallsBetweenReadings)
            : Math.Max(1, callsBetweenReadings / 4);
        callsUntilReading = callsBetweenReadings;
        lastReading = now;
        passed = now >= limit;
        return passed;
    }
}
