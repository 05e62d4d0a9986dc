using System.CommandLine;

namespace NotebookKit.Cli;

internal static class InitCommand
{
    private const string Summary = "Writes a working copy of the notebooks and data. It never overwrites a file.";

    private static readonly Argument<string> Folder = new("DIR")
    {
        Description = "The folder to fill. It is made if need be.",
    };

    public static Command Create()
    {
        var command = new Command("init", Summary) { Folder };
        command.SetAction(Execute);
        return command;
    }

    private static void Execute(ParseResult parsed)
    {
        string folder = parsed.GetRequiredValue(Folder);
        var (written, kept) = new Workspace(folder).Fill();
        foreach (string file in kept)
        {
            Console.Error.WriteLine(
                $"Kept {file}, which differs from this release's. Remove it and run this again to get the release's."
            );
        }
        Console.WriteLine(
            $"Wrote {written} files to {Path.GetFullPath(folder)}. "
                + "In that folder, `nbkit run` executes the notebooks and `nbkit lab` opens them."
        );
    }
}
