namespace NotebookKit;

/// <summary>The equal slots into which a reading of <see cref="Completion"/> divides the kiln's time.</summary>
/// <param name="PerDay">The slots in a day.</param>
/// <param name="JobsEach">The jobs that share a slot, and so finish together.</param>
internal readonly record struct FiringSlots(int PerDay, int JobsEach)
{
    public static FiringSlots Of(Kiln kiln) =>
        kiln.Completion switch
        {
            Completion.WholeDay => new(PerDay: 1, JobsEach: kiln.CarsPerFiring),
            Completion.Fractional => new(PerDay: kiln.CarsPerFiring, JobsEach: 1),
            _ => new(PerDay: 2, JobsEach: 1),
        };

    /// <summary>The slot of the job at a position of the order. Both count from 0.</summary>
    public int At(int position) => position / JobsEach;
}
