namespace NotebookKit.Studies;

/// <summary>A front above the Gantt chart of whichever of its points is clicked.</summary>
internal static class ExplorerChart
{
    /// <summary>The page holds the chart of every point, so their bars are limited all together.</summary>
    private const int MostBars = 100_000;

    public static Figure Of(Front front, Solution? shown)
    {
        shown ??= ChartInput.Some(front, "point")[0];
        var gantt = GanttChart.Of(shown);
        var choices = Choices(front, shown, gantt.BarCount);

        var clickable = FrontChart.CurveOf("", 0, front) with
        {
            Points = [.. choices.Select(solution => solution.Values)],
        };
        var cursor = Curve.Markers("", Palette.Reference, [shown.Values]) with { IsCursor = true };
        // The page's script takes the last layer to be the cursor.
        return FrontChart.InObjectiveSpace(front.Problem, [clickable, cursor]) with
        {
            Title = $"The front of {front.Problem.Name}",
            Height = 320,
            Below = gantt,
            Choices = [.. choices.Select(GanttChart.Of)],
            Provenance = Provenance.Of(front),
        };
    }

    /// <summary>Evenly spaced solutions, with both ends of the front and the one that shows first.</summary>
    private static Solution[] Choices(Front front, Solution shown, int barsEach)
    {
        int most = Math.Max(2, MostBars / Math.Max(1, barsEach));

        bool IsKept(Solution solution, int index) =>
            solution == shown || index == front.Count - 1 || Thinning.Keeps(index, front.Count, most);

        return [.. front.Where(IsKept).Append(shown).DistinctBy(solution => solution.Values)];
    }
}
