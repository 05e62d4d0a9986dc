namespace NotebookKit.Tests;

/// <summary>Each selector against its textbook definition, written the slow way.</summary>
public class SelectionTests
{
    /// <summary>Points on a curved front, of which a quarter are lifted off it.</summary>
    private static readonly Gen<Cost> NearFront = Gen.Select(Gen.Int[0, 40], Gen.Int[0, 3], (x, draw) =>
        new Cost(x, (40 - x) * (40 - x) + (draw == 3 ? 9 : 0))
    );

    private static readonly Gen<Cost> Clones = Gen.Int[0, 3].Select(x => new Cost(x, 3 - x));

    private static readonly Gen<Cost[]> Populations = Gen.OneOf(
        Property.Costs.Array[4, 40],
        NearFront.Array[4, 40],
        Clones.Array[4, 40]
    );

    [Fact]
    public void Spea2_raw_fitness_sums_the_strengths_of_dominators()
    {
        var chosen = Chosen(new Spea2Selection(4, 4), [new(1, 1), new(2, 2), new(3, 3), new(4, 4)]);
        Assert.Equal([0, 3, 5, 6], chosen.Select(member => Math.Floor(member.Fitness)));
    }

    [Fact]
    public void Spea2_truncation_keeps_the_extremes_in_any_order()
    {
        Cost[] front = [new(0, 10), new(1, 9), new(10, 0)];
        Gen.Shuffle(front).Holds(AssertExtremesKept, count: 30);

        static void AssertExtremesKept(Cost[] costs)
        {
            var kept = Chosen(new Spea2Selection(3, 2), costs).Select(member => costs[member.Index]);
            Assert.Equal([new(0, 10), new(10, 0)], kept.OrderBy(cost => cost.First));
        }
    }

    [Fact]
    public void Spea2_equals_the_definition()
    {
        var cases = Gen.Select(Populations, Gen.Int[1, 20]);
        cases.Holds(sample =>
        {
            var (population, archiveSize) = sample;
            Cost[] costs = [.. population.OrderBy(cost => cost.First).ThenBy(cost => cost.Second)];
            double[] fitness = Spea2Fitness(costs, archiveSize);
            var expected = Spea2Archive(costs, fitness, archiveSize).Select(i => (costs[i].First, fitness[i]));

            var chosen = Chosen(new Spea2Selection(costs.Length, archiveSize), costs);
            var ours = chosen.Select(member => (costs[member.Index].First, member.Fitness));
            Assert.Equal(expected.Order(), ours.Order());
        });
    }

    [Fact]
    public void Nsga2_keeps_the_best_by_rank_and_then_crowding() =>
        Populations.Holds(costs =>
        {
            int[] ranks = DominanceTests.PeeledRanks(costs);
            var crowding = Dominance.Crowding(costs);
            int size = (costs.Length + 1) / 2;
            double Fitness(int i) => ranks[i] + 1 / (2 + crowding[i]);
            int YoungerClones(int i) => costs.Skip(i + 1).Count(younger => younger == costs[i]);
            (int, long) Turn(int i) => crowding[i] == 0 ? (YoungerClones(i), costs[i].First) : default;

            var bestFirst = Indices(costs).OrderBy(Fitness).ThenBy(Turn).ThenByDescending(i => i);
            var expected = bestFirst.Take(size).Order().Select(i => (i, Fitness(i)));
            Assert.Equal(expected, Chosen(new Nsga2Selection(size), costs));
        });

    [Fact]
    public void Nsga2_gives_a_whole_front_its_crowding_too()
    {
        var chosen = Chosen(new Nsga2Selection(4), [new(0, 4), new(1, 2), new(4, 0), new(2, 5), new(5, 2)]);
        Assert.Contains((1, 1 / (2 + 2.0)), chosen);
    }

    [Fact]
    public void Nsga_orders_members_as_shared_fitness_does() =>
        Populations.Holds(costs =>
        {
            const double radius = 0.3;
            double[] shared = SharedFitness(costs, radius);
            var chosen = Chosen(new NsgaSelection(costs.Length, radius, elitist: false), costs);

            Assert.Equal(costs.Length, chosen.Length);
            foreach (var member in chosen)
            {
                var lessFit = chosen.Where(other => shared[member.Index] > shared[other.Index] * (1 + 1e-9));
                Assert.All(lessFit, other => Assert.True(member.Fitness < other.Fitness));
            }
        });

    [Fact]
    public void Spea_equals_the_definition() =>
        Populations.Holds(costs =>
        {
            var archive = DominanceTests.PlainFront(costs);
            double Strength(Cost elite) => costs.Count(elite.WeaklyDominates) / (costs.Length + 1.0);
            double Fitness(Cost member) => 1 + archive.Where(elite => elite.WeaklyDominates(member)).Sum(Strength);
            double[] expected = [.. archive.Select(Strength), .. costs.Select(Fitness)];

            var selection = new SpeaSelection(costs.Length, archiveSize: 50, elitist: false);
            selection.Select(costs);
            Assert.Equal([.. archive, .. costs], selection.Kept.Take(selection.Count).Select(i => costs[i]));
            Assert.Equal(expected, selection.Fitness.Take(selection.Count), (a, b) => Math.Abs(a - b) < 1e-12);
        });

