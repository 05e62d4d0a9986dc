using System.Numerics;

namespace NotebookKit;

/// <summary>
/// The encoding of Frutos and Tohmé (2013). Each machine has one gene, a number from 0 to n! − 1 that names the order
/// in which it prefers the n jobs.
/// </summary>
public static class PreferenceLists
{
    // Bounds the size of n!, which has over 35,000 digits here.
    private const int MostJobs = 10_000;

    /// <summary>The order of jobs 1 to <paramref name="jobs"/> that has this lexicographic rank.</summary>
    public static IReadOnlyList<int> Unrank(BigInteger gene, int jobs)
    {
        Require.Range(jobs, 1, MostJobs, nameof(jobs));
        var orders = Factorial(jobs);
        if (gene < 0 || gene >= orders)
        {
            throw new BadInputException(
                Invariant($"The gene is {gene}, but for {jobs} jobs it must be from 0 to {orders - 1}.")
            );
        }

        // Each digit of the gene in the factorial number system picks one of the jobs that are left.
        List<int> left = [.. Enumerable.Range(1, jobs)];
        List<int> order = [];
        while (left.Count > 0)
        {
            orders /= left.Count;
            var (digit, rest) = BigInteger.DivRem(gene, orders);
            order.Add(left[(int)digit]);
            left.RemoveAt((int)digit);
            gene = rest;
        }
        return order;
    }

    /// <summary>The gene of an order of the jobs, which are numbered from 1.</summary>
    public static BigInteger Rank(IEnumerable<int> order)
    {
        int[] jobs = [.. order];
        if (!jobs.Order().SequenceEqual(Enumerable.Range(1, jobs.Length)))
            throw new BadInputException($"The order must name each job from 1 to {jobs.Length} once.");

        var gene = BigInteger.Zero;
        foreach (var (place, job) in jobs.Index())
        {
            int digit = jobs.Skip(place).Count(later => later < job);
            gene = gene * (jobs.Length - place) + digit;
        }
        return gene;
    }

    /// <summary>The schedule of a chromosome, or null where <see cref="JobShopDecoder.Strict"/> deadlocks.</summary>
    public static Schedule? Decode(
        JobShop shop,
        IEnumerable<BigInteger> genes,
        JobShopDecoder decoder = JobShopDecoder.Active
    )
    {
        int jobs = shop.Jobs.Count;
        var orders = genes.Select(gene => Unrank(gene, jobs)).ToArray();
        if (orders.Length != shop.Machines)
        {
            throw new BadInputException(
                $"There are {orders.Length} genes, but {shop.Name} needs one for each of its {shop.Machines} machines."
            );
        }
        Require.Defined(decoder, nameof(decoder));

        int[] ranks = new int[shop.Machines * jobs];
        for (int machine = 0; machine < shop.Machines; machine++)
        {
            foreach (var (place, job) in orders[machine].Index())
                ranks[machine * jobs + job - 1] = place;
        }
        long[]? starts = new PlainDispatcher(shop.Routing).Starts(ranks, decoder);
        return starts is null ? null : shop.Routing.Schedule(shop, starts);
    }

    /// <summary>Fills the dispatchers' ranks so that every machine prefers the jobs, from 0, in one order.</summary>
    internal static void RankOnEveryMachine(ReadOnlySpan<int> order, Span<int> ranks)
    {
        var firstList = ranks[..order.Length];
        for (int place = 0; place < order.Length; place++)
            firstList[order[place]] = place;
        for (int offset = order.Length; offset < ranks.Length; offset += order.Length)
            firstList.CopyTo(ranks[offset..]);
    }

    private static BigInteger Factorial(int n) =>
        Enumerable.Range(1, n).Aggregate(BigInteger.One, (product, factor) => product * factor);
}
