namespace NotebookKit.Benchmarks;

/// <summary>How the time of an evaluation grows with the instance.</summary>
internal static class Growth
{
    /// <summary>Reports the time for each gene at the larger size over the smaller. Linear growth gives 1.</summary>
    public static void Compare(Report report, string label, SearchSpace small, SearchSpace large)
    {
        double smallTime = NanosecondsPerGene(small);
        double largeTime = NanosecondsPerGene(large);
        report.AtMost(1.5, label, largeTime / smallTime, $"{largeTime:0.0} against {smallTime:0.0} ns a gene");
    }

    private static double NanosecondsPerGene(SearchSpace space) =>
        Timing.SecondsPerSolution(space, space.Evaluate, Timing.FewSolutions) * 1e9 / space.Length;
}
