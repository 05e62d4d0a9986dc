using System.Text.Json;

namespace NotebookKit.Benchmarks;

/// <summary>Reads the baselines' fronts, and scores any front.</summary>
internal static class Fronts
{
    /// <summary>This lies a little beyond the worst normalised values, so that a front's ends count.</summary>
    private static readonly Point ReferencePoint = new(1.1, 1.1);

    /// <summary>Turns a baseline's makespans and total flow times into the shop's objective values.</summary>
    public static IReadOnlyList<Point> Read(JsonElement run, JobShop shop)
    {
        var pairs = run.GetProperty("front").EnumerateArray();
        var costs = pairs.Select(pair => new Cost(pair[0].GetInt64(), pair[1].GetInt64()));
        return [.. costs.Select(shop.ToValues)];
    }

    public static double Hypervolume(IEnumerable<Point> front, Bounds bounds) =>
        Indicators.Hypervolume(bounds.Normalise(front), ReferencePoint);
}
