using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// What the authors of the steel-plant paper conclude, and the readings that could change each finding.
/// </summary>
internal static class SteelPlantConclusions
{
    public static readonly PaperReadings Readings = new(
        Primary: "the primary reading",
        Baselines: [SteelPlant.Example, new Mosa()],
        Varied: ["moves"],
        Others:
        [
            ("sample=random-pairs", "the other initial temperature"),
            ("cool-fully=true", "no limit on temperatures"),
        ]
    );

    public static readonly Conclusion SmallRegion = new(
        "small-region",
        "The annealer converges to a small region: both objectives vary little over its front."
    )
    {
        Label = "the front is narrow",
        Where = "Sections 5 and 6",
        Readings = Readings.All,
    };

    public static readonly Conclusion NearCostBound = new(
        "near-cost-bound",
        "Workforce cost comes very close to its lower bound."
    )
    {
        Label = "cost is near its bound",
        Where = "Sections 5 and 6",
        Readings = Readings.All,
    };

    public static readonly Conclusion GapAndSize = new(
        "gap-and-size",
        "The flow time's distance from its bound does not grow significantly with size."
    )
    {
        Label = "the gap does not grow with size",
        Where = "Sections 5 and 6",
    };

    public static readonly Conclusion QuadraticTime = new(
        "quadratic-time",
        "Running time is quadratic in the number of works."
    )
    {
        Label = "time is quadratic",
        Where = "Section 5",
    };

    public static readonly Conclusion Swaps = new("swaps", "A random adjacent swap is likelier to improve than not.")
    {
        Label = "swaps tend to improve",
        Where = "Figure 13",
        Readings = [Readings.Primary, "a gain in either objective", "better against worse swaps"],
    };

    public static readonly Conclusion Crossover = new(
        "crossover",
        "Crossover of the groups' lists mostly gives infeasible solutions."
    )
    {
        Label = "crossover makes cycles",
        Where = "Section 6",
        Readings = [Readings.Primary, ListCrossover.Forms[1].Name],
        WouldSettle = "the authors' operator and instances",
    };
}
