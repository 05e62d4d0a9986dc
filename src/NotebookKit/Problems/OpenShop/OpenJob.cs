namespace NotebookKit;

/// <summary>A job of an open shop, with a value for each machine.</summary>
/// <param name="Setup">Setup times, which hold only the machine.</param>
/// <param name="Times">Processing times.</param>
/// <param name="Removal">Removal times, which hold the machine and the job.</param>
/// <param name="Due">The due date.</param>
/// <param name="TardinessWeight">Its weight in the first objective.</param>
/// <param name="CompletionWeight">Its weight in the second.</param>
/// <param name="Name">A label for charts.</param>
public sealed record OpenJob(
    IReadOnlyList<double> Setup,
    IReadOnlyList<Triangle> Times,
    IReadOnlyList<double> Removal,
    Triangle Due,
    double TardinessWeight = 1,
    double CompletionWeight = 1,
    string? Name = null
);
