using System.Diagnostics;
using NotebookKit.Studies;

namespace NotebookKit.Benchmarks;

/// <summary>How the reading of an instance grows from the papers' largest size to ten times that.</summary>
internal static class ReadersSuite
{
    private const int Loads = 4;

    private static readonly string[] Extensions = [".json", ".csv", ".xlsx"];

    public static void Run(Report report)
    {
        (Problem Small, Problem Large)[] pairs =
        [
            (Kiln.Generate(60), Kiln.Generate(600)),
            (SteelPlant.Generate(100), SteelPlant.Generate(1000)),
            (FlowShop.Generate(200, 20), FlowShop.Generate(2000, 20)),
            (RepeatedLa31(30), RepeatedLa31(300)),
            (OpenShop.Generate(30, 9), OpenShop.Generate(300, 9)),
        ];
        using var scratch = new ScratchFolder();
        foreach (var (small, large) in pairs)
        {
            foreach (string extension in Extensions)
                Compare(report, small, large, scratch.PathOf($"instance{extension}"));
        }
    }

    private static JobShop RepeatedLa31(int jobs)
    {
        var routes = JobShop.Lawrence(31).Jobs;
        return new JobShop(Enumerable.Range(0, jobs).Select(job => routes[job % routes.Count]));
    }

    private static void Compare(Report report, Problem small, Problem large, string file)
    {
        var largeLoad = FastestLoad(large, file);
        var smallLoad = FastestLoad(small, file);
        string label = $"{small.Kind} {Path.GetExtension(file)}: time at ten times the size";
        double byteGrowth = (double)largeLoad.Bytes / smallLoad.Bytes;
        string detail = $"{largeLoad.Seconds:0.000} s; bytes allocated grow {byteGrowth:0.0} times";
        report.AtMost(15, label, largeLoad.Seconds / smallLoad.Seconds, detail);
    }

    private static Load FastestLoad(Problem problem, string file)
    {
        problem.Save(file);
        var loads = Enumerable.Range(0, Loads).Select(_ => TimeLoad(problem.Kind, file));
        return loads.MinBy(load => load.Seconds);
    }

    private static Load TimeLoad(string kind, string file)
    {
        long bytesBefore = GC.GetAllocatedBytesForCurrentThread();
        var clock = Stopwatch.StartNew();
        Instance.Load(kind, file);
        return new Load(clock.Elapsed.TotalSeconds, GC.GetAllocatedBytesForCurrentThread() - bytesBefore);
    }

    private readonly record struct Load(double Seconds, long Bytes);
}
