#if EF_DESIGN
using Microsoft.EntityFrameworkCore.Design;

namespace LADR.Core.Storage;

/// <summary>Lets dotnet-ef build the two models. It connects to nothing.</summary>
internal sealed class DesignTimeDb : IDesignTimeDbContextFactory<SqliteDb>, IDesignTimeDbContextFactory<PostgresDb>
{
    SqliteDb IDesignTimeDbContextFactory<SqliteDb>.CreateDbContext(string[] args) => new(SqliteDb.Options(":memory:"));

    PostgresDb IDesignTimeDbContextFactory<PostgresDb>.CreateDbContext(string[] args) =>
        new(PostgresDb.Options("Host=127.0.0.1;Port=1"));
}
#endif
