namespace NotebookKit.Studies;

/// <summary>A kiln as a table: a row for each job.</summary>
internal static class KilnTable
{
    public static readonly Form.Column[] Columns =
    [
        new(true, "job", "job id", "job no", "id"),
        new(false, "name", "job name"),
        new(true, "d_lower", "due lower", "lower"),
        new(true, "d_upper", "due upper", "upper"),
    ];

    public static Problem Read(Form form)
    {
        var jobs = form.Items(form["job"] < 0 && form["name"] >= 0 ? "name" : "job", "name", "jobs");
        return new Kiln(
            form.Single(jobs)
                .Zip(jobs, (row, job) =>
                    new KilnJob(
                        Form.Amount(row, form.Need("d_lower")),
                        Form.Amount(row, form.Need("d_upper")),
                        job.Name
                    )
                )
        );
    }

    public static IEnumerable<(string, object?)[]> Write(Kiln kiln) =>
        kiln.Jobs.Select(
            (job, j) =>
                new (string, object?)[]
                {
                    ("job", j + 1),
                    ("name", job.Name),
                    ("d_lower", job.DueLower),
                    ("d_upper", job.DueUpper),
                }
        );
}
