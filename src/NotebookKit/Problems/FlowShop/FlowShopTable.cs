using System.Globalization;
using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>
/// A flow shop as a table: a row for each job at each stage or, in the wide form, a row for each job and a column for
/// each stage.
/// </summary>
internal static partial class FlowShopTable
{
    public const string OneMachineNote = "The file has no numbers of machines, so each stage has one.";
    public const string NoTransportNote = "The file has no transport, so trips take no time.";

    private static readonly string[] TripColumns = ["transport", "transport back", "own transport"];

    private static readonly TableColumn[] Columns =
    [
        ShopColumns.Job,
        ShopColumns.JobName,
        TableColumn.Needed("stage", "machine"),
        TableColumn.Optional("stage name"),
        ShopColumns.Time,
        TableColumn.Optional("due", "due date"),
        TableColumn.Optional("machines", "machines per stage"),
        .. TripColumns.Select(name => TableColumn.Optional(name)),
    ];

    public static TableForm<FlowShop> Form { get; } =
        new(Columns, Read, Write) { IsNumberedColumn = header => StageNumber(header) is not null };

    private static FlowShop Read(InstanceTable table)
    {
        var jobs = table.Jobs("job", "name");
        if (!table.Has("due"))
            table.Note(DefaultDueDates.Note);
        if (!table.Has("machines"))
            table.Note(OneMachineNote);
        if (!table.Has("transport") && !table.Has("own transport"))
            table.Note(NoTransportNote);

        int[] stageColumns = StageColumns(table.Header);
        bool isWide = !table.Has("stage") && stageColumns.Length > 0;
        return isWide ? ReadWide(table, jobs, stageColumns) : ReadLong(table, jobs);
    }

    private static FlowShop ReadWide(InstanceTable table, IReadOnlyList<RowGroup> jobs, int[] stageColumns)
    {
        if (TripColumns.Prepend("machines").FirstOrDefault(table.Has) is { } stray)
        {
            const string message =
                "this belongs to a stage, so it needs a row for each job at each stage. "
                + "Use the columns job, stage, time.";
            throw table.Header.Fault(table.PositionOf(stray), message);
        }
        table.Use(stageColumns);
        Visits.RequireOneRowEach(jobs);

        FlowJob ReadJob(RowGroup job) => WithDueDate(table, job, [.. stageColumns.Select(job.FirstRow.Whole)]);
        return new(stageColumns.Select(_ => 1), jobs.Select(ReadJob));
    }

    private static FlowShop ReadLong(InstanceTable table, IReadOnlyList<RowGroup> jobs)
    {
        var stages = table.Resources("stage", "stage name");
        var visits = Visits.ToAll(jobs, stages, "stage");
        RefuseTripsFrom(stages[^1]);

        int[] Trips(string column) => [.. stages.SkipLast(1).Select(stage => stage.OptionalWhole(column) ?? 0)];
        int[] transport = Trips("transport");

        FlowJob ReadJob(RowGroup job, RowGroup[] rows)
        {
            var read = WithDueDate(table, job, [.. rows.Select(row => row.Whole("time"))]);
            if (rows.All(row => row.OptionalText("own transport") is null))
                return read;
            var own = transport.Select((usual, link) => rows[link].OptionalWhole("own transport") ?? usual);
            return read with { Transport = [.. own] };
        }

        var machines = stages.Select(stage => table.Has("machines") ? stage.Needed("machines", MachineCount) : 1);
        return new(machines, jobs.Zip(visits, ReadJob), transport, Trips("transport back"))
        {
            ResourceNames = [.. stages.Select(stage => stage.Name)],
        };
    }

    private static FlowJob WithDueDate(InstanceTable table, RowGroup job, int[] times) =>
        new(times, table.Has("due") ? job.Whole("due") : DefaultDueDates.Of(times), job.Name);

    private static int MachineCount(SheetRow row, int column)
    {
        int count = row.Whole(column);
        if (count is < 1 or > FlowShop.MostMachinesAtStage)
            throw row.Bad(column, $"from 1 to {FlowShop.MostMachinesAtStage}");
        return count;
    }

    private static void RefuseTripsFrom(RowGroup lastStage)
    {
        const string message = "no trip follows the last stage. Give each trip in the row of the stage that it leaves.";
        foreach (string column in TripColumns)
        {
            if (lastStage.EachRow().FirstOrDefault(row => row.OptionalWhole(column) > 0) is { } trip)
                throw trip.Fault(column, message);
        }
    }

    private static IEnumerable<(string, object?)[]> Write(FlowShop shop)
    {
        foreach (var (index, job) in shop.Jobs.Index())
        {
            foreach (var (stage, machines) in shop.MachinesPerStage.Index())
            {
                bool tripFollows = stage < shop.Transport.Count;
                yield return
                [
                    ("job", index + 1),
                    ("name", job.Name),
                    ("stage", stage + 1),
                    ("stage name", shop.GivenName(stage + 1)),
                    ("time", job.Times[stage]),
                    ("due", job.Due),
                    ("machines", machines),
                    ("transport", tripFollows ? shop.Transport[stage] : 0),
                    ("transport back", tripFollows ? shop.TransportBack[stage] : 0),
                    ("own transport", tripFollows ? job.Transport?[stage] : null),
                ];
            }
        }
    }

    /// <summary>The positions of the wide form's columns, in the order of their stages.</summary>
    private static int[] StageColumns(SheetRow header)
    {
        int?[] numbers = [.. header.Cells.Select(StageNumber)];
        return [.. Enumerable.Range(0, numbers.Length).Where(at => numbers[at] is not null).OrderBy(at => numbers[at])];
    }

    private static int? StageNumber(string header)
    {
        var stage = StageHeader().Match(Sheet.Plain(header));
        return stage.Success ? int.Parse(stage.Groups["number"].ValueSpan, CultureInfo.InvariantCulture) : null;
    }

    [GeneratedRegex("^(?:stage|machine|time|m|s|p)(?<number>[0-9]{1,4})$")]
    private static partial Regex StageHeader();
}
