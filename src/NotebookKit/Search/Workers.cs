using System.Runtime.ExceptionServices;

namespace NotebookKit;

/// <summary>Shares tasks among threads of their own, which leaves the pool free for a kernel's messages and timers.</summary>
internal static class Workers
{
    /// <summary>The first worker is the calling thread. A task that throws ends the handing out, and its exception reaches the caller.</summary>
    public static void Run<TWorker, TTask>(
        IReadOnlyList<TWorker> workers,
        IReadOnlyList<TTask> tasks,
        Action<TWorker, TTask> work
    )
    {
        int taken = -1;
        ExceptionDispatchInfo? failure = null;
        void Work(TWorker worker)
        {
            try
            {
                for (int i; failure is null && (i = Interlocked.Increment(ref taken)) < tasks.Count; )
                    work(worker, tasks[i]);
            }
            catch (Exception e)
            {
                failure ??= ExceptionDispatchInfo.Capture(e);
            }
        }
        var helpers = workers.Skip(1).Select(worker => new Thread(() => Work(worker)) { IsBackground = true }).ToList();
        helpers.ForEach(thread => thread.Start());
        Work(workers[0]);
        helpers.ForEach(thread => thread.Join());
        failure?.Throw();
    }
}
