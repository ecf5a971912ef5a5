using LADR.Core.Files;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace LADR.Core.Geography.Import.Aixm;

/// <summary>The ground that an airspace covers at any level, from its components and their contributors.</summary>
internal sealed class AirspaceShapes(IAixmEdition edition, Notes notes)
{
    private const int MaxNesting = 16;

    private readonly Dictionary<string, Volume> known = [];
    private readonly HashSet<string> underway = [];
    private long cornersCombined;

    /// <exception cref="UnresolvedException">Some part of it cannot be worked out.</exception>
    public Geometry Of(string key) => VolumeOf(key).Shape;

    private Volume VolumeOf(string key)
    {
        if (known.TryGetValue(key, out var volume))
        {
            return volume;
        }

        var airspace = edition.Describe(key);
        if (airspace is not { IsInForce: true })
        {
            var state = airspace is null ? "is not in the file" : "is not in force";
            throw new UnresolvedException($"it is made from the airspace {airspace?.Label ?? key}, which {state}");
        }

        if (underway.Count >= MaxNesting || !underway.Add(key))
        {
            throw new UnresolvedException("it is made from airspaces that are made from each other");
        }

        try
        {
            return known[key] = Combine(airspace, edition.ComponentsOf(key, AreaFile.RingsOf(airspace.Label, notes)));
        }
        catch (TopologyException)
        {
            throw new UnresolvedException("its parts cannot be combined");
        }
        finally
        {
            underway.Remove(key);
        }
    }

    private Volume Combine(Airspace airspace, List<Component> components)
    {
        if (components is [] or [{ Operation: "SUBTR" or "INTERS" }, ..])
        {
            throw new UnresolvedException($"the file gives no boundary for {airspace.Label}");
        }

        var whole = VolumeOf(components[0]);
        foreach (var component in components.Skip(1))
        {
            var part = VolumeOf(component);
            cornersCombined += whole.Shape.NumPoints + part.Shape.NumPoints;
            ImportLimits.RequireCorners(cornersCombined / 10);
            switch (component.Operation)
            {
                case "UNION" or "BASE" or null:
                    whole = new Volume(Plane.Union([whole.Shape, part.Shape]), whole.Levels.With(part.Levels));
                    break;
                case "SUBTR" when part.Levels.LeavesSomeOf(whole.Levels):
                    notes.Add(
                        "Airspaces that keep ground subtracted at some levels only",
                        $"{airspace.Label}: keeps the ground under a volume that is subtracted at some levels only."
                    );
                    break;
                case "SUBTR":
                    whole = whole with
                    {
                        Shape = Plane.Union([OverlayNGRobust.Overlay(whole.Shape, part.Shape, OverlayNG.DIFFERENCE)]),
                    };
                    break;
                case "INTERS":
                    whole = whole with
                    {
                        Shape = Plane.Union([OverlayNGRobust.Overlay(whole.Shape, part.Shape, OverlayNG.INTERSECTION)]),
                    };
                    break;
                default:
                    throw new UnresolvedException(
                        $"the operation '{ImportLimits.Tidy(component.Operation)}' is not known"
                    );
            }
        }

        return whole;
    }

    private Volume VolumeOf(Component component)
    {
        if (component.Shape is not null)
        {
            return new Volume(component.Shape, component.Levels);
        }

        var contributor = VolumeOf(component.ContributorKey!);
        return contributor with { Levels = component.Levels.Or(contributor.Levels) };
    }

    private sealed record Volume(Geometry Shape, Levels Levels);
}
