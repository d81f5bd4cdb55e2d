using System.Diagnostics;
using Gridwright.Formats;
using Gridwright.Formats.Output;
using Gridwright.Tests.Formats;

namespace Gridwright.Tests.Cli;

/// <summary>Whatever goes wrong while writing, the earlier result stays whole.</summary>
public sealed class FaultTests : IDisposable
{
    private readonly Scratch files = Files.OneHour();
    private readonly string[] earlier;

    public FaultTests()
    {
        Run().Is(0);
        earlier = Files.Snapshot(files["out"]);
    }

    private string[] Entries => [.. Directory.GetFileSystemEntries(files.Path).Select(entry => Path.GetFileName(entry)).Order()];

    public void Dispose() => files.Dispose();

    [Fact]
    public void A_kill_in_mid_write_leaves_the_earlier_result_and_the_next_run_clears_up()
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "gridwright.dll"), "run", files["case"], "--out",
            files["out"], "--format", "xlsx", "--set", "time.hours=8760", "--set", "generators.solar.availability=0.5"];
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var process = Process.Start(new ProcessStartInfo(host, arguments) { RedirectStandardError = true })!;
        var partial = files[$".out.partial-{process.Id}"];
        while (!File.Exists(Path.Combine(partial, "years.csv")) && !process.HasExited)
            Thread.Sleep(1);

        process.Kill();
        process.WaitForExit();

        // On a busy machine the run may get to its end first; its own result must then be whole.
        if (Directory.Exists(partial))
            Assert.Equal(earlier, Files.Snapshot(files["out"]));
        else
            Assert.Equal(8761, File.ReadLines(files["out/prices.csv"]).Count());
        Run().Is(0);
        Assert.Equal(["case", "out"], Entries);
    }

    [Fact]
    public void A_kill_between_the_two_renames_is_undone_by_the_next_run()
    {
        Directory.Move(files["out"], files[".out.replaced"]);

        Run("--set", "economics.discount_rate=7").Is(2);

        Assert.Equal(earlier, Files.Snapshot(files["out"]));
    }

    [Fact]
    public void A_disk_that_fills_up_leaves_the_earlier_result()
    {
        var result = files.Load("demands.town.power_mw=50").Solved();

        var failure = Assert.Throws<OutputException>(() => ResultFiles.Save(result, files["out"], new RunFacts("", TimeSpan.Zero), fresh =>
        {
            Assert.True(File.Exists(Path.Combine(fresh, "prices.csv")));
            throw new IOException($"No space left on device : '{fresh}'");
        }));

        Assert.Contains("cannot be written: No space left on device. Anything that was there is unchanged.", failure.Message);
        Assert.Equal(earlier, Files.Snapshot(files["out"]));
        Assert.Equal(["case", "out"], Entries);
    }

    [Fact]
    public void A_file_that_cannot_be_finished_leaves_the_earlier_one()
    {
        Assert.Throws<OutputException>(() => WholeFolder.WriteFile(files["out/prices.csv"], stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }));

        Assert.Equal(earlier, Files.Snapshot(files["out"]));
    }

    [Fact]
    public void A_disk_that_is_too_small_is_foreseen_and_one_that_is_large_enough_is_not_refused()
    {
        var @case = files.Load("time.hours=1000", "generators.solar.availability=0.5");
        ResultFiles.Save(@case.Solved(), files["out"]);
        var size = Directory.GetFiles(files["out"]).Sum(file => new FileInfo(file).Length);

        DiskRoom.Require(@case, files["out"], free: size);

        Assert.Contains("the results need at least", Assert.Throws<OutputException>(() => DiskRoom.Require(@case, files["out"], free: size / 4)).Message);
    }

    [Fact]
    public void A_place_that_cannot_be_written_is_found_before_the_solve()
    {
        // The solve would report this case's error, with exit code 2.
        var outcome = Outcome.Of("run", files["case"], "--out", files["out/prices.csv/below"], "--set", "economics.discount_rate=7").Is(1, "cannot be written");

        Assert.DoesNotContain("   at ", outcome.Error);
        Assert.Equal(earlier, Files.Snapshot(files["out"]));
    }

    [Fact]
    public void A_file_that_is_saved_among_the_results_during_a_run_is_not_lost()
    {
        Assert.Throws<OutputException>(() =>
            ResultFiles.Save(files.Load().Solved(), files["out"], new RunFacts("", TimeSpan.Zero), _ => files.With("out/notes.txt", "mine")));

        Assert.Equal("mine", File.ReadAllText(files["out/notes.txt"]));
    }

    private Outcome Run(params string[] options) => Outcome.Of(["run", files["case"], "--out", files["out"], .. options]);
}
