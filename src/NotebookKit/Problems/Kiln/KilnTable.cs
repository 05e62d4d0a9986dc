namespace NotebookKit;

/// <summary>A kiln as a table: a row for each job.</summary>
internal static class KilnTable
{
    private static readonly TableColumn[] Columns =
    [
        TableColumn.Needed("job", "job id", "job no", "id"),
        ShopColumns.JobName,
        TableColumn.Needed("d_lower", "due lower", "lower"),
        TableColumn.Needed("d_upper", "due upper", "upper"),
    ];

    public static TableForm<Kiln> Form { get; } = new(Columns, Read, kiln => kiln.Jobs.Select(Row));

    private static Kiln Read(InstanceTable table)
    {
        bool namedOnly = table.Has("name") && !table.Has("job");
        var jobs = table.Jobs(namedOnly ? "name" : "job", "name");
        Visits.RequireOneRowEach(jobs);
        return new(jobs.Select(job => new KilnJob(job.Amount("d_lower"), job.Amount("d_upper"), job.Name)));
    }

    private static (string, object?)[] Row(KilnJob job, int index) =>
        [("job", index + 1), ("name", job.Name), ("d_lower", job.DueLower), ("d_upper", job.DueUpper)];
}
