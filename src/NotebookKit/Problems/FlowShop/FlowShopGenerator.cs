using System.Globalization;
using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>Taillard's processing times, with the transport times and due dates that Naderi and Sadeghi describe.</summary>
internal static partial class FlowShopGenerator
{
    private const long Modulus = int.MaxValue;

    private static readonly Lazy<int[][]> Seeds = new(() =>
        [
            .. TextFile
                .Embedded("flow-shop/taillard-seeds")
                .Trim()
                .Split('\n')
                .Skip(1)
                .Select(line => line.Split(',')[1..].Select(Number).ToArray()),
        ]
    );

    public static FlowShop Taillard(int number, StageMachines machines) =>
        Draw(
            $"ta{number:000}",
            Seeds.Value[number - 1][0],
            Seeds.Value[number - 1][1],
            Seeds.Value[number - 1][2],
            machines
        );

    public static FlowShop Own(int jobs, int stages, int number, StageMachines machines) =>
        Draw(
            $"{jobs}x{stages}-{number}",
            jobs,
            stages,
            1 + RandomStream.Derive(1, $"{jobs}x{stages}", number) % (Modulus - 1),
            machines
        );

    public static bool IsName(string name) => Name().IsMatch(name.ToLowerInvariant());

    public static FlowShop Named(string name)
    {
        var parts = Name().Match(name.ToLowerInvariant()) is { Success: true } match
            ? match.Groups
            : throw new BadInputException(
                $"Unknown flow shop instance {Names.Quote(name)}. Allowed: ta001 to ta120, or a size and number such as 200x5-1, each optionally with -variable or -one."
            );
        var machines = parts[5].Success
            ? Enum.Parse<StageMachines>(parts[5].Value, ignoreCase: true)
            : StageMachines.Constant;
        return parts[1].Success
            ? FlowShop.Taillard(Number(parts[1].Value), machines)
            : FlowShop.Generate(Number(parts[2].Value), Number(parts[3].Value), Number(parts[4].Value), machines);
    }

    /// <summary>Taillard's stream of times from 1 to 99.</summary>
    public static IEnumerable<int> Times(long seed)
    {
        while (true)
            yield return 1 + (int)((seed = 16807 * seed % Modulus) * 99 / Modulus);
    }

    private static FlowShop Draw(string name, int jobs, int stages, long seed, StageMachines machines)
    {
        // Taillard draws machine by machine. The machine counts come last, so that the scenarios share everything else.
        var (times, random) = (Times(seed).Take(jobs * stages).ToArray(), new RandomStream(seed));
        int[] Trips() => [.. Enumerable.Range(1, stages - 1).Select(_ => 1 + random.Next(30))];
        var (forward, back) = (Trips(), Trips());
        FlowJob[] all =
        [
            .. from job in Enumerable.Range(0, jobs)
            let own = Enumerable.Range(0, stages).Select(stage => times[stage * jobs + job]).ToArray()
            select new FlowJob(own, (int)((own.Sum() + forward.Sum()) * (1 + 3 * random.NextDouble()))),
        ];
        var counts = Enumerable
            .Range(0, stages)
            .Select(_ =>
                machines switch
                {
                    StageMachines.Constant => 2,
                    StageMachines.Variable => 1 + random.Next(4),
                    _ => 1,
                }
            );
        return new(counts, all, forward, back)
        {
            Name = machines == StageMachines.Constant ? name : $"{name}-{Names.Kebab(machines)}",
        };
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex("^(?:ta([0-9]{3})|([0-9]{1,7})x([0-9]{1,4})-([0-9]{1,9}))(?:-(variable|one))?$")]
    private static partial Regex Name();
}
