using System.Globalization;

namespace NotebookKit.Benchmarks;

/// <summary>Times the kit's decoders against those in C++.</summary>
internal sealed class CppDecoders(CppBaseline program)
{
    /// <summary>The C++ program decodes as many.</summary>
    private const int Solutions = 4096;

    /// <summary>Returns null, with the reason printed, if the program cannot be built.</summary>
    public static CppDecoders? TryBuild()
    {
        var built = CppBaseline.TryBuild("decoders");
        return built is null ? null : new CppDecoders(built);
    }

    /// <summary>Alternates the two sides, and returns the median time of each.</summary>
    public static Times Alternate(int rounds, Func<double> timeCpp, SearchSpace space, int operations)
    {
        double[] cpp = new double[rounds];
        double[] kit = new double[rounds];
        for (int round = 0; round < rounds; round++)
        {
            cpp[round] = timeCpp();
            kit[round] = Timing.SecondsPerSolution(space, space.Evaluate, Solutions) * 1e9 / operations;
        }
        return new Times(Timing.Median(kit), Timing.Median(cpp));
    }

    public double TimeSemiActive(JobShop shop) => Nanoseconds("scalar", program.Run(Repository.InstanceFile(shop)));

    public double TimeNoWait() => Nanoseconds("stage-vector", program.Run());

    /// <summary>Reads the first of the decoder's lines, which start with "INSTANCE DECODER TIME ns/op".</summary>
    private static double Nanoseconds(string decoder, string output)
    {
        string afterName = output.Split($" {decoder} ")[1];
        string time = afterName.Split("ns/op")[0];
        return double.Parse(time, CultureInfo.InvariantCulture);
    }

    /// <summary>Each side's nanoseconds for an operation.</summary>
    public readonly record struct Times(double Kit, double Cpp)
    {
        public double Ratio => Kit / Cpp;

        public string Detail => $"{Kit:0.00} against {Cpp:0.00} ns an operation";
    }
}
