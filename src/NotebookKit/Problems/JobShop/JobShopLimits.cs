using System.Globalization;

namespace NotebookKit;

/// <summary>Values that no schedule of a job shop can beat, under either reading of flow time.</summary>
internal static class JobShopLimits
{
    public static Point Of(JobShop shop)
    {
        long[] lengths = [.. shop.Jobs.Select(job => job.Times.Sum(time => (long)time))];
        var operations = shop.Jobs.SelectMany(job => job.Machines.Zip(job.Times));
        var loads = operations.GroupBy(step => step.First, step => (long)step.Second).Select(times => times.Sum());
        long makespan = PublishedOptimum(shop) ?? Math.Max(lengths.Max(), loads.Max());
        return new(makespan, lengths.Average());
    }

    /// <summary>The optimal makespan of the built-in instance that has the same data, if there is one.</summary>
    private static long? PublishedOptimum(JobShop shop)
    {
        string fingerprint = (shop with { FlowTime = FlowTime.FromZero }).Fingerprint;
        var rows = TextFile.Lines(TextFile.Embedded("job-shop/optima")).Skip(1).Select(line => line.Text.Split(','));
        string[]? found = rows.FirstOrDefault(row => JobShop.Named(row[0]).Fingerprint == fingerprint);
        return found is null ? null : long.Parse(found[1], CultureInfo.InvariantCulture);
    }
}
