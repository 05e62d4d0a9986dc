using System.Globalization;
using System.Text.RegularExpressions;

namespace NotebookKit;

/// <summary>
/// One instance in the field's text layouts: OR-Library's, JSPLIB's and Taillard's. Each starts with the numbers of jobs and machines.
/// Nothing is sized by those numbers until the rows have borne them out.
/// </summary>
internal sealed partial class TextLayout
{
    public const int MostOperations = 1_000_000,
        DueFactor = 2;

    public static readonly string DueRule =
        $"The file has no due dates, so each job is due at {DueFactor} times its total processing time.";

    private readonly Line head;
    private readonly List<Line> rows = [];
    private readonly bool labelled;

    private TextLayout(string name, IEnumerable<Line> lines)
    {
        Name = name;
        foreach (var line in lines)
        {
            if (
                head is null
                && line.Words()
                    .All(word => double.TryParse(word.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            )
            {
                if (line.Count is < 2 or > 6 || line.Numbers(2) is not [> 0 and var jobs, > 0 and var machines])
                {
                    throw line.Fault(
                        0,
                        "the first numbers must be those of the jobs and the machines, such as '10 5'."
                    );
                }

                if ((long)jobs * machines > MostOperations)
                    throw line.Fault(0, TooLarge(jobs, machines).Message);
                (head, Jobs, Machines) = (line, jobs, machines);
            }
            else if (head is not null && Label().IsMatch(line.Text))
            {
                labelled = true;
            }
            else if (head is not null && rows.Count > 2 * Math.Max(Jobs, Machines))
            {
                break;
            }
            else if (head is not null)
            {
                rows.Add(line);
            }
        }
        if (head is null)
        {
            throw new BadInputException(
                "there is no instance here. A line must give the numbers of jobs and machines, such as '10 5'."
            );
        }

        if (
            rows.Count > 0
            && rows.All(IsFlexible)
            && (
                head.Count == 3
                || rows.Any(row => row.Count != 2 * Machines && row.Count != Machines && row.Count != Jobs)
            )
        )
        {
            throw head.Fault(0, Flexible);
        }
    }

    public static string Flexible =>
        "this is a flexible job shop, in which an operation has a choice of machines. NotebookKit does not solve those. Give each operation one machine.";

    public string Name { get; }

    public int Jobs { get; }

    public int Machines { get; }

    public static BadInputException TooLarge(long jobs, long machines) =>
        new(
            $"{jobs} jobs on {machines} machines pass the limit of {MostOperations} operations. Use a smaller instance, with machines numbered without gaps."
        );

    /// <summary>The instance called <paramref name="pick"/>, or the only one. Those without names of their own are called by their places, from 1.</summary>
    public static TextLayout Read(string text, string name, string? pick)
    {
        var lines = TextFile
            .Lines(text)
            .Select(line => new Line(
                line.Number,
                line.Text.IndexOf('#') is >= 0 and var comment ? line.Text[..comment] : line.Text
            ))
            .Where(line => line.Count > 0 && !Rule().IsMatch(line.Text));
        var starts = lines
            .Select(line => (line.Number, Match: Start().Match(line.Text)))
            .Where(start => start.Match.Success)
            .ToArray();
        // OR-Library's prose has a line that starts like Taillard's header.
        if (starts.Any(start => start.Match.Groups[1].Success))
            starts = Array.FindAll(starts, start => start.Match.Groups[1].Success);
        if (starts.Length == 0)
            return pick is null || Names.Same(pick, name) ? new(name, lines) : throw OnlyOne(pick);
        string[] names =
        [
            .. starts.Select((start, i) => start.Match.Groups[1].Success ? start.Match.Groups[1].Value : $"{i + 1}"),
        ];
        int which =
            pick is not null ? Names.Find("instance", pick, names.Index(), known => known.Item).Index
            : starts.Length == 1 ? 0
            : throw new BadInputException(
                $"there are {names.Length} instances here, from {Names.Quote(names[0])} to {Names.Quote(names[^1])}. Pick one by adding its name to the file's, as in #{names[0]}."
            );
        return new(
            starts[which].Match.Groups[1].Success ? names[which]
                : starts.Length == 1 ? name
                : $"{name}-{names[which]}",
            lines
                .SkipWhile(line => line.Number <= starts[which].Number)
                .TakeWhile(line => which == starts.Length - 1 || line.Number < starts[which + 1].Number)
        );
    }

    public static BadInputException OnlyOne(string pick) =>
        new($"there is only one instance here, so {Names.Quote(pick)} cannot be picked. Leave the name out.");

    public static int Due(IEnumerable<int> times) =>
        (int)Require.Range(DueFactor * times.Sum(time => (long)time), 0, int.MaxValue, "a due date");

    /// <summary>Each job's machines, from 1, and its times: as pairs on a line, or as a block of times over a block of machines.</summary>
    public (int[] Machines, int[] Times)[] Routes()
    {
        bool blocks = rows.Count > 0 && rows[0].Count == Machines && (labelled || rows.Count > Jobs);
        if (
            !blocks
            && rows.Count > 0
            && rows.All(row => row.Count == Machines || row.Count == Jobs)
            && rows[0].Count != 2 * Machines
        )
        {
            throw rows[0]
                .Fault(
                    0,
                    "these are times without machines, as in a flow shop or an open shop. Read the file as one of those, or give a machine before each time."
                );
        }
        int[][] numbers = blocks
            ? Block(2 * Jobs, Machines, "one for each operation")
            : Block(Jobs, 2 * Machines, $"a machine and a time for each of {Machines} operations");
        (int[] Machines, int[] Times)[] routes =
        [
            .. Enumerable
                .Range(0, Jobs)
                .Select(job =>
                    blocks
                        ? (numbers[Jobs + job], numbers[job])
                        : ([.. numbers[job].Where((_, i) => i % 2 == 0)], [.. numbers[job].Where((_, i) => i % 2 == 1)])
                ),
        ];
        // Only a file that uses machine m and never machine 0 can be counting from 1.
        int first =
            routes.Any(route => route.Machines.Contains(Machines)) && !routes.Any(route => route.Machines.Contains(0))
                ? 1
                : 0;
        foreach (var (job, (machines, _)) in routes.Index())
        {
            int bad = Array.FindIndex(machines, machine => machine - first >= Machines);
            if (bad >= 0)
            {
                throw rows[blocks ? Jobs + job : job]
                    .Fault(
                        blocks ? bad : 2 * bad,
                        $"there is no machine {machines[bad]}. Number the machines from 0 to {Machines - 1}, or from 1 to {Machines}."
                    );
            }

            for (int i = 0; i < machines.Length; i++)
                machines[i] += 1 - first;
        }
        return routes;
    }

    /// <summary>Each job's time on each machine. A flow shop's jobs must visit the machines in order, and its matrix may have a row for each machine.</summary>
    public int[][] Times(bool flowShop)
    {
        bool byMachine =
            flowShop
            && rows.Count > 0
            && rows[0].Count == Jobs
            && (rows.Count == Machines || (labelled && rows.Count != 2 * Jobs));
        if (byMachine && Jobs == Machines && Jobs > 1 && !labelled && head.Count == 2)
        {
            throw rows[0]
                .Fault(
                    0,
                    "a row of this square matrix could be a job or a machine. If rows are machines, put a line 'processing times' above them; if jobs, give a machine before each time."
                );
        }
        if (byMachine && Block(Machines, Jobs, "one for each job") is var matrix)
            return [.. Enumerable.Range(0, Jobs).Select(job => matrix.Select(row => row[job]).ToArray())];
        if (rows.Count > 0 && rows[0].Count == Machines && rows.Count <= Jobs)
            return Block(Jobs, Machines, "one for each machine");
        return
        [
            .. Routes()
                .Select(
                    (route, job) =>
                        (flowShop ? route.Machines.AsEnumerable() : route.Machines.Order()).SequenceEqual(
                            Enumerable.Range(1, Machines)
                        )
                            ? route
                                .Times.Zip(route.Machines)
                                .OrderBy(visit => visit.Second)
                                .Select(visit => visit.First)
                                .ToArray()
                            : throw rows[rows.Count - Jobs + job]
                                .Fault(
                                    0,
                                    $"job {job + 1} does not visit each machine once{(flowShop ? " and in order" : "")}. Read the file as a job shop, or correct the machines."
                                )
                ),
        ];
    }

    private static bool IsFlexible(Line row)
    {
        if (!row.Words().All(word => word.Length < 10 && !word.ValueSpan.ContainsAnyExceptInRange('0', '9')))
            return false;
        var (numbers, at) = (row.Numbers(row.Count), 1L);
        for (int left = numbers[0]; left > 0; left--)
        {
            if (at >= numbers.Length || numbers[at] == 0)
                return false;
            at += 1 + 2L * numbers[at];
        }
        return at == numbers.Length && at > 1;
    }

    private int[][] Block(int count, int width, string each)
    {
        int[][] block =
        [
            .. rows.Take(count)
                .Select(row =>
                    row.Numbers(Math.Min(width, row.Count)) is var numbers && row.Count == width
                        ? numbers
                        : throw row.Fault(
                            Math.Min(width, row.Count - 1),
                            $"the line has {row.Count} numbers, but needs {width}: {each}."
                        )
                ),
        ];
        if (rows.Count > count)
        {
            throw rows[count]
                .Fault(
                    0,
                    $"line {head.Number} announces {count} rows, but more follow. Correct its numbers, or start each instance with a line 'instance NAME'."
                );
        }

        return rows.Count == count
            ? block
            : throw head.Fault(
                0,
                $"this announces {count} rows, but only {rows.Count} follow. Add the rest, or correct the numbers."
            );
    }

    [GeneratedRegex(@"^\s*(?:instance\s+([^\s,;]+)\s*$|(?:nb|number)\.? of jobs\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex(@"^\s*(?:(?:processing )?times|machines)[\s:,;]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    [GeneratedRegex(@"^\s*(?:\+{3}|-{3}|={3})")]
    private static partial Regex Rule();

    [GeneratedRegex(@"[^\s,;""]+")]
    private static partial Regex Word();

    private sealed record Line(int Number, string Text)
    {
        public int Count { get; } = Word().Count(Text);

        public IEnumerable<Match> Words()
        {
            for (var word = Word().Match(Text); word.Success; word = word.NextMatch())
                yield return word;
        }

        public int[] Numbers(int count) =>
            [
                .. Words()
                    .Take(count)
                    .Select(
                        (word, i) =>
                            int.TryParse(
                                word.ValueSpan,
                                NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                                CultureInfo.InvariantCulture,
                                out int number
                            )
                            && number >= 0
                            && !word.Value.EndsWith(".000", StringComparison.Ordinal)
                                ? number
                                : throw Fault(
                                    i,
                                    $"{Names.Quote(word.Value)} must be a whole number from 0 to {int.MaxValue}, in digits alone. Start a comment with #."
                                )
                    ),
            ];

        public BadInputException Fault(int word, string message) =>
            new($"line {Number}, column {Words().ElementAt(word).Index + 1}: {message}");
    }
}
