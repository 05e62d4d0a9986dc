using System.CommandLine;

namespace NotebookKit.Cli;

/// <summary><c>nbkit register</c> describes the kernel in the user's own Jupyter folder.</summary>
internal static class RegisterCommand
{
    private const string Summary = "Registers the kernel for this user, so that every Jupyter front end finds it.";

    public static Command Create()
    {
        var command = new Command("register", Summary);
        command.SetAction(_ => Execute());
        return command;
    }

    private static void Execute()
    {
        string kernels = Path.Combine(UsersJupyterFolder(), "kernels");
        string own = Path.Combine(kernels, KernelSpec.OwnName);
        if (KernelSpec.IsAnothers(own))
            throw new BadInputException($"{own}: another kernel has this name. Remove it, and run this again.");
        Describe(own, "NotebookKit (C#)");

        // The user's folder comes before the shared ones, so a kernel there would hide one in them.
        var folders = SharedJupyterFolders().Select(folder => Path.Combine(folder, "kernels")).Prepend(kernels);
        var namesakes = folders.Select(folder => Path.Combine(folder, KernelSpec.NotebooksName));
        if (namesakes.FirstOrDefault(KernelSpec.IsAnothers) is { } theirs)
        {
            Console.WriteLine(
                $"Kept your kernel in {theirs}. To use the kit's in a notebook, choose \"NotebookKit (C#)\", "
                    + $"or give papermill -k {KernelSpec.OwnName}."
            );
            return;
        }
        Describe(Path.Combine(kernels, KernelSpec.NotebooksName), ".NET (C#)");
    }

    private static void Describe(string folder, string displayName)
    {
        foreach (var (name, bytes) in KernelSpec.Files(Nbkit.Assembly, displayName))
            OutputFile.Write(Path.Combine(folder, name), bytes);
        Console.WriteLine($"Registered \"{displayName}\" in {folder}.");
    }

    /// <summary>Jupyter's own rule, as its page on common directories gives it.</summary>
    private static string UsersJupyterFolder()
    {
        if (Variable("JUPYTER_DATA_DIR") is { } chosen)
            return chosen;

        string home = Environment.GetFolderPath(
            Environment.SpecialFolder.UserProfile,
            Environment.SpecialFolderOption.DoNotVerify
        );
        if (OperatingSystem.IsWindows())
            return Path.Combine(Variable("APPDATA") ?? home, "jupyter");
        if (OperatingSystem.IsMacOS())
            return Path.Combine(home, "Library", "Jupyter");
        return Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter");
    }

    /// <summary>Those of the system, and of each Python environment that has its programs on the PATH.</summary>
    private static IEnumerable<string> SharedJupyterFolders()
    {
        string[] onPath = Variable("PATH")?.Split(Path.PathSeparator) ?? [];
        string[] prefixes = ["/usr/local", "/usr", .. onPath.Select(Path.GetDirectoryName).OfType<string>()];
        var folders = prefixes.Select(prefix => Path.Combine(prefix, "share", "jupyter"));
        return Variable("PROGRAMDATA") is { } windows ? folders.Append(Path.Combine(windows, "jupyter")) : folders;
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
