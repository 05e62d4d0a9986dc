using static NotebookKit.Benchmarks.Measure;

namespace NotebookKit.Benchmarks;

internal static class FlowShopBenchmarks
{
    public static void Run()
    {
        if (CppDecoders() is { } nanoseconds)
        {
            // The baseline's shape: 50 jobs, 10 stages, up to four machines at each.
            var space = (
                FlowShop.Taillard(41, StageMachines.Variable) with
                {
                    MachineChoice = MachineChoice.EarliestFree,
                }
            ).CreateSpace();
            var rounds = Enumerable
                .Range(0, 5)
                .Select(_ =>
                    (
                        Theirs: nanoseconds("stage-vector", []),
                        Ours: SecondsEach(space, space.Evaluate, 4096) * 1e9 / 500
                    )
                )
                .ToArray();
            var (ours, theirs) = (
                Median(rounds.Select(round => round.Ours)),
                Median(rounds.Select(round => round.Theirs))
            );
            Report(
                "earliest-free time over C++'s",
                ours / theirs,
                $"{ours:0.00} against {theirs:0.00} ns an operation",
                atMost: 1.2
            );
        }
        foreach (
            var shop in new[]
            {
                FlowShop.Taillard(41),
                FlowShop.Taillard(51),
                FlowShop.Taillard(51) with
                {
                    TransportModel = TransportModel.SingleTransporter,
                },
            }
        )
        {
            var (space, plain) = (shop.CreateSpace(), new PlainNoWait(shop.Offsets, shop.MachineChoice));
            for (int i = 0; i < 3; i++)
                SecondsEach(space, plain.Evaluate, 1024);
            double slow = SecondsEach(space, plain.Evaluate, 1024),
                fast = SecondsEach(space, space.Evaluate, 1024);
            Report(
                $"speed over plain, {shop.MachinesPerStage.Count} stages, {Names.Kebab(shop.TransportModel)}",
                slow / fast,
                $"{fast * 1e6:0.00} against {slow * 1e6:0.00} µs",
                atLeast: 2.5
            );
        }

        var orders = new JobOrders(FlowShop.Taillard(91));
        orders.Try([.. Enumerable.Range(0, orders.Length)], 0);
        orders.Accept();
        Report(
            "a neighbour changed in its last tenth over a whole one",
            SecondsEach(orders, order => orders.Try(order, 180), 256)
                / SecondsEach(orders, order => orders.Try(order, 0), 256),
            "200 jobs",
            atMost: 0.25
        );
        ReportGrowth(
            "evaluation at 2,000 jobs over 200",
            FlowShop.Generate(200, 10).CreateSpace(),
            FlowShop.Generate(2000, 10).CreateSpace()
        );
    }
}
