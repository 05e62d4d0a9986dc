using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>One run of <see cref="Mogls"/>.</summary>
internal sealed class MoglsRun(Mogls settings, Search search)
{
    private const int MostTies = 50;

    private readonly FiringOrders space = (FiringOrders)search.Space;
    private readonly RandomStream random = search.Random;
    private readonly Exchanges exchanges = new(((Kiln)search.Problem).Grades);
    private readonly Member[] parents = Members(settings.Population, search.Space.Length),
        children = Members(settings.Population, search.Space.Length);
    private readonly bool[] kept = new bool[search.Space.Length];
    private readonly (int, int)[] tabu = new (int, int)[settings.TabuList];
    private readonly Archive<List<int[]>> ties = new();
    private readonly long unit = search.Problem.Objectives[1].Scale,
        weight = settings.Thousandths;
    private bool reached;

    private bool Running => !reached && search.Running;

    public void Evolve()
    {
        foreach (var member in parents.TakeWhile(_ => Running))
        {
            space.Sample(member.Order, random);
            Evaluate(member);
        }
        while (Running && Breed() && Improve())
            search.EndIteration();
        foreach (var member in parents.Where(member => settings.FinalPopulation && member.Merit >= 0))
            search.Return(member.Order, member.Cost);
    }

    private static Member[] Members(int count, int length) =>
        (long)count * length > 250_000_000
            ? throw new BadInputException(
                $"A population of {count} with {length} jobs needs more than 2 GB. Use a smaller population."
            )
            : [.. Enumerable.Range(0, count).Select(_ => new Member(new int[length]))];

    /// <summary>Makes the children and adds the elites. False if the run ended first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Breed()
    {
        foreach (var child in children.AsSpan(settings.Elites))
        {
            if (!Running)
                return false;
            Member mother = Tournament(parents, settings.ParentTournament),
                father = Tournament(parents, settings.ParentTournament);
            if (random.Chance(settings.Crossover))
            {
                random.Flip(kept);
                space.Cross(mother.Order, father.Order, kept, child.Order);
            }
            else
            {
                child.Take(mother.Order, mother.Cost, mother.Merit);
            }

            if (random.Chance(settings.Mutation) && random.Pair(space.Length) is var (from, to))
                PermutationSpace.Insert(child.Order, from, to);
            Evaluate(child);
        }
        foreach (var elite in children.AsSpan(0, settings.Elites))
        {
            int point = random.Next(search.Best.Count);
            var cost = search.Best.Costs[point];
            elite.Take(
                settings.KeepTies
                    ? ties.Items[point][random.Next(ties.Items[point].Count)]
                    : search.Best.Items[point].Genes,
                cost,
                Merit(cost)
            );
        }
        return true;
    }

    /// <summary>Picks the next population and passes some of it through tabu search. False if the run ended first.</summary>
    private bool Improve()
    {
        foreach (var member in parents)
        {
            if (!Running)
                return false;
            var winner = Tournament(children, settings.LocalTournament);
            member.Take(winner.Order, winner.Cost, winner.Merit);
            if (random.Chance(settings.LocalSearch))
                TabuSearch(member);
        }
        return true;
    }

    /// <summary>A worse move is never taken, so this is hill climbing with sideways moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TabuSearch(Member member)
    {
        var (order, pairs) = (member.Order, (long)space.Length * (space.Length - 1) / 2);
        exchanges.Start(member.Cost);
        for (
            int trial = 0, made = 0;
            trial < settings.TabuTrials && Math.Min(made, tabu.Length) < pairs && Running;
            trial++
        )
        {
            if (settings.TabuNeedsMutation && !random.Chance(settings.Mutation))
                continue;
            int i,
                j;
            (int, int) pair;
            do
            {
                (i, j) = random.Pair(order.Length);
                pair = (Math.Min(order[i], order[j]), Math.Max(order[i], order[j]));
            } while (tabu.AsSpan(0, Math.Min(made, tabu.Length)).Contains(pair));

            if (settings.TabuMove == TabuMove.Insertion)
                PermutationSpace.Insert(order, i, j);
            var cost =
                settings.TabuMove == TabuMove.Insertion ? space.Evaluate(order) : exchanges.Exchange(order, i, j);
            Offer(order, cost);
            if (Merit(cost) is var merit && merit >= member.Merit)
            {
                (member.Cost, member.Merit) = (cost, merit);
                if (tabu.Length > 0)
                    tabu[made++ % tabu.Length] = pair;
            }
            else if (settings.TabuMove == TabuMove.Insertion)
            {
                PermutationSpace.Insert(order, j, i);
            }
            else
            {
                exchanges.Undo(order, i, j);
            }
        }
    }

    private void Evaluate(Member member)
    {
        member.Merit = Merit(member.Cost = space.Evaluate(member.Order));
        Offer(member.Order, member.Cost);
    }

    private void Offer(int[] order, Cost cost)
    {
        if (search.Record(order, cost))
        {
            reached = settings.Decision(search.Problem.ToValues(cost)) >= settings.StopAt - 1e-12;
            if (settings.KeepTies)
                ties.Add(cost, []);
        }
        if (!settings.KeepTies || ties.IndexOf(cost) is not (>= 0 and var point) || ties.Items[point].Count == MostTies)
            return;
        foreach (int[] known in ties.Items[point])
        {
            if (known.AsSpan().SequenceEqual(order))
                return;
        }
        ties.Items[point].Add([.. order]);
    }

    /// <summary>Draws with replacement; the first drawn wins a tie.</summary>
    private Member Tournament(Member[] members, int size)
    {
        var best = members[random.Next(members.Length)];
        while (--size > 0)
        {
            if (members[random.Next(members.Length)] is var rival && rival.Merit > best.Merit)
                best = rival;
        }
        return best;
    }

    /// <summary>A whole multiple of the decision value, so that different points with equal values tie exactly. The lowest grade never exceeds the mean.</summary>
    private Int128 Merit(Cost cost)
    {
        long lowest = -cost.First * space.Length,
            mean = -cost.Second;
        return settings.Aggregation switch
        {
            DecisionRule.Product => Math.BigMul(lowest, mean),
            DecisionRule.ProbabilisticSum => Math.BigMul(lowest + mean, unit) - Math.BigMul(lowest, mean),
            _ => (1000 - weight) * lowest + weight * mean,
        };
    }

    private sealed class Member(int[] order)
    {
        public int[] Order => order;

        public Cost Cost { get; set; }

        /// <summary>Negative until the member has been evaluated.</summary>
        public Int128 Merit { get; set; } = -1;

        public void Take(int[] other, Cost cost, Int128 merit)
        {
            other.AsSpan().CopyTo(order);
            (Cost, Merit) = (cost, merit);
        }
    }
}
