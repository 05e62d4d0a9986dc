namespace NotebookKit;

/// <summary>How a random kiln instance draws its due dates, for a horizon of D days.</summary>
public enum KilnGenerator
{
    /// <summary>
    /// As <see cref="Literal"/>, with a day added to each upper bound. Our choice, since the paper's grades need it.
    /// </summary>
    Widened,

    /// <summary>The lower bound is uniform in 1..D, and the upper one uniform from there to D.</summary>
    Literal,

    /// <summary>Each ordered pair of bounds in 1..D is equally likely.</summary>
    UniformPairs,
}
