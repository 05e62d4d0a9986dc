namespace NotebookKit;

/// <summary>Draws open shops by the paper's rules. Every range includes both its ends.</summary>
internal sealed class OpenShopGenerator(RandomStream random, int machines, bool asymmetric)
{
    private static readonly (int Least, int Most) ProcessingTimes = (0, 100);
    private static readonly (int Least, int Most) SetupsAndRemovals = (15, 55);
    private static readonly (int Least, int Most) TriangleSides = (2, 10);
    private static readonly (int Least, int Most) Weights = (1, 9);

    public OpenShop Draw(int jobs, double range, double tightness)
    {
        double[][] times = [.. Enumerable.Range(0, jobs).Select(_ => Row(ProcessingTimes))];
        double expectedSpan = (jobs + machines - 1) * times.Average(row => row.Average());
        double earliestShare = 1 - tightness - range / 2;

        OpenJob Job(double[] likelyTimes)
        {
            double[] setups = Row(SetupsAndRemovals);
            Triangle[] fuzzyTimes = [.. likelyTimes.Select(Around)];
            double[] removals = Row(SetupsAndRemovals);
            double share = earliestShare + range * random.NextDouble();
            var due = Around(Math.Max(0, Math.Round(expectedSpan * share)));
            double tardinessWeight = Uniform(Weights);
            double completionWeight = Uniform(Weights);
            return new(setups, fuzzyTimes, removals, due, tardinessWeight, completionWeight);
        }
        return new(times.Select(Job)) { Name = $"{jobs}x{machines}" };
    }

    private double Uniform((int Least, int Most) range) => range.Least + random.Next(range.Most - range.Least + 1);

    private double[] Row((int Least, int Most) range) => [.. Enumerable.Range(0, machines).Select(_ => Uniform(range))];

    /// <summary>Both sides are always drawn, so that a seed gives the same likely values either way.</summary>
    private Triangle Around(double likely)
    {
        double below = Math.Min(likely, Uniform(TriangleSides));
        double above = Uniform(TriangleSides);
        return new(likely - below, likely, likely + (asymmetric ? above : below));
    }
}
