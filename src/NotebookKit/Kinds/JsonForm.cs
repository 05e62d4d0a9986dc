using System.Text.Json;

namespace NotebookKit.Extending;

/// <summary>How a kind's instances are read from JSON. The kind, the name and the readings are read for it.</summary>
/// <typeparam name="T">The problem.</typeparam>
/// <param name="fields">The kind's own fields. Any other is refused, since it is usually a misspelling.</param>
/// <param name="read">Builds an instance from the file's outer object.</param>
public sealed class JsonForm<T>(IReadOnlyList<string> fields, Func<JsonInput, T> read)
    where T : Problem
{
    internal T Parse(string text, string name, string kind)
    {
        var root = JsonInput.Parse(text);
        if (root.Optional("problem") is { } given && !Names.Same(given.Text(), kind))
            throw given.Bad($"\"{kind}\" to be read as one");
        string[] readings = [.. Settings.Properties(typeof(T)).Select(each => InstanceJson.CamelCase(each.Name))];
        root.Only(["problem", "name", .. readings, .. fields]);

        var problem = Build(root) with
        {
            Name = root.Optional("name")?.Text() ?? name,
            ResourceNames = ResourceNames(root),
        };
        foreach (string reading in readings)
        {
            if (root.Optional(reading) is { } value)
                problem = value.Placing(() => Settings.With(problem, reading, value.Setting));
        }
        return (T)problem;
    }

    private static string?[] ResourceNames(JsonInput root)
    {
        var names = root.Optional("resourceNames")?.Items() ?? [];
        return [.. names.Select(name => name.Value.ValueKind == JsonValueKind.Null ? null : name.Text())];
    }

    /// <summary>A complaint from the instance's own checks has no line yet, so it gets that of its item.</summary>
    private Problem Build(JsonInput root)
    {
        try
        {
            return read(root);
        }
        catch (BadInputException fault) when (fault.Line is null)
        {
            var place = fault.Item is var (list, index) ? root[list].Items()[index] : root;
            throw place.At(fault.Message);
        }
    }
}
