using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>
/// One run of <see cref="Mopso"/>. A particle's position is its <see cref="RandomKeys"/>. Each particle has an archive
/// of the non-dominated positions that it has held, and the swarm has one of all particles' positions.
/// </summary>
internal sealed class Swarm(Mopso settings, Search search)
{
    // The particles' keys, velocities and archives take about 2 GB at this many keys in all.
    private const long MostKeys = 50_000_000;

    // An inertia below this is set to 0, before it decays into the subnormal numbers, which are slow.
    private const double NegligibleInertia = 1e-100;

    private const double LargestKey = RandomKeys.Largest;
    private const double TopSpeed = RandomKeys.Largest;

    private readonly RandomStream random = search.Random;
    private readonly List<Particle> particles = [];
    private readonly ExternalArchive<double> archive = new();

    // What one unit of each cost is worth in its objective.
    private readonly double firstUnit = 1.0 / search.Problem.Objectives[0].Scale;
    private readonly double secondUnit = 1.0 / search.Problem.Objectives[1].Scale;

    private readonly KeySorter sorter = new(search.Space.Length);
    private readonly int[] list = new int[search.Space.Length];
    private readonly double[] draws = new double[search.Space.Length];
    private readonly List<(double NegatedCrowding, int Member)> byCrowding = [];

    // How many more particles each member of the swarm's archive may guide in this iteration.
    private int[] quotas = [];

    /// <summary>The even share of the particles that a member gets. The remainder goes to the first ranks.</summary>
    public static int Quota(int particles, int members, int rank) =>
        particles / members + (rank < particles % members ? 1 : 0);

    public void Run()
    {
        if ((long)settings.Particles * list.Length > MostKeys)
        {
            throw new BadInputException(
                $"{settings.Particles} particles of {list.Length} keys need more than 2 GB. Use fewer particles."
            );
        }

        while (particles.Count < settings.Particles && search.Running)
            particles.Add(CreateParticle());
        UpdateArchive();

        double inertia = settings.Inertia;
        while (search.Running)
        {
            SetQuotas();
            int moved = 0;
            for (; moved < particles.Count && search.Running; moved++)
                Move(particles[moved], inertia);
            UpdateArchive();
            if (moved == particles.Count)
                search.EndIteration();
            inertia = inertia < NegligibleInertia ? 0 : inertia * settings.InertiaDecay;
        }

        for (int member = 0; member < archive.Count; member++)
        {
            sorter.Sort(archive[member], list);
            search.Return(list, archive.Costs[member]);
        }
    }

    /// <summary>A particle at a random list, or at the best of its swaps, with a random velocity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Particle CreateParticle()
    {
        search.Space.Sample(list, random);
        var cost = search.Evaluate(list);
        if (settings.SwapSearch)
            cost = MakeBestSwap(cost);

        var particle = new Particle(list.Length) { Cost = cost };
        for (int k = 0; k < list.Length; k++)
        {
            draws[k] = LargestKey * random.NextDouble();
            particle.Velocity[k] = TopSpeed * (2 * random.NextDouble() - 1);
        }
        RandomKeys.Assign(list, draws, particle.Keys);
        particle.Archive.Offer(cost, particle.Keys);
        return particle;
    }

