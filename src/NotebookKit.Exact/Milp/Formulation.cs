using Google.OrTools.LinearSolver;
using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace NotebookKit.Exact;

/// <summary>A paper's MILP, built in SCIP. Its times and objectives are in multiples of <see cref="Unit"/>.</summary>
/// <param name="problem">The instance.</param>
/// <param name="stop">Ends the building of a large model.</param>
internal abstract class Formulation(Problem problem, CancellationToken stop) : IDisposable
{
    private const long MostConstraints = 500_000;
    private const double LongestMilliseconds = 1e12;

    /// <summary>With a large M, the usual tolerance would let operations overlap.</summary>
    private const double PrimalTolerance = 1e-8;

    /// <summary>Ctrl+C is the host's to handle, and no cutting planes are sought.</summary>
    private const string ScipParameters =
        "misc/catchctrlc = FALSE\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0\n";

    private readonly List<Row> rows = [];

    public LinearSolver Model { get; } = LinearSolver.CreateSolver("SCIP");

    public IReadOnlyList<Row> Rows => rows;

    /// <summary>The instance's units of time in one of the model's.</summary>
    public abstract double Unit { get; }

    public abstract (LinearExpr First, LinearExpr Second) Objectives { get; }

    public static bool Supports(Problem problem) => RecipeOf(problem) is not null;

    /// <summary>About how many constraints the model has. One that would have too many is refused.</summary>
    public static long SizeOf(Problem problem) => CheckedRecipe(problem).Size;

    /// <summary>The model in the instance's own unit of time.</summary>
    public static Formulation AsPrinted(Problem problem) => CheckedRecipe(problem).Build(false, CancellationToken.None);

    /// <summary>SCIP's tolerances are absolute near 0, so this model has a unit of time that suits them.</summary>
    public static Formulation ToSolve(Problem problem, CancellationToken stop) =>
        CheckedRecipe(problem).Build(true, stop);

    /// <summary>
    /// The schedule that the solution's binaries stand for, with its cost, both worked out in whole numbers. It is null
    /// if only the tolerance let them pass.
    /// </summary>
    public abstract (Schedule Schedule, Cost Cost)? Read();

    /// <summary>The values of those binaries that decide the solution's schedule.</summary>
    public abstract IEnumerable<Choice> Choices();

    /// <summary>Demands that a solution differs in at least one of these choices.</summary>
    public void RuleOut(Choice[] choices)
    {
        var changes = choices.Select(choice =>
            choice.IsOne
                ? 1 - Model.LookupVariableOrNull(choice.Variable)
                : 1 * Model.LookupVariableOrNull(choice.Variable)
        );
        AtLeast(changes.Append(new LinearExpr()).ToArray().Sum(), 1);
    }

    /// <summary>Costs are whole, so halfway to the next one is farthest from a wrong side.</summary>
    public void LimitFirstCost(long most) =>
        Model.Add(Objectives.First <= (most + 0.5) / problem.Objectives[0].Scale / Unit);

    /// <summary>Solves to a gap of zero, unless time or nodes run out, or it is stopped.</summary>
    public LinearSolver.ResultStatus Solve(double seconds, double mostNodes, CancellationToken interrupt)
    {
        using var exactly = new MPSolverParameters();
        exactly.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        exactly.SetDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, PrimalTolerance);
        string nodeLimit = double.IsFinite(mostNodes) ? Invariant($"limits/totalnodes = {(long)mostNodes}\n") : "";
        Model.SetSolverSpecificParametersAsString(ScipParameters + nodeLimit);
        Model.SetTimeLimit((long)Math.Clamp(1000 * seconds, 1, LongestMilliseconds));
        using var watcher = new StopWatcher(() => Model.InterruptSolve(), interrupt);
        return Model.Solve(exactly);
    }

    public void Dispose() => Model.Dispose();

    /// <summary>The power of ten that puts a horizon, and so the big M, between 100 and 1,000.</summary>
    protected static double UnitFor(double horizon) =>
        horizon > 0 ? Math.Pow(10, Math.Floor(Math.Log10(horizon)) - 2) : 1;

    protected Variable NonNegative(string name) => Model.MakeNumVar(0, double.PositiveInfinity, name);

    protected Variable Binary(string name)
    {
        stop.ThrowIfCancellationRequested();
        return Model.MakeBoolVar(name);
    }

    protected void AtLeast(LinearExpr left, LinearExpr right) => Add(Row.Of(left - right, Relation.AtLeast));

    protected void AtLeast(LinearExpr left, double right) => Add(Row.Of(left - right, Relation.AtLeast));

    protected void AtMost(LinearExpr left, LinearExpr right) => Add(Row.Of(left - right, Relation.AtMost));

    protected void Equal(LinearExpr left, LinearExpr right) => Add(Row.Of(left - right, Relation.Equal));

    protected void Equal(LinearExpr left, double right) => Add(Row.Of(left - right, Relation.Equal));

    private static MilpRecipe? RecipeOf(Problem problem) => OrToolsModels.Of(problem)?.MilpRecipe(problem);

    private static MilpRecipe CheckedRecipe(Problem problem)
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
            string size = Invariant($"about {recipe.Size:N0} constraints, but the limit is {MostConstraints:N0}");
            throw new BadInputException($"The MILP of {problem.Name} would have {size}. Use fewer jobs or machines.");
        }
        return recipe;
    }

    private void Add(Row row)
    {
        stop.ThrowIfCancellationRequested();
        double lower = row.Relation == Relation.AtMost ? double.NegativeInfinity : row.Bound;
        double upper = row.Relation == Relation.AtLeast ? double.PositiveInfinity : row.Bound;
        var constraint = Model.MakeConstraint(lower, upper);
        foreach (var (variable, coefficient) in row.Terms)
            constraint.SetCoefficient(variable, coefficient);
        rows.Add(row);
    }
}
