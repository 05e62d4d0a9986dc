namespace NotebookKit.Tests;

/// <summary>Each selector against its textbook definition, written the slow way.</summary>
public class SelectionTests
{
    private static readonly Gen<Cost[]> Fronts = Gen.Select(Gen.Int[0, 40], Gen.Int[0, 3], (x, lift) =>
        new Cost(x, (40 - x) * (40 - x) + 9 * (lift / 3))
    ).Array[4, 40];
    private static readonly Gen<Cost[]> Populations = Gen.OneOf(
        Property.Costs.Array[4, 40],
        Fronts,
        Gen.Int[0, 3].Select(x => new Cost(x, 3 - x)).Array[4, 40]
    );

    [Fact]
    public void Spea2_raw_fitness_sums_the_strengths_of_dominators() =>
        Assert.Equal(
            [0, 3, 5, 6],
            Chosen(new Spea2Selection(4, 4), [new(1, 1), new(2, 2), new(3, 3), new(4, 4)])
                .Select(member => Math.Floor(member.Fitness))
        );

    [Fact]
    public void Spea2_truncation_keeps_the_extremes_in_any_order() =>
        Gen.Shuffle(new Cost[] { new(0, 10), new(1, 9), new(10, 0) })
            .Holds(
                costs =>
                    Assert.Equal(
                        [new(0, 10), new(10, 0)],
                        Chosen(new Spea2Selection(3, 2), costs)
                            .Select(member => costs[member.Index])
                            .OrderBy(cost => cost.First)
                    ),
                30
            );

    [Fact]
    public void Spea2_equals_the_definition() =>
        Gen.Select(Populations, Gen.Int[1, 20])
            .Holds(sample =>
            {
                var (costs, size) = (sample.Item1.OrderBy(c => c.First).ThenBy(c => c.Second).ToArray(), sample.Item2);
                var (all, metric) = (Enumerable.Range(0, costs.Length).ToList(), Metric.Of(costs));
                double[] Distances(int i, List<int> among) =>
                    [.. among.Where(j => j != i).Select(j => metric.Squared(costs[i], costs[j])).Order()];
                int k = Math.Min((int)Math.Sqrt(costs.Length + size), costs.Length - 1);
                double[] fitness =
                [
                    .. all.Select(i =>
                        costs.Where(c => c.Dominates(costs[i])).Sum(c => costs.Count(c.Dominates))
                        + 1 / (Math.Sqrt(Distances(i, all)[k - 1]) + 2)
                    ),
                ];
                var kept = all.Where(i => fitness[i] < 1).ToList();
                if (kept.Count <= size)
                    kept = [.. all.OrderBy(i => fitness[i]).ThenByDescending(i => i).Take(size)];
                while (kept.Count > size)
                {
                    kept.Remove(
                        kept.MinBy(
                            i => Distances(i, kept),
                            Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b))
                        )
                    );
                }