    /// <summary>Evaluates each swap of two operations of the list, makes the best, and returns the new cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cost MakeBestSwap(Cost unswapped)
    {
        // Swapping a position with itself keeps the list, in case no swap improves it.
        var best = unswapped;
        var bestSwap = (I: 0, J: 0);
        for (int i = 0; i < list.Length && search.Running; i++)
        {
            for (int j = i + 1; j < list.Length && search.Running; j++)
            {
                Swap(i, j);
                var cost = search.Evaluate(list);
                Swap(i, j);
                if (Improves(cost, best))
                {
                    best = cost;
                    bestSwap = (i, j);
                }
            }
        }
        Swap(bestSwap.I, bestSwap.J);
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Swap(int i, int j) => (list[i], list[j]) = (list[j], list[i]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Improves(Cost cost, Cost best)
    {
        if (!settings.SwapBySum)
            return cost.Dominates(best);
        return firstUnit * (cost.First - best.First) + secondUnit * (cost.Second - best.Second) < 0;
    }

    private void UpdateArchive()
    {
        foreach (var particle in particles)
            archive.Offer(particle.Cost, particle.Keys);
    }

    /// <summary>Shares the particles among the archive's members, ranked by falling crowding distance.</summary>
    private void SetQuotas()
    {
        var costs = archive.Costs;
        int members = archive.Count;
        var metric = new Metric(costs[0], costs[^1]);
        byCrowding.Clear();
        for (int member = 0; member < members; member++)
        {
            bool isEnd = member == 0 || member == members - 1;
            double crowding = isEnd ? double.PositiveInfinity : metric.Manhattan(costs[member - 1], costs[member + 1]);
            byCrowding.Add((-crowding, member));
        }
        byCrowding.Sort();

        if (quotas.Length < members)
            quotas = new int[2 * members];
        for (int rank = 0; rank < members; rank++)
            quotas[byCrowding[rank].Member] = Quota(particles.Count, members, rank);
    }

    /// <summary>Updates a particle's velocity and position, with fresh random factors in each dimension.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(Particle particle, double inertia)
    {
        int globalGuide = ChooseGlobalGuide(particle);
        int personalGuide = ChoosePersonalGuide(particle, globalGuide);
        double[] gbest = archive[globalGuide];
        double[] pbest = particle.Archive[personalGuide];
        double[] keys = particle.Keys;
        double[] velocity = particle.Velocity;
        for (int k = 0; k < keys.Length; k++)
        {
            double personalPull = settings.PersonalPull * random.NextDouble() * (pbest[k] - keys[k]);
            double globalPull = settings.GlobalPull * random.NextDouble() * (gbest[k] - keys[k]);
            double pull = personalPull + globalPull;
            double speed = double.ClampNative(inertia * velocity[k] + pull, -TopSpeed, TopSpeed);
            velocity[k] = speed;
            keys[k] = Confine(keys[k] + speed);
        }

        sorter.Sort(keys, list);
        particle.Cost = search.Evaluate(list);
        particle.Archive.Offer(particle.Cost, keys);
    }

    /// <summary>Brings a key back into its range, by reflection at either end or by clamping.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Confine(double key) =>
        settings.Reflect ? LargestKey - Math.Abs(LargestKey - Math.Abs(key)) : double.ClampNative(key, 0, LargestKey);

    /// <summary>The member of the swarm's archive that is the particle's gbest.</summary>
    private int ChooseGlobalGuide(Particle particle)
    {
        // The two ends tie at an infinite crowding distance.
        if (settings.GlobalGuide == GlobalGuide.Crowding)
            return random.Chance(0.5) ? 0 : archive.Count - 1;

        int nearest = 0;
        double least = double.PositiveInfinity;
        for (int member = 0; member < archive.Count; member++)
        {
            if (quotas[member] <= 0)
                continue;
            double distance = SquaredDistance(particle.Cost, particle.Keys, member);
            if (distance < least)
            {
                nearest = member;
                least = distance;
            }
        }
        quotas[nearest]--;
        return nearest;
    }

    /// <summary>The member of the particle's own archive that is its pbest.</summary>
    private int ChoosePersonalGuide(Particle particle, int globalGuide)
    {
        var own = particle.Archive;
        if (settings.PersonalGuide == PersonalGuide.Random)
            return random.Next(own.Count);

        int farthest = 0;
        double most = double.NegativeInfinity;
        for (int member = 0; member < own.Count; member++)
        {
            double distance = SquaredDistance(own.Costs[member], own[member], globalGuide);
            if (distance > most)
            {
                farthest = member;
                most = distance;
            }
        }
        return farthest;
    }

    /// <summary>The squared Euclidean distance from a solution to a member of the swarm's archive.</summary>
    private double SquaredDistance(Cost cost, double[] keys, int member)
    {
        if (settings.KeyDistances)
        {
            double[] memberKeys = archive[member];
            double sum = 0;
            for (int k = 0; k < keys.Length; k++)
                sum += (keys[k] - memberKeys[k]) * (keys[k] - memberKeys[k]);
            return sum;
        }

        var memberCost = archive.Costs[member];
        double firstGap = firstUnit * (cost.First - memberCost.First);
        double secondGap = secondUnit * (cost.Second - memberCost.Second);
        return firstGap * firstGap + secondGap * secondGap;
    }

    private sealed class Particle(int dimensions)
    {
        public double[] Keys { get; } = new double[dimensions];

        public double[] Velocity { get; } = new double[dimensions];

        public Cost Cost { get; set; }

        public ExternalArchive<double> Archive { get; } = new();
    }
}
