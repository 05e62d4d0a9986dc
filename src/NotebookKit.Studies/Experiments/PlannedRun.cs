using System.Security.Cryptography;
using System.Text;

namespace NotebookKit.Studies;

/// <summary>A run that an experiment asks for.</summary>
/// <param name="Index">Its place in the <see cref="RunGrid"/>.</param>
/// <param name="Cell">Its instance and solver.</param>
/// <param name="Replicate">The replicate, from 1.</param>
/// <param name="Seed">The seed.</param>
internal readonly record struct PlannedRun(int Index, PlannedCell Cell, int Replicate, long Seed)
{
    private const int KeyBytes = 16;

    /// <summary>The hash by which a store finds the run. Only a cell that can be stored has keys.</summary>
    public string Key => KeyUnder(Cell.Identity!);

    /// <summary>The key that the run has if its solver has this identity. Users' stores depend on this text.</summary>
    public string KeyUnder(string solverIdentity)
    {
        string budget = Invariant($"{(int)Cell.Budget.Unit} {Cell.Budget.Amount}");
        string text = Invariant($"{Cell.Problem.Fingerprint}\n{solverIdentity}\n{budget}\n{Seed}");
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(text));
        return Convert.ToHexStringLower(hash.AsSpan(..KeyBytes));
    }
}
