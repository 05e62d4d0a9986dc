using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace NotebookKit.Studies;

/// <summary>
/// Nemenyi's test of two mean ranks among k, as Demšar (2006) gives it. Its p-value is the chance that the range of k
/// standard normal values exceeds q = |z|·√2, which is 1 − k ∫ φ(x) · (Φ(x) − Φ(x − q))^(k − 1) dx.
/// </summary>
internal static class NemenyiTest
{
    /// <summary>The normal density is negligible beyond this many standard deviations.</summary>
    private const double IntegrationLimit = 9;

    private const int IntegrationPoints = 256;

    public static double P(double z, int k)
    {
        double q = Math.Abs(z) * Math.Sqrt(2);

        // One value is the greatest, at x, and all the others lie within q below it.
        double Density(double x) =>
            Normal.PDF(0, 1, x) * Math.Pow(Normal.CDF(0, 1, x) - Normal.CDF(0, 1, x - q), k - 1);

        double integral = Integrate.GaussLegendre(Density, -IntegrationLimit, IntegrationLimit, IntegrationPoints);
        return Math.Clamp(1 - k * integral, 0, 1);
    }

    /// <summary>The z whose p-value is α, which Demšar tabulates as q_α.</summary>
    public static double CriticalValue(double alpha, int k) =>
        FindRoots.OfFunction(z => P(z, k) - alpha, lowerBound: 1, upperBound: 10);
}
