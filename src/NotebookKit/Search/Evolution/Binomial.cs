namespace NotebookKit;

/// <summary>
/// Draws how many of many genes mutate with one random number, from a table made by plain arithmetic that is the same
/// everywhere.
/// </summary>
internal sealed class Binomial
{
    /// <summary>The distribution function, up to a common factor.</summary>
    private readonly double[] cumulative;

    public Binomial(int trials, double probability)
    {
        cumulative = RelativeProbabilities(trials, probability);
        for (int k = 1; k <= trials; k++)
            cumulative[k] += cumulative[k - 1];
    }

    public int Draw(RandomStream random)
    {
        double target = random.NextDouble() * cumulative[^1];
        int count = 0;
        while (count < cumulative.Length - 1 && cumulative[count] <= target)
            count++;
        return count;
    }

    /// <summary>
    /// The probability of each count over that of the mode. Working outwards from the mode avoids the underflow of
    /// (1 − p)ⁿ.
    /// </summary>
    private static double[] RelativeProbabilities(int trials, double probability)
    {
        int mode = Math.Min(trials, (int)((trials + 1) * probability));
        double odds = probability / (1 - probability);
        double[] relative = new double[trials + 1];
        relative[mode] = 1;
        for (int k = mode; k < trials; k++)
            relative[k + 1] = relative[k] * odds * (trials - k) / (k + 1);
        for (int k = mode; k > 0; k--)
            relative[k - 1] = relative[k] / odds * k / (trials - k + 1);
        return relative;
    }
}
