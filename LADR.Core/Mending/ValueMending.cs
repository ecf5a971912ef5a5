using System.Globalization;
using LADR.Core.Access;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Core.Mending;

/// <summary>Works out what a column held before it was damaged, or else gives it a value that is safe.</summary>
internal static class ValueMending
{
    /// <summary>Two random IDs never come this close.</summary>
    private const int MaxWrongCharacters = 3;

    /// <summary>Sets every unreadable property of the row's entity.</summary>
    /// <returns>The properties whose true values are lost.</returns>
    public static List<IProperty> Apply(LadrDb db, StoredRow row, DateTime now)
    {
        List<IProperty> lost = [];
        foreach (var (column, stored) in row.Unreadable)
        {
            var value = stored is string text ? TrueValue(db, column, text) : null;
            if (value is null)
            {
                lost.Add(column);
            }

            column.PropertyInfo!.SetValue(row.Entity, value ?? SafeValue(row, column, now));
        }

        return lost;
    }

    private static Type KindOf(IProperty column) => Nullable.GetUnderlyingType(column.ClrType) ?? column.ClrType;

    private static object? TrueValue(LadrDb db, IProperty column, string stored)
    {
        if (KindOf(column) == typeof(Guid))
        {
            return IdNear(db, column, stored);
        }

        return Checksum.Correct(stored) is { } corrected
            ? column.GetTypeMapping().Converter?.ConvertFromProvider(corrected)
            : null;
    }

    /// <summary>A key or a mute that ends now has ended, and a filter or an operator that does not exist passes nothing.</summary>
    private static object? SafeValue(StoredRow row, IProperty column, DateTime now) =>
        KindOf(column) == typeof(DateTime) ? now
        : KindOf(column) == typeof(Guid) ? Guid.NewGuid()
        : KindOf(column) == typeof(Accreditation) ? WithoutStrayBits(row.Unreadable[column])
        : column.Name == nameof(Organisation.StateOperators) ? new List<string> { "???" }
        : column.PropertyInfo!.GetValue(row.Entity);

    /// <summary>The four values fill two bits. One wrong bit must neither end a suspension nor silence a centre.</summary>
    private static Accreditation WithoutStrayBits(object? stored) =>
        stored is long or int
            ? (Accreditation)(Convert.ToInt64(stored, CultureInfo.InvariantCulture) & 0b11)
            : Accreditation.Suspended;

    /// <summary>The rows at the other end of a foreign key hold the same ID.</summary>
    private static Guid? IdNear(LadrDb db, IProperty column, string stored)
    {
        var parents = column.GetContainingForeignKeys().Select(key => key.PrincipalKey.Properties[0]);
        var children = column
            .GetContainingKeys()
            .SelectMany(key => key.GetReferencingForeignKeys())
            .Select(key => key.Properties[0]);
        foreach (var other in parents.Concat(children))
        {
            using var command = db.Command(
                $"SELECT DISTINCT \"{other.GetColumnName()}\" FROM \"{other.DeclaringType.GetTableName()}\""
            );
            using var reader = command.ExecuteReader();
            while (reader.Read())
            {
                if (reader.GetValue(0) is string text && Guid.TryParse(text, out var id) && AreClose(text, stored))
                {
                    return id;
                }
            }
        }

        return null;
    }

    private static bool AreClose(string whole, string damaged) =>
        whole.Length - whole.Zip(damaged).Count(pair => pair.First == pair.Second) <= MaxWrongCharacters;
}
