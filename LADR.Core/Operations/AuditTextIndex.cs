using System.Text.RegularExpressions;
using LADR.Core.Audit;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>
/// Keeps a search for rare text from reading the whole audit log, by each store's own trigram index. It leaves out only
/// what cannot match. PostgreSQL's statement has to repeat the expression in the migration SearchIndexes.
/// </summary>
internal static partial class AuditTextIndex
{
    private const int Trigram = 3;

    /// <summary>Text that is in this many entries fills a page sooner when they are read newest first.</summary>
    private const int Many = 500;

    /// <param name="text">In any of an entry's text, actor and aircraft.</param>
    public static async Task<IQueryable<AuditEntry>> MayHoldAsync(
        this IQueryable<AuditEntry> entries,
        LadrDb db,
        string text,
        CancellationToken ct
    )
    {
        if (text.EnumerateRunes().Count() < Trigram)
        {
            return entries;
        }

        var ids = await (db is SqliteDb ? InSqlite(db, text) : InPostgres(db, text)).ToListAsync(ct);
        return ids.Count < Many ? entries.Where(entry => EF.Parameter(ids).Contains(entry.Id)) : entries;
    }

    private static IQueryable<long> InSqlite(LadrDb db, string text)
    {
        // Within quotes, nothing is taken for query syntax.
        var phrase = '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
        return db.Database.SqlQuery<long>(
            $"""SELECT rowid AS "Value" FROM "AuditText" WHERE "AuditText" MATCH {phrase} LIMIT {Many}"""
        );
    }

    private static IQueryable<long> InPostgres(LadrDb db, string text)
    {
        var escaped = string.Concat(RarestPart(text).Select(c => c is '%' or '_' or '\\' ? $"\\{c}" : $"{c}"));
        var pattern = $"%{escaped}%";
        return db.Database.SqlQuery<long>(
            $"""
            SELECT "Id" AS "Value" FROM "AuditEntry"
            WHERE lower("Text" || ' ' || coalesce("Actor", '') || ' ' || coalesce("Aircraft", ''))
                    LIKE lower({pattern} COLLATE "C")
                AND strpos(lower("Text" || ' ' || coalesce("Actor", '') || ' ' || coalesce("Aircraft", '')),
                    lower({text} COLLATE "C")) > 0
            LIMIT {Many}
            """
        );
    }

    /// <summary>
    /// PostgreSQL reads the entries of every trigram, and most of those in a time or a sentence are in all of them. A
    /// long word with a digit in it, such as an address, part of an ID or a fraction of a second, is enough.
    /// </summary>
    private static string RarestPart(string text) =>
        Word()
            .Matches(text)
            .Select(word => word.Value)
            .Where(word => word.Any(char.IsAsciiDigit))
            .MaxBy(word => word.Length)
        ?? text;

    [GeneratedRegex("[A-Za-z0-9]{6,}")]
    private static partial Regex Word();
}
