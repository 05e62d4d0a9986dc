using System.Text.RegularExpressions;
using Row = NotebookKit.Studies.Sheet.Row;

namespace NotebookKit.Studies;

/// <summary>A sheet read as an instance. What belongs to a whole job, machine or instance may stand in just one of its rows, or be repeated.</summary>
internal sealed partial class Form
{
    private readonly Sheet sheet;
    private readonly Dictionary<string, int> columns;
    private readonly Column[] known;
    private readonly string[] readings;
    private readonly string name;
    private readonly HashSet<int> used = [];
    private readonly Dictionary<string, Row[]> firstRows = [];

    public Form(Sheet sheet, Column[] known, Type type, string name, string? pick)
    {
        (this.sheet, readings) = (sheet, [.. Settings.Properties(type).Select(reading => Names.Kebab(reading.Name))]);
        this.known = [.. known, new(false, "instance"), .. readings.Select(reading => new Column(false, reading))];
        columns = this.known.ToDictionary(column => column.Names[0], column => sheet.Find(column.Names));
        var instances = Runs(sheet.Rows, this["instance"]).ToArray();
        var chosen =
            pick is not null ? Names.Find("instance", pick, instances, instance => instance.Key)
            : instances is [var only] ? only
            : throw instances[1]
                .First()
                .Fault(
                    this["instance"],
                    $"there are {instances.Length} instances here. Pick one by adding its name to the file's, as in #{instances[0].Key}."
                );
        (this.name, Rows) = (chosen.Key == "" ? name : chosen.Key, [.. chosen]);
        if (Rows.Count > TextLayout.MostOperations)
        {
            throw Rows[TextLayout.MostOperations]
                .Fault(0, $"the table passes the limit of {TextLayout.MostOperations} rows. Use a smaller instance.");
        }
    }

    public IReadOnlyList<Row> Rows { get; }

    public Row Header => sheet.Header;

    public List<string> Notes { get; } = [];

    /// <summary>A known column's position, or −1.</summary>
    public int this[string column] => columns[column];

    public static int Whole(Row row, int column) =>
        row.TryNumber(column) is >= 0 and <= int.MaxValue and var number && double.IsInteger(number)
            ? (int)number
            : throw row.Bad(
                column,
                $"a whole number from 0 to {int.MaxValue}{(row.TryNumber(column) is > 0 and < int.MaxValue ? ". Use a finer unit" : "")}"
            );

    public static double Amount(Row row, int column) =>
        row.TryNumber(column) is >= 0 and <= 1e9 and var number
            ? number
            : throw row.Bad(column, "a number from 0 to 1000000000");

    public int Need(string column) => this[column] >= 0 ? this[column] : throw Missing(column);

    public void Use(IEnumerable<int> more) => used.UnionWith(more);

    /// <summary>The one value that these rows give in a column, or null if all leave it empty.</summary>
    public T? One<T>(IEnumerable<Row> rows, string column, Func<Row, int, T> read)
        where T : struct
    {
        (T? found, int line) = (null, 0);
        foreach (var row in rows.Where(row => row.Text(this[column]) != ""))
        {
            var value = read(row, this[column]);
            if (found is null)
            {
                (found, line) = (value, row.Line);
            }
            else if (!value.Equals(found.Value))
            {
                throw row.Fault(
                    this[column],
                    $"{Names.Quote(row.Text(this[column]))} contradicts line {line}. Give one value."
                );
            }
        }
        return found;
    }

    public T Needed<T>(IEnumerable<Row> rows, string column, Func<Row, int, T> read)
        where T : struct => One(rows, column, read) ?? read(rows.First(), Need(column));

    public string? Text(IEnumerable<Row> rows, string column) =>
        One(rows, column, (row, at) => ValueTuple.Create(row.Text(at)))?.Item1;

    /// <summary>
    /// The jobs or machines that a column names. Numbers, and names such as M1, M2, M10, are put in order; other names stay as they first appear.
    /// Only numbers that run on from 0 or 1 give no name. With <paramref name="list"/>, an empty cell continues the one above, as in a merged cell.
    /// </summary>
    public Entry[] Items(string column, string? nameColumn = null, string? list = null)
    {
        int at = Need(column);
        foreach (var row in (list is null ? Rows : Rows.Take(1)).Where(row => row.Text(at) == ""))
            throw row.Bad(at, "a number or a name");
        if (Rows.Where(row => row.Text(at) == "").Take(1).ToArray() is [var blank])
            Notes.Add($"A row with no {column}, such as line {blank.Line}, belongs to the {column} above it.");
        var groups = Runs(Rows, at).ToArray();
        if (groups.ToLookup(group => group.Key.All(char.IsAsciiDigit)) is { Count: 2 } kinds)
        {
            Notes.Add(
                $"The column '{column}' mixes numbers with names, such as {Names.Quote(kinds[false].First().Key)} on line {kinds[false].First().First().Line}. Each counts as a {column} of its own."
            );
        }

        var parts = groups.Select(group => Numbered().Match(group.Key)).ToArray();
        bool ordered = parts.All(part =>
            part.Success && part.Groups[1].Value.Equals(parts[0].Groups[1].Value, StringComparison.OrdinalIgnoreCase)
        );
        var items = groups
            .Zip(parts, (group, part) =>
                new Entry(group.Key, ordered ? int.Parse(part.Groups[2].ValueSpan, provider: null) : null, [.. group])
            )
            .OrderBy(item => item.Number)
            .ToArray();
        bool plain =
            ordered
            && parts[0].Groups[1].Length == 0
            && items[0].Number <= 1
            && items[^1].Number == items[0].Number + items.Length - 1;
        if (list is not null)
            firstRows[list] = [.. items.Select(item => item.Rows[0])];
        return
        [
            .. items.Select(item =>
                item with
                {
                    Name = (nameColumn is null ? null : Text(item.Rows, nameColumn)) ?? (plain ? null : item.Key),
                }
            ),
        ];
    }

