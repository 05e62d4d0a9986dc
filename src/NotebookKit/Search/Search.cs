using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>A run in progress. It counts the budget and keeps the best solutions seen and their history, so that no solver has to.</summary>
public sealed class Search
{
    private readonly long started = Stopwatch.GetTimestamp(),
        seed,
        mostEvaluations,
        mostIterations;
    private readonly Stack<int[]> spareGenes = [];
    private readonly List<Improvement> history = [];
    private readonly bool timed;
    private Archive<Entry>? returned;
    private long nextClockCheck,
        clockStride = 1,
        calls;
    private double lastClockCheck;
    private bool outOfTime,
        cancelled,
        proven;

    internal Search(Problem problem, SearchSpace space, Budget budget, long seed, CancellationToken stop)
    {
        (Problem, Space, Budget, this.seed, Stop, Random) = (problem, space, budget, seed, stop, new(seed));
        mostEvaluations = budget.Unit == BudgetUnit.Evaluations ? (long)budget.Amount : long.MaxValue;
        mostIterations = budget.Unit == BudgetUnit.Iterations ? (long)budget.Amount : long.MaxValue;
        timed = budget.Unit == BudgetUnit.Seconds;
        Best = new() { Evicted = Recycle };
    }

    /// <summary>The instance being solved.</summary>
    public Problem Problem { get; }

    /// <summary>This run's encoding.</summary>
    public SearchSpace Space { get; }

    /// <summary>This run's only source of randomness.</summary>
    public RandomStream Random { get; }

    /// <summary>How long the run may last.</summary>
    public Budget Budget { get; }

    /// <summary>The evaluations made so far.</summary>
    public long Evaluations { get; internal set; }

    /// <summary>The iterations ended so far.</summary>
    public long Iterations { get; private set; }

    /// <summary>The share of the budget that is spent, from 0 to 1.</summary>
    public double Spent =>
        Math.Min(
            1,
            (
                timed ? Seconds
                : Budget.Unit == BudgetUnit.Evaluations ? Evaluations
                : Iterations
            ) / Budget.Amount
        );

    /// <summary>Whether another evaluation is allowed. The first always is, so that a run is never empty.</summary>
    public bool Running
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            Evaluations < mostEvaluations
            && Iterations < mostIterations
            && !((timed || Stop.IsCancellationRequested) && MustStop());
    }

    internal CancellationToken Stop { get; }

    internal Archive<Entry> Best { get; }

    internal int Threads { get; init; } = 1;

    /// <summary>What an unfinished proof has shown: each point of the true front was found, or is no better than one of these.</summary>
    internal IEnumerable<Cost> Bounds { get; set; } = [];

    /// <summary>For work that comes before the first evaluation, such as a constructive start.</summary>
    internal bool Hurried => Stop.IsCancellationRequested || (timed && Seconds >= Budget.Amount);

    internal double Seconds => Stopwatch.GetElapsedTime(started).TotalSeconds;

    /// <summary>Evaluates a solution, counts it, and keeps a copy if nothing seen so far is as good.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cost Evaluate(ReadOnlySpan<int> genes)
    {
        var cost = Space.Evaluate(genes);
        Record(genes, cost);
        return cost;
    }

    /// <summary>As <see cref="Evaluate"/>, for a cost that the solver worked out itself, as by updating a neighbour's.</summary>
    /// <returns>Whether nothing seen so far was as good.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Record(ReadOnlySpan<int> genes, Cost cost) => Record(genes, cost, double.NaN);

    /// <summary>For a solution that was found earlier, on another thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Record(ReadOnlySpan<int> genes, Cost cost, double seconds)
    {
        Evaluations++;
        if (!Best.Accepts(cost))
            return false;
        Keep(genes, cost, seconds);
        return true;
    }

    /// <summary>Counts a tree's nodes, each of which is an evaluation and an iteration.</summary>
    internal long Count(long nodes)
    {
        (Evaluations, Iterations) = (Evaluations + nodes, Iterations + nodes);
        return nodes;
    }

    /// <summary>Counts one of the solver's own steps. A budget in iterations ends only through this.</summary>
    public void EndIteration() => Iterations++;

    /// <summary>
    /// Offers a member of the final population. Once this is called, a finished run's front is drawn from the
    /// members offered, not from everything seen, as when a paper reports its final population.
    /// </summary>
    public void Return(ReadOnlySpan<int> genes, Cost cost)
    {
        if ((returned ??= new()).Accepts(cost))
            returned.Add(cost, new(genes.ToArray(), null));
    }

    /// <summary>Keeps a schedule that no genes encode, as an exact model finds them.</summary>
    internal void Keep(Schedule schedule, Cost cost)
    {
        if (Best.Add(cost, new([], schedule)))
            Log(cost, Seconds);
    }

    /// <summary>Declares that the best solutions seen are the problem's complete front.</summary>
    internal void Prove() => proven = true;

    internal Run ToRun(Solver solver)
    {
        var kept = cancelled ? Best : returned ?? Best;
        var front = new Front(
            Problem,
            kept.Costs.Zip(kept.Items, (cost, entry) => new Solution(
                        Problem,
                        cost,
                        () => entry.Genes,
                        () =>
                        {
                            lock (Space)
                                return entry.Schedule ?? Space.Decode(entry.Genes);
                        }
                    ))
                .Where(solution => Problem.Allows(solution.Cost))
        );
        var status =
            proven ? RunStatus.Proven
            : cancelled ? RunStatus.Cancelled
            : RunStatus.Done;
        return new(solver, Budget, seed, front, () => history)
        {
            Evaluations = Evaluations,
            Iterations = Iterations,
            Seconds = Seconds,
            Status = status,
            LowerBounds = proven ? [] : [.. Bounds.Select(Problem.ToValues)],
            Encoding = Space.EncodingName,
        };
    }

    private void Keep(ReadOnlySpan<int> genes, Cost cost, double seconds)
    {
        int[] copy = spareGenes.TryPop(out int[]? spare) ? spare : new int[Space.Length];
        genes.CopyTo(copy);
        Best.Add(cost, new(copy, null));
        Log(cost, double.IsNaN(seconds) ? Seconds : seconds);
    }

    private void Log(Cost cost, double seconds)
    {
        if (Problem.Allows(cost))
        {
            history.Add(
                new(Evaluations, Math.Max(seconds, history.Count > 0 ? history[^1].Seconds : 0), Problem.ToValues(cost))
            );
        }
    }

    private void Recycle(Entry entry)
    {
        if (entry.Schedule is null)
            spareGenes.Push(entry.Genes);
    }

    private bool MustStop()
    {
        if (Evaluations == 0)
            return false;
        if (Stop.IsCancellationRequested)
            return cancelled = true;
        if (outOfTime || ++calls < nextClockCheck)
            return outOfTime;
        // Reading the clock costs as much as a small evaluation, so it is read about every 100 µs.
        double now = Seconds;
        clockStride = now - lastClockCheck < 1e-4 ? Math.Min(2 * clockStride, 256) : Math.Max(1, clockStride / 4);
        (lastClockCheck, nextClockCheck) = (now, calls + clockStride);
        return outOfTime = now >= Budget.Amount;
    }

    internal readonly record struct Entry(int[] Genes, Schedule? Schedule);
}
