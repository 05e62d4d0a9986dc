using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// What the authors of the open shop paper conclude, and the readings that could change each finding.
/// </summary>
internal static class OpenShopConclusions
{
    public const string Primary = "the method as described";
    public const string Lopsided = "lopsided triangles";
    public const string NoFirstPass = "no first pass";
    public const string WholeFront = "the whole front as the optimum";

    private static readonly PaperReadings Readings = new(
        Primary,
        Baselines: [new Mopso(), Mopso.Classic],
        Varied: ["particles"],
        Others:
        [
            ("asymmetric", Lopsided),
            ("decoder=earliest", NoFirstPass),
            ("key-distances=true", "distances between keys"),
            ("swap-by-sum=true", "the best swap by sum"),
            ("reflect=true", "reflected keys"),
            ("printed-diversity", "diversity as printed"),
            ("survivors-only", "metrics on survivors"),
        ]
    );

    public static readonly Conclusion ThPoints = new(
        "th-points",
        "The TH sweep usually finds two or three optimal points."
    )
    {
        Label = "the sweep finds two or three points",
        Where = "Sections 5 and 6",
        Readings = [Primary, Lopsided],
    };

    public static readonly Conclusion ThWeights = new(
        "th-weights",
        "Its compromise usually follows the weights, and with equal weights it is sometimes balanced."
    )
    {
        Label = "it follows the weights",
        Where = "Section 5",
        Readings = [Primary, Lopsided],
    };

    public static readonly Conclusion Beta = new("beta", "The model is hardly sensitive to β.")
    {
        Label = "β hardly matters",
        Where = "Section 5",
        Readings = [Primary, Lopsided],
    };

    public static readonly Conclusion Decoder = new(
        "decoder",
        "The modified decoder narrows the search without losing the optimum."
    )
    {
        Label = "the decoder keeps the optimum",
        Where = "Section 4",
        Readings = [Primary, NoFirstPass, WholeFront],
    };

    public static readonly Conclusion Pmopso = new("pmopso", "PMOPSO beats CMOPSO on quality, diversity and spacing.")
    {
        Label = "PMOPSO beats CMOPSO",
        Where = "Sections 5.4 and 6",
        Readings = Readings.All,
        WouldSettle = "the authors' instances and fronts",
    };

    /// <summary>The reading of a study, and of the way in which its swarms are measured.</summary>
    public static string ReadingOf(Results results, SwarmMetrics? metrics = null)
    {
        var shops = results.Runs.Select(run => run.Problem).OfType<OpenShop>();
        var triangles = shops.SelectMany(shop => shop.Jobs).SelectMany(job => job.Times);
        bool isLopsided = triangles.Any(time => time.High - time.Likely != time.Likely - time.Low);
        return Readings.Of(
            results,
            isLopsided ? "asymmetric" : null,
            metrics is { PrintedDiversity: true } ? "printed-diversity" : null,
            metrics is { SurvivorsOnly: true } ? "survivors-only" : null
        );
    }
}
