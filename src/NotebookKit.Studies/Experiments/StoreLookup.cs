namespace NotebookKit.Studies;

/// <summary>Finds an experiment's runs in a store, by their keys.</summary>
internal sealed class StoreLookup(RunGrid grid)
{
    private readonly Dictionary<SolverVersion, ILookup<string, int>> earlierKeys = [];

    /// <summary>
    /// The stored runs by their index in the grid, with null for each that is missing. A run from before a user's
    /// solver gained a parameter stands in only where there is none under the present key.
    /// </summary>
    public static Run?[] Find(RunGrid grid, string store)
    {
        var lookup = new StoreLookup(grid);
        var presentKeys = lookup.IndicesByKey(cell => [cell.Identity!]);
        var runs = new Run?[grid.Count];
        var standIns = new Dictionary<int, Run>();
        foreach (var (stored, line) in StoreReader.Read(store))
        {
            Run RunAt(int index) => stored.ToRun(grid[index].Cell.Problem, grid[index].Cell.Solver, line);

            if (presentKeys.Contains(stored.Key))
            {
                foreach (int index in presentKeys[stored.Key])
                    runs[index] ??= RunAt(index);
            }
            else
            {
                foreach (int index in lookup.EarlierKeys(stored)[stored.Key])
                    standIns.TryAdd(index, RunAt(index));
            }
        }
        foreach (var (index, run) in standIns)
            runs[index] ??= run;
        return runs;
    }

    /// <summary>
    /// The keys that the planned runs would have had under the version of the solver that made a line.
    /// </summary>
    private ILookup<string, int> EarlierKeys(StoredRun stored)
    {
        var version = new SolverVersion(stored.Solver, stored.Revision, string.Join(' ', stored.Parameters.Keys));
        if (earlierKeys.TryGetValue(version, out var known))
            return known;

        bool IsSameSolver(Solver solver) => solver.Name == version.Name && solver.Revision == version.Revision;
        var keys = IndicesByKey(cell =>
            IsSameSolver(cell.Solver) ? SolverIdentity.Earlier(cell.Solver, stored.Parameters.Keys) : []
        );
        earlierKeys.Add(version, keys);
        return keys;
    }

    /// <summary>A key may stand for several runs, since one solver may be listed under two labels.</summary>
    private ILookup<string, int> IndicesByKey(Func<PlannedCell, IEnumerable<string>> identitiesOf)
    {
        var keys =
            from cell in grid.Cells.Index()
            where cell.Item.CanBeStored
            from identity in identitiesOf(cell.Item)
            from run in grid.RunsOf(cell.Index)
            select (Key: run.KeyUnder(identity), run.Index);
        return keys.ToLookup(run => run.Key, run => run.Index);
    }

    private readonly record struct SolverVersion(string Name, int Revision, string ParameterNames);
}
