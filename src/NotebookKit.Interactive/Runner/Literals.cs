using Microsoft.CodeAnalysis.CSharp;

namespace NotebookKit.Interactive;

/// <summary>A parameter's text as a C# literal of its declared type. The text itself never becomes code.</summary>
internal static class Literals
{
    public static string Of(string name, string text, Type type)
    {
        if (type == typeof(string))
            return SymbolDisplay.FormatLiteral(text, quote: true);
        if (type.IsSZArray)
            return $"[{string.Join(", ", text.Split(',', StringSplitOptions.TrimEntries).Select(item => Of(name, item, type.GetElementType()!)))}]";
        if (!Settings.IsScalar(type))
        {
            throw new BadInputException(
                $"{name} is a {type.Name}, which cannot be set from the command line. Declare it as int, long, double, bool, string, an enum or an array of those."
            );
        }

        return Settings.Parse(name, text, type) switch
        {
            null => "null",
            Enum choice =>
                $"{(choice.GetType().Namespace is { } space ? space + "." : "")}{choice.GetType().Name}.{choice}",
            double number => Invariant($"{number}d"),
            var value => Settings.Format(value),
        };
    }
}
