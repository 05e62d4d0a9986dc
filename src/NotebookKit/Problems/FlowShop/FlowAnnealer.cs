using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>How the changes Δ₁ and Δ₂ become the one rise D that is accepted with probability exp(−D/t) (Kubotani and Yoshimura, 2003).</summary>
public enum AcceptanceRule
{
    /// <summary>SL, in SLSA: their sum.</summary>
    Linear,

    /// <summary>C, in CSA: the larger.</summary>
    Chebyshev,

    /// <summary>W, in WSA: the smaller.</summary>
    Weak,

    /// <summary>In PACSA: from Chebyshev at λ = −1, through linear at 0, to weak at 1.</summary>
    Parameterised,
}

/// <summary>The annealer's move.</summary>
public enum FlowMove
{
    /// <summary>The paper's SPO: a job moves to another position.</summary>
    Insertion,

    /// <summary>The paper's SO: two jobs exchange positions.</summary>
    Swap,
}

/// <summary>The unit in which changes of the objectives are measured.</summary>
public enum ChangeScale
{
    /// <summary>Their own, in which tardiness swamps makespan.</summary>
    Raw,

    /// <summary>Percent of the starting solution's values.</summary>
    Percent,
}

/// <summary>
/// The annealers of Naderi and Sadeghi (2011), which start from NEH. The paper does not name its cooling or its archive's size, so those
/// defaults are ours. An iteration is one temperature; NEH's partial orders do not count as evaluations.
/// </summary>
/// <param name="Rule">Which of the paper's four algorithms this is.</param>
public sealed record FlowAnnealer(AcceptanceRule Rule) : Solver
{
    /// <summary>Which of the paper's four algorithms this is.</summary>
    public AcceptanceRule Rule
    {
        get;
        init => field = Require.Defined(value);
    } = Require.Defined(Rule, nameof(Rule));

    /// <summary>The parameterised rule's λ.</summary>
    public double Lambda
    {
        get;
        init => field = Require.Range(value, -1, 1);
    } = 0.5;

    /// <summary>The weight of both objectives.</summary>
    public double Weight
    {
        get;
        init => field = Require.Positive(value);
    } = 1;

    /// <summary>The unit of changes.</summary>
    public ChangeScale ChangeScale
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>The move.</summary>
    public FlowMove Move
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>The first temperature.</summary>
    public double InitialTemperature
    {
        get;
        init => field = Require.Positive(value);
    } = 150;

    /// <summary>The factor from one temperature to the next.</summary>
    public double Cooling
    {
        get;
        init => field = Require.Fraction(value);
    } = 0.97;

    /// <summary>The neighbours tried at each temperature.</summary>
    public int Moves
    {
        get;
        init => field = Require.Range(value, 1, 100_000_000);
    } = 100;

    /// <summary>From this size on, a newcomer to the archive must keep its distance. Unless set, the archive is unbounded.</summary>
    public int? ArchiveSize
    {
        get;
        init => field = Require.Range(value, 1, 100_000);
    }

    /// <summary>That distance, on objectives scaled by the archive's ranges.</summary>
    public double ArchiveThreshold
    {
        get;
        init => field = Require.Range(value, 0, 2);
    } = 0.05;

    /// <summary>Whether the default budget is the paper's 5·n·m milliseconds, which no seed can repeat, rather than our 20,000 neighbours.</summary>
    public bool TimeRule { get; init; }

    /// <inheritdoc/>
    public override string Name =>
        Rule switch
        {
            AcceptanceRule.Linear => "slsa",
            AcceptanceRule.Chebyshev => "csa",
            AcceptanceRule.Weak => "wsa",
            _ => "pacsa",
        };

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => problem is FlowShop;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) => BudgetOf(problem, TimeRule);

    /// <summary>The rise D of a change in the two objectives.</summary>
    public double Rise(Point change)
    {
        double first = Weight * change.First,
            second = Weight * change.Second;
        if (Rule != AcceptanceRule.Parameterised)
        {
            return Rule == AcceptanceRule.Linear ? first + second
                : Rule == AcceptanceRule.Chebyshev ? Math.Max(first, second)
                : Math.Min(first, second);
        }

        double other = (1 - Math.Abs(Lambda)) * Math.Sqrt(0.5),
            own = Math.Abs(Lambda) + other,
            a = own * first + other * second,
            b = other * first + own * second;
        return (Lambda < 0 ? Math.Max(a, b) : Math.Min(a, b)) / Math.Sqrt(own * own + other * other);
    }

    /// <summary>The probability of accepting a change at a temperature.</summary>
    public double Acceptance(Point change, double temperature) =>
        Rise(change) is > 0 and var rise ? Math.Exp(-rise / temperature) : 1;

    internal static Budget BudgetOf(Problem problem, bool timeRule) =>
        timeRule && problem is FlowShop shop
            ? Budget.Seconds(0.005 * shop.Jobs.Count * shop.MachinesPerStage.Count)
            : Budget.Evaluations(1 + 20_000);

    /// <summary>Whether a non-dominated cost may join a bounded archive. No member is evicted to make room, so the bound is soft.</summary>
    internal bool HasRoom(IReadOnlyList<Cost> archive, Cost cost)
    {
        // One member has no range to scale distances by.
        if (ArchiveSize is not { } size || archive.Count < Math.Max(2, size))
            return true;
        var metric = new Metric(archive[0], archive[^1]);
        for (int i = 0; i < archive.Count; i++)
        {
            if (metric.Squared(archive[i], cost) <= ArchiveThreshold * ArchiveThreshold)
                return false;
        }
        return true;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Explore(Search search)
    {
        var (space, random, bounded) = ((JobOrders)search.Space, search.Random, new ExternalArchive<int>());
        int[] order = space.Neh(() => search.Hurried);
        var cost = space.Try(order, 0);
        space.Accept();
        search.Record(order, cost);
        bounded.Offer(cost, order);
        Point unit =
            ChangeScale == ChangeScale.Raw
                ? (1, 1)
                : (100.0 / Math.Max(1, cost.First), 100.0 / Math.Max(1, cost.Second));
        double temperature = InitialTemperature;
        for (int tried = 1; search.Running; tried++)
        {
            var (from, to) = random.Pair(order.Length);
            Change(order, from, to);
            var candidate = space.Try(order, Math.Min(from, to));
            search.Record(order, candidate);
            if (ArchiveSize is not null && bounded.Accepts(candidate) && HasRoom(bounded.Costs, candidate))
                bounded.Offer(candidate, order);
            if (
                random.Chance(
                    Acceptance(
                        (unit.First * (candidate.First - cost.First), unit.Second * (candidate.Second - cost.Second)),
                        temperature
                    )
                )
            )
            {
                cost = candidate;
                space.Accept();
            }
            else
            {
                Change(order, to, from);
            }

            if (tried < Moves)
                continue;
            (tried, temperature) = (0, Math.Max(1e-200, temperature * Cooling));
            search.EndIteration();
        }
        for (int i = 0; i < bounded.Count && ArchiveSize is not null; i++)
            search.Return(bounded[i], bounded.Costs[i]);
    }

    internal void Change(Span<int> order, int from, int to)
    {
        if (Move == FlowMove.Insertion)
            PermutationSpace.Insert(order, from, to);
        else
            (order[from], order[to]) = (order[to], order[from]);
    }

    private protected override Solver Defaults() => new FlowAnnealer(Rule);
}
