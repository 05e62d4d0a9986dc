namespace NotebookKit.Benchmarks;

/// <summary>The times of a tuned decoder and of its plain twin, which is written to be obvious.</summary>
internal readonly record struct PlainTwin(double TunedSeconds, double PlainSeconds)
{
    private const int Solutions = 1024;

    /// <summary>On one core, the JIT needs a while to optimise the plain twin.</summary>
    private const int WarmUpRounds = 3;

    public double SpeedUp => PlainSeconds / TunedSeconds;

    public string Detail => $"{TunedSeconds * 1e6:0.00} against {PlainSeconds * 1e6:0.00} µs";

    public static PlainTwin Time(SearchSpace tuned, Func<ReadOnlySpan<int>, Cost> evaluatePlainly)
    {
        for (int round = 0; round < WarmUpRounds; round++)
            Timing.SecondsPerSolution(tuned, evaluatePlainly, Solutions);
        double plainSeconds = Timing.SecondsPerSolution(tuned, evaluatePlainly, Solutions);
        double tunedSeconds = Timing.SecondsPerSolution(tuned, tuned.Evaluate, Solutions);
        return new PlainTwin(tunedSeconds, plainSeconds);
    }
}
