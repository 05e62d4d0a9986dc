using System.Globalization;
using NotebookKit.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var suites = new Dictionary<string, Action>
{
    ["nsga2"] = JobShopBenchmarks.AgainstPymoo,
    ["semi-active"] = JobShopBenchmarks.AgainstCpp,
    ["preference-lists"] = JobShopBenchmarks.AgainstPlainTwin,
    ["kiln"] = KilnBenchmarks.Run,
    ["steel-plant"] = SteelPlantBenchmarks.Run,
    ["flow-shop"] = FlowShopBenchmarks.Run,
    ["open-shop"] = OpenShopBenchmarks.Run,
    ["exact"] = AutoBenchmarks.Proofs,
    ["auto-job-shop"] = AutoBenchmarks.AgainstAnnealer,
    ["auto-known-fronts"] = AutoBenchmarks.KnownFronts,
    ["auto-papers"] = AutoBenchmarks.AgainstPapers,
    ["auto-no-wait"] = AutoBenchmarks.AgainstNoWaitOptima,
    ["readers"] = FileBenchmarks.Readers,
    ["store"] = FileBenchmarks.Store,
    ["hosts"] = HostBenchmarks.Run,
    ["allocation"] = Allocation.Run,
};
if (args.FirstOrDefault(name => !suites.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"Unknown benchmark '{unknown}'. Allowed: {string.Join(", ", suites.Keys)}.");
    return 2;
}
Measure.UseOneCore();
foreach (string name in args.Length > 0 ? args : [.. suites.Keys])
{
    Console.WriteLine($"\n{name}");
    suites[name]();
}
return Measure.Missed ? 1 : 0;
