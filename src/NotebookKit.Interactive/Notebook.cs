using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;

namespace NotebookKit.Interactive;

/// <summary>Connects the kit to the notebook's kernel.</summary>
public static class Notebook
{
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

        OptimiseLaterCells(kernel);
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

    /// <summary>The kernel has no setting for this. Should its private field go, cells merely stay slower.</summary>
    private static void OptimiseLaterCells(Kernel kernel)
    {
        var field = typeof(CSharpKernel).GetField("_scriptOptions", BindingFlags.Instance | BindingFlags.NonPublic);
        if (field?.GetValue(kernel) is ScriptOptions options)
            field.SetValue(kernel, options.WithOptimizationLevel(OptimizationLevel.Release));
    }
}
