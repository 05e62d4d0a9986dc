using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NotebookKit.Interactive;

/// <summary>Finds the names that can stand at a cursor and begin with what is typed there.</summary>
internal static class Completer
{
    /// <summary>Takes the place of the unfinished word, so that the parser always meets a name there.</summary>
    private const string Placeholder = "__cursor";

    private static readonly (string Name, string Kind)[] Keywords =
    [
        .. SyntaxFacts
            .GetKeywordKinds()
            .Select(kind => (Name: SyntaxFacts.GetText(kind), Kind: "keyword"))
            .Where(keyword => keyword.Name[0] != '_'),
    ];

    /// <param name="code">The cell.</param>
    /// <param name="cursor">The index in it.</param>
    /// <param name="analyse">Gives the meaning of some code, as the cell after those that have run.</param>
    public static (int Start, (string Name, string Kind)[] Matches) At(
        string code,
        int cursor,
        Func<string, SemanticModel> analyse
    )
    {
        int start = cursor;
        while (start > 0 && SyntaxFacts.IsIdentifierPartCharacter(code[start - 1]))
            start--;
        string typed = code[start..cursor];

        var model = analyse(code[..start] + Placeholder);
        var token = model.SyntaxTree.GetRoot().FindToken(start);

        // In a string or a comment there is no such name, and nothing is offered for one that is being declared.
        if (token.Text != Placeholder || token.Parent is not SimpleNameSyntax name)
            return (start, []);

        var matches = Candidates(model, name)
            .Where(candidate => candidate.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(candidate => candidate.Name)
            .OrderBy(candidate => !candidate.Name.StartsWith(typed, StringComparison.Ordinal))
            .ThenBy(candidate => candidate.Name, StringComparer.OrdinalIgnoreCase);
        return (start, [.. matches]);
    }

    /// <summary>The properties that <c>new T { … }</c> or <c>with { … }</c> can set.</summary>
    public static IEnumerable<IPropertySymbol> Settable(SemanticModel model, int position, ITypeSymbol type) =>
        model
            .LookupSymbols(position, type)
            .OfType<IPropertySymbol>()
            .Where(property =>
                property is { IsStatic: false, IsIndexer: false, SetMethod.DeclaredAccessibility: Accessibility.Public }
            );

    private static IEnumerable<(string Name, string Kind)> Candidates(SemanticModel model, SimpleNameSyntax name)
    {
        int position = name.SpanStart;
        if (Receiver(name) is { } receiver)
            return Described(Members(model, receiver, position));

        // The braces after a collection hold its items instead.
        var made = Initialised(name) is { } expression ? model.GetTypeInfo(expression).Type : null;
        if (made is not null && model.LookupSymbols(position, made, "Add").IsEmpty)
            return Described(Settable(model, position, made));
        return Described(model.LookupSymbols(position)).Concat(Keywords);
    }

    /// <summary>The object in whose braces a name stands alone, if it does.</summary>
    private static ExpressionSyntax? Initialised(SimpleNameSyntax name) =>
        (name.Parent as InitializerExpressionSyntax)?.Parent switch
        {
            BaseObjectCreationExpressionSyntax creation => creation,
            WithExpressionSyntax copy => copy.Expression,
            _ => null,
        };

    /// <summary>What stands before the dot, if there is one.</summary>
    private static ExpressionSyntax? Receiver(SimpleNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => access.Expression,
            QualifiedNameSyntax qualified when qualified.Right == name => qualified.Left,
            MemberBindingExpressionSyntax => name.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression,
            _ => null,
        };

    private static IEnumerable<ISymbol> Members(SemanticModel model, ExpressionSyntax receiver, int position)
    {
        if (model.GetSymbolInfo(receiver).Symbol is INamespaceOrTypeSymbol container and not IErrorTypeSymbol)
        {
            // Every type inherits a few static methods, such as Equals, which nobody is looking for.
            bool IsWanted(ISymbol member) =>
                member.ContainingType is not { SpecialType: SpecialType.System_Object or SpecialType.System_Enum } owner
                || SymbolEqualityComparer.Default.Equals(owner, container);
            return model.LookupStaticMembers(position, container).Where(IsWanted);
        }

        if (model.GetTypeInfo(receiver).Type is not { } type)
            return [];
        var all = model.LookupSymbols(position, type, includeReducedExtensionMethods: true);
        return all.Where(member => !member.IsStatic && member is not ITypeSymbol);
    }

    private static IEnumerable<(string Name, string Kind)> Described(IEnumerable<ISymbol> symbols) =>
        from symbol in symbols
        where symbol.CanBeReferencedByName
        let isKeyword = SyntaxFacts.GetKeywordKind(symbol.Name) != SyntaxKind.None
        select (isKeyword ? $"@{symbol.Name}" : symbol.Name, KindOf(symbol));

    /// <summary>The words by which JupyterLab colours its list.</summary>
    private static string KindOf(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol => "function",
            ITypeSymbol => "class",
            INamespaceSymbol => "module",
            IPropertySymbol => "property",
            _ => "instance",
        };
}
