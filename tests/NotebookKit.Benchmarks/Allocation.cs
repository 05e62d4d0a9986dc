namespace NotebookKit.Benchmarks;

internal static class Allocation
{
    public static void Run()
    {
        var (shop, kiln, plant) = (JobShop.Lawrence(26), Kiln.Generate(1000), SteelPlant.Generate(1000));
        (Solver, Problem)[] cases =
        [
            .. new Solver[]
            {
                new Nsga(),
                new Nsga2(),
                new Spea(),
                new Spea2(),
                new RandomSearch(),
                new Auto(),
                new Memetic(Selector.Nsga2),
            }.Select(solver => (solver, shop)),
            (new Mogls(), kiln),
            (new Mosa(), plant),
            (new Nsga2(), plant),
            (new FlowAnnealer(AcceptanceRule.Parameterised), FlowShop.Taillard(101)),
            (new RandomSearch(), FlowShop.Generate(2000, 10)),
            (Mopso.Classic, OpenShop.Generate(30, 9)),
        ];
        foreach (var (solver, problem) in cases)
        {
            long Bytes(long evaluations)
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                solver.Solve(problem, Budget.Evaluations(evaluations));
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }
            Bytes(2000);
            long few = Bytes(10_000),
                many = Bytes(100_000);

            // The history grows with each improvement. One object an evaluation would be at least 24 bytes.
            Measure.Report(
                $"{solver.Name} on {problem.Name}: bytes an evaluation",
                Math.Max(0, many - few) / 90_000.0,
                $"{few / 1024} KB for 10,000, {many / 1024} KB for 100,000",
                atMost: 12
            );
        }
    }
}
