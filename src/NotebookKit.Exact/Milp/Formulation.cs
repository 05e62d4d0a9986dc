using Google.OrTools.LinearSolver;
using Linear = Google.OrTools.LinearSolver.Solver;

namespace NotebookKit.Exact;

/// <summary>A paper's MILP, built in SCIP. Objectives are in the paper's units.</summary>
internal abstract class Formulation : IDisposable
{
    public Linear Model { get; } = Linear.CreateSolver("SCIP");

    public abstract (LinearExpr First, LinearExpr Second) Objectives { get; }

    public static bool Supports(Problem problem) =>
        problem is OpenShop or FlowShop { TransportModel: TransportModel.Delay };

    public static Formulation Of(Problem problem)
    {
        if (!Supports(problem))
        {
            throw new BadInputException(
                $"There is no MILP of {problem.Name}. The papers give one for the open shop, and one for the flow shop whose transport is a delay."
            );
        }

        long size = problem is OpenShop open
            ? (long)open.Jobs.Count * open.Machines * (open.Jobs.Count + open.Machines)
            : (long)Math.Pow(((FlowShop)problem).Jobs.Count, 2) * ((FlowShop)problem).MachinesPerStage.Sum();
        if (size > 500_000)
        {
            throw new BadInputException(
                $"The MILP of {problem.Name} would have over half a million constraints. Use fewer jobs."
            );
        }

        return problem is OpenShop shop ? new OpenShopFormulation(shop) : new FlowShopFormulation((FlowShop)problem);
    }

    /// <summary>The schedule of the solution, with its cost recomputed in whole numbers, because a solver may leave C and T slack.</summary>
    public abstract (Schedule Schedule, Cost Cost) Read();

    /// <summary>Solves to a gap of zero, unless time runs out or it is stopped.</summary>
    public Linear.ResultStatus Solve(double seconds, CancellationToken stop)
    {
        // With a large M, the usual tolerances would let operations overlap. SCIP must also leave Ctrl+C alone.
        Model.SetSolverSpecificParametersAsString(
            "misc/catchctrlc = FALSE\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0\n"
        );
        using var exactly = new MPSolverParameters();
        exactly.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        exactly.SetDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-8);
        Model.SetTimeLimit((long)Math.Clamp(1000 * seconds, 1, 1e12));
        using var watch = new StopWatcher(() => Model.InterruptSolve(), stop);
        return Model.Solve(exactly);
    }

    public void Dispose() => Model.Dispose();

    protected Variable Amount(string name) => Model.MakeNumVar(0, double.PositiveInfinity, name);
}
