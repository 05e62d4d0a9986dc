using Google.OrTools.LinearSolver;

namespace NotebookKit.Exact;

/// <summary>
/// Equations 3–22 of the open shop paper, with every ordered pair and unused diagonal that its Table 3 counts.
/// As there, i and k are jobs, and j and h machines; the variables' names count them from 1.
/// </summary>
internal sealed class OpenShopFormulation : Formulation
{
    private readonly OpenShop shop;

    /// <summary>The ticks in one of the model's units.</summary>
    private readonly double ticksPerUnit;

    private readonly double bigM;

    /// <summary>Every operation, job by job, which is how the shop's own space numbers them.</summary>
    private readonly Visit[] visits;

    private readonly List<Order> orders = [];

    private OpenShopFormulation(OpenShop shop, bool rescaled, CancellationToken stop)
        : base(shop, stop)
    {
        this.shop = shop;
        visits = [.. shop.Jobs.SelectMany(NewVisits)];
        double horizon = visits.Sum(visit => (double)visit.Setup + visit.Stay) / shop.TicksPerUnit();
        Unit = rescaled ? UnitFor(horizon) : 1;
        ticksPerUnit = shop.TicksPerUnit() * Unit;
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

    public override double Unit { get; }

    public override (LinearExpr First, LinearExpr Second) Objectives { get; }

    public static MilpRecipe Recipe(OpenShop shop)
    {
        long size = (long)shop.Jobs.Count * shop.Machines * (shop.Jobs.Count + shop.Machines);
        return new(size, (rescaled, stop) => new OpenShopFormulation(shop, rescaled, stop));
    }

    /// <summary>Decodes the operations in the order that the binaries give, which is best for both costs.</summary>
    public override (Schedule Schedule, Cost Cost)? Read()
    {
        var chosen = orders.Where(order => Choice.IsSet(order.Holds)).ToArray();
        var successors = chosen.ToLookup(order => order.Earlier, order => order.Later);
        int[] waitsFor = new int[visits.Length];
        foreach (var order in chosen)
            waitsFor[order.Later]++;

        List<int> sorted = [.. Enumerable.Range(0, visits.Length).Where(visit => waitsFor[visit] == 0)];
        for (int next = 0; next < sorted.Count; next++)
        {
            foreach (int later in successors[sorted[next]])
            {
                waitsFor[later]--;
                if (waitsFor[later] == 0)
                    sorted.Add(later);
            }
        }
        if (sorted.Count < visits.Length)
            return null;

        int[] list = [.. sorted];
        var space = shop.CreateSpace();
        return (space.Decode(list)!, space.Evaluate(list));
    }

    public override IEnumerable<Choice> Choices() =>
        orders.Where(order => order.Earlier < order.Later).Select(order => Choice.Of(order.Holds));

    private IEnumerable<Visit> NewVisits(OpenJob job, int i)
    {
        for (int j = 0; j < shop.Machines; j++)
        {
            long stay = Ticks(job.Times[j]) + Ticks(job.Removal[j]);
            yield return new(i * shop.Machines + j, NonNegative($"Ts_{i + 1}_{j + 1}"), Ticks(job.Setup[j]), stay);
        }
    }

    private long Ticks(Triangle time) => (long)Math.Round(time.Crisp(shop.Beta) * shop.TicksPerUnit());

    private double Length(Visit visit) => (visit.Setup + visit.Stay) / ticksPerUnit;

    private void AddJob(int i, Variable completion, Variable tardiness)
    {
        Visit[] ofJob = [.. visits.Skip(i * shop.Machines).Take(shop.Machines)];
        foreach (var visit in ofJob)
            AtMost(visit.SetupStart + Length(visit), 1 * completion);
        double due = Ticks(shop.Jobs[i].Due) / ticksPerUnit;
        AtMost(completion - due, 1 * tardiness);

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
        Variable[] NewRow(int a) => [.. places.Select(b => Binary(name(a, b)))];
        Variable[][] precedes = [.. places.Select(NewRow)];

        foreach (var (a, one) in sharing.Index())
        {
            foreach (var (b, other) in sharing.Index().Where(visit => visit.Index != a))
            {
                var first = precedes[a][b];
                AtMost(one.SetupStart + Length(one) - bigM * (1 - first), other.SetupStart + lead(other));
                AtMost(other.SetupStart + Length(other) - bigM * first, one.SetupStart + lead(one));
                Equal(first + precedes[b][a], 1);
                orders.Add(new(one.Number, other.Number, first));
            }
        }
    }

    private LinearExpr WeightedMean(Variable[] values, Func<OpenJob, double> weight)
    {
        double total = shop.Jobs.Sum(weight);
        return values.Zip(shop.Jobs, (value, job) => value * (weight(job) / total)).ToArray().Sum();
    }

    /// <summary>A job on a machine. Its setup, and its stay for processing and removal, are in ticks.</summary>
    private sealed record Visit(int Number, Variable SetupStart, long Setup, long Stay);

    /// <summary>X or Y: the binary that says that one visit comes before another.</summary>
    private sealed record Order(int Earlier, int Later, Variable Holds);
}
