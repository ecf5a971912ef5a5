-- A database written by version 3, less its passwords and keys. It must never be edited.
BEGIN TRANSACTION;
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
CREATE TABLE "__EFMigrationsHistory" (
    "MigrationId" TEXT NOT NULL CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY,
    "ProductVersion" TEXT NOT NULL
);
CREATE TABLE "AccreditationRequest" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_AccreditationRequest" PRIMARY KEY,
    "ReceivedAt" INTEGER NOT NULL,
    "Source" TEXT NOT NULL,
    "Application" TEXT NOT NULL
);
CREATE TABLE "Airports" (
    "Code" TEXT NOT NULL CONSTRAINT "PK_Airports" PRIMARY KEY,
    "Name" TEXT NOT NULL,
    "Latitude" REAL NOT NULL,
    "Longitude" REAL NOT NULL,
    "Size" INTEGER NOT NULL,
    "Iata" TEXT NULL,
    "Country" TEXT NULL
);
CREATE TABLE "Archives" (
    "Name" TEXT NOT NULL CONSTRAINT "PK_Archives" PRIMARY KEY,
    "Kind" INTEGER NOT NULL,
    "CreatedAt" INTEGER NOT NULL,
    "From" INTEGER NOT NULL,
    "To" INTEGER NOT NULL,
    "FirstKey" INTEGER NOT NULL,
    "LastKey" INTEGER NOT NULL,
    "Count" INTEGER NOT NULL,
    "Aircraft" TEXT NOT NULL,
    "Bytes" INTEGER NOT NULL,
    "Sha256" TEXT NOT NULL,
    "VerifiedAt" INTEGER NOT NULL,
    "Fault" TEXT NULL,
    "ReopenedUntil" INTEGER NULL
, "HasLeftovers" INTEGER NOT NULL DEFAULT 0, "IsCounted" INTEGER NOT NULL DEFAULT 0);
CREATE TABLE "AreaSets" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_AreaSets" PRIMARY KEY,
    "Kind" INTEGER NOT NULL,
    "Source" TEXT NOT NULL,
    "AiracCycle" TEXT NULL,
    "EffectiveFrom" INTEGER NOT NULL,
    "ImportedAt" INTEGER NOT NULL,
    "ImportedBy" TEXT NOT NULL,
    "AreaCount" INTEGER NOT NULL
, "ReaderVersion" INTEGER NOT NULL DEFAULT 0);
CREATE TABLE "AuditEntry" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_AuditEntry" PRIMARY KEY AUTOINCREMENT,
    "At" INTEGER NOT NULL,
    "Log" INTEGER NOT NULL,
    "Kind" TEXT NOT NULL,
    "Text" TEXT NOT NULL,
    "OrganisationId" TEXT NULL,
    "Actor" TEXT NULL,
    "Aircraft" TEXT NULL,
    "EventId" TEXT NULL,
    "MessageId" TEXT NULL
);
CREATE TABLE "Backdrop" (
    "Name" TEXT NOT NULL CONSTRAINT "PK_Backdrop" PRIMARY KEY,
    "Url" TEXT NOT NULL,
    "WmsLayers" TEXT NULL,
    "Attribution" TEXT NULL
);
CREATE TABLE "ContactHour" (
    "OrganisationId" TEXT NOT NULL,
    "Hour" INTEGER NOT NULL,
    "Heartbeats" INTEGER NOT NULL,
    "Messages" INTEGER NOT NULL,
    "Quarantined" INTEGER NOT NULL,
    CONSTRAINT "PK_ContactHour" PRIMARY KEY ("Hour", "OrganisationId")
);
CREATE TABLE "ContributorPulse" (
    "OrganisationId" TEXT NOT NULL CONSTRAINT "PK_ContributorPulse" PRIMARY KEY,
    "LastContactAt" INTEGER NULL,
    "ExpectedMinutes" INTEGER NULL,
    "ReportedQuietAt" INTEGER NULL
);
CREATE TABLE "CustomAreas" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_CustomAreas" PRIMARY KEY,
    "OrganisationId" TEXT NOT NULL,
    "Name" TEXT NOT NULL,
    "Wkb" BLOB NOT NULL,
    "CreatedAt" INTEGER NOT NULL
);
CREATE TABLE "DataProtectionKeys" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_DataProtectionKeys" PRIMARY KEY AUTOINCREMENT,
    "FriendlyName" TEXT NULL,
    "Xml" TEXT NULL
);
CREATE TABLE "DigestMark" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_DigestMark" PRIMARY KEY,
    "LastMessageKey" INTEGER NOT NULL,
    "SentAt" INTEGER NOT NULL
);
CREATE TABLE "DistressEvent" (
    "Key" INTEGER NOT NULL CONSTRAINT "PK_DistressEvent" PRIMARY KEY,
    "Id" TEXT NOT NULL,
    "Sequence" INTEGER NOT NULL,
    "MergedIntoKey" INTEGER NULL,
    "Parts" TEXT NOT NULL,
    "Annotations" TEXT NOT NULL,
    "QuarantinedCount" INTEGER NOT NULL,
    "TrackVersion" INTEGER NOT NULL,
    "AreasRevision" INTEGER NOT NULL,
    "IsMarkedSilent" INTEGER NOT NULL,
    "Operator" TEXT NOT NULL,
    "StartedAt" INTEGER NOT NULL,
    "LastTime" INTEGER NOT NULL,
    "LastReceivedAt" INTEGER NOT NULL,
    "HeardAt" INTEGER NULL,
    "PositionCount" INTEGER NOT NULL,
    "IsCancelled" INTEGER NOT NULL,
    "IsHeld" INTEGER NOT NULL,
    "West" REAL NULL,
    "South" REAL NULL,
    "East" REAL NULL,
    "North" REAL NULL
, "Findings" TEXT NOT NULL DEFAULT '{}', "IsListedUnresolved" INTEGER NOT NULL DEFAULT 0, "IsClosed" INTEGER NOT NULL DEFAULT 0, "IsCoordinated" INTEGER NOT NULL DEFAULT 0, "Rescue" TEXT NULL, "GapEast" REAL NULL, "GapWest" REAL NULL, "Reading" TEXT NOT NULL DEFAULT '{}');
CREATE TABLE "EventLogEntry" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_EventLogEntry" PRIMARY KEY,
    "EventKey" INTEGER NOT NULL,
    "At" INTEGER NOT NULL,
    "Kind" INTEGER NOT NULL,
    "Text" TEXT NOT NULL,
    "Organisation" TEXT NULL,
    "Actor" TEXT NULL
);
CREATE TABLE "EventTag" (
    "Tag" TEXT NOT NULL,
    "EventKey" INTEGER NOT NULL,
    CONSTRAINT "PK_EventTag" PRIMARY KEY ("Tag", "EventKey")
);
CREATE TABLE "Exercises" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Exercises" PRIMARY KEY,
    "Scenario" INTEGER NOT NULL,
    "Latitude" REAL NOT NULL,
    "Longitude" REAL NOT NULL,
    "HeadingDeg" REAL NOT NULL,
    "Operator" TEXT NOT NULL,
    "Number" INTEGER NOT NULL,
    "StartedAt" INTEGER NOT NULL,
    "StartedBy" TEXT NOT NULL,
    "StoppedAt" INTEGER NULL,
    "ReportsSent" INTEGER NOT NULL,
    "IsFinished" INTEGER NOT NULL
, "OrganisationId" TEXT NULL, "TrackName" TEXT NULL, "ExerciseId" TEXT NULL);
CREATE TABLE "Feedback" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Feedback" PRIMARY KEY AUTOINCREMENT,
    "At" INTEGER NOT NULL,
    "UserId" TEXT NOT NULL,
    "Sender" TEXT NOT NULL,
    "Text" TEXT NOT NULL,
    "ClosedAt" INTEGER NULL
);
CREATE TABLE "ImportedLists" (
    "Kind" INTEGER NOT NULL CONSTRAINT "PK_ImportedLists" PRIMARY KEY,
    "Count" INTEGER NOT NULL,
    "Source" TEXT NOT NULL,
    "AiracCycle" TEXT NULL,
    "InForceFrom" INTEGER NOT NULL,
    "ImportedBy" TEXT NOT NULL
);
CREATE TABLE "Ledger" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Ledger" PRIMARY KEY,
    "Sequence" INTEGER NOT NULL,
    "RosterRevision" INTEGER NOT NULL,
    "AreasRevision" INTEGER NOT NULL,
    "PurgeRevision" INTEGER NOT NULL,
    "Environment" TEXT NOT NULL
, "Format" INTEGER NOT NULL DEFAULT 2, "InstallationId" TEXT NOT NULL DEFAULT '00000000-0000-0000-0000-000000000000', "KeyId" TEXT NULL, "LostAfter" INTEGER NOT NULL DEFAULT 0, "LostUntil" INTEGER NOT NULL DEFAULT 0);
CREATE TABLE "MaintenanceWindow" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_MaintenanceWindow" PRIMARY KEY AUTOINCREMENT,
    "From" INTEGER NOT NULL,
    "To" INTEGER NOT NULL,
    "Reason" TEXT NOT NULL
);
CREATE TABLE "MeasuredHour" (
    "Hour" INTEGER NOT NULL,
    "Measure" INTEGER NOT NULL,
    "Count" INTEGER NOT NULL,
    "TotalMs" REAL NOT NULL,
    "LongestMs" REAL NOT NULL,
    "OverTarget" INTEGER NOT NULL,
    CONSTRAINT "PK_MeasuredHour" PRIMARY KEY ("Hour", "Measure")
);
CREATE TABLE "Operators" (
    "Designator" TEXT NOT NULL CONSTRAINT "PK_Operators" PRIMARY KEY,
    "Name" TEXT NOT NULL,
    "State" TEXT NULL
);
CREATE TABLE "Organisation" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Organisation" PRIMARY KEY,
    "Name" TEXT NOT NULL,
    "Accreditation" INTEGER NOT NULL,
    "CreatedAt" INTEGER NOT NULL,
    "IsAdministrator" INTEGER NOT NULL,
    "IsRcc" INTEGER NOT NULL,
    "RescueRegions" TEXT NOT NULL,
    "Firs" TEXT NOT NULL,
    "Uirs" TEXT NOT NULL,
    "Designators" TEXT NOT NULL,
    "OperatorState" TEXT NULL,
    "StateCountry" TEXT NULL,
    "StateOperators" TEXT NOT NULL,
    "ContributorCodes" TEXT NOT NULL,
    "IsDevelopmental" INTEGER NOT NULL,
    "VerifyingSince" INTEGER NULL,
    "IsPeer" INTEGER NOT NULL,
    "ActivationCodes" TEXT NULL,
    "Contacts" TEXT NOT NULL
, "ContactsConfirmedAt" INTEGER NULL, "Country" TEXT NULL);
CREATE TABLE "PeerProgress" (
    "Name" TEXT NOT NULL CONSTRAINT "PK_PeerProgress" PRIMARY KEY,
    "Through" INTEGER NOT NULL,
    "Node" TEXT NULL,
    "NodeUntil" INTEGER NULL,
    "FailingSince" INTEGER NULL,
    "IsReported" INTEGER NOT NULL
);
CREATE TABLE "Position" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Position" PRIMARY KEY,
    "EventKey" INTEGER NOT NULL,
    "HomeKey" INTEGER NOT NULL,
    "OrganisationId" TEXT NOT NULL,
    "Time" INTEGER NOT NULL,
    "ReceivedAt" INTEGER NOT NULL,
    "OrderTime" INTEGER NOT NULL,
    "Latitude" REAL NOT NULL,
    "Longitude" REAL NOT NULL,
    "AltitudeFt" REAL NULL,
    "AltitudeSource" TEXT NULL,
    "GroundSpeedKt" REAL NULL,
    "AirspeedKt" REAL NULL,
    "HeadingDeg" REAL NULL,
    "HeadingReference" TEXT NULL,
    "AccuracyM" REAL NULL,
    "Contributor" TEXT NOT NULL,
    "DataSource" TEXT NOT NULL,
    "Activation" TEXT NULL,
    "SaidCancellation" INTEGER NOT NULL,
    "Operator" TEXT NOT NULL,
    "Address" TEXT NULL,
    "Registration" TEXT NULL,
    "Callsign" TEXT NULL,
    "Selcal" TEXT NULL,
    "Beacons" TEXT NOT NULL,
    "Flags" INTEGER NOT NULL,
    "Inside" TEXT NOT NULL,
    "Nearby" TEXT NOT NULL
