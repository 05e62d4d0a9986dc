namespace NotebookKit;

/// <summary>The differences from which the initial temperatures are set. The paper's pseudo-code for this is missing from our copy.</summary>
public enum TemperatureSample
{
    /// <summary>Between a random solution and a neighbour.</summary>
    Neighbours,

    /// <summary>Between two random solutions.</summary>
    RandomPairs,
}

/// <summary>
/// Suppapitnarm's annealing, with a temperature for each objective, as Safaei, Banjevic and Jardine (2008) apply it to M works.
/// An iteration is one temperature, and a run returns its archive.
/// </summary>
public sealed record Mosa : Solver
{
    // A random walk keeps all of its points in memory.
    private const int LongestRandomWalk = 10_000_000;

    /// <summary>The paper's Q, the samples behind the initial temperatures; ⌈M/2⌉ unless set.</summary>
    public int? Samples
    {
        get;
        init => field = Require.Range(value, 1, 1_000_000);
    }

    /// <summary>What is sampled.</summary>
    public TemperatureSample Sample
    {
        get;
        init => field = Require.Defined(value);
    }

    /// <summary>The share of worsening moves that the initial temperatures should accept.</summary>
    public double InitialAcceptance
    {
        get;
        init => field = Require.Fraction(value);
    } = 0.95;

    /// <summary>The factor from one temperature to the next.</summary>
    public double Cooling
    {
        get;
        init => field = Require.Fraction(value);
    } = 0.95;

    /// <summary>The paper's N, the moves at each temperature; 10M unless set.</summary>
    public int? Moves
    {
        get;
        init => field = Require.Range(value, 1, 100_000_000);
    }

    /// <summary>Whether N counts every trial. Otherwise it counts accepted moves, and we end a temperature after 20N trials.</summary>
    public bool CountTrials { get; init; }

    /// <summary>The run ends when the temperatures have fallen to this, in the objectives' own units.</summary>
    public double FinalTemperature
    {
        get;
        init => field = Require.Positive(value);
    } = 0.01;

    /// <summary>Whether one temperature at the final value ends the run, rather than both.</summary>
    public bool EitherCold { get; init; }

    /// <summary>Whether the default budget drops the paper's limit of 10M temperatures.</summary>
    public bool CoolFully { get; init; }

    /// <summary>Ends the run after this long without a change to the archive. The paper has 120; it is off unless set, so that seeds repeat.</summary>
    public double? IdleSeconds
    {
        get;
        init => field = Require.Range(value, 0.001, 1e9);
    }

    /// <summary>Whether a neighbour that ties with an archived point counts as entering the archive, and so is accepted.</summary>
    public bool KeepTies { get; init; }

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <summary>The paper's equation 4: the chance of accepting a neighbour that does not enter the archive.</summary>
    public static double Acceptance(Point change, Point temperatures) =>
        Math.Exp(Math.Min(0, -change.First / temperatures.First - change.Second / temperatures.Second));

    /// <summary>
    /// The values met by a walk that starts from a random solution and accepts every one of the annealer's swaps, as in
    /// the paper's Figure 13. Lateness is penalised even if the plant's due dates are hard.
    /// </summary>
    /// <returns>The values at the start and after each swap. If no group has two works, only the start's.</returns>
    public static IReadOnlyList<Point> RandomWalk(SteelPlant plant, int swaps, long seed = 1)
    {
        Require.Range(swaps, 0, LongestRandomWalk, nameof(swaps));
        var random = new RandomStream(seed);
        var lists = new CrewLists(plant with { DueDates = DueDates.Penalty });
        int[] start = new int[lists.Length];
        lists.Sample(start, random);
        var walk = new SwapWalk(lists);
        walk.Start(start);

        List<Point> path = [plant.ToValues(walk.Cost)];
        for (int swap = 0; swap < swaps; swap++)
        {
            bool swapped = walk.RandomSwap(random);
            if (!swapped)
                break;
            path.Add(plant.ToValues(walk.Cost));
        }
        return path;
    }

