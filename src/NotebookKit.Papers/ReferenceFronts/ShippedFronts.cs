using System.Collections.Concurrent;
using System.Globalization;

namespace NotebookKit.Papers;

/// <summary>The fronts in <c>data/fronts</c>, each a row of its index and a file of values and genes.</summary>
internal static class ShippedFronts
{
    private const double Tolerance = 1e-6;

    private static readonly ConcurrentDictionary<(string Kind, string Name), string?> Fingerprints = [];

    /// <summary>A name is only a hint: the data and readings must be those of the built-in instance.</summary>
    public static Reference? Find(Problem problem)
    {
        string? fingerprint = problem.Fingerprint;
        var entries = Shipped.Csv("fronts/index").Where("problem", problem.Kind).Rows();
        foreach (var entry in entries.OrderByDescending(entry => entry.Text("instance") == problem.Name))
        {
            string instance = entry.Text("instance");
            if (FingerprintOf(problem.Kind, instance) != fingerprint)
                continue;
            bool proven = entry.Text("status") == "proven";
            return new(Read(problem, instance), proven, entry.Text("command"), shipped: true);
        }
        return null;
    }

    private static string? FingerprintOf(string kind, string instance) =>
        Fingerprints.GetOrAdd((kind, instance), _ => ProblemKinds.Named(kind).BuiltIn!.Find(instance)!.Fingerprint);

    private static Front Read(Problem problem, string instance)
    {
        var space = problem.CreateSpace();
        var table = Shipped.Csv($"fronts/{instance}");
        var solutions = new List<Solution>();
        foreach (var row in table.Rows())
        {
            var stored = new Point(row.Number(table.Columns[0]), row.Number(table.Columns[1]));
            int[] genes = ParseGenes(row.Text("genes"));
            var schedule = space.Decode(genes)!;
            var solution = new Solution(problem, space.Evaluate(genes), () => genes, () => schedule);

            var check = problem.Check(schedule);
            if (!check.Feasible || !Agree(check.Values, stored) || !Agree(solution.Values, stored))
                throw new InvalidDataException($"A stored schedule of {problem.Name} does not give its stored values.");
            solutions.Add(solution);
        }
        return new(problem, solutions);
    }

    private static int[] ParseGenes(string text) =>
        [.. text.Split(' ').Select(gene => int.Parse(gene, CultureInfo.InvariantCulture))];

    private static bool Agree(Point values, Point stored) =>
        Math.Abs(values.First - stored.First) < Tolerance && Math.Abs(values.Second - stored.Second) < Tolerance;
}
