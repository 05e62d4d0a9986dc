using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace NotebookKit.Interactive;

/// <summary>The doc comments of a cell's own code, of the kit, and of .NET where its SDK has them.</summary>
internal static class DocComments
{
    /// <summary>.NET documents the types of its core under the names of these assemblies.</summary>
    private static readonly string[] PartsOfCore = ["System.Runtime", "System.Collections"];

    /// <summary>By an assembly's name, and then by a member's id.</summary>
    private static readonly ConcurrentDictionary<string, ILookup<string?, XElement>> Files = [];

    /// <summary>The summary, and then a line for each parameter and for what is returned.</summary>
    public static IEnumerable<string> Of(ISymbol symbol)
    {
        foreach (var part in Find(symbol)?.Elements() ?? [])
        {
            string? lead = part.Name.LocalName switch
            {
                "summary" => "",
                "param" => $"{(string?)part.Attribute("name")}: ",
                "returns" => "Returns: ",
                _ => null,
            };
            if (lead is not null)
                yield return lead + Names.AsSeen(TextOf(part));
        }
    }

    private static XElement? Find(ISymbol symbol)
    {
        var declared = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
        string? assembly = declared.ContainingAssembly?.Name;
        var comment = declared.Locations.Any(place => place.IsInSource)
            ? InSource(declared)
            : InFile(assembly, declared.GetDocumentationCommentId());
        if (comment?.Element("inheritdoc") is not { } inherited)
            return comment;
        if ((string?)inherited.Attribute("cref") is { } other)
            return InFile(assembly, other);

        ISymbol? overridden = declared switch
        {
            IMethodSymbol method => method.OverriddenMethod,
            IPropertySymbol property => property.OverriddenProperty,
            _ => null,
        };
        return overridden is null ? null : Find(overridden);
    }

    private static XElement? InSource(ISymbol symbol)
    {
        try
        {
            return symbol.GetDocumentationCommentXml() is { Length: > 0 } xml ? XElement.Parse(xml) : null;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static XElement? InFile(string? assembly, string? id)
    {
        string[] names = assembly == "System.Private.CoreLib" ? PartsOfCore : [assembly ?? ""];
        return names.SelectMany(name => Files.GetOrAdd(name, Read)[id]).FirstOrDefault();
    }

    private static ILookup<string?, XElement> Read(string assembly)
    {
        string? file = Folders().Select(folder => Path.Combine(folder, $"{assembly}.xml")).FirstOrDefault(File.Exists);
        var members = file is null ? [] : XDocument.Load(file).Descendants("member");
        return members.ToLookup(member => (string?)member.Attribute("name"));
    }

    /// <summary>The kit's own folder, and the SDK's reference pack beside the runtime in use.</summary>
    private static IEnumerable<string> Folders()
    {
        string packs = Path.Combine(
            RuntimeEnvironment.GetRuntimeDirectory(),
            "../../../packs/Microsoft.NETCore.App.Ref"
        );
        string[] versions = Directory.Exists(packs) ? Directory.GetDirectories(packs) : [];
        var references = versions.Select(version => Path.Combine(version, "ref", $"net{Environment.Version.Major}.0"));
        return references.Prepend(AppContext.BaseDirectory);
    }

    private static string TextOf(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { IsEmpty: true, FirstAttribute: { } reference } => ShortName(reference.Value),
            XElement element => string.Concat(element.Nodes().Select(TextOf)),
            _ => "",
        };

    /// <summary>"M:NotebookKit.Solver.Solve(…)" is "Solve".</summary>
    private static string ShortName(string id) => id.Split('(')[0].Split('.', ':')[^1].Split('`')[0];
}
