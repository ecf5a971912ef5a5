using System.Collections.Concurrent;
using System.Diagnostics;
using LADR.Core.Access;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Events.Writing;

/// <summary>
/// The one writer of messages and events. It commits whatever is waiting as one transaction and never waits to fill
/// one; a caller hears of success only after that commit.
/// </summary>
internal sealed class EventWriter : IDisposable
{
    private const int LargestBatch = 500;
    private const int MaxWaiting = 5000;

    /// <summary>After this long, uploads should be tried here again.</summary>
    private static readonly TimeSpan FailureCountsFor = TimeSpan.FromSeconds(5);

    private readonly BlockingCollection<Job> waiting = new(MaxWaiting);
    private readonly BatchTransaction transaction;
    private readonly DamageGuard damage;
    private readonly ILogger<EventWriter> log;
    private readonly Thread thread;

    /// <summary>Runs from its latest commit, if that failed.</summary>
    private volatile Stopwatch? sinceFailure;

    public EventWriter(
        Store store,
        Roster roster,
        ReferenceCaches caches,
        IOutbox outbox,
        TimeProvider clock,
        ILogger<EventWriter> log
    )
    {
        transaction = new BatchTransaction(store, roster, caches, outbox, clock, log);
        damage = store.Damage;
        this.log = log;

        // SQLite blocks while it syncs the disk, and must not hold a pool thread meanwhile.
        thread = new Thread(Run) { Name = "Event writer", IsBackground = true };
        thread.Start();
    }

    /// <summary>Its latest commit failed, in the last few seconds.</summary>
    public bool IsFailing => sinceFailure?.Elapsed < FailureCountsFor;

    /// <summary>
    /// Runs <paramref name="work"/> in the next batch. It may run again if other work in that batch fails, so it must
    /// change nothing outside the batch.
    /// </summary>
    /// <exception cref="StoreUnavailableException">The commit was not confirmed.</exception>
    public async Task<T> RunAsync<T>(Func<DatabaseBatch, Task<T>> work)
    {
        T result = default!;
        await RunAsync(async batch =>
        {
            result = await work(batch);
        });
        return result;
    }

    public Task RunAsync(Func<DatabaseBatch, Task> work) => damage.GuardAsync(() => Queue(new Job(work)));

    /// <summary>Runs <paramref name="work"/> in a transaction of its own, which is rolled back.</summary>
    public Task RehearseAsync(Func<DatabaseBatch, Task> work) => Queue(new Job(work) { IsRehearsal = true });

    public void Dispose()
    {
        waiting.CompleteAdding();
        thread.Join();
        transaction.Dispose();
    }

    private Task Queue(Job job)
    {
        if (waiting.IsAddingCompleted || !waiting.TryAdd(job))
        {
            return Task.FromException(new StoreUnavailableException("The database is not keeping up."));
        }

        return job.Done.Task;
    }

    private void Run()
    {
        foreach (var first in waiting.GetConsumingEnumerable())
        {
            List<Job> jobs = [first];
            while (jobs.Count < LargestBatch && waiting.TryTake(out var next))
            {
                jobs.Add(next);
            }

            var rehearsals = jobs.FindAll(job => job.IsRehearsal);
            jobs.RemoveAll(job => job.IsRehearsal);
            if (jobs.Count > 0)
            {
                Commit(jobs);
            }

            rehearsals.ForEach(Rehearse);
        }
    }

    private void Rehearse(Job job)
    {
        try
        {
            transaction.Rehearse(job.Work);
            job.Done.SetResult();
        }
        catch (Exception error)
        {
            log.Log(Store.IsUnavailable(error) ? LogLevel.Debug : LogLevel.Error, error, "A rehearsal failed");
            job.Done.SetException(error);
        }
    }

    private void Commit(List<Job> jobs)
    {
        try
        {
            transaction.Commit(jobs.ConvertAll<Func<DatabaseBatch, Task>>(job => job.RunAsync));
            sinceFailure = null;
            jobs.ForEach(job => job.Done.SetResult());
        }
        catch (StoreUnavailableException error)
        {
            log.Log(sinceFailure is null ? LogLevel.Error : LogLevel.Debug, error, "The database refuses writes");
            sinceFailure = Stopwatch.StartNew();
            jobs.ForEach(job =>
                job.Done.SetException(new StoreUnavailableException(error.Message, error.InnerException))
            );
        }
        catch (Exception error) when (jobs.Count == 1)
        {
            jobs[0].Done.SetException(error);
        }
        catch (Exception error)
        {
            // One bad message must not fail its batch.
            log.LogDebug(error, "A batch failed, and its work is done again one piece at a time");
            jobs.ForEach(job => Commit([job]));
        }
    }

    private sealed record Job(Func<DatabaseBatch, Task> Work)
    {
        public bool IsRehearsal { get; init; }

        public TaskCompletionSource Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        private string? TraceParent { get; } = Tracing.CurrentParent;

        public Task RunAsync(DatabaseBatch batch)
        {
            batch.TraceParent = TraceParent;
            return Work(batch);
        }
    }
}
