namespace NotebookKit;

/// <summary>
/// Turns an open shop's fuzzy times, at its β, and its weights into whole numbers, so that costs compare exactly. The
/// scaled unit of time is called a tick.
/// </summary>
internal sealed class CrispScale
{
    // Costs below this can be added and subtracted without overflow.
    private const long CostLimit = 1L << 60;

    private readonly decimal beta;
    private readonly double weightScale;

    /// <summary>Refuses a shop whose scaled costs could overflow.</summary>
    public CrispScale(OpenShop shop)
    {
        var jobs = shop.Jobs;
        beta = (decimal)shop.Beta;
        TicksPerUnit = TimeScale(shop);
        weightScale = Decimals.Scale(jobs.SelectMany(job => new[] { job.TardinessWeight, job.CompletionWeight }));

        double allWork = jobs.Sum(job => job.Setup.Sum() + job.Times.Sum(time => time.High) + job.Removal.Sum());
        double horizon = 1 + allWork + jobs.Max(job => job.Due.High);
        double allWeights = jobs.Sum(job => job.TardinessWeight + job.CompletionWeight);
        bool costsFit = horizon * TicksPerUnit * weightScale * allWeights < CostLimit;
        if (!costsFit)
        {
            throw new BadInputException(
                "The times, weights and beta have too many digits between them to be compared exactly. "
                    + "Round them to fewer decimals."
            );
        }
    }

    public double TicksPerUnit { get; }

    /// <summary>The value of <see cref="Triangle.Crisp"/> in ticks, worked out in decimal arithmetic.</summary>
    public long Ticks(Triangle time)
    {
        decimal shift = (1 - beta) * Skew(time) * (decimal)TicksPerUnit / 6;
        return Decimals.Whole(time.Likely, TicksPerUnit) + (long)Math.Round(shift);
    }

    public long Weight(double weight) => Decimals.Whole(weight, weightScale);

    private static double TimeScale(OpenShop shop)
    {
        Triangle[] fuzzy = [.. shop.Jobs.SelectMany(job => job.Times.Append(job.Due))];
        var crisp = shop.Jobs.SelectMany(job => job.Setup.Concat(job.Removal));
        double scale = Decimals.Scale(fuzzy.SelectMany(OpenShop.Corners).Concat(crisp));
        if (fuzzy.All(time => Skew(time) == 0))
            return scale;

        // A lopsided triangle's crisp value has a factor of 1 − β and a divisor of 6, and must still be whole.
        return scale * (6 * Decimals.Scale([shop.Beta]));
    }

    private static decimal Skew(Triangle time) => (decimal)time.Low + (decimal)time.High - 2 * (decimal)time.Likely;
}
