namespace NotebookKit.Tests;

public class DominanceTests
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>Ranks by their definition: peel off the non-dominated costs, again and again.</summary>
    internal static int[] PeeledRanks(IReadOnlyList<Cost> costs)
    {
        int[] ranks = new int[costs.Count];
        var left = Enumerable.Range(0, costs.Count).ToList();
        for (int rank = 0; left.Count > 0; rank++)
        {
            var front = left.FindAll(i => !left.Any(j => costs[j].Dominates(costs[i])));
            foreach (int member in front)
                ranks[member] = rank;
            left.RemoveAll(front.Contains);
        }
        return ranks;
    }

    /// <summary>The distinct non-dominated costs by their definition, by rising first cost.</summary>
    internal static Cost[] PlainFront(Cost[] costs)
    {
        var nonDominated = costs.Where(cost => !costs.Any(other => other.Dominates(cost)));
        return [.. nonDominated.Distinct().OrderBy(cost => cost.First)];
    }

    [Fact]
    public void Duplicates_share_a_rank() =>
        Assert.Equal([0, 0, 0, 1, 1], Dominance.Ranks([new(1, 2), new(1, 2), new(2, 1), new(2, 2), new(2, 2)]));

    [Fact]
    public void Ranks_equal_those_from_peeling()
    {
        var anyCosts = Gen.Select(Gen.Long, Gen.Long, (first, second) => new Cost(first, second));
        var populations = Gen.OneOf(Property.Costs, anyCosts).Array[0, 60];
        populations.Holds(costs => Assert.Equal(PeeledRanks(costs), Dominance.Ranks(costs)));
    }

    [Fact]
    public void Crowding_is_set_in_every_front()
    {
        Cost[] costs = [new(0, 4), new(1, 2), new(4, 0), new(2, 5), new(5, 2)];
        Assert.Equal([Infinity, 2, Infinity, Infinity, Infinity], Dominance.Crowding(costs));
    }

    [Fact]
    public void Crowding_of_clones_is_not_NaN() =>
        Assert.Equal(0, Dominance.Crowding([new(1, 7), new(1, 7), new(1, 7)])[1]);

    [Fact]
    public void Crowding_equals_the_definition()
    {
        var distinctCosts = Property.Costs.Array[1, 40].Select(costs => costs.Distinct().ToArray());
        distinctCosts.Holds(costs =>
        {
            int[] ranks = PeeledRanks(costs);
            var distances = Dominance.Crowding(costs);
            for (int i = 0; i < costs.Length; i++)
            {
                Cost[] front = [.. costs.Where((_, j) => ranks[j] == ranks[i])];
                double expected = Gap(costs[i], front, cost => cost.First) + Gap(costs[i], front, cost => cost.Second);
                Assert.Equal(expected, distances[i], 1e-12);
            }
        });

        static double Gap(Cost member, Cost[] front, Func<Cost, long> objective)
        {
            long[] values = [.. front.Select(objective).Order()];
            int at = Array.IndexOf(values, objective(member));
            if (at == 0 || at == values.Length - 1)
                return Infinity;
            return (double)(values[at + 1] - values[at - 1]) / (values[^1] - values[0]);
        }
    }

    [Fact]
    public void The_archive_keeps_the_first_item_of_each_non_dominated_cost()
    {
        var offers = Property.Costs.Array[0, 60];
        offers.Holds(costs =>
        {
            var archive = new Archive<int>();
            foreach (var (i, cost) in costs.Index())
            {
                bool isCovered = costs[..i].Any(earlier => earlier.WeaklyDominates(cost));
                bool wasAdded = archive.Add(cost, i);
                Assert.Equal(!isCovered, wasAdded);
            }

            var front = PlainFront(costs);
            Assert.Equal(front, archive.Costs);
            Assert.Equal(front.Select(cost => Array.IndexOf(costs, cost)), archive.Items);
            Assert.Equal(front.Select(ToPoint), Dominance.NonDominated(costs.Select(ToPoint)));
        });

        static Point ToPoint(Cost cost) => new(cost.First, cost.Second);
    }
}
