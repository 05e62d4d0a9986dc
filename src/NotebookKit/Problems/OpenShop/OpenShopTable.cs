namespace NotebookKit;

/// <summary>
/// An open shop as a table: a row for each job on each machine. A fuzzy value has its low and high ends in columns of
/// their own.
/// </summary>
internal static class OpenShopTable
{
    public const string DefaultsNote =
        "Setups and removals that the file lacks take no time, and weights that it lacks are 1.";

    private static readonly TableColumn[] Columns =
    [
        ShopColumns.Job,
        ShopColumns.JobName,
        ShopColumns.Machine,
        ShopColumns.MachineName,
        TableColumn.Needed("time", [.. ShopColumns.OtherTimeNames, "time likely"]),
        TableColumn.Optional("time low"),
        TableColumn.Optional("time high"),
        TableColumn.Optional("setup", "setup time"),
        TableColumn.Optional("removal", "removal time"),
        TableColumn.Optional("due", "due date", "due likely"),
        TableColumn.Optional("due low"),
        TableColumn.Optional("due high"),
        TableColumn.Optional("tardiness weight"),
        TableColumn.Optional("completion weight"),
    ];

    public static TableForm<OpenShop> Form { get; } = new(Columns, Read, Write);

    private static OpenShop Read(InstanceTable table)
    {
        var jobs = table.Jobs("job", "name");
        var machines = table.Resources("machine", "machine name");
        if (!HasDueDates(table))
            table.Note(DefaultDueDates.Note);
        string[] defaulted = ["setup", "removal", "tardiness weight", "completion weight"];
        if (!defaulted.All(table.Has))
            table.Note(DefaultsNote);

        var visits = Visits.ToAll(jobs, machines, "machine");
        return new(jobs.Zip(visits, (job, rows) => ReadJob(table, job, rows)))
        {
            ResourceNames = [.. machines.Select(machine => machine.Name)],
        };
    }

    private static OpenJob ReadJob(InstanceTable table, RowGroup job, RowGroup[] visits)
    {
        double Amount(RowGroup rows, string column, double ifMissing) =>
            table.Has(column) ? rows.Amount(column) : ifMissing;

        Triangle[] times = [.. visits.Select(visit => Fuzzy(visit, "time"))];
        double defaultDue = (double)(DefaultDueDates.Factor * times.Sum(time => (decimal)time.Likely));
        return new(
            [.. visits.Select(visit => Amount(visit, "setup", ifMissing: 0))],
            times,
            [.. visits.Select(visit => Amount(visit, "removal", ifMissing: 0))],
            HasDueDates(table) ? Fuzzy(job, "due") : defaultDue,
            Amount(job, "tardiness weight", ifMissing: 1),
            Amount(job, "completion weight", ifMissing: 1),
            job.Name
        );
    }

    private static bool HasDueDates(InstanceTable table) =>
        table.Has("due") || table.Has("due low") || table.Has("due high");

    private static Triangle Fuzzy(RowGroup rows, string column)
    {
        double likely = rows.Amount(column);
        double low = rows.OptionalAmount($"{column} low") ?? likely;
        double high = rows.OptionalAmount($"{column} high") ?? likely;
        return new(low, likely, high);
    }

    private static IEnumerable<(string, object?)[]> Write(OpenShop shop)
    {
        foreach (var (index, job) in shop.Jobs.Index())
        {
            foreach (var (machine, time) in job.Times.Index())
            {
                yield return
                [
                    ("job", index + 1),
                    ("name", job.Name),
                    ("machine", machine + 1),
                    ("machine name", shop.GivenName(machine + 1)),
                    ("setup", job.Setup[machine]),
                    ("time low", time.Low),
                    ("time", time.Likely),
                    ("time high", time.High),
                    ("removal", job.Removal[machine]),
                    ("due low", job.Due.Low),
                    ("due", job.Due.Likely),
                    ("due high", job.Due.High),
                    ("tardiness weight", job.TardinessWeight),
                    ("completion weight", job.CompletionWeight),
                ];
            }
        }
    }
}