    [Fact]
    public void Clustering_equals_average_linkage_over_all_pairs()
    {
        var cases = Gen.Select(Gen.Long, Gen.Int[2, 25], Gen.Int[1, 10]);
        cases.Holds(sample =>
        {
            var (seed, count, most) = sample;
            var random = new RandomStream(seed);
            int[] RisingValues() => [.. Enumerable.Range(0, count).Select(_ => random.Next(int.MaxValue)).Order()];
            Cost[] front = [.. RisingValues().Zip(RisingValues(), (first, second) => new Cost(first, -second))];

            var kept = Indices(front);
            new Clustering().Reduce(front, kept, most);
            Assert.Equal(ClusterCentres(front, most).Order(), kept);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Good_parents_outlive_bad_children_only_under_elitist_survival(bool elitist)
    {
        Cost[] parents = [new(1, 1), new(2, 2)];
        Cost[] children = [new(8, 8), new(9, 9)];
        Selection[] selections = [new NsgaSelection(2, 0.1, elitist), new SpeaSelection(2, 1, elitist)];
        Assert.All(selections, selection =>
        {
            selection.Select(parents);
            Cost[] all = [.. selection.Kept.Take(selection.Count).Select(i => parents[i]), .. children];
            var survivors = Chosen(selection, all).Select(member => all[member.Index]);
            Assert.Equal(elitist, survivors.Contains(parents[1]));
        });
    }

    private static (int Index, double Fitness)[] Chosen(Selection selection, Cost[] costs)
    {
        selection.Select(costs);
        return [.. selection.Kept.Zip(selection.Fitness).Take(selection.Count).Order()];
    }

    private static List<int> Indices(Cost[] costs) => [.. Enumerable.Range(0, costs.Length)];

    private static double[] Spea2Fitness(Cost[] costs, int archiveSize)
    {
        var all = Indices(costs);
        int k = Math.Min((int)Math.Sqrt(costs.Length + archiveSize), costs.Length - 1);
        int Strength(Cost cost) => costs.Count(cost.Dominates);
        int RawFitness(int i) => costs.Where(other => other.Dominates(costs[i])).Sum(Strength);
        double Density(int i) => 1 / (Math.Sqrt(SortedSquaredDistances(costs, i, all)[k - 1]) + 2);
        return [.. all.Select(i => RawFitness(i) + Density(i))];
    }

    private static List<int> Spea2Archive(Cost[] costs, double[] fitness, int size)
    {
        var archive = Indices(costs).FindAll(i => fitness[i] < 1);
        if (archive.Count <= size)
            return [.. Indices(costs).OrderBy(i => fitness[i]).ThenByDescending(i => i).Take(size)];

        var lexicographic = Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));
        while (archive.Count > size)
        {
            int mostCrowded = archive.MinBy(i => SortedSquaredDistances(costs, i, archive), lexicographic);
            archive.Remove(mostCrowded);
        }
        return archive;
    }

    private static double[] SortedSquaredDistances(Cost[] costs, int from, List<int> among)
    {
        var metric = Metric.Of(costs);
        return [.. among.Except([from]).Select(other => metric.Squared(costs[from], costs[other])).Order()];
    }

    /// <summary>NSGA's fitness as the paper has it, where higher is better.</summary>
    private static double[] SharedFitness(Cost[] costs, double radius)
    {
        int[] ranks = DominanceTests.PeeledRanks(costs);
        var metric = Metric.Of(costs);
        double Share(int i, int j) => Math.Max(0, 1 - metric.Squared(costs[i], costs[j]) / (radius * radius));

        double[] shared = new double[costs.Length];
        double baseFitness = 200;
        foreach (var front in Indices(costs).GroupBy(i => ranks[i]).OrderBy(front => front.Key))
        {
            foreach (int i in front)
                shared[i] = baseFitness / front.Sum(j => Share(i, j));
            baseFitness = 0.99 * front.Min(i => shared[i]);
        }
        return shared;
    }

    private static IEnumerable<int> ClusterCentres(Cost[] costs, int most)
    {
        var metric = Metric.Of(costs);
        double Linkage(int[] a, int[] b) =>
            a.Average(i => b.Average(j => Math.Sqrt(metric.Squared(costs[i], costs[j]))));

        var clusters = Indices(costs).ConvertAll<int[]>(i => [i]);
        while (clusters.Count > most)
        {
            var pairs = from a in clusters from b in clusters where a[0] < b[0] select (a, b);
            var (one, other) = pairs.MinBy(pair => Linkage(pair.a, pair.b));
            clusters.Remove(one);
            clusters.Remove(other);
            clusters.Add([.. one, .. other]);
        }
        return clusters.Select(cluster => cluster.MinBy(i => Linkage([i], cluster)));
    }
}
