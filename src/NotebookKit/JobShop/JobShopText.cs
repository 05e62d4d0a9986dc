using System.Globalization;

namespace NotebookKit;

/// <summary>The OR-Library layout: the numbers of jobs and machines, then a line per job of machine and time pairs.</summary>
internal static class JobShopText
{
    public static JobShop Read(string text)
    {
        using var lines = TextFile.Lines(text).Where(line => line.Words.Length > 0).GetEnumerator();
        if (!lines.MoveNext()) throw new BadInputException("there is no instance here. The first line must give the numbers of jobs and machines, such as '10 5'.");
        if (lines.Current.Words.Length != 2 || Numbers(lines.Current) is not [> 0 and var jobs, > 0 and var machines])
        {
            throw new BadInputException($"line {lines.Current.Number}: the first line must give the numbers of jobs and machines, such as '10 5'.");
        }
        if ((long)jobs * machines > JobShop.MostOperations) throw new BadInputException($"line {lines.Current.Number}: {JobShop.TooLarge(jobs, machines).Message}");

        var rows = new List<(int Line, int[] Machines, int[] Times)>();
        while (lines.MoveNext())
        {
            var (line, words) = lines.Current;
            if (rows.Count == jobs) throw new BadInputException($"line {line}: the first line announces {jobs} jobs, but more follow. Correct the count, or keep one instance in a file.");
            int[] numbers = Numbers(lines.Current);
            if (numbers.Length != 2 * machines) throw new BadInputException($"line {line}: job {rows.Count + 1} has {words.Length} numbers, but needs {2 * machines}: a machine and a time for each of {machines} operations.");
            rows.Add((line, [.. numbers.Where((_, i) => i % 2 == 0)], [.. numbers.Where((_, i) => i % 2 == 1)]));
        }
        if (rows.Count < jobs) throw new BadInputException($"the first line announces {jobs} jobs, but only {rows.Count} follow. Add the rest, or correct the count.");

        // Only a file that uses machine m and never machine 0 can be counting from 1.
        int first = rows.Any(row => row.Machines.Contains(machines)) && !rows.Any(row => row.Machines.Contains(0)) ? 1 : 0;
        foreach (var row in rows.Where(row => row.Machines.Max() - first >= machines))
        {
            throw new BadInputException($"line {row.Line}: there is no machine {row.Machines.Max()}. Number the machines from 0 to {machines - 1}, or from 1 to {machines}.");
        }
        return new(rows.Select(row => new Route([.. row.Machines.Select(machine => machine + 1 - first)], row.Times)));
    }

    public static string Write(JobShop shop) => shop.Jobs.Any(job => job.Times.Count != shop.Machines)
        ? throw new BadInputException($"The text form needs {shop.Machines} operations in every job of {shop.Name}. Use the JSON form.")
        : $"{shop.Jobs.Count} {shop.Machines}\n" + string.Concat(shop.Jobs.Select(job => string.Join(' ', job.Machines.Zip(job.Times, (machine, time) => $"{machine - 1} {time}")) + "\n"));

    private static int[] Numbers((int Number, string[] Words) line) => [.. line.Words.Select((word, i) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
            : throw new BadInputException($"line {line.Number}, value {i + 1}: {Names.Quote(word)} must be a whole number from 0 to {int.MaxValue}. Start a comment with #."))];
}
