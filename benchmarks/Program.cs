using System.CommandLine;
using Gridwright.Benchmarks;
using Gridwright.Cases;

var cases = new Argument<string[]>("CASE") { Description = "Cases to measure; generated ones if none is given.", Arity = ArgumentArity.ZeroOrMore };
var with = new Option<string>("--with") { Description = "Further options of gridwright run, such as \"--gap 1e-3\".", DefaultValueFactory = _ => "" };
var cutoff = new Option<double>("--cutoff") { Description = "The seconds after which a solve is cut off.", DefaultValueFactory = _ => 120 };
var build = new Command("build", "Measures writing and loading the program of a case, whole and in part.") { cases };
var hours = new Command("hours", "Measures the starter case over one year and over ten times the hours.");
var root = new RootCommand("Runs the direct solve, decomposition and auto side by side, as whole processes.") { cases, with, cutoff, build, hours };

using var generated = new GeneratedCases();
IEnumerable<string> Chosen(ParseResult parsed) => parsed.GetValue(cases) is [_, ..] given ? given : generated.Defaults();
root.SetAction(parsed => Methods.Compare(Chosen(parsed), parsed.GetRequiredValue(with).Split(' ', StringSplitOptions.RemoveEmptyEntries), parsed.GetValue(cutoff)));
build.SetAction(parsed => Building.Measure(parsed.GetValue(cases) is [_, ..] given ? given : [generated.Grid(8760)]));
hours.SetAction(_ => Methods.Grow(generated.Starter(8760), generated.Starter(87_600)));
try
{
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (CaseException errors)
{
    Console.Error.WriteLine(errors.Message);
    return 2;
}
