using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;
using NotebookKit.Studies;
using static NotebookKit.Interactive.Report.Kinds;

namespace NotebookKit.Interactive;

/// <summary>Executes one notebook in this process. Each notebook gets its own, so that no state leaks and a crash harms nothing else.</summary>
internal static partial class KernelHost
{
    public const string Command = "execute-notebook";

    private static readonly TextWriter Pipe = TextWriter.Synchronized(
        new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true }
    );

    public static async Task Serve()
    {
        var input = new StreamReader(Console.OpenStandardInput());
        var assignment = JsonSerializer.Deserialize<Assignment>(input.ReadLine()!)!;
        // The runner holds our input open, so its end means that the runner is gone.
        new Thread(() => Environment.Exit(input.ReadToEnd().Length + 1)) { IsBackground = true }.Start();
        Console.SetIn(TextReader.Null);
        Environment.CurrentDirectory = assignment.Folder;
        var host = new HostContext
        {
            Store = assignment.Store,
            BriefErrors = true,
            Show = work => new Ticker(
                work.Label,
                work.Done,
                (_, text) => Send(new(Report.Kinds.Progress, text)),
                () => { }
            ),
            Reused = (runs, seconds) => Send(new(Reused, Invariant($"{seconds}"), runs)),
            Provenance = $"Notebook: {assignment.Name}.",
        };
        var exports = new Exports(assignment.Output, assignment.Name, assignment.Width);
        bool inReport = false;
        Formatters.Shown = shown =>
        {
            if (shown is Claims claims)
                Send(new(Report.Kinds.Claims, claims.ToJson()));
            if (shown is Studies.Figure figure && exports.Save(figure) is var stem && inReport)
                Send(new(Report.Kinds.Figure, stem));
            if ((shown as Table ?? (shown as Claims)?.ToTable()) is { } table)
                exports.Save(table);
        };

        var csharp = new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing();
        csharp.UseNugetDirective(
            (kernel, packages) =>
            {
                kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
                return Task.CompletedTask;
            }
        );
        csharp.AddMiddleware(
            async (command, context, next) =>
            {
                using (host.Enter())
                    await next(command, context);
            }
        );
        using var root = new CompositeKernel { csharp }.UseImportMagicCommand();
        root.DefaultKernelName = csharp.Name;
        using var subscription = root.KernelEvents.Subscribe(Forward);
        foreach (var cell in assignment.Cells)
        {
            Send(new(Started, Number: cell.Index));
            inReport = cell.InReport;
            if (!await Execute(root, WithSetup(cell.Source)))
                return;
            if (cell.Declared.Length == 0)
                continue;
            try
            {
                string code = string.Join(
                    '\n',
                    assignment.Parameters.Select(p =>
                        $"{p.Key} = {Literals.Of(p.Key, p.Value, csharp.ScriptState.GetVariable(p.Key).Type)};"
                    )
                );
                if (code != "")
                    Send(new(Injected, code));
                if (code != "" && !await Execute(root, code))
                    return;
                static string Shown(object? value) =>
                    value is Array list ? string.Join('/', list.Cast<object?>().Select(Shown)) : Settings.Format(value);
                host = host with
                {
                    Provenance =
                        $"Notebook: {assignment.Name} ({string.Join(", ", cell.Declared.Select(name => $"{name}={Shown(csharp.ScriptState.GetVariable(name).Value)}"))}).",
                };
            }
            catch (BadInputException e)
            {
                Send(new(BadParameter, e.Message));
                return;
            }
        }
        Send(new(Finished));
    }

    private static async Task<bool> Execute(Kernel kernel, string code)
    {
        var failure = (await kernel.SendAsync(new SubmitCode(code))).Events.OfType<CommandFailed>().FirstOrDefault();
        if (failure is not null)
            Send(new(Failed, failure.Message));
        return failure is null;
    }

    /// <summary>Pastes <c>setup.csx</c> in, so that an error in it fails the cell, and points it at this program's assemblies, so that <c>lib/</c> is not needed.</summary>
    private static string WithSetup(string code) =>
        SetupImport()
            .Replace(code, _ =>
            {
                using var setup = File.Exists("setup.csx")
                    ? File.OpenText("setup.csx")
                    : new StreamReader(
                        typeof(KernelHost).Assembly.GetManifestResourceStream("workspace/notebooks/setup.csx")!
                    );
                return setup.ReadToEnd().Replace("#r \"../lib/", $"#r \"{AppContext.BaseDirectory}");
            });

    private static void Forward(KernelEvent happened)
    {
        static JsonObject Stream(string name, DisplayEvent text) =>
            new()
            {
                ["output_type"] = "stream",
                ["name"] = name,
                ["text"] = text.FormattedValues.First().Value,
            };
        if (happened is not DisplayEvent { FormattedValues.Count: > 0 } shown)
            return;
        Send(
            new(
                Output,
                shown.ValueId ?? "",
                Output: shown switch
                {
                    StandardOutputValueProduced => Stream("stdout", shown),
                    StandardErrorValueProduced or ErrorProduced => Stream("stderr", shown),
                    _ => new()
                    {
                        ["output_type"] = "display_data",
                        ["data"] = new JsonObject(
                            shown
                                .FormattedValues.DistinctBy(value => value.MimeType)
                                .Select(value => KeyValuePair.Create(value.MimeType, (JsonNode?)value.Value))
                        ),
                        ["metadata"] = new JsonObject(),
                    },
                }
            )
        );
    }

    private static void Send(Report report) => Pipe.WriteLine(Report.Prefix + JsonSerializer.Serialize(report));

    [GeneratedRegex("""^#!import\s+"?(\./)?setup\.csx"?[ \t\r]*$""", RegexOptions.Multiline)]
    private static partial Regex SetupImport();
}