                Assert.Equal(
                    kept.Select(i => (costs[i].First, fitness[i])).Order(),
                    Chosen(new Spea2Selection(costs.Length, size), costs)
                        .Select(m => (costs[m.Index].First, m.Fitness))
                        .Order()
                );
            });

    [Fact]
    public void Nsga2_keeps_the_best_by_rank_and_then_crowding() =>
        Populations.Holds(costs =>
        {
            var (ranks, crowding, size) = (
                DominanceTests.PeeledRanks(costs),
                Dominance.Crowding(costs),
                (costs.Length + 1) / 2
            );
            double Fitness(int i) => ranks[i] + 1 / (2 + crowding[i]);
            (int, long) Turn(int i) =>
                crowding[i] == 0 ? (costs.Skip(i + 1).Count(younger => younger == costs[i]), costs[i].First) : default;
            Assert.Equal(
                Enumerable
                    .Range(0, costs.Length)
                    .OrderBy(Fitness)
                    .ThenBy(Turn)
                    .ThenByDescending(i => i)
                    .Take(size)
                    .Order()
                    .Select(i => (i, Fitness(i))),
                Chosen(new Nsga2Selection(size), costs)
            );
        });

    [Fact]
    public void Nsga2_gives_a_whole_front_its_crowding_too() =>
        Assert.Contains(
            (1, 1 / (2 + 2.0)),
            Chosen(new Nsga2Selection(4), [new(0, 4), new(1, 2), new(4, 0), new(2, 5), new(5, 2)])
        );

    [Fact]
    public void Nsga_orders_members_as_shared_fitness_does() =>
        Populations.Holds(costs =>
        {
            var (ranks, metric, shared, start) = (
                DominanceTests.PeeledRanks(costs),
                Metric.Of(costs),
                new double[costs.Length],
                200.0
            );
            foreach (var front in Enumerable.Range(0, costs.Length).GroupBy(i => ranks[i]).OrderBy(front => front.Key))
            {
                foreach (int i in front)
                    shared[i] = start / front.Sum(j => Math.Max(0, 1 - metric.Squared(costs[i], costs[j]) / 0.09));
                start = 0.99 * front.Min(i => shared[i]);
            }
            var chosen = Chosen(new NsgaSelection(costs.Length, 0.3, elitist: false), costs);
            Assert.Equal(costs.Length, chosen.Length);
            Assert.DoesNotContain(from a in chosen from b in chosen select (a, b), pair =>
                shared[pair.a.Index] > shared[pair.b.Index] * (1 + 1e-9) && pair.a.Fitness >= pair.b.Fitness
            );
        });

    [Fact]
    public void Spea_equals_the_definition() =>
        Populations.Holds(costs =>
        {
            Cost[] archive =
            [
                .. costs.Where(c => !costs.Any(other => other.Dominates(c))).Distinct().OrderBy(c => c.First),
            ];
            double Strength(Cost elite) => costs.Count(elite.WeaklyDominates) / (costs.Length + 1.0);
            var selection = new SpeaSelection(costs.Length, 50, elitist: false);
            selection.Select(costs);
            Assert.Equal([.. archive, .. costs], selection.Kept.Take(selection.Count).Select(i => costs[i]));
            Assert.Equal(
                archive
                    .Select(Strength)
                    .Concat(costs.Select(c => 1 + archive.Where(e => e.WeaklyDominates(c)).Sum(Strength))),
                selection.Fitness.Take(selection.Count),
                (a, b) => Math.Abs(a - b) < 1e-12
            );
        });

    [Fact]
    public void Clustering_equals_average_linkage_over_all_pairs() =>
        Gen.Select(Gen.Long, Gen.Int[2, 25], Gen.Int[1, 10])
            .Holds(sample =>
            {
                var (random, count, most) = (new RandomStream(sample.Item1), sample.Item2, sample.Item3);
                int[] Values() => [.. Enumerable.Range(0, count).Select(_ => random.Next(int.MaxValue)).Order()];
                Cost[] costs = [.. Values().Zip(Values(), (a, b) => new Cost(a, -b))];
                var metric = Metric.Of(costs);
                double Linkage(int[] a, int[] b) =>
                    a.Average(i => b.Average(j => Math.Sqrt(metric.Squared(costs[i], costs[j]))));
                List<int[]> clusters = [.. Enumerable.Range(0, count).Select(i => new[] { i })];
                while (clusters.Count > most)
                {
                    var (a, b) = (from x in clusters from y in clusters where x[0] < y[0] select (x, y)).MinBy(pair =>
                        Linkage(pair.x, pair.y)
                    );
                    clusters = [.. clusters.Except([a, b]), [.. a, .. b]];
                }
                List<int> kept = [.. Enumerable.Range(0, count)];
                new Clustering().Reduce(costs, kept, most);
                Assert.Equal(clusters.Select(cluster => cluster.MinBy(i => Linkage([i], cluster))).Order(), kept);
            });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Good_parents_outlive_bad_children_only_under_elitist_survival(bool elitist) =>
        Assert.All(
            new Selection[] { new NsgaSelection(2, 0.1, elitist), new SpeaSelection(2, 1, elitist) },
            selection =>
            {
                Cost[] parents = [new(1, 1), new(2, 2)];
                selection.Select(parents);
                Cost[] all = [.. selection.Kept.Take(selection.Count).Select(i => parents[i]), new(8, 8), new(9, 9)];
                Assert.Equal(elitist, Chosen(selection, all).Any(member => all[member.Index] == parents[1]));
            }
        );

    private static (int Index, double Fitness)[] Chosen(Selection selection, Cost[] costs)
    {
        selection.Select(costs);
        return [.. selection.Kept.Zip(selection.Fitness).Take(selection.Count).Order()];
    }
}
