using Gridwright.Optimization.Live;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Decomposition;

/// <summary>A block, and where its parts are in the whole program and in the master.</summary>
/// <param name="Program">The block.</param>
/// <param name="Columns">The program's column behind each own column.</param>
/// <param name="Rows">The program's row behind each row; −1 for one that ties the block to a state or budget.</param>
/// <param name="Parameters">The master's column behind each parameter.</param>
/// <param name="Budgets">For each budget, its column in the master and its row's place among <see cref="Split.Limits"/>.</param>
internal sealed record Block(ParametricProgram Program, int[] Columns, int[] Rows, int[] Parameters, (int Column, int Limit)[] Budgets);

/// <summary>
/// A program as a master and blocks. The master has the columns without a slot, a state for each column that another block
/// reads (the level of a store at a boundary), and a budget for each block's part of a row that spans many (a yearly cap).
/// </summary>
/// <param name="Master">The master's own columns and rows.</param>
/// <param name="MasterColumns">The program's column behind each of the master's; −1 for a state or budget.</param>
/// <param name="MasterRows">The program's rows whose duals each of the master's rows adds to.</param>
/// <param name="Limits">The master's rows that add up budgets.</param>
/// <param name="Blocks">The blocks.</param>
/// <param name="HasNoCosts">Whether the program only asks for a plan that meets its rows.</param>
internal sealed record Split(MathProgram Master, int[] MasterColumns, (int Row, double Factor)[][] MasterRows, Limit[] Limits, Block[] Blocks, bool HasNoCosts)
{
    public bool HasParameters => Array.Exists(Blocks, block => block.Parameters.Length > 0);
}
