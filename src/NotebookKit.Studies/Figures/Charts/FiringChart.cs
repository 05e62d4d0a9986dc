namespace NotebookKit.Studies;

/// <summary>A kiln's schedule as a grid, with a column for each firing and a row for each car.</summary>
internal static class FiringChart
{
    /// <summary>With more firings than this, a cell has room for a job's number but not for its name.</summary>
    private const int MostFiringsWithNames = 10;

    public static Figure Of(Schedule? schedule)
    {
        var kiln = ChartInput.ProblemOf<Kiln>(schedule, "kiln");
        var inOrder = schedule.OrderBy(operation => operation.End).ThenBy(operation => operation.Unit);
        Operation[][] firings = [.. inOrder.Chunk(kiln.CarsPerFiring)];
        int[] cars = [.. Enumerable.Range(0, firings[0].Length)];

        double Satisfaction(Operation operation) => kiln.Satisfaction(operation.Job, operation.End);

        string Label(Operation operation)
        {
            string job = firings.Length > MostFiringsWithNames ? $"{operation.Job}" : kiln.JobName(operation.Job);
            double satisfaction = Satisfaction(operation);
            return satisfaction < 1 ? Invariant($"{job}\n{satisfaction:0.00}") : job;
        }

        var cells = new Cells("satisfaction", [.. cars.Select(car => Row(firings, car, Satisfaction, double.NaN))])
        {
            Range = (0, 1),
            Texts = [.. cars.Select(car => Row(firings, car, Label, ""))],
        };
        var x = new Axis("firing", [.. firings.Select((_, index) => $"{index + 1}")]);
        var y = new Axis("", [.. cars.Select(car => kiln.ResourceName(1, car + 1))]);
        return new($"The firings of {kiln.Name}", x, y, [cells]);
    }

    /// <summary>One car's cell in each firing. The last firing may leave the car empty.</summary>
    private static T[] Row<T>(Operation[][] firings, int car, Func<Operation, T> cell, T empty) =>
        [.. firings.Select(firing => car < firing.Length ? cell(firing[car]) : empty)];
}
