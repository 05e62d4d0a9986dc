using System.Text.Json;

namespace NotebookKit;

/// <summary>A value in a user's JSON that knows its place, so that every complaint can name it. Items count from 1.</summary>
internal readonly record struct JsonInput(JsonElement Value, string Place)
{
    public static JsonInput Parse(string text)
    {
        try
        {
            var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            return new(JsonElement.Parse(text, options), "");
        }
        catch (JsonException e)
        {
            throw new BadInputException($"line {e.LineNumber + 1}, column {e.BytePositionInLine + 1}: this is not valid JSON. Check the commas, quotes, brackets and numbers there.");
        }
    }

    public JsonInput this[string name] => Optional(name) ?? throw Fault($"\"{name}\" is missing. Add it.");

    public JsonInput? Optional(string name)
    {
        var found = Fields().Where(f => Names.Same(f.Name, name)).ToArray();
        if (found.Length > 1) throw Fault($"\"{name}\" is given twice. Keep one.");
        return found is [{ Value.ValueKind: not JsonValueKind.Null } one] ? new(one.Value, Place == "" ? name : $"{Place}.{name}") : null;
    }

    /// <summary>Refuses other fields, since a misspelt one would silently leave its default in force.</summary>
    public JsonInput Only(params string[] allowed)
    {
        string? stray = Fields().Select(f => f.Name).FirstOrDefault(name => !allowed.Any(known => Names.Same(known, name)));
        return stray is null ? this : throw Fault(Names.Unknown("field", stray, allowed).Message);
    }

    public JsonInput[] Items(int? count = null)
    {
        if (Value.ValueKind != JsonValueKind.Array || (count is not null && Value.GetArrayLength() != count)) throw Bad(count is null ? "a list" : $"a list of {count} values");
        string place = Place;
        return [.. Value.EnumerateArray().Select((item, i) => new JsonInput(item, $"{place}[{i + 1}]"))];
    }

    public double Number() => Value.ValueKind == JsonValueKind.Number && Value.TryGetDouble(out double number) && double.IsFinite(number) ? number : throw Bad("a number");

    public int Integer() => Value.ValueKind == JsonValueKind.Number && Value.TryGetDecimal(out decimal number) && decimal.IsInteger(number) && Math.Abs(number) <= int.MaxValue
        ? (int)number : throw Bad($"a whole number up to {int.MaxValue}");

    public int[] Integers() => [.. Items().Select(item => item.Integer())];

    public double[] Numbers() => [.. Items().Select(item => item.Number())];

    public string Text() => Value.ValueKind == JsonValueKind.String ? Unescaped(Value.GetString)! : throw Bad("text in quotes");

    public BadInputException Bad(string wanted) => new($"{(Place == "" ? "the file" : Place)} is {Names.Quote(Value.GetRawText())}, but must be {wanted}.");

    public BadInputException Fault(string message) => new(Place == "" ? message : $"{Place}: {message}");

    private (string Name, JsonElement Value)[] Fields()
    {
        var value = Value.ValueKind == JsonValueKind.Object ? Value : throw Bad("an object in braces");
        return Unescaped(() => value.EnumerateObject().Select(f => (f.Name, f.Value)).ToArray());
    }

    private T Unescaped<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Fault("a \\u escape holds half a character. Remove it.");
        }
    }
}
