namespace NotebookKit.Cli;

/// <summary>One submitted job array, as a line of the store's file <c>slurm/job</c> holds it.</summary>
/// <param name="Id">Its id, which Slurm may later give to another job.</param>
/// <param name="Cluster">The cluster that it went to, if sbatch named one.</param>
/// <param name="Offset">What is added to a task's index to give its shard.</param>
/// <param name="Name">Its name, which tells it from such another job.</param>
internal sealed record SlurmJob(string Id, string? Cluster, int Offset, string Name)
{
    /// <summary>What a command of Slurm needs to find it.</summary>
    public string[] ClusterOption => Cluster is null ? [] : [$"--clusters={Cluster}"];

    /// <summary>A line with nothing but an id is of a job with the name <paramref name="usualName"/>.</summary>
    public static SlurmJob Parse(string line, string usualName) =>
        line.Split(';', 4) is [var id, var cluster, var offset, var name] && int.TryParse(offset, out int number)
            ? new(id, cluster == "" ? null : cluster, number, name)
            : new(line.Trim(), Cluster: null, Offset: 0, usualName);

    public string ToLine() => $"{Id};{Cluster};{Offset};{Name}";

    public override string ToString() => Cluster is null ? Id : $"{Id} on {Cluster}";
}
