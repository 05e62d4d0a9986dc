using NotebookKit.Studies;

namespace NotebookKit.Papers;

/// <summary>
/// Problems, solvers and settings by the names that the command line uses. It is a front for
/// <see cref="ProblemKinds"/>, so it knows the kinds that you register too.
/// </summary>
public static class Catalogue
{
    /// <inheritdoc cref="Instance.Find"/>
    public static Problem Problem(string kind, string instance) => Instance.Find(kind, instance);

    /// <inheritdoc cref="SolverNames.Find"/>
    public static Solver Solver(string name, Problem problem) => SolverNames.Find(name, problem);

    /// <summary>
    /// Changes one of the problem's readings or the solver's parameters, such as <c>population</c> to <c>50</c>.
    /// </summary>
    public static (Problem Problem, Solver Solver) Set(Problem problem, Solver solver, string name, string value)
    {
        string[] readings = [.. Settings.Of(problem).Select(reading => reading.Name)];
        var all = readings.Concat(Settings.WithTexts(solver).Select(parameter => parameter.Name));
        string found = Names.Find($"setting of {solver.ShortLabel} on {problem.Kind}:", name, all, known => known);
        return readings.Contains(found)
            ? (Settings.With(problem, name, value), solver)
            : (problem, Settings.With(solver, name, value));
    }

    /// <summary>
    /// The experiment in a JSON file. Fronts made elsewhere are not part of it: <see cref="ExperimentFile"/> has those.
    /// </summary>
    public static Experiment Experiment(string path) => ExperimentFile.Load(path).Experiment;
}
