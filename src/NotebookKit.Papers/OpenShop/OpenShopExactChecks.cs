using NotebookKit.Exact;
using NotebookKit.Studies;
using static NotebookKit.Papers.OpenShopConclusions;

namespace NotebookKit.Papers;

/// <summary>
/// The open shop paper's conclusions on β and on its decoder, which exact fronts of small shops decide.
/// </summary>
internal static class OpenShopExactChecks
{
    private const int TinyShops = 30;

    /// <summary>What the modified decoder reaches on each tiny shop, beside the exact front.</summary>
    public static Loss[] Losses => field ??= LossesOf(OpenShopDecoder.Modified);

    public static Claim[] All()
    {
        const string Optimum = "an objective's optimum";
        var optimum = NothingIsLost(Losses.Select(loss => loss.MissesAnOptimum), Optimum);
        var front = NothingIsLost(Losses.Select(loss => loss.PointsMissed > 0), "a point of the exact front");
        var withoutFirstPass = NothingIsLost(
            LossesOf(OpenShopDecoder.Earliest).Select(loss => loss.MissesAnOptimum),
            Optimum
        );
        return
        [
            EffectOfBeta(asymmetric: false).On(Beta, Primary),
            EffectOfBeta(asymmetric: true).On(Beta, Lopsided),
            optimum.On(Decoder, Primary),
            withoutFirstPass.On(Decoder, NoFirstPass),
            front.On(Decoder, WholeFront),
        ];
    }

    private static Claim EffectOfBeta(bool asymmetric)
    {
        const double MostPercent = 5;
        const int QuickShops = 8;
        static double PercentMoved(OpenShop shop)
        {
            Point IdealAt(double beta) => Payoff.Of(new ExactSolver().Solve(shop with { Beta = beta }).Front).Ideal;

            var atZero = IdealAt(beta: 0);
            var atOne = IdealAt(beta: 1);
            double moved = Math.Max(Math.Abs(atZero.First - atOne.First), Math.Abs(atZero.Second - atOne.Second));
            return 100 * moved / atOne.Second;
        }

        double largest = OpenShopPaper.Small(asymmetric).Take(QuickShops).Max(PercentMoved);
        string move = largest == 0 ? "do not move at all" : Invariant($"move by at most {largest:0.0}%");
        string cause = asymmetric ? "" : ", since the generator's triangles are symmetric";
        return Claim.Within(
            "Section 5",
            "The optima hardly move with β.",
            published: "very little sensitivity",
            ours: $"from β = 0 to 1 the optima {move}{cause}",
            largest,
            (0, MostPercent),
            asymmetric ? Evidence.StandIn : Evidence.Rerun
        ) with
        {
            Basis =
                $"Exact fronts of {QuickShops} generated instances. The move of either ideal, in percent of the best "
                + Invariant($"mean completion time, must be at most {MostPercent}."),
        };
    }

    private static Claim NothingIsLost(IEnumerable<bool> isLost, string what)
    {
        var lost = Tally.Of(isLost);
        return Claim.Within(
            "Section 4",
            $"The decoder never misses {what}.",
            published: "the optimal solution is not lost",
            ours: $"it loses {what} in {lost} tiny generated shops",
            lost.Successes,
            (0, 0)
        ) with
        {
            Basis =
                "All 720 lists of each shop of three jobs and two machines, against its exact front. The first pass "
                + "starts every machine at time 0, and an optimum may need one to wait. One counterexample is enough.",
        };
    }

    private static Loss[] LossesOf(OpenShopDecoder decoder) =>
        [.. Enumerable.Range(1, TinyShops).Select(seed => LossOn(seed, decoder))];

    private static Loss LossOn(int seed, OpenShopDecoder decoder)
    {
        var shop = OpenShop.Generate(3, 2, seed: seed);

        // Both sides are valued by the checker, so that equal points are equal to the bit.
        Point ValuesOf(Schedule schedule) => shop.Check(schedule).Values;

        var operations =
            from job in Enumerable.Range(1, shop.Jobs.Count)
            from machine in Enumerable.Range(1, shop.Machines)
            select (job, machine);
        var lists = Permutations([.. operations]);
        HashSet<Point> reached = [.. lists.Select(list => ValuesOf(shop.Decode(list, decoder)))];
        Point[] optimal = [.. new ExactSolver().Solve(shop).Front.Select(solution => ValuesOf(solution.Schedule!))];
        return new Loss(seed, Bounds.Of(optimal).Lower, Bounds.Of(reached).Lower, optimal.Except(reached).Count());
    }

    private static IEnumerable<T[]> Permutations<T>(T[] items)
    {
        if (items.Length <= 1)
        {
            yield return items;
            yield break;
        }

        foreach (var rest in Permutations(items[1..]))
        {
            for (int place = 0; place <= rest.Length; place++)
                yield return [.. rest[..place], items[0], .. rest[place..]];
        }
    }

    /// <summary>Each objective's optimum on one shop, and its best value over all lists.</summary>
    internal sealed record Loss(int Seed, Point Optima, Point Decoded, int PointsMissed)
    {
        public bool MissesAnOptimum => Decoded != Optima;
    }
}
