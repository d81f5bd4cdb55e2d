using System.Globalization;

namespace Gridwright.Tests.Formats;

public class SeriesReadingTests
{
    /// <summary>Two years, each with a wet step of 1 h and a dry one of 10 h; a MWh costs 1.</summary>
    [Theory]
    [InlineData("load\n2\n3\n", 32 + 32)]
    [InlineData("step,load\n2,3\n1,2\n", 32 + 32)]
    [InlineData("time,load\nmorning,2\nevening,3\n", 32 + 32)]
    [InlineData("year,load\n2030,1\n2040,3\n", 11 + 33)]
    [InlineData("year,load\n2020,1\n2035,4\n", 33 + 44)]
    [InlineData("year,load,other\n2030,1,1\n2040,,1\n2050,3,1\n", 11 + 22)]
    [InlineData("season,load\nDry,3\nwet,2\n", 32 + 32)]
    [InlineData("year,season,load\n2040,dry,5\n2030,wet,1\n2030,dry,2\n2040,wet,4\n", 21 + 54)]
    [InlineData("year,step,load\n2030,1,1\n2030,2,2\n2050,2,6\n2050,1,3\n", 21 + 42)]
    public void A_series_of_any_shape_lands_on_the_right_steps(string series, double cost)
    {
        using var files = Case("years = [2030, 2040]\n[economics]\nyear_span = \"itself\"", series).With("case/steps.csv", "season,weight_h\nwet,1\ndry,10\n");

        Solving.Near(cost, files.Load().Cost());
    }

    [Theory]
    [InlineData("step,load\n1,2\n3,3\n", "row 3, column step: Steps are numbered 1, 2, 3")]
    [InlineData("step,load\n1,2\n2,\n", "There is a blank in the series 'load', step 2")]
    [InlineData("step,load\n1,2\n2,3\n3,4\n", "There are 3 values for the 2 steps")]
    [InlineData("season,load\nwet,2\n", "no value for the season 'dry'")]
    [InlineData("year,load\n2030,2\n2030,3\n", "row 3, column year: '2030' has a row already")]
    [InlineData("step,load,spare\n1,2\n2,3\n", "column spare: A series needs a title and values")]
    public void A_series_that_does_not_fit_is_an_error(string series, string message)
    {
        using var files = Case("years = [2030]", series).With("case/steps.csv", "season\nwet\ndry\n");

        Assert.Contains(message, files.Error());
    }

    [Fact]
    public void Trap_calendar_a_leap_year_has_8784_hours_and_a_shorter_profile_needs_a_rule()
    {
        const string price = "generators.plant.variable_cost_per_mwh=10";
        using var files = Case("years = [2040]", Stamped(Hours(2039, 8760)));

        Assert.Contains("There are 8760 values for the 8784 steps of 2040", files.Error());
        Solving.Near(87_840, files.Load(price, "time.leap_day=repeat").Cost());
        Solving.Near(87_600, files.Load(price, "time.leap_day=drop").Cost());
        Solving.Near(87_840, files.With("case/series/load.csv", Stamped(Hours(2040, 8784))).Load(price).Cost());
    }

    [Fact]
    public void Trap_calendar_names_both_clock_change_hours_though_the_length_is_right()
    {
        var (spring, autumn) = (new DateTime(2030, 3, 31, 2, 0, 0), new DateTime(2030, 10, 27, 2, 0, 0));
        using var files = Case("years = [2030]", Stamped(Hours(2030, 8760).Select(hour => hour >= spring && hour < autumn ? hour.AddHours(1) : hour)));

        Assert.Collection(
            files.Errors(),
            error => Assert.StartsWith("series/load.csv, row 2140, column time: The hour 2030-03-31 02:00 is missing.", files.Shown(error)),
            error => Assert.Contains("The hour 2030-10-27 02:00 is repeated.", error.Message));
    }

    [Fact]
    public void Stamps_with_their_zone_run_through_a_clock_change()
    {
        using var files = Case("", "time,load\n2030-10-27T02:00+02:00,1\n2030-10-27T02:00+01:00,2\n2030-10-27T03:00+01:00,3\n");

        Assert.Equal([1, 2, 3], files.Load().Series[0].Values[0].ToArray());
    }

    [Theory]
    [InlineData("yyyy-MM-dd HH:mm:ss")]
    [InlineData("yyyy-MM-ddTHH:mm:ssZ")]
    [InlineData("yyyy/M/d H:mm")]
    [InlineData("dd.MM.yyyy HH:mm")]
    [InlineData("dd/MM/yyyy HH:mm")]
    [InlineData("M/d/yy h:mm tt")]
    [InlineData("d MMM yyyy HH:mm")]
    [InlineData("dd-MMM-yy HH:mm")]
    [InlineData("yyyyMMddHH")]
    [InlineData("yyyyMMdd:HHmm")]
    [InlineData("serial")]
    public void Dates_in_any_spelling_put_the_rows_in_order(string format)
    {
        string Spelt(DateTime hour) => format == "serial" ? hour.ToOADate().ToString("0.00000", CultureInfo.InvariantCulture)
            : hour.ToString(format, CultureInfo.InvariantCulture);
        using var files = Case("", $"time,load\n{string.Concat(Hours(2030, 72).Select((hour, i) => $"{Spelt(hour)},{i}\n").Reverse())}");

        Assert.Equal(Enumerable.Range(0, 72).Select(i => (double)i), files.Load().Series[0].Values[0]);
    }

    [Fact]
    public void A_date_that_could_mean_two_days_names_the_setting_that_settles_it()
    {
        using var files = Case("", "time,load\n03/04/2030 00:00,1\n03/04/2030 01:00,2\n");

        Assert.Contains("'03/04/2030 00:00' could have the day or the month first. Set import.date_order", files.Error());
        Assert.Empty(files.Errors("import.date_order=day_first"));
    }

    private static Scratch Case(string settings, string series) => new Scratch()
        .With("case/case.toml", $"format = 1\n{settings}")
        .With("case/demands.csv", "name,power_mw\ntown,load\n")
        .With("case/generators.csv", "name,capacity_mw,variable_cost_per_mwh\nplant,100,1\n")
        .With("case/series/load.csv", series);

    private static IEnumerable<DateTime> Hours(int year, int count) => Enumerable.Range(0, count).Select(hour => new DateTime(year, 1, 1).AddHours(hour));

    private static string Stamped(IEnumerable<DateTime> hours) => $"time,load\n{string.Concat(hours.Select(hour => $"{hour:yyyy-MM-dd HH:mm},1\n"))}";
}
