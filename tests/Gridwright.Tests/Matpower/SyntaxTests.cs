using Gridwright.Formats;
using static Gridwright.Tests.Matpower.Script;

namespace Gridwright.Tests.Matpower;

public class SyntaxTests
{
    private const string Unusual = """
        function grid = odd(varargin) % it's the default case, written otherwise
        grid.note = 'half is 50%; [it''s] fine'; grid.baseMVA = 1e+02
        grid.bus_name = { 'a}%'; "b]" ; {1, [2 3]'} };
        grid.if.map = [1 2]';
        grid.dcline = [];
        %{
        grid.baseMVA = oops;
          %{
          %}
        still a comment
        %}
        grid.gencost = [2,0,0,2,+10.,0;;
           2, 0, 0, 2, .3e2, 0,   % no semicolon
        ];
        grid.branch=[1 2 0 1e-01 0 60 0 0 0 0 1];
        grid.gen = [
          1 0 0 Inf -Inf 1 100 1 ... the rest follows
             200 0 7 7
          2	0	0	NaN	0	1	100	1	200...
             0 7 7];
        grid.bus = [1 3 0 0 0 0 1 1 0
                    2 1 100 0 0 0 1 1 0];
        end
        """;

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Comments_strings_continuations_and_other_fields_are_passed_over(string lineEnd) =>
        Solving.Near(1800, Read(Unusual.ReplaceLineEndings(lineEnd), CaseFiles.Load).Cost());

    [Theory]
    [InlineData("mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;", "changes a part of mpc.bus")]
    [InlineData("scale = 2;", "computes")]
    [InlineData("mpc = scale_load(2, mpc);", "computes")]
    [InlineData("mpc.baseMVA = 10 * 10;", "is computed")]
    [InlineData("mpc.baseMVA = 50/3;", "no plain number")]
    [InlineData("mpc.gencost = [2 0 0 2 10 - 1];", "no plain number")]
    [InlineData("mpc.gencost = [2 2; 0 0]';", "is computed")]
    [InlineData("mpc.dcline = [1 2 1];", "mpc.dcline")]
    [InlineData("mpc.A = sparse(1, 1, 1);", "own constraints")]
    [InlineData("mpc.version = '1';", "version 2")]
    [InlineData("mpc.gen = [1 2", "never closed")]
    [InlineData("mpc.areas = [1 2", "never closed")]
    [InlineData("mpc.baseMVA = 0;", "above 0")]
    [InlineData("mpc.gencost = [2 0 0 2 10 0];", "1 cost rows for 2")]
    [InlineData("mpc.branch = [1 2 0 0.1];", "at least 11")]
    [InlineData("mpc.branch = [1 9 0 0.1 0 0 0 0 0 0 1];", "no bus 9")]
    [InlineData("mpc.branch = [1 2 0.1 0 0 0 0 0 0 0 1];", "reactance of 0")]
    [InlineData("mpc.bus = [1 3 0 0 0 0 1 1 0; 2 1 NaN 0 0 0 1 1 0];", "finite")]
    [InlineData("mpc.bus = [1 3 0 0 0 0 1 1 0; 2 1 0 0 0 0 1 1 0; 2 1 0 0 0 0 1 1 0];", "also in row")]
    [InlineData("mpc.gen = [1 0 0 0 0 1 100 1 5 9; 2 0 0 0 0 1 100 1 5 0];", "between Pmin and Pmax")]
    public void What_cannot_be_read_is_refused_at_its_line(string statement, string message)
    {
        var error = Assert.Single(new Script { More = statement }.Check());

        Assert.Equal((Severity.Error, 8), (error.Severity, error.Row));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Missing_fields_are_named() =>
        Assert.Contains("mpc.branch, mpc.gencost", Assert.Single(Read("mpc.baseMVA = 100; mpc.bus = []; mpc.gen = [];", CaseFiles.Check)).Message);

    [Fact]
    public void A_row_that_is_shorter_than_the_first_earns_a_warning() =>
        Assert.Contains("none is missing", Assert.Single(new Script { Bus = "1 3 0 0 0 0 1 1 0 230; 2 1 100 0 0 0 1 1 0" }.Check()).Message);

    [Fact]
    public void Damaged_files_give_a_case_or_errors_and_nothing_else()
    {
        string[] pieces = ["[", "]", "{", "}", "(", "'", "\"", "%", "\n%{\n", "...", ";", ",", "=", "\n", " ", "-", "e", "Inf", "-Inf", "NaN", "1e308", "1e-320", "0", "1", "4", "function "];
        string[] seeds = [Unusual, new Script { Cost = "1 0 0 3 0 0 50 600 80 1200; 2 0 0 3 0.1 30 0 0 0 0" }.Text];
        var (random, accepted) = (new Random(6), 0);
        for (var i = 0; i < 800; i++)
        {
            var text = seeds[i % 2];
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                text = text[..at] + pieces[random.Next(pieces.Length)] + (random.Next(20) == 0 ? "" : text[Math.Min(text.Length, at + random.Next(3))..]);
            }

            accepted += Read(text, CaseFiles.Check, i % 4 < 2 ? "matpower" : "powermodels").Any(problem => problem.Severity == Severity.Error) ? 0 : 1;
        }

        Assert.InRange(accepted, 50, 750);
    }

    [Fact]
    public void Deep_brackets_need_no_stack() =>
        Assert.Contains("never closed", Assert.Single(new Script { More = $"mpc.other = {new string('{', 200_000)}" }.Check()).Message);
}
