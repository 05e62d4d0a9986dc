using System.Numerics;

namespace NotebookKit;

/// <summary>How a job order for each machine becomes a schedule.</summary>
public enum JobShopDecoder
{
    /// <summary>Giffler and Thompson's rule. It can reach the whole front when flow time counts from zero.</summary>
    Active,

    /// <summary>No machine idles while a job waits for it. It can miss points of the front, but searches better on small budgets.</summary>
    Nondelay,

    /// <summary>Obeys the orders exactly, which nearly always deadlocks. For checking only.</summary>
    Strict,
}

/// <summary>The encoding of Frutos and Tohmé (2013): one gene per machine, a number from 0 to n! − 1 that names its order of the jobs.</summary>
public static class PreferenceLists
{
    /// <summary>The order of jobs 1 to <paramref name="jobs"/> that has this lexicographic rank.</summary>
    public static IReadOnlyList<int> Unrank(BigInteger gene, int jobs)
    {
        var orders = Enumerable
            .Range(1, Require.Range(jobs, 1, 10_000, nameof(jobs)))
            .Aggregate(BigInteger.One, (product, factor) => product * factor);
        if (gene < 0 || gene >= orders)
        {
            throw new BadInputException(
                Invariant($"The gene is {gene}, but for {jobs} jobs it must be from 0 to {orders - 1}.")
            );
        }

        List<int> left = [.. Enumerable.Range(1, jobs)],
            order = [];
        while (left.Count > 0)
        {
            int index = (int)BigInteger.DivRem(gene, orders /= left.Count, out gene);
            order.Add(left[index]);
            left.RemoveAt(index);
        }
        return order;
    }

    /// <summary>The gene of an order of the jobs, which are numbered from 1.</summary>
    public static BigInteger Rank(IEnumerable<int> order)
    {
        int[] jobs = [.. order];
        if (!jobs.Order().SequenceEqual(Enumerable.Range(1, jobs.Length)))
            throw new BadInputException($"The order must name each job from 1 to {jobs.Length} once.");
        return jobs.Index()
            .Aggregate(BigInteger.Zero, (rank, at) =>
                rank * (jobs.Length - at.Index) + jobs.Skip(at.Index).Count(later => later < at.Item)
            );
    }

    /// <summary>The schedule of a chromosome, or null where <see cref="JobShopDecoder.Strict"/> deadlocks.</summary>
    public static Schedule? Decode(
        JobShop shop,
        IEnumerable<BigInteger> genes,
        JobShopDecoder decoder = JobShopDecoder.Active
    )
    {
        var orders = genes.Select(gene => Unrank(gene, shop.Jobs.Count)).ToArray();
        if (orders.Length != shop.Machines)
        {
            throw new BadInputException(
                $"There are {orders.Length} genes, but {shop.Name} needs one for each of its {shop.Machines} machines."
            );
        }

        int[] ranks =
        [
            .. orders.SelectMany(order => order.Index().OrderBy(place => place.Item).Select(place => place.Index)),
        ];
        return new PlainDispatcher(shop.Routing).Starts(ranks, Require.Defined(decoder, nameof(decoder))) is { } starts
            ? shop.Routing.Schedule(shop, starts)
            : null;
    }
}
