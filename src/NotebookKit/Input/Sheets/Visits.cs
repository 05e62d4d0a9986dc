namespace NotebookKit;

/// <summary>Checks how many rows each job of a table has, and finds its row for each resource.</summary>
internal static class Visits
{
    /// <summary>For each job, its row for each resource in the resources' order, or null where it has none.</summary>
    public static RowGroup?[][] ToSome(IReadOnlyList<RowGroup> jobs, IReadOnlyList<RowGroup> resources, string column)
    {
        if ((long)jobs.Count * resources.Count > Limits.MostOperations)
        {
            var rows = jobs.SelectMany(job => job.EachRow());
            var last = rows.MaxBy(row => row.FirstRow.Line)!;
            throw last.Fault(column, Limits.TooManyOperations(jobs.Count, resources.Count));
        }
        var resourceOnLine = IndexByLine(resources);
        return [.. jobs.Select(job => OfJob(job, resourceOnLine, resources.Count, column))];
    }

    /// <summary>As <see cref="ToSome"/>, where every job must visit every resource.</summary>
    public static RowGroup[][] ToAll(IReadOnlyList<RowGroup> jobs, IReadOnlyList<RowGroup> resources, string column)
    {
        var visits = ToSome(jobs, resources, column);
        foreach (var (job, rows) in jobs.Zip(visits))
        {
            int lacking = Array.IndexOf(rows, null);
            if (lacking < 0)
                continue;
            string message =
                $"job {Names.Quote(job.Key)} has no row for {column} {Names.Quote(resources[lacking].Key)}. "
                + "Add one, with a time of 0 if it needs none.";
            throw job.Fault(column, message);
        }
        return visits!;
    }

    /// <summary>The position of the resource that each line names.</summary>
    public static Dictionary<int, int> IndexByLine(IReadOnlyList<RowGroup> resources) =>
        resources.SelectMany((resource, index) => resource.Rows.Select(row => (row.Line, index))).ToDictionary();

    /// <summary>For problems whose jobs take one row each.</summary>
    public static void RequireOneRowEach(IReadOnlyList<RowGroup> jobs)
    {
        if (jobs.FirstOrDefault(job => job.Rows.Length > 1) is not { } repeated)
            return;
        string message =
            $"line {repeated.FirstRow.Line} already gives the job {Names.Quote(repeated.Key)}. "
            + "Give each job one row and a name of its own.";
        throw repeated.Only(repeated.Rows[1]).Fault("job", message);
    }

    private static RowGroup?[] OfJob(RowGroup job, Dictionary<int, int> resourceOnLine, int resources, string column)
    {
        var visits = new RowGroup?[resources];
        foreach (var row in job.EachRow())
        {
            int resource = resourceOnLine[row.FirstRow.Line];
            if (visits[resource] is { } earlier)
            {
                string given = $"line {earlier.FirstRow.Line} already gives {Names.Quote(job.Key)} this {column}";
                throw row.Fault(column, $"{given}. Keep one row.");
            }
            visits[resource] = row;
        }
        return visits;
    }
}
