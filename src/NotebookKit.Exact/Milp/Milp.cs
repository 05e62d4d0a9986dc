using Google.OrTools.LinearSolver;
using Status = Google.OrTools.LinearSolver.Solver.ResultStatus;

namespace NotebookKit.Exact;

/// <summary>
/// The MILP that a paper gives for an open shop or a flow shop. SCIP solves it in this process, and it suits a handful
/// of jobs.
/// </summary>
public sealed class Milp
{
    private const double UsualSeconds = 60;

    /// <summary>Without it, rounding could leave a satisfaction of 0 just below λ₀, and the model infeasible.</summary>
    private const double Slack = 1e-9;

    private readonly Problem problem;

    /// <summary>Builds the model of an instance.</summary>
    public Milp(Problem problem)
    {
        using var formulation = Formulation.AsPrinted(problem);
        this.problem = problem;
        Variables = formulation.Model.NumVariables();
        Constraints = formulation.Model.NumConstraints();
    }

    /// <summary>The number of variables.</summary>
    public int Variables { get; }

    /// <summary>The number of constraints.</summary>
    public int Constraints { get; }

    /// <summary>The model in LP format, minimising <paramref name="weight"/>·Z1 + (1 − weight)·Z2.</summary>
    public string ToLp(double weight = 1)
    {
        Require.Probability(weight, nameof(weight));
        using var formulation = Formulation.AsPrinted(problem);
        var (first, second) = formulation.Objectives;
        return LpFormat.Of(formulation, weight * first + (1 - weight) * second);
    }

    /// <summary>Saves <see cref="ToLp"/>, for any other solver to read.</summary>
    public void Save(string path, double weight = 1) => OutputFile.Write(path, ToLp(weight));

    /// <summary>Whether SCIP proves within a minute that objective 1 or 2 has a greatest value in the model.</summary>
    public bool HasMaximum(int objective)
    {
        Require.Range(objective, 1, 2, nameof(objective));
        using var formulation = Formulation.ToSolve(problem, CancellationToken.None);
        var (first, second) = formulation.Objectives;
        formulation.Model.Maximize(objective == 1 ? first : second);
        return formulation.Solve(UsualSeconds, mostNodes: double.PositiveInfinity, HostContext.Current.Interrupt)
            == Status.OPTIMAL;
    }

    /// <summary>
    /// Solves the TH model itself: maximise γ·λ₀ + (1 − γ)(θμ₁ + (1 − θ)μ₂) with λ₀ at most each μ. It gives the same λ
    /// as <see cref="ThMethod.Pick"/> on the exact front, or null if the optimum was not proved in time.
    /// </summary>
    public Solution? Solve(ThMethod method, Payoff payoff, double seconds = UsualSeconds)
    {
        Require.Positive(seconds, nameof(seconds));
        using var formulation = Formulation.ToSolve(problem, CancellationToken.None);
        var model = formulation.Model;
        var first = Satisfaction(
            formulation.Unit * formulation.Objectives.First,
            payoff.Ideal.First,
            payoff.Nadir.First
        );
        var second = Satisfaction(
            formulation.Unit * formulation.Objectives.Second,
            payoff.Ideal.Second,
            payoff.Nadir.Second
        );

        var lowest = model.MakeNumVar(0, 1, "lambda0");
        model.Add(lowest <= first + Slack);
        model.Add(lowest <= second + Slack);
        var weighted = method.Theta * first + (1 - method.Theta) * second;
        model.Maximize(method.Gamma * lowest + (1 - method.Gamma) * weighted);
        var status = formulation.Solve(seconds, mostNodes: double.PositiveInfinity, HostContext.Current.Interrupt);
        if (status != Status.OPTIMAL || formulation.Read() is not var (schedule, cost))
            return null;
        return new(problem, cost, genes: () => [], () => schedule);
    }

    /// <summary>The size of the model.</summary>
    public override string ToString() => $"MILP of {problem.Name}: {Variables} variables, {Constraints} constraints";

    /// <summary>Where an objective has no range, it must simply be at its ideal.</summary>
    private static LinearExpr Satisfaction(LinearExpr value, double ideal, double nadir)
    {
        double range = nadir > ideal ? nadir - ideal : 1;
        return 1 - (value - ideal) / range;
    }
}