, "BodyHash" INTEGER NULL, "Faults" TEXT NULL, "ExerciseId" TEXT NULL);
CREATE TABLE "RawMessage" (
    "Key" INTEGER NOT NULL CONSTRAINT "PK_RawMessage" PRIMARY KEY,
    "Id" TEXT NOT NULL,
    "OrganisationId" TEXT NOT NULL,
    "Sender" TEXT NOT NULL,
    "ReceivedAt" INTEGER NOT NULL,
    "Form" INTEGER NOT NULL,
    "Outcome" INTEGER NOT NULL,
    "SenderIdHash" INTEGER NULL,
    "DuplicateOfKey" INTEGER NULL,
    "ShownOnEventKey" INTEGER NULL,
    "Aircraft" TEXT NULL,
    "Errors" TEXT NULL,
    "Warnings" TEXT NULL,
    "Salvage" TEXT NULL,
    "IsInfected" INTEGER NOT NULL,
    "BodyLength" INTEGER NOT NULL,
    "PackedBody" BLOB NOT NULL
);
CREATE TABLE "Uptime" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Uptime" PRIMARY KEY AUTOINCREMENT,
    "From" INTEGER NOT NULL,
    "To" INTEGER NOT NULL
);
CREATE TABLE "Areas" (
    "SetId" TEXT NOT NULL,
    "Kind" INTEGER NOT NULL,
    "Code" TEXT NOT NULL,
    "Name" TEXT NOT NULL,
    "Wkb" BLOB NOT NULL,
    CONSTRAINT "PK_Areas" PRIMARY KEY ("SetId", "Kind", "Code"),
    CONSTRAINT "FK_Areas_AreaSets_SetId" FOREIGN KEY ("SetId") REFERENCES "AreaSets" ("Id") ON DELETE CASCADE
);
CREATE TABLE "Delivery" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Delivery" PRIMARY KEY,
    "Sequence" INTEGER NOT NULL,
    "EventKey" INTEGER NULL,
    "OrganisationId" TEXT NOT NULL,
    "OwnerId" TEXT NOT NULL,
    "Channel" INTEGER NOT NULL,
    "Address" TEXT NOT NULL,
    "Reason" INTEGER NOT NULL,
    "Summary" TEXT NOT NULL,
    "Content" TEXT NULL,
    "State" INTEGER NOT NULL,
    "CreatedAt" INTEGER NOT NULL,
    "DueAt" INTEGER NOT NULL,
    "GiveUpAt" INTEGER NOT NULL,
    "TriedAt" INTEGER NULL,
    "Attempts" INTEGER NOT NULL,
    "Detail" TEXT NULL, "TraceParent" TEXT NULL, "EventState" TEXT NULL, "IsAlarm" INTEGER NOT NULL DEFAULT 0, "BlamesChannel" INTEGER NOT NULL DEFAULT 0, "Receipt" TEXT NULL, "MustAct" INTEGER NOT NULL DEFAULT 0, "UnansweredCalls" INTEGER NOT NULL DEFAULT 0,
    CONSTRAINT "FK_Delivery_DistressEvent_EventKey" FOREIGN KEY ("EventKey") REFERENCES "DistressEvent" ("Key") ON DELETE CASCADE
);
CREATE TABLE "ApiKey" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_ApiKey" PRIMARY KEY,
    "OrganisationId" TEXT NOT NULL,
    "Name" TEXT NOT NULL,
    "Hash" TEXT NOT NULL,
    "IsCertificate" INTEGER NOT NULL,
    "Hint" TEXT NULL,
    "HolderId" TEXT NULL,
    "Privileges" INTEGER NOT NULL,
    "FilterId" TEXT NULL,
    "CreatedAt" INTEGER NOT NULL,
    "EndsAt" INTEGER NULL,
    CONSTRAINT "FK_ApiKey_Organisation_OrganisationId" FOREIGN KEY ("OrganisationId") REFERENCES "Organisation" ("Id") ON DELETE CASCADE
);
CREATE TABLE "AspNetUsers" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_AspNetUsers" PRIMARY KEY,
    "OrganisationId" TEXT NOT NULL,
    "Name" TEXT NOT NULL,
    "IsSuperUser" INTEGER NOT NULL,
    "IsSuspended" INTEGER NOT NULL,
    "Privileges" INTEGER NOT NULL,
    "FilterId" TEXT NULL,
    "EndedSessions" TEXT NOT NULL,
    "UserName" TEXT NULL,
    "NormalizedUserName" TEXT NULL,
    "Email" TEXT NULL,
    "NormalizedEmail" TEXT NULL,
    "EmailConfirmed" INTEGER NOT NULL,
    "PasswordHash" TEXT NULL,
    "SecurityStamp" TEXT NULL,
    "ConcurrencyStamp" TEXT NULL,
    "PhoneNumber" TEXT NULL,
    "PhoneNumberConfirmed" INTEGER NOT NULL,
    "TwoFactorEnabled" INTEGER NOT NULL,
    "LockoutEnd" TEXT NULL,
    "LockoutEnabled" INTEGER NOT NULL,
    "AccessFailedCount" INTEGER NOT NULL,
    CONSTRAINT "FK_AspNetUsers_Organisation_OrganisationId" FOREIGN KEY ("OrganisationId") REFERENCES "Organisation" ("Id") ON DELETE CASCADE
);
CREATE TABLE "NamedFilter" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_NamedFilter" PRIMARY KEY,
    "OrganisationId" TEXT NOT NULL,
    "Name" TEXT NOT NULL,
    "Criteria" TEXT NOT NULL,
    CONSTRAINT "FK_NamedFilter_Organisation_OrganisationId" FOREIGN KEY ("OrganisationId") REFERENCES "Organisation" ("Id") ON DELETE CASCADE
);
CREATE TABLE "QuarantineTag" (
    "Tag" TEXT NOT NULL,
    "MessageKey" INTEGER NOT NULL,
    CONSTRAINT "PK_QuarantineTag" PRIMARY KEY ("Tag", "MessageKey"),
    CONSTRAINT "FK_QuarantineTag_RawMessage_MessageKey" FOREIGN KEY ("MessageKey") REFERENCES "RawMessage" ("Key") ON DELETE CASCADE
);
CREATE TABLE "AspNetUserClaims" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_AspNetUserClaims" PRIMARY KEY AUTOINCREMENT,
    "UserId" TEXT NOT NULL,
    "ClaimType" TEXT NULL,
    "ClaimValue" TEXT NULL,
    CONSTRAINT "FK_AspNetUserClaims_AspNetUsers_UserId" FOREIGN KEY ("UserId") REFERENCES "AspNetUsers" ("Id") ON DELETE CASCADE
);
CREATE TABLE "AspNetUserLogins" (
    "LoginProvider" TEXT NOT NULL,
    "ProviderKey" TEXT NOT NULL,
    "ProviderDisplayName" TEXT NULL,
    "UserId" TEXT NOT NULL,
    CONSTRAINT "PK_AspNetUserLogins" PRIMARY KEY ("LoginProvider", "ProviderKey"),
    CONSTRAINT "FK_AspNetUserLogins_AspNetUsers_UserId" FOREIGN KEY ("UserId") REFERENCES "AspNetUsers" ("Id") ON DELETE CASCADE
);
CREATE TABLE "AspNetUserTokens" (
    "UserId" TEXT NOT NULL,
    "LoginProvider" TEXT NOT NULL,
    "Name" TEXT NOT NULL,
    "Value" TEXT NULL,
    CONSTRAINT "PK_AspNetUserTokens" PRIMARY KEY ("UserId", "LoginProvider", "Name"),
    CONSTRAINT "FK_AspNetUserTokens_AspNetUsers_UserId" FOREIGN KEY ("UserId") REFERENCES "AspNetUsers" ("Id") ON DELETE CASCADE
);
CREATE TABLE "Mute" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Mute" PRIMARY KEY,
    "OrganisationId" TEXT NOT NULL,
    "UserId" TEXT NULL,
    "Aircraft" TEXT NULL,
    "StartsAt" INTEGER NOT NULL,
    "EndsAt" INTEGER NULL,
    "Author" TEXT NOT NULL,
    "Why" TEXT NOT NULL,
    CONSTRAINT "FK_Mute_AspNetUsers_UserId" FOREIGN KEY ("UserId") REFERENCES "AspNetUsers" ("Id") ON DELETE CASCADE,
    CONSTRAINT "FK_Mute_Organisation_OrganisationId" FOREIGN KEY ("OrganisationId") REFERENCES "Organisation" ("Id") ON DELETE CASCADE
);
CREATE TABLE "PasswordLink" (
    "Hash" TEXT NOT NULL CONSTRAINT "PK_PasswordLink" PRIMARY KEY,
    "UserId" TEXT NULL,
    "ExpiresAt" INTEGER NOT NULL,
    CONSTRAINT "FK_PasswordLink_AspNetUsers_UserId" FOREIGN KEY ("UserId") REFERENCES "AspNetUsers" ("Id") ON DELETE CASCADE
);
CREATE TABLE "Subscription" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Subscription" PRIMARY KEY,
    "OrganisationId" TEXT NOT NULL,
    "UserId" TEXT NULL,
    "Channel" INTEGER NOT NULL,
    "Address" TEXT NOT NULL,
    "IsOn" INTEGER NOT NULL,
    "Reasons" TEXT NOT NULL,
    "FilterIds" TEXT NOT NULL,
    "Firs" TEXT NOT NULL,
    "EscalateAfterMinutes" INTEGER NULL,
    "Secret" TEXT NULL,
    "Since" INTEGER NOT NULL,
    "ProvisionedAs" INTEGER NULL,
    CONSTRAINT "FK_Subscription_AspNetUsers_UserId" FOREIGN KEY ("UserId") REFERENCES "AspNetUsers" ("Id") ON DELETE CASCADE,
    CONSTRAINT "FK_Subscription_Organisation_OrganisationId" FOREIGN KEY ("OrganisationId") REFERENCES "Organisation" ("Id") ON DELETE CASCADE
);
CREATE TABLE "StoredMailServer" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_StoredMailServer" PRIMARY KEY,
    "Host" TEXT NOT NULL,
    "Port" INTEGER NULL,
    "Security" TEXT NOT NULL,
    "From" TEXT NOT NULL,
    "User" TEXT NULL,
    "ProtectedPassword" TEXT NULL
);
CREATE TABLE "AftnTransmission" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_AftnTransmission" PRIMARY KEY AUTOINCREMENT,
    "Circuit" TEXT NOT NULL,
    "Number" INTEGER NOT NULL,
    "SentAt" INTEGER NOT NULL,
    "DeliveryId" TEXT NULL,
    "Addressee" TEXT NULL,
    "Rejection" TEXT NULL
);
CREATE VIRTUAL TABLE "EventExtent" USING rtree_i32("Key", "West", "East", "South", "North");
CREATE VIRTUAL TABLE "AuditText" USING fts5(
    "Text", "Actor", "Aircraft", content = 'AuditEntry', content_rowid = 'Id', tokenize = 'trigram');
CREATE TABLE "ExerciseTracks" (
    "ExerciseId" TEXT NOT NULL CONSTRAINT "PK_ExerciseTracks" PRIMARY KEY,
    "Points" TEXT NOT NULL
);
CREATE TABLE "RaisedAlarm" (
    "Topic" TEXT NOT NULL CONSTRAINT "PK_RaisedAlarm" PRIMARY KEY,
    "At" INTEGER NOT NULL
);
CREATE TABLE "Reminder" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Reminder" PRIMARY KEY,
    "Sequence" INTEGER NOT NULL,
    "EventKey" INTEGER NOT NULL,
    "OrganisationId" TEXT NOT NULL,
    "Channel" INTEGER NOT NULL,
    "Address" TEXT NOT NULL,
    "Kind" INTEGER NOT NULL,
    "DueAt" INTEGER NOT NULL,
    "HasEnded" INTEGER NOT NULL,
    CONSTRAINT "FK_Reminder_DistressEvent_EventKey" FOREIGN KEY ("EventKey") REFERENCES "DistressEvent" ("Key") ON DELETE CASCADE
);
CREATE TABLE "CaseMark" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_CaseMark" PRIMARY KEY,
    "EventKey" INTEGER NOT NULL,
    "Number" INTEGER NOT NULL,
    "Kind" INTEGER NOT NULL,
    "Latitude" REAL NOT NULL,
    "Longitude" REAL NOT NULL,
    "Time" INTEGER NOT NULL,
    "AccuracyNm" REAL NULL,
    "Text" TEXT NOT NULL,
    "Area" TEXT NULL,
    "OrganisationId" TEXT NOT NULL,
    "Organisation" TEXT NOT NULL,
    "AddedAt" INTEGER NOT NULL,
    "IsInDoubt" INTEGER NOT NULL
);
CREATE TABLE "ContributorMonth" (
    "Month" INTEGER NOT NULL,
    "OrganisationId" TEXT NOT NULL,
    "Messages" INTEGER NOT NULL,
    "Quarantined" INTEGER NOT NULL,
    CONSTRAINT "PK_ContributorMonth" PRIMARY KEY ("Month", "OrganisationId")
);
CREATE TABLE "CountedEvent" (
    "EventId" TEXT NOT NULL CONSTRAINT "PK_CountedEvent" PRIMARY KEY,
    "Month" INTEGER NOT NULL,
    "Operator" TEXT NOT NULL,
    "Outcome" INTEGER NOT NULL,
    "Responses" TEXT NOT NULL
);
CREATE TABLE "ExerciseParties" (
    "ExerciseId" TEXT NOT NULL CONSTRAINT "PK_ExerciseParties" PRIMARY KEY,
    "OrganisationIds" TEXT NOT NULL,
    "StandIns" TEXT NOT NULL
);
CREATE TABLE "ExercisePlans" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_ExercisePlans" PRIMARY KEY,
    "Name" TEXT NOT NULL,
    "DirectorId" TEXT NOT NULL,
    "OrganisationId" TEXT NOT NULL,
    "StartsAt" INTEGER NOT NULL,
    "Pauses" TEXT NOT NULL,
    "StoppedAt" INTEGER NULL,
    "Messages" TEXT NOT NULL
);
CREATE TABLE "OrganisationActivity" (
    "OrganisationId" TEXT NOT NULL CONSTRAINT "PK_OrganisationActivity" PRIMARY KEY,
    "ArchivedSignInAt" INTEGER NULL,
    "RemindedAt" INTEGER NULL
);
CREATE UNIQUE INDEX "IX_ApiKey_Hash" ON "ApiKey" ("Hash");
CREATE INDEX "IX_ApiKey_OrganisationId" ON "ApiKey" ("OrganisationId");
CREATE INDEX "IX_AspNetUserClaims_UserId" ON "AspNetUserClaims" ("UserId");
CREATE INDEX "IX_AspNetUserLogins_UserId" ON "AspNetUserLogins" ("UserId");
CREATE INDEX "EmailIndex" ON "AspNetUsers" ("NormalizedEmail");
CREATE INDEX "IX_AspNetUsers_OrganisationId" ON "AspNetUsers" ("OrganisationId");
CREATE UNIQUE INDEX "UserNameIndex" ON "AspNetUsers" ("NormalizedUserName");
CREATE INDEX "IX_AuditEntry_At" ON "AuditEntry" ("At");
CREATE INDEX "IX_AuditEntry_Log_At" ON "AuditEntry" ("Log", "At");
CREATE INDEX "IX_AuditEntry_OrganisationId_At" ON "AuditEntry" ("OrganisationId", "At");
CREATE INDEX "IX_CustomAreas_OrganisationId" ON "CustomAreas" ("OrganisationId");
CREATE INDEX "IX_Delivery_EventKey_Reason" ON "Delivery" ("EventKey", "Reason");
CREATE INDEX "IX_Delivery_OrganisationId_CreatedAt" ON "Delivery" ("OrganisationId", "CreatedAt");
CREATE INDEX "IX_Delivery_State_DueAt" ON "Delivery" ("State", "DueAt");
CREATE UNIQUE INDEX "IX_DistressEvent_Id" ON "DistressEvent" ("Id");
CREATE INDEX "IX_DistressEvent_Search" ON "DistressEvent" ("LastReceivedAt", "Key", "StartedAt", "LastTime", "South", "North", "West", "East");
CREATE INDEX "IX_DistressEvent_Sequence" ON "DistressEvent" ("Sequence");
CREATE INDEX "IX_DistressEvent_StartedAt" ON "DistressEvent" ("StartedAt");
CREATE INDEX "IX_EventLogEntry_EventKey" ON "EventLogEntry" ("EventKey");
CREATE INDEX "IX_EventTag_EventKey_Tag" ON "EventTag" ("EventKey", "Tag");
CREATE INDEX "IX_Feedback_At" ON "Feedback" ("At");
CREATE INDEX "IX_MaintenanceWindow_To" ON "MaintenanceWindow" ("To");
CREATE INDEX "IX_Mute_OrganisationId" ON "Mute" ("OrganisationId");
CREATE INDEX "IX_Mute_UserId" ON "Mute" ("UserId");
CREATE UNIQUE INDEX "IX_NamedFilter_OrganisationId_Name" ON "NamedFilter" ("OrganisationId", "Name");
CREATE UNIQUE INDEX "IX_Organisation_Name" ON "Organisation" ("Name");
CREATE INDEX "IX_PasswordLink_UserId" ON "PasswordLink" ("UserId");
CREATE INDEX "IX_Position_EventKey_OrderTime_Id" ON "Position" ("EventKey", "OrderTime", "Id");
CREATE INDEX "IX_QuarantineTag_MessageKey" ON "QuarantineTag" ("MessageKey");
CREATE INDEX "IX_RawMessage_DuplicateOfKey" ON "RawMessage" ("DuplicateOfKey") WHERE "DuplicateOfKey" IS NOT NULL;
CREATE UNIQUE INDEX "IX_RawMessage_Id" ON "RawMessage" ("Id");
CREATE INDEX "IX_RawMessage_OrganisationId_ReceivedAt" ON "RawMessage" ("OrganisationId", "ReceivedAt");
CREATE INDEX "IX_RawMessage_Outcome_Key" ON "RawMessage" ("Outcome", "Key") WHERE "Outcome" = 2;
CREATE INDEX "IX_RawMessage_ReceivedAt" ON "RawMessage" ("ReceivedAt");
CREATE INDEX "IX_RawMessage_SenderIdHash" ON "RawMessage" ("SenderIdHash") WHERE "SenderIdHash" IS NOT NULL;
CREATE INDEX "IX_RawMessage_ShownOnEventKey" ON "RawMessage" ("ShownOnEventKey") WHERE "ShownOnEventKey" IS NOT NULL;
CREATE INDEX "IX_Subscription_OrganisationId" ON "Subscription" ("OrganisationId");
CREATE INDEX "IX_Subscription_UserId" ON "Subscription" ("UserId");
CREATE INDEX "IX_Uptime_To" ON "Uptime" ("To");
CREATE INDEX "IX_DistressEvent_IsListedUnresolved" ON "DistressEvent" ("IsListedUnresolved") WHERE "IsListedUnresolved";
CREATE INDEX "IX_AftnTransmission_DeliveryId" ON "AftnTransmission" ("DeliveryId");
CREATE INDEX "IX_AftnTransmission_Rejection" ON "AftnTransmission" ("Rejection");
CREATE INDEX "IX_AftnTransmission_SentAt" ON "AftnTransmission" ("SentAt");
CREATE INDEX "IX_AuditEntry_Kind_At" ON "AuditEntry" ("Kind", "At");
CREATE INDEX "IX_DistressEvent_Long" ON "DistressEvent" ("LastReceivedAt", "StartedAt")
    WHERE "LastReceivedAt" - "StartedAt" > 3600000000;
