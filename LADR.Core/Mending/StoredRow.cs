using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Core.Mending;

/// <summary>One row, read a column at a time.</summary>
/// <param name="Key">The columns of its key, exactly as they are stored.</param>
/// <param name="Entity">With the initial value in each property that could not be read.</param>
/// <param name="Unreadable">The columns that could not be read, exactly as they are stored.</param>
internal sealed record StoredRow(
    IEntityType Table,
    object[] Key,
    object Entity,
    Dictionary<IProperty, object> Unreadable
);
