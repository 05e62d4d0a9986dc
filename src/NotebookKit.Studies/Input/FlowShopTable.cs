using System.Text.RegularExpressions;

namespace NotebookKit.Studies;

/// <summary>A flow shop as a table: a row for each job at each stage, or a row for each job and a column for each stage.</summary>
internal static partial class FlowShopTable
{
    public static readonly Form.Column[] Columns =
    [
        JobShopTable.Job,
        JobShopTable.Name,
        new(true, "stage", "machine"),
        new(false, "stage name"),
        JobShopTable.Time,
        new(false, "due", "due date"),
        new(false, "machines", "machines per stage"),
        new(false, "transport"),
        new(false, "transport back"),
        new(false, "own transport"),
    ];

    public static bool IsStage(string header) => Stage().IsMatch(Sheet.Plain(header));

    public static Problem Read(Form form)
    {
        var jobs = form.Items("job", "name", "jobs");
        FlowJob Job(Form.Entry job, int[] times) =>
            new(times, form["due"] < 0 ? TextLayout.Due(times) : form.Needed(job.Rows, "due", Form.Whole), job.Name);
        if (form["due"] < 0)
            form.Notes.Add(TextLayout.DueRule);
        if (form["machines"] < 0)
            form.Notes.Add(FlowShop.OneMachineRule);
        if (form["transport"] < 0 && form["own transport"] < 0)
            form.Notes.Add(FlowShop.NoTransportRule);

        int[] wide =
        [
            .. form
                .Header.Cells.Index()
                .Where(cell => IsStage(cell.Item))
                .OrderBy(cell => int.Parse(Stage().Match(Sheet.Plain(cell.Item)).Groups[1].ValueSpan, provider: null))
                .Select(cell => cell.Index),
        ];
        if (form["stage"] < 0 && wide.Length > 0)
        {
            foreach (int column in Columns[^4..].Select(column => form[column.Names[0]]).Where(column => column >= 0))
            {
                throw form.Header.Fault(
                    column,
                    "this belongs to a stage, so it needs a row for each job at each stage. Use the columns job, stage, time."
                );
            }

            form.Use(wide);
            return new FlowShop(
                wide.Select(_ => 1),
                form.Single(jobs).Zip(jobs, (row, job) => Job(job, [.. wide.Select(column => Form.Whole(row, column))]))
            );
        }
        var stages = form.Items("stage", "stage name");
        var visits = form.Cross(jobs, stages, "stage", complete: true);
        int[] Links(string column) => [.. stages[..^1].Select(stage => form.One(stage.Rows, column, Form.Whole) ?? 0)];
        foreach (string column in Columns[^3..].Select(column => column.Names[0]))
        {
            foreach (var row in stages[^1].Rows.Where(row => form.One([row], column, Form.Whole) > 0))
            {
                throw row.Fault(
                    form[column],
                    "no trip follows the last stage. Give each trip in the row of the stage that it leaves."
                );
            }
        }
        int[] transport = Links("transport");
        return new FlowShop(
            stages.Select(stage =>
                form["machines"] < 0
                    ? 1
                    : form.Needed(stage.Rows, "machines", (row, at) =>
                        Form.Whole(row, at) is >= 1 and <= 1000 and var count
                            ? count
                            : throw row.Bad(at, "from 1 to 1000")
                    )
            ),
            jobs.Zip(visits, (job, rows) =>
                Job(job, [.. rows.Select(row => Form.Whole(row!.Value, form.Need("time")))]) with
                {
                    Transport = job.Rows.All(row => row.Text(form["own transport"]) == "")
                        ? null
                        :
                        [
                            .. transport.Select(
                                (usual, link) => form.One([rows[link]!.Value], "own transport", Form.Whole) ?? usual
                            ),
                        ],
                }
            ),
            transport,
            Links("transport back")
        )
        {
            ResourceNames = [.. stages.Select(stage => stage.Name)],
        };
    }

    public static IEnumerable<(string, object?)[]> Write(FlowShop shop) =>
        from job in shop.Jobs.Index()
        from stage in Enumerable.Range(0, shop.MachinesPerStage.Count)
        let link = stage < shop.Transport.Count
        select new (string, object?)[]
        {
            ("job", job.Index + 1),
            ("name", job.Item.Name),
            ("stage", stage + 1),
            ("stage name", shop.GivenName(stage + 1)),
            ("time", job.Item.Times[stage]),
            ("due", job.Item.Due),
            ("machines", shop.MachinesPerStage[stage]),
            ("transport", link ? shop.Transport[stage] : 0),
            ("transport back", link ? shop.TransportBack[stage] : 0),
            ("own transport", link ? job.Item.Transport?[stage] : null),
        };

    [GeneratedRegex("^(?:stage|machine|time|m|s|p)([0-9]{1,4})$")]
    private static partial Regex Stage();
}
