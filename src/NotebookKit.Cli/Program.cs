using System.CommandLine;
using System.Globalization;
using NotebookKit;
using NotebookKit.Cli;
using NotebookKit.Interactive;

if (args is [KernelHost.Command])
{
    await KernelHost.Serve();
    return 0;
}
CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (OperatingSystem.IsWindows())
    Console.OutputEncoding = System.Text.Encoding.UTF8;
var root = new RootCommand("Replicates and extends multi-objective scheduling research.")
{
    InitCommand.Create(),
    RunCommand.Create(),
    LabCommand.Create(),
    SolveCommand.Create(),
    ExperimentCommand.Create(),
    IndicatorsCommand.Create(),
};
try
{
    if (args is [var first, ..] && !first.StartsWith('-') && !root.Subcommands.Any(command => command.Name == first))
        throw Names.Unknown("command", first, root.Subcommands.Select(command => command.Name));
    var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
    Arguments.RefuseMistakes(parsed);
    return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (BadInputException e)
{
    Console.Error.WriteLine($"nbkit: {e.Message}");
    return 2;
}
