using NotebookKit.Papers;

namespace NotebookKit.Benchmarks;

/// <summary>The default solver against each paper's own, with one core and the same time for each.</summary>
internal static class AutoPapersSuite
{
    private const int Seconds = 5;

    private static readonly (string Kind, string Instance)[] Instances =
    [
        ("kiln", "jobs48"),
        ("kiln", "jobs60"),
        ("steel-plant", "works50"),
        ("steel-plant", "works100"),
        ("flow-shop", "ta041"),
        ("flow-shop", "ta071-variable"),
        ("flow-shop", "ta101"),
        ("job-shop", "la26"),
        ("job-shop", "la32"),
        ("job-shop", "la40"),
        ("open-shop", "14x7-d"),
        ("open-shop", "30x9-d"),
    ];

    public static void Run(Report report)
    {
        foreach (var (kind, instance) in Instances)
        {
            var problem = Catalogue.Problem(kind, instance);
            var paper = Catalogue.Solver("paper", problem).Solve(problem, Budget.Seconds(Seconds));
            var auto = new Auto { Threads = 1 }.Solve(problem, Budget.Seconds(Seconds));

            double covered = Indicators.Coverage(auto.Front.Minimised, paper.Front.Minimised);
            string detail = $"{paper.Front.Count} points in {paper.Seconds:0.0} s, against {auto.Front.Count}";
            report.AtLeast(0.9, $"{instance}: the paper's points covered", covered, detail);
        }
    }
}
