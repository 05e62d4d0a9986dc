namespace NotebookKit;

/// <summary>One run of <see cref="Mosa"/>. The search's best solutions are the algorithm's archive.</summary>
internal sealed class MosaRun(Mosa settings, SteelPlant plant, Search search)
{
    // When N counts accepted moves, a cold run might never reach it, so we end a temperature after 20N trials.
    private const int MostTrialsPerMove = 20;

    private readonly RandomStream random = search.Random;
    private readonly SwapWalk walk = new((CrewLists)search.Space);
    private readonly long firstScale = plant.Objectives[0].Scale;
    private readonly long secondScale = plant.Objectives[1].Scale;
    private double lastArchiveChange;

    private bool ArchiveIsIdle => settings.IdleSeconds is { } limit && search.Seconds - lastArchiveChange > limit;

    public void Anneal()
    {
        var temperatures = Start();
        while (search.Running && !IsCold(temperatures))
        {
            bool completed = MoveAt(temperatures);
            if (!completed)
                return;
            temperatures = new(temperatures.First * settings.Cooling, temperatures.Second * settings.Cooling);
            search.EndIteration();
        }
    }

    /// <summary>Starts from a random solution, which opens the archive, and returns the initial temperatures.</summary>
    public Point Start()
    {
        int[] start = new int[search.Space.Length];
        search.Space.Sample(start, random);
        search.Evaluate(start);
        var temperatures = SampleTemperatures();
        walk.Start(start);
        return temperatures;
    }

    private bool IsCold(Point temperatures)
    {
        bool firstIsCold = temperatures.First <= settings.FinalTemperature;
        bool secondIsCold = temperatures.Second <= settings.FinalTemperature;
        return settings.EitherCold ? firstIsCold || secondIsCold : firstIsCold && secondIsCold;
    }

    /// <summary>Makes the N moves of one temperature. It returns false if the run must end before they are.</summary>
    private bool MoveAt(Point temperatures)
    {
        long moves = settings.Moves ?? Mosa.MovesPerWork * plant.Works.Count;
        long mostTrials = settings.CountTrials ? moves : MostTrialsPerMove * moves;
        var inCostUnits = new Point(temperatures.First * firstScale, temperatures.Second * secondScale);
        var current = walk.Cost;
        long accepted = 0;
        for (long trials = 0; accepted < moves && trials < mostTrials; trials++)
        {
            if (!search.Running || ArchiveIsIdle)
                return false;
            bool swapped = walk.RandomSwap(random);
            if (!swapped)
                return false;

            var neighbour = walk.Cost;
            bool archived = OfferToArchive(neighbour);
            var change = new Point(neighbour.First - current.First, neighbour.Second - current.Second);
            if (archived || random.Chance(Mosa.Acceptance(change, inCostUnits)))
            {
                current = neighbour;
                accepted++;
            }
            else
            {
                walk.Undo();
            }
        }
        return true;
    }

    /// <summary>Offers the walk's solution to the archive, and returns whether it counts as having entered.</summary>
    private bool OfferToArchive(Cost cost)
    {
        bool entered = search.Record(walk.Genes, cost);
        if (entered)
            lastArchiveChange = search.Seconds;
        return entered || (settings.KeepTies && search.Best.IndexOf(cost) >= 0);
    }

    /// <summary>
    /// For each objective, the temperature at which the mean change in Q pairs of solutions is accepted with the
    /// initial chance. This stands in for the paper's Figure 9, which our copy lacks. The samples count as evaluations,
    /// but stay out of the archive.
    /// </summary>
    private Point SampleTemperatures()
    {
        int samples = settings.Samples ?? (plant.Works.Count + 1) / 2;
        int[] genes = new int[search.Space.Length];
        double firstChanges = 0;
        double secondChanges = 0;
        for (int sample = 0; sample < samples && search.Running; sample++)
        {
            JumpToRandomSolution(genes);
            var before = CountSample();
            if (!search.Running)
                break;

            if (settings.Sample == TemperatureSample.RandomPairs)
                JumpToRandomSolution(genes);
            else
                walk.RandomSwap(random);
            var after = CountSample();
            firstChanges += Math.Abs(after.First - before.First);
            secondChanges += Math.Abs(after.Second - before.Second);
        }

        double Temperature(double meanChange) =>
            meanChange == 0 ? 1 : meanChange / -Math.Log(settings.InitialAcceptance);
        return new(
            Temperature(firstChanges / samples / firstScale),
            Temperature(secondChanges / samples / secondScale)
        );
    }

    private void JumpToRandomSolution(int[] genes)
    {
        search.Space.Sample(genes, random);
        walk.Start(genes);
    }

    /// <summary>Counts an evaluation, and returns the walk's cost without the surcharge for a hard due date.</summary>
    private Cost CountSample()
    {
        search.Evaluations++;
        var cost = walk.Cost;
        return new(cost.First % Network.Late, cost.Second % Network.Late);
    }
}
