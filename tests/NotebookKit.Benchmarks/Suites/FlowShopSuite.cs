namespace NotebookKit.Benchmarks;

/// <summary>The no-wait decoders against C++ and against their plain twin, on neighbours, and as they grow.</summary>
internal static class FlowShopSuite
{
    private const int RoundsAgainstCpp = 5;

    public static void Run(Report report)
    {
        CompareWithCpp(report);

        var twentyStages = FlowShop.Taillard(51);
        CompareWithPlainTwin(report, FlowShop.Taillard(41));
        CompareWithPlainTwin(report, twentyStages);
        CompareWithPlainTwin(report, twentyStages with { TransportModel = TransportModel.SingleTransporter });

        CompareNeighbourWithWhole(report);

        var small = FlowShop.Generate(200, 10).CreateSpace();
        var large = FlowShop.Generate(2000, 10).CreateSpace();
        Growth.Compare(report, "evaluation at 2,000 jobs over 200", small, large);
    }

    private static void CompareWithCpp(Report report)
    {
        var cpp = CppDecoders.TryBuild();
        if (cpp is null)
            return;

        // This has the baseline's shape: 50 jobs, 10 stages, and up to four machines at each.
        var instance = FlowShop.Taillard(41, StageMachines.Variable);
        var shop = instance with { MachineChoice = MachineChoice.EarliestFree };
        int operations = shop.Jobs.Count * shop.MachinesPerStage.Count;
        var times = CppDecoders.Alternate(RoundsAgainstCpp, cpp.TimeNoWait, shop.CreateSpace(), operations);
        report.AtMost(1.2, "earliest-free time over C++'s", times.Ratio, times.Detail);
    }

    private static void CompareWithPlainTwin(Report report, FlowShop shop)
    {
        var plain = new PlainNoWait(shop.Offsets, shop.MachineChoice);
        var times = PlainTwin.Time(shop.CreateSpace(), plain.Evaluate);
        string label = $"speed over plain, {shop.MachinesPerStage.Count} stages, {Report.NameOf(shop.TransportModel)}";
        report.AtLeast(2.5, label, times.SpeedUp, times.Detail);
    }

    private static void CompareNeighbourWithWhole(Report report)
    {
        var orders = new JobOrders(FlowShop.Taillard(91));
        orders.Try([.. Enumerable.Range(0, orders.Length)], 0);
        orders.Accept();

        double SecondsFrom(int firstChange) =>
            Timing.SecondsPerSolution(orders, order => orders.Try(order, firstChange), Timing.FewSolutions);

        double lastTenth = SecondsFrom(orders.Length * 9 / 10);
        double whole = SecondsFrom(0);
        string detail = $"{orders.Length} jobs";
        report.AtMost(0.25, "a neighbour changed in its last tenth over a whole one", lastTenth / whole, detail);
    }
}
