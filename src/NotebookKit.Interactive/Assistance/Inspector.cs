using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NotebookKit.Interactive;

/// <summary>Help on the name at a cursor or, where there is none, on the call that the cursor is in.</summary>
internal static class Inspector
{
    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat
        .MinimallyQualifiedFormat.AddParameterOptions(SymbolDisplayParameterOptions.IncludeDefaultValue)
        .RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeRef);

    public static string? At(SemanticModel model, int cursor)
    {
        var root = model.SyntaxTree.GetRoot();
        var before = root.FindToken(Math.Max(0, cursor - 1));
        var touching = new[] { root.FindToken(cursor), before }.Where(token =>
            token.IsKind(SyntaxKind.IdentifierToken) && token.SpanStart <= cursor && cursor <= token.Span.End
        );
        var enclosing = before.Parent?.AncestorsAndSelf().Where(node => IsCallAround(node, cursor)) ?? [];

        var nodes = touching.Select(token => token.Parent!).Concat(enclosing);
        var symbols = nodes.Select(node => SymbolsOf(model, node)).FirstOrDefault(found => found.Length > 0);
        return symbols is null ? null : string.Join("\n\n", symbols.Select(symbol => Describe(model, symbol, cursor)));
    }

    private static bool IsCallAround(SyntaxNode node, int cursor) =>
        node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or WithExpressionSyntax
        && node.SpanStart < cursor;

    /// <summary>A method comes with all its overloads, and a constructor with its type.</summary>
    private static ISymbol[] SymbolsOf(SemanticModel model, SyntaxNode node)
    {
        if (node is InvocationExpressionSyntax call)
            return SymbolsOf(model, call.Expression);
        if (node is BaseObjectCreationExpressionSyntax or WithExpressionSyntax)
            return model.GetTypeInfo(node).Type is { TypeKind: not TypeKind.Error } made ? [made] : [];
        if (node.Parent is MemberAccessExpressionSyntax access && access.Name == node)
            node = access;

        var overloads = model.GetMemberGroup(node);
        if (!overloads.IsEmpty)
            return [.. overloads];
        var info = model.GetSymbolInfo(node);
        var symbol = info.Symbol ?? model.GetDeclaredSymbol(node);
        return symbol is null ? [.. info.CandidateSymbols] : [symbol];
    }

    private static string Describe(SemanticModel model, ISymbol symbol, int cursor)
    {
        var variableType = symbol switch
        {
            IFieldSymbol { ContainingType.IsScriptClass: true } variable => variable.Type,
            ILocalSymbol variable => variable.Type,
            _ => null,
        };
        if (variableType is not null)
            return Entry($"{variableType.ToDisplayString(Signature)} {symbol.Name}", DocComments.Of(variableType));
        if (symbol is not INamedTypeSymbol type)
            return Entry(symbol);

        var constructors = type.InstanceConstructors.Where(each =>
            each is { DeclaredAccessibility: Accessibility.Public, Parameters.IsEmpty: false }
        );
        var choices = type.TypeKind == TypeKind.Enum ? type.GetMembers().OfType<IFieldSymbol>() : [];
        ISymbol[] parts = [type, .. constructors, .. choices, .. Completer.Settable(model, cursor, type)];
        return string.Join("\n\n", parts.Select(Entry));
    }

    private static string Entry(ISymbol symbol) => Entry(symbol.ToDisplayString(Signature), DocComments.Of(symbol));

    private static string Entry(string signature, IEnumerable<string> paragraphs) =>
        string.Join("\n    ", paragraphs.Prepend(signature));
}