CREATE INDEX "IX_Reminder_DueAt" ON "Reminder" ("DueAt") WHERE NOT "HasEnded";
CREATE INDEX "IX_Reminder_EventKey" ON "Reminder" ("EventKey");
CREATE INDEX "IX_CaseMark_EventKey" ON "CaseMark" ("EventKey");
CREATE INDEX "IX_CountedEvent_Month" ON "CountedEvent" ("Month");
CREATE VIEW "EventDegrees" AS
    SELECT "Key", CAST("West" + 180 AS INT), CAST("East" + 180 AS INT),
        CAST("South" + 90 AS INT), CAST("North" + 90 AS INT)
    FROM "DistressEvent" WHERE "West" IS NOT NULL;
CREATE TRIGGER "EventExtent_Insert" AFTER INSERT ON "DistressEvent" BEGIN
    INSERT INTO "EventExtent" SELECT * FROM "EventDegrees" WHERE "Key" = new."Key";
END;
CREATE TRIGGER "EventExtent_Update" AFTER UPDATE ON "DistressEvent"
WHEN CAST(new."West" + 180 AS INT) IS NOT CAST(old."West" + 180 AS INT)
    OR CAST(new."East" + 180 AS INT) IS NOT CAST(old."East" + 180 AS INT)
    OR CAST(new."South" + 90 AS INT) IS NOT CAST(old."South" + 90 AS INT)
    OR CAST(new."North" + 90 AS INT) IS NOT CAST(old."North" + 90 AS INT)
BEGIN
    DELETE FROM "EventExtent" WHERE "Key" = old."Key";
    INSERT INTO "EventExtent" SELECT * FROM "EventDegrees" WHERE "Key" = new."Key";
END;
CREATE TRIGGER "EventExtent_Delete" AFTER DELETE ON "DistressEvent" BEGIN
    DELETE FROM "EventExtent" WHERE "Key" = old."Key";
END;
CREATE TRIGGER "AuditText_Insert" AFTER INSERT ON "AuditEntry" BEGIN
    INSERT INTO "AuditText" (rowid, "Text", "Actor", "Aircraft")
    VALUES (new."Id", new."Text", new."Actor", new."Aircraft");
END;
CREATE TRIGGER "AuditText_Delete" AFTER DELETE ON "AuditEntry" BEGIN
    INSERT INTO "AuditText" ("AuditText", rowid, "Text", "Actor", "Aircraft")
    VALUES ('delete', old."Id", old."Text", old."Actor", old."Aircraft");
