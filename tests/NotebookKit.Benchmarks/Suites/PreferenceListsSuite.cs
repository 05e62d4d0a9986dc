namespace NotebookKit.Benchmarks;

/// <summary>The job shop's decoders of preference lists against their plain twin.</summary>
internal static class PreferenceListsSuite
{
    public static void Run(Report report)
    {
        JobShopDecoder[] decoders = [JobShopDecoder.Nondelay, JobShopDecoder.Active];
        foreach (var decoder in decoders)
        {
            foreach (var shop in JobShop.Lawrence(2, 26, 32, 40))
                Compare(report, shop, decoder);
        }
    }

    private static void Compare(Report report, JobShop shop, JobShopDecoder decoder)
    {
        var tuned = new PreferenceSpace(shop, decoder);
        var plain = new PlainDispatcher(shop.Routing);
        var times = PlainTwin.Time(tuned, genes => shop.Routing.Cost(plain.Starts(genes, decoder), shop.FlowTime));

        string label = $"{shop.Name} {Report.NameOf(decoder)} speed over plain";
        if (shop.Name == "la26")
            report.AtLeast(6, label, times.SpeedUp, times.Detail);
        else
            Report.WithoutTarget(label, times.SpeedUp, times.Detail);
    }
}