    /// <summary>Each job's row for each resource, in the resources' order.</summary>
    public Row?[][] Cross(Entry[] jobs, Entry[] resources, string column, bool complete)
    {
        if ((long)jobs.Length * resources.Length > TextLayout.MostOperations)
            throw Rows[^1].Fault(this[column], TextLayout.TooLarge(jobs.Length, resources.Length).Message);
        var place = resources.SelectMany((resource, i) => resource.Rows.Select(row => (row.Line, i))).ToDictionary();
        return
        [
            .. jobs.Select(job =>
            {
                var visits = new Row?[resources.Length];
                foreach (var row in job.Rows)
                {
                    visits[place[row.Line]] = visits[place[row.Line]] is { } earlier
                        ? throw row.Fault(
                            this[column],
                            $"line {earlier.Line} already gives {Names.Quote(job.Key)} this {column}. Keep one row."
                        )
                        : row;
                }
                int lacking = complete ? Array.FindIndex(visits, visit => visit is null) : -1;
                return lacking < 0
                    ? visits
                    : throw job.Rows[0]
                        .Fault(
                            this[column],
                            $"job {Names.Quote(job.Key)} has no row for {column} {Names.Quote(resources[lacking].Key)}. Add one, with a time of 0 if it needs none."
                        );
            }),
        ];
    }

    /// <summary>For problems whose jobs take one row each.</summary>
    public Row[] Single(Entry[] jobs) =>
        [
            .. jobs.Select(job =>
                job.Rows is [_, var again, ..]
                    ? throw again.Fault(
                        this["job"],
                        $"line {job.Rows[0].Line} already gives the job {Names.Quote(job.Key)}. Give each job one row and a name of its own."
                    )
                    : job.Rows[0]
            ),
        ];

    public Problem Build(Func<Form, Problem> read)
    {
        // A misspelt column would silently leave its default in force.
        var strays = Header
            .Cells.Index()
            .Where(cell => cell.Item.Trim() != "" && !columns.ContainsValue(cell.Index))
            .ToArray();
        foreach (var (at, header) in strays.Where(cell => !FlowShopTable.IsStage(cell.Item)))
        {
            if (
                known.FirstOrDefault(column =>
                    this[column.Names[0]] < 0
                    && column.Names.Any(other => other.Length > 4 && Names.IsSlip(Sheet.Plain(header), other))
                ) is
                { } meant
            )
            {
                throw Header.Fault(
                    at,
                    $"{Names.Quote(header)} is not a known column. Did you mean '{meant.Names[0]}'? If not, give it another name."
                );
            }
        }
        Problem problem;
        try
        {
            problem = read(this);
        }
        catch (BadInputException e) when (e.Item is var (list, index) && firstRows.TryGetValue(list, out var rows))
        {
            throw new BadInputException($"line {rows[index].Line}, column 1: {e.Message}");
        }
        foreach (string reading in readings.Where(reading => Text(Rows, reading) is not null))
        {
            var row = Rows.First(row => row.Text(this[reading]) != "");
            string value = row.TryNumber(this[reading]) is { } number ? Table.Text(number) : row.Text(this[reading]);
            problem = BadInputException.Placing(
                () => Settings.With(problem, reading, value),
                message => row.Fault(this[reading], message)
            );
        }
        string[] ignored =
        [
            .. strays.Where(cell => !used.Contains(cell.Index)).Take(20).Select(cell => Names.Quote(cell.Item)),
        ];
        return problem with
        {
            Name = name,
            Notes =
            [
                .. Notes,
                .. ignored.Length == 0
                    ? Array.Empty<string>()
                    : [$"These columns are not used: {string.Join(", ", ignored)}."],
            ],
        };
    }

    /// <summary>Rows by what a column says, where an empty cell repeats the one above and 1.0 is 1.</summary>
    private static IEnumerable<IGrouping<string, Row>> Runs(IEnumerable<Row> rows, int column)
    {
        string last = "";
        return rows.GroupBy(
            row =>
                last =
                    row.Key(column) is not { Length: > 0 } key ? last
                    : WholeNumber().Match(key) is { Success: true } whole ? whole.Groups[1].Value
                    : key,
            StringComparer.OrdinalIgnoreCase
        );
    }

    private BadInputException Missing(string column) =>
        Header.Fault(
            Header.Cells.Length,
            $"the column '{column}' is missing. The table needs {string.Join(", ", known.Where(other => other.Needed).Select(other => other.Names[0]))}."
        );

    [GeneratedRegex("^([^0-9]*)([0-9]{1,9})$")]
    private static partial Regex Numbered();

    [GeneratedRegex(@"^0{0,9}([0-9]{1,9})(?:[.,]0{1,2})?$")]
    private static partial Regex WholeNumber();

    /// <summary>A column, under the name that we write and those that others use.</summary>
    public sealed record Column(bool Needed, params string[] Names);

    public sealed record Entry(string Key, int? Number, Row[] Rows, string? Name = null);
}
