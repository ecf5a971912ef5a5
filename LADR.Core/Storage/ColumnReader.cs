using System.Data.Common;
using System.Reflection;

namespace LADR.Core.Storage;

internal static class ColumnReader
{
    /// <summary>Reads a column that is not null as EF Core would, before any conversion.</summary>
    public static Func<DbDataReader, int, object> Of(Type stored) =>
        typeof(ColumnReader)
            .GetMethod(nameof(Read), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(Nullable.GetUnderlyingType(stored) ?? stored)
            .CreateDelegate<Func<DbDataReader, int, object>>();

    private static object Read<T>(DbDataReader row, int column) => row.GetFieldValue<T>(column)!;
}
