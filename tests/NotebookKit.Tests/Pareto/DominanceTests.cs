namespace NotebookKit.Tests;

public class DominanceTests
{
    internal static int[] PeeledRanks(IReadOnlyList<Cost> costs)
    {
        int[] ranks = [.. costs.Select(_ => int.MaxValue)];
        for (int rank = 0; ranks.Contains(int.MaxValue); rank++)
        {
            int[] left = [.. Enumerable.Range(0, costs.Count).Where(i => ranks[i] == int.MaxValue)];
            foreach (int i in left.Where(i => !left.Any(j => costs[j].Dominates(costs[i]))))
                ranks[i] = rank;
        }
        return ranks;
    }

    [Fact]
    public void Duplicates_share_a_rank() =>
        Assert.Equal([0, 0, 0, 1, 1], Dominance.Ranks([new(1, 2), new(1, 2), new(2, 1), new(2, 2), new(2, 2)]));

    [Fact]
    public void Ranks_equal_those_from_peeling() =>
        Gen.OneOf(Property.Costs, Gen.Select(Gen.Long, Gen.Long, (a, b) => new Cost(a, b)))
            .Array[0, 60]
            .Holds(costs => Assert.Equal(PeeledRanks(costs), Dominance.Ranks(costs)));

    [Fact]
    public void Crowding_is_set_in_every_front() =>
        Assert.Equal(
            [double.PositiveInfinity, 2, double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity],
            Dominance.Crowding([new(0, 4), new(1, 2), new(4, 0), new(2, 5), new(5, 2)])
        );

    [Fact]
    public void Crowding_of_clones_is_not_NaN() =>
        Assert.Equal(0, Dominance.Crowding([new(1, 7), new(1, 7), new(1, 7)])[1]);

    [Fact]
    public void Crowding_equals_the_definition() =>
        Property
            .Costs.Array[1, 40]
            .Select(costs => costs.Distinct().ToArray())
            .Holds(costs =>
            {
                int[] ranks = PeeledRanks(costs);
                double Gap(int i, Func<Cost, long> objective)
                {
                    long[] values = [.. costs.Where((_, j) => ranks[j] == ranks[i]).Select(objective).Order()];
                    int at = Array.IndexOf(values, objective(costs[i]));
                    return at == 0 || at == values.Length - 1
                        ? double.PositiveInfinity
                        : (double)(values[at + 1] - values[at - 1]) / (values[^1] - values[0]);
                }
                Assert.All(Dominance.Crowding(costs), (distance, i) =>
                    Assert.Equal(Gap(i, c => c.First) + Gap(i, c => c.Second), distance, 1e-12)
                );
            });

    [Fact]
    public void The_archive_keeps_the_first_item_of_each_non_dominated_cost() =>
        Property
            .Costs.Array[0, 60]
            .Holds(costs =>
            {
                var archive = new Archive<int>();
                Assert.All(costs, (cost, i) =>
                    Assert.Equal(!costs[..i].Any(earlier => earlier.WeaklyDominates(cost)), archive.Add(cost, i))
                );
                Cost[] front =
                [
                    .. costs
                        .Where(cost => !costs.Any(other => other.Dominates(cost)))
                        .Distinct()
                        .OrderBy(cost => cost.First),
                ];
                Assert.Equal(front, archive.Costs);
                Assert.Equal(front.Select(cost => Array.IndexOf(costs, cost)), archive.Items);
                Assert.Equal(
                    front.Select(c => new Point(c.First, c.Second)),
                    Dominance.NonDominated(costs.Select(c => new Point(c.First, c.Second)))
                );
            });

    [Fact]
    public void Attainment_equals_counting_on_a_grid() =>
        Gen.Select(Property.Points.Array[0, 8].Array[1, 7], Gen.Int[0, 100])
            .Holds(sample =>
            {
                var (runs, percentile) = sample;
                int needed = Math.Max(1, (percentile * runs.Length + 99) / 100);
                var reached =
                    from x in Enumerable.Range(0, 13)
                    from y in Enumerable.Range(0, 13)
                    where runs.Count(run => run.Any(p => p.First <= x && p.Second <= y)) >= needed
                    select new Point(x, y);
                Assert.Equal(Dominance.NonDominated(reached), Attainment.Surface(runs, percentile));
            });

    [ReferenceFact]
    public void Attainment_equals_moocore() =>
        Assert.All(["input1", "wrots-l100w10"], name =>
            Assert.All(
                Repository
                    .Rows(Repository.Reference($"indicators/{name}-attainment.csv"))
                    .GroupBy(row => Repository.Number(row[2])),
                rows =>
                {
                    var ours = Attainment.Surface(
                        PointsFile.Load(Repository.Reference($"indicators/{name}.dat")),
                        rows.Key
                    );
                    Assert.Equal(
                        rows.SelectMany(row => row[..2]).Select(Repository.Number),
                        ours.SelectMany(p => new[] { p.First, p.Second }),
                        (a, b) => Math.Abs(a - b) <= 1e-12 * Math.Abs(a)
                    );
                }
            )
        );
}
