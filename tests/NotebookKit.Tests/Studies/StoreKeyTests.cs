using System.Text.Json;

namespace NotebookKit.Tests;

/// <summary>
/// The solvers here share one name, and stand for the versions of a solver that a user goes on editing.
/// </summary>
public sealed class StoreKeyTests : IDisposable
{
    private const int Runs = 2;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_users_solver_has_the_key_that_release_0_1_gave_it()
    {
        RunsComputed(new Grown { Depth = 3 });

        string line = File.ReadLines(Assert.Single(Directory.GetFiles(sandbox.Folder, "*.jsonl"))).First();
        Assert.Equal("cd2dff37276fdc5a8b5dbd5735a6b7a0", JsonElement.Parse(line).GetProperty("key").GetString());
    }

    [Fact]
    public void New_parameters_at_their_defaults_keep_the_stored_runs()
    {
        Assert.Equal(Runs, RunsComputed(new First { Depth = 3 }));

        Assert.Equal(0, RunsComputed(new WithMode { Depth = 3 }));
        Assert.Equal(0, RunsComputed(new Grown { Depth = 3 }));
        Assert.Equal(0, RunsComputed(new Positional(Depth: 3)));
    }

    [Fact]
    public void An_old_text_stays_in_the_key_beside_a_new_list()
    {
        RunsComputed(new WithMode());
        RunsComputed(new WithMode { Depth = 2, Mode = "other" });

        Assert.Equal(0, RunsComputed(new Grown()));
        Assert.Equal(0, RunsComputed(new Grown { Depth = 2, Mode = "other" }));
        Assert.Equal(Runs, RunsComputed(new Grown { Depth = 2 }));
    }

    [Fact]
    public void Any_other_value_of_a_new_or_old_parameter_gives_new_runs()
    {
        RunsComputed(new First());

        Assert.Equal(Runs, RunsComputed(new Grown { Rate = 0.6 }));
        Assert.Equal(Runs, RunsComputed(new Grown { Mode = "other" }));
        Assert.Equal(Runs, RunsComputed(new Grown { Sizes = [1] }));
        Assert.Equal(Runs, RunsComputed(new Grown { Depth = 2 }));
        Assert.Equal(Runs, RunsComputed(new Positional(Depth: 1, Rate: 0.6)));
    }

    [Fact]
    public void An_edited_default_gives_new_runs()
    {
        RunsComputed(new Grown());

        Assert.Equal(Runs, RunsComputed(new EditedRate()));
        Assert.Equal(Runs, RunsComputed(new EditedMode()));
    }

    [Fact]
    public void A_new_revision_or_a_lost_parameter_gives_new_runs()
    {
        RunsComputed(new Positional(Depth: 1));

        Assert.Equal(Runs, RunsComputed(new First()));
        Assert.Equal(Runs, RunsComputed(new Revised()));
    }

    [Fact]
    public void One_of_the_kits_own_solvers_may_gain_a_parameter_of_any_type()
    {
        string? before = SolverIdentity.OfKitSolver(new First { Depth = 3 });

        Assert.Equal("mine (depth=3) 1", before);
        Assert.Equal(before, SolverIdentity.OfKitSolver(new WithOperator { Depth = 3 }));
        Assert.Equal("mine 1 Sizes=[1]", SolverIdentity.OfKitSolver(new WithOperator { Sizes = [1] }));
        Assert.Null(SolverIdentity.OfKitSolver(new WithOperator { Mutate = _ => { } }));
    }

    /// <summary>Runs the solver, and counts the runs that the store did not supply.</summary>
    private int RunsComputed(Solver solver)
    {
        int reused = 0;
        using var scope = new HostContext { Reused = (count, _) => reused = count }.Enter();
        var experiment = new Experiment([JobShop.Lawrence(2)], [solver])
        {
            Runs = Runs,
            Budget = Budget.Evaluations(400),
            Threads = 1,
            Store = sandbox.Folder,
        };
        Assert.True(experiment.Run().Complete);
        return Runs - reused;
    }

    private abstract record Mine : Solver
    {
        public override string Name => "mine";

        public override int? Revision => 1;

        protected override void Explore(Search search) => search.Evaluate(search.Space.Sample(search.Random));
    }

    private record First : Mine
    {
        public int Depth { get; init; } = 1;
    }

    private record WithMode : First
    {
        public string Mode { get; init; } = "plain";
    }

    private record Grown : WithMode
    {
        public double Rate { get; init; } = 0.5;

        public int[] Sizes { get; init; } = [1, 2];
    }

    private sealed record Positional(int Depth, double Rate = 0.5) : Mine;

    private sealed record EditedRate : Grown
    {
        public EditedRate() => Rate = 0.7;
    }

    private sealed record EditedMode : Grown
    {
        public EditedMode() => Mode = "edited";
    }

    private sealed record Revised : Grown
    {
        public override int? Revision => 2;
    }

    private sealed record WithOperator : Grown
    {
        public Action<int[]>? Mutate { get; init; }
    }
}