    /// <inheritdoc/>
    public override bool Supports(Problem problem) => problem is SteelPlant;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) =>
        Budget.Iterations(CoolFully || problem is not SteelPlant plant ? 1_000_000_000 : 10 * plant.Works.Count);

    /// <summary>The initial temperatures of the run with this seed.</summary>
    public Point InitialTemperatures(SteelPlant plant, long seed = 1) =>
        Begin(new(plant, CreateSpace(plant), Budget.Iterations(1), seed, default), out _);

    /// <inheritdoc/>
    protected override SearchSpace CreateSpace(Problem problem) => new CrewLists((SteelPlant)problem);

    /// <inheritdoc/>
    protected override void Explore(Search search)
    {
        var temperatures = Begin(search, out var walk);
        var (cost, objectives) = (walk.Cost, search.Problem.Objectives);
        long moves = Moves ?? 10 * ((SteelPlant)search.Problem).Works.Count;
        double lastChange = 0;
        while (
            search.Running
            && (
                EitherCold
                    ? Math.Min(temperatures.First, temperatures.Second)
                    : Math.Max(temperatures.First, temperatures.Second)
            ) > FinalTemperature
        )
        {
            Point scaled = (temperatures.First * objectives[0].Scale, temperatures.Second * objectives[1].Scale);
            for (
                long trials = 0, accepted = 0;
                accepted < moves && trials < (CountTrials ? moves : 20 * moves);
                trials++
            )
            {
                if (
                    !search.Running
                    || (IdleSeconds is { } idle && search.Seconds - lastChange > idle)
                    || !walk.RandomSwap(search.Random)
                )
                {
                    return;
                }

                var candidate = walk.Cost;
                bool archived = search.Record(walk.Genes, candidate);
                if (archived)
                    lastChange = search.Seconds;
                if (
                    archived
                    || (KeepTies && search.Best.IndexOf(candidate) >= 0)
                    || search.Random.Chance(
                        Acceptance((candidate.First - cost.First, candidate.Second - cost.Second), scaled)
                    )
                )
                {
                    (cost, accepted) = (candidate, accepted + 1);
                }
                else
                {
                    walk.Undo();
                }
            }
            temperatures = (temperatures.First * Cooling, temperatures.Second * Cooling);
            search.EndIteration();
        }
    }

    /// <summary>Opens the archive with a random solution, and sets the temperatures. The samples count as evaluations, but stay out of the archive.</summary>
    private Point Begin(Search search, out SwapWalk walk)
    {
        int[] start = new int[search.Space.Length],
            genes = new int[start.Length];
        search.Space.Sample(start, search.Random);
        search.Evaluate(start);
        walk = new((CrewLists)search.Space);
        var (first, second, taken) = (0.0, 0.0, 0);
        for (; taken < (Samples ?? (((SteelPlant)search.Problem).Works.Count + 1) / 2) && search.Running; taken++)
        {
            var pair = new Cost[2];
            for (int i = 0; i < 2 && search.Running; i++, search.Evaluations++)
            {
                if (i == 0 || Sample == TemperatureSample.RandomPairs)
                {
                    search.Space.Sample(genes, search.Random);
                    walk.Start(genes);
                }
                else
                {
                    walk.RandomSwap(search.Random);
                }

                pair[i] = new(walk.Cost.First % Network.Late, walk.Cost.Second % Network.Late);
            }
            (first, second) = (
                first + Math.Abs(pair[1].First - pair[0].First),
                second + Math.Abs(pair[1].Second - pair[0].Second)
            );
        }
        walk.Start(start);
        double Temperature(double sum, int objective) =>
            sum == 0 ? 1 : sum / taken / search.Problem.Objectives[objective].Scale / -Math.Log(InitialAcceptance);
        return (Temperature(first, 0), Temperature(second, 1));
    }
}
