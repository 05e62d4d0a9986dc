using System.CommandLine;
using NotebookKit.Interactive;

namespace NotebookKit.Cli;

internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to fill. It is made if need be." };
        var command = new Command(
            "init",
            "Writes a working copy of the notebooks and data. It never overwrites a file."
        )
        {
            folder,
        };
        command.SetAction(parsed =>
        {
            var (written, kept) = new Workspace(parsed.GetRequiredValue(folder)).Fill();
            foreach (string file in kept)
            {
                Console.Error.WriteLine(
                    $"Kept {file}, which differs from this release's. Remove it and run this again to get the release's."
                );
            }

            Console.WriteLine(
                $"Wrote {written} files to {Path.GetFullPath(parsed.GetRequiredValue(folder))}. In that folder, `nbkit run` executes the notebooks and `nbkit lab` opens them."
            );
        });
        return command;
    }
}
