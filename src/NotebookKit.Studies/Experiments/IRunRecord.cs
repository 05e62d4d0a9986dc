using NotebookKit.Studies;

namespace NotebookKit.Extending;

/// <summary>
/// A record of runs that a host offers through <see cref="HostContext.Services"/>. Every <see cref="Experiment"/> asks
/// it before its store, for each run that a seed repeats. A key is that of the run in a store.
/// </summary>
public interface IRunRecord
{
    /// <summary>The recorded run, or null if it must be looked up in the store or computed.</summary>
    Run? Recall(string key, Problem problem, Solver solver, Budget budget, long seed);

    /// <summary>Is shown each run on its way into the results, and returns it or an equal one to go there.</summary>
    Run Observe(string key, Run run);
}
