using System.Runtime.CompilerServices;

namespace NotebookKit;

/// <summary>Branch and bound that places operations in order of their starts, so that each schedule is met once.</summary>
internal abstract class ScheduleTree(int operations)
{
    /// <summary>Adds to the search's archive whatever it lacks of the front. Each node is an evaluation and an iteration.</summary>
    public void Prove(Search search)
    {
        bool Wanted(Cost bound)
        {
            search.Count(1);
            return search.Problem.Allows(bound) && search.Best.Accepts(bound);
        }
        search.Bounds = [Bound(0)];
        if (Explore(Wanted, cost => search.Keep(Schedule(), cost), () => search.Running))
            search.Prove();
    }

    /// <summary>Walks the tree without recursion, since it is as deep as there are operations. False if it was stopped.</summary>
    /// <param name="wanted">Whether schedules that cost at least this much are of interest.</param>
    /// <param name="found">Receives the cost of each schedule that is.</param>
    /// <param name="running">Asked before each node.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Explore(Func<Cost, bool> wanted, Action<Cost> found, Func<bool> running)
    {
        var path = new (int Op, long Start)[operations + 1];
        var tried = path[0] = (-1, -1);
        for (int depth = 0; depth >= 0; depth--)
        {
            while (Next(tried.Start, tried.Op) is (>= 0 and var op, var start))
            {
                if (!running())
                    return false;
                path[++depth] = tried = (op, start);
                Place(op, start);
                var bound = Bound(start);
                if (!wanted(bound))
                    break;
                if (depth == operations)
                    found(bound);
                else if (Frees(op))
                    tried.Op = -1;
            }
            if (depth > 0)
                Remove((tried = path[depth]).Op);
        }
        return true;
    }

    /// <summary>The operation worth placing that comes next after this one by (start, number), or −1.</summary>
    protected abstract (int Op, long Start) Next(long afterStart, int afterOp);

    protected abstract void Place(int op, long start);

    protected abstract void Remove(int op);

    /// <summary>Costs that no completion can beat, when nothing else starts before <paramref name="now"/>. At a leaf they are exact.</summary>
    protected abstract Cost Bound(long now);

    protected abstract Schedule Schedule();

    /// <summary>Whether an operation ends as it starts, so that one with a lower number may follow it at the same time.</summary>
    protected virtual bool Frees(int op) => false;
}
