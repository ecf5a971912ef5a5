using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.HttpResults;

namespace LADR.Console.Api;

/// <summary>RFC 9457 problem documents.</summary>
internal static partial class Problems
{
    public static ProblemHttpResult Of(int status, string detail) => TypedResults.Problem(detail, statusCode: status);

    /// <summary>The same answer whether it does not exist or is not the caller's to see.</summary>
    public static ProblemHttpResult NotFound(string what) => Of(404, $"There is no such {what}.");

    public static ProblemHttpResult TooMany(HttpContext context, string detail, TimeSpan wait)
    {
        context.Response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
        return Of(429, detail);
    }

    public static ProblemHttpResult Of(Result refusal) =>
        Of(
            refusal.Kind switch
            {
                ResultKind.NotFound => 404,
                ResultKind.Forbidden => 403,
                ResultKind.Conflict => 409,
                _ => 422,
            },
            refusal.Message
        );

    /// <summary>Answers an exception that no route handled.</summary>
    public static Task WriteFaultAsync(HttpContext context)
    {
        var error = context.Features.Get<IExceptionHandlerFeature>()?.Error;
        if (Store.IsUnavailable(error))
        {
            context.Response.Headers.RetryAfter = "1";
            return Of(503, "The database is not available. Try again.").ExecuteAsync(context);
        }

        return (
            error switch
            {
                BadHttpRequestException { InnerException: JsonException json } => Of(400, Describe(json)),
                BadHttpRequestException bad when bad.Message.StartsWith("Implicit body", StringComparison.Ordinal) =>
                    Of(400, "This route needs a JSON body."),
                BadHttpRequestException bad when UnboundParameter().Match(bad.Message) is { Success: true } unbound =>
                    Of(400, Describe(unbound)),
                BadHttpRequestException bad => Of(bad.StatusCode, bad.Message),
                _ => Of(500, "LADR failed; the cause is in its log."),
            }
        ).ExecuteAsync(context);
    }

    /// <summary>
    /// A caller's mistake is not LADR's fault, and an absent database is logged once where it is noticed.
    /// </summary>
    public static bool IsExpected(Exception error) => error is BadHttpRequestException || Store.IsUnavailable(error);

    private static string Describe(JsonException error)
    {
        if (error is UnknownWordException)
        {
            return $"{error.Path} {error.Message}.";
        }

        // The serializer names the missing fields only in its message, beside a type that means nothing to a caller.
        if (error.Message.Split("missing required properties including: ") is [_, var fields])
        {
            return $"The body lacks {fields}";
        }

        return $"The body is not the JSON that this route takes: see {error.Path}, line {error.LineNumber + 1}.";
    }

    private static string Describe(Match unbound)
    {
        var type = unbound.Groups["type"].Value.ToUpperInvariant();
        var expected =
            type.Contains("BOOL", StringComparison.Ordinal) ? "true or false"
            : type.Contains("INT", StringComparison.Ordinal) || type.Contains("LONG", StringComparison.Ordinal)
                ? "a whole number"
            : type.Contains("GUID", StringComparison.Ordinal) ? "an ID"
            : "a number";
        return QueryValues
            .Wrong(
                JsonNamingPolicy.CamelCase.ConvertName(unbound.Groups["name"].Value),
                unbound.Groups["value"].Value,
                expected
            )
            .Message;
    }

    /// <summary>The framework names the parameter only in a message that is written for programmers.</summary>
    [GeneratedRegex(
        "^Failed to bind parameter \"(?<type>\\S+) (?<name>\\w+)\" from \"(?<value>.*)\"\\.$",
        RegexOptions.Singleline
    )]
    private static partial Regex UnboundParameter();
}
