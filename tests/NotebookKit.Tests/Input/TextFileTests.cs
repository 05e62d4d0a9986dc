using System.Text;

namespace NotebookKit.Tests;

public sealed class TextFileTests : IDisposable
{
    private static readonly Dictionary<string, Encoding> Encodings = new()
    {
        ["UTF-8"] = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        ["marked UTF-8"] = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true),
        ["UTF-16 LE"] = new UnicodeEncoding(bigEndian: false, byteOrderMark: false),
        ["marked UTF-16 LE"] = new UnicodeEncoding(bigEndian: false, byteOrderMark: true),
        ["UTF-16 BE"] = new UnicodeEncoding(bigEndian: true, byteOrderMark: false),
        ["marked UTF-16 BE"] = new UnicodeEncoding(bigEndian: true, byteOrderMark: true),
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    private readonly Sandbox sandbox = new();

    public static TheoryData<string> EveryEncoding => [.. Encodings.Keys];

    public void Dispose() => sandbox.Dispose();

    /// <summary>One or two letters beyond ASCII are too few for a guess by letter frequencies.</summary>
    [Theory]
    [MemberData(nameof(EveryEncoding))]
    public void A_short_file_keeps_its_names_in_every_usual_encoding(string encoding)
    {
        string file = sandbox["kiln.csv"];
        string[] names = ["Søren", "Café", "Åse", "Ñandú", "João", "Krüge €"];
        foreach (string name in names)
        {
            File.WriteAllText(file, $"job,d_lower,d_upper\n{name},1,2\n", Encodings[encoding]);
            Assert.Equal(name, Instance.Load<Kiln>(file).Jobs[0].Name);
        }
    }
}
