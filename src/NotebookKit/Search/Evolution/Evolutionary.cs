using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// A generational algorithm with binary tournaments, crossover and mutation. An iteration is one generation,
/// and a run returns the non-dominated members of its final population and archive.
/// </summary>
public abstract record Evolutionary : Solver
{
    private protected Evolutionary() { }

    /// <summary>The number of children in each generation.</summary>
    public int Population
    {
        get;
        init => field = Require.Range(value, 2, 100_000);
    } = 200;

    /// <summary>The probability that a pair of parents is crossed rather than copied.</summary>
    public double Crossover
    {
        get;
        init => field = Require.Probability(value);
    } = 0.9;

    /// <summary>The probability of one random move for each gene of a child; in <c>Memetic</c>, for each child.</summary>
    public double Mutation
    {
        get;
        init => field = Require.Probability(value);
    } = 0.01;

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) => Budget.Iterations(250);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override void Explore(Search search)
    {
        var (space, random) = (search.Space, search.Random);
        var pool = new Pool(CreateSelection(), Population, space.Length);
        var develop = CreateDevelopment(search);
        for (int i = 0; i < Population && search.Running; i++)
        {
            space.Sample(pool.Child(i), random);
            pool.Add(search.Evaluate(pool.Child(i)));
        }
        pool.Select();
        while (search.Running)
        {
            for (int i = 0; i < Population && search.Running; i++)
            {
                if (i % 2 == 0)
                {
                    ReadOnlySpan<int> mother = pool.Tournament(random),
                        father = pool.Tournament(random);
                    if (random.Chance(Crossover))
                    {
                        space.Cross(mother, father, pool.Child(i), pool.Child(i + 1), random);
                    }
                    else
                    {
                        mother.CopyTo(pool.Child(i));
                        father.CopyTo(pool.Child(i + 1));
                    }
                }
                pool.Add(develop(pool.Child(i)));
            }
            if (pool.Select())
                search.EndIteration();
        }
        pool.Return(search);
    }

    private protected abstract Selection CreateSelection();

    /// <summary>What becomes of a child after crossover: it is changed in place and evaluated.</summary>
    private protected virtual Func<Span<int>, Cost> CreateDevelopment(Search search)
    {
        var moves = new Binomial(search.Space.Length, Mutation);
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        (child) =>
        {
            for (int left = moves.Draw(search.Random); left > 0; left--)
                search.Space.Move(child, search.Random);
            return search.Evaluate(child);
        };
    }
}

/// <summary>NSGA: fronts with fitness sharing, where children replace their parents (Srinivas and Deb, 1994).</summary>
public sealed record Nsga : Evolutionary
{
    /// <summary>The distance, on objectives scaled by their ranges, within which members of a front share their fitness.</summary>
    public double NicheRadius
    {
        get;
        init => field = Require.Positive(value);
    } = 0.1;

    private protected override Selection CreateSelection() =>
        new NsgaSelection(Population, NicheRadius, elitist: false);
}

/// <summary>NSGA-II: the best of parents and children survive, by front and then crowding distance (Deb and others, 2002).</summary>
public sealed record Nsga2 : Evolutionary
{
    private protected override Selection CreateSelection() => new Nsga2Selection(Population);
}

/// <summary>SPEA: an archive of the non-dominated, thinned by clustering, sets everyone's fitness (Zitzler and Thiele, 1999).</summary>
public sealed record Spea : Evolutionary
{
    /// <summary>The archive's greatest size; a quarter of the population unless set.</summary>
    public int? ArchiveSize
    {
        get;
        init => field = Require.Range(value, 1, 100_000);
    }

    private protected override Selection CreateSelection() =>
        new SpeaSelection(Population, ArchiveSize, elitist: false);
}

/// <summary>SPEA2: strength and density decide who enters an archive of fixed size (Zitzler, Laumanns and Thiele, 2001).</summary>
public sealed record Spea2 : Evolutionary
{
    /// <summary>The archive's size; that of the population unless set.</summary>
    public int? ArchiveSize
    {
        get;
        init => field = Require.Range(value, 1, 100_000);
    }

    private protected override Selection CreateSelection() => new Spea2Selection(Population, ArchiveSize ?? Population);
}
