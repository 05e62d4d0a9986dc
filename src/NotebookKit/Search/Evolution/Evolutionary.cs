using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// A generational algorithm with binary tournaments, crossover and mutation. An iteration is one generation,
/// and a run returns the non-dominated members of its final population and archive.
/// </summary>
public abstract record Evolutionary : Solver
{
    /// <summary>The greatest size of a population or an archive.</summary>
    private protected const int MostMembers = 100_000;

    private const int DefaultGenerations = 250;

    private protected Evolutionary() { }

    /// <summary>The number of children in each generation.</summary>
    public int Population
    {
        get;
        init => field = Require.Range(value, 2, MostMembers);
    } = 200;

    /// <summary>The probability that a pair of parents is crossed rather than copied.</summary>
    public double Crossover
    {
        get;
        init => field = Require.Probability(value);
    } = 0.9;

    /// <summary>
    /// The probability of one random move for each gene of a child; in <c>Memetic</c>, for each child.
    /// </summary>
    public double Mutation
    {
        get;
        init => field = Require.Probability(value);
    } = 0.01;

    /// <inheritdoc/>
    public override int? Revision => 1;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem) => Budget.Iterations(DefaultGenerations);

    /// <inheritdoc/>
    protected sealed override void Explore(Search search)
    {
        var pool = new Pool(CreateSelection(), Population, search.Space.Length);
        var develop = CreateDevelopment(search);

        SampleFirstGeneration(search, pool);
        if (pool.HasAllChildren)
            pool.SelectSurvivors();
        while (search.Running)
        {
            BreedGeneration(search, pool, develop);
            // If the budget cut the generation short, its parents and children all stay.
            if (!pool.HasAllChildren)
                break;
            pool.SelectSurvivors();
            search.EndIteration();
        }
        pool.Return(search);
    }

    private protected abstract Selection CreateSelection();

    /// <summary>What becomes of a child after crossover: it is changed in place and evaluated.</summary>
    private protected virtual Func<Span<int>, Cost> CreateDevelopment(Search search)
    {
        var mutations = new Binomial(search.Space.Length, Mutation);
        return MutateAndEvaluate;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        Cost MutateAndEvaluate(Span<int> child)
        {
            int moves = mutations.Draw(search.Random);
            for (int move = 0; move < moves; move++)
                search.Space.Move(child, search.Random);
            return search.Evaluate(child);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SampleFirstGeneration(Search search, Pool pool)
    {
        for (int i = 0; i < Population && search.Running; i++)
        {
            search.Space.Sample(pool.Child(i), search.Random);
            var cost = search.Evaluate(pool.Child(i));
            pool.AddChild(cost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BreedGeneration(Search search, Pool pool, Func<Span<int>, Cost> develop)
    {
        for (int i = 0; i < Population && search.Running; i++)
        {
            // Children are made in pairs, but developed one at a time.
            if (i % 2 == 0)
                Mate(search, pool, pool.Child(i), pool.Child(i + 1));
            var cost = develop(pool.Child(i));
            pool.AddChild(cost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mate(Search search, Pool pool, Span<int> daughter, Span<int> son)
    {
        var random = search.Random;
        var mother = pool.Tournament(random);
        var father = pool.Tournament(random);
        if (random.Chance(Crossover))
        {
            search.Space.Cross(mother, father, daughter, son, random);
        }
        else
        {
            mother.CopyTo(daughter);
            father.CopyTo(son);
        }
    }
}
