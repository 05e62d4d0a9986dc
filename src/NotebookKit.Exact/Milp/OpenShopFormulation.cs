using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>
/// Equations 3–22 of the open shop paper, with every ordered pair and unused diagonal that its Table 3 counts.
/// As there, i and k are jobs, and j and h machines; the variables' names count them from 1.
/// </summary>
internal sealed class OpenShopFormulation : Formulation
{
    private readonly OpenShop shop;
    private readonly double ticksPerUnit;
    private readonly double bigM;

    /// <summary>Every operation, job by job, which is how the shop's own space numbers them.</summary>
    private readonly Visit[] visits;

    private OpenShopFormulation(OpenShop shop)
    {
        this.shop = shop;
        ticksPerUnit = shop.TicksPerUnit();
        visits = [.. shop.Jobs.SelectMany(NewVisits)];
        bigM = visits.Sum(Length);
        Variable[] completions = [.. shop.Jobs.Select((_, i) => NonNegative($"C_{i + 1}"))];
        Variable[] tardiness = [.. shop.Jobs.Select((_, i) => NonNegative($"T_{i + 1}"))];

        for (int i = 0; i < shop.Jobs.Count; i++)
            AddJob(i, completions[i], tardiness[i]);
        for (int j = 0; j < shop.Machines; j++)
            AddMachine(j);

        var meanTardiness = WeightedMean(tardiness, job => job.TardinessWeight);
        var meanCompletion = WeightedMean(completions, job => job.CompletionWeight);
        Objectives = (meanTardiness, meanCompletion);
    }

    public override (LinearExpr First, LinearExpr Second) Objectives { get; }

    public static MilpRecipe Recipe(OpenShop shop)
    {
        long size = (long)shop.Jobs.Count * shop.Machines * (shop.Jobs.Count + shop.Machines);
        return new(size, () => new OpenShopFormulation(shop));
    }

    /// <summary>
    /// Decodes the operations in the order of their processing. Of those that start together, one that holds its job
    /// for no time goes first, so that it delays nothing.
    /// </summary>
    public override (Schedule Schedule, Cost Cost) Read()
    {
        double ProcessingStart(Visit visit) =>
            Math.Round(visit.SetupStart.SolutionValue() * ticksPerUnit) + visit.Setup;
        var ordered = visits
            .Index()
            .OrderBy(visit => ProcessingStart(visit.Item))
            .ThenBy(visit => visit.Item.Stay)
            .ThenByDescending(visit => visit.Item.Setup);
        int[] list = [.. ordered.Select(visit => visit.Index)];
        var space = shop.CreateSpace();
        return (space.Decode(list)!, space.Evaluate(list));
    }

    private IEnumerable<Visit> NewVisits(OpenJob job, int i)
    {
        for (int j = 0; j < shop.Machines; j++)
        {
            long stay = Ticks(job.Times[j]) + Ticks(job.Removal[j]);
            yield return new(NonNegative($"Ts_{i + 1}_{j + 1}"), Ticks(job.Setup[j]), stay);
        }
    }

    private long Ticks(Triangle time) => (long)Math.Round(time.Crisp(shop.Beta) * ticksPerUnit);

    private double Length(Visit visit) => (visit.Setup + visit.Stay) / ticksPerUnit;

    private void AddJob(int i, Variable completion, Variable tardiness)
    {
        Visit[] ofJob = [.. visits.Skip(i * shop.Machines).Take(shop.Machines)];
        foreach (var visit in ofJob)
            Model.Add(visit.SetupStart + Length(visit) <= completion);
        double due = Ticks(shop.Jobs[i].Due) / ticksPerUnit;
        Model.Add(completion - due <= tardiness);

        // A setup does not need its job, so it may be done while the job is elsewhere.
        AddOrders(ofJob, (j, h) => $"Y_{i + 1}_{j + 1}_{h + 1}", lead: visit => visit.Setup / ticksPerUnit);
    }

    private void AddMachine(int j)
    {
        Visit[] ofMachine = [.. visits.Chunk(shop.Machines).Select(ofJob => ofJob[j])];
        AddOrders(ofMachine, (i, k) => $"X_{i + 1}_{k + 1}_{j + 1}", lead: _ => 0);
    }

    /// <summary>Of each two visits, one ends before the other needs their shared job or machine.</summary>
    /// <param name="sharing">The visits of one job, or to one machine.</param>
    /// <param name="name">Names the variable that says that the first of two comes first.</param>
    /// <param name="lead">How long after the start of its setup a visit needs what they share.</param>
    private void AddOrders(Visit[] sharing, Func<int, int, string> name, Func<Visit, double> lead)
    {
        var places = Enumerable.Range(0, sharing.Length);
        Variable[] NewRow(int a) => [.. places.Select(b => Model.MakeBoolVar(name(a, b)))];
        Variable[][] precedes = [.. places.Select(NewRow)];

        foreach (var (a, one) in sharing.Index())
        {
            foreach (var (b, other) in sharing.Index().Where(visit => visit.Index != a))
            {
                var first = precedes[a][b];
                Model.Add(one.SetupStart + Length(one) - bigM * (1 - first) <= other.SetupStart + lead(other));
                Model.Add(other.SetupStart + Length(other) - bigM * first <= one.SetupStart + lead(one));
                Model.Add(first + precedes[b][a] == 1);
            }
        }
    }

    private LinearExpr WeightedMean(Variable[] values, Func<OpenJob, double> weight)
    {
        double total = shop.Jobs.Sum(weight);
        return values.Zip(shop.Jobs, (value, job) => value * (weight(job) / total)).ToArray().Sum();
    }

    /// <summary>A job on a machine. Its setup, and its stay for processing and removal, are in ticks.</summary>
    private sealed record Visit(Variable SetupStart, long Setup, long Stay);
}
