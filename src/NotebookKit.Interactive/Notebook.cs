using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;

namespace NotebookKit.Interactive;

/// <summary>Connects the kit to the notebook's kernel.</summary>
public static class Notebook
{
    private static bool ready;

    /// <summary>
    /// Makes tables, figures and runs show properly, adds progress bars and interrupts, compiles later cells with optimisation,
    /// and sets the invariant culture, without which a frame can read 1.5 as 15. <c>setup.csx</c> calls it.
    /// </summary>
    public static void Setup()
    {
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        if (ready)
            return;
        var kernel = KernelInvocationContext.Current?.HandlingKernel.RootKernel.FindKernelByName("csharp")
            ?? throw new InvalidOperationException(
                "Notebook.Setup is for notebook cells. A console program needs no set-up."
            );
        ready = true;
        Formatters.Register();
        Optimise(kernel);
        // The headless runner has its own progress and interrupts.
        if (HostContext.Current.BriefErrors)
            return;
        Interrupts.Watch(kernel);
    }

    /// <summary>The kernel has no setting for this. Should its private field go, cells merely stay slower.</summary>
    private static void Optimise(Kernel kernel)
    {
        var field = kernel.GetType().GetField("_scriptOptions", BindingFlags.Instance | BindingFlags.NonPublic);
        if (field?.GetValue(kernel) is ScriptOptions options)
            field.SetValue(kernel, options.WithOptimizationLevel(OptimizationLevel.Release));
    }
}
