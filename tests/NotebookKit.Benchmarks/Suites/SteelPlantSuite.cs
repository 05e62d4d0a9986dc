using NotebookKit.Exact;

namespace NotebookKit.Benchmarks;

/// <summary>The steel plant's proof, its swaps against full evaluation, and how its evaluations grow.</summary>
internal static class SteelPlantSuite
{
    private const int PositionsDrawn = 5000;

    public static void Run(Report report)
    {
        double proofSeconds = Timing.ProofSeconds(new ExactSolver().Solve(SteelPlant.Example));
        report.AtMost(10, "seconds to prove the front of 10 works", proofSeconds, Timing.FirstCall);

        var plant = SteelPlant.Generate(100);
        var random = new RandomStream(1);
        var start = new Mosa().Solve(plant, Budget.Evaluations(1)).Front[0];
        CompareSwaps(report, "random", plant, [.. start.Genes], random);
        var annealed = new Mosa().Solve(plant).Front[0];
        CompareSwaps(report, "annealed", plant, [.. annealed.Genes], random);

        var large = SteelPlant.Generate(1000);
        Growth.Compare(report, "lists at 1,000 works over 100", new CrewLists(plant), new CrewLists(large));
        Growth.Compare(report, "operation orders at 1,000 works over 100", plant.CreateSpace(), large.CreateSpace());
    }

    /// <summary>Both sides try the same swaps of the same lists, find those that make a cycle, and undo each.</summary>
    private static void CompareSwaps(Report report, string state, SteelPlant plant, int[] genes, RandomStream random)
    {
        int[] positions = DrawPositions(plant, genes.Length, random);
        var lists = new CrewLists(plant);
        var walk = new SwapWalk(lists);
        walk.Start(genes);

        double swapTime = Timing.Seconds(() => SwapIncrementally(walk, positions)) * 1e9 / positions.Length;
        double fullTime = Timing.Seconds(() => SwapAndEvaluate(lists, genes, positions)) * 1e9 / positions.Length;
        string detail = $"{swapTime:0} against {fullTime:0} ns at 100 works";
        report.AtLeast(3, $"swap speed over full evaluation, {state} lists", fullTime / swapTime, detail);
    }

    /// <summary>Draws positions, and keeps those whose next gene is in the same list.</summary>
    private static int[] DrawPositions(SteelPlant plant, int length, RandomStream random)
    {
        List<int> positions = [];
        for (int draw = 0; draw < PositionsDrawn; draw++)
        {
            int position = random.Next(length - 1);
            if (!plant.Network.ListStarts.Contains(position + 1))
                positions.Add(position);
        }
        return [.. positions];
    }

    private static void SwapIncrementally(SwapWalk walk, int[] positions)
    {
        foreach (int position in positions)
        {
            bool swapped = walk.TrySwap(position);

            // No cost is negative, but the walk sums its cost only when asked, and that is part of a swap's time.
            if (swapped && walk.Cost.First >= 0)
                walk.Undo();
        }
    }

    private static void SwapAndEvaluate(CrewLists lists, int[] genes, int[] positions)
    {
        foreach (int position in positions)
        {
            (genes[position], genes[position + 1]) = (genes[position + 1], genes[position]);
            lists.TryEvaluate(genes);
            (genes[position], genes[position + 1]) = (genes[position + 1], genes[position]);
        }
    }
}
