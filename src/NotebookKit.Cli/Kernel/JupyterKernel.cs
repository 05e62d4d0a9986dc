using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace NotebookKit.Cli;

/// <summary>
/// <c>nbkit</c> as a kernel of Jupyter's. Requests on the shell are answered in turn, and those on the control channel
/// at once.
/// </summary>
internal sealed class JupyterKernel
{
    /// <summary>The argument that makes <c>nbkit</c> a kernel. The connection file follows it.</summary>
    public const string Command = "serve-kernel";

    /// <summary>The cells of one Run All follow each other more closely than this.</summary>
    private static readonly TimeSpan Lull = TimeSpan.FromMilliseconds(100);

    private static readonly TimeSpan TimeToSendLastReply = TimeSpan.FromMilliseconds(200);

    private readonly Channels channels;
    private readonly CellRunner cells;
    private readonly BlockingCollection<Request> waiting;

    private JupyterKernel(Channels channels, CellRunner cells, BlockingCollection<Request> waiting)
    {
        this.channels = channels;
        this.cells = cells;
        this.waiting = waiting;
    }

    /// <summary>Serves until it is shut down, which ends the process.</summary>
    public static void Serve(string connectionFile)
    {
        // Some front ends interrupt by a signal, whatever the kernel asks for.
        Action? interrupt = null;
        Console.CancelKeyPress += (_, press) =>
        {
            press.Cancel = true;
            interrupt?.Invoke();
        };
        Console.SetIn(TextReader.Null);
        ExitWithJupyter();

        using var channels = new Channels(Connection.Load(connectionFile));
        using var cells = new CellRunner(channels);
        using var waiting = new BlockingCollection<Request>();
        interrupt = cells.Interrupt;

        var kernel = new JupyterKernel(channels, cells, waiting);
        kernel.PublishState("starting", parent: null);
        channels.Listen(
            onShell: request => waiting.Add(request with { Stop = cells.NextStop }),
            kernel.AnswerOnControl
        );
        foreach (var request in waiting.GetConsumingEnumerable())
            kernel.AnswerOnShell(request);
    }

    /// <summary>A kernel whose server was killed would otherwise live on.</summary>
    private static void ExitWithJupyter()
    {
        string? parent = Environment.GetEnvironmentVariable("JPY_PARENT_PID");
        if (OperatingSystem.IsWindows() || !int.TryParse(parent, CultureInfo.InvariantCulture, out int id))
            return;

        void Watch()
        {
            using var jupyter = Process.GetProcesses().FirstOrDefault(process => process.Id == id);
            if (jupyter is null)
                return;
            jupyter.WaitForExit();
            Environment.Exit(ExitCode.Failure);
        }
        new Thread(Watch) { IsBackground = true }.Start();
    }

    private void AnswerOnControl(Request request)
    {
        if (request.Type == "interrupt_request")
            cells.Interrupt();
        object? reply = request.Type switch
        {
            "interrupt_request" => new { status = "ok" },
            "shutdown_request" => ShutDown(request),
            "kernel_info_request" => Answers.KernelInfo,
            _ => null,
        };

        PublishState("busy", request);
        if (reply is not null)
            channels.ReplyOnControl(request, reply);
        PublishState("idle", request);
    }

    private void AnswerOnShell(Request request)
    {
        PublishState("busy", request);
        var (reply, failed) = Answer(request);

        // What is sent once the failure is known is the user's next try, so the queue is taken before the reply.
        var queued = failed ? TakeQueued() : [];
        if (reply is not null)
            channels.ReplyOnShell(request, reply);
        PublishState("idle", request);
        queued.ForEach(DropOrAnswer);
    }

    /// <summary>The reply, and whether the cells that wait are to be dropped.</summary>
    private (object? Reply, bool Failed) Answer(Request request)
    {
        try
        {
            if (request.Type == "shutdown_request")
                return (ShutDown(request), Failed: false);
            if (!request.IsExecution)
                return (Answers.To(request, () => cells.Kernel), Failed: false);

            var (reply, failed) = cells.Run(request);
            bool stopsOnError =
                request.Flag("stop_on_error", ifAbsent: true) && !request.Flag("silent", ifAbsent: false);
            return (reply, failed && stopsOnError);
        }
        catch (Exception fault)
        {
            // No request may end the kernel, and the user's variables with it.
            var error = new
            {
                status = "error",
                ename = fault.GetType().Name,
                evalue = fault.Message,
                traceback = new[] { fault.Message },
            };
            if (request.IsExecution)
                channels.Publish("error", error, request);
            return (error, request.IsExecution);
        }
    }

    private List<Request> TakeQueued()
    {
        var queued = new List<Request>();
        while (waiting.TryTake(out var request, Lull))
            queued.Add(request);
        return queued;
    }

    private void DropOrAnswer(Request request)
    {
        if (!request.IsExecution)
        {
            AnswerOnShell(request);
            return;
        }
        PublishState("busy", request);
        channels.ReplyOnShell(request, cells.Dropped);
        PublishState("idle", request);
    }

    /// <summary>The process ends even if a cell does not.</summary>
    private object ShutDown(Request request)
    {
        cells.Interrupt();
        new Thread(() =>
        {
            Thread.Sleep(TimeToSendLastReply);
            Environment.Exit(ExitCode.Success);
        }).Start();
        return new { status = "ok", restart = request.Flag("restart", ifAbsent: false) };
    }

    private void PublishState(string state, Request? parent) =>
        channels.Publish("status", new { execution_state = state }, parent);
}
