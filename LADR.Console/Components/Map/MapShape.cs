namespace LADR.Console.Components.Map;

/// <summary>An area to shade. Each text is GeoJSON of polygons: an outline is left open at 180°.</summary>
/// <param name="IsWarning">It is shaded strongly, in the colour of a warning.</param>
public sealed record MapShape(string Name, string GeoJson, string? BufferGeoJson = null, bool IsWarning = false);
