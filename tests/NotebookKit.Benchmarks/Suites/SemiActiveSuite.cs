namespace NotebookKit.Benchmarks;

/// <summary>The job shop's semi-active decoder against the same in C++.</summary>
internal static class SemiActiveSuite
{
    private const int Rounds = 3;

    public static void Run(Report report)
    {
        var cpp = CppDecoders.TryBuild();
        if (cpp is null)
            return;

        foreach (var shop in JobShop.Lawrence(2, 26, 40))
        {
            var space = shop.CreateSpace();
            var times = CppDecoders.Alternate(Rounds, () => cpp.TimeSemiActive(shop), space, operations: space.Length);
            report.AtMost(1.5, $"{shop.Name} time over C++'s", times.Ratio, times.Detail);
        }
    }
}
