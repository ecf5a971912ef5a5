using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Console.Components.Shared;

/// <summary>A position in any usual form, or a short text that holds one, such as what Copy gives.</summary>
public sealed class PositionField : ReadField<GeoPoint>
{
    protected override string Example => "N54°12.3' W021°40.8'";

    internal static GeoPoint? OnlyPlaceIn(string typed) => PlaceSyntax.FindIn(typed) is [var only] ? only.Point : null;

    protected override (GeoPoint? Value, string? Problem) Read(string typed) =>
        OnlyPlaceIn(typed) is { } point ? (point, null) : (null, PlaceSyntax.Expected);

    protected override string Write(GeoPoint value) => value.ToDegreesMinutes();
}
