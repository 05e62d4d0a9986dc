using System.CommandLine;
using System.CommandLine.Invocation;

namespace NotebookKit.Cli;

/// <summary>Options are taken as text and read by the library, so that every mistake gets the same kind of message.</summary>
internal static class Arguments
{
    public static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static T? Get<T>(this ParseResult parsed, Option<string> option)
        where T : struct =>
        parsed.GetValue(option) is { } text ? (T)Settings.Parse(option.Name, text, typeof(T))! : null;

    public static (string Name, string Value)[] Pairs(this ParseResult parsed, Option<string[]> option) =>
        [
            .. (parsed.GetValue(option) ?? []).Select(pair =>
                pair.Split('=', 2) is [{ Length: > 0 } name, var value]
                    ? (name, value)
                    : throw new BadInputException($"{option.Name} is {Names.Quote(pair)}, but must be NAME=VALUE.")
            ),
        ];

    public static void RefuseMistakes(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.Action is not ParseErrorAction && parsed.Action != command.Action)
            return;
        // The parser would take a misspelt option for a file's name.
        var loose = parsed
            .CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value);
        if (
            command.Name != "lab"
            && loose
                .Concat(parsed.UnmatchedTokens)
                .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal))
                is { } unknown
        )
        {
            throw Names.Unknown("option", unknown, command.Options.Select(option => option.Name));
        }
        if (parsed.Errors is [var error, ..])
        {
            throw new BadInputException(
                $"{error.Message} See `nbkit {(command is RootCommand ? "" : command.Name + " ")}--help`."
            );
        }
    }

    /// <summary>The first Ctrl+C asks the work to stop and keep what it has; a second one ends the process.</summary>
    public static CancellationToken CtrlC()
    {
        var stop = new CancellationTokenSource();
        Console.CancelKeyPress += (_, press) =>
        {
            press.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        };
        return stop.Token;
    }
}
