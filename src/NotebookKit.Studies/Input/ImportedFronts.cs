namespace NotebookKit.Studies;

/// <summary>Turns the values in a file into the exact costs that fronts hold.</summary>
internal static class ImportedFronts
{
    /// <summary>The digits of a double that can be relied on.</summary>
    private const int Digits = 15;

    private const double LargestScale = 1e18;

    /// <summary>The program that wrote the file may have held its values as floats.</summary>
    private const double RelativeSlack = 1e-7;

    /// <summary>Half a unit of the last printed digit, and a little for the noise of binary arithmetic.</summary>
    private const double Rounding = 0.500001;

    /// <summary>Stands for an instance of which only these points are known. Both objectives are minimised.</summary>
    public static Problem StandIn(string name, string[] objectives, IEnumerable<Point> points)
    {
        Objective[] pair =
        [
            new(objectives[0], Scale: ScaleOf(points.Select(point => point.First))),
            new(objectives[1], Scale: ScaleOf(points.Select(point => point.Second))),
        ];
        return new RecordedProblem("external", pair, null) { Name = name };
    }

    public static Front Of(Problem problem, ListedRun run)
    {
        Solution ToSolution(Point point)
        {
            long first = CostOf(point.First, problem.Objectives[0], problem, run.FirstLine);
            long second = CostOf(point.Second, problem.Objectives[1], problem, run.FirstLine);
            return new(problem, new(first, second), genes: () => [], schedule: () => null);
        }
        return new(problem, run.Points.Select(ToSolution));
    }

    /// <summary>The scale that keeps every decimal, unless the largest value would then have too many digits.</summary>
    private static long ScaleOf(IEnumerable<double> values)
    {
        double everyDecimal = Decimals.Scale(values.Where(value => Math.Abs(value) < Math.Pow(10, Digits)));
        double wholeDigits = Math.Ceiling(Math.Log10(values.Max(Math.Abs)));
        double finest = Math.Pow(10, Digits - wholeDigits);
        return (long)Math.Clamp(Math.Min(everyDecimal, finest), 1, LargestScale);
    }

    /// <summary>
    /// A value is taken as the nearest that its objective can have, if that rounds to what the file says.
    /// </summary>
    private static long CostOf(double value, Objective objective, Problem problem, int line)
    {
        long cost = objective.ToCost(value);
        double error = Math.Abs(objective.ToValue(cost) - value);
        double lostInPrinting = Rounding / Decimals.Scale([value]) + RelativeSlack * Math.Abs(value);

        // A stand-in's scale is our own choice, so the decimals that it drops are not the file's fault.
        double lostInScaling = problem is RecordedProblem ? 1.0 / objective.Scale : 0;
        if (error <= lostInPrinting + lostInScaling)
            return cost;

        string found = Invariant($"the run that starts on line {line} has the {objective.Name} {value}");
        string cure = "Check the order and the units of the columns.";
        throw new BadInputException($"{found}, which {problem.Name} cannot have. {cure}") { Line = line };
    }
}
