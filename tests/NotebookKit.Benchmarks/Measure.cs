using System.Diagnostics;

namespace NotebookKit.Benchmarks;

/// <summary>Timing, and the running of baselines.</summary>
internal static class Measure
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);
    public static readonly string Baselines = Environment.GetEnvironmentVariable("NBKIT_BASELINES")
        ?? Path.Combine(Root, "..", "shared", "baselines");

    public static bool Missed { get; private set; }

    /// <summary>Baselines inherit the affinity, so both sides of a ratio run on the same core.</summary>
    public static void UseOneCore()
    {
        if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows())
            Process.GetCurrentProcess().ProcessorAffinity = 1;
    }

    /// <summary>Seconds for one call: the median of seven passes of at least 50 ms, after one to warm up.</summary>
    public static double Seconds(Action action) =>
        Median(
            Enumerable
                .Range(0, 8)
                .Select(_ =>
                {
                    var (clock, calls) = (Stopwatch.StartNew(), 0);
                    for (; clock.ElapsedMilliseconds < 50; calls++)
                        action();
                    return clock.Elapsed.TotalSeconds / calls;
                })
                .ToArray()[1..]
        );

    /// <summary>Many different solutions, or the branch predictor would learn them.</summary>
    public static double SecondsEach(SearchSpace space, Func<ReadOnlySpan<int>, Cost> evaluate, int count)
    {
        var (random, genes) = (new RandomStream(1), new int[count * space.Length]);
        for (int i = 0; i < count; i++)
            space.Sample(genes.AsSpan(i * space.Length, space.Length), random);
        return Seconds(() =>
            {
                for (int i = 0; i < count; i++)
                    evaluate(genes.AsSpan(i * space.Length, space.Length));
            }) / count;
    }

    /// <summary>The cost of an evaluation for each gene, at the larger size over the smaller. Linear growth gives 1.</summary>
    public static void ReportGrowth(string what, SearchSpace small, SearchSpace large)
    {
        double few = SecondsEach(small, small.Evaluate, 256) / small.Length,
            many = SecondsEach(large, large.Evaluate, 256) / large.Length;
        Report(what, many / few, $"{many * 1e9:0.0} against {few * 1e9:0.0} ns a gene", atMost: 1.5);
    }

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2;
    }

    public static void Report(
        string what,
        double ratio,
        string detail,
        double atLeast = 0,
        double atMost = double.PositiveInfinity
    )
    {
        bool met = ratio >= atLeast && ratio <= atMost;
        Missed |= !met;
        string target =
            atLeast > 0 ? $"≥ {atLeast}"
            : double.IsFinite(atMost) ? $"≤ {atMost}"
            : "";
        Console.WriteLine(
            $"  {what, -44} {ratio, 8:0.000} {target, -7} {(target == "" ? "" : met ? "met" : "MISSED"), -7} {detail}"
        );
    }

    /// <summary>A program's output, or null, with the reason printed, where it cannot be run.</summary>
    public static string? Output(string program, params string[] arguments)
    {
        string reason;
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            )!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode == 0)
                return output;
            reason = errors.Result.Trim().Split('\n')[^1];
        }
        catch (System.ComponentModel.Win32Exception)
        {
            reason = "it is not on the PATH";
        }
        Console.WriteLine($"  skipped, because {program} failed: {reason}");
        return null;
    }

    /// <summary>Builds the C++ decoders. The result runs them on some files, and gives the named one's nanoseconds an operation.</summary>
    public static Func<string, string[], double>? CppDecoders() =>
        Cpp("decoders") is not { } program
            ? null
            : (name, files) =>
                double.Parse(
                    Output(program, files)!.Split($" {name} ")[1].Split("ns/op")[0],
                    System.Globalization.CultureInfo.InvariantCulture
                );

    /// <summary>Builds a C++ baseline, and returns its path.</summary>
    public static string? Cpp(string name) =>
        Path.Combine(AppContext.BaseDirectory, name) is var program
        && Output("g++", "-O3", "-march=native", "-o", program, Path.Combine(Baselines, $"{name}.cpp")) is not null
            ? program
            : null;

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "NotebookKit.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
