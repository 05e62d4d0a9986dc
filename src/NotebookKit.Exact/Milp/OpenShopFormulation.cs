using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>Equations 3–22 of the open shop paper, with every ordered pair and unused diagonal that its Table 3 counts.</summary>
internal sealed class OpenShopFormulation : Formulation
{
    private readonly OpenShop shop;
    private readonly Variable[] setups;

    public OpenShopFormulation(OpenShop shop)
    {
        this.shop = shop;
        var (times, n, m) = (shop.Times, shop.Jobs.Count, shop.Machines);
        double Setup(int op) => times.Steps[op].Setup / times.Unit;
        double Whole(int op) => (times.Steps[op].Setup + times.Steps[op].Stay) / times.Unit;
        double big = Enumerable.Range(0, n * m).Sum(Whole);
        setups = [.. times.Steps.Select(step => Amount($"Ts_{step.Job + 1}_{step.Machine + 1}"))];
        Variable[] completions = [.. shop.Jobs.Select((_, i) => Amount($"C_{i + 1}"))],
            tardiness = [.. shop.Jobs.Select((_, i) => Amount($"T_{i + 1}"))];

        // One of each two operations of a job or a machine comes first. On a job, the other's setup may already be done.
        void Order(int[] operations, Func<int, int, string> name, Func<int, double> head)
        {
            Variable[][] first =
            [
                .. operations.Select(
                    (_, a) => operations.Select((_, b) => Model.MakeBoolVar(name(a + 1, b + 1))).ToArray()
                ),
            ];
            foreach (
                var ((a, one), (b, other)) in operations
                    .Index()
                    .SelectMany(one => operations.Index().Where(other => other != one).Select(other => (one, other)))
            )
            {
                Model.Add(setups[one] + Whole(one) - big * (1 - first[a][b]) <= setups[other] + head(other));
                Model.Add(setups[other] + Whole(other) - big * first[a][b] <= setups[one] + head(one));
                Model.Add(first[a][b] + first[b][a] == 1);
            }
        }
        for (int i = 0; i < n; i++)
        {
            for (int op = i * m; op < (i + 1) * m; op++)
                Model.Add(setups[op] + Whole(op) <= completions[i]);
            Model.Add(completions[i] - times.Jobs[i].Due / times.Unit <= tardiness[i]);
            Order([.. Enumerable.Range(i * m, m)], (j, h) => $"Y_{i + 1}_{j}_{h}", Setup);
        }
        for (int j = 0; j < m; j++)
            Order([.. Enumerable.Range(0, n).Select(i => i * m + j)], (i, k) => $"X_{i}_{k}_{j + 1}", _ => 0);
        LinearExpr Mean(Variable[] values, Func<OpenJob, double> weight) =>
            values.Zip(shop.Jobs, (value, job) => value * (weight(job) / shop.Jobs.Sum(weight))).ToArray().Sum();
        Objectives = (Mean(tardiness, job => job.TardinessWeight), Mean(completions, job => job.CompletionWeight));
    }

    public override (LinearExpr First, LinearExpr Second) Objectives { get; }

    public override (Schedule Schedule, Cost Cost) Read()
    {
        var (space, times) = (shop.CreateSpace(), shop.Times);
        int[] list =
        [
            .. Enumerable
                .Range(0, setups.Length)
                .OrderBy(op =>
                    (
                        Math.Round(setups[op].SolutionValue() * times.Unit) + times.Steps[op].Setup,
                        times.Steps[op].Stay,
                        -times.Steps[op].Setup
                    )
                ),
        ];
        return (space.Decode(list)!, space.Evaluate(list));
    }
}
