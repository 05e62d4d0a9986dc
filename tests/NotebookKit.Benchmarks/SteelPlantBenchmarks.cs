using NotebookKit.Exact;
using static NotebookKit.Benchmarks.Measure;

namespace NotebookKit.Benchmarks;

internal static class SteelPlantBenchmarks
{
    public static void Run()
    {
        var proof = new ExactSolver().Solve(SteelPlant.Example);
        Report(
            "seconds to prove the front of 10 works",
            proof.Status == RunStatus.Proven ? proof.Seconds : double.NaN,
            "the first call, compilation included",
            atMost: 10
        );

        var plant = SteelPlant.Generate(100);
        var (lists, random) = (new CrewLists(plant), new RandomStream(1));
        foreach (var (state, budget) in new[] { ("random", Budget.Evaluations(1)), ("annealed", null) })
        {
            // Both sides draw the same swaps of the same lists, find those that make a cycle, and take each one back.
            int[] genes = [.. new Mosa().Solve(plant, budget).Front[0].Genes];
            int[] positions =
            [
                .. Enumerable
                    .Range(0, 5000)
                    .Select(_ => random.Next(genes.Length - 1))
                    .Where(at => !plant.Network.ListStarts.Contains(at + 1)),
            ];
            var walk = new SwapWalk(lists);
            walk.Start(genes);
            double fast = Seconds(() =>
            {
                foreach (int at in positions)
                {
                    if (walk.TrySwap(at) && walk.Cost.First >= 0)
                        walk.Undo();
                }
            });
            double slow = Seconds(() =>
            {
                foreach (int at in positions)
                {
                    (genes[at], genes[at + 1]) = (genes[at + 1], genes[at]);
                    lists.TryEvaluate(genes);
                    (genes[at], genes[at + 1]) = (genes[at + 1], genes[at]);
                }
            });
            Report(
                $"swap speed over full evaluation, {state} lists",
                slow / fast,
                $"{fast * 1e9 / positions.Length:0} against {slow * 1e9 / positions.Length:0} ns at 100 works",
                atLeast: 3
            );
        }
        ReportGrowth("lists at 1,000 works over 100", lists, new CrewLists(SteelPlant.Generate(1000)));
        ReportGrowth(
            "operation orders at 1,000 works over 100",
            plant.CreateSpace(),
            SteelPlant.Generate(1000).CreateSpace()
        );
    }
}
