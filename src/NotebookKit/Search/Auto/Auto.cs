namespace NotebookKit;

/// <summary>
/// The kit's own search, with nothing to tune: annealing episodes that each aim at another part of the front, and start from the best solutions so far.
/// It uses all cores, and a seed gives the same run on any number of them, unless the budget is in seconds. An iteration is one episode.
/// In a tiny space, a best-first search takes turns with the episodes.
/// Results may improve with its revision.
/// </summary>
public sealed record Auto : Solver
{
    /// <inheritdoc/>
    public override int? Revision => 3;

    /// <inheritdoc/>
    public override Budget DefaultBudget(Problem problem)
    {
        long genes = Math.Max(1, problem.CreateSpace().Length);
        return Budget.Evaluations(Math.Clamp(Math.Min(20_000 * genes, 2_000_000_000 / genes), 10_000, 3_000_000));
    }

    /// <summary>With a number of evaluations, this opens another solver's run, takes at most a fifth of its budget, and leaves the iterations to it.</summary>
    internal static void Explore(Search search, long? opening)
    {
        List<Annealer> annealers = [new(search, search.Space)];
        var steps = annealers[0].Begin();
        var bestFirst = BestFirst.For(search, steps);
        var (unit, amount) = (search.Budget.Unit, search.Budget.Amount * (opening is null ? 1 : 0.2));
        long most = Math.Min(opening ?? long.MaxValue, unit == BudgetUnit.Evaluations ? (long)amount : long.MaxValue);
        double deadline = unit == BudgetUnit.Seconds ? amount : double.PositiveInfinity;
        for (long done = 0, idle = 0; search.Running && search.Evaluations < most && search.Seconds < deadline; )
        {
            // The episodes of a round start from the same front, so threads cannot change them. Rounds widen as each matters less.
            long count = unit == BudgetUnit.Seconds ? search.Threads : Math.Min(64, 2 * (1 + done / 32)),
                left = most - search.Evaluations;
            if (unit == BudgetUnit.Iterations && opening is null)
                count = Math.Min(count, (long)amount - done);
            // Episodes lengthen as the run goes on, so that it is good whenever it is stopped. They shorten while they find nothing, and at the end, so that the last still cool down.
            double genes = search.Space.Length + 1;
            double ahead =
                unit == BudgetUnit.Seconds
                    ? Math.Min(left, (deadline - search.Seconds) * search.Evaluations / search.Seconds)
                    : left;
            long moves = (long)
                Math.Max(
                    genes,
                    Math.Min(
                        ahead / count,
                        Math.Clamp(search.Evaluations / (14.0 + 5 * Math.Min(idle, 10)), 20 * genes, 20 * genes * genes)
                    )
                );
            Episode[] round =
            [
                .. Enumerable
                    .Range(0, (int)count)
                    .TakeWhile(i => i * moves < left)
                    .Select(i => new Episode(search, steps, Math.Min(moves, left - i * moves), idle)),
            ];
            int threads = moves * search.Space.Length < 100_000 ? 1 : Math.Min(search.Threads, round.Length);
            while (annealers.Count < threads)
                annealers.Add(new(search, search.Problem.CreateSpace()));
            Workers.Run(annealers[..threads], round, (annealer, episode) => annealer.Run(episode, deadline));
            foreach (var episode in round)
            {
                episode.Report(search);
                idle = episode.Finds.Count > 0 ? 0 : idle + 1;
                if (opening is null)
                    search.EndIteration();
            }
            done += round.Length;
            bestFirst?.Run(Math.Min(3 * count * moves, most - search.Evaluations));
        }
        if (annealers.Count > 1)
            RequireRepeatable(search);
    }

    /// <inheritdoc/>
    protected override void Explore(Search search) => Explore(search, null);

    /// <summary>A user's objective that shares memory between threads would otherwise give a wrong front in silence.</summary>
    private static void RequireRepeatable(Search search)
    {
        if (
            search.Best.Items.Zip(search.Best.Costs).All(best => search.Space.Evaluate(best.First.Genes) == best.Second)
        )
        {
            return;
        }

        throw new BadInputException(
            $"{search.Problem.Name} gave two values for one solution. If its objectives write to shared variables, make those local, or use new Auto {{ Threads = 1 }}."
        );
    }
}
