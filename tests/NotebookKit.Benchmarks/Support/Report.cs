using System.Text.Json;

namespace NotebookKit.Benchmarks;

/// <summary>Prints a row for each figure, and remembers whether all met their targets. NaN meets no target.</summary>
internal sealed class Report
{
    public bool AllMet { get; private set; } = true;

    /// <summary>Spells a choice as the command line does.</summary>
    public static string NameOf(Enum choice) => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    public static void WithoutTarget(string label, double value, string detail) => Print(label, value, "", "", detail);

    public void AtLeast(double target, string label, double value, string detail) =>
        Judge(label, value, $"≥ {target}", value >= target, detail);

    public void AtMost(double target, string label, double value, string detail) =>
        Judge(label, value, $"≤ {target}", value <= target, detail);

    private void Judge(string label, double value, string target, bool met, string detail)
    {
        AllMet &= met;
        Print(label, value, target, met ? "met" : "MISSED", detail);
    }

    private static void Print(string label, double value, string target, string verdict, string detail) =>
        Console.WriteLine($"  {label, -44} {value, 8:0.000} {target, -7} {verdict, -7} {detail}");
}
