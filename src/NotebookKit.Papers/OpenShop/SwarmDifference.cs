using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>One of the four ways in which the open shop paper's proposed swarm differs from the common one.</summary>
/// <param name="Name">What differs.</param>
/// <param name="IsProposedIn">Whether a swarm makes the proposed choice.</param>
internal sealed record SwarmDifference(string Name, Func<Mopso, bool> IsProposedIn)
{
    public static readonly SwarmDifference[] All =
    [
        new("swap search", swarm => swarm.SwapSearch),
        new("decoder", swarm => swarm.Decoder != OpenShopDecoder.Common),
        new("global guide", swarm => swarm.GlobalGuide == GlobalGuide.Quota),
        new("personal guide", swarm => swarm.PersonalGuide == PersonalGuide.Farthest),
    ];

    /// <summary>
    /// The mean scaled hypervolume of the mixtures with the proposed choice, less that of those without it, paired by
    /// instance and replicate.
    /// </summary>
    public Estimate Gain(Results results)
    {
        var replicates = ScoredRuns(results).GroupBy(scored => (scored.Run.Problem.Name, scored.Run.Seed));
        List<double> gains = [];
        foreach (var mixtures in replicates)
        {
            var hypervolumes = mixtures.ToLookup(scored => IsProposedIn(SwarmOf(scored.Run)), scored => scored.Score);
            gains.Add(hypervolumes[true].Average() - hypervolumes[false].Average());
        }
        return Estimate.Mean(gains);
    }

    private static IEnumerable<(Run Run, double Score)> ScoredRuns(Results results) =>
        from cell in results.Cells
        let scores = results.Scores(cell.Instance, cell.Solver, Indicator.Hypervolume)
        from scored in results.RunsOf(cell.Instance, cell.Solver).Zip(scores)
        select scored;

    private static Mopso SwarmOf(Run run) =>
        run.Solver as Mopso ?? throw new BadInputException("This needs a study of swarms.");
}
