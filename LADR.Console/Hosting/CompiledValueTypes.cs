using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Tracks;
using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Messages;
using LADR.Core.Notifications;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations.Retention;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace LADR.Console.Hosting;

/// <summary>
/// EF Core and the JSON serialiser make generic code for each stored value type by reflection, where publishing cannot
/// see it. Naming that code here gets it compiled ahead, so nothing needs to call this. A type that is left out only
/// costs each start a few milliseconds.
/// </summary>
internal static class CompiledValueTypes
{
    public static object[] All(JsonSerializerOptions json) =>
        [
            Column<Accreditation>(),
            Column<AirportSize>(),
            Column<ArchiveKind>(),
            Column<AreaKind>(),
            Column<AuditLogName>(),
            Column<ChannelKind>(),
            Column<DeliveryState>(),
            Column<EventLogKind>(),
            Column<Measure>(),
            Column<MessageForm>(),
            Column<MessageOutcome>(),
            Column<PositionMarks>(),
            Column<Privileges>(),
            Column<Reason>(),
            Column<ReferenceKind>(),
            Column<Scenario>(),
            JsonEnum<Cause>(json),
            JsonEnum<ClosureOutcome>(json),
            JsonEnum<EmergencyPhase>(json),
            JsonEnum<EventValidation>(json),
            JsonEnum<IdentifierKind>(json),
            JsonEnum<Overturn>(json),
            JsonEnum<PositionMarks>(json),
            JsonEnum<Reason>(json),
            JsonEnum<Standing>(json),
            JsonEnum<SummonsKind>(json),
            Json<DateTime>(json),
            Json<double>(json),
            Json<Extent>(json),
            Json<GeoPoint>(json),
            Json<Guid>(json),
            Json<long>(json),
        ];

    private static object[] Column<T>()
        where T : struct, Enum => [new EnumToNumberConverter<T, int>(), new ValueComparer<T>(false)];

    private static object[] JsonEnum<T>(JsonSerializerOptions json)
        where T : struct, Enum => [JsonMetadataServices.GetEnumConverter<T>(json), Json<T>(json)];

    private static object[] Json<T>(JsonSerializerOptions json)
        where T : struct =>
        [
            JsonMetadataServices.CreatePropertyInfo(json, new JsonPropertyInfoValues<T>()),
            JsonMetadataServices.CreatePropertyInfo(json, new JsonPropertyInfoValues<T?>()),
            JsonMetadataServices.GetNullableConverter<T>(json),
            JsonTypeInfo.CreateJsonTypeInfo<T>(json),
            JsonTypeInfo.CreateJsonTypeInfo<T?>(json),
        ];
}
