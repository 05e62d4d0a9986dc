using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>The ranges in which the papers' statements put our estimates.</summary>
internal static class Expect
{
    public static Expectation Above(double bound, string name, Estimate estimate) =>
        new(name, estimate, bound, double.PositiveInfinity);

    public static Expectation Below(double bound, string name, Estimate estimate) =>
        new(name, estimate, double.NegativeInfinity, bound);

    public static Expectation Near(double value, double margin, string name, Estimate estimate) =>
        new(name, estimate, value - margin, value + margin);
}
