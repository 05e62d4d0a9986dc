using Google.OrTools.LinearSolver;
using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace NotebookKit.Exact;

/// <summary>A paper's MILP, built in SCIP. Objectives are in the paper's units.</summary>
internal abstract class Formulation : IDisposable
{
    private const long MostConstraints = 500_000;
    private const double LongestMilliseconds = 1e12;

    /// <summary>With a large M, the usual tolerance would let operations overlap.</summary>
    private const double PrimalTolerance = 1e-8;

    /// <summary>Ctrl+C is the host's to handle, and no cutting planes are sought.</summary>
    private const string ScipParameters =
        "misc/catchctrlc = FALSE\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0\n";

    public LinearSolver Model { get; } = LinearSolver.CreateSolver("SCIP");

    public abstract (LinearExpr First, LinearExpr Second) Objectives { get; }

    public static bool Supports(Problem problem) => RecipeOf(problem) is not null;

    public static Formulation Of(Problem problem)
    {
        if (RecipeOf(problem) is not { } recipe)
        {
            throw new BadInputException(
                $"There is no MILP of {problem.Name}. "
                    + "The papers give one for the open shop, and one for the flow shop whose transport is a delay."
            );
        }
        if (recipe.Size > MostConstraints)
        {
            throw new BadInputException(
                $"The MILP of {problem.Name} would have over half a million constraints. Use fewer jobs."
            );
        }
        return recipe.Build();
    }

    /// <summary>
    /// The solution's schedule, with its cost recomputed in whole numbers, because a solver may leave C and T slack.
    /// </summary>
    public abstract (Schedule Schedule, Cost Cost) Read();

    /// <summary>Solves to a gap of zero, unless time runs out or it is stopped.</summary>
    public LinearSolver.ResultStatus Solve(double seconds, CancellationToken stop)
    {
        using var exactly = new MPSolverParameters();
        exactly.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        exactly.SetDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, PrimalTolerance);
        Model.SetSolverSpecificParametersAsString(ScipParameters);
        Model.SetTimeLimit((long)Math.Clamp(1000 * seconds, 1, LongestMilliseconds));
        using var watcher = new StopWatcher(() => Model.InterruptSolve(), stop);
        return Model.Solve(exactly);
    }

    public void Dispose() => Model.Dispose();

    protected Variable NonNegative(string name) => Model.MakeNumVar(0, double.PositiveInfinity, name);

    private static MilpRecipe? RecipeOf(Problem problem) => OrToolsModels.Of(problem)?.MilpRecipe(problem);
}
