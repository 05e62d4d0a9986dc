using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive;

namespace NotebookKit.Interactive;

/// <summary>Connects the kit to the notebook's kernel.</summary>
public static class Notebook
{
    /// <summary>What a cell that was stopped ends with.</summary>
    public const string Interrupted = "Interrupted. Runs hold the best found so far, and all variables are kept.";

    /// <summary>The kernels that are set up already, since a user may run the first cell again.</summary>
    private static readonly ConditionalWeakTable<Kernel, object?> Prepared = [];

    /// <summary>
    /// Makes tables, figures and runs show properly, adds progress bars and interrupts, compiles later cells with
    /// optimisation, and sets the invariant culture, without which a frame can read 1.5 as 15. <c>setup.csx</c> calls
    /// it.
    /// </summary>
    public static void Setup()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        var kernel = KernelInvocationContext.Current?.HandlingKernel.RootKernel.FindKernelByName("csharp");
        if (kernel is null)
        {
            throw new InvalidOperationException(
                "Notebook.Setup is for notebook cells. A console program needs no set-up."
            );
        }
        if (!Prepared.TryAdd(kernel, null))
            return;

        CellOptions.OptimiseLaterCells(kernel);
        if (kernel is HeadlessKernel.CSharp headless)
        {
            // Its owner gives each cell a context, with progress and interrupts of its own.
            Formatters.Register(headless.Shown);
        }
        else
        {
            Formatters.Register(shown: _ => { });
            FrontEndHost.Attach(kernel);
        }
    }

    /// <summary>What a front end's cell runs in: a progress bar, brief errors, and this interrupt.</summary>
    public static HostContext CellContext(CancellationToken interrupt) =>
        new()
        {
            Show = ProgressBar.Show,
            BriefErrors = true,
            Interrupt = interrupt,
        };
}
