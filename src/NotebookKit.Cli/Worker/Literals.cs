using Microsoft.CodeAnalysis.CSharp;

namespace NotebookKit.Cli;

/// <summary>A parameter's text as a C# literal of its declared type. The text itself never becomes code.</summary>
internal static class Literals
{
    public static string Of(string name, string text, Type type)
    {
        if (type == typeof(string))
            return SymbolDisplay.FormatLiteral(text, quote: true);
        if (type.IsSZArray)
            return ArrayOf(name, text, type.GetElementType()!);
        if (!Settings.IsScalar(type))
        {
            throw new BadInputException(
                $"{name} is a {type.Name}, which cannot be set from the command line. "
                    + "Declare it as int, long, double, bool, string, an enum or an array of those."
            );
        }

        return Settings.Parse(name, text, type) switch
        {
            null => "null",
            Enum choice => $"{NameInCode(choice.GetType())}.{choice}",
            double number => Invariant($"{number}d"),
            var value => Settings.Format(value),
        };
    }

    private static string ArrayOf(string name, string text, Type itemType)
    {
        var items = text.Split(',', StringSplitOptions.TrimEntries).Select(item => Of(name, item, itemType));
        return $"[{string.Join(", ", items)}]";
    }

    /// <summary>A type that a cell declares has no namespace.</summary>
    private static string NameInCode(Type type) => type.Namespace is null ? type.Name : $"{type.Namespace}.{type.Name}";
}
