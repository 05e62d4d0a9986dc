namespace NotebookKit;

/// <summary>One annealing of <see cref="Auto"/>: what it aims at, where it starts, and what it found.</summary>
internal sealed class Episode
{
    // The greatest heat that may be drawn starts at 1, and grows while episodes find nothing.
    private const double IdleEpisodesPerHeat = 4;
    private const double MostHeat = 6;

    // A hot episode may start from a random solution. The more genes, the less likely that is to catch up.
    private const double RestartHeat = 1.2;
    private const double RestartChanceTimesGenes = 30;
    private const double LeastRestartChance = 0.25;
    private const double MostRestartChance = 0.8;

    /// <summary>The chance of starting from any member of the front, rather than from the best for the aim.</summary>
    private const double AnyMemberChance = 0.1;

    /// <param name="search">The run, whose front the episode is to improve.</param>
    /// <param name="steps">What one move typically changes each cost by.</param>
    /// <param name="moves">The episode's length.</param>
    /// <param name="idleEpisodes">How many episodes in a row have found nothing.</param>
    public Episode(Search search, Point steps, long moves, long idleEpisodes)
    {
        PlannedMoves = moves;
        Random = new((long)search.Random.NextBits());
        Aim = Aim.Draw(search.Best.Costs, steps, Random);
        double greatestHeat = Math.Min(MostHeat, 1 + idleEpisodes / IdleEpisodesPerHeat);
        Heat = Math.Pow(greatestHeat, Random.NextDouble());
        Start = DrawStart(search);
    }

    public long PlannedMoves { get; }

    public long MovesMade { get; set; }

    public RandomStream Random { get; }

    public Aim Aim { get; }

    /// <summary>The factor on its first temperature.</summary>
    public double Heat { get; }

    /// <summary>The genes that it starts from, or null for a random start.</summary>
    public int[]? Start { get; }

    /// <summary>Each solution that improved the front as the episode knew it.</summary>
    public List<Find> Finds { get; } = [];

    /// <summary>The genes of the finds that it did not go on to beat.</summary>
    public Dictionary<Cost, int[]> Unbeaten { get; } = [];

    /// <summary>Adds the finds to the run, as if the episode had followed those before it.</summary>
    public void Report(Search search)
    {
        long before = search.Evaluations;
        foreach (var find in Finds)
        {
            search.Evaluations = before + find.Move;
            // A find without genes is displaced by a later one in this loop.
            search.Record(Unbeaten.GetValueOrDefault(find.Cost), find.Cost, find.Seconds);
        }
        search.Evaluations = before + MovesMade;
    }

    private int[]? DrawStart(Search search)
    {
        double unclamped = RestartChanceTimesGenes / (search.Space.Length + 1);
        double restartChance = Math.Clamp(unclamped, LeastRestartChance, MostRestartChance);
        if (Heat > RestartHeat && Random.Chance(restartChance))
            return null;

        var front = search.Best;
        int member = Random.Chance(AnyMemberChance) ? Random.Next(front.Count) : Aim.BestOf(front.Costs);
        return front.Items[member].Genes;
    }

    /// <summary>A cost, with the moves of the episode and the seconds of the run that came before it.</summary>
    public readonly record struct Find(long Move, double Seconds, Cost Cost);
}