END;
INSERT INTO "__EFMigrationsHistory" VALUES('20261221094329_Initial','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20261224054928_Format2','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20261224061256_RescueWork','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20261224164450_MailServer','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20261224171245_AftnSeries','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20261224172500_SearchIndexes','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20261224174125_RecordedTracks','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20261225114422_ExtentGap','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20270101055756_Format3','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20270101090128_Outbox','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20270102081351_Safekeeping','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20270102084526_Urgency','10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES('20270102111430_Casework','10.0.15');
INSERT INTO "Archives" VALUES('2026-01-05-events-31e75fbaa229.jsonl.gz',0,1770890400000000,1767607200000000,1767607200000000,1,1,1,'A00009 ARCHIVED',2357,'9b65ee70d9433ce60d441c35a36c6e55b0364e5d86d2e41b545e12898099982d',1770890400000000,NULL,NULL,0,1);
INSERT INTO "Archives" VALUES('2026-01-05-audit-4f5598890249.jsonl.gz',2,1770890400000000,1767607200000000,1767607200000000,1,10,10,'A00009 ARCHIVED',741,'652961b54eda79e7afa2493fcd1c84736c59af86c05d0513181396a89d8a3216',1770890400000000,NULL,NULL,0,1);
INSERT INTO "AreaSets" VALUES('3A9851E7-2E4F-41C9-BF36-B2D262A0F754',0,'test',NULL,1767607200000000,1767607200000000,'test',1,1);
INSERT INTO "AuditEntry" VALUES(11,1770890400000000,3,'exercise-started','Winter drill, from 2026-02-12 10:00Z.','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(12,1770890460000000,0,'event-validated','Confirmed as a genuine distress.','1982B172-CC24-44C1-B5E4-40FD5655371F','Duty officer (operator)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(13,1770890460000000,0,'event-held','Held for an investigation: Inquiry','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(14,1770890460000000,0,'event-coordination-taken','Took coordination.','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(15,1770890460000000,0,'event-acknowledged','Acknowledged.','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(16,1770890460000000,0,'event-phase-recorded','Distress phase (DETRESFA).','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(17,1770890460000000,0,'event-flight-details-given','Flight details. Persons on board: 214.','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(18,1770890460000000,0,'event-mark-added','Marked: Beacon at N37°36.0'' W077°24.0'' within 2 NM, 2026-02-12 10:01Z: Raft <1>','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(19,1770890460000000,0,'event-plan-saved','Search plan saved. Datum: Beacon at N37°36.0'' W077°24.0'', 2026-02-12 10:01Z. Drift of a slide raft for 46 persons, until the present time. Wind from 270° at 20 kt, current towards 045° at 0.5 kt.','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(20,1770890460000000,0,'event-mark-added','Marked: Searched area around N37°30.0'' W077°15.0'', 2026-02-12 10:01Z: Nothing seen','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(21,1770890460000000,0,'event-message-issued','Situation report 1 issued:
SAR SITREP NO 1','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','AC82EC WORKED','A933852D-9EEC-44EF-B118-E894AFE4327A',NULL);
INSERT INTO "AuditEntry" VALUES(22,1770890460000000,0,'event-mark-added','Marked: Beacon at N37°36.0'' W077°24.0'' within 2 NM, 2026-02-12 10:01Z: Raft <1>','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','N123AA','D2FFA2B3-3F83-4C61-A75A-7DAC28DD6F52',NULL);
INSERT INTO "AuditEntry" VALUES(23,1770890460000000,0,'event-merged','Merged with N123AA, event d2ffa2b3-3f83-4c61-a75a-7dac28dd6f52.','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)','A00001 MERGED N123AA','DD864749-5D1C-4B30-A61D-2F7363C8F799',NULL);
INSERT INTO "AuditEntry" VALUES(24,1770890460000000,3,'provisioned','operator: subscription added, organisation changed.','1982B172-CC24-44C1-B5E4-40FD5655371F','ladr provision',NULL,NULL,NULL);
INSERT INTO "ContactHour" VALUES('26E61FB7-0913-40A8-AE04-7367BD43AB20',1767607200000000,0,1,0);
INSERT INTO "ContactHour" VALUES('E8E2C15E-0000-4000-8000-000000000999',1770890400000000,0,13,0);
INSERT INTO "ContactHour" VALUES('26E61FB7-0913-40A8-AE04-7367BD43AB20',1770890400000000,0,5,0);
INSERT INTO "ContributorPulse" VALUES('26E61FB7-0913-40A8-AE04-7367BD43AB20',1770890460000000,NULL,NULL);
INSERT INTO "ContributorPulse" VALUES('E8E2C15E-0000-4000-8000-000000000999',1770890460000000,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(10,'84F7490C-28B7-4DF7-B93B-62105047802D',36,NULL,'{"e8e2c15e-0000-4000-8000-000000000999":{"Count":13,"First":"2026-02-12T10:00:00Z","Last":"2026-02-12T10:01:00Z","LastSentTime":"2026-02-12T10:01:00Z","LastDistressSentTime":"2026-02-12T10:01:00Z","FirstReceivedAt":"2026-02-12T10:00:00Z","LastReceivedAt":"2026-02-12T10:01:00Z","LastId":35,"LastIdReceivedAt":"2026-02-12T10:01:00Z","LastDistressAt":"2026-02-12T10:01:00Z","LastHeardAt":"2026-02-12T10:01:00Z","LastNewsAt":"2026-02-12T10:01:00Z","Latest":{"Id":35,"EventKey":10,"HomeKey":10,"OrganisationId":"e8e2c15e-0000-4000-8000-000000000999","ExerciseId":"2b5fedb3-780b-406b-b4a2-dc8c8cb703f3","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":37.50111,"Longitude":-77.66556,"AltitudeFt":32808,"AltitudeSource":"GNSS","Contributor":"999","DataSource":"ELT_DT","Activation":"100003","SaidCancellation":false,"Operator":"AAL","Address":"F00001","Registration":"XXAAB","Callsign":"AAL101X","Beacons":["1F52780000BFDFF"],"Flags":4096,"Inside":["fir:KZDC"],"Nearby":[]},"Flags":4096,"HasRealReport":true,"HasTimedReport":true,"Identity":{"Entries":{"A:F00001":"2026-02-12T10:01:00Z","R:XXAAB":"2026-02-12T10:01:00Z","C:AAL101X@AAL":"2026-02-12T10:01:00Z","B:1F52780000BFDFF":"2026-02-12T10:01:00Z","D:F00001":"2026-02-12T10:01:00Z"},"AddressCounts":{"F00001":13}},"Operators":{"AAL":"2026-02-12T10:01:00Z"},"OperatorCounts":{"AAL":13},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Beacon":"1F52780000BFDFF"},"Sender":{"OrganisationId":"e8e2c15e-0000-4000-8000-000000000999","Code":"999"},"Report":{"Time":"2026-02-12T10:01:00Z","SentTime":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","Id":35,"NewsAt":"2026-02-12T10:01:00Z","Near":{"Latitude":38,"Longitude":-78}},"Registration":"XXAAB"}],"Activations":["100003"],"Areas":["fir:KZDC"],"OtherTags":[],"Extent":{"West":-77.66556,"South":37.5,"East":-77.5,"North":37.50111}}}/*c1cae744*/','{"Validation":{"Value":0,"Version":0},"Remarks":[],"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":1}/*8bd67d2a*/',0,1,1,0,'AAL',1770890400000000,1770890460000000,1770890460000000,1770890460000000,13,0,0,-77.66556,37.5,-77.5,37.50111,'{"IsRestingPlaceCoarse":false,"IsOldNews":false,"Disproved":[],"HasSecondBeacon":false,"EarlierActivations":0,"UndoneMerges":[],"KeptInSight":[]}/*3fc769d0*/',0,0,0,NULL,NULL,NULL,'{"LastKnown":{"Id":35,"EventKey":10,"HomeKey":10,"OrganisationId":"e8e2c15e-0000-4000-8000-000000000999","ExerciseId":"2b5fedb3-780b-406b-b4a2-dc8c8cb703f3","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":37.50111,"Longitude":-77.66556,"AltitudeFt":32808,"AltitudeSource":"GNSS","Contributor":"999","DataSource":"ELT_DT","Activation":"100003","SaidCancellation":false,"Operator":"AAL","Address":"F00001","Registration":"XXAAB","Callsign":"AAL101X","Beacons":["1F52780000BFDFF"],"Flags":4096,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Id":10,"Time":"2026-02-12T10:00:00Z","Point":{"Latitude":37.5,"Longitude":-77.5},"IsCoarse":false},"Unconfirmed":[],"IsCorroborated":true,"Height":{"LowestFt":28871.391076115484},"HeightId":35,"Motion":{"TrackDeg":270,"SpeedKt":468,"IsTrackDerived":true,"IsSpeedDerived":true},"InFirSince":"2026-02-12T10:00:00Z","Counts":{"Areas":{"fir:KZDC":{"InOrNear":10,"Inside":10,"EnteredAt":"2026-02-12T10:00:00Z"}},"Sources":{"e8e2c15e000040008000000000000999/999/ELT_DT/1F52780000BFDFF":13}}}/*bcd3037d*/');
INSERT INTO "DistressEvent" VALUES(37,'A933852D-9EEC-44EF-B118-E894AFE4327A',67,NULL,'{"26e61fb7-0913-40a8-ae04-7367bd43ab20":{"Count":2,"First":"2026-02-12T10:00:00Z","Last":"2026-02-12T10:01:00Z","LastSentTime":"2026-02-12T10:01:00Z","LastDistressSentTime":"2026-02-12T10:01:00Z","FirstReceivedAt":"2026-02-12T10:01:00Z","LastReceivedAt":"2026-02-12T10:01:00Z","LastId":40,"LastIdReceivedAt":"2026-02-12T10:01:00Z","LastDistressAt":"2026-02-12T10:01:00Z","LastHeardAt":"2026-02-12T10:01:00Z","LastNewsAt":"2026-02-12T10:01:00Z","Latest":{"Id":40,"EventKey":37,"HomeKey":37,"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":37.55,"Longitude":-77.5,"AltitudeFt":6000,"AltitudeSource":"GNSS","Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Address":"AC82EC","Callsign":"WORKED","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"Flags":0,"HasRealReport":true,"HasTimedReport":true,"Identity":{"Entries":{"A:AC82EC":"2026-02-12T10:01:00Z","C:WORKED@AAL":"2026-02-12T10:01:00Z"},"AddressCounts":{"AC82EC":2}},"Operators":{"AAL":"2026-02-12T10:01:00Z"},"OperatorCounts":{"AAL":2},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Code":"001"},"Report":{"Time":"2026-02-12T10:01:00Z","SentTime":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","Id":40,"NewsAt":"2026-02-12T10:01:00Z","Near":{"Latitude":38,"Longitude":-78}}}],"Activations":[],"Areas":["fir:KZDC"],"OtherTags":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.55}}}/*69077c30*/','{"Validation":{"Value":1,"Version":1,"By":{"OrganisationId":"1982b172-cc24-44c1-b5e4-40fd5655371f","Organisation":"operator","At":"2026-02-12T10:01:00Z","HomeKey":37,"Number":43}},"Remarks":[],"Acknowledgements":[{"OrganisationId":"6c6b9ad1-fd47-426f-a61b-c35971116e11","Organisation":"rcc","At":"2026-02-12T10:01:00Z","HomeKey":37}],"AddedIdentity":[],"Holds":[{"Reason":"Inquiry","By":{"OrganisationId":"6c6b9ad1-fd47-426f-a61b-c35971116e11","Organisation":"rcc","At":"2026-02-12T10:01:00Z","HomeKey":37}}],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":11}/*dce57c03*/',0,0,1,0,'AAL',1770890400000000,1770890460000000,1770890460000000,1770890460000000,2,0,1,-77.5,37.5,-77.5,37.55,'{"IsRestingPlaceCoarse":false,"IsOldNews":false,"Disproved":[],"HasSecondBeacon":false,"EarlierActivations":0,"UndoneMerges":[],"KeptInSight":[]}/*3fc769d0*/',1,0,1,'{"Phases":[{"Value":3,"By":{"OrganisationId":"6c6b9ad1-fd47-426f-a61b-c35971116e11","Organisation":"rcc","At":"2026-02-12T10:01:00Z","HomeKey":37,"Number":51}}],"Coordinators":[{"OrganisationId":"6c6b9ad1-fd47-426f-a61b-c35971116e11","Organisation":"rcc","At":"2026-02-12T10:01:00Z","HomeKey":37,"Number":47}],"Details":[{"Field":0,"Value":"214","By":{"OrganisationId":"6c6b9ad1-fd47-426f-a61b-c35971116e11","Organisation":"rcc","At":"2026-02-12T10:01:00Z","HomeKey":37,"Number":54},"IsInDoubt":false}],"Plans":[{"Datum":{"MarkId":"0592e559-018d-4fd9-b1fa-8c38ec5b9a43","Kind":1,"Point":{"Latitude":37.6,"Longitude":-77.4},"Time":"2026-02-12T10:01:00Z","AccuracyNm":2},"Assumed":{},"Drifting":0,"Periods":[{"WindFromDeg":270,"WindKt":20,"CurrentToDeg":45,"CurrentKt":0.5}],"By":{"OrganisationId":"6c6b9ad1-fd47-426f-a61b-c35971116e11","Organisation":"rcc","At":"2026-02-12T10:01:00Z","HomeKey":37,"Number":60},"IsInDoubt":false}],"ReportsIssued":1,"CallIns":[],"ClosuresBeforeMerge":[]}/*abeda921*/',NULL,NULL,'{"LastKnown":{"Id":40,"EventKey":37,"HomeKey":37,"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":37.55,"Longitude":-77.5,"AltitudeFt":6000,"AltitudeSource":"GNSS","Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Address":"AC82EC","Callsign":"WORKED","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Id":37,"Time":"2026-02-12T10:00:00Z","Point":{"Latitude":37.5,"Longitude":-77.5},"IsCoarse":false},"Unconfirmed":[],"IsCorroborated":true,"Height":{"LowestFt":6000,"HighestFt":6000},"HeightId":40,"Motion":{"TrackDeg":0,"SpeedKt":180,"VerticalFtPerMin":-3000,"IsTrackDerived":true,"IsSpeedDerived":true},"InFirSince":"2026-02-12T10:00:00Z","Counts":{"Areas":{"fir:KZDC":{"InOrNear":2,"Inside":2,"EnteredAt":"2026-02-12T10:00:00Z"}},"Sources":{"26e61fb7091340a8ae047367bd43ab20/001/ELT_DT/":2}}}/*f5cd0d66*/');
INSERT INTO "DistressEvent" VALUES(68,'DD864749-5D1C-4B30-A61D-2F7363C8F799',80,NULL,'{"26e61fb7-0913-40a8-ae04-7367bd43ab20":{"Count":2,"First":"2026-02-12T10:01:00Z","Last":"2026-02-12T10:01:00Z","LastSentTime":"2026-02-12T10:01:00Z","LastDistressSentTime":"2026-02-12T10:01:00Z","FirstReceivedAt":"2026-02-12T10:01:00Z","LastReceivedAt":"2026-02-12T10:01:00Z","LastId":71,"LastIdReceivedAt":"2026-02-12T10:01:00Z","LastDistressAt":"2026-02-12T10:01:00Z","LastHeardAt":"2026-02-12T10:01:00Z","LastNewsAt":"2026-02-12T10:01:00Z","Latest":{"Id":71,"EventKey":68,"HomeKey":71,"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":36,"Longitude":-77.01,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Registration":"N123AA","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"Flags":0,"HasRealReport":true,"HasTimedReport":true,"Identity":{"Entries":{"A:A00001":"2026-02-12T10:01:00Z","C:MERGED@AAL":"2026-02-12T10:01:00Z","R:N123AA":"2026-02-12T10:01:00Z"},"AddressCounts":{"A00001":1}},"Operators":{"AAL":"2026-02-12T10:01:00Z"},"OperatorCounts":{"AAL":2},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Code":"001"},"Report":{"Time":"2026-02-12T10:01:00Z","SentTime":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","Id":68,"NewsAt":"2026-02-12T10:01:00Z","Near":{"Latitude":36,"Longitude":-77}}},{"Device":{"DataSource":"ELT_DT","Contributor":"001","Registration":"N123AA"},"Sender":{"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Code":"001"},"Report":{"Time":"2026-02-12T10:01:00Z","SentTime":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","Id":71,"NewsAt":"2026-02-12T10:01:00Z","Near":{"Latitude":36,"Longitude":-77}}}],"Activations":[],"Areas":["fir:KZDC"],"OtherTags":[],"Extent":{"West":-77.01,"South":36,"East":-77,"North":36}}}/*d004c349*/','{"Validation":{"Value":0,"Version":0},"Remarks":[],"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[{"Absorbed":{"Key":71,"Id":"d2ffa2b3-3f83-4c61-a75a-7dac28dd6f52"},"At":"2026-02-12T10:01:00Z","Organisation":"rcc","Before":{"Value":0,"Version":0},"VersionAfter":0,"Number":77,"Label":"N123AA"}],"Absorbed":[{"Key":71,"Id":"d2ffa2b3-3f83-4c61-a75a-7dac28dd6f52"}],"Apart":[],"LogVersion":2}/*a7cf59a8*/',0,1,1,0,'AAL',1770890460000000,1770890460000000,1770890460000000,1770890460000000,2,0,0,-77.01,36.0,-77.0,36.0,'{"IsRestingPlaceCoarse":false,"IsOldNews":false,"Disproved":[],"HasSecondBeacon":false,"EarlierActivations":0,"UndoneMerges":[],"KeptInSight":[]}/*3fc769d0*/',0,0,0,NULL,NULL,NULL,'{"LastKnown":{"Id":71,"EventKey":68,"HomeKey":71,"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":36,"Longitude":-77.01,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Registration":"N123AA","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Id":68,"Time":"2026-02-12T10:01:00Z","Point":{"Latitude":36,"Longitude":-77},"IsCoarse":false},"Unconfirmed":[],"IsCorroborated":true,"Motion":{},"InFirSince":"2026-02-12T10:01:00Z","Counts":{"Areas":{"fir:KZDC":{"InOrNear":2,"Inside":2,"EnteredAt":"2026-02-12T10:01:00Z"}},"Sources":{"26e61fb7091340a8ae047367bd43ab20/001/ELT_DT/":1,"26e61fb7091340a8ae047367bd43ab20/001/ELT_DT/N123AA":1}}}/*21c8eabf*/');
INSERT INTO "DistressEvent" VALUES(71,'D2FFA2B3-3F83-4C61-A75A-7DAC28DD6F52',79,68,'{"26e61fb7-0913-40a8-ae04-7367bd43ab20":{"Count":1,"First":"2026-02-12T10:01:00Z","Last":"2026-02-12T10:01:00Z","LastSentTime":"2026-02-12T10:01:00Z","LastDistressSentTime":"2026-02-12T10:01:00Z","FirstReceivedAt":"2026-02-12T10:01:00Z","LastReceivedAt":"2026-02-12T10:01:00Z","LastId":71,"LastIdReceivedAt":"2026-02-12T10:01:00Z","LastDistressAt":"2026-02-12T10:01:00Z","LastHeardAt":"2026-02-12T10:01:00Z","LastNewsAt":"2026-02-12T10:01:00Z","Latest":{"Id":71,"EventKey":71,"HomeKey":71,"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":36,"Longitude":-77.01,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Registration":"N123AA","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"Flags":0,"HasRealReport":true,"HasTimedReport":true,"Identity":{"Entries":{"R:N123AA":"2026-02-12T10:01:00Z"},"AddressCounts":{}},"Operators":{"AAL":"2026-02-12T10:01:00Z"},"OperatorCounts":{"AAL":1},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001","Registration":"N123AA"},"Sender":{"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Code":"001"},"Report":{"Time":"2026-02-12T10:01:00Z","SentTime":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","Id":71,"NewsAt":"2026-02-12T10:01:00Z","Near":{"Latitude":36,"Longitude":-77}}}],"Activations":[],"Areas":["fir:KZDC"],"OtherTags":[],"Extent":{"West":-77.01,"South":36,"East":-77.01,"North":36}}}/*bf931f8b*/','{"Validation":{"Value":0,"Version":0},"Remarks":[],"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}/*9963d2c4*/',0,0,1,0,'AAL',1770890460000000,1770890460000000,1770890460000000,1770890460000000,1,0,0,-77.01,36.0,-77.01,36.0,'{"IsRestingPlaceCoarse":false,"IsOldNews":false,"Disproved":[],"HasSecondBeacon":false,"EarlierActivations":0,"UndoneMerges":[],"KeptInSight":[]}/*3fc769d0*/',0,0,0,NULL,NULL,NULL,'{"LastKnown":{"Id":71,"EventKey":71,"HomeKey":71,"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":36,"Longitude":-77.01,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Registration":"N123AA","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Id":71,"Time":"2026-02-12T10:01:00Z","Point":{"Latitude":36,"Longitude":-77.01},"IsCoarse":false},"Unconfirmed":[],"IsCorroborated":false,"Motion":{},"InFirSince":"2026-02-12T10:01:00Z","Counts":{"Areas":{"fir:KZDC":{"InOrNear":1,"Inside":1,"EnteredAt":"2026-02-12T10:01:00Z"}},"Sources":{"26e61fb7091340a8ae047367bd43ab20/001/ELT_DT/N123AA":1}}}/*c47904c0*/');
INSERT INTO "DistressEvent" VALUES(81,'94F95C95-9420-4325-9E27-AFB2BA85A5F7',83,NULL,'{"26e61fb7-0913-40a8-ae04-7367bd43ab20":{"Count":1,"First":"2026-02-12T10:01:00Z","Last":"2026-02-12T10:01:00Z","LastSentTime":"2026-02-12T10:01:00Z","LastDistressSentTime":"2026-02-12T10:01:00Z","FirstReceivedAt":"2026-02-12T10:01:00Z","LastReceivedAt":"2026-02-12T10:01:00Z","LastId":81,"LastIdReceivedAt":"2026-02-12T10:01:00Z","LastDistressAt":"2026-02-12T10:01:00Z","LastHeardAt":"2026-02-12T10:01:00Z","LastNewsAt":"2026-02-12T10:01:00Z","Latest":{"Id":81,"EventKey":81,"HomeKey":81,"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":39,"Longitude":-76,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"XUN","Address":"A00002","Callsign":"UNSENT","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"Flags":0,"HasRealReport":true,"HasTimedReport":true,"Identity":{"Entries":{"A:A00002":"2026-02-12T10:01:00Z","C:UNSENT@XUN":"2026-02-12T10:01:00Z"},"AddressCounts":{"A00002":1}},"Operators":{"XUN":"2026-02-12T10:01:00Z"},"OperatorCounts":{"XUN":1},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Code":"001"},"Report":{"Time":"2026-02-12T10:01:00Z","SentTime":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","Id":81,"NewsAt":"2026-02-12T10:01:00Z","Near":{"Latitude":39,"Longitude":-76}}}],"Activations":[],"Areas":["fir:KZDC"],"OtherTags":[],"Extent":{"West":-76,"South":39,"East":-76,"North":39}}}/*e601def3*/','{"Validation":{"Value":0,"Version":0},"Remarks":[],"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":1}/*8bd67d2a*/',0,0,1,0,'XUN',1770890460000000,1770890460000000,1770890460000000,1770890460000000,1,0,0,-76.0,39.0,-76.0,39.0,'{"IsRestingPlaceCoarse":false,"IsOldNews":false,"Disproved":[],"HasSecondBeacon":false,"EarlierActivations":0,"UndoneMerges":[],"KeptInSight":[]}/*3fc769d0*/',0,0,0,NULL,NULL,NULL,'{"LastKnown":{"Id":81,"EventKey":81,"HomeKey":81,"OrganisationId":"26e61fb7-0913-40a8-ae04-7367bd43ab20","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":39,"Longitude":-76,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"XUN","Address":"A00002","Callsign":"UNSENT","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Id":81,"Time":"2026-02-12T10:01:00Z","Point":{"Latitude":39,"Longitude":-76},"IsCoarse":false},"Unconfirmed":[],"IsCorroborated":false,"Motion":{},"InFirSince":"2026-02-12T10:01:00Z","Counts":{"Areas":{"fir:KZDC":{"InOrNear":1,"Inside":1,"EnteredAt":"2026-02-12T10:01:00Z"}},"Sources":{"26e61fb7091340a8ae047367bd43ab20/001/ELT_DT/":1}}}/*b89fae1e*/');
INSERT INTO "EventLogEntry" VALUES(11,10,1770890400000000,0,'First position received, from contributor 999.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(38,37,1770890460000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(42,37,1770890460000000,7,'Confirmed as a genuine distress.','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(45,37,1770890460000000,12,'Held for an investigation: Inquiry','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(48,37,1770890460000000,18,'Took coordination.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(49,37,1770890460000000,9,'Acknowledged.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(52,37,1770890460000000,16,'Distress phase (DETRESFA).','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(55,37,1770890460000000,17,'Flight details. Persons on board: 214.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(58,37,1770890460000000,31,'Marked: Beacon at N37°36.0'' W077°24.0'' within 2 NM, 2026-02-12 10:01Z: Raft <1>','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(61,37,1770890460000000,34,'Search plan saved. Datum: Beacon at N37°36.0'' W077°24.0'', 2026-02-12 10:01Z. Drift of a slide raft for 46 persons, until the present time. Wind from 270° at 20 kt, current towards 045° at 0.5 kt.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(64,37,1770890460000000,31,'Marked: Searched area around N37°30.0'' W077°15.0'', 2026-02-12 10:01Z: Nothing seen','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(66,37,1770890460000000,35,'Situation report 1 issued:
SAR SITREP NO 1','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(69,68,1770890460000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(72,71,1770890460000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(75,71,1770890460000000,31,'Marked: Beacon at N37°36.0'' W077°24.0'' within 2 NM, 2026-02-12 10:01Z: Raft <1>','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(78,68,1770890460000000,5,'Merged with N123AA, event d2ffa2b3-3f83-4c61-a75a-7dac28dd6f52.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(82,81,1770890460000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventTag" VALUES('id:F00001',10);
INSERT INTO "EventTag" VALUES('id:XXAAB',10);
INSERT INTO "EventTag" VALUES('id:AAL101X',10);
INSERT INTO "EventTag" VALUES('id:1F52780000BFDFF',10);
INSERT INTO "EventTag" VALUES('op:AAL',10);
INSERT INTO "EventTag" VALUES('fir:KZDC',10);
INSERT INTO "EventTag" VALUES('from:e8e2c15e000040008000000000000999',10);
INSERT INTO "EventTag" VALUES('exercise:2b5fedb3780b406bb4a2dc8c8cb703f3',10);
INSERT INTO "EventTag" VALUES('id:AC82EC',37);
INSERT INTO "EventTag" VALUES('id:WORKED',37);
INSERT INTO "EventTag" VALUES('op:AAL',37);
INSERT INTO "EventTag" VALUES('fir:KZDC',37);
INSERT INTO "EventTag" VALUES('from:26e61fb7091340a8ae047367bd43ab20',37);
INSERT INTO "EventTag" VALUES('id:A00001',68);
INSERT INTO "EventTag" VALUES('id:MERGED',68);
INSERT INTO "EventTag" VALUES('op:AAL',68);
INSERT INTO "EventTag" VALUES('fir:KZDC',68);
INSERT INTO "EventTag" VALUES('from:26e61fb7091340a8ae047367bd43ab20',68);
INSERT INTO "EventTag" VALUES('id:N123AA',68);
INSERT INTO "EventTag" VALUES('id:A00002',81);
INSERT INTO "EventTag" VALUES('id:UNSENT',81);
INSERT INTO "EventTag" VALUES('op:XUN',81);
INSERT INTO "EventTag" VALUES('fir:KZDC',81);
INSERT INTO "EventTag" VALUES('from:26e61fb7091340a8ae047367bd43ab20',81);
INSERT INTO "Exercises" VALUES('B0F5F4B2-671F-4723-803F-55BAA16B116B',0,37.5,-77.5,270.0,'AAL',1,1770890400000000,'',NULL,13,0,'6C6B9AD1-FD47-426F-A61B-C35971116E11',NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Ledger" VALUES(1,84,7,1,1,'exercise',3,'D751B1AF-5440-46F0-ABE3-AA804DA605A3',NULL,0,0);
INSERT INTO "MeasuredHour" VALUES(1767607200000000,1,1,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770890400000000,1,18,0.0,0.0,0);
INSERT INTO "Organisation" VALUES('0EE6F82C-F7F7-4F12-9E2B-C64F5F35E6CA','admin',1,1767607200000000,1,0,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]/*325d74a6*/',NULL,NULL);
INSERT INTO "Organisation" VALUES('1982B172-CC24-44C1-B5E4-40FD5655371F','operator',1,1767607200000000,0,0,'[]','[]','[]','["AAL","XUN"]','US',NULL,'[]','[]',0,NULL,0,NULL,'[]/*325d74a6*/',NULL,NULL);
INSERT INTO "Organisation" VALUES('26E61FB7-0913-40A8-AE04-7367BD43AB20','mcc',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["001","002","224"]',0,NULL,0,NULL,'[]/*325d74a6*/',NULL,NULL);
INSERT INTO "Organisation" VALUES('30F75068-20CD-4AA0-8AF4-9DB242DD4294','tracker',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["003"]',0,NULL,0,NULL,'[]/*325d74a6*/',NULL,NULL);
INSERT INTO "Organisation" VALUES('6C6B9AD1-FD47-426F-A61B-C35971116E11','rcc',1,1767607200000000,0,1,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]/*325d74a6*/',NULL,NULL);
INSERT INTO "Organisation" VALUES('6FC60506-0CCE-4343-8F74-364C00174AB3','ansp',1,1767607200000000,0,0,'[]','["KZDC"]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]/*325d74a6*/',NULL,NULL);
INSERT INTO "Organisation" VALUES('E334FE76-70C5-4D58-B5E9-7A9334CD4BEF','state',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,'US','[]','[]',0,NULL,0,NULL,'[]/*325d74a6*/',NULL,NULL);
INSERT INTO "Organisation" VALUES('DA2A27B5-07EF-451E-A02A-352D5F42E2A3','west',1,1767607200000000,0,1,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[{"Desk":"Operations room","Phone":"\u002B44 20 7946 0007","Email":"desk@west.example"}]/*dfafcc04*/',NULL,NULL);
INSERT INTO "Organisation" VALUES('E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1,1770890400000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["999"]',0,NULL,0,NULL,'[]/*325d74a6*/',NULL,NULL);
INSERT INTO "Position" VALUES(10,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890400000000,1770890400000000,1770890400000000,37.5,-77.5,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(13,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890405000000,1770890430000000,1770890405000000,37.5,-77.5,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',69632,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(15,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890410000000,1770890430000000,1770890410000000,37.5,-77.52778,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(17,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890415000000,1770890430000000,1770890415000000,37.5,-77.54222,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(19,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890420000000,1770890430000000,1770890420000000,37.5,-77.55556,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(21,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890425000000,1770890430000000,1770890425000000,37.5,-77.5,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',53248,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(23,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890430000000,1770890430000000,1770890430000000,37.5,-77.58333,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(25,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890435000000,1770890460000000,1770890435000000,37.5,-77.59667,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(27,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890440000000,1770890460000000,1770890440000000,37.5,-77.61111,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(29,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890445000000,1770890460000000,1770890445000000,37.5,-77.5,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',53248,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(31,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890450000000,1770890460000000,1770890450000000,37.5,-77.63778,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(33,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890455000000,1770890460000000,1770890455000000,37.50111,-77.65222,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(35,10,10,'E8E2C15E-0000-4000-8000-000000000999',1770890460000000,1770890460000000,1770890460000000,37.50111,-77.66556,32808.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'999','ELT_DT','100003',0,'AAL','F00001','XXAAB','AAL101X',NULL,'1F52780000BFDFF',4096,'fir:KZDC','',NULL,NULL,'2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3');
INSERT INTO "Position" VALUES(37,37,37,'26E61FB7-0913-40A8-AE04-7367BD43AB20',1770890400000000,1770890460000000,1770890400000000,37.5,-77.5,9000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL','AC82EC',NULL,'WORKED',NULL,'',0,'fir:KZDC','',NULL,NULL,NULL);
INSERT INTO "Position" VALUES(40,37,37,'26E61FB7-0913-40A8-AE04-7367BD43AB20',1770890460000000,1770890460000000,1770890460000000,37.55,-77.5,6000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL','AC82EC',NULL,'WORKED',NULL,'',0,'fir:KZDC','',NULL,NULL,NULL);
INSERT INTO "Position" VALUES(68,68,68,'26E61FB7-0913-40A8-AE04-7367BD43AB20',1770890460000000,1770890460000000,1770890460000000,36.0,-77.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL','A00001',NULL,'MERGED',NULL,'',0,'fir:KZDC','',NULL,NULL,NULL);
INSERT INTO "Position" VALUES(71,68,71,'26E61FB7-0913-40A8-AE04-7367BD43AB20',1770890460000000,1770890460000000,1770890460000000,36.0,-77.01,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,'N123AA',NULL,NULL,'',0,'fir:KZDC','',NULL,NULL,NULL);
INSERT INTO "Position" VALUES(81,81,81,'26E61FB7-0913-40A8-AE04-7367BD43AB20',1770890460000000,1770890460000000,1770890460000000,39.0,-76.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'XUN','A00002',NULL,'UNSENT',NULL,'',0,'fir:KZDC','',NULL,NULL,NULL);
INSERT INTO "RawMessage" VALUES(10,'51B85A24-30A2-4CE1-98E7-372929C9842F','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890400000000,1,0,-4981213079262286705,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2138,X'832C040080AAAAAAEAFFAE971383DDDDD4DC3DDC235C415D132C23DC231DC03D2220DDAB20202F016AA6AAE60AA0A66AA0AAE66EFE7F57FD7BEEADEE19D5E56D0C77C58B8585858D8D55BDCCA80E3E7CF831180CC67126AB6A30180C0683C11CEA8C484569140E0BED247B4FF0A3E3BFA6DEE1A663B2C16F8B795915D0BE0DCAFA6E5B8CD9CC5E8A5F827027556447A9623D0CCEB632DBE04F3A25D9694CBDF38999695B5C731E18A5F7FBBD3476EA4BA963A0C6D9EE9AE953B9283079476FDCCBB5914953CFC73C25EBFBF41BEFCB32C48E2EAA6A4EBF4FC7737BD5BD9C599FB2F4AD4E62284EAA18F4F4BBD3630C6DF03906575A9FA9EFA9B1534FE530502755A4F3B22A04018A8A777B9DA592590A025C1F7E1856699FADB13AA20D4A9F07D9EA6D3146CFC6D1AA42CC37EB462FABF56CBD9266F6345F2F678D5AEB99362FAB8DDAB44DDBAE7882D046D725F2ADD9F63A65D90F62512DD6B36A319B2F2EF38A5515ABAA7F3C38361EDBEC7D17F93168F176385FFEEECEE79FDDFFBB8FCBCF7F5FC7CFFAEDE7B43B9FEBF71D8F21E5C7A04B0A7CA92B2A17FEBEB229479DD2EEA67D4EE6E42B6DF039DA66CC21BE06A5C566B389282DDE5DCA5BF934B58A2D69429A13DE70E2747DB23B5E7EDE2E7127BA2A3E972FB717DB4438BA9954B96EB3BD5169BA97AF4189795555D532645AF54489711C6E2816F8EA7D809B89491BDB28CDF571E1CEA7B55251A724F6555555734E031DF536A5A061EFB572908D75365B7DF7C8F1CED2186FF6265DA883DEBDAFA7AC7DB2C1634A164090B78563CBC1CF4193BF467FF45DA0A15E1E832E223DD3E27ED2CA18AD563B97FFE8E940E4E3A762BE5F2D9E5FAAAAAA7EEFDFF67BD8A54D21AC8414B9D30C9F74F7E9EE4A21E9D606B8DCE36662517736E588509888EFEFBAFE1D08FA5B9209BAB988AFFBDC4C4CF73A76DAB70FDF03DFBAE364CAAFC167D962F7C8B7EB1092CD6538E7BBDB71518F32E5AFE069F2570F21664CBCF10BD2659B47A531867E5BEC2F05AE0E5F398731B67A5BBC7F9CCF85582E5EAA177C24F5D5948A32B90D015C800D45AB0037CDFD718A14D387ECE55BFA62E85AA6B4616D4C6CF7757E67EC69B95893D4258BE6BE583E972BCC9E9FCB15A731E3423629A34D8A0B1EA80C1B329AB9990420780DE4718BA85CF12B2422E9AF2642B7D64882EE2D5350E56662465080B28DB7248A9658273896FC4DEBFA38AFE6DFB183D2EB9237898ABC6D4EEB1E37130B838E3207463C7E919B86299D6CE7650EF1D0CA20EAFA087858BAD5A5B51097101A67A0551A4B2A42BC6E300C429001');
INSERT INTO "RawMessage" VALUES(13,'0CE92C20-E060-426B-967B-BA88E48A3368','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890430000000,1,0,-7558943047523287100,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2138,X'832C040080AAAAAAEAFFAE971383DDDDD4DC3DC2DD43415D132C23DC231DC03D2220DDAB20202F016AA6AAE60AA0A66AA0AAE66EFE7F57FD7BEEADEE19D5E56D0C77C58B8585858D8D55BDCCA80E3E7CF831180CC67126AB6A30180C0683C11CEA8C484569140E0BED247B4FF0A3E3BFA6DEE1A663B2C16F8B795915D0BE0DCAFA6E5B8CD9CC36C52F41B8932AB2A354B11E06675B996DF0279D92EC34A6DEF9C4CCB42DAE390F8CD2FBFD5E1A3BF5A5D43150E36C77CDF4A95C1498BCA337EEE5DAC8A4A9E7639E92F57DFA8DF765196247175535A7DFA7E3B9BDEA5ECEAC4F59FA5627311427550C7AFADDE9318636F81C832BADCFD4F7D4D8A9A77218A8932AD2795915820045C5BBBDCE52C92C0501AE0F3F0CABB4CFD6581DD106A5CF836CF5B618A367E36855219E1B6D96BA55B3B55EABD9D34A36B3CD66A3666A65E4B269E755BB5AF304A18DAE4BE45BB3ED75CAB21FC4A25AAC66D562365F5CE615AB2AB6ACFEF1E0D8786CB3F75DE4C7A0C5DBE17CF9BB3B9F7F76FFEF3E2E3FFF7D1D3FEBB79FD3EE7CAEDF773C86941F832E29F0A5AEA85CF8FBCAA61C754ABB9BF6399993AFB4C1E7689B3187F81A94162F2F2F11A5C5BB4B792B9FA656B1254D4873C21B4E9CAE4F76C7CBCFDB25EE4457C5E7F2E5F6629B084737932AD76DB6372A4DF7F2352831AFAAAA5A864CAB9E28318EC30DC5025FBD0F70333169631BA5B93E2EDCF9B4562AEA94C4BEAAAA6ACE69A0A3DEA61434ECBD560EB2B1CE66ABEF1E39DE591AE3CDDEA40B75D0BBF7F594B54F36784CC90208F2B6706C39F83968F2D7E88FBE0B34D4CB63D045A4675ADC4F5A19A3D56AE7F21F3D1D887CFC54CCF7CF8BF5A6AAAAEAF7FE6DBF875DDA14C24A48913BCDF049779FEEAE14926E6D80CB3D6E26167567538E088589F8FEAEEBDF81A0BF2599A09B8BF8BACFCDC474AF63A77DFBF03DF0AD3B4EA6FC1A7C962D768F7CBB0E21D95C8673BEBB1D17F52853FE0A9E267FF51062C6C41BBF205DB679541A63E8B7C5FE52E0EAF095731863ABB7C5FBC7F95C88E562536DF091D457532ACAE4360470013614AD02DC34F7C729524C1FB2976FE98BA16B99D286B531B1DDD7F99DB1A7E5624552972C9AFB62B92E9F315BAFCB674E63C6856C52469B14173C501936643473330940F01AC8E38AA8CCD5F3BF58C0B3DF332111497F3511BAB54612746F99822A3713338202946DBC2551B4C43AC1B1E46F5AD7C77935FF8E1D945E97BC4954E46D735AF7B899581874943930E2F18BDC344CE9643B2F738887560651D747C0C3D2AD2EAD85B884D03803ADD2585211E275836110820C');
INSERT INTO "RawMessage" VALUES(15,'C4A6838E-364D-4DB6-9443-2713F7A30F25','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890430000000,1,0,9104495933164012052,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2142,X'832E040080AAAAAAEAFFAE971383DDDDD4DC3C22DC43415D132C23DC231DC0638174AF8280BC04A899AA9A2B809AAA81AA9ABBF9FF5DF5EFB9B7BA675497B731DC152F161616363656F532A33AF8F0E1C7603018C799ACAAC16030180C0673A8332215A551382CB493EC3DC18F8EFF9A0787AB8EC906BF2D96655540FB2E28EBFB6D3165B3D814BF04E14EAAC88E52C5661C9DED64B6C1BFEB9464AF310FCE2766E66D71C9796494DE6EB7D2D87928A58E811A67FB4BA60F655D60F68EDEBA976B2B93A69E8F794ED6F7E937DE5665883DADAB6A49BFDF8FA7EEA207B9B03E65E93B9DC4509C5431E8E977A7A718BAE0730CAEB43E533F5063E781CA71A44EAA4897655508021415EF0E3A4B25B31404B83EFC30ACD23E5B63754417943E8DB2D3DB628A9E4D93558568E5B3D49DAE16D5B2DB2C1E1E1FD4A2D59BF5E2B15A3DD5EBBADBACEA279E20B4D175897C6BB6834E590EA3A8ABFA6951D58B657D5E56ACAAD8AAFAC78363E3B1CDDE7791EFA316AF87D3F9EFEE74FAD9FDBFFB38FFFCF775FC6C5E7FDE77A753F3B6E331A47C1F7549812F7545E5C2DF5736E5A853DA5DB5CFC99C7CA50B3E47DB4E39C497A0B4787E7E8E282DDE5DCA5BF9348D8A2D69429A13DE70E2747DB23B9E7F5ECF7127BA2A3E972FB717DB4438BA9954B9E9B2BD5269BA972F4189655555D52A645AF54489711C6E2816F8EA7D809B99491BBB28CDF571E1CEA78D5251A724F65555554B4E031DF536A5A061EF757294AD75365B7DF7C8F1CED214AFF62A5DA883DEBDAFE7AC7DB2C1634E164090B78563CBC14F4193BF447FF45DA0A19EEFA32E223DD3E27ED2C918AD563B97FFE8F940E4E3A762B97FACD79BAAAAAADFFBD7FD1E766953082B2145EE34C327DD7DBABB5248BAB5012EF7B89959D4BD4D39221426E2FBBB697E0782FE9664826E2EE2EB3E3733D3838EBDF6DDDDF7C0B7EE3899F24BF05976D83DF2ED3A86647319CEF9EE765CD4A34CF92B789AFCD5638819136FFC8274D9E649694C61D816FB7381ABC3574E618A9DDE166F1FA7532156F5A6DAE023A9AFA65494C96D08E0026C285A05B869EF8F53A4983EE420DFD21743DF31A50DEB6262BBAFD31B630FABFA89A42E59349F8BD5BA7CC462BD2E1FEBF57AC369ECB89055CA6C93EA82072AC786CC666E662108DE007A5C11977959FD8B053CFB3D133291F45713A15B6B6441F796A9A8723333232C4059C73B32454BAC131E4BFEA64D735C56CBEFD8416976C99B4445DE36A7758F9B998551479903331EBFC84DCB944EB6F7328778E864104D73043C2CDDEAD25A884B888D33D02A8E2535215E37180721C8');
INSERT INTO "RawMessage" VALUES(17,'E93D9757-A4CA-4329-945D-55192CA8AC7A','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890430000000,1,0,4712700000230406783,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2142,X'832E040080AAAAAAEAFFAE971383DDDDD5DCDC3D225C415D132C23DC231DC03D2220DDAB20202F016AA6AAE60AA0A66AA0AAE66EFE7F57FD7BEEADEE19D5E56D0C77C58B8585858D8D55BDCCA80E3E7CF831180CC67126AB6A30180C0683C11CEA8C484569140E0BED247B4FF0A3E3BFA6DEE1A663B2C16F8BC5BC2CA07D1B94F5DDB618B399BD14BF04E14EAAC88E52C57A189C6D65B6C19F744AB2D3987AE71333D3B6B8E63C304AEFF7FBDCD8A99F4B1D0335CE76D74C57F3AAC0E41DBD712FD746264D3D1FF394ACEFD36FBC2FE72176B42ACB05FD3E1DCFED55F772667DCAD2B73A89A138A962D0D3EF4E8F31B4C1E718DCDCFA4C7D4F8D9D7A2A87813AA9225DCCCB4210A0A878B7D7592A99A520C0F5E1876195F6D91AAB23DAA0F47990ADDE1663F46C1CAD2AC4A66C56CB75A3669B856C67ABF5D372D6B4CB76F6BCD19B6AA356CBAA59F304A18DAE4BE45BB3ED75CAB21F4455564FB3B29A2DAACBA26465C996E53F1E1C1B8F6DF6BE8BFC18B4783B9C2F7F77E7F3CFEEFFDDC7E5E7BFAFE367FDF673DA9DCFF5FB8EC790F263D02505BED415950B7F5FD994A34E6977D33E2773F29536F81C6D33E6105F83D262B3D9449416EF2EE5AD7C9A5AC5963421CD096F3871BA3ED91D2F3F6F97B8135D159FCB97DB8B6D221CDD4CAA5CB7D9DEA834DDCBD7A0C4A22CCB721932AD7AA2C4380E37140B7CF53EC0CDC4A48D6D94E6FAB870E7D35AA9A85312FBB22CCB05A7818E7A9B52D0B0F75A39C8C63A9BADBE7BE47867698C377B932ED441EFDED753D63ED9E031250B20C8DBC2B1E5E0E7A0C95FA33FFA2ED0502F8F4117919E69713F69658C56AB9DCB7FF47420F2F153B1D8AFABE797B22CCBDFFBB7FD1E766953082B2145EE34C327DD7DBABB5248BAB5012EF7B89958D49D4D39221426E2FBBBAE7F0782FE9664826E2EE2EB3E3713D3BD8E9DF6EDC3F7C0B7EE3899F26BF059B6D83DF2ED3A84647319CEF9EE765CD4A34CF92B789AFCD5438819136FFC8274D9E651698CA1DF16FB4B81ABC357CE618CADDE16EF1FE7732196D54BF9828FA4BE9A525126B721800BB0A16815E0A6B93F4E9162FA90BD7C4B5F0C5DCB9436AC8D89EDBECEEF8CAD96D513495DB2683E17CBE7F91AB3E7E7F97A555515A7B1E3425629B34DAA0B1EA81C1B329BB9998420780DE871455CE6C5FA5F2CE0D9EF999089A4BF9A08DD5A230BBAB74C45959B89196101CA3ADE92295A629DF058F237ADEBE3A25C7CC70E4AB34BDE242AF2B639AD7BDC4C2C0C3ACA1C98F1F8456E1AA674B29D9739C4432B83A8EB23E061E95697D6425C426C9C8156712CA909F1BAC138084106');
INSERT INTO "RawMessage" VALUES(19,'90EDC1CA-3093-458C-9340-1AC3C49946AC','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890430000000,1,0,-1254258740202937819,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2142,X'832E040080AAAAAAEAFFAE971383DDDDD5CC3CDC2342415D132C23DC231DC0638174AF8280BC04A899AA9A2B809AAA81AA9ABBF9FF5DF5EFB9B7BA675497B731DC152F161616363656F532A33AF8F0E1C7603018C799ACAAC16030180C0673A8332215A551382CB493EC3DC18F8EFF9A0787AB8EC906BF2DAA655940FB2E28EBFB6D3165B3782A7E09C29D54911DA58ACD383ADBC96C837FD729C95E631E9C4FCCCCDBE292F3C828BDDD6E4B63E76129750CD438DB5F327D58D60566EFE8AD7BB9B63269EAF998E7647D9F7EE36DB50CB1A7755956F4FBFD78EA2E7A900BEB5396BED3490CC54915839E7E777A8AA10B3EC7E096D667EA076AEC3C50398ED4491569B52C0B4180A2E2DD4167A964968200D7871F8655DA676BAC8EE882D2A751767A5B4CD1B369B2AA10F2A932ED4A3F2FBA8DD92C1E8CEA1652C96E5155526DEA4753B5CAF004A18DAE4BE45BB31D74CA7218455DD69B45592FAAFA5C95AC2CD9AAFCC78363E3B1CDDE7791EFA316AF87D3F9EFEE74FAD9FDBFFB38FFFCF775FC6C5E7FDE77A753F3B6E331A47C1F7549812F7545E5C2DF5736E5A853DA5DB5CFC99C7CA50B3E47DB4E39C497A0B4787E7E8E282DDE5DCA5BF9348D8A2D69429A13DE70E2747DB23B9E7F5ECF7127BA2A3E972FB717DB4438BA9954B9E9B2BD5269BA972F4189AA2CCB721532AD7AA2C4380E37140B7CF53EC0CDCCA48D5D94E6FAB870E7D346A9A85312FBB22CCB8AD34047BD4D2968D87B9D1C656B9DCD56DF3D72BCB334C5ABBD4A17EAA077EFEB396B9F6CF098930510E46DE1D872F053D0E42FD11F7D1768A8E7FBA88B48CFB4B89F743246ABD5CEE53F7A3E10F9F8A9A8F6EBFAF1A92CCBF2F7FE75BF875DDA14C24A48913BCDF049779FEEAE14926E6D80CB3D6E6616756F538E088589F8FE6E9ADF81A0BF2599A09B8BF8BACFCDCCF4A063AF7D77F73DF0AD3B4EA6FC127C961D768F7CBB8E21D95C8673BEBB1D17F52853FE0A9E267FF51862C6C41BBF205DB679521A5318B6C5FE5CE0EAF095539862A7B7C5DBC7E9548855FD543EE123A9AFA65494C96D08E0026C285A05B869EF8F73A4983EE4A0B7F20DBE18FA8E296D581713DB7D9DDE187B58D51B92BA64D17C2E568FCB35168F8FCBF57ABDDE701A3B2E649532DBA4BAE081CAB121B3999B59088237801E57C465AECB7FB18067BF67422692FE6A22746B8D2CE8DE3215556E6666840528EB7847A6688975C263C9DFB4698E55597DC70E4AB34BDE242AF2B639AD7BDCCC2C8C3ACA1C98F1F8456E5AA674B2BD9739C4432783689A23E061E95697D6425C426C9C8156712CA909F1BAC138084106');
INSERT INTO "RawMessage" VALUES(21,'341C4E33-D3A9-4F60-B9D8-CB197EAA2DD9','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890430000000,1,0,7940978653663256263,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2138,X'832C040080AAAAAAEAFFAE971383DDDDD5DC3C22DC5D415D132C23DC231DC03D2220DDAB20202F016AA6AAE60AA0A66AA0AAE66EFE7F57FD7BEEADEE19D5E56D0C77C58B8585858D8D55BDCCA80E3E7CF831180CC67126AB6A30180C0683C11CEA8C484569140E0BED247B4FF0A3E3BFA6DEE1A663B2C16F8BC5BC2CA07D1B94F5DDB618B399AD8B5F827027556447A9623D0CCEB632DBE04F3A25D9694CBDF38999695B5C731E18A5F7FB7D6EECD4CFA58E811A67BB6BA64FF3AAC0E41DBD712FD746264D3D1FF394ACEFD36FBC2FE72176B42ACB05FD3E1DCFED55F772667DCAD2B73A89A138A962D0D3EF4E8F31B4C1E718DCDCFA4C7D4F8D9D7A2A87813AA9225DCCCB4210A0A878B7D7592A99A520C0F5E1876195F6D91AAB23DAA0F47990ADDE1663F46C1CAD2A84DEC897AA6ACCAC7AAED4ECA97ADACCE4BA9433BDDE947225D78D6A573C4168A3EB12F9D66C7B9DB2EC075195D5CBACAC668BEAB2285959B265F98F07C7C6639BBDEF223F062DDE0EE7CBDFDDF9FCB3FB7FF771F9F9EFEBF859BFFD9C76E773FDBEE331A4FC187449812F7545E5C2DF5736E5A853DADDB4CFC99C7CA50D3E47DB8C39C4D7A0B4D86C3611A5C5BB4B792B9FA656B1254D4873C21B4E9CAE4F76C7CBCFDB25EE4457C5E7F2E5F6629B084737932AD76DB6372A4DF7F23528B128CBB25C864CAB9E28318EC30DC5025FBD0F70333169631BA5B93E2EDCF9B4562AEA94C4BE2CCB72C169A0A3DEA61434ECBD560EB2B1CE66ABEF1E39DE591AE3CDDEA40B75D0BBF7F594B54F36784CC90208F2B6706C39F83968F2D7E88FBE0B34D4CB63D045A4675ADC4F5A19A3D56AE7F21F3D1D887CFC542CF6CFD56A5D9665F97BFFB6DFC32E6D0A6125A4C89D66F8A4BB4F77570A49B736C0E51E37138BBAB3294784C2447C7FD7F5EF40D0DF924CD0CD457CDDE76662BAD7B1D3BE7DF81EF8D61D27537E0D3ECB16BB47BE5D87906C2EC339DFDD8E8B7A94297F054F93BF7A083163E28D5F902EDB3C2A8D31F4DB627F297075F8CA398CB1D5DBE2FDE37C2EC4B25A976B7C24F5D5948A32B90D015C800D45AB0037CDFD718A14D387ECE55BFA62E85AA6B4616D4C6CF7757E67EC6959BD90D4258BE6BE58AEE6CF98AD56F3674E63C6856C52469B14173C501936643473330940F01AC8E38AA8CCD5F3BF58C0B3DF332111497F3511BAB54612746F99822A3713338202946DBC2551B4C43AC1B1E46F5AD7C745B9F88E1D945E97BC4954E46D735AF7B899581874943930E2F18BDC344CE9643B2F738887560651D747C0C3D2AD2EAD85B884D03803ADD2585211E275836110820C');
INSERT INTO "RawMessage" VALUES(23,'6DE60DAB-7A6D-4065-8204-C42D088A79DA','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890430000000,1,0,-3355010824296194234,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2142,X'832E040080AAAAAAEAFFAE971383DDDDD5CC3C3C3C42415D132C23DC231DC0638174AF8280BC04A899AA9A2B809AAA81AA9ABBF9FF5DF5EFB9B7BA675497B731DC152F161616363656F532A33AF8F0E1C7603018C799ACAAC16030180C0673A8332215A551382CB493EC3DC18F8EFF9A0787AB8EC906BF2DAA655940FB2E28EBFB6D3165B3782A7E09C29D54911DA58ACD383ADBC96C837FD729C95E631E9C4FCCCCDBE292F3C828BDDD6E4B63E76129750CD438DB5F327D58D60566EFE8AD7BB9B63269EAF998E7647D9F7EE36DB50CB1A7755956F4FBFD78EA2E7A900BEB5396BED3490CC54915839E7E777A8AA10B3EC7E096D667EA076AEC3C50398ED4491569B52C0B4180A2E2DD4167A964968200D7871F8655DA676BAC8EE882D2A751767A5B4CD1B369B2AA101BDD3E9BAA5A2FDAAA968B87B5540BD96EE462F55876EBD546EA4DB9E209421B5D97C8B7663BE894E5308ABAAC1F1765BDA8EA7355B2B264ABF21F0F8E8DC7367BDF45BE8F5ABC1E4EE7BFBBD3E967F7FFEEE3FCF3DFD7F1B379FD79DF9D4ECDDB8EC790F27DD42505BED415950B7F5FD994A34E6977D53E2773F2952EF81C6D3BE5105F82D2E2F9F939A2B47877296FE5D3342AB6A409694E78C389D3F5C9EE78FE793DC79DE8AAF85CBEDC5E6C13E1E86652E5A6CBF64AA5E94EBE0425AAB22C4B140CAB9E28318EC30DC5025FBD0F703333696317A5B93E2EDCF9B4512AEA94C4BE2CCBB2E234D0516F530A1AF65E2747D95A67B3D5778F1CEF2C4DF16AAFD2853AE8DDFB7ACEDA271B3CE6640104795B38B61CFC1434F94BF447DF051AEAF93EEA22D2332DEE279D8CD16AB573F98F9E0F443E7E2AAAFDBADE3C956559FEDEBFEEF7104F9B4258092972A7193EE9EED3DD9542D2AD0D70B9C7CDCCA2EE6DCA11A13011DFDF4DF33B10F4B724137473115FF7B999991E74ECB5EFEEBE07BE75C7C9945F82CFB2C3EE916FD731249BCB70CE77B7E3A21E65CA5FC1D3E4AF1E43CC9878E317A4CB364F4A630AC3B6D89F0B5C1DBE720A53ECF4B678FB389D0AB1AA9FCA277C24F5D5948A32B90D015C800D45AB0037EDFD718A14D3871CE45BFA62E83BA6B4615D4C6CF7757A63EC61553F92D4258BE673B1DA2CD7586C36CBF5D36AB5E234765CC82A65B64975C103956343663337B310046F003D6E11972B7E854C24FDD544E8D61A59D0BD652AAADCCCCC080B50D6F18E4CD112EB84C792BF69D31CABB2FA8E1D946697BC4954E46D735AF7B899591875943930E3F18BDCB44CE9647B2F7388874E06D13447C0C3D2AD2EAD85B884D83803ADE2585213E275837110820C');
INSERT INTO "RawMessage" VALUES(25,'1DB73854-34D7-437D-9505-C61BDE886D59','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890460000000,1,0,1966087780426412474,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2142,X'832E040080AAAAAAEAFFAE971383DDDDD5CC3C22DC43415D132C23DC231DC0638174AF8280BC04A899AA9A2B809AAA81AA9ABBF9FF5DF5EFB9B7BA675497B731DC152F161616363656F532A33AF8F0E1C7603018C799ACAAC16030180C0673A8332215A551382CB493EC3DC18F8EFF9A0787AB8EC906BF2DAA655940FB2E28EBFB6D3165B3D814BF04E14EAAC88E52C5661C9DED64B6C1BFEB9464AF310FCE2766E66D71C9796494DE6EB7A5B1F3B0943A066A9CED2F993E2CEB02B377F4D6BD5C5B9934F57CCC73B2BE4FBFF1B65A86D8D3BA2C2BFAFD7E3C75173DC885F5294BDFE92486E2A48A414FBF3B3DC5D0059F63704BEB33F50335761EA81C47EAA48AB45A9685204051F1EEA0B354324B4180EBC30FC32AEDB33556477441E9D3283BBD2DA6E8D934595508A937A6D555BDE8561BB378909559C8B55E2F56A6ED367AB359E9E7679E20B4D175897C6BB6834E590EA3A8CBFA6951D68BAA3E57252B2B5696FF78706C3CB6D9FB2EF27DD4E2F5703AFFDD9D4E3FBBFF771FE79FFFBE8E9FCDEBCFFBEE746ADE763C8694EFA32E29F0A5AEA85CF8FBCAA61C754ABBABF63999932F74C1E768DB2987F8129416CFCF051A16EF2EE5AD7C9A46C5963421CD096F3871BA3ED91DCF3FAFE70C26BA2A3E972FB717DB4438BA9954B9E9B2BD5269BA972F4189AA2CCB721532AD7AA2C4380E37140B7CF53EC0CDCCA48D5D94E6FAB870E7D346A9A85312FBB22CCB8AD34047BD4D2968D87B9D1C656B9DCD56DF3D72BCB334C5ABBD4A17EAA077EFEB396B9F6CF098930510E46DE1D872F053D0E42FD11F7D1768A8E7FBA88B48CFB4B89F743246ABD5CEE53F7A3E10F9F8A9A8F68FF57A539665F97BFFBADFC32E6D0A6125A4C89D66F8A4BB4F77570A49B736C0E51E37338BBAB7294784C2447C7F37CDEF40D0DF924CD0CD457CDDE766667AD0B1D7BEBBFB1EF8D61D27537E093ECB0EBB47BE5DC7906C2EC339DFDD8E8B7A94297F054F93BF7A0C3163E28D5F902EDB3C298D290CDB627F2E7075F8CA294CB1D3DBE2EDE3742AC4AADE941B7C24F5D5948A32B90D015C800D45AB0037EDFD718A14D3871CE45BFA62E83BA6B4615D4C6CF7757A63EC61553F91D4258BE673B15A2F1FB158AF978FCF4F4F6B4E63C785AC52669B54173C503936643673330B41F006D0E3A2B8AC255B3DFE8B053CFB3D133291F45713A15B6B6441F796A9A8723333232C4059C73B32454BAC131E4BFEA64D73ACCAEA3B76509A5DF2265191B7CD69DDE3666661D451E6C08CC72F72D332A593EDBDCC211E3A1944D31C010F4BB7BAB416E21262E30CB48A63494D88D70DC6410832');
INSERT INTO "RawMessage" VALUES(27,'1F0B1E67-6147-4E50-B2B1-B3A200B68250','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890460000000,1,0,-7035452336224962124,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2142,X'832E040080AAAAAAEAFFAE971383DDDDD5CC7C8B5050D704CB088F4807708F0848F72A08C84B80BAA9AAB902A8A91AA8AAB99BFFDF55FF9E7BAB7B4675791BC35DF1626161616363552F33AA830F1F7E0C0683719CC9AA1A0C0683C16030873A2352511A85C3423BC9DE13FCE8F8AFA977B8E9986CF0DBA29A9705B46F83B2BEDB166336B3A7E29720DC4915D941AAD80C83B3ADCC36F8A34E49761A53EF7C6266DA16D79C0746E9FD7E9F1B3BF573A963A0C6D9EE9AE9725E1798BCA35FDCCBF52293A69E8F794AD6F7E937DE17F3103B5A976545BF8F87537BD5BD9C599FB2F4AD4E62284EAA18F4F4BBD3630C6DF0390637B73E53DF5363A79ECA61A04EAA48AB795908021415EFF63A4B25B31404B83EFC30ACD23E5B6375441B943E0DB2D5DB628C9E8DA35585A8576DAD378BE56CA3B59A2D376D397B7A56ABD97AB151EB45B932AB4DCB138436BA2E916FCDB6D729CB7E107559AF67653DABEA7355B2B26265F98F07C7C6639BBDEF223F062D5EF7A7F3DFDDE9F4B3FB7FF771FEF9EFEBF0D9BCFE1C77A753F3BEE331A4FC187449812F7545E5C2DF5736E5A853DADDB4CFC99C7CA50D3E477B1973882F4169F1FCFC1C515ABCBB94B7F2691A155BD2843427BCE1C4E9FA647738FFBC9EE34E74557C2E5F6E2FB689707433A972D3667BA3D2742F5F8312555996E522645AF54489711C6E2816F8EA7D809B89491BDB28CDF571E1CEA78D5251A724DECAB22C2B4E031DF536A5A061EFB5729017EB6CB6FAEE91E39DA531DEEC4DBA5007BD7B5F4F59FB6483C7942C80206F0BC796839F82267F89FEE8BB40433D3F065D447AA6C5FDA495315AAD762EFFD1D39EC8C74F45F5B6AA374F655996BFDF5EDFDE60973685B01252E44E337CD2DDA7BB2B85A45B1BE0728F9B8945DDD99423426122BEBF9BE67720E86F4926E8E622BEEE733331DDEBD869DF3E7C0F7CEB8E9329BF049F658BDD23DFAE43483697E19CEF6EC7453DC894BF82A7C95F3D849831F1C62F48976D1E95C618FA6DF1762E7075F8CA298CB1D5DBE2FDE3742AC4A27E2A9FF091D457532ACAE4360470013614AD02DC5CEE8F53A4983E642FDFD21743D732A50D6B6362BBAFD33B63CB45BD26A94B16CDE762B199AF30DB6CE6EBAAAA2A4E63C785AC52669B54173C503936643673330941F006D0E3A2B8AC255B96FF6201CF7ECF844C24FDD544E8D61A59D0BD652AAADC4CCC080B50D6F1964CD112EB84C792BF69D31CAAB2FA8E1D946697BC4954E46D735AF7B899581874943930E3F18BDC5C98D2C9765EE610F7AD0CA2690E8087A55B5D5A0B7109B171065AC5B1A426C4EB06E3200419');
INSERT INTO "RawMessage" VALUES(29,'D0E6857B-665B-4465-842A-4EB4DFD90546','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890460000000,1,0,-4863463324238334321,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2138,X'832C040080AAAAAAEAFFAE971383DDDDD5CCDC3DDC43415D132C23DC231DC0638174AF8280BC04A89BAA9A2B809AAA81AA9ABBF9FF5DF5EFB9B7BA675497B731DC152F161616363656F532A33AF8F0E1C7603018C799ACAAC16030180C0673A8332215A551382CB493EC3DC18F8EFF9A7A879B8EC906BF2DAA795940FB3628EBBB6D316633DB14BF04E14EAAC88E52C566189C6D65B6C1BFEB9464A731F5CE2766A66D71CD796094DEEFF7B9B1533F973A066A9CEDAE992EE77581C93BFAC5BD5C2F3269EAF998A7647D9F7EE37D310FB1A3755956F4FBFD786AAFBA9733EB5396BED5490CC54915839E7E777A8CA10D3EC7E0E6D667EA7B6AECD453390CD4491569352F0B4180A2E2DD5E67A964968200D7871F8655DA676BAC8E6883D2A741B67A5B8CD1B371B4AA10CB45B55EB4D562B6AE979BD952AA7A2637D565B67A2ECBA7CD73A5CA55CD138436BA2E916FCDB6D729CB7E1075593FCDCA7A56D5E7AA6465C5CAF21F0F8E8DC7367BDF457E0C5ABC1E4EE7BFBBD3E967F7FFEEE3FCF3DFD7F1B379FD79DF9D4ECDDB8EC790F263D02505BED415950B7F5FD994A34E6977D33E2773F29536F81CED65CC21BE04A5C5F3F3734469F1EE52DECAA769546C4913D29CF08613A7EB93DDF1FCF37A8E3BD155F1B97CB9BDD826C2D1CDA4CA4D9BED8D4AD3BD7C0D4A546559968B9069D51325C671B8A158E0ABF7016E26266D6CA334D7C7853B9F364A459D92D8976559569C063AEA6D4A41C3DE6BE5202FD6D96CF5DD23C73B4B63BCD99B74A10E7AF7BE9EB2F6C9068F29590041DE168E2D073F054DFE12FDD17781867A7E0CBA88F44C8BFB492B63B45AED5CFEA3A703918F9F8A6ABFAAD79BB22CCBDFFBD7FD1E766953082B2145EE34C327DD7DBABB5248BAB5012EF7B89958D49D4D39221426E2FBBB697E0782FE9664826E2EE2EB3E3713D3BD8E9DF6EDC3F7C0B7EE3899F24BF059B6D83DF2ED3A84647319CEF9EE765CD4A34CF92B789AFCD5438819136FFC8274D9E651698CA1DF16FB7381ABC3574E618CADDE166F1FA7532116F5A6DCE023A9AFA65494C96D08E0026C285A05B8B9DC1FA748317DC85EBEA52F86AE654A1BD6C6C4765FA737C6968BFA89A42E5934F7C5623D5F61B65ECF579CC68C0BD9A48C36292E78A0326CC868E6661280E00D90C74551594BB65CFD8B053CFB3D131291F45713A15B6B2441F79629A8723331232840D9C65B12454BAC131C4BFEA64D73ACCAEA3B76507A5DF2265191B7CD69DDE3666261D051E6C088C72F7273614A27DB7999433CB43288A639021E966E75692DC42584C6196895C6928A10AF1B0C831064');
INSERT INTO "RawMessage" VALUES(31,'C1AAEC53-F2ED-4FA7-A920-E8848E98DBCA','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890460000000,1,0,36436443810985042,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2142,X'832E040080AAAAAAEAFFAE971383DDDDD5CC3CC2DD43415D132C23DC231DC03D2220DDAB20202F01EAA6AAE60AA0A66AA0AAE66EFE7F57FD7BEEADEE19D5E56D0C77C58B8585858D8D55BDCCA80E3E7CF831180CC67126AB6A30180C0683C11CEA8C484569140E0BED247B4FF0A3E3BFA6DEE1A663B2C16F8A6A5E16D0BE0DCAFA6E538CD9CCD6C52F41B8932AB28354B11906675B996DF0479D92EC34A6DEF9C4CCB429AE390F8CD2FBFD3E3776EAE752C7408DB3DD35D3A7795D60F28E7E712FD78B4C9A7A3EE62959DFA7DF785FCC43EC685D9615FD3E1E4EED55F772667DCAD2B73A89A138A962D0D3EF4E8F31B4C1E718DCDCFA4C7D4F8D9D7A2A87813AA922ADE66521085054BCDBEB2C95CC5210E0FAF0C3B04AFB6C8DD5116D50FA34C8566F8A317A368E561542AFAAF573A9CD4CAD968BD993968B995C2CF54C57CA5C9E562BB96C5F7882D046D725F2ADD9F63A65D90FA22EEBE5ACAC67557DAE4A5656AC2CFFF1E0D8786CB3F75DE4C7A0C5DBFE74FEBB3D9D7EB6FF6F3FCE3FFF7D1D3E9BB79FE3F6746ADEB73C86941F832E29F0A5AEA85CF8FBCAA61C754ADB9BF63999932FB4C1E7682F630EF135282D5E5E0A342CDE5DCA5BF9348D8A2D69429A13DE70E2747DB23D9C7FDECE194C74557C2E5F6E2FB689707433A972D3667BA3D2742F5F8312555996E522645AF54489711C6E2816F8EA7D809B89491BDB28CDF571E1CEA78D5251A7247665599615A7818E7A9B52D0B0F75A39C88B75365B7DF7C8F1CED2186FF6265DA883DEBDAFA7AC7DB2C1634A164090378563CBC14F4193BF467FF46DA0A19E1F832E223DD3E27ED2CA18AD565B97FFE8694FE4E3A7A2DA3DD7AB755996E5EFDDDB6E07BBB42984959022779AE193EE3EDD5D2924DDDA00977BDC4C2CEACEA61C110A13F1FDDD34BF03417F4B32413717F1759F9B89E95EC74EFBF6E17BE05B779C4CF935F82C5BEC1EF9761D42B2B90CE77C773B2EEA41A6FC153C4DFEEA21C48C89377E41BA6CF3A834C6D06F8ADDB9C0D5E12BA730C6566F8AF78FD3A9108B7A5DAEF191D457532ACAE4360470013614AD02DC5CEE8F53A4983E642FDFD21743D732A50D6B6362DBAFD33B634F8B7A4952972C9ACFC562357FC66CB59A2F17ABD59AD3D87121AB94D926D5050F548E0D99CDDC4C4210BC01F4B8282E6BC99ECB7FB18067BF67422692FE6A22746B8D2CE8DE3215556E2666840528EB784BA6688975C263C9DFB4690E55597DC70E4AB34BDE242AF2B639AD7BDC4C2C0C3ACA1C98F1F8456E2E4CE9643B2F7388FB5606D13407C0C3D2AD2EAD85B884D83803ADE2585213E275837110820C');
INSERT INTO "RawMessage" VALUES(33,'4D423D46-2444-485E-B344-6FF4FAD0A67E','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890460000000,1,0,3958278882440954796,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2146,X'8330040080AAAAAAEAFFAE971383DDDDD5CCDC3D3C42415D132C23DC231DC03D2220DDAB20202F01EAA6AAE60AA0A66AA0AAE66EFE7F57FD7BEEADEE19D5E56D0C77C58B8585858D8D55BDCCA80E3E7CF831180CC67126AB6A30180C0683C11CEA8C484569140E0BED247B4FF0A3E3BFA6DEE1A663B2C16F8A6A5E16D0BE0DCAFA6E538CD9CC9E8B5F827027556407A962330CCEB632DBE08F3A25D9694CBDF3899969535C731E18A5F7FB7D6EECD4CFA58E811A67BB6BA6CB795D60F28E7E712FD78B4C9A7A3EE62959DFA7DF785FCC43EC685D9615FD3E1E4EED55F772667DCAD2B73A89A138A962D0D3EF4E8F31B4C1E718DCDCFA4C7D4F8D9D7A2A87813AA922ADE66521085054BCDBEB2C95CC5210E0FAF0C3B04AFB6C8DD5116D50FA34C8566F8A317A368E5615A2ACD76B55BF2C668B855ACE962BF934BBBC3CD7B3C56A55ADCBE54BBB5CAC7982D046D725F2ADD9F63A65D90FA22EEBA75959CFAAFA5C95ACAC5859FEE3C1B1F1D866EFBBC88F418BB7FDE9FC777B3AFD6CFFDF7E9C7FFEFB3A7C366F3FC7EDE9D4BC6F790C293F065D52E04B5D51B9F0F7954D39EA94B637ED7332275F6983CFD15EC61CE26B505ABCBCBC449416EF2EE5AD7C9A46C5963421CD096F3871BA3ED91ECE3F6FE7B8135D159FCB97DB8B6D221CDD4CAADCB4D9DEA834DDCBD7A044559665B90899563D51621C871B8A05BE7A1FE06662D2C6364A737D5CB8F369A354D429895D599665C569A0A3DEA61434ECBD560EF2629DCD56DF3D72BCB334C69BBD4917EAA077EFEB296B9F6CF098920510E44DE1D872F053D0E4AFD11F7D1B68A8E7C7A08B48CFB4B89FB43246ABD5D6E53F7ADA13F9F8A9A876AB7AFD5C9665F97BF7B6DBC12E6D0A6125A4C89D66F8A4BB4F77570A49B736C0E51E37138BBAB3294784C2447C7F37CDEF40D0DF924CD0CD457CDDE76662BAD7B1D3BE7DF81EF8D61D27537E0D3ECB16BB47BE5D87906C2EC339DFDD8E8B7A90297F054F93BF7A083163E28D5F902EDB3C2A8D31F49B62772E7075F8CA298CB1D59BE2FDE3742AC4A27E2E9FF191D457532ACAE4360470013614AD02DC5CEE8F53A4983E642FDFD21743D732A50D6B6362DBAFD33B63CB45FD4452972C9AAF89C57ABE2AABAAC26CBD9E3FADEABAE634055CC82E65B84979C1039565438633379320046F803DBA1099E7B564ABD5BF58C0B3DF332115497F3511BAB5461A746F99922A3713330203947DBC2555B4C43A01B2E46FDA3487AAACBE6307A5DB256F121579DB9CD63D6E2616061D650E0C79FC223717A674B29D9739C47D2B83689A03E061E95697D6425C42709C8156792CA90AF1BAC140084106');
INSERT INTO "RawMessage" VALUES(35,'31BEF256-5D07-44A4-ACA7-CDB77614C04A','E8E2C15E-0000-4000-8000-000000000999','LADR exercise simulator',1770890460000000,1,0,8343668508157466697,NULL,NULL,'F00001 XXAAB AAL101X 1F52780000BFDFF',NULL,NULL,NULL,0,2146,X'8330040080AAAAAAEAFFAE971383DDDDD5CCDCC32342415D132C233C221DC03D2220DDAB20202F016AA6AAE60AA0A66AA0AAE66EFE7F57FD7BEEADEE19D5E56D0C77C58B8585858D8D55BDCCA80E3E7CF831180CC67126AB6A30180C0683C11CEA8C484569140E0BED247B4FF0A3E3BFE6C1E1AA63B2C16F8B6A5916D0BE0BCAFA7E5B4CD92C9E8A5F827027556407A962338ECE7632DBE08F3A25D96BCC83F38999795B5C721E19A5B7DB6D69EC3C2CA58E811A67FB4BA6EB655D60F68EDEBA976B2B93A69E8F794ED6F7E937DE56CB107B5A976545BF8F875377D1835C589FB2F49D4E62284EAA18F4F4BBD3530C5DF03906B7B43E533F5063E781CA71A44EAA48AB655908021415EF0E3A4B25B31404B83EFC30ACD23E5B63754417943E8DB2D3DB628A9E4D935585583FAFEBF6E9512D745DB58BF5A66D1752756AF1B05E3DA9955EB5CF65CB138436BA2E916FCD76D029CB611475596F1665BDA8EA7355B2B26265F98F07C7C6639BBDEF22DF472D5EF7A7F3DFDDE9F4B3FB7FF771FEF9EFEBF0D9BCFE1C77A753F3BEE331A47C1F7549812F7545E5C2DF5736E5A853DA5DB5CFC99C7CA50B3E47DB4E39C497A0B4787E7E8E282DDE5DCA5BF9348D8A2D69429A13DE70E2747DB23B9C7F5ECF7127BA2A3E972FB717DB4438BA9954B9E9B2BD5269BA972F4189AA2CCB721532AD7AA2C4380E37140B7CF53EC0CDCCA48D5D94E6FAB870E7D346A9A853126F65599615A7818E7A9B52D0B0F73A39CAD63A9BADBE7BE47867698A577B952ED441EFDED773D63ED9E031270B20C8DBC2B1E5E0A7A0C95FA23FFA2ED050CFF75117919E69713FE9648C56AB9DCB7FF4BC27F2F15351BD3DD48F4F655996BFDF5EDFDE60973685B01252E44E337CD2DDA7BB2B85A45B1BE0728F9B9945DDDB9423426122BEBF9BE67720E86F4926E8E622BEEE7333333DE8D86BDFDD7D0F7CEB8E9329BF049F6587DD23DFAE63483697E19CEF6EC7453DC894BF82A7C95F3D869831F1C62F48976D9E94C614866DF1762E7075F8CA294CB1D3DBE2FDE3742AC4AA7E2A9FF091D457532ACAE4360470013614AD02DCB4F7C729524C1F72906FE98BA1EF98D2867531B1DDD7E99DB1F5AADE90D4258BE66B62F5B87C28ABAAC2E2F171B9D93C3C6C384D0117B24B196E525EF04065D990E1CCCD2C08C11B608F2E44E68B2B7E855424FDD544E8D61A69D0BD654AAADCCCCC080C50F6F18E54D112EB04C892BF69D31CAAB2FA8E1D946E97BC4954E46D735AF7B899591875943930E4F18BDCB44CE9647B2F7388FB4E06D13407C0C3D2AD2EAD85B884E03803ADF2585215E275838110820C');
INSERT INTO "RawMessage" VALUES(37,'7D871A43-2250-48B5-982E-D5B7177951E0','26E61FB7-0913-40A8-AE04-7367BD43AB20','Duty officer (mcc)',1770890460000000,3,0,NULL,NULL,NULL,'AC82EC WORKED',NULL,NULL,NULL,0,205,X'0366807B2274696D65223A22323032362D30322D31325431303A30303A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2261646472657373223A22414338324543222C2263616C6C7369676E223A22574F524B4544222C22616C7469747564654674223A393030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(40,'D9978130-43C2-4498-AE52-2FAE78280866','26E61FB7-0913-40A8-AE04-7367BD43AB20','Duty officer (mcc)',1770890460000000,3,0,NULL,NULL,NULL,'AC82EC WORKED',NULL,NULL,NULL,0,206,X'8366807B2274696D65223A22323032362D30322D31325431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E35352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2261646472657373223A22414338324543222C2263616C6C7369676E223A22574F524B4544222C22616C7469747564654674223A363030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(68,'790FB94E-589A-4358-B850-33A52A09E739','26E61FB7-0913-40A8-AE04-7367BD43AB20','Duty officer (mcc)',1770890460000000,3,0,NULL,NULL,NULL,'A00001 MERGED',NULL,NULL,NULL,0,159,X'034F807B2274696D65223A22323032362D30322D31325431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33362C226C6F6E676974756465223A2D37372C226F70657261746F72223A2241414C222C2261646472657373223A22413030303031222C2263616C6C7369676E223A224D4552474544227D03');
INSERT INTO "RawMessage" VALUES(71,'9E3D5254-2E62-40B8-83C5-4C32A516F5C2','26E61FB7-0913-40A8-AE04-7367BD43AB20','Duty officer (mcc)',1770890460000000,3,0,NULL,NULL,NULL,'N123AA',NULL,NULL,NULL,0,147,X'0349807B2274696D65223A22323032362D30322D31325431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33362C226C6F6E676974756465223A2D37372E30312C226F70657261746F72223A2241414C222C22726567697374726174696F6E223A224E3132334141227D03');
INSERT INTO "RawMessage" VALUES(81,'FA3E8844-BA12-464C-9AD6-C1C57E87503A','26E61FB7-0913-40A8-AE04-7367BD43AB20','Duty officer (mcc)',1770890460000000,3,0,NULL,NULL,NULL,'A00002 UNSENT',NULL,NULL,NULL,0,159,X'034F807B2274696D65223A22323032362D30322D31325431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33392C226C6F6E676974756465223A2D37362C226F70657261746F72223A2258554E222C2261646472657373223A22413030303032222C2263616C6C7369676E223A22554E53454E54227D03');
INSERT INTO "Uptime" VALUES(1,1767607200000000,1767607200000000);
INSERT INTO "Uptime" VALUES(2,1770890430000000,1770890430000000);
INSERT INTO "Uptime" VALUES(3,1770890460000000,1770890460000000);
INSERT INTO "Areas" VALUES('3A9851E7-2E4F-41C9-BF36-B2D262A0F754',0,'KZDC','KZDC',X'0103000000010000000500000000000000000054C0000000000080414000000000000054C000000000000044400000000000C052C000000000000044400000000000C052C0000000000080414000000000000054C00000000000804140');
INSERT INTO "Delivery" VALUES('F99DD5FA-13B0-4F2B-AB4F-FC076D12DA0D',84,81,'1982B172-CC24-44C1-B5E4-40FD5655371F','1982B172-CC24-44C1-B5E4-40FD5655371F',0,'desk@rcc.example',0,'DISTRESS: UNSENT','{"reason":"NewEvent","issuedAt":"2026-02-12T10:01:00Z","cause":"FirstMatch","event":{"id":"94f95c95-9420-4325-9e27-afb2ba85a5f7","operator":"XUN","aircraft":{"address":"A00002","registration":null,"callsign":"UNSENT","selcal":null,"beacons":[]},"point":{"latitude":39,"longitude":-76},"positionTime":"2026-02-12T10:01:00Z","receivedAt":"2026-02-12T10:01:00Z","hasNoTime":false,"altitudeFt":null,"groundSpeedKt":null,"uncertaintyM":200,"height":null,"motion":{"trackDeg":null,"speedKt":null,"verticalFtPerMin":null},"stop":"None","impactSign":null,"activation":1,"firs":["KZDC"],"nearbyFirs":[],"firNames":{},"flags":[],"faults":null,"unconfirmed":null,"status":"active","receiving":true,"validation":"undetermined","validatedBy":null,"validationReason":null,"remarks":[],"cancelledBy":null,"wentBackTo":null,"stoodDown":false,"testBeacon":false,"rescue":null,"contacts":[{"organisation":"west","phone":"\u002B44 20 7946 0007"}]},"isDoubtful":false,"otherOpenEvent":null,"nearbyCase":null,"fir":null,"summons":null,"news":null,"isOutOfSight":false,"mutePath":null,"letter":null,"position":null}',0,1770890460000000,1770890460000000,1770976860000000,NULL,0,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"PositionId":81,"HasImpactSign":false,"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}/*8b34efb2*/',0,0,NULL,1,0);
INSERT INTO "ApiKey" VALUES('67720889-A7F5-463F-A8A0-3DA0EB1BFDBB','26E61FB7-0913-40A8-AE04-7367BD43AB20','key','D1FF045592B12CC4DAEF819CC8B9F4E73CCDBCEDD35C5D8566016AAADCBFAEEF',0,NULL,NULL,7,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('2281DEEF-552A-4E81-B40F-CFC1D5CE2C5F','30F75068-20CD-4AA0-8AF4-9DB242DD4294','key','69597A47092FEBD5FF871C027B51FAFEAFF71A3912FA227EF89931A96A99821A',0,NULL,NULL,7,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('A3AD0EF8-FF10-4592-B6B0-C974A1CF126A','6C6B9AD1-FD47-426F-A61B-C35971116E11','key','E9BB67D1D3998CDBD40B221819FABF59449C90AE93A47A2D5185F364B0B70D44',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('57FBE6F7-07DE-48FF-87F7-383B223F81B4','6FC60506-0CCE-4343-8F74-364C00174AB3','key','845E5586CDBD77BFDBC54F7B17AA12241A05127D4A660664E8D4C604403DFE12',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('D3AC70CC-9056-47D4-82B1-C23B1679732B','1982B172-CC24-44C1-B5E4-40FD5655371F','key','BD8BF10E908F15FF1FF581412D9BD81B4BB1CD35FEC3BF9997189D131E650E46',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('319DFF24-384B-4086-9261-55D90BF2062F','E334FE76-70C5-4D58-B5E9-7A9334CD4BEF','key','E8217DF54632812915C657EBF1188A68F34D953B5006A465A7EE4FDAB7FB1BF4',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('F4F465C5-4E47-4C82-A848-600B5E704948','0EE6F82C-F7F7-4F12-9E2B-C64F5F35E6CA','key','F050788B916493A91E4A8C5FC31F1A9872591D568F5C3F1B65BAD79AD87EB34A',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('5C37EDAB-0595-468A-BA8D-6F86116FD7A7','DA2A27B5-07EF-451E-A02A-352D5F42E2A3','key','D17080AD6F741A644EE3A59A6E7C8097E577E2CD98539A95457D77FD274A3F10',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "AspNetUsers" VALUES('06A6EA0E-D39B-4277-BF9A-1052ADD42EF7','0EE6F82C-F7F7-4F12-9E2B-C64F5F35E6CA','Duty officer (admin)',1,0,3,NULL,'[]/*325d74a6*/','admin@ladr.example','ADMIN@LADR.EXAMPLE','admin@ladr.example','ADMIN@LADR.EXAMPLE',1,NULL,'faf01478-4342-4b61-a6a8-8fb476a55a55','8f556564-2bfe-4178-aff5-d569147a0d4b',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('3C5E6F14-94FF-4DC2-95E4-2B04720125E2','30F75068-20CD-4AA0-8AF4-9DB242DD4294','Duty officer (tracker)',1,0,7,NULL,'[]/*325d74a6*/','tracker@ladr.example','TRACKER@LADR.EXAMPLE','tracker@ladr.example','TRACKER@LADR.EXAMPLE',1,NULL,'554c86e9-1d25-43ca-9780-a1940efa031c','4f4b78ab-bcc3-4096-bc6a-9b9ebf4f9da0',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('4B24FF2C-F4BC-4164-AB12-A94546094229','6C6B9AD1-FD47-426F-A61B-C35971116E11','Duty officer (rcc)',1,0,3,NULL,'[]/*325d74a6*/','rcc@ladr.example','RCC@LADR.EXAMPLE','rcc@ladr.example','RCC@LADR.EXAMPLE',1,NULL,'7018c6e5-3cca-4381-851e-0ab43b69aa95','25a88791-4b38-49d2-aebc-aafbbda69eec',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('78A911AA-2917-42EC-A955-E55407EC02F1','1982B172-CC24-44C1-B5E4-40FD5655371F','Duty officer (operator)',1,0,3,NULL,'[]/*325d74a6*/','operator@ladr.example','OPERATOR@LADR.EXAMPLE','operator@ladr.example','OPERATOR@LADR.EXAMPLE',1,NULL,'3a78faec-1dff-4a98-9573-93e247b23990','21ede7fb-d51b-4820-a0d2-ea1e33e703b3',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('9164FA1A-63AB-4604-B7C6-B6B1BE3E8EA3','26E61FB7-0913-40A8-AE04-7367BD43AB20','Duty officer (mcc)',1,0,7,NULL,'[]/*325d74a6*/','mcc@ladr.example','MCC@LADR.EXAMPLE','mcc@ladr.example','MCC@LADR.EXAMPLE',1,NULL,'532c8bcf-2f17-4468-a828-6f2ea947498c','6f820a50-6319-40ce-b709-fa70651ad9be',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('AF095654-5714-4643-B613-A7FF4DB590ED','6FC60506-0CCE-4343-8F74-364C00174AB3','Duty officer (ansp)',1,0,3,NULL,'[]/*325d74a6*/','ansp@ladr.example','ANSP@LADR.EXAMPLE','ansp@ladr.example','ANSP@LADR.EXAMPLE',1,NULL,'0e29ee07-d90e-4827-886d-fc7fb70f2b2c','6d6f9e50-7423-4ed1-9a5d-4482cfb9d9fe',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('CF3A945B-A413-407A-B069-FD72DA65DD56','E334FE76-70C5-4D58-B5E9-7A9334CD4BEF','Duty officer (state)',1,0,3,NULL,'[]/*325d74a6*/','state@ladr.example','STATE@LADR.EXAMPLE','state@ladr.example','STATE@LADR.EXAMPLE',1,NULL,'f90b0095-c24e-4aa8-b996-71f6642782cb','469b125a-56fd-467d-a2f6-7910eec64482',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('9B8FE656-61D5-4875-A4A9-00F80327E937','DA2A27B5-07EF-451E-A02A-352D5F42E2A3','Duty officer (west)',1,0,3,NULL,'[]/*325d74a6*/','west@ladr.example','WEST@LADR.EXAMPLE','west@ladr.example','WEST@LADR.EXAMPLE',1,NULL,'8ab708bc-5d8e-44d8-8d55-e4f0426b6772','c0680c9a-50ce-4878-ab27-278fc4c6e4c1',NULL,0,0,NULL,1,0);
INSERT INTO "Subscription" VALUES('4419342E-7260-479E-B857-50E7DCB76AEF','1982B172-CC24-44C1-B5E4-40FD5655371F',NULL,0,'desk@rcc.example',1,'[1]/*9009e54a*/','[]/*325d74a6*/','[]',NULL,NULL,1770890460000000,0);
INSERT INTO "CaseMark" VALUES('0592E559-018D-4FD9-B1FA-8C38EC5B9A43',37,57,1,37.6,-77.4,1770890460000000,2.0,'Raft <1>',NULL,'6C6B9AD1-FD47-426F-A61B-C35971116E11','rcc',1770890460000000,0);
INSERT INTO "CaseMark" VALUES('22E94E70-EFCD-4111-8FC2-67E73B7C7C61',37,63,6,37.5,-77.25,1770890460000000,NULL,'Nothing seen','"{\u0022type\u0022:\u0022Polygon\u0022,\u0022coordinates\u0022:[[[-78,37],[-77,37],[-77,38],[-78,37]]]}"/*3d30646d*/','6C6B9AD1-FD47-426F-A61B-C35971116E11','rcc',1770890460000000,0);
INSERT INTO "CaseMark" VALUES('FA2A992D-1BDE-475B-BF7F-FD41EDA2AFFB',71,74,1,37.6,-77.4,1770890460000000,2.0,'Raft <1>',NULL,'6C6B9AD1-FD47-426F-A61B-C35971116E11','rcc',1770890460000000,0);
INSERT INTO "CountedEvent" VALUES('DDB55FA5-5515-4551-8A38-30750F440EFE',1767225600000000,'AAL',7,'[]/*325d74a6*/');
INSERT INTO "ExerciseParties" VALUES('2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3','["6c6b9ad1-fd47-426f-a61b-c35971116e11","da2a27b5-07ef-451e-a02a-352d5f42e2a3"]/*019a0e76*/','[]/*325d74a6*/');
INSERT INTO "ExercisePlans" VALUES('2B5FEDB3-780B-406B-B4A2-DC8C8CB703F3','Winter drill','4B24FF2C-F4BC-4164-AB12-A94546094229','6C6B9AD1-FD47-426F-A61B-C35971116E11',1770890400000000,'[]/*325d74a6*/',NULL,'[]/*325d74a6*/');
COMMIT;
