using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Branch and bound for a job shop's whole front. The top of the tree is cut into branches, which threads explore depth first with one front and one memory.</summary>
internal sealed class JobShopProof(Search search, StateMemory? memory)
{
    private const int Branches = 2000;

    private readonly Routing routing = ((JobShop)search.Problem).Routing;
    private readonly Archive<int> open = new();
    private readonly Lock gate = new();
    private volatile Cost[] front = [.. search.Best.Costs];
    private volatile bool stopped;

    /// <summary>Proves the front, or bounds what the budget leaves open. States take up to the given memory.</summary>
    public static void Prove(Search search, long memoryBytes)
    {
        using var memory = StateMemory.For(((JobShop)search.Problem).Routing, memoryBytes);
        new JobShopProof(search, memory).Run();
    }

    public void Run()
    {
        var root = new JobShopTree(routing);
        List<(int[] Path, Cost Bound)> branches = [([], root.Bound([]))];
        for (
            int depth = 0;
            depth < Math.Min(200, routing.Operations) && branches.Count is > 0 and < Branches && !stopped;
            depth++
        )
        {
            branches = [.. branches.SelectMany(branch => Split(root, branch))];
        }

        // Which nodes are met depends on the threads' timing, so a budget that counts nodes gets one thread. Each makes its own tree, so that they share no cache line.
        int threads = search.Budget.Unit == BudgetUnit.Seconds ? Math.Clamp(branches.Count, 1, search.Threads) : 1;
        var workers = Enumerable
            .Range(0, threads)
            .Select(_ => new Lazy<(JobShopTree Tree, Cost[] Bounds)>(() =>
                (new(routing), new Cost[routing.Operations + 1])
            ))
            .ToArray();
        Workers.Run(workers, branches, (worker, branch) => Explore(worker.Value.Tree, branch, worker.Value.Bounds));
        search.Bounds = [.. open.Costs.Where(search.Best.Accepts)];
        if (!search.Bounds.Any())
            search.Prove();
    }

    private static void GoTo(JobShopTree tree, int[] path)
    {
        while (tree.Depth > 0)
            tree.Remove();
        Array.ForEach(path, tree.Place);
    }

    private IEnumerable<(int[], Cost)> Split(JobShopTree tree, (int[] Path, Cost Bound) branch)
    {
        GoTo(tree, branch.Path);
        for (int job = tree.Child(-1); job >= 0; job = tree.Child(tree.Remove()))
        {
            if (Allowance(1) == 0)
            {
                Leave(branch.Bound);
                yield break;
            }
            tree.Place(job);
            if (IsWorthExploring(tree, out var bound))
                yield return (tree.Path[..tree.Depth], bound);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Explore(JobShopTree tree, (int[] Path, Cost Bound) branch, Cost[] bounds)
    {
        GoTo(tree, branch.Path);
        bounds[tree.Depth] = branch.Bound;
        long allowed = 0;
        for (int after = -1; ; )
        {
            int job = tree.Child(after);
            if (job < 0 && tree.Depth == branch.Path.Length)
                break;
            if (job >= 0 && allowed == 0 && (allowed = Allowance(1 + 20_000 / routing.Operations)) == 0)
                Leave(bounds[tree.Depth]);
            if (job >= 0 && allowed > 0)
            {
                allowed--;
                tree.Place(job);
                after = IsWorthExploring(tree, out bounds[tree.Depth]) ? -1 : tree.Remove();
            }
            else if (tree.Depth > branch.Path.Length)
            {
                after = tree.Remove();
            }
            else
            {
                break;
            }
        }
        lock (gate)
            search.Count(-allowed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWorthExploring(JobShopTree tree, out Cost bound)
    {
        var known = front;
        if (JobShopTree.Covers(known, bound = tree.Bound(known)))
            return false;
        if (tree.Depth < routing.Operations)
            return memory?.IsNew(tree.Progress, tree.State) ?? true;
        lock (gate)
        {
            search.Evaluations--;
            search.Record(tree.Path, bound);
            front = [.. search.Best.Costs];
        }
        return false;
    }

    /// <summary>Takes up to this many nodes from the budget, so that threads need not meet at each.</summary>
    private long Allowance(long nodes)
    {
        lock (gate)
        {
            stopped = stopped || !search.Running;
            return stopped ? 0 : search.Count(search.Budget.Unit == BudgetUnit.Seconds ? nodes : 1);
        }
    }

    /// <summary>Notes a part of the tree that is left unexplored.</summary>
    private void Leave(Cost bound)
    {
        lock (gate)
            open.Add(bound, 0);
    }
}
