using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace NotebookKit;

/// <summary>Shares tasks among threads of their own, which leaves the pool free for a kernel's messages.</summary>
internal static class Workers
{
    /// <summary>
    /// Hands the tasks out in order. The first worker is the calling thread. A task that throws ends the handing out,
    /// and its exception reaches the caller.
    /// </summary>
    public static void Run<TWorker, TTask>(
        IReadOnlyList<TWorker> workers,
        IReadOnlyList<TTask> tasks,
        Action<TWorker, TTask> work
    )
    {
        var waiting = new ConcurrentQueue<TTask>(tasks);
        ExceptionDispatchInfo? failure = null;

        void Work(TWorker worker)
        {
            try
            {
                while (waiting.TryDequeue(out var task))
                    work(worker, task);
            }
            catch (Exception fault)
            {
                failure ??= ExceptionDispatchInfo.Capture(fault);
                waiting.Clear();
            }
        }

        var threads = workers.Skip(1).Select(worker => new Thread(() => Work(worker)) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        Work(workers[0]);
        threads.ForEach(thread => thread.Join());
        failure?.Throw();
    }
}
