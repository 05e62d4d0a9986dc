using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace NotebookKit.Cli;

/// <summary>Parses the command line, and turns a mistake in it into one line that suggests a remedy.</summary>
internal static class Usage
{
    public static ParseResult Parse(RootCommand root, string[] words)
    {
        RefuseUnknownCommand(root, words);
        var parsed = root.Parse(words, new() { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command;

        bool asksForHelpOrVersion = parsed.Action is not ParseErrorAction && parsed.Action != command.Action;
        if (asksForHelpOrVersion)
            return parsed;

        // The options that `lab` does not know are Jupyter's.
        if (command.Name != LabCommand.Name)
            RefuseUnknownOption(parsed);
        if (parsed.Errors is [var error, ..])
        {
            string help = command is RootCommand ? "nbkit --help" : $"nbkit {command.Name} --help";
            throw new BadInputException($"{error.Message} See `{help}`.");
        }
        return parsed;
    }

    private static void RefuseUnknownCommand(RootCommand root, string[] words)
    {
        string[] commands = [.. root.Subcommands.Select(command => command.Name)];
        if (words is [var first, ..] && !first.StartsWith('-') && !commands.Contains(first))
            throw Names.Unknown("command", first, commands);
    }

    /// <summary>The parser would take a misspelt option for a file's name.</summary>
    private static void RefuseUnknownOption(ParseResult parsed)
    {
        var arguments = parsed.CommandResult.Children.OfType<ArgumentResult>();
        var looseWords = arguments.SelectMany(argument => argument.Tokens).Select(token => token.Value);
        string? unknown = looseWords
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal));
        if (unknown is not null)
            throw Names.Unknown("option", unknown, parsed.CommandResult.Command.Options.Select(option => option.Name));
    }
}
