using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>One run of <see cref="Mopso"/>.</summary>
internal sealed class Swarm(Mopso settings, Search search)
{
    private readonly RandomStream random = search.Random;
    private readonly RandomKeys sorter = new(search.Space.Length);
    private readonly int[] list = new int[search.Space.Length];
    private readonly double[] draws = new double[search.Space.Length];
    private readonly double firstUnit = 1.0 / search.Problem.Objectives[0].Scale,
        secondUnit = 1.0 / search.Problem.Objectives[1].Scale;
    private readonly List<Particle> particles = [];
    private readonly ExternalArchive<double> archive = new();
    private (double Crowding, int Member)[] byRoom = [];
    private int[] quotas = [];

    /// <summary>Every member's share of the particles. The remainder goes to those that come first.</summary>
    public static int Quota(int particles, int members, int place) =>
        particles / members + (place < particles % members ? 1 : 0);

    public void Fly()
    {
        if ((long)settings.Particles * list.Length > 50_000_000)
        {
            throw new BadInputException(
                $"{settings.Particles} particles of {list.Length} keys need more than 2 GB. Use fewer particles."
            );
        }

        while (particles.Count < settings.Particles && search.Running)
            particles.Add(Launch());
        Gather();
        for (
            double inertia = settings.Inertia;
            search.Running;
            inertia = inertia < 1e-100 ? 0 : inertia * settings.InertiaDecay
        )
        {
            Share();
            int moved = 0;
            for (; moved < particles.Count && search.Running; moved++)
                Move(particles[moved], inertia);
            Gather();
            if (moved == particles.Count)
                search.EndIteration();
        }
        for (int member = 0; member < archive.Count; member++)
        {
            sorter.Sort(archive[member], list);
            search.Return(list, archive.Costs[member]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Particle Launch()
    {
        search.Space.Sample(list, random);
        var (best, swap) = (search.Evaluate(list), (0, 0));
        for (int i = 0; i < list.Length && settings.SwapSearch && search.Running; i++)
        {
            for (int j = i + 1; j < list.Length && search.Running; j++)
            {
                (list[i], list[j]) = (list[j], list[i]);
                var cost = search.Evaluate(list);
                if (
                    settings.SwapBySum
                        ? firstUnit * (cost.First - best.First) + secondUnit * (cost.Second - best.Second) < 0
                        : cost.Dominates(best)
                )
                {
                    (best, swap) = (cost, (i, j));
                }

                (list[i], list[j]) = (list[j], list[i]);
            }
        }
        (list[swap.Item1], list[swap.Item2]) = (list[swap.Item2], list[swap.Item1]);
        var particle = new Particle(new double[list.Length], new double[list.Length]) { Cost = best };
        for (int k = 0; k < list.Length; k++)
        {
            (draws[k], particle.Velocity[k]) = (
                RandomKeys.Top * random.NextDouble(),
                RandomKeys.Top * (2 * random.NextDouble() - 1)
            );
        }

        RandomKeys.Assign(list, draws, particle.Keys);
        particle.Archive.Offer(best, particle.Keys);
        return particle;
    }

    private void Gather()
    {
        foreach (var particle in particles)
            archive.Offer(particle.Cost, particle.Keys);
    }

    /// <summary>Sets the quotas. The remainder goes to the members with the largest crowding distance.</summary>
    private void Share()
    {
        var (costs, count) = (archive.Costs, archive.Count);
        if (quotas.Length < count)
            (quotas, byRoom) = (new int[2 * count], new (double, int)[2 * count]);
        var metric = new Metric(costs[0], costs[^1]);
        for (int member = 0; member < count; member++)
        {
            byRoom[member] = (
                member == 0 || member == count - 1
                    ? double.NegativeInfinity
                    : -metric.Manhattan(costs[member - 1], costs[member + 1]),
                member
            );
        }

        byRoom.AsSpan(0, count).Sort();
        for (int place = 0; place < count; place++)
            quotas[byRoom[place].Member] = Quota(particles.Count, count, place);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(Particle particle, double inertia)
    {
        int guide = GlobalGuideOf(particle);
        double[] global = archive[guide],
            personal = particle.Archive[PersonalGuideOf(particle, guide)],
            keys = particle.Keys,
            velocity = particle.Velocity;
        for (int k = 0; k < keys.Length; k++)
        {
            double pull =
                settings.PersonalPull * random.NextDouble() * (personal[k] - keys[k])
                + settings.GlobalPull * random.NextDouble() * (global[k] - keys[k]);
            double key =
                keys[k]
                + (velocity[k] = double.ClampNative(inertia * velocity[k] + pull, -RandomKeys.Top, RandomKeys.Top));
            keys[k] = settings.Reflect
                ? RandomKeys.Top - Math.Abs(RandomKeys.Top - Math.Abs(key))
                : double.ClampNative(key, 0, RandomKeys.Top);
        }
        sorter.Sort(keys, list);
        particle.Archive.Offer(particle.Cost = search.Evaluate(list), keys);
    }

    private int GlobalGuideOf(Particle particle)
    {
        // The two ends tie at an infinite crowding distance.
        if (settings.GlobalGuide == GlobalGuide.Crowding)
            return random.Chance(0.5) ? 0 : archive.Count - 1;
        var (nearest, least) = (0, double.PositiveInfinity);
        for (int member = 0; member < archive.Count; member++)
        {
            if (quotas[member] > 0 && Squared(particle.Cost, particle.Keys, member) is var distance && distance < least)
                (nearest, least) = (member, distance);
        }
        quotas[nearest]--;
        return nearest;
    }

    private int PersonalGuideOf(Particle particle, int guide)
    {
        if (settings.PersonalGuide == PersonalGuide.Random)
            return random.Next(particle.Archive.Count);
        var (farthest, most) = (0, -1.0);
        for (int member = 0; member < particle.Archive.Count; member++)
        {
            if (
                Squared(particle.Archive.Costs[member], particle.Archive[member], guide) is var distance
                && distance > most
            )
            {
                (farthest, most) = (member, distance);
            }
        }
        return farthest;
    }

    /// <summary>The squared distance from a solution to a member of the swarm's archive.</summary>
    private double Squared(Cost cost, double[] keys, int member)
    {
        double across = firstUnit * (cost.First - archive.Costs[member].First),
            down = secondUnit * (cost.Second - archive.Costs[member].Second),
            sum = 0;
        if (!settings.KeyDistances)
            return across * across + down * down;
        double[] other = archive[member];
        for (int k = 0; k < keys.Length; k++)
            sum += (keys[k] - other[k]) * (keys[k] - other[k]);
        return sum;
    }

    private sealed record Particle(double[] Keys, double[] Velocity)
    {
        public Cost Cost { get; set; }

        public ExternalArchive<double> Archive { get; } = new();
    }
}
