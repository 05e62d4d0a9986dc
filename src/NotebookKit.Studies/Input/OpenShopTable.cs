namespace NotebookKit.Studies;

/// <summary>An open shop as a table: a row for each job on each machine. A fuzzy value has its low and high ends in columns of their own.</summary>
internal static class OpenShopTable
{
    public static readonly Form.Column[] Columns =
    [
        JobShopTable.Job,
        JobShopTable.Name,
        JobShopTable.Machine,
        JobShopTable.MachineName,
        new(true, [.. JobShopTable.Time.Names, "time likely"]),
        new(false, "time low"),
        new(false, "time high"),
        new(false, "setup", "setup time"),
        new(false, "removal", "removal time"),
        new(false, "due", "due date", "due likely"),
        new(false, "due low"),
        new(false, "due high"),
        new(false, "tardiness weight"),
        new(false, "completion weight"),
    ];

    public static Problem Read(Form form)
    {
        var (jobs, machines) = (form.Items("job", "name", "jobs"), form.Items("machine", "machine name"));
        Triangle Fuzzy(Sheet.Row[] rows, string column)
        {
            double likely = form.Needed(rows, column, Form.Amount);
            return new(
                form.One(rows, $"{column} low", Form.Amount) ?? likely,
                likely,
                form.One(rows, $"{column} high", Form.Amount) ?? likely
            );
        }
        double Given(Sheet.Row[] rows, string column, double otherwise) =>
            form[column] < 0 ? otherwise : form.Needed(rows, column, Form.Amount);
        bool hasDue = form["due"] >= 0 || form["due low"] >= 0 || form["due high"] >= 0;
        if (!hasDue)
            form.Notes.Add(TextLayout.DueRule);
        if (form["setup"] < 0 || form["removal"] < 0 || form["tardiness weight"] < 0 || form["completion weight"] < 0)
            form.Notes.Add(OpenShop.DefaultsRule);
        return new OpenShop(
            from job in jobs.Zip(form.Cross(jobs, machines, "machine", complete: true))
            let visits = job.Second.Select(row => new[] { row!.Value }).ToArray()
            let times = visits.Select(visit => Fuzzy(visit, "time")).ToArray()
            select new OpenJob(
                [.. visits.Select(visit => Given(visit, "setup", 0))],
                times,
                [.. visits.Select(visit => Given(visit, "removal", 0))],
                hasDue
                    ? Fuzzy(job.First.Rows, "due")
                    : (double)(TextLayout.DueFactor * times.Sum(time => (decimal)time.Likely)),
                Given(job.First.Rows, "tardiness weight", 1),
                Given(job.First.Rows, "completion weight", 1),
                job.First.Name
            )
        )
        {
            ResourceNames = [.. machines.Select(machine => machine.Name)],
        };
    }

    public static IEnumerable<(string, object?)[]> Write(OpenShop shop) =>
        from job in shop.Jobs.Index()
        from time in job.Item.Times.Index()
        let due = job.Item.Due
        select new (string, object?)[]
        {
            ("job", job.Index + 1),
            ("name", job.Item.Name),
            ("machine", time.Index + 1),
            ("machine name", shop.GivenName(time.Index + 1)),
            ("setup", job.Item.Setup[time.Index]),
            ("time low", time.Item.Low),
            ("time", time.Item.Likely),
            ("time high", time.Item.High),
            ("removal", job.Item.Removal[time.Index]),
            ("due low", due.Low),
            ("due", due.Likely),
            ("due high", due.High),
            ("tardiness weight", job.Item.TardinessWeight),
            ("completion weight", job.Item.CompletionWeight),
        };
}
