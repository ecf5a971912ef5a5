using System.Text.Json;
using Microsoft.JSInterop;

namespace LADR.Console.Components.Shared;

internal static class BrowserCall
{
    /// <summary>The ways in which a call fails because the link is down, as opposed to a fault in the script.</summary>
    public static bool WasCutOff(Exception e) =>
        e is JSDisconnectedException or OperationCanceledException or InvalidOperationException;

    /// <summary>
    /// For the arguments of a call that every page makes. Each circuit has a serialiser of its own, which would learn
    /// each type and all its interfaces, and keep some 50 kB for each.
    /// </summary>
    public static JsonElement Json<T>(T argument) =>
        JsonSerializer.SerializeToElement(argument, JsonSerializerOptions.Web);
}
