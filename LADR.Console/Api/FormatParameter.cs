using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;

namespace LADR.Console.Api;

/// <summary>A format that a route lacks is refused. It is never answered with JSON in its place.</summary>
internal static class FormatParameter
{
    private const string Name = "format";

    /// <returns>The format that was asked for, or else the first that is offered.</returns>
    public static string Choose(string? asked, params string[] offered) =>
        string.IsNullOrEmpty(asked)
            ? offered[0]
            : Array.Find(offered, one => one.Equals(asked, StringComparison.OrdinalIgnoreCase))
                ?? throw QueryValues.Wrong(Name, asked, string.Join(" or ", offered));

    /// <summary>Checks for each reading route that takes no <c>format</c>. No upload is refused for it.</summary>
    public static EndpointFilterDelegate CheckUnlessTaken(
        EndpointFilterFactoryContext route,
        EndpointFilterDelegate next
    )
    {
        if (route.MethodInfo.GetParameters().Any(TakesFormat))
        {
            return next;
        }

        return invocation =>
        {
            var context = invocation.HttpContext;
            if (HttpMethods.IsGet(context.Request.Method) && context.Request.Query.TryGetValue(Name, out var asked))
            {
                Choose(asked, IsGeoJson(context) ? ["json", "geojson"] : ["json"]);
            }

            return next(invocation);
        };
    }

    private static bool TakesFormat(ParameterInfo parameter) =>
        parameter.Name == Name
        || (
            parameter.IsDefined(typeof(AsParametersAttribute))
            && parameter.ParameterType.GetProperty("Format") is not null
        );

    private static bool IsGeoJson(HttpContext context) =>
        context
            .GetEndpoint()!
            .Metadata.OfType<IProducesResponseTypeMetadata>()
            .Any(answer => answer.ContentTypes.Contains("application/geo+json"));
}
