using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;

namespace NotebookKit.Interactive;

/// <summary>
/// The options with which a kernel compiles its cells. It keeps them in a private field. Should that go, cells merely
/// stay slower, and a package's names complete one cell later.
/// </summary>
internal static class CellOptions
{
    private static readonly FieldInfo? Field = typeof(CSharpKernel).GetField(
        "_scriptOptions",
        BindingFlags.Instance | BindingFlags.NonPublic
    );

    public static ScriptOptions? Of(Kernel kernel) => Field?.GetValue(kernel) as ScriptOptions;

    public static void OptimiseLaterCells(Kernel kernel) =>
        Field?.SetValue(kernel, Of(kernel)?.WithOptimizationLevel(OptimizationLevel.Release));
}
