using System.Runtime.CompilerServices;
using static NotebookKit.JobShopTree;

namespace NotebookKit;

/// <summary>
/// Branch and bound for a job shop's whole front, with flow time from zero. The top of the tree is cut into branches,
/// which threads explore depth first, sharing one front and one memory of states.
/// <para>
/// Invariant: a node is dropped only if the front covers its bound, or a remembered node has a state that is as good,
/// or the budget is spent and its parent's bound is kept in <see cref="unexplored"/>.
/// </para>
/// </summary>
internal sealed class JobShopProof(Search search, StateMemory? memory)
{
    // The top of the tree is cut until there are enough branches to keep the threads busy, or it is this deep.
    private const int EnoughBranches = 2000;
    private const int DeepestCut = 200;

    // A node's work grows with the operations. A thread takes about this much from a timed budget at once.
    private const int OperationsPerAllowance = 20_000;

    private readonly Routing routing = ((JobShop)search.Problem).Routing;

    // The gate guards the search and the bounds of what is unexplored. The front is a copy that needs no lock.
    private readonly Lock gate = new();
    private readonly Archive<int> unexplored = new();
    private volatile Cost[] front = [.. search.Best.Costs];
    private volatile bool stopped;

    private bool IsTimed => search.Budget.Unit == BudgetUnit.Seconds;

    /// <summary>Proves the front, or bounds what the budget leaves open. States take up to the given memory.</summary>
    public static void Prove(Search search, long memoryBytes)
    {
        using var memory = StateMemory.For(((JobShop)search.Problem).Routing, memoryBytes);
        new JobShopProof(search, memory).Run();
    }

    public void Run()
    {
        var branches = CutTop();

        // Which nodes are met depends on the threads' timing, so a budget that counts nodes gets one thread.
        int threads = IsTimed ? Math.Clamp(branches.Count, 1, search.Threads) : 1;

        // Each thread makes its own tree, so that they share no cache line.
        var workers = new Lazy<Worker>[threads];
        for (int i = 0; i < threads; i++)
            workers[i] = new(() => new Worker(new JobShopTree(routing), new Cost[routing.Operations + 1]));
        Workers.Run(workers, branches, (worker, branch) => Explore(worker.Value, branch));

        search.Bounds = [.. unexplored.Costs.Where(search.Best.Accepts)];
        if (!search.Bounds.Any())
            search.Prove();
    }

    /// <summary>Expands the tree breadth first, and returns the nodes of the last level.</summary>
    private List<Branch> CutTop()
    {
        var tree = new JobShopTree(routing);
        List<Branch> level = [new Branch([], tree.Bound([]))];
        for (int depth = 0; depth < Math.Min(DeepestCut, routing.Operations); depth++)
        {
            if (stopped || level.Count is 0 or >= EnoughBranches)
                break;
            level = [.. level.SelectMany(branch => Children(tree, branch))];
        }
        return level;
    }

    private IEnumerable<Branch> Children(JobShopTree tree, Branch parent)
    {
        tree.GoTo(parent.Path);
        for (int job = tree.NextChild(NoJob); job != NoJob; job = tree.NextChild(job))
        {
            long allowed = TakeFromBudget(1);
            if (allowed == 0)
            {
                LeaveUnexplored(parent.Bound);
                yield break;
            }
            tree.Place(job);
            bool worthExploring = Visit(tree, out var bound);
            if (worthExploring)
                yield return new Branch(tree.Path[..tree.Depth], bound);
            tree.Remove();
        }
    }

    /// <summary>Searches a branch depth first. Out of budget, it climbs back and notes each node left open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Explore(Worker worker, Branch branch)
    {
        var (tree, boundAtDepth) = worker;
        tree.GoTo(branch.Path);
        boundAtDepth[tree.Depth] = branch.Bound;
        long allowed = 0;
        int previous = NoJob;
        while (true)
        {
            int job = tree.NextChild(previous);
            if (job != NoJob && allowed == 0)
            {
                allowed = TakeFromBudget(IsTimed ? 1 + OperationsPerAllowance / routing.Operations : 1);
                if (allowed == 0)
                    LeaveUnexplored(boundAtDepth[tree.Depth]);
            }

            if (job != NoJob && allowed > 0)
            {
                allowed--;
                tree.Place(job);
                bool worthExploring = Visit(tree, out boundAtDepth[tree.Depth]);
                if (worthExploring)
                {
                    previous = NoJob;
                    continue;
                }
            }

            if (tree.Depth == branch.Path.Length)
                break;
            previous = tree.Remove();
        }
        ReturnToBudget(allowed);
    }

    /// <summary>Bounds the tree's node, records it if it is a new point, and says whether to go below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Visit(JobShopTree tree, out Cost bound)
    {
        var known = front;
        bound = tree.Bound(known);
        if (JobShopBound.Covers(known, bound))
            return false;
        if (tree.Depth < routing.Operations)
            return memory?.IsNew(tree.Progress, tree.State) ?? true;
        RecordLeaf(tree.Path, bound);
        return false;
    }

    private void RecordLeaf(int[] genes, Cost cost)
    {
        lock (gate)
        {
            search.RecordCounted(genes, cost);
            front = [.. search.Best.Costs];
        }
    }

    /// <summary>Counts nodes in advance, so that threads need not meet at each. Out of budget, it gives 0.</summary>
    private long TakeFromBudget(long nodes)
    {
        lock (gate)
        {
            if (stopped || !search.Running)
            {
                stopped = true;
                return 0;
            }
            search.Count(nodes);
            return nodes;
        }
    }

    private void ReturnToBudget(long nodes)
    {
        lock (gate)
            search.Count(-nodes);
    }

    private void LeaveUnexplored(Cost bound)
    {
        lock (gate)
            unexplored.Add(bound, 0);
    }

    /// <summary>A node, named by the operation list that leads to it.</summary>
    private readonly record struct Branch(int[] Path, Cost Bound);

    private sealed record Worker(JobShopTree Tree, Cost[] BoundAtDepth);
}
