using MathNet.Numerics.Distributions;

namespace NotebookKit.Studies;

/// <summary>
/// Efron's (1987) bias-corrected and accelerated interval of a statistic of independent samples. For a normal quantile
/// z, an end of the interval is the quantile Φ(z₀ + (z₀ + z) / (1 − a·(z₀ + z))) of the resampled statistics, where z₀
/// is the bias correction and a the acceleration.
/// </summary>
internal sealed class BcaBootstrap(double[][] samples, Func<double[][], double> statistic)
{
    private const int FewestDraws = 100;
    private const int MostDraws = 100_000_000;

    public (double Lower, double Upper) Interval(double level, int draws, long seed)
    {
        Require.Fraction(level, nameof(level));
        double observed = statistic(samples);
        if (samples.Any(sample => sample.Length < 2))
            throw new BadInputException("A bootstrap needs at least two values in each sample.");
        Require.Range(draws, FewestDraws, MostDraws, nameof(draws));

        double[] replicates = DrawReplicates(draws, new RandomStream(seed));
        double z0 = BiasCorrection(replicates, observed);
        double a = Acceleration();
        double End(double z) => Statistics.Quantile(replicates, Normal.CDF(0, 1, z0 + (z0 + z) / (1 - a * (z0 + z))));

        double upperZ = Normal.InvCDF(0, 1, (1 + level) / 2);
        return (End(-upperZ), End(upperZ));
    }

    /// <summary>z₀ = Φ⁻¹(the share of the replicates below the observed value), with a tie counting half.</summary>
    private static double BiasCorrection(double[] replicates, double observed)
    {
        int below = replicates.Count(value => value < observed);
        int ties = replicates.Count(value => value == observed);
        double share = (below + 0.5 * ties) / replicates.Length;

        // A share of 0 or 1 would make z₀ infinite.
        double halfADraw = 0.5 / replicates.Length;
        return Normal.InvCDF(0, 1, Math.Clamp(share, halfADraw, 1 - halfADraw));
    }

    private static double[] Resample(double[] sample, RandomStream random)
    {
        double[] drawn = new double[sample.Length];
        for (int i = 0; i < drawn.Length; i++)
        {
            int chosen = random.Next(sample.Length);
            drawn[i] = sample[chosen];
        }
        return drawn;
    }

    private double[] DrawReplicates(int draws, RandomStream random)
    {
        double[] replicates = new double[draws];
        for (int draw = 0; draw < draws; draw++)
        {
            double[][] resampled = [.. samples.Select(sample => Resample(sample, random))];
            replicates[draw] = statistic(resampled);
        }
        return replicates;
    }

    /// <summary>a = Σu³ / 6 / (Σu²)^(3/2), which measures the skewness of the values' influences u.</summary>
    private double Acceleration()
    {
        double[] influences = [.. Enumerable.Range(0, samples.Length).SelectMany(Influences)];
        double squares = influences.Sum(u => u * u);
        double cubes = influences.Sum(u => u * u * u);
        return squares > 0 ? cubes / 6 / Math.Pow(squares, 1.5) : 0;
    }

    /// <summary>
    /// The jackknife's influence of each of one sample's n values: uᵢ = (θ̄ − θᵢ)(n − 1)/n, where θᵢ is the statistic
    /// without value i, and θ̄ the mean of those.
    /// </summary>
    private IEnumerable<double> Influences(int sampleIndex)
    {
        double[] sample = samples[sampleIndex];
        int n = sample.Length;
        double[] leftOut = new double[n];
        for (int i = 0; i < n; i++)
        {
            double[][] reduced = [.. samples];
            reduced[sampleIndex] = [.. sample[..i], .. sample[(i + 1)..]];
            leftOut[i] = statistic(reduced);
        }

        double mean = leftOut.Average();
        return leftOut.Select(value => (mean - value) * (n - 1) / n);
    }
}
