using LADR.Core.Geography;

namespace LADR.Core.Events.Tracks;

/// <summary>Where and when a track begins.</summary>
internal readonly record struct Fix(DateTime Time, GeoPoint Point);
