using System.Globalization;
using Gridwright.Cases;

namespace Gridwright.Formats.Matpower;

/// <summary>Reads the assignments of a case file. Nothing is run: a statement that computes is refused, since skipping it would change the case.</summary>
internal sealed class CaseScript(string file, string text, Faults faults)
{
    private const string Resave = "Load the case in MATPOWER and write it out with savecase.";

    private static readonly string[] Needed = ["baseMVA", "bus", "gen", "branch", "gencost"];

    /// <summary>Fields that change the optimum in MATPOWER or PowerModels.</summary>
    private static readonly Dictionary<string, string> Unsupported = new()
    {
        ["dcline"] = "DC lines",
        ["A"] = "the user's own constraints",
        ["N"] = "the user's own costs",
    };

    private readonly Tokens tokens = new(text);
    private readonly Dictionary<string, Matrix> fields = [];
    private string variable = "mpc";

    private Origin Here => new(file, tokens.Line);

    /// <summary>The five fields that make a case, by name; null if there are errors.</summary>
    public Dictionary<string, Matrix>? Read()
    {
        while (tokens.Kind != TokenKind.End && tokens.Text is not "return")
        {
            if (!tokens.EndsStatement)
                Statement();
            tokens.Advance();
        }

        if (faults.Count == 0 && Needed.Except(fields.Keys).Select(field => $"{variable}.{field}").ToList() is { Count: > 0 } missing)
            faults.Add(new Origin(file), "", $"The file does not assign {string.Join(", ", missing)}. An optimal power flow needs a version 2 case with costs.");
        return faults.Count == 0 ? fields : null;
    }

    private void Statement()
    {
        var (place, target) = (Here, tokens.Text.ToString());
        if (target == "function")
        {
            Header();
        }
        else if (tokens.Kind == TokenKind.Word && target.StartsWith($"{variable}.", StringComparison.Ordinal))
        {
            tokens.Advance();
            if (tokens.Mark == '=')
                Assignment(place, target);
            else
                faults.Add(place, "", $"This line changes a part of {Short(target)}, and only plain assignments are read. {Resave}");
        }
        else if (target is not ("end" or "endfunction"))
        {
            faults.Add(place, "", $"'{Short(target)}' begins a statement that computes, and only plain assignments to {variable} are read. {Resave}");
        }

        SkipStatement();
    }

    private void Header()
    {
        var (place, outputs) = (Here, new List<string>());
        for (tokens.Advance(); tokens.Kind != TokenKind.End && tokens.Mark is not ('=' or ';'); tokens.Advance())
        {
            if (tokens.Kind == TokenKind.Word)
                outputs.Add(tokens.Text.ToString());
        }

        if (outputs.Count == 1 && tokens.Mark == '=')
            variable = Short(outputs[0]);
        else
            faults.Add(place, "", $"The function must return one structure, as a version 2 case does. {Resave}");
    }

    private void Assignment(Origin place, string target)
    {
        var field = target[(variable.Length + 1)..];
        tokens.Advance();
        if (field == "version" && tokens.Text.Trim("'\"") is not "2")
            faults.Add(place, "", $"Only version 2 of the case format is read. {Resave}");
        if (!Needed.Contains(field) && !Unsupported.ContainsKey(field))
            return;
        var before = faults.Count;
        var rows = Unsupported.ContainsKey(field) && tokens.Mark != '[' ? null : Rows(target);
        if (Unsupported.TryGetValue(field, out var feature) && rows is not [])
            faults.Add(place, "", $"{target} holds {feature}, which are not supported in a MATPOWER case. Remove it, convert the case, and add them there.");
        else if (!tokens.EndsStatement && faults.Count == before)
            faults.Add(Here, "", $"{target} is computed, and only plain numbers are read. {Resave}");
        fields[field] = new Matrix(target, place, rows ?? []);
    }

    private List<MatrixRow> Rows(string target)
    {
        var (rows, cells, opening, place) = (new List<MatrixRow>(), new List<double>(), Here, Here);
        if (tokens.Mark != '[')
        {
            rows.Add(new MatrixRow(place, 1, [Number(target)]));
            if (!tokens.EndsStatement)
                tokens.Advance();
            return rows;
        }

        for (var open = true; open;)
        {
            tokens.Advance();
            if (tokens.Kind == TokenKind.End || tokens.Mark == '=')
            {
                faults.Add(opening, "", $"The [ of {target} is never closed. Add ]; after its last row.");
                return rows;
            }

            if (tokens.Mark is not (';' or ']' or ','))
            {
                place = cells.Count == 0 ? Here : place;
                cells.Add(Number(target));
            }
            else if (tokens.Mark != ',' && cells.Count > 0)
            {
                rows.Add(new MatrixRow(place, rows.Count + 1, [.. cells]));
                cells.Clear();
            }

            open = tokens.Mark != ']';
        }

        tokens.Advance();
        return rows;
    }

    private double Number(string target)
    {
        var word = tokens.Text;
        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return number;
        if (word is "Inf" or "inf" or "+Inf" or "+inf" or "-Inf" or "-inf")
            return word[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        faults.Add(Here, "", $"'{Short(word.Trim().ToString())}' in {target} is no plain number, and nothing is computed. Write its value.");
        return 0;
    }

    private void SkipStatement()
    {
        var (place, depth) = (Here, 0);
        for (; tokens.Kind != TokenKind.End && (depth > 0 || !tokens.EndsStatement); tokens.Advance())
            depth += tokens.Mark switch { '[' or '{' or '(' => 1, ']' or '}' or ')' => -1, _ => 0 };
        if (depth > 0)
            faults.Add(place, "", "A bracket of this statement is never closed. Close it.");
    }

    private static string Short(string word) => word.Length > 40 ? $"{word[..40]}..." : word;
}
