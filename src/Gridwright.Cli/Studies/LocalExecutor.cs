using System.Collections.Concurrent;
using Gridwright.Cli.Terminal;

namespace Gridwright.Cli.Studies;

/// <summary>Something that solves a study's runs, and leaves a record of each in the study's folder.</summary>
internal interface IExecutor
{
    /// <summary>Returns false if the runs go on elsewhere.</summary>
    bool Run(Study study, StudyFolder folder, IReadOnlyList<Errand> errands, Session session);
}

/// <summary>Solves runs in this process. Runs side by side use cores better than threads within a run, so there is a chain for each core.</summary>
/// <param name="Threads">The threads of all runs together.</param>
/// <param name="Jobs">The most runs at once.</param>
/// <param name="Memory">The bytes of all runs together.</param>
internal sealed record LocalExecutor(int Threads, int? Jobs, long? Memory) : IExecutor
{
    public bool Run(Study study, StudyFolder folder, IReadOnlyList<Errand> errands, Session session)
    {
        var workers = Math.Min(Jobs ?? Threads, errands.Count);
        var chains = new ConcurrentQueue<Errand[]>(Chains.Of(errands, study.WarmStarts ? (errands.Count + workers - 1) / workers : 1));
        var machine = new Machine(Threads, Memory ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4 * 3, workers);
        var ended = 0;
        var runner = new ChainRunner(study, folder, machine, (run, record) =>
        {
            lock (chains)
                session.Say($"[{++ended}/{errands.Count}] {StudySummary.Line(study, run, record)}");
        }, session.Stop);

        void Work()
        {
            while (chains.TryDequeue(out var chain))
                runner.Run(chain);
            machine.Retire();
        }

        Task.WhenAll(Enumerable.Range(0, workers)
            .Select(_ => Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)))
            .GetAwaiter().GetResult();
        return true;
    }
}
