using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>A job shop as a table: a row for each operation, in route order unless a column numbers them.</summary>
internal static partial class JobShopTable
{
    public static readonly Form.Column Job = new(true, "job", "job id", "job no"),
        Name = new(false, "name", "job name"),
        Machine = new(true, "machine", "machine id", "machine no", "resource"),
        MachineName = new(false, "machine name"),
        Time = new(true, "time", "processing time", "duration", "p");

    public static readonly Form.Column[] Columns =
    [
        Job,
        Name,
        new(false, "operation", "op", "step", "position", "sequence"),
        Machine,
        MachineName,
        Time,
    ];

    public static Problem Read(Form form)
    {
        var (jobs, machines) = (form.Items("job", "name", "jobs"), form.Items("machine", "machine name"));
        foreach (var machine in machines.Where(machine => Choice().IsMatch(machine.Key)))
            throw machine.Rows[0].Fault(form["machine"], TextLayout.Flexible);
        foreach (var machine in machines.Where(machine => machine.Rows[0].TryNumber(form["machine"]) is not null))
            Form.Whole(machine.Rows[0], form["machine"]);
        // Small numbers keep their meaning even if some machine is never used.
        bool numbered =
            machines.All(machine => machine.Key == $"{machine.Number}")
            && machines[^1].Number <= Math.Max(100, machines.Length);
        int[] numbers =
        [
            .. machines.Select(
                (machine, i) => numbered ? machine.Number!.Value + (machines[0].Number == 0 ? 1 : 0) : i + 1
            ),
        ];
        var (machineOf, names) = (
            machines.SelectMany((machine, i) => machine.Rows.Select(row => (row.Line, numbers[i]))).ToDictionary(),
            new string?[numbers[^1]]
        );
        foreach (var (machine, number) in machines.Zip(numbers))
            names[number - 1] = numbered ? form.Text(machine.Rows, "machine name") : machine.Name;
        return new JobShop(
            from job in jobs
            let route = form["operation"] < 0 ? job.Rows : InOrder(job.Rows, form["operation"])
            select new Route(
                [.. route.Select(row => machineOf[row.Line])],
                [.. route.Select(row => Form.Whole(row, form.Need("time")))],
                job.Name
            )
        )
        {
            ResourceNames = names,
        };
    }

    public static IEnumerable<(string, object?)[]> Write(JobShop shop) =>
        from job in shop.Jobs.Index()
        from step in job.Item.Machines.Zip(job.Item.Times)
        select new (string, object?)[]
        {
            ("job", job.Index + 1),
            ("name", job.Item.Name),
            ("machine", step.First),
            ("machine name", shop.GivenName(step.First)),
            ("time", step.Second),
        };

    /// <summary>Operations that have names rather than numbers stay in the order of their rows.</summary>
    private static Sheet.Row[] InOrder(Sheet.Row[] rows, int column)
    {
        if (rows.All(row => row.TryNumber(column) is null))
            return rows;
        Sheet.Row[] route = [.. rows.OrderBy(row => row.Number(column))];
        foreach (
            var (first, again) in route
                .Zip(route.Skip(1))
                .Where(pair => pair.First.Number(column) == pair.Second.Number(column))
        )
        {
            throw again.Fault(
                column,
                $"line {first.Line} gives the same operation. Unless that is a slip, {TextLayout.Flexible}"
            );
        }
        return route;
    }

    [GeneratedRegex(
        @"^[\[({]?\s*[A-Za-z]?[0-9]+(\s*([,;|/]|or|\s)\s*[A-Za-z]?[0-9]+)+\s*[\])}]?$",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Choice();
}
