using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Native;

/// <summary>Turns a draft into a typed case. A blank cell falls back to its row's technology, then to the schema's default.</summary>
internal sealed class Binder
{
    private readonly Draft draft;
    private readonly ProblemList problems;
    private readonly Dictionary<string, DraftRow> technologies = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<DraftRow, HashSet<Part>> users = [];
    private readonly Dictionary<Type, ILookup<string, string>> spellings = [];

    private Binder(Draft draft, ProblemList problems)
    {
        (this.draft, this.problems) = (draft, problems);
        foreach (var row in draft.Tables.GetValueOrDefault(Draft.Technologies) ?? [])
        {
            if (row["name"].Length == 0 || !technologies.TryAdd(row["name"], row))
                problems.Error(row.Origin, "name", "Each technology needs a name of its own.");
        }
    }

    public static Case Bind(Draft draft, ProblemList problems) => new Binder(draft, problems).Bind();

    /// <summary>The [import] settings, which are needed before any table is read.</summary>
    public static ImportSettings BindImport(IEnumerable<(string Key, Cell Value)> settings, ProblemList problems)
    {
        var import = new ImportSettings();
        foreach (var (key, cell) in settings)
        {
            var column = Draft.ImportColumns.FirstOrDefault(column => key.Equals(Draft.ImportPrefix + column.Name, StringComparison.OrdinalIgnoreCase));
            column?.Set(import, (cell.Text.Length == 0 ? null : CellParser.Parse(cell, column, key, problems)) ?? column.Default);
        }

        return import;
    }

    private Case Bind()
    {
        var @case = new Case { Series = [.. draft.Series] };
        foreach (var setting in CaseSchema.Settings)
        {
            if (draft.Settings.TryGetValue(setting.Key, out var cell) && CellParser.Parse(cell, setting.Column, setting.Key, problems) is { } content)
                setting.Column.Set(setting.Holder(@case), content);
        }

        foreach (var table in CaseSchema.Tables.Where(table => draft.Tables.ContainsKey(table.Name)))
        {
            var (drafted, columns) = (draft.Tables[table.Name], new Dictionary<string, Column?>());
            var rows = Array.CreateInstance(table.RowType, drafted.Count);
            for (var i = 0; i < drafted.Count; i++)
                rows.SetValue(BindRow(table, drafted[i], name => columns.TryGetValue(name, out var known) ? known : columns[name] = table.Find(name)), i);
            table.Property.SetValue(@case, rows);
        }

        foreach (var (technology, tables) in users)
        {
            foreach (var (name, cell) in technology.Cells.Where(cell => cell.Key == "technology" || tables.All(table => table.Find(cell.Key) is null)))
                problems.Warn(cell.Origin, name,
                    $"This cell is not used by the {string.Join(" and ", tables.Select(table => table.Name))} of '{technology["name"]}'. Clear it.");
        }

        return @case;
    }

    private Row BindRow(Part table, DraftRow drafted, Func<string, Column?> find)
    {
        var (row, cells) = ((Row)Activator.CreateInstance(table.RowType)!, drafted.Cells);
        row.Origin = drafted.Origin;
        if (row is Component && drafted["technology"] is { Length: > 0 } technology && draft.Tables.ContainsKey(Draft.Technologies))
        {
            cells = new Dictionary<string, Cell>(cells);
            if (!technologies.TryGetValue(technology, out var defaults))
                problems.Error(drafted.Origin, "technology", $"The technologies table has no '{technology}'. {Spelling.Hint(technology, technologies.Keys)}");
            else if (!users.TryAdd(defaults, [table]))
                users[defaults].Add(table);
            foreach (var (name, cell) in defaults?.Cells ?? [])
            {
                if (name == "name")
                    cells["technology"] = cell;
                else
                    cells.TryAdd(name, cell);
            }
        }

        foreach (var (name, cell) in cells)
        {
            if (find(name) is not { } column || CellParser.Parse(cell, column, name, problems) is not { } content)
                continue;
            if (cell.Origin != drafted.Origin)
                draft.Borrowed[(drafted.Origin, name)] = cell.Origin;
            content = Respelt(column, content);
            column.Set(row, column.Rule.Prefix is null ? content : column.Get(row) switch
            {
                IReadOnlyDictionary<string, string> tags => new Dictionary<string, string>(tags) { [name[column.Name.Length..]] = (string)content },
                var rates => new Dictionary<string, Value>((IReadOnlyDictionary<string, Value>)rates!) { [name[column.Name.Length..]] = (Value)content },
            });
        }

        foreach (var column in table.Columns.Where(column => column.Rule.Required && !cells.ContainsKey(column.Name)))
            problems.Error(drafted.Origin, column.Name, "This cell must be filled.");
        return row;
    }

    /// <summary>A name in another letter case means the one thing that has it.</summary>
    private object Respelt(Column column, object content)
    {
        string Known(Type kind, string name)
        {
            if (!spellings.TryGetValue(kind, out var names))
            {
                var all = kind == typeof(Series) ? draft.Series.Select(series => series.Name)
                    : CaseSchema.Tables.Where(table => kind.IsAssignableFrom(table.RowType))
                    .SelectMany(table => draft.Tables.GetValueOrDefault(table.Name) ?? []).Select(row => row["name"]);
                spellings[kind] = names = all.ToLookup(each => each, StringComparer.OrdinalIgnoreCase);
            }

            return names[name].Count() == 1 ? names[name].First() : name;
        }

        return content switch
        {
            Value { SeriesName: { } series } => Value.Named(Known(typeof(Series), series)),
            string name when column.Rule.Names is { } kind => Known(kind, name),
            string key when column.Name is "each" or "weight_tag" => key.ToLowerInvariant(),
            _ => content,
        };
    }
}
