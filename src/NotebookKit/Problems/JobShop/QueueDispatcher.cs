namespace NotebookKit;

/// <summary>
/// The active and nondelay decoders for very many jobs. It gives <see cref="PlainDispatcher"/>'s schedules, but keeps
/// each machine's jobs in priority queues, and so need not look at every job for every operation.
/// <para>
/// A job's cutoff is its earliest end or, for a nondelay schedule, the moment after its earliest start. The least
/// cutoff never falls, so a job that has entered a machine's conflict set stays there until it is placed.
/// </para>
/// </summary>
internal sealed class QueueDispatcher(Routing routing, JobShopDecoder decoder)
{
    private readonly Routing.Step[] steps = routing.Steps;
    private readonly int[] nextStep = new int[routing.Jobs];
    private readonly long[] jobReady = new long[routing.Jobs];
    private readonly long[] starts = new long[routing.Steps.Length];
    private readonly Machine[] machines = [.. Enumerable.Range(0, routing.Machines).Select(_ => new Machine())];

    /// <summary>Each machine's least cutoff. An entry that is no longer its machine's is skipped.</summary>
    private readonly PriorityQueue<int, Key> cutoffs = new();

    /// <summary>The start of each step. The next call overwrites it.</summary>
    /// <param name="ranks">For each machine in turn, every job's place on its list.</param>
    public long[] Starts(ReadOnlySpan<int> ranks)
    {
        cutoffs.Clear();
        Array.ForEach(machines, machine => machine.Clear());
        routing.First.CopyTo(nextStep, 0);
        Array.Clear(jobReady);
        for (int job = 0; job < nextStep.Length; job++)
            Arrive(job);

        while (cutoffs.TryDequeue(out int number, out var cutoff))
        {
            var machine = machines[number];
            if (machine.Cutoff != cutoff)
                continue;

            var rankOf = ranks.Slice(number * nextStep.Length, nextStep.Length);
            while (machine.Outside.TryPeek(out int job, out long ready) && ready < cutoff.Time)
                machine.ConflictSet.Enqueue(machine.Outside.Dequeue(), rankOf[job]);
            Place(machine.ConflictSet.Dequeue(), number);
        }
        return starts;
    }

    private void Place(int job, int number)
    {
        var machine = machines[number];
        int step = nextStep[job];
        starts[step] = Math.Max(jobReady[job], machine.Ready);
        jobReady[job] = starts[step] + steps[step].Time;
        machine.Ready = jobReady[job];
        nextStep[job]++;

        machine.Cutoff = null;
        Update(number);
        Arrive(job);
    }

    /// <summary>Puts a job in the queues of its next machine, if it has one.</summary>
    private void Arrive(int job)
    {
        int step = nextStep[job];
        if (steps[step].Time == 0)
            return;

        int number = steps[step].Machine;
        machines[number].Outside.Enqueue(job, jobReady[job]);
        machines[number].Coming.Enqueue(step, new(jobReady[job] + LengthOf(step), job));
        Update(number);
    }

    /// <summary>Works out a machine's least cutoff, and announces it if it has changed.</summary>
    private void Update(int number)
    {
        var machine = machines[number];
        Key? least = null;

        // Only the first of the coming jobs matters, since the others' cutoffs can only be later than their keys.
        while (machine.Coming.TryPeek(out int step, out var key))
        {
            bool isPlaced = nextStep[key.Job] != step;
            if (!isPlaced && jobReady[key.Job] > machine.Ready)
            {
                least = key;
                break;
            }
            machine.Coming.Dequeue();
            if (!isPlaced)
                machine.Waiting.Enqueue(step, new(LengthOf(step), key.Job));
        }

        while (machine.Waiting.TryPeek(out int step, out var key) && nextStep[key.Job] != step)
            machine.Waiting.Dequeue();
        if (machine.Waiting.TryPeek(out _, out var shortest))
        {
            var cutoff = new Key(machine.Ready + shortest.Time, shortest.Job);
            if (least is null || cutoff.CompareTo(least.Value) < 0)
                least = cutoff;
        }

        if (least is { } changed && changed != machine.Cutoff)
            cutoffs.Enqueue(number, changed);
        machine.Cutoff = least;
    }

    private long LengthOf(int step) => decoder == JobShopDecoder.Active ? steps[step].Time : 1;

    /// <summary>A time, with ties going to the lower job.</summary>
    private readonly record struct Key(long Time, int Job) : IComparable<Key>
    {
        public int CompareTo(Key other) => Time == other.Time ? Job.CompareTo(other.Job) : Time.CompareTo(other.Time);
    }

    private sealed class Machine
    {
        public long Ready { get; set; }

        public Key? Cutoff { get; set; }

        /// <summary>
        /// The steps whose jobs may not be ready when the machine is, by the cutoff that the job alone sets.
        /// </summary>
        public PriorityQueue<int, Key> Coming { get; } = new();

        /// <summary>The steps that wait only for the machine, by their lengths.</summary>
        public PriorityQueue<int, Key> Waiting { get; } = new();

        /// <summary>The jobs that have not entered the conflict set, by when they are ready.</summary>
        public PriorityQueue<int, long> Outside { get; } = new();

        /// <summary>The jobs of the conflict set, by rank.</summary>
        public PriorityQueue<int, int> ConflictSet { get; } = new();

        public void Clear()
        {
            Ready = 0;
            Cutoff = null;
            Coming.Clear();
            Waiting.Clear();
        }
    }
}
