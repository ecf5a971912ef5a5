-- A database written by version 2, less its passwords and cookie keys. It must never be edited.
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
);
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
, "Findings" TEXT NOT NULL DEFAULT '{}', "IsListedUnresolved" INTEGER NOT NULL DEFAULT 0, "IsClosed" INTEGER NOT NULL DEFAULT 0, "IsCoordinated" INTEGER NOT NULL DEFAULT 0, "Rescue" TEXT NULL, "GapEast" REAL NULL, "GapSequence" INTEGER NULL, "GapWest" REAL NULL);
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
, "OrganisationId" TEXT NULL, "TrackName" TEXT NULL);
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
);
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
);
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
, "BodyHash" INTEGER NULL, "Faults" TEXT NULL);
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
    "Topics" TEXT NOT NULL,
    "AsOf" INTEGER NULL,
    "Summary" TEXT NOT NULL,
    "Content" TEXT NULL,
    "State" INTEGER NOT NULL,
    "CreatedAt" INTEGER NOT NULL,
    "DueAt" INTEGER NOT NULL,
    "GiveUpAt" INTEGER NOT NULL,
    "TriedAt" INTEGER NULL,
    "Attempts" INTEGER NOT NULL,
    "Detail" TEXT NULL, "Alarm" TEXT NULL, "EventState" TEXT NULL,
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
CREATE VIEW "EventDegrees" AS
    SELECT "Key", CAST("West" + 180 AS INT), CAST("East" + 180 AS INT),
        CAST("South" + 90 AS INT), CAST("North" + 90 AS INT)
    FROM "DistressEvent" WHERE "West" IS NOT NULL;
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
INSERT INTO "Archives" VALUES('2026-01-05-events-e9da815c6e7c.jsonl.gz',0,1770631240000000,1767607200000000,1767607240000000,1,23,2,'ARCHIVED 2DD25787B3BFDFF AF0F67 N123AB ARCHCASE',4305,'0b6738f2a91b8fc3a4760b3f2737c145b4193aeef0e77c04512b6bde9d9b7d30',1770631240000000,NULL,NULL);
INSERT INTO "Archives" VALUES('2026-01-05-quarantine-720bc781d96f.jsonl.gz',1,1770631240000000,1767607230000000,1767607230000000,22,22,1,'',509,'359c37c58d533176d674f4aab415f93724ca8d9ad4f5ed1508b85fd07ae97924',1770631240000000,NULL,NULL);
INSERT INTO "Archives" VALUES('2026-01-05-audit-88ed62bbc9c5.jsonl.gz',2,1770631240000000,1767607200000000,1767607230000000,1,15,15,'ARCHIVED 2DD25787B3BFDFF AF0F67 N123AB ARCHCASE',869,'9e567dd9fe7fb7f713ba726efd0878ec567042907e31f44d86594b4fa049fb38',1770631240000000,NULL,NULL);
INSERT INTO "AreaSets" VALUES('B64E5AD5-CE9C-4A76-AECA-E35A22BA9024',0,'test',NULL,1767607200000000,1767607200000000,'test',3,1);
INSERT INTO "AuditEntry" VALUES(16,1770631240000000,0,'event-validated','Confirmed as a genuine distress: Spoke to the crew','9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','Duty officer (operator)','OLDLAPSE','32F3B396-F997-41F1-A545-FC2CC9623D09',NULL);
INSERT INTO "AuditEntry" VALUES(17,1770631250000000,0,'event-coordination-taken','Took coordination.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','OLDCANCL','5A1F6DE6-5511-46BF-847F-79CCE9E5EDB8',NULL);
INSERT INTO "AuditEntry" VALUES(18,1770631250000000,0,'event-acknowledged','Acknowledged.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','OLDCANCL','5A1F6DE6-5511-46BF-847F-79CCE9E5EDB8',NULL);
INSERT INTO "AuditEntry" VALUES(19,1770631260000000,0,'event-coordination-taken','Took coordination.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','OLDFALSE','9ACC5267-AB20-4103-BF46-975CB617AD72',NULL);
INSERT INTO "AuditEntry" VALUES(20,1770631260000000,0,'event-acknowledged','Acknowledged.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','OLDFALSE','9ACC5267-AB20-4103-BF46-975CB617AD72',NULL);
INSERT INTO "AuditEntry" VALUES(21,1770631260000000,0,'event-validated','Marked as a false activation: Spoke to the crew','9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','Duty officer (operator)','OLDFALSE','9ACC5267-AB20-4103-BF46-975CB617AD72',NULL);
INSERT INTO "AuditEntry" VALUES(22,1770631260000000,0,'event-phase-recorded','Distress phase (DETRESFA).','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','Duty officer (ansp)','OLDPHASE','DF7A9127-3D0E-4B94-93D7-4B4DB3153584',NULL);
INSERT INTO "AuditEntry" VALUES(23,1770631260000000,0,'event-coordination-taken','Took coordination.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','OLDDEAD','0B28D41B-0A31-4D65-A38F-1E40DEDAE39B',NULL);
INSERT INTO "AuditEntry" VALUES(24,1770631260000000,0,'event-acknowledged','Acknowledged.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','OLDDEAD','0B28D41B-0A31-4D65-A38F-1E40DEDAE39B',NULL);
INSERT INTO "AuditEntry" VALUES(25,1770890470000000,3,'subscription-saved','Shared subscription, Email to late@rcc.example: on.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(26,1770890625000000,0,'event-coordination-taken','Took coordination.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','CANCELED','664835AF-C5F6-4435-91F8-2E8146B3479F',NULL);
INSERT INTO "AuditEntry" VALUES(27,1770890625000000,0,'event-acknowledged','Acknowledged.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','CANCELED','664835AF-C5F6-4435-91F8-2E8146B3479F',NULL);
INSERT INTO "AuditEntry" VALUES(28,1770890635000000,0,'event-coordination-taken','Took coordination.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','FALSE','F5177E41-6D51-4310-AF6B-968B64F035A0',NULL);
INSERT INTO "AuditEntry" VALUES(29,1770890635000000,0,'event-acknowledged','Acknowledged.','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)','FALSE','F5177E41-6D51-4310-AF6B-968B64F035A0',NULL);
INSERT INTO "AuditEntry" VALUES(30,1770890635000000,0,'event-validated','Marked as a false activation: Spoke to the crew','9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','Duty officer (operator)','FALSE','F5177E41-6D51-4310-AF6B-968B64F035A0',NULL);
INSERT INTO "AuditEntry" VALUES(31,1770893970000000,0,'event-validated','Marked as a false activation: Spoke to the crew','9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','Duty officer (operator)','REPEAT','BFA40E80-5A46-40E4-8F43-39C7561E0013',NULL);
INSERT INTO "AuditEntry" VALUES(32,1770893970000000,0,'event-validated','Confirmed as a genuine distress: Spoke to the crew','9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','Duty officer (operator)','REPEAT','BFA40E80-5A46-40E4-8F43-39C7561E0013',NULL);
INSERT INTO "AuditEntry" VALUES(33,1770893970000000,0,'event-validated','Marked as undetermined: Spoke to the crew','9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','Duty officer (operator)','REPEAT','BFA40E80-5A46-40E4-8F43-39C7561E0013',NULL);
INSERT INTO "ContactHour" VALUES('0C0E188F-F2F7-48F4-B097-68CE07C3F481',1767607200000000,0,7,1);
INSERT INTO "ContactHour" VALUES('0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631200000000,0,8,0);
INSERT INTO "ContactHour" VALUES('0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890400000000,0,28,0);
INSERT INTO "ContributorPulse" VALUES('0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770893970000000,NULL,NULL);
INSERT INTO "DigestMark" VALUES(1,33,1767607230000000);
INSERT INTO "DistressEvent" VALUES(42,'32F3B396-F997-41F1-A545-FC2CC9623D09',53,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":2,"First":"2026-02-09T10:00:40Z","Last":"2026-02-09T10:00:50Z","LastSentTime":"2026-02-09T10:00:50Z","FirstReceivedAt":"2026-02-09T10:00:40Z","LastReceivedAt":"2026-02-09T10:00:50Z","HeardAt":"2026-02-09T10:00:40Z","NewsAt":"2026-02-09T10:00:40Z","LastId":51,"LastKnown":{"Id":42,"EventKey":42,"HomeKey":42,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-09T10:00:40Z","ReceivedAt":"2026-02-09T10:00:40Z","OrderTime":"2026-02-09T10:00:40Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"OLDLAPSE","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-09T10:00:40Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":32,"HasRealReport":true,"Identity":{"Entries":{"C:OLDLAPSE@AAL":"2026-02-09T10:00:50Z"}},"Operators":{"AAL":"2026-02-09T10:00:50Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-09T10:00:40Z","SentTime":"2026-02-09T10:00:40Z","ReceivedAt":"2026-02-09T10:00:40Z"},"Cancellation":{"Time":"2026-02-09T10:00:50Z","SentTime":"2026-02-09T10:00:50Z","ReceivedAt":"2026-02-09T10:00:50Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-09T10:00:50Z","Cancels":true}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-09T10:00:40Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":10,"East":20,"North":37.5,"GapWest":-77.5,"GapEast":20}}}','{"Validation":{"Value":1,"Version":1,"By":{"OrganisationId":"9cd7ab9c-bf79-4b9a-98ed-14d9880f4091","Organisation":"operator","At":"2026-02-09T10:00:40Z","HomeKey":42}},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":3}',0,0,2,0,'AAL',1770631240000000,1770631250000000,1770631250000000,1770631240000000,2,1,0,-77.5,10.0,20.0,37.5,'{"InFirSince":"2026-02-09T10:00:40Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,20.0,53,-77.5);
INSERT INTO "DistressEvent" VALUES(55,'5A1F6DE6-5511-46BF-847F-79CCE9E5EDB8',68,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":2,"First":"2026-02-09T10:00:50Z","Last":"2026-02-09T10:01:00Z","LastSentTime":"2026-02-09T10:01:00Z","FirstReceivedAt":"2026-02-09T10:00:50Z","LastReceivedAt":"2026-02-09T10:01:00Z","HeardAt":"2026-02-09T10:00:50Z","NewsAt":"2026-02-09T10:00:50Z","LastId":66,"LastKnown":{"Id":55,"EventKey":55,"HomeKey":55,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-09T10:00:50Z","ReceivedAt":"2026-02-09T10:00:50Z","OrderTime":"2026-02-09T10:00:50Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"OLDCANCL","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-09T10:00:50Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":32,"HasRealReport":true,"Identity":{"Entries":{"C:OLDCANCL@AAL":"2026-02-09T10:01:00Z"}},"Operators":{"AAL":"2026-02-09T10:01:00Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-09T10:00:50Z","SentTime":"2026-02-09T10:00:50Z","ReceivedAt":"2026-02-09T10:00:50Z"},"Cancellation":{"Time":"2026-02-09T10:01:00Z","SentTime":"2026-02-09T10:01:00Z","ReceivedAt":"2026-02-09T10:01:00Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-09T10:01:00Z","Cancels":true}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-09T10:00:50Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-09T10:00:50Z","HomeKey":55}],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":4}',0,0,2,0,'AAL',1770631250000000,1770631260000000,1770631260000000,1770631250000000,2,1,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-02-09T10:00:50Z","UndoneMerges":[],"KeptInSight":[]}',0,0,1,'{"Phases":[],"Coordinators":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-09T10:00:50Z","HomeKey":55,"Number":61}],"Details":[],"CallIns":[],"ClosuresBeforeMerge":[]}',NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(70,'9ACC5267-AB20-4103-BF46-975CB617AD72',111,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":1,"First":"2026-02-09T10:01:00Z","Last":"2026-02-09T10:01:00Z","LastSentTime":"2026-02-09T10:01:00Z","FirstReceivedAt":"2026-02-09T10:01:00Z","LastReceivedAt":"2026-02-09T10:01:00Z","HeardAt":"2026-02-09T10:01:00Z","NewsAt":"2026-02-09T10:01:00Z","LastId":70,"LastKnown":{"Id":70,"EventKey":70,"HomeKey":70,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-09T10:01:00Z","ReceivedAt":"2026-02-09T10:01:00Z","OrderTime":"2026-02-09T10:01:00Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"OLDFALSE","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-09T10:01:00Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:OLDFALSE@AAL":"2026-02-09T10:01:00Z"}},"Operators":{"AAL":"2026-02-09T10:01:00Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-09T10:01:00Z","SentTime":"2026-02-09T10:01:00Z","ReceivedAt":"2026-02-09T10:01:00Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-09T10:01:00Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-09T10:01:00Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":-1,"Version":1,"By":{"OrganisationId":"9cd7ab9c-bf79-4b9a-98ed-14d9880f4091","Organisation":"operator","At":"2026-02-09T10:01:00Z","HomeKey":70}},"Acknowledgements":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-09T10:01:00Z","HomeKey":70}],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":5}',0,0,2,1,'AAL',1770631260000000,1770631260000000,1770631260000000,1770631260000000,1,0,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-02-09T10:01:00Z","UndoneMerges":[],"KeptInSight":[]}',1,0,1,'{"Phases":[],"Coordinators":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-09T10:01:00Z","HomeKey":70,"Number":76}],"Details":[],"CallIns":[],"ClosuresBeforeMerge":[]}',NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(84,'DF7A9127-3D0E-4B94-93D7-4B4DB3153584',112,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":1,"First":"2026-02-09T10:01:00Z","Last":"2026-02-09T10:01:00Z","LastSentTime":"2026-02-09T10:01:00Z","FirstReceivedAt":"2026-02-09T10:01:00Z","LastReceivedAt":"2026-02-09T10:01:00Z","HeardAt":"2026-02-09T10:01:00Z","NewsAt":"2026-02-09T10:01:00Z","LastId":84,"LastKnown":{"Id":84,"EventKey":84,"HomeKey":84,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-09T10:01:00Z","ReceivedAt":"2026-02-09T10:01:00Z","OrderTime":"2026-02-09T10:01:00Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"OLDPHASE","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-09T10:01:00Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:OLDPHASE@AAL":"2026-02-09T10:01:00Z"}},"Operators":{"AAL":"2026-02-09T10:01:00Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-09T10:01:00Z","SentTime":"2026-02-09T10:01:00Z","ReceivedAt":"2026-02-09T10:01:00Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-09T10:01:00Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-09T10:01:00Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":3}',0,0,2,1,'AAL',1770631260000000,1770631260000000,1770631260000000,1770631260000000,1,0,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-02-09T10:01:00Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,'{"Phases":[{"Value":3,"By":{"OrganisationId":"d2cde98f-8a45-426d-b83f-baabc9e49a4c","Organisation":"ansp","At":"2026-02-09T10:01:00Z","HomeKey":84,"Number":90}}],"Coordinators":[],"Details":[],"CallIns":[],"ClosuresBeforeMerge":[]}',NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(94,'0B28D41B-0A31-4D65-A38F-1E40DEDAE39B',107,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":2,"First":"2026-02-09T10:01:00Z","Last":"2026-02-09T10:01:10Z","LastSentTime":"2026-02-09T10:01:10Z","FirstReceivedAt":"2026-02-09T10:01:00Z","LastReceivedAt":"2026-02-09T10:01:10Z","HeardAt":"2026-02-09T10:01:00Z","NewsAt":"2026-02-09T10:01:00Z","LastId":105,"LastKnown":{"Id":94,"EventKey":94,"HomeKey":94,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-09T10:01:00Z","ReceivedAt":"2026-02-09T10:01:00Z","OrderTime":"2026-02-09T10:01:00Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"OLDDEAD","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-09T10:01:00Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":32,"HasRealReport":true,"Identity":{"Entries":{"C:OLDDEAD@AAL":"2026-02-09T10:01:10Z"}},"Operators":{"AAL":"2026-02-09T10:01:10Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-09T10:01:00Z","SentTime":"2026-02-09T10:01:00Z","ReceivedAt":"2026-02-09T10:01:00Z"},"Cancellation":{"Time":"2026-02-09T10:01:10Z","SentTime":"2026-02-09T10:01:10Z","ReceivedAt":"2026-02-09T10:01:10Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-09T10:01:10Z","Cancels":true}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-09T10:01:00Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-09T10:01:00Z","HomeKey":94}],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":4}',0,0,2,0,'AAL',1770631260000000,1770631270000000,1770631270000000,1770631260000000,2,1,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-02-09T10:01:00Z","UndoneMerges":[],"KeptInSight":[]}',0,0,1,'{"Phases":[],"Coordinators":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-09T10:01:00Z","HomeKey":94,"Number":100}],"Details":[],"CallIns":[],"ClosuresBeforeMerge":[]}',NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(116,'43F5C4E3-AB4C-4DB3-9BCA-43539D2D1F9A',231,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":1,"First":"2026-02-12T10:01:10Z","Last":"2026-02-12T10:01:10Z","LastSentTime":"2026-02-12T10:01:10Z","FirstReceivedAt":"2026-02-12T10:01:10Z","LastReceivedAt":"2026-02-12T10:01:10Z","HeardAt":"2026-02-12T10:01:10Z","NewsAt":"2026-02-12T10:01:10Z","LastId":116,"LastKnown":{"Id":116,"EventKey":116,"HomeKey":116,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:01:10Z","ReceivedAt":"2026-02-12T10:01:10Z","OrderTime":"2026-02-12T10:01:10Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"SILENT","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:01:10Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:SILENT@AAL":"2026-02-12T10:01:10Z"}},"Operators":{"AAL":"2026-02-12T10:01:10Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:01:10Z","SentTime":"2026-02-12T10:01:10Z","ReceivedAt":"2026-02-12T10:01:10Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:01:10Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-12T10:01:10Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,2,1,'AAL',1770890470000000,1770890470000000,1770890470000000,1770890470000000,1,0,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-02-12T10:01:10Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(123,'C11E3A92-8EAE-49F3-8AAB-BCEEA2500593',232,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":3,"First":"2026-02-12T10:01:10Z","Last":"2026-02-12T10:01:30Z","LastSentTime":"2026-02-12T10:01:30Z","FirstReceivedAt":"2026-02-12T10:01:10Z","LastReceivedAt":"2026-02-12T10:01:30Z","HeardAt":"2026-02-12T10:01:30Z","NewsAt":"2026-02-12T10:01:30Z","LastId":134,"LastKnown":{"Id":134,"EventKey":123,"HomeKey":123,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:01:30Z","ReceivedAt":"2026-02-12T10:01:30Z","OrderTime":"2026-02-12T10:01:30Z","Latitude":37.5,"Longitude":-75,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"COARSE","Beacons":["1A72E26E013FDFF"],"Flags":2,"Inside":["fir:KZWY"],"Nearby":["fir:KZDC"]},"Prior":{"Id":132,"Time":"2026-02-12T10:01:20Z","Point":{"Latitude":37.56,"Longitude":-75.15}},"FirstFix":{"Time":"2026-02-12T10:01:10Z","Point":{"Latitude":37.56,"Longitude":-75.17}},"Unconfirmed":[],"Heights":[],"Flags":2,"HasRealReport":true,"Identity":{"Entries":{"C:COARSE@AAL":"2026-02-12T10:01:30Z","B:1A72E26E013FDFF":"2026-02-12T10:01:30Z"}},"Operators":{"AAL":"2026-02-12T10:01:30Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Beacon":"1A72E26E013FDFF"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:01:30Z","SentTime":"2026-02-12T10:01:30Z","ReceivedAt":"2026-02-12T10:01:30Z"}}],"Devices":{"1A72E26E013FDFF":{"Time":"2026-02-12T10:01:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-12T10:01:10Z","fir:KZWY":"2026-02-12T10:01:30Z"},"OtherTags":["fir:KZWY","fir:KZDC"],"UnconfirmedAreas":[],"Extent":{"West":-75.17,"South":37.5,"East":-75,"North":37.56}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":3}',0,0,2,1,'AAL',1770890470000000,1770890490000000,1770890490000000,1770890490000000,3,0,0,-75.17,37.5,-75.0,37.56,'{"InFirSince":"2026-02-12T10:01:30Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(141,'96EC530D-5C5F-48AD-900C-70549EACE148',233,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":5,"First":"2026-02-12T10:01:40Z","Last":"2026-02-12T10:02:20Z","LastSentTime":"2026-02-12T10:02:20Z","FirstReceivedAt":"2026-02-12T10:01:40Z","LastReceivedAt":"2026-02-12T10:02:20Z","HeardAt":"2026-02-12T10:02:20Z","NewsAt":"2026-02-12T10:02:20Z","LastId":152,"LastKnown":{"Id":152,"EventKey":141,"HomeKey":141,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:02:20Z","ReceivedAt":"2026-02-12T10:02:20Z","OrderTime":"2026-02-12T10:02:20Z","Latitude":37.6,"Longitude":-83.14,"AltitudeFt":35000,"AltitudeSource":"GNSS","Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"FROZEN","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"Prior":{"Id":150,"Time":"2026-02-12T10:02:10Z","Point":{"Latitude":37.6,"Longitude":-83.14},"AltitudeFt":35000,"AltitudeSource":"GNSS"},"FirstFix":{"Time":"2026-02-12T10:01:40Z","Point":{"Latitude":37.6,"Longitude":-83.2}},"Unconfirmed":[],"Heights":[{"Time":"2026-02-12T10:02:20Z","Ft":35000,"Source":"GNSS"},{"Time":"2026-02-12T10:02:10Z","Ft":35000,"Source":"GNSS"},{"Time":"2026-02-12T10:02:00Z","Ft":35000,"Source":"GNSS"}],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:FROZEN@AAL":"2026-02-12T10:02:20Z"}},"Operators":{"AAL":"2026-02-12T10:02:20Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:02:20Z","SentTime":"2026-02-12T10:02:20Z","ReceivedAt":"2026-02-12T10:02:20Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:02:20Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZID":"2026-02-12T10:01:40Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-83.2,"South":37.6,"East":-83.14,"North":37.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,2,1,'AAL',1770890500000000,1770890540000000,1770890540000000,1770890540000000,5,0,0,-83.2,37.6,-83.14,37.6,'{"InFirSince":"2026-02-12T10:01:40Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(154,'0C1ABF57-7845-4B5D-9F34-23D91F25C774',234,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":4,"First":"2026-02-12T10:02:20Z","Last":"2026-02-12T10:02:50Z","LastSentTime":"2026-02-12T10:02:50Z","FirstReceivedAt":"2026-02-12T10:02:20Z","LastReceivedAt":"2026-02-12T10:02:50Z","HeardAt":"2026-02-12T10:02:50Z","NewsAt":"2026-02-12T10:02:50Z","LastId":168,"LastKnown":{"Id":168,"EventKey":154,"HomeKey":154,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:02:50Z","ReceivedAt":"2026-02-12T10:02:50Z","OrderTime":"2026-02-12T10:02:50Z","Latitude":37.6,"Longitude":-83.14,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"WILD","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"Prior":{"Id":162,"Time":"2026-02-12T10:02:40Z","Point":{"Latitude":37.6,"Longitude":-83.17}},"FirstFix":{"Time":"2026-02-12T10:02:20Z","Point":{"Latitude":37.6,"Longitude":-65}},"Unconfirmed":[],"Heights":[],"Flags":2,"HasRealReport":true,"Identity":{"Entries":{"C:WILD@AAL":"2026-02-12T10:02:50Z"}},"Operators":{"AAL":"2026-02-12T10:02:50Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:02:50Z","SentTime":"2026-02-12T10:02:50Z","ReceivedAt":"2026-02-12T10:02:50Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:02:50Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZWY":"2026-02-12T10:02:20Z","fir:KZID":"2026-02-12T10:02:30Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-83.2,"South":37.6,"East":-65,"North":37.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":3}',0,2,2,1,'AAL',1770890540000000,1770890570000000,1770890570000000,1770890570000000,4,0,0,-83.2,37.6,-65.0,37.6,'{"InFirSince":"2026-02-12T10:02:30Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(170,'875B48AA-D3A5-4B9D-8C6C-6C10BDCA5B81',235,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":6,"First":"2026-02-12T10:03:00Z","Last":"2026-02-12T10:03:35Z","LastSentTime":"2026-02-12T10:03:35Z","FirstReceivedAt":"2026-02-12T10:03:00Z","LastReceivedAt":"2026-02-12T10:03:35Z","HeardAt":"2026-02-12T10:03:35Z","NewsAt":"2026-02-12T10:03:35Z","LastId":183,"LastKnown":{"Id":183,"EventKey":170,"HomeKey":170,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:03:35Z","ReceivedAt":"2026-02-12T10:03:35Z","OrderTime":"2026-02-12T10:03:35Z","Latitude":38.6,"Longitude":-83.139,"Contributor":"001","DataSource":"ELT_DT","Activation":"100002","SaidCancellation":false,"Operator":"AAL","Callsign":"IMPACT","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"Prior":{"Id":181,"Time":"2026-02-12T10:03:30Z","Point":{"Latitude":38.6,"Longitude":-83.139}},"FirstFix":{"Time":"2026-02-12T10:03:00Z","Point":{"Latitude":38.6,"Longitude":-83.2}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:IMPACT@AAL":"2026-02-12T10:03:35Z"}},"Operators":{"AAL":"2026-02-12T10:03:35Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:03:35Z","SentTime":"2026-02-12T10:03:35Z","ReceivedAt":"2026-02-12T10:03:35Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:03:35Z","Cancels":false}},"Activations":["MANUAL","100002"],"Entered":{"fir:KZID":"2026-02-12T10:03:00Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-83.2,"South":38.6,"East":-83.139,"North":38.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,2,1,'AAL',1770890580000000,1770890615000000,1770890615000000,1770890615000000,6,0,0,-83.2,38.6,-83.139,38.6,'{"InFirSince":"2026-02-12T10:03:00Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(185,'99B03B3D-1042-4EA6-82D3-2285EA786993',192,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":2,"First":"2026-02-12T10:03:35Z","Last":"2026-02-12T10:03:45Z","LastSentTime":"2026-02-12T10:03:45Z","FirstReceivedAt":"2026-02-12T10:03:35Z","LastReceivedAt":"2026-02-12T10:03:45Z","HeardAt":"2026-02-12T10:03:35Z","NewsAt":"2026-02-12T10:03:35Z","LastId":190,"LastKnown":{"Id":185,"EventKey":185,"HomeKey":185,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:03:35Z","ReceivedAt":"2026-02-12T10:03:35Z","OrderTime":"2026-02-12T10:03:35Z","Latitude":37.5,"Longitude":-83,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"LAPSED","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:03:35Z","Point":{"Latitude":37.5,"Longitude":-83}},"Unconfirmed":[],"Heights":[],"Flags":32,"HasRealReport":true,"Identity":{"Entries":{"C:LAPSED@AAL":"2026-02-12T10:03:45Z"}},"Operators":{"AAL":"2026-02-12T10:03:45Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:03:35Z","SentTime":"2026-02-12T10:03:35Z","ReceivedAt":"2026-02-12T10:03:35Z"},"Cancellation":{"Time":"2026-02-12T10:03:45Z","SentTime":"2026-02-12T10:03:45Z","ReceivedAt":"2026-02-12T10:03:45Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:03:45Z","Cancels":true}},"Activations":[],"Entered":{"fir:KZID":"2026-02-12T10:03:35Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-83,"South":10,"East":20,"North":37.5,"GapWest":-83,"GapEast":20}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,2,0,'AAL',1770890615000000,1770890625000000,1770890625000000,1770890615000000,2,1,0,-83.0,10.0,20.0,37.5,'{"InFirSince":"2026-02-12T10:03:35Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,20.0,192,-83.0);
INSERT INTO "DistressEvent" VALUES(194,'664835AF-C5F6-4435-91F8-2E8146B3479F',208,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":2,"First":"2026-02-12T10:03:45Z","Last":"2026-02-12T10:03:55Z","LastSentTime":"2026-02-12T10:03:55Z","FirstReceivedAt":"2026-02-12T10:03:45Z","LastReceivedAt":"2026-02-12T10:03:55Z","HeardAt":"2026-02-12T10:03:45Z","NewsAt":"2026-02-12T10:03:45Z","LastId":206,"LastKnown":{"Id":194,"EventKey":194,"HomeKey":194,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:03:45Z","ReceivedAt":"2026-02-12T10:03:45Z","OrderTime":"2026-02-12T10:03:45Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"CANCELED","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:03:45Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":32,"HasRealReport":true,"Identity":{"Entries":{"C:CANCELED@AAL":"2026-02-12T10:03:55Z"}},"Operators":{"AAL":"2026-02-12T10:03:55Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:03:45Z","SentTime":"2026-02-12T10:03:45Z","ReceivedAt":"2026-02-12T10:03:45Z"},"Cancellation":{"Time":"2026-02-12T10:03:55Z","SentTime":"2026-02-12T10:03:55Z","ReceivedAt":"2026-02-12T10:03:55Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:03:55Z","Cancels":true}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-12T10:03:45Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-12T10:03:45Z","HomeKey":194}],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":4}',0,0,2,0,'AAL',1770890625000000,1770890635000000,1770890635000000,1770890625000000,2,1,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-02-12T10:03:45Z","UndoneMerges":[],"KeptInSight":[]}',0,0,1,'{"Phases":[],"Coordinators":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-12T10:03:45Z","HomeKey":194,"Number":201}],"Details":[],"CallIns":[],"ClosuresBeforeMerge":[]}',NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(210,'F5177E41-6D51-4310-AF6B-968B64F035A0',236,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":1,"First":"2026-02-12T10:03:55Z","Last":"2026-02-12T10:03:55Z","LastSentTime":"2026-02-12T10:03:55Z","FirstReceivedAt":"2026-02-12T10:03:55Z","LastReceivedAt":"2026-02-12T10:03:55Z","HeardAt":"2026-02-12T10:03:55Z","NewsAt":"2026-02-12T10:03:55Z","LastId":210,"LastKnown":{"Id":210,"EventKey":210,"HomeKey":210,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:03:55Z","ReceivedAt":"2026-02-12T10:03:55Z","OrderTime":"2026-02-12T10:03:55Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"FALSE","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:03:55Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:FALSE@AAL":"2026-02-12T10:03:55Z"}},"Operators":{"AAL":"2026-02-12T10:03:55Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:03:55Z","SentTime":"2026-02-12T10:03:55Z","ReceivedAt":"2026-02-12T10:03:55Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:03:55Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-12T10:03:55Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":-1,"Version":1,"By":{"OrganisationId":"9cd7ab9c-bf79-4b9a-98ed-14d9880f4091","Organisation":"operator","At":"2026-02-12T10:03:55Z","HomeKey":210}},"Acknowledgements":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-12T10:03:55Z","HomeKey":210}],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":5}',0,0,2,1,'AAL',1770890635000000,1770890635000000,1770890635000000,1770890635000000,1,0,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-02-12T10:03:55Z","UndoneMerges":[],"KeptInSight":[]}',1,0,1,'{"Phases":[],"Coordinators":[{"OrganisationId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47","Organisation":"rcc","At":"2026-02-12T10:03:55Z","HomeKey":210,"Number":217}],"Details":[],"CallIns":[],"ClosuresBeforeMerge":[]}',NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(245,'92E22841-FDC0-496F-A243-016707605BFE',253,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":2,"First":"2026-02-12T10:59:00Z","Last":"2026-02-12T10:59:30Z","LastSentTime":"2026-02-12T10:59:30Z","FirstReceivedAt":"2026-02-12T10:59:00Z","LastReceivedAt":"2026-02-12T10:59:30Z","HeardAt":"2026-02-12T10:59:30Z","NewsAt":"2026-02-12T10:59:30Z","LastId":252,"LastKnown":{"Id":252,"EventKey":245,"HomeKey":245,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z","OrderTime":"2026-02-12T10:59:30Z","Latitude":37.6,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"FLYING","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"Prior":{"Id":245,"Time":"2026-02-12T10:59:00Z","Point":{"Latitude":37.6,"Longitude":-77.56}},"FirstFix":{"Time":"2026-02-12T10:59:00Z","Point":{"Latitude":37.6,"Longitude":-77.56}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:FLYING@AAL":"2026-02-12T10:59:30Z"}},"Operators":{"AAL":"2026-02-12T10:59:30Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:59:30Z","SentTime":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:59:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-12T10:59:00Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.56,"South":37.6,"East":-77.5,"North":37.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":1}',0,0,2,0,'AAL',1770893940000000,1770893970000000,1770893970000000,1770893970000000,2,0,0,-77.56,37.6,-77.5,37.6,'{"InFirSince":"2026-02-12T10:59:00Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(254,'BFA40E80-5A46-40E4-8F43-39C7561E0013',269,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":1,"First":"2026-02-12T10:59:30Z","Last":"2026-02-12T10:59:30Z","LastSentTime":"2026-02-12T10:59:30Z","FirstReceivedAt":"2026-02-12T10:59:30Z","LastReceivedAt":"2026-02-12T10:59:30Z","HeardAt":"2026-02-12T10:59:30Z","NewsAt":"2026-02-12T10:59:30Z","LastId":254,"LastKnown":{"Id":254,"EventKey":254,"HomeKey":254,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z","OrderTime":"2026-02-12T10:59:30Z","Latitude":37.6,"Longitude":-83,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"REPEAT","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:59:30Z","Point":{"Latitude":37.6,"Longitude":-83}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:REPEAT@AAL":"2026-02-12T10:59:30Z"}},"Operators":{"AAL":"2026-02-12T10:59:30Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:59:30Z","SentTime":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:59:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZID":"2026-02-12T10:59:30Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-83,"South":37.6,"East":-83,"North":37.6}}}','{"Validation":{"Value":0,"Version":3,"By":{"OrganisationId":"9cd7ab9c-bf79-4b9a-98ed-14d9880f4091","Organisation":"operator","At":"2026-02-12T10:59:30Z","HomeKey":254}},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":5}',0,0,2,0,'AAL',1770893970000000,1770893970000000,1770893970000000,1770893970000000,1,0,0,-83.0,37.6,-83.0,37.6,'{"FreshAlert":{"Number":263,"At":"2026-02-12T10:59:30Z","Why":2},"InFirSince":"2026-02-12T10:59:30Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "DistressEvent" VALUES(271,'2689F8F1-B1E9-40BF-999A-D943DB9676AF',273,NULL,'{"0c0e188f-f2f7-48f4-b097-68ce07c3f481":{"Count":1,"First":"2026-02-12T10:59:30Z","Last":"2026-02-12T10:59:30Z","LastSentTime":"2026-02-12T10:59:30Z","FirstReceivedAt":"2026-02-12T10:59:30Z","LastReceivedAt":"2026-02-12T10:59:30Z","HeardAt":"2026-02-12T10:59:30Z","NewsAt":"2026-02-12T10:59:30Z","LastId":271,"LastKnown":{"Id":271,"EventKey":271,"HomeKey":271,"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Time":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z","OrderTime":"2026-02-12T10:59:30Z","Latitude":37.6,"Longitude":-84,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"RETRY","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:59:30Z","Point":{"Latitude":37.6,"Longitude":-84}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:RETRY@AAL":"2026-02-12T10:59:30Z"}},"Operators":{"AAL":"2026-02-12T10:59:30Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"0c0e188f-f2f7-48f4-b097-68ce07c3f481","Code":"001"},"Report":{"Time":"2026-02-12T10:59:30Z","SentTime":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:59:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZID":"2026-02-12T10:59:30Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-84,"South":37.6,"East":-84,"North":37.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":1}',0,0,2,0,'AAL',1770893970000000,1770893970000000,1770893970000000,1770893970000000,1,0,0,-84.0,37.6,-84.0,37.6,'{"InFirSince":"2026-02-12T10:59:30Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(43,42,1770631240000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(48,42,1770631240000000,7,'Confirmed as a genuine distress: Spoke to the crew','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(52,42,1770631250000000,4,'Every device that reported has cancelled.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(56,55,1770631250000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(62,55,1770631250000000,18,'Took coordination.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(63,55,1770631250000000,9,'Acknowledged.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(67,55,1770631260000000,4,'Every device that reported has cancelled.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(71,70,1770631260000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(77,70,1770631260000000,18,'Took coordination.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(78,70,1770631260000000,9,'Acknowledged.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(81,70,1770631260000000,7,'Marked as a false activation: Spoke to the crew','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(85,84,1770631260000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(91,84,1770631260000000,16,'Distress phase (DETRESFA).','ansp','Duty officer (ansp)');
INSERT INTO "EventLogEntry" VALUES(95,94,1770631260000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(101,94,1770631260000000,18,'Took coordination.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(102,94,1770631260000000,9,'Acknowledged.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(106,94,1770631270000000,4,'Every device that reported has cancelled.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(109,70,1770631510000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(110,84,1770631510000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(117,116,1770890470000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(124,123,1770890470000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(135,123,1770890490000000,1,'First position inside KZWY.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(142,141,1770890500000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(155,154,1770890540000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(163,154,1770890560000000,1,'First position inside KZID.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(171,170,1770890580000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(186,185,1770890615000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(191,185,1770890625000000,4,'Every device that reported has cancelled.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(195,194,1770890625000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(202,194,1770890625000000,18,'Took coordination.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(203,194,1770890625000000,9,'Acknowledged.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(207,194,1770890635000000,4,'Every device that reported has cancelled.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(211,210,1770890635000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(218,210,1770890635000000,18,'Took coordination.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(219,210,1770890635000000,9,'Acknowledged.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(222,210,1770890635000000,7,'Marked as a false activation: Spoke to the crew','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(225,116,1770890875000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(226,123,1770890875000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(227,141,1770890875000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(228,154,1770890875000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(229,170,1770890875000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(230,210,1770890875000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(246,245,1770893940000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(255,254,1770893970000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(259,254,1770893970000000,7,'Marked as a false activation: Spoke to the crew','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(262,254,1770893970000000,7,'Confirmed as a genuine distress: Spoke to the crew','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(264,254,1770893970000000,15,'It is no longer marked as false. Alerting afresh.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(268,254,1770893970000000,7,'Marked as undetermined: Spoke to the crew','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(272,271,1770893970000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventTag" VALUES('id:OLDLAPSE',42);
INSERT INTO "EventTag" VALUES('op:AAL',42);
INSERT INTO "EventTag" VALUES('fir:KZDC',42);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',42);
INSERT INTO "EventTag" VALUES('id:OLDCANCL',55);
INSERT INTO "EventTag" VALUES('op:AAL',55);
INSERT INTO "EventTag" VALUES('fir:KZDC',55);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',55);
INSERT INTO "EventTag" VALUES('id:OLDFALSE',70);
INSERT INTO "EventTag" VALUES('op:AAL',70);
INSERT INTO "EventTag" VALUES('fir:KZDC',70);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',70);
INSERT INTO "EventTag" VALUES('id:OLDPHASE',84);
INSERT INTO "EventTag" VALUES('op:AAL',84);
INSERT INTO "EventTag" VALUES('fir:KZDC',84);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',84);
INSERT INTO "EventTag" VALUES('id:OLDDEAD',94);
INSERT INTO "EventTag" VALUES('op:AAL',94);
INSERT INTO "EventTag" VALUES('fir:KZDC',94);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',94);
INSERT INTO "EventTag" VALUES('id:SILENT',116);
INSERT INTO "EventTag" VALUES('op:AAL',116);
INSERT INTO "EventTag" VALUES('fir:KZDC',116);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',116);
INSERT INTO "EventTag" VALUES('id:COARSE',123);
INSERT INTO "EventTag" VALUES('id:1A72E26E013FDFF',123);
INSERT INTO "EventTag" VALUES('op:AAL',123);
INSERT INTO "EventTag" VALUES('fir:KZDC',123);
INSERT INTO "EventTag" VALUES('fir:KZWY',123);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',123);
INSERT INTO "EventTag" VALUES('id:FROZEN',141);
INSERT INTO "EventTag" VALUES('op:AAL',141);
INSERT INTO "EventTag" VALUES('fir:KZID',141);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',141);
INSERT INTO "EventTag" VALUES('id:WILD',154);
INSERT INTO "EventTag" VALUES('op:AAL',154);
INSERT INTO "EventTag" VALUES('fir:KZWY',154);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',154);
INSERT INTO "EventTag" VALUES('fir:KZID',154);
INSERT INTO "EventTag" VALUES('id:IMPACT',170);
INSERT INTO "EventTag" VALUES('op:AAL',170);
INSERT INTO "EventTag" VALUES('fir:KZID',170);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',170);
INSERT INTO "EventTag" VALUES('id:LAPSED',185);
INSERT INTO "EventTag" VALUES('op:AAL',185);
INSERT INTO "EventTag" VALUES('fir:KZID',185);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',185);
INSERT INTO "EventTag" VALUES('id:CANCELED',194);
INSERT INTO "EventTag" VALUES('op:AAL',194);
INSERT INTO "EventTag" VALUES('fir:KZDC',194);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',194);
INSERT INTO "EventTag" VALUES('id:FALSE',210);
INSERT INTO "EventTag" VALUES('op:AAL',210);
INSERT INTO "EventTag" VALUES('fir:KZDC',210);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',210);
INSERT INTO "EventTag" VALUES('id:FLYING',245);
INSERT INTO "EventTag" VALUES('op:AAL',245);
INSERT INTO "EventTag" VALUES('fir:KZDC',245);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',245);
INSERT INTO "EventTag" VALUES('id:REPEAT',254);
INSERT INTO "EventTag" VALUES('op:AAL',254);
INSERT INTO "EventTag" VALUES('fir:KZID',254);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',254);
INSERT INTO "EventTag" VALUES('id:RETRY',271);
INSERT INTO "EventTag" VALUES('op:AAL',271);
INSERT INTO "EventTag" VALUES('fir:KZID',271);
INSERT INTO "EventTag" VALUES('from:0c0e188ff2f748f4b09768ce07c3f481',271);
INSERT INTO "Ledger" VALUES(1,275,13,2,2,'production');
INSERT INTO "MeasuredHour" VALUES(1767607200000000,1,7,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1767607200000000,2,10,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770631200000000,1,8,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770631200000000,2,21,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770890400000000,1,28,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770890400000000,2,51,0.0,0.0,0);
INSERT INTO "Organisation" VALUES('0C0E188F-F2F7-48F4-B097-68CE07C3F481','mcc',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["001","002","224"]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('CC093106-2FBD-4873-9D25-A32438426EB1','tracker',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["003"]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','rcc',1,1767607200000000,0,1,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','ansp',1,1767607200000000,0,0,'[]','["KZDC"]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','operator',1,1767607200000000,0,0,'[]','[]','[]','["AAL"]','US',NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('9A514794-F652-42F0-96B3-FEADB6DE2700','state',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,'US','[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('6FD2321A-459C-4DA1-BD60-8372876C3CB1','admin',1,1767607200000000,1,0,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Position" VALUES(42,42,42,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631240000000,1770631240000000,1770631240000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'OLDLAPSE',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(51,42,42,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631250000000,1770631250000000,1770631250000000,10.0,20.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,1,'AAL',NULL,NULL,'OLDLAPSE',NULL,'',32,'','',NULL,NULL);
INSERT INTO "Position" VALUES(55,55,55,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631250000000,1770631250000000,1770631250000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'OLDCANCL',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(66,55,55,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631260000000,1770631260000000,1770631260000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,1,'AAL',NULL,NULL,'OLDCANCL',NULL,'',32,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(70,70,70,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631260000000,1770631260000000,1770631260000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'OLDFALSE',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(84,84,84,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631260000000,1770631260000000,1770631260000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'OLDPHASE',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(94,94,94,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631260000000,1770631260000000,1770631260000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'OLDDEAD',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(105,94,94,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770631270000000,1770631270000000,1770631270000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,1,'AAL',NULL,NULL,'OLDDEAD',NULL,'',32,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(116,116,116,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890470000000,1770890470000000,1770890470000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'SILENT',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(123,123,123,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890470000000,1770890470000000,1770890470000000,37.56,-75.17,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'COARSE',NULL,'1A72E26E013FDFF',0,'fir:KZDC','fir:KZWY',NULL,NULL);
INSERT INTO "Position" VALUES(132,123,123,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890480000000,1770890480000000,1770890480000000,37.56,-75.15,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'COARSE',NULL,'1A72E26E013FDFF',0,'fir:KZDC','fir:KZWY',NULL,NULL);
INSERT INTO "Position" VALUES(134,123,123,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890490000000,1770890490000000,1770890490000000,37.5,-75.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'COARSE',NULL,'1A72E26E013FDFF',2,'fir:KZWY','fir:KZDC',NULL,NULL);
INSERT INTO "Position" VALUES(141,141,141,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890500000000,1770890500000000,1770890500000000,37.6,-83.2,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(146,141,141,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890510000000,1770890510000000,1770890510000000,37.6,-83.17,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(148,141,141,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890520000000,1770890520000000,1770890520000000,37.6,-83.14,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(150,141,141,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890530000000,1770890530000000,1770890530000000,37.6,-83.14,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(152,141,141,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890540000000,1770890540000000,1770890540000000,37.6,-83.14,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(154,154,154,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890540000000,1770890540000000,1770890540000000,37.6,-65.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WILD',NULL,'',0,'fir:KZWY','',NULL,NULL);
INSERT INTO "Position" VALUES(160,154,154,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890550000000,1770890550000000,1770890550000000,37.6,-83.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WILD',NULL,'',2,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(162,154,154,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890560000000,1770890560000000,1770890560000000,37.6,-83.17,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WILD',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(168,154,154,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890570000000,1770890570000000,1770890570000000,37.6,-83.14,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WILD',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(170,170,170,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890580000000,1770890580000000,1770890580000000,38.6,-83.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','MANUAL',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(175,170,170,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890590000000,1770890590000000,1770890590000000,38.6,-83.17,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','MANUAL',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(177,170,170,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890600000000,1770890600000000,1770890600000000,38.6,-83.14,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','MANUAL',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(179,170,170,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890605000000,1770890605000000,1770890605000000,38.6,-83.139,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','100002',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(181,170,170,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890610000000,1770890610000000,1770890610000000,38.6,-83.139,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','100002',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(183,170,170,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890615000000,1770890615000000,1770890615000000,38.6,-83.139,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','100002',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(185,185,185,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890615000000,1770890615000000,1770890615000000,37.5,-83.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'LAPSED',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(190,185,185,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890625000000,1770890625000000,1770890625000000,10.0,20.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,1,'AAL',NULL,NULL,'LAPSED',NULL,'',32,'','',NULL,NULL);
INSERT INTO "Position" VALUES(194,194,194,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890625000000,1770890625000000,1770890625000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'CANCELED',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(206,194,194,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890635000000,1770890635000000,1770890635000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,1,'AAL',NULL,NULL,'CANCELED',NULL,'',32,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(210,210,210,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770890635000000,1770890635000000,1770890635000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FALSE',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(245,245,245,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770893940000000,1770893940000000,1770893940000000,37.6,-77.56,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FLYING',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(252,245,245,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770893970000000,1770893970000000,1770893970000000,37.6,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FLYING',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(254,254,254,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770893970000000,1770893970000000,1770893970000000,37.6,-83.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'REPEAT',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "Position" VALUES(271,271,271,'0C0E188F-F2F7-48F4-B097-68CE07C3F481',1770893970000000,1770893970000000,1770893970000000,37.6,-84.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'RETRY',NULL,'',0,'fir:KZID','',NULL,NULL);
INSERT INTO "RawMessage" VALUES(42,'E9559711-9340-4504-9C40-19AA7926F0B9','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770631240000000,3,0,NULL,NULL,NULL,'OLDLAPSE',NULL,NULL,NULL,0,146,X'8348807B2274696D65223A22323032362D30322D30395431303A30303A34305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C444C41505345227D03');
INSERT INTO "RawMessage" VALUES(51,'EE88E243-0271-4746-BC16-10F82FDE1755','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770631250000000,3,0,NULL,NULL,NULL,'OLDLAPSE',NULL,NULL,NULL,0,161,X'0350807B2274696D65223A22323032362D30322D30395431303A30303A35305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A31302C226C6F6E676974756465223A32302C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C444C41505345222C2263616E63656C6C6174696F6E223A747275657D03');
INSERT INTO "RawMessage" VALUES(55,'C302B898-E916-4E63-B4DA-B4672A6D8F84','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770631250000000,3,0,NULL,NULL,NULL,'OLDCANCL',NULL,NULL,NULL,0,146,X'8348807B2274696D65223A22323032362D30322D30395431303A30303A35305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C4443414E434C227D03');
INSERT INTO "RawMessage" VALUES(66,'A9418060-CCF3-49A0-9E3E-0045B2AB3CB9','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770631260000000,3,0,NULL,NULL,NULL,'OLDCANCL',NULL,NULL,NULL,0,166,X'8352807B2274696D65223A22323032362D30322D30395431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C4443414E434C222C2263616E63656C6C6174696F6E223A747275657D03');
INSERT INTO "RawMessage" VALUES(70,'6EB133E0-3C23-4703-A47F-FADBAAD42A59','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770631260000000,3,0,NULL,NULL,NULL,'OLDFALSE',NULL,NULL,NULL,0,146,X'8348807B2274696D65223A22323032362D30322D30395431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C4446414C5345227D03');
INSERT INTO "RawMessage" VALUES(84,'4D0B6473-56BF-4787-B4A4-58B762DCC617','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770631260000000,3,0,NULL,NULL,NULL,'OLDPHASE',NULL,NULL,NULL,0,146,X'8348807B2274696D65223A22323032362D30322D30395431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C445048415345227D03');
INSERT INTO "RawMessage" VALUES(94,'8F4D3F16-E369-4B80-927C-46518DB58AE2','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770631260000000,3,0,NULL,NULL,NULL,'OLDDEAD',NULL,NULL,NULL,0,145,X'0348807B2274696D65223A22323032362D30322D30395431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C4444454144227D03');
INSERT INTO "RawMessage" VALUES(105,'194C39E8-81B0-4452-BB91-61A7BB3EEE84','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770631270000000,3,0,NULL,NULL,NULL,'OLDDEAD',NULL,NULL,NULL,0,165,X'0352807B2274696D65223A22323032362D30322D30395431303A30313A31305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C4444454144222C2263616E63656C6C6174696F6E223A747275657D03');
INSERT INTO "RawMessage" VALUES(116,'FDE55E2E-605B-4A2A-9940-9B6AA6CD9F54','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890470000000,3,0,NULL,NULL,NULL,'SILENT',NULL,NULL,NULL,0,144,X'8347807B2274696D65223A22323032362D30322D31325431303A30313A31305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2253494C454E54227D03');
INSERT INTO "RawMessage" VALUES(123,'6A26E430-B0C5-4FEB-9C16-4E14926D9933','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890470000000,3,0,NULL,NULL,NULL,'COARSE 1A72E26E013FDFF',NULL,NULL,NULL,0,176,X'8357807B2274696D65223A22323032362D30322D31325431303A30313A31305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E35362C226C6F6E676974756465223A2D37352E31372C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22434F41525345222C22626561636F6E73223A5B22314137324532364530313346444646225D7D03');
INSERT INTO "RawMessage" VALUES(132,'EF28EE53-1579-4FAA-9161-C83C53D43351','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890480000000,3,0,NULL,NULL,NULL,'COARSE 1A72E26E013FDFF',NULL,NULL,NULL,0,176,X'8357807B2274696D65223A22323032362D30322D31325431303A30313A32305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E35362C226C6F6E676974756465223A2D37352E31352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22434F41525345222C22626561636F6E73223A5B22314137324532364530313346444646225D7D03');
INSERT INTO "RawMessage" VALUES(134,'B5DD0C36-D63A-4FA9-8C49-56921FCABB71','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890490000000,3,0,NULL,NULL,NULL,'COARSE 1A72E26E013FDFF',NULL,NULL,NULL,0,172,X'8355807B2274696D65223A22323032362D30322D31325431303A30313A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22434F41525345222C22626561636F6E73223A5B22314137324532364530313346444646225D7D03');
INSERT INTO "RawMessage" VALUES(141,'59F2BCAB-CAD4-4CD3-88F0-A7C34CD2E32E','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890500000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,187,X'035D807B2274696D65223A22323032362D30322D31325431303A30313A34305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E322C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(146,'AE61685B-2C69-4F2A-86A2-49B0E671425F','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890510000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,188,X'835D807B2274696D65223A22323032362D30322D31325431303A30313A35305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31372C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(148,'B8AB65B5-C2BD-4C42-A2BA-87FF7D99EE79','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890520000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,188,X'835D807B2274696D65223A22323032362D30322D31325431303A30323A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(150,'BA014C4D-F8E4-4111-B28B-A93B8F4D1F13','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890530000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,188,X'835D807B2274696D65223A22323032362D30322D31325431303A30323A31305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(152,'2233877C-1C19-4737-B78A-EFD589036F83','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890540000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,188,X'835D807B2274696D65223A22323032362D30322D31325431303A30323A32305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(154,'CDD85C27-861C-4B72-8A1B-9F9CC1823552','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890540000000,3,0,NULL,NULL,NULL,'WILD',NULL,NULL,NULL,0,140,X'8345807B2274696D65223A22323032362D30322D31325431303A30323A32305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D36352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2257494C44227D03');
INSERT INTO "RawMessage" VALUES(160,'C26BD301-1E8D-4863-80C2-1DAAA2F1E26A','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890550000000,3,0,NULL,NULL,NULL,'WILD',NULL,NULL,NULL,0,142,X'8346807B2274696D65223A22323032362D30322D31325431303A30323A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E322C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2257494C44227D03');
INSERT INTO "RawMessage" VALUES(162,'6E54C60B-E4CF-4700-8BAD-B14A59E8A281','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890560000000,3,0,NULL,NULL,NULL,'WILD',NULL,NULL,NULL,0,143,X'0347807B2274696D65223A22323032362D30322D31325431303A30323A34305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31372C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2257494C44227D03');
INSERT INTO "RawMessage" VALUES(168,'15D7B761-4D8F-475A-905C-72EA564CF424','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890570000000,3,0,NULL,NULL,NULL,'WILD',NULL,NULL,NULL,0,143,X'0347807B2274696D65223A22323032362D30322D31325431303A30323A35305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2257494C44227D03');
INSERT INTO "RawMessage" VALUES(170,'956E0A3A-8FC7-49ED-99C5-F489EA8A708C','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890580000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,166,X'8352807B2274696D65223A22323032362D30322D31325431303A30333A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E322C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A224D414E55414C227D03');
INSERT INTO "RawMessage" VALUES(175,'AE2BA9E1-99FF-47E2-9B33-0ACECB147983','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890590000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,167,X'0353807B2274696D65223A22323032362D30322D31325431303A30333A31305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E31372C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A224D414E55414C227D03');
INSERT INTO "RawMessage" VALUES(177,'9CB4902F-90B8-4B58-8078-17C8A8705786','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890600000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,167,X'0353807B2274696D65223A22323032362D30322D31325431303A30333A32305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A224D414E55414C227D03');
INSERT INTO "RawMessage" VALUES(179,'61295C0E-2289-4C4C-BAAE-70B6BD0A222F','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890605000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,168,X'8353807B2274696D65223A22323032362D30322D31325431303A30333A32355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E3133392C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A22313030303032227D03');
INSERT INTO "RawMessage" VALUES(181,'A1E7D40B-6816-421A-A743-98E84CE29827','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890610000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,168,X'8353807B2274696D65223A22323032362D30322D31325431303A30333A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E3133392C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A22313030303032227D03');
INSERT INTO "RawMessage" VALUES(183,'A4C85B71-FA7E-4510-856F-F5B134663FAD','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890615000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,168,X'8353807B2274696D65223A22323032362D30322D31325431303A30333A33355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E3133392C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A22313030303032227D03');
INSERT INTO "RawMessage" VALUES(185,'7A15BFCD-A807-4B57-86F6-9B2A4AFBE535','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890615000000,3,0,NULL,NULL,NULL,'LAPSED',NULL,NULL,NULL,0,142,X'8346807B2274696D65223A22323032362D30322D31325431303A30333A33355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D38332C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224C4150534544227D03');
INSERT INTO "RawMessage" VALUES(190,'A96D8742-D2C6-4EFE-95E0-2500E99B648D','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890625000000,3,0,NULL,NULL,NULL,'LAPSED',NULL,NULL,NULL,0,159,X'034F807B2274696D65223A22323032362D30322D31325431303A30333A34355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A31302C226C6F6E676974756465223A32302C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224C4150534544222C2263616E63656C6C6174696F6E223A747275657D03');
INSERT INTO "RawMessage" VALUES(194,'C9B366E1-DD10-4D0D-87A0-AC135A0E65D0','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890625000000,3,0,NULL,NULL,NULL,'CANCELED',NULL,NULL,NULL,0,146,X'8348807B2274696D65223A22323032362D30322D31325431303A30333A34355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2243414E43454C4544227D03');
INSERT INTO "RawMessage" VALUES(206,'C4EB411B-3497-49E5-9D4F-C6307CE843D5','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890635000000,3,0,NULL,NULL,NULL,'CANCELED',NULL,NULL,NULL,0,166,X'8352807B2274696D65223A22323032362D30322D31325431303A30333A35355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2243414E43454C4544222C2263616E63656C6C6174696F6E223A747275657D03');
INSERT INTO "RawMessage" VALUES(210,'B0EA3431-0379-4B80-B193-E0F1F7D0C125','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770890635000000,3,0,NULL,NULL,NULL,'FALSE',NULL,NULL,NULL,0,143,X'0347807B2274696D65223A22323032362D30322D31325431303A30333A35355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246414C5345227D03');
INSERT INTO "RawMessage" VALUES(245,'A1BD0F2C-DBE2-4738-A7DE-328C25644E50','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770893940000000,3,0,NULL,NULL,NULL,'FLYING',NULL,NULL,NULL,0,145,X'0348807B2274696D65223A22323032362D30322D31325431303A35393A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D37372E35362C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22464C59494E47227D03');
INSERT INTO "RawMessage" VALUES(252,'43BF1614-E93F-47C9-B5D8-E501573A34E3','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770893970000000,3,0,NULL,NULL,NULL,'FLYING',NULL,NULL,NULL,0,144,X'8347807B2274696D65223A22323032362D30322D31325431303A35393A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22464C59494E47227D03');
INSERT INTO "RawMessage" VALUES(254,'65D78D39-A1DB-4034-B716-5205BCD664E9','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770893970000000,3,0,NULL,NULL,NULL,'REPEAT',NULL,NULL,NULL,0,142,X'8346807B2274696D65223A22323032362D30322D31325431303A35393A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22524550454154227D03');
INSERT INTO "RawMessage" VALUES(271,'051624D1-FD22-45F1-8D95-FB5B0F6CA91C','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1770893970000000,3,0,NULL,NULL,NULL,'RETRY',NULL,NULL,NULL,0,141,X'0346807B2274696D65223A22323032362D30322D31325431303A35393A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A225245545259227D03');
INSERT INTO "Uptime" VALUES(1,1767607200000000,1767607200000000);
INSERT INTO "Uptime" VALUES(2,1770890500000000,1770890500000000);
INSERT INTO "Uptime" VALUES(3,1770893970000000,1770893970000000);
INSERT INTO "Areas" VALUES('B64E5AD5-CE9C-4A76-AECA-E35A22BA9024',0,'KZDC','KZDC',X'0103000000010000000500000000000000000054C0000000000080414000000000000054C000000000000044406666666666C652C000000000000044406666666666C652C0000000000080414000000000000054C00000000000804140');
INSERT INTO "Areas" VALUES('B64E5AD5-CE9C-4A76-AECA-E35A22BA9024',0,'KZID','KZID',X'0103000000010000000500000000000000004055C0000000000080414000000000004055C0000000000000444000000000000054C0000000000000444000000000000054C0000000000080414000000000004055C00000000000804140');
INSERT INTO "Areas" VALUES('B64E5AD5-CE9C-4A76-AECA-E35A22BA9024',0,'KZWY','KZWY',X'010300000001000000050000006666666666C652C000000000008041406666666666C652C000000000000044400000000000004EC000000000000044400000000000004EC000000000008041406666666666C652C00000000000804140');
INSERT INTO "Delivery" VALUES('B8312F1E-683E-4CDE-9AAD-851BAC4C8E4C',0,NULL,'00000000-0000-0000-0000-000000000000','00000000-0000-0000-0000-000000000000',0,'admin@ladr.example',8,'',NULL,'1 message failed validation',NULL,1,1767607230000000,1767607230000000,1767693630000000,1767607230000000,1,NULL,'administrator',NULL);
INSERT INTO "Delivery" VALUES('54F47B3A-26C8-4367-9CA6-B0B5B8644C76',45,42,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770631240000000,'DISTRESS: OLDLAPSE',NULL,1,1770631240000000,1770631240000000,1770717640000000,1770631240000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('D8257701-B31E-4708-9E4A-BA22F434C782',46,42,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770631240000000,'DISTRESS: OLDLAPSE',NULL,1,1770631240000000,1770631240000000,1770717640000000,1770631240000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('1FA7E9C2-72CD-40DC-BC1F-4816FFC8E70B',47,42,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770631240000000,1770632140000000,1770632140000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('E9E76F4E-38C0-4252-A7F6-61B021477762',50,42,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',3,'fir:KZDC
validated:genuine',1770631240000000,'DISTRESS CONFIRMED: OLDLAPSE',NULL,1,1770631240000000,1770631240000000,1770717640000000,1770631240000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":1,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('B4F2C605-5BE0-479E-9A25-E39500B77AFB',54,42,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',2,'fir:KZDC
validated:genuine
cancelled',1770631240000000,'DISTRESS CANCELLED: OLDLAPSE',NULL,1,1770631250000000,1770631250000000,1770717650000000,1770631250000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":true,"IsTest":false,"Validation":1,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('4608BBB5-FACB-4622-82E3-DA8AAD925C01',58,55,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770631250000000,'DISTRESS: OLDCANCL',NULL,1,1770631250000000,1770631250000000,1770717650000000,1770631250000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('30C2AD41-47BD-4129-9118-BD01840388B6',59,55,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770631250000000,'DISTRESS: OLDCANCL',NULL,1,1770631250000000,1770631250000000,1770717650000000,1770631250000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('3EFCC5FF-BA04-44D4-B55B-DA7BA4613234',60,55,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770631250000000,1770632150000000,1770632150000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('9A4E92FF-C1EC-452D-A639-7EB80016A137',65,55,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',11,'fir:KZDC
validated:undetermined',1770631250000000,'DISTRESS COORDINATED BY rcc: OLDCANCL',NULL,1,1770631250000000,1770631250000000,1770717650000000,1770631250000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('3AD4D4D9-6AB4-4116-91B3-6A76DF197CB7',69,55,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',2,'fir:KZDC
validated:undetermined
cancelled',1770631250000000,'DISTRESS CANCELLED: OLDCANCL',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":true,"IsTest":false,"Validation":0,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('ED66F6E4-802E-447E-A6B4-741945F13B56',73,70,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS: OLDFALSE',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('00DC001F-6C0B-417A-9091-B5F35DD79694',74,70,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS: OLDFALSE',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('19709A6A-85C9-44D8-A117-51B85B2B6EBB',75,70,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770631260000000,1770632160000000,1770632160000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('33A092D6-C56F-4212-AD39-31848A16F0FD',80,70,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',11,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS COORDINATED BY rcc: OLDFALSE',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('C60F0B23-2E46-4E8A-B98A-31AB81D04982',83,70,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',3,'fir:KZDC
validated:false-activation',1770631260000000,'FALSE ACTIVATION: OLDFALSE',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":-1,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('EF096ED5-28BD-4B7A-B2CD-154EF72E3935',87,84,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS: OLDPHASE',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('F6758D86-2673-42EF-981B-2EB8D538BCC1',88,84,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS: OLDPHASE',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('43544A84-5C57-4B7D-B386-F7452FAC4023',89,84,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770631260000000,1770632160000000,1770632160000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('C5E2AE11-BB79-44E3-89FD-4CB5C8474BBB',93,84,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',11,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS PHASE (DETRESFA): OLDPHASE',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false,"Phase":3}');
INSERT INTO "Delivery" VALUES('2CB99B69-05AC-4D10-96AA-CDB5C7E77F56',97,94,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS: OLDDEAD',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('1E95B096-6AB9-488C-8197-3B2953A84847',98,94,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS: OLDDEAD','{"reason":"NewEvent","issuedAt":"2026-02-09T10:01:00Z","cause":"FirstMatch","event":{"id":"0b28d41b-0a31-4d65-a38f-1e40dedae39b","operator":"AAL","aircraft":{"address":null,"registration":null,"callsign":"OLDDEAD","selcal":null,"beacons":[]},"point":{"latitude":37.5,"longitude":-77.5},"positionTime":"2026-02-09T10:01:00Z","receivedAt":"2026-02-09T10:01:00Z","hasNoTime":false,"altitudeFt":null,"groundSpeedKt":null,"firs":["KZDC"],"nearbyFirs":[],"firNames":{},"flags":[],"faults":null,"unconfirmed":null,"status":"active","receiving":true,"validation":"undetermined","testBeacon":false,"rescue":null,"contacts":[]},"isDoubtful":false,"otherOpenEvent":null,"fir":null,"summons":null,"letter":null,"position":null}',2,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,'The mail server answered 550 5.1.1 no such mailbox',NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('7084AC87-92F6-404F-9639-3D0F2808D488',99,94,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770631260000000,1770632160000000,1770632160000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('AF1524DD-01BC-4135-88A9-2CEFEF899E08',104,94,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',11,'fir:KZDC
validated:undetermined',1770631260000000,'DISTRESS COORDINATED BY rcc: OLDDEAD',NULL,1,1770631260000000,1770631260000000,1770717660000000,1770631260000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('DC1C22F5-9640-428A-BFE0-72CAD5419FFA',0,NULL,'00000000-0000-0000-0000-000000000000','00000000-0000-0000-0000-000000000000',0,'admin@ladr.example',8,'',NULL,'Email to ansp has failed',NULL,1,1770631270000000,1770631270000000,1770717670000000,1770631270000000,1,NULL,'delivery-failed:Email:d2cde98f-8a45-426d-b83f-baabc9e49a4c',NULL);
INSERT INTO "Delivery" VALUES('75ECC655-7CAA-442F-81E9-0DA683253922',108,94,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',2,'fir:KZDC
validated:undetermined
cancelled',1770631260000000,'DISTRESS CANCELLED: OLDDEAD',NULL,1,1770631270000000,1770631270000000,1770717670000000,1770631270000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":true,"IsTest":false,"Validation":0,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('D8BA6EE7-A44B-4A15-A627-A765C3DA74C6',113,70,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',4,'fir:KZDC
validated:false-activation
signal-lost',1770631260000000,'DISTRESS SIGNAL LOST: OLDFALSE',NULL,1,1770631510000000,1770631510000000,1770717910000000,1770631510000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":-1,"IsSignalLost":true,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('643BD1BB-9A3C-4F39-ADB8-7E8A83AD33C9',114,84,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',4,'fir:KZDC
validated:undetermined
signal-lost',1770631260000000,'DISTRESS SIGNAL LOST: OLDPHASE',NULL,1,1770631510000000,1770631510000000,1770717910000000,1770631510000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true,"Phase":3}');
INSERT INTO "Delivery" VALUES('8BD0BEA3-6940-4322-835E-0A7640581F0E',115,84,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'fir:KZDC
validated:undetermined
signal-lost',1770631260000000,'DISTRESS NOT ACKNOWLEDGED: OLDPHASE',NULL,1,1770632470000000,1770632470000000,1770718870000000,1770632470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true,"Phase":3}');
INSERT INTO "Delivery" VALUES('2501E788-6E26-4AAF-910C-2B69C78EAD11',119,116,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770890470000000,'DISTRESS: SILENT',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('1D13208E-966B-4D32-AB8C-B42E618D0327',120,116,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770890470000000,'DISTRESS: SILENT',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('F189FC46-A6DE-41B2-80D8-0D5A2AA82D8E',121,116,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770890470000000,1770891370000000,1770891370000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('8C85F09F-4851-4ED7-B750-1CD4E8AEF892',122,116,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZDC
validated:undetermined',1770890470000000,'DISTRESS: SILENT',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('A82B499C-7E4B-40C4-9257-104884E64BB7',126,123,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770890470000000,'DISTRESS: COARSE',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('ACAC8230-1159-41DC-898D-CB11DA4AEFE8',127,123,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'east@rcc.example',0,'fir:KZDC
validated:undetermined',1770890470000000,'DISTRESS: COARSE',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('0BFA6943-B204-4B32-B0EB-B41F9F14D116',128,123,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770890470000000,'DISTRESS: COARSE',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('27045620-E299-4128-8DFD-79CF93C246F8',129,123,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770890470000000,1770891370000000,1770891370000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('7049C41D-0817-4EAD-AA60-AACFA8B7CD95',130,123,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZDC
validated:undetermined',1770890470000000,'DISTRESS: COARSE',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('FE022C52-D40C-4E9A-BA63-B522E1FE1F60',131,70,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZDC
validated:false-activation
signal-lost',1770631260000000,'DISTRESS, MARKED FALSE: OLDFALSE',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":-1,"IsSignalLost":true,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('BD37D73D-C3EE-4AC9-849F-E3F250991181',137,123,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',1,'fir:KZDC
fir:KZWY
validated:undetermined',1770890490000000,'DISTRESS ENTERED KZWY: COARSE',NULL,1,1770890490000000,1770890490000000,1770976890000000,1770890490000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('DF6845EF-C63E-4453-B89F-8F51CDA783DB',138,123,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'east@rcc.example',1,'fir:KZDC
fir:KZWY
validated:undetermined',1770890490000000,'DISTRESS ENTERED KZWY: COARSE',NULL,1,1770890490000000,1770890490000000,1770976890000000,1770890490000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('AD82274A-46CE-4774-9DC7-08B7F87E137A',139,123,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',1,'fir:KZDC
fir:KZWY
validated:undetermined',1770890490000000,'DISTRESS ENTERED KZWY: COARSE',NULL,1,1770890490000000,1770890490000000,1770976890000000,1770890490000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('D8E20FB4-BBB8-4603-96F4-571EB5A29CAE',140,123,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',1,'fir:KZDC
fir:KZWY
validated:undetermined',1770890490000000,'DISTRESS ENTERED KZWY: COARSE',NULL,1,1770890490000000,1770890490000000,1770976890000000,1770890490000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('646C254D-AB34-4E22-A45A-20BDB7868D3A',144,141,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZID
validated:undetermined',1770890500000000,'DISTRESS: FROZEN',NULL,1,1770890500000000,1770890500000000,1770976900000000,1770890500000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('9D2475CE-423C-416B-8F91-B80787225127',145,141,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZID
validated:undetermined',1770890500000000,'DISTRESS: FROZEN',NULL,1,1770890500000000,1770890500000000,1770976900000000,1770890500000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('7CC7817D-15B0-4008-95AC-29E95A648D02',157,154,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZWY
validated:undetermined',1770890540000000,'DISTRESS: WILD',NULL,1,1770890540000000,1770890540000000,1770976940000000,1770890540000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('8748B992-2993-46A3-A6C9-3638B29C5977',158,154,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'east@rcc.example',0,'fir:KZWY
validated:undetermined',1770890540000000,'DISTRESS: WILD',NULL,1,1770890540000000,1770890540000000,1770976940000000,1770890540000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('44355815-3EBA-4B04-A256-9BFFE780E218',159,154,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZWY
validated:undetermined',1770890540000000,'DISTRESS: WILD',NULL,1,1770890540000000,1770890540000000,1770976940000000,1770890540000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('B9F9B863-2992-4A31-A6A0-D1880530E04A',165,154,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',1,'fir:KZWY
fir:KZID
validated:undetermined',1770890560000000,'DISTRESS ENTERED KZID: WILD',NULL,1,1770890560000000,1770890560000000,1770976960000000,1770890560000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('741E1726-28A7-4322-9E8B-E3F3BAAEB50D',166,154,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'east@rcc.example',1,'fir:KZWY
fir:KZID
validated:undetermined',1770890560000000,'DISTRESS ENTERED KZID: WILD',NULL,1,1770890560000000,1770890560000000,1770976960000000,1770890560000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('92976FCE-AD2F-4B83-B0C1-12C12B22B070',167,154,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',1,'fir:KZWY
fir:KZID
validated:undetermined',1770890560000000,'DISTRESS ENTERED KZID: WILD',NULL,1,1770890560000000,1770890560000000,1770976960000000,1770890560000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('824DA935-607D-4A91-BCEA-21BF9BF11046',173,170,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZID
validated:undetermined',1770890580000000,'DISTRESS: IMPACT',NULL,1,1770890580000000,1770890580000000,1770976980000000,1770890580000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('EC1724CE-E356-4386-862D-6A5FF9EBBF12',174,170,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZID
validated:undetermined',1770890580000000,'DISTRESS: IMPACT',NULL,1,1770890580000000,1770890580000000,1770976980000000,1770890580000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('6072ECB3-CDD6-467E-A246-AA9A23AFD948',188,185,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZID
validated:undetermined',1770890615000000,'DISTRESS: LAPSED',NULL,1,1770890615000000,1770890615000000,1770977015000000,1770890615000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('209C9B35-8643-4DE6-9930-08D74778AA52',189,185,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZID
validated:undetermined',1770890615000000,'DISTRESS: LAPSED',NULL,1,1770890615000000,1770890615000000,1770977015000000,1770890615000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('55301379-24BE-4673-A7E3-20A4DB9004BD',193,185,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',2,'fir:KZID
validated:undetermined
cancelled',1770890615000000,'DISTRESS CANCELLED: LAPSED',NULL,1,1770890625000000,1770890625000000,1770977025000000,1770890625000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":true,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('A62FBF9A-D956-49DF-AB77-B190135EF7C5',197,194,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770890625000000,'DISTRESS: CANCELED',NULL,1,1770890625000000,1770890625000000,1770977025000000,1770890625000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('B4E6ED03-C5E0-4227-87B7-689A15977A7F',198,194,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770890625000000,'DISTRESS: CANCELED',NULL,1,1770890625000000,1770890625000000,1770977025000000,1770890625000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('9945C440-86D6-48C1-B1A9-D80A91194AD3',199,194,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770890625000000,1770891525000000,1770891525000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('26F394AA-2C4C-46C6-8939-A3D3F0BB67A0',200,194,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZDC
validated:undetermined',1770890625000000,'DISTRESS: CANCELED',NULL,1,1770890625000000,1770890625000000,1770977025000000,1770890625000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('0692972A-8A60-4F3C-AF88-1D0F3E9491CA',205,194,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',11,'fir:KZDC
validated:undetermined',1770890625000000,'DISTRESS COORDINATED BY rcc: CANCELED',NULL,1,1770890625000000,1770890625000000,1770977025000000,1770890625000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('3564D1C7-47C8-483B-9C04-3E1356AA7EA9',209,194,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',2,'fir:KZDC
validated:undetermined
cancelled',1770890625000000,'DISTRESS CANCELLED: CANCELED',NULL,1,1770890635000000,1770890635000000,1770977035000000,1770890635000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":true,"IsTest":false,"Validation":0,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('AC52930D-01DC-4CD1-A8EA-C069A76AAE12',213,210,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770890635000000,'DISTRESS: FALSE',NULL,1,1770890635000000,1770890635000000,1770977035000000,1770890635000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('6669258E-F198-459C-B60E-4D2A65A9BC1A',214,210,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770890635000000,'DISTRESS: FALSE',NULL,1,1770890635000000,1770890635000000,1770977035000000,1770890635000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('FD62CC7E-A5F4-44DE-B625-0C763BF8E120',215,210,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,11,1770890635000000,1770891535000000,1770891535000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('A3E8826A-30BB-442E-B34C-2DC33393B711',216,210,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZDC
validated:undetermined',1770890635000000,'DISTRESS: FALSE',NULL,1,1770890635000000,1770890635000000,1770977035000000,1770890635000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('8E439704-F296-46F5-9833-FD99796E5F29',221,210,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',11,'fir:KZDC
validated:undetermined',1770890635000000,'DISTRESS COORDINATED BY rcc: FALSE',NULL,1,1770890635000000,1770890635000000,1770977035000000,1770890635000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('ED7C9514-B353-43F4-B7E9-54F4231DD97C',224,210,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',3,'fir:KZDC
validated:false-activation',1770890635000000,'FALSE ACTIVATION: FALSE',NULL,1,1770890635000000,1770890635000000,1770977035000000,1770890635000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":-1,"IsSignalLost":false,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('ED31ADD7-D6FB-4426-B3CD-880009ECADE8',237,116,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',4,'fir:KZDC
validated:undetermined
signal-lost',1770890470000000,'DISTRESS SIGNAL LOST: SILENT',NULL,1,1770890875000000,1770890875000000,1770977275000000,1770890875000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true}');
INSERT INTO "Delivery" VALUES('45044DA1-E2CC-4CFB-8BC2-68F8C99A3FFA',238,123,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',4,'fir:KZDC
fir:KZWY
validated:undetermined
signal-lost',1770890490000000,'DISTRESS SIGNAL LOST: COARSE',NULL,1,1770890875000000,1770890875000000,1770977275000000,1770890875000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true}');
INSERT INTO "Delivery" VALUES('0AD6E5F8-9A24-4C7D-857B-1B66591B7C53',239,141,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',4,'fir:KZID
validated:undetermined
signal-lost',1770890540000000,'DISTRESS SIGNAL LOST: FROZEN',NULL,1,1770890875000000,1770890875000000,1770977275000000,1770890875000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true}');
INSERT INTO "Delivery" VALUES('E85D2928-7716-4404-B291-33187B8E57EB',240,154,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',4,'fir:KZWY
fir:KZID
validated:undetermined
signal-lost',1770890570000000,'DISTRESS SIGNAL LOST: WILD',NULL,1,1770890875000000,1770890875000000,1770977275000000,1770890875000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true}');
INSERT INTO "Delivery" VALUES('EBE65FF7-39FA-47C2-BAFC-03CCC5B9E1B9',241,170,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',4,'fir:KZID
validated:undetermined
signal-lost',1770890615000000,'DISTRESS SIGNAL LOST: IMPACT',NULL,1,1770890875000000,1770890875000000,1770977275000000,1770890875000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true}');
INSERT INTO "Delivery" VALUES('C68C2ED4-2304-428D-BED3-709934B49BBF',242,210,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',4,'fir:KZDC
validated:false-activation
signal-lost',1770890635000000,'DISTRESS SIGNAL LOST: FALSE',NULL,1,1770890875000000,1770890875000000,1770977275000000,1770890875000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":-1,"IsSignalLost":true,"CoordinatorId":"98e4e53a-f0ec-4ad2-9bf3-9a7322999e47"}');
INSERT INTO "Delivery" VALUES('6C17C2B3-88D1-40D2-9C0B-DB77F1F5E81A',243,116,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'fir:KZDC
validated:undetermined
signal-lost',1770890470000000,'DISTRESS NOT ACKNOWLEDGED: SILENT',NULL,1,1770891835000000,1770891835000000,1770978235000000,1770891835000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true}');
INSERT INTO "Delivery" VALUES('4EF3E3A4-5D47-4587-BDDC-4380E5909BC8',244,123,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'fir:KZDC
fir:KZWY
validated:undetermined
signal-lost',1770890490000000,'DISTRESS NOT ACKNOWLEDGED: COARSE',NULL,1,1770891835000000,1770891835000000,1770978235000000,1770891835000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZWY"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":true}');
INSERT INTO "Delivery" VALUES('3C804170-65F5-479D-B33E-EBFDC58D822E',248,245,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1770893940000000,'DISTRESS: FLYING',NULL,1,1770893940000000,1770893940000000,1770980340000000,1770893940000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('9CF92ACB-4CDE-454B-92DF-CF641C07A410',249,245,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'tower@ansp.example',0,'fir:KZDC
validated:undetermined',1770893940000000,'DISTRESS: FLYING',NULL,1,1770893940000000,1770893940000000,1770980340000000,1770893940000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('73D4D674-D7AF-4B21-B352-F9A6A952EE6F',250,245,'D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',0,'chief@ansp.example',5,'',NULL,'',NULL,10,1770893940000000,1770894840000000,1770894840000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('18310512-9A8E-443F-9D18-D93835A08412',251,245,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZDC
validated:undetermined',1770893940000000,'DISTRESS: FLYING',NULL,1,1770893940000000,1770893940000000,1770980340000000,1770893940000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('FA572E04-63D3-407E-A2CF-B1071D202829',257,254,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZID
validated:undetermined',1770893970000000,'DISTRESS: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('DAD31339-26BC-453A-BA65-69FA28555A0C',258,254,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZID
validated:undetermined',1770893970000000,'DISTRESS: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('C62E0376-C97E-4374-AA2E-97C752F5CF40',261,254,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',3,'fir:KZID
validated:false-activation',1770893970000000,'FALSE ACTIVATION: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":-1,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('D1E20579-12CE-44BD-8DF9-BB3D6DF3F6B0',266,254,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZID
validated:genuine',1770893970000000,'DISTRESS: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":1,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('616FC6BC-D41B-47C2-9E88-C9A3E6DF7E8E',267,254,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZID
validated:genuine',1770893970000000,'DISTRESS: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":1,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('5E460BAB-365A-487C-8FB1-8D0498D6729E',270,254,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',3,'',NULL,'',NULL,12,1770893970000000,1770894270000000,1770894270000000,NULL,0,NULL,NULL,NULL);
INSERT INTO "Delivery" VALUES('89002A6E-D6F7-4E87-B782-97CCE75F6AC0',274,271,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'desk@rcc.example',0,'fir:KZID
validated:undetermined',1770893970000000,'DISTRESS: RETRY','{"reason":"NewEvent","issuedAt":"2026-02-12T10:59:30Z","cause":"FirstMatch","event":{"id":"2689f8f1-b1e9-40bf-999a-d943db9676af","operator":"AAL","aircraft":{"address":null,"registration":null,"callsign":"RETRY","selcal":null,"beacons":[]},"point":{"latitude":37.6,"longitude":-84},"positionTime":"2026-02-12T10:59:30Z","receivedAt":"2026-02-12T10:59:30Z","hasNoTime":false,"altitudeFt":null,"groundSpeedKt":null,"firs":["KZID"],"nearbyFirs":[],"firNames":{},"flags":[],"faults":null,"unconfirmed":null,"status":"active","receiving":true,"validation":"undetermined","testBeacon":false,"rescue":null,"contacts":[]},"isDoubtful":false,"otherOpenEvent":null,"fir":null,"summons":null,"letter":null,"position":null}',0,1770893970000000,1770893971000000,1770980370000000,1770893970000000,1,'The mail server answered 450 4.3.0 try later',NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('6BC8A9F5-4586-45AD-A7FD-8FAC15CDE6F0',275,271,'98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',0,'late@rcc.example',0,'fir:KZID
validated:undetermined',1770893970000000,'DISTRESS: RETRY','{"reason":"NewEvent","issuedAt":"2026-02-12T10:59:30Z","cause":"FirstMatch","event":{"id":"2689f8f1-b1e9-40bf-999a-d943db9676af","operator":"AAL","aircraft":{"address":null,"registration":null,"callsign":"RETRY","selcal":null,"beacons":[]},"point":{"latitude":37.6,"longitude":-84},"positionTime":"2026-02-12T10:59:30Z","receivedAt":"2026-02-12T10:59:30Z","hasNoTime":false,"altitudeFt":null,"groundSpeedKt":null,"firs":["KZID"],"nearbyFirs":[],"firNames":{},"flags":[],"faults":null,"unconfirmed":null,"status":"active","receiving":true,"validation":"undetermined","testBeacon":false,"rescue":null,"contacts":[]},"isDoubtful":false,"otherOpenEvent":null,"fir":null,"summons":null,"letter":null,"position":null}',0,1770893970000000,1770893971000000,1770980370000000,1770893970000000,1,'The mail server answered 450 4.3.0 try later',NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZID"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "ApiKey" VALUES('CACB733A-E579-4AAF-8D7E-E5DEF5D00BA3','0C0E188F-F2F7-48F4-B097-68CE07C3F481','key','2E81E3C9300F8E19F2AD60DED1FF1558C7B3D646192C7A9794A38CB81A1D8AE3',0,NULL,NULL,7,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('18578B6D-C825-4EA2-98AF-2C5B511398F7','CC093106-2FBD-4873-9D25-A32438426EB1','key','967098BA14444A58D09CE39163F93839D721EEFE368B561B53E63B77E15959AE',0,NULL,NULL,7,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('1260E5A5-A3FE-41AE-86B0-6276CD2A3A01','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','key','903A67BC74C7A0A01CBC6D248289CAD0BB5A352EFF3906AEEC28C29858A378A0',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('142A00C4-B4BF-4F22-B8BB-466F2BFBA5D6','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','key','E0A61D48EF7FD8A6D3B8B086411E6636636D1AD3A171F57C6C852EE52505A43E',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('938AF755-CBA7-4EEA-B717-EB6B74179D76','9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','key','A982D9AF0CBFC433FED726853B70A1B78FBB18A1780E4C22DCE85C823D4A7534',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('6609087C-5B0A-4DED-86E4-211F3043D4C5','9A514794-F652-42F0-96B3-FEADB6DE2700','key','7115B31328361FFADF88F8AB5C7514AD07A80E340F3E8B44739FACE82BBA8583',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('485FA88E-E5D1-4B30-9E79-9E4647B559D1','6FD2321A-459C-4DA1-BD60-8372876C3CB1','key','4F999ECFF8E59FA2FCD736E762199674EACF2292A3EF98B8E38A0512FA879CB4',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "AspNetUsers" VALUES('A060FE44-DCC0-4054-A668-1C5C80866432','0C0E188F-F2F7-48F4-B097-68CE07C3F481','Duty officer (mcc)',1,0,7,NULL,'[]','mcc@ladr.example','MCC@LADR.EXAMPLE','mcc@ladr.example','MCC@LADR.EXAMPLE',1,NULL,'f554f6d1-8cdb-4f86-85da-def7bcac8ce2','ee97b333-9d1b-48f7-9ddb-1c8d34d50cc3',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('52F7D379-E47E-4513-9A8A-3C5660389342','CC093106-2FBD-4873-9D25-A32438426EB1','Duty officer (tracker)',1,0,7,NULL,'[]','tracker@ladr.example','TRACKER@LADR.EXAMPLE','tracker@ladr.example','TRACKER@LADR.EXAMPLE',1,NULL,'95585099-9ba1-4761-8e37-351edaf46b49','be82fe8e-049b-46f1-a26d-eeb91fad88ab',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('A13A636C-FB46-45C9-8F9F-E5A515EE6184','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47','Duty officer (rcc)',1,0,3,NULL,'[]','rcc@ladr.example','RCC@LADR.EXAMPLE','rcc@ladr.example','RCC@LADR.EXAMPLE',1,NULL,'f4d83741-72f0-4dbf-8e5f-1d8fa8cccd5e','c0e592e9-6be2-47ba-8f86-b6dbd8232f51',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('9825C020-DBC6-4CD0-97C5-93F44439270A','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C','Duty officer (ansp)',1,0,3,NULL,'[]','ansp@ladr.example','ANSP@LADR.EXAMPLE','ansp@ladr.example','ANSP@LADR.EXAMPLE',1,NULL,'8b868776-cbf0-4c31-a462-19a7a5c199e8','a6770cf3-a2a2-4652-b7e2-e1923a00f220',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('DBF2DE28-09E8-46D2-B560-67F63D69B298','9CD7AB9C-BF79-4B9A-98ED-14D9880F4091','Duty officer (operator)',1,0,3,NULL,'[]','operator@ladr.example','OPERATOR@LADR.EXAMPLE','operator@ladr.example','OPERATOR@LADR.EXAMPLE',1,NULL,'eb0e429c-64e8-412a-93cc-bdde5d61ff19','16071f41-ef41-48f2-8ae6-b885a3517fd4',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('E12071F1-EDDB-4829-A04A-67E13582F915','9A514794-F652-42F0-96B3-FEADB6DE2700','Duty officer (state)',1,0,3,NULL,'[]','state@ladr.example','STATE@LADR.EXAMPLE','state@ladr.example','STATE@LADR.EXAMPLE',1,NULL,'c4548e7b-5334-47a8-8e52-0c866b59f719','24583c0c-a8b5-4f15-82a3-49c53a306eca',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('A6AF5396-47B6-4916-BFCE-CC42F165A95D','6FD2321A-459C-4DA1-BD60-8372876C3CB1','Duty officer (admin)',1,0,3,NULL,'[]','admin@ladr.example','ADMIN@LADR.EXAMPLE','admin@ladr.example','ADMIN@LADR.EXAMPLE',1,NULL,'dcfdbbd2-019c-425b-8f31-b80d8698a3d9','7379b4f5-b880-456a-bf07-cf5f317bd0ab',NULL,0,0,NULL,1,0);
INSERT INTO "Subscription" VALUES('40FB557D-ADB9-4832-998A-260077E84976','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',NULL,0,'desk@rcc.example',1,'[1,2,3,4,11]','[]','[]',NULL,NULL,1767607200000000,NULL);
INSERT INTO "Subscription" VALUES('C41B48E4-970D-4431-AE7E-4AAF5EF3DD0B','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',NULL,0,'east@rcc.example',1,'[1]','[]','["KZWY"]',NULL,NULL,1767607200000000,NULL);
INSERT INTO "Subscription" VALUES('17B5B27C-3B6E-4804-B4D8-BD0E4A443F6C','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',NULL,0,'tower@ansp.example',1,'[1]','[]','[]',NULL,NULL,1767607200000000,NULL);
INSERT INTO "Subscription" VALUES('224A5EAB-20DF-45C6-8524-EFA9017E442B','D2CDE98F-8A45-426D-B83F-BAABC9E49A4C',NULL,0,'chief@ansp.example',1,'[1]','[]','[]',15,NULL,1767607200000000,NULL);
INSERT INTO "Subscription" VALUES('363471AE-1D9B-4036-9FDD-E02410A2D890','98E4E53A-F0EC-4AD2-9BF3-9A7322999E47',NULL,0,'late@rcc.example',1,'[1]','[]','[]',NULL,NULL,1770890470000000,NULL);
COMMIT;
