using System.Diagnostics;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Directives;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace NotebookKit.Interactive;

/// <summary>
/// A C# kernel in this process, with no front end. It understands <c>#!import</c>, <c>#r "nuget:"</c>, <c>#!time</c>,
/// <c>#!html</c> and <c>#!markdown</c>. Formatters and the culture belong to the whole process, so give each notebook a
/// process of its own.
/// </summary>
public sealed class HeadlessKernel : IDisposable
{
    private readonly CSharp csharp;
    private readonly CompositeKernel root;
    private HostContext cellHost = new();

    /// <summary>Starts a kernel that has run nothing yet.</summary>
    /// <param name="output">
    /// Is given each output as it is made, in the form that an .ipynb file holds, and its display's id if it has one.
    /// An output with an earlier one's id replaces that one.
    /// </param>
    /// <param name="shown">
    /// Is given each table, figure and set of claims as it is shown, once a cell has called
    /// <see cref="Notebook.Setup"/>.
    /// </param>
    public HeadlessKernel(Action<JsonObject, string?> output, Action<object> shown)
    {
        csharp = new CSharp(shown);
        csharp.UseKernelHelpers().UseWho().UseValueSharing();
        csharp.UseNugetDirective(AddReferences);
        csharp.AddDirective(new KernelActionDirective("#!time"), Time);
        csharp.AddMiddleware(EnterHost);

        root = [csharp, new VerbatimKernel("html", "text/html"), new VerbatimKernel("markdown", "text/markdown")];
        root.UseImportMagicCommand();
        root.DefaultKernelName = csharp.Name;
        var subscription = root.KernelEvents.Subscribe(happened =>
        {
            if (happened is DisplayEvent { FormattedValues.Count: > 0 } display)
                output(ToOutput(display), display.ValueId);
        });
        root.RegisterForDisposal(subscription);
    }

    /// <summary>Runs a cell in this context, and returns why it failed, or null. Run one cell at a time.</summary>
    public async Task<string?> Execute(string code, HostContext host)
    {
        cellHost = host;
        var result = await root.SendAsync(new SubmitCode(code));
        return result.Events.OfType<CommandFailed>().Select(Failures.Describe).FirstOrDefault();
    }

    /// <summary>Whether some code can run as it is, and does not just lack its end.</summary>
    public static bool IsComplete(string code) =>
        SyntaxFactory.IsCompleteSubmission(
            CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(kind: SourceCodeKind.Script))
        );

    /// <summary>
    /// The names that can finish the word before a cursor, each with its kind, and the index at which that word starts.
    /// </summary>
    public (int Start, IReadOnlyList<(string Name, string Kind)> Matches) Complete(string code, int cursor) =>
        Completer.At(code, cursor, Analyse);

    /// <summary>
    /// The signatures and doc comments of the name at a cursor, or of the call around it, or else null.
    /// </summary>
    public string? Help(string code, int cursor) => Inspector.At(Analyse(code), cursor);

    /// <summary>The declared type and the present value of a variable that a cell has declared.</summary>
    public (Type Type, object? Value) Variable(string name)
    {
        var variable = csharp.ScriptState?.GetVariable(name);
        if (variable is null)
            throw new ArgumentException($"No cell has declared {Names.Quote(name)}.", nameof(name));
        return (variable.Type, variable.Value);
    }

    /// <summary>Ends the kernel.</summary>
    public void Dispose() => root.Dispose();

    private static Task AddReferences(CSharp kernel, IReadOnlyList<ResolvedPackageReference> packages)
    {
        kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        return Task.CompletedTask;
    }

    private static Task Time(KernelCommand command, KernelInvocationContext context)
    {
        var clock = Stopwatch.StartNew();
        context.OnComplete(_ =>
            context.DisplayAs(Invariant($"Wall time: {clock.Elapsed.TotalSeconds:0.000} s"), "text/plain")
        );
        return Task.CompletedTask;
    }

    /// <summary>The meaning that some code would have as the next cell. Nothing runs.</summary>
    private SemanticModel Analyse(string code)
    {
        var options = CellOptions.Of(csharp);
        var script = csharp.ScriptState?.Script.ContinueWith(code, options) ?? CSharpScript.Create(code, options);
        var compilation = script.GetCompilation();
        return compilation.GetSemanticModel(compilation.SyntaxTrees.Last());
    }

    private async Task EnterHost(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        using var scope = cellHost.Enter();
        await next(command, context);
    }

    private static JsonObject ToOutput(DisplayEvent display) =>
        display switch
        {
            StandardOutputValueProduced => StreamOutput("stdout", display),
            StandardErrorValueProduced or ErrorProduced => StreamOutput("stderr", display),
            _ => DataOutput(display),
        };

    private static JsonObject StreamOutput(string name, DisplayEvent display) =>
        new()
        {
            ["output_type"] = "stream",
            ["name"] = name,
            ["text"] = display.FormattedValues.First().Value,
        };

    private static JsonObject DataOutput(DisplayEvent display)
    {
        var data = new JsonObject();
        foreach (var formatted in display.FormattedValues)
            data.TryAdd(formatted.MimeType, formatted.Value);
        return new()
        {
            ["output_type"] = display is ReturnValueProduced ? "execute_result" : "display_data",
            ["data"] = data,
            ["metadata"] = new JsonObject(),
        };
    }

    /// <summary>By this type, <see cref="Notebook.Setup"/> knows that the kernel has a host already.</summary>
    internal sealed class CSharp(Action<object> shown) : CSharpKernel
    {
        public Action<object> Shown => shown;
    }
}
