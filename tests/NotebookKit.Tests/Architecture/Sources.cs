using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NotebookKit.Tests;

/// <summary>Compiles some of the checkout's files again, so that a test can ask what they refer to.</summary>
internal static class Sources
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using NotebookKit.Extending;
        """;

    public static IEnumerable<string> In(string folder) =>
        Directory
            .EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Where(file => TopFolder(folder, file) is not ("bin" or "obj"));

    /// <summary>The folder directly below the root that holds a file, or nothing for a file in the root.</summary>
    public static string TopFolder(string root, string file) =>
        Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar) is [var top, _, ..] ? top : "";

    /// <summary>The files as an assembly of another name, which therefore sees no internals of the kit.</summary>
    public static CSharpCompilation Compile(IEnumerable<string> files, string moreUsings, Func<string, bool> refersTo)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview);
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), options, file));
        string[] assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return CSharpCompilation.Create(
            "Outsider",
            [.. trees, CSharpSyntaxTree.ParseText(Usings + moreUsings, options)],
            assemblies
                .Where(path => refersTo(Path.GetFileNameWithoutExtension(path)))
                .Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
    }
}
