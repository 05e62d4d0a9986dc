namespace NotebookKit.Studies;

/// <summary>Fronts in the plane of their two objectives.</summary>
internal static class FrontChart
{
    public static Figure Of(IEnumerable<Run> runs)
    {
        Run[] all = ChartInput.Some(runs, "run");
        string[] names = RunCaptions.Legends(all);

        Curve CurveOfRun(Run run, int index)
        {
            int style = run.Status == RunStatus.Proven ? Palette.Reference : index;
            return CurveOf(names[index], style, run.Front);
        }

        return InObjectiveSpace(all[0].Problem, all.Select(CurveOfRun)) with
        {
            Provenance = Provenance.Of(all),
        };
    }

    public static Figure Of(IEnumerable<(string Name, Front Front)> fronts)
    {
        var all = ChartInput.Some(fronts, "front");
        var curves = all.Select((named, style) => CurveOf(named.Name, style, named.Front));
        var solutions = all.SelectMany(named => named.Front);
        return InObjectiveSpace(all[0].Front.Problem, curves) with { Provenance = Provenance.Of(solutions) };
    }

    public static Figure Of(Results results, string instance)
    {
        var fronts = results.SolversOn(instance).Select(solver => (solver, results.Front(instance, solver)));
        return Of(fronts) with
        {
            Title = $"Fronts of {instance}",
            Provenance = RunCaptions.ProvenanceOf(results, instance),
        };
    }

    public static Figure WithReference(Figure figure, string name, Front front)
    {
        string origin = Provenance.Of(front);
        return figure with
        {
            Layers = [.. figure.Layers, CurveOf(name, Palette.Reference, front)],
            Provenance = Provenance.Join(figure.Provenance, origin == "" ? "" : $"For {name}: {origin}"),
        };
    }

    public static Figure WithPoints(Figure figure, string name, IEnumerable<Point> points)
    {
        int nextStyle = figure.Layers.OfType<Curve>().Select(curve => curve.Style + 1).DefaultIfEmpty(0).Max();
        return figure with { Layers = [.. figure.Layers, Curve.Markers(name, nextStyle, ChartInput.Finite(points))] };
    }

    /// <summary>A figure whose axes are the problem's objectives.</summary>
    public static Figure InObjectiveSpace(Problem problem, IEnumerable<Layer> layers)
    {
        var x = new Axis(problem.Objectives[0].Name);
        var y = new Axis(problem.Objectives[1].Name);
        return new($"Fronts of {problem.Name}", x, y, layers);
    }

    /// <summary>A front's points, joined by the edge of the region that they dominate.</summary>
    public static Curve CurveOf(string name, int style, Front front)
    {
        var edge = Curve.Staircase(front.Minimised.OrderBy(point => point.First));
        // Minimising only changes signs, so doing it again restores the objectives' own values.
        return new(name, style, front.Points, [.. edge.Select(front.Problem.Minimised)]);
    }
}
