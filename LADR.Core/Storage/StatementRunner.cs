using System.Data.Common;
using Microsoft.EntityFrameworkCore.Storage;

namespace LADR.Core.Storage;

/// <param name="Sql">With parameters <c>$1</c>, <c>$2</c> and so on.</param>
internal readonly record struct Statement(string Sql, object?[] Values);

/// <summary>Runs prepared statements in the present transaction of one open connection.</summary>
internal sealed class StatementRunner(LadrDb db) : IDisposable
{
    private readonly Dictionary<string, DbCommand> prepared = [];

    public async Task RunAsync(IReadOnlyList<Statement> statements)
    {
        var transaction = db.Database.CurrentTransaction!.GetDbTransaction();
        if (transaction.Connection!.CanCreateBatch)
        {
            await RunTogetherAsync(transaction, statements);
            return;
        }

        foreach (var (sql, values) in statements)
        {
            var command = Prepared(sql, values.Length);
            command.Transaction = transaction;
            for (var i = 0; i < values.Length; i++)
            {
                command.Parameters[i].Value = values[i] ?? DBNull.Value;
            }

            await command.ExecuteNonQueryAsync();
        }
    }

    public void Dispose()
    {
        foreach (var command in prepared.Values)
        {
            command.Dispose();
        }
    }

    /// <summary>One round trip to a server carries them all.</summary>
    private static async Task RunTogetherAsync(DbTransaction transaction, IReadOnlyList<Statement> statements)
    {
        await using var batch = transaction.Connection!.CreateBatch();
        batch.Transaction = transaction;
        foreach (var (sql, values) in statements)
        {
            var command = batch.CreateBatchCommand();
            command.CommandText = sql;
            foreach (var value in values)
            {
                var parameter = command.CreateParameter();
                parameter.Value = value ?? DBNull.Value;
                command.Parameters.Add(parameter);
            }

            batch.BatchCommands.Add(command);
        }

        await batch.ExecuteNonQueryAsync();
    }

    private DbCommand Prepared(string sql, int parameters)
    {
        if (!prepared.TryGetValue(sql, out var command))
        {
            command = db.Command(sql);
            for (var number = 1; number <= parameters; number++)
            {
                var parameter = command.CreateParameter();
                parameter.ParameterName = $"${number}";
                command.Parameters.Add(parameter);
            }

            prepared[sql] = command;
        }

        return command;
    }
}
