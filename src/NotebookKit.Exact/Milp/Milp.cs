using Status = Google.OrTools.LinearSolver.Solver.ResultStatus;

namespace NotebookKit.Exact;

/// <summary>The MILP that a paper gives for an open shop or a flow shop. SCIP solves it in this process; it suits a handful of jobs.</summary>
public sealed class Milp
{
    private readonly Problem problem;

    /// <summary>Builds the model of an instance.</summary>
    public Milp(Problem problem)
    {
        using var model = Formulation.Of(problem);
        (this.problem, Variables, Constraints) = (problem, model.Model.NumVariables(), model.Model.NumConstraints());
    }

    /// <summary>The number of variables.</summary>
    public int Variables { get; }

    /// <summary>The number of constraints.</summary>
    public int Constraints { get; }

    /// <summary>The model in LP format, minimising <paramref name="weight"/>·Z1 + (1 − weight)·Z2.</summary>
    public string ToLp(double weight = 1)
    {
        using var model = Formulation.Of(problem);
        model.Model.Minimize(
            Require.Probability(weight, nameof(weight)) * model.Objectives.First
                + (1 - weight) * model.Objectives.Second
        );
        return model.Model.ExportModelAsLpFormat(false);
    }

    /// <summary>Saves <see cref="ToLp"/>, for any other solver to read.</summary>
    public void Save(string path, double weight = 1) => TextFile.Write(path, ToLp(weight));

    /// <summary>
    /// Solves the TH model itself: maximise γ·λ₀ + (1 − γ)(θμ₁ + (1 − θ)μ₂) with λ₀ at most each μ. It gives the same λ as
    /// <see cref="ThMethod.Pick"/> on the exact front. Null if the optimum was not proved in time.
    /// </summary>
    public Solution? Solve(ThMethod method, Payoff payoff, double seconds = 60)
    {
        using var model = Formulation.Of(problem);
        // Where an objective has no range, it must simply be at its ideal.
        Google.OrTools.LinearSolver.LinearExpr Satisfaction(
            Google.OrTools.LinearSolver.LinearExpr value,
            double ideal,
            double nadir
        ) => 1 - (value - ideal) / (nadir > ideal ? nadir - ideal : 1);
        var (first, second) = (
            Satisfaction(model.Objectives.First, payoff.Ideal.First, payoff.Nadir.First),
            Satisfaction(model.Objectives.Second, payoff.Ideal.Second, payoff.Nadir.Second)
        );
        var lowest = model.Model.MakeNumVar(0, 1, "lambda0");
        model.Model.Add(lowest <= first + 1e-9);
        model.Model.Add(lowest <= second + 1e-9);
        model.Model.Maximize(
            method.Gamma * lowest + (1 - method.Gamma) * (method.Theta * first + (1 - method.Theta) * second)
        );
        if (model.Solve(Require.Positive(seconds, nameof(seconds)), HostContext.Current.Interrupt) != Status.OPTIMAL)
            return null;
        var (schedule, cost) = model.Read();
        return new(problem, cost, () => [], () => schedule);
    }

    /// <summary>The size of the model.</summary>
    public override string ToString() => $"MILP of {problem.Name}: {Variables} variables, {Constraints} constraints";
}
