namespace Gridwright.Optimization.Programs;

/// <summary>
/// The finest stretch of time that a column can belong to. Decomposition joins slots into blocks, and needs no other
/// knowledge of the model.
/// </summary>
/// <param name="Period">The planning period, as it is called in messages.</param>
/// <param name="Position">The place within the period, from 0.</param>
/// <param name="Sequence">Shared by the slots that follow one another in time; unique across periods.</param>
/// <param name="Group">Shared by the slots of a period that limits tend to span, such as a season.</param>
/// <param name="Duration">The length in hours, by which blocks are cut at whole days.</param>
internal readonly record struct Slot(int Period, int Position, int Sequence, int Group, double Duration)
{
    /// <summary>The slot of a decision that is taken once for all blocks, such as an investment.</summary>
    public const int None = -1;
}
