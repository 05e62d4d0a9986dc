using System.Collections.Concurrent;
using System.Globalization;

namespace NotebookKit.Studies;

/// <summary>A front in <c>data/fronts</c>, which is a row of its index and a file of values and genes.</summary>
/// <param name="Front">The points, with each schedule decoded and checked again.</param>
/// <param name="Proven">Whether it is proved complete, and not only the best known.</param>
/// <param name="Command">The command that made it.</param>
public sealed record ShippedFront(Front Front, bool Proven, string Command)
{
    private const double Tolerance = 1e-6;

    private static readonly Table Index = ReadTable("index");
    private static readonly ConcurrentDictionary<(string Kind, string Name), string?> Fingerprints = [];

    /// <summary>
    /// The front of a built-in instance under its default readings, or null. The data decide, whatever the name.
    /// </summary>
    public static ShippedFront? Of(Problem problem)
    {
        string? fingerprint = problem.Fingerprint;
        var entries = Index.Where("problem", problem.Kind);
        string Cell(int row, string column) => Table.Text(entries[row, column]);

        var namesakeFirst = Enumerable.Range(0, entries.RowCount).OrderBy(row => Cell(row, "instance") != problem.Name);
        foreach (int row in namesakeFirst)
        {
            string instance = Cell(row, "instance");
            if (FingerprintOf(problem.Kind, instance) == fingerprint)
                return new(Read(problem, instance), Cell(row, "status") == "proven", Cell(row, "command"));
        }
        return null;
    }

    private static string? FingerprintOf(string kind, string instance) =>
        Fingerprints.GetOrAdd((kind, instance), _ => ProblemKinds.Named(kind).BuiltIn!.Find(instance)!.Fingerprint);

    private static Table ReadTable(string name)
    {
        using var reader = new StreamReader(typeof(ShippedFront).Assembly.GetManifestResourceStream($"fronts/{name}")!);
        return Table.ParseCsv(reader.ReadToEnd());
    }

    private static Front Read(Problem problem, string instance)
    {
        var space = problem.CreateSpace();
        var table = ReadTable(instance);
        var rows = table.Numbers(table.Columns[0]).Zip(table.Numbers(table.Columns[1]), table.Column("genes"));
        var solutions = new List<Solution>();
        foreach (var (first, second, geneText) in rows)
        {
            var stored = new Point(first, second);
            int[] genes = ParseGenes(Table.Text(geneText));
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
