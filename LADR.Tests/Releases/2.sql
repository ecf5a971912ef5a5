-- A database written by version 2, less its passwords and cookie keys. It must never be edited.
BEGIN TRANSACTION;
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
, "Findings" TEXT NOT NULL DEFAULT '{}', "IsListedUnresolved" INTEGER NOT NULL DEFAULT 0, "IsClosed" INTEGER NOT NULL DEFAULT 0, "IsCoordinated" INTEGER NOT NULL DEFAULT 0, "Rescue" TEXT NULL);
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
INSERT INTO "AreaSets" VALUES('03D1C1D8-571A-4B20-AFA6-684B2766E537',0,'test',NULL,1767607200000000,1767607200000000,'test',3,1);
INSERT INTO "AuditEntry" VALUES(1,1767607200000000,3,'provisioned','mcc: organisation added, key added, user added.','57F90279-BCA7-48D6-B930-109672036D92','ladr provision',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(2,1767607200000000,3,'provisioned','tracker: user added, key added, organisation added.','8192D657-4FD1-491A-8596-940D24D6F04C','ladr provision',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(3,1767607200000000,3,'provisioned','rcc: user added, key added, organisation added.','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','ladr provision',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(4,1767607200000000,3,'provisioned','ansp: user added, key added, organisation added.','F4CC605B-169A-453A-B4EA-3AB888295E3C','ladr provision',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(5,1767607200000000,3,'provisioned','operator: user added, key added, organisation added.','601077AD-BA26-44C8-9B88-A762EE1FF485','ladr provision',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(6,1767607200000000,3,'provisioned','state: user added, key added, organisation added.','E4146E9F-437E-416A-9543-7D25E9857D79','ladr provision',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(7,1767607200000000,3,'provisioned','admin: user added, key added, organisation added.','63822016-02DE-47D3-83D5-8D49DA35A2C9','ladr provision',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(8,1767607200000000,3,'provisioned','west: organisation added, key added, user added.','8340EC96-631A-47D6-BB08-7AF087FF135F','ladr provision',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(9,1767607200000000,3,'subscription-saved','Shared subscription, Email to desk@rcc.example: on.','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(10,1767607230000000,1,'quarantined','headingDeg is ''-1''. Expected a number from 0 to 360.','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9','1321C2F3-99A7-44A5-BAD4-8BEA6EBAC34B');
INSERT INTO "AuditEntry" VALUES(11,1767607230000000,0,'event-validated','Confirmed as a genuine distress.','601077AD-BA26-44C8-9B88-A762EE1FF485','Duty officer (operator)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',NULL);
INSERT INTO "AuditEntry" VALUES(12,1767607230000000,0,'event-note','No answer on HF.','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',NULL);
INSERT INTO "AuditEntry" VALUES(13,1767607230000000,0,'event-held','Held for an investigation: Inquiry','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',NULL);
INSERT INTO "AuditEntry" VALUES(14,1767607230000000,0,'event-coordination-taken','Took coordination.','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',NULL);
INSERT INTO "AuditEntry" VALUES(15,1767607230000000,0,'event-acknowledged','Acknowledged.','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',NULL);
INSERT INTO "AuditEntry" VALUES(16,1767607230000000,0,'event-phase-recorded','Distress phase (DETRESFA).','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',NULL);
INSERT INTO "AuditEntry" VALUES(17,1767607230000000,0,'event-flight-details-given','Flight details. Persons on board: 214.','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',NULL);
INSERT INTO "AuditEntry" VALUES(18,1767607230000000,0,'event-handover-offered','Offered coordination to west. rcc stays responsible until it accepts.','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','WORKED','F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',NULL);
INSERT INTO "AuditEntry" VALUES(19,1767607230000000,0,'event-closed','Closed, aircraft landed: Landed safely','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','CLOSED','0F90CBD7-86EB-4FFD-A99D-33230817E90C',NULL);
INSERT INTO "AuditEntry" VALUES(20,1767607242000000,0,'event-merged','Merged with event 73fb0be2-8f5d-4c41-b63c-ea95acf75303.','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)','MERGED N123AA','1B272E79-9316-4676-8152-2BD8542EE30F',NULL);
INSERT INTO "ContactHour" VALUES('57F90279-BCA7-48D6-B930-109672036D92',1767607200000000,0,8,1);
INSERT INTO "ContributorPulse" VALUES('57F90279-BCA7-48D6-B930-109672036D92',1767607248000000,NULL,NULL);
INSERT INTO "DigestMark" VALUES(1,9,1767607230000000);
INSERT INTO "DistressEvent" VALUES(1,'F3FA1E8F-BF03-41AD-9420-B44F0A4AD9B9',28,NULL,'{"57f90279-bca7-48d6-b930-109672036d92":{"Count":2,"First":"2026-01-05T10:00:00Z","Last":"2026-01-05T10:00:30Z","LastSentTime":"2026-01-05T10:00:30Z","FirstReceivedAt":"2026-01-05T10:00:00Z","LastReceivedAt":"2026-01-05T10:00:30Z","HeardAt":"2026-01-05T10:00:30Z","NewsAt":"2026-01-05T10:00:30Z","LastId":5,"LastKnown":{"Id":5,"EventKey":1,"HomeKey":1,"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Time":"2026-01-05T10:00:30Z","ReceivedAt":"2026-01-05T10:00:30Z","OrderTime":"2026-01-05T10:00:30Z","Latitude":37.55,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"WORKED","Beacons":[],"Flags":256,"Faults":"headingDeg is \u0027-1\u0027. Expected a number from 0 to 360.","Inside":["fir:KZDC"],"Nearby":[]},"Prior":{"Id":1,"Time":"2026-01-05T10:00:00Z","Point":{"Latitude":37.5,"Longitude":-77.5},"AltitudeFt":35000,"AltitudeSource":"GNSS"},"FirstFix":{"Time":"2026-01-05T10:00:00Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[{"Time":"2026-01-05T10:00:00Z","Ft":35000,"Source":"GNSS"}],"Flags":256,"HasRealReport":true,"Identity":{"Entries":{"C:WORKED@AAL":"2026-01-05T10:00:30Z"}},"Operators":{"AAL":"2026-01-05T10:00:30Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Code":"001"},"Report":{"Time":"2026-01-05T10:00:30Z","SentTime":"2026-01-05T10:00:30Z","ReceivedAt":"2026-01-05T10:00:30Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-01-05T10:00:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-01-05T10:00:00Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.55}}}','{"Validation":{"Value":1,"Version":1,"By":{"OrganisationId":"601077ad-ba26-44c8-9b88-a762ee1ff485","Organisation":"operator","At":"2026-01-05T10:00:30Z","HomeKey":1}},"Acknowledgements":[{"OrganisationId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7","Organisation":"rcc","At":"2026-01-05T10:00:30Z","HomeKey":1}],"AddedIdentity":[],"Holds":[{"Reason":"Inquiry","By":{"OrganisationId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7","Organisation":"rcc","At":"2026-01-05T10:00:30Z","HomeKey":1}}],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":9}',1,0,1,0,'AAL',1767607200000000,1767607230000000,1767607230000000,1767607230000000,2,0,1,-77.5,37.5,-77.5,37.55,'{"InFirSince":"2026-01-05T10:00:00Z","UndoneMerges":[],"KeptInSight":[]}',1,0,1,'{"Phases":[{"Value":3,"By":{"OrganisationId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7","Organisation":"rcc","At":"2026-01-05T10:00:30Z","HomeKey":1,"Number":19}}],"Coordinators":[{"OrganisationId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7","Organisation":"rcc","At":"2026-01-05T10:00:30Z","HomeKey":1,"Number":14}],"Details":[{"Field":0,"Value":"214","By":{"OrganisationId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7","Organisation":"rcc","At":"2026-01-05T10:00:30Z","HomeKey":1,"Number":23},"IsInDoubt":false}],"Offer":{"ToId":"8340ec96-631a-47d6-bb08-7af087ff135f","To":"west","By":{"OrganisationId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7","Organisation":"rcc","At":"2026-01-05T10:00:30Z","HomeKey":1,"Number":26}},"CallIns":[],"ClosuresBeforeMerge":[]}');
INSERT INTO "DistressEvent" VALUES(30,'0F90CBD7-86EB-4FFD-A99D-33230817E90C',36,NULL,'{"57f90279-bca7-48d6-b930-109672036d92":{"Count":1,"First":"2026-01-05T10:00:30Z","Last":"2026-01-05T10:00:30Z","LastSentTime":"2026-01-05T10:00:30Z","FirstReceivedAt":"2026-01-05T10:00:30Z","LastReceivedAt":"2026-01-05T10:00:30Z","HeardAt":"2026-01-05T10:00:30Z","NewsAt":"2026-01-05T10:00:30Z","LastId":30,"LastKnown":{"Id":30,"EventKey":30,"HomeKey":30,"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Time":"2026-01-05T10:00:30Z","ReceivedAt":"2026-01-05T10:00:30Z","OrderTime":"2026-01-05T10:00:30Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"CLOSED","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-01-05T10:00:30Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:CLOSED@AAL":"2026-01-05T10:00:30Z"}},"Operators":{"AAL":"2026-01-05T10:00:30Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Code":"001"},"Report":{"Time":"2026-01-05T10:00:30Z","SentTime":"2026-01-05T10:00:30Z","ReceivedAt":"2026-01-05T10:00:30Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-01-05T10:00:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-01-05T10:00:30Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,1,0,'AAL',1767607230000000,1767607230000000,1767607230000000,1767607230000000,1,0,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-01-05T10:00:30Z","UndoneMerges":[],"KeptInSight":[]}',0,1,0,'{"Phases":[],"Coordinators":[],"Details":[],"CallIns":[],"Closure":{"Outcome":0,"Reason":"Landed safely","By":{"OrganisationId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7","Organisation":"rcc","At":"2026-01-05T10:00:30Z","HomeKey":30,"Number":34},"Place":{"Latitude":37.5,"Longitude":-77.5}},"ClosuresBeforeMerge":[]}');
INSERT INTO "DistressEvent" VALUES(38,'B80639F4-EBDD-48DA-99A3-5404DF123DF0',44,NULL,'{"57f90279-bca7-48d6-b930-109672036d92":{"Count":2,"First":"2026-01-05T10:00:36Z","Last":"2026-01-05T10:00:36Z","LastSentTime":"2026-01-05T10:00:37Z","FirstReceivedAt":"2026-01-05T10:00:36Z","LastReceivedAt":"2026-01-05T10:00:36Z","HeardAt":"2026-01-05T10:00:36Z","NewsAt":"2026-01-05T10:00:36Z","LastId":42,"LastKnown":{"Id":38,"EventKey":38,"HomeKey":38,"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Time":"2026-01-05T10:00:36Z","ReceivedAt":"2026-01-05T10:00:36Z","OrderTime":"2026-01-05T10:00:36Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"CANCEL","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-01-05T10:00:36Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":32,"HasRealReport":true,"Identity":{"Entries":{"C:CANCEL@AAL":"2026-01-05T10:00:36Z"}},"Operators":{"AAL":"2026-01-05T10:00:36Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Code":"001"},"Report":{"Time":"2026-01-05T10:00:36Z","SentTime":"2026-01-05T10:00:36Z","ReceivedAt":"2026-01-05T10:00:36Z"},"Cancellation":{"Time":"2026-01-05T10:00:36Z","SentTime":"2026-01-05T10:00:37Z","ReceivedAt":"2026-01-05T10:00:36Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-01-05T10:00:36Z","Cancels":true}},"Activations":[],"Entered":{"fir:KZDC":"2026-01-05T10:00:36Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,1,0,'AAL',1767607236000000,1767607236000000,1767607236000000,1767607236000000,2,1,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-01-05T10:00:36Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL);
INSERT INTO "DistressEvent" VALUES(46,'1B272E79-9316-4676-8152-2BD8542EE30F',57,NULL,'{"57f90279-bca7-48d6-b930-109672036d92":{"Count":2,"First":"2026-01-05T10:00:42Z","Last":"2026-01-05T10:00:42Z","LastSentTime":"2026-01-05T10:00:42Z","FirstReceivedAt":"2026-01-05T10:00:42Z","LastReceivedAt":"2026-01-05T10:00:42Z","HeardAt":"2026-01-05T10:00:42Z","NewsAt":"2026-01-05T10:00:42Z","LastId":50,"LastKnown":{"Id":50,"EventKey":46,"HomeKey":50,"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Time":"2026-01-05T10:00:42Z","ReceivedAt":"2026-01-05T10:00:42Z","OrderTime":"2026-01-05T10:00:42Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Registration":"N123AA","Beacons":[],"Flags":1,"Inside":["fir:KZDC"],"Nearby":[]},"Prior":{"Id":46,"Time":"2026-01-05T10:00:42Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"FirstFix":{"Time":"2026-01-05T10:00:42Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":1,"HasRealReport":true,"Identity":{"Entries":{"C:MERGED@AAL":"2026-01-05T10:00:42Z","R:N123AA":"2026-01-05T10:00:42Z"}},"Operators":{"AAL":"2026-01-05T10:00:42Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Code":"001"},"Report":{"Time":"2026-01-05T10:00:42Z","SentTime":"2026-01-05T10:00:42Z","ReceivedAt":"2026-01-05T10:00:42Z"}},{"Device":{"DataSource":"ELT_DT","Contributor":"001","Registration":"N123AA"},"Sender":{"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Code":"001"},"Report":{"Time":"2026-01-05T10:00:42Z","SentTime":"2026-01-05T10:00:42Z","ReceivedAt":"2026-01-05T10:00:42Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-01-05T10:00:42Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-01-05T10:00:42Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[{"Absorbed":{"Key":50,"Id":"73fb0be2-8f5d-4c41-b63c-ea95acf75303"},"At":"2026-01-05T10:00:42Z","Organisation":"rcc","Before":{"Value":0,"Version":0},"VersionAfter":0,"Number":54}],"Absorbed":[{"Key":50,"Id":"73fb0be2-8f5d-4c41-b63c-ea95acf75303"}],"Apart":[],"LogVersion":2}',0,1,1,0,'AAL',1767607242000000,1767607242000000,1767607242000000,1767607242000000,2,0,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-01-05T10:00:42Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL);
INSERT INTO "DistressEvent" VALUES(50,'73FB0BE2-8F5D-4C41-B63C-EA95ACF75303',56,46,'{"57f90279-bca7-48d6-b930-109672036d92":{"Count":1,"First":"2026-01-05T10:00:42Z","Last":"2026-01-05T10:00:42Z","LastSentTime":"2026-01-05T10:00:42Z","FirstReceivedAt":"2026-01-05T10:00:42Z","LastReceivedAt":"2026-01-05T10:00:42Z","HeardAt":"2026-01-05T10:00:42Z","NewsAt":"2026-01-05T10:00:42Z","LastId":50,"LastKnown":{"Id":50,"EventKey":50,"HomeKey":50,"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Time":"2026-01-05T10:00:42Z","ReceivedAt":"2026-01-05T10:00:42Z","OrderTime":"2026-01-05T10:00:42Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Registration":"N123AA","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-01-05T10:00:42Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"R:N123AA":"2026-01-05T10:00:42Z"}},"Operators":{"AAL":"2026-01-05T10:00:42Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001","Registration":"N123AA"},"Sender":{"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Code":"001"},"Report":{"Time":"2026-01-05T10:00:42Z","SentTime":"2026-01-05T10:00:42Z","ReceivedAt":"2026-01-05T10:00:42Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-01-05T10:00:42Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-01-05T10:00:42Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":1}',0,0,1,0,'AAL',1767607242000000,1767607242000000,1767607242000000,1767607242000000,1,0,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-01-05T10:00:42Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL);
INSERT INTO "DistressEvent" VALUES(58,'46131238-5CC5-4DCD-B8CF-0B2E6713B90D',60,NULL,'{"57f90279-bca7-48d6-b930-109672036d92":{"Count":1,"First":"2026-01-05T10:00:48Z","Last":"2026-01-05T10:00:48Z","LastSentTime":"2026-01-05T10:00:48Z","FirstReceivedAt":"2026-01-05T10:00:48Z","LastReceivedAt":"2026-01-05T10:00:48Z","HeardAt":"2026-01-05T10:00:48Z","NewsAt":"2026-01-05T10:00:48Z","LastId":58,"LastKnown":{"Id":58,"EventKey":58,"HomeKey":58,"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Time":"2026-01-05T10:00:48Z","ReceivedAt":"2026-01-05T10:00:48Z","OrderTime":"2026-01-05T10:00:48Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"UNSENT","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-01-05T10:00:48Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Unconfirmed":[],"Heights":[],"Flags":0,"HasRealReport":true,"Identity":{"Entries":{"C:UNSENT@AAL":"2026-01-05T10:00:48Z"}},"Operators":{"AAL":"2026-01-05T10:00:48Z"},"SelfNamedOperators":[],"DeviceRecords":[{"Device":{"DataSource":"ELT_DT","Contributor":"001"},"Sender":{"OrganisationId":"57f90279-bca7-48d6-b930-109672036d92","Code":"001"},"Report":{"Time":"2026-01-05T10:00:48Z","SentTime":"2026-01-05T10:00:48Z","ReceivedAt":"2026-01-05T10:00:48Z"}}],"Devices":{"001/ELT_DT":{"Time":"2026-01-05T10:00:48Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-01-05T10:00:48Z"},"OtherTags":[],"UnconfirmedAreas":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":1}',0,0,1,0,'AAL',1767607248000000,1767607248000000,1767607248000000,1767607248000000,1,0,0,-77.5,37.5,-77.5,37.5,'{"InFirSince":"2026-01-05T10:00:48Z","UndoneMerges":[],"KeptInSight":[]}',0,0,0,NULL);
INSERT INTO "EventLogEntry" VALUES(2,1,1767607200000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(7,1,1767607230000000,7,'Confirmed as a genuine distress.','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(10,1,1767607230000000,10,'No answer on HF.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(12,1,1767607230000000,12,'Held for an investigation: Inquiry','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(15,1,1767607230000000,18,'Took coordination.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(16,1,1767607230000000,9,'Acknowledged.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(20,1,1767607230000000,16,'Distress phase (DETRESFA).','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(24,1,1767607230000000,17,'Flight details. Persons on board: 214.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(27,1,1767607230000000,19,'Offered coordination to west. rcc stays responsible until it accepts.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(31,30,1767607230000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(35,30,1767607230000000,23,'Closed, aircraft landed: Landed safely','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(39,38,1767607236000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(43,38,1767607236000000,4,'Every device that reported has cancelled.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(47,46,1767607242000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(51,50,1767607242000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(55,46,1767607242000000,5,'Merged with event 73fb0be2-8f5d-4c41-b63c-ea95acf75303.','rcc','Duty officer (rcc)');
INSERT INTO "EventLogEntry" VALUES(59,58,1767607248000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventTag" VALUES('id:WORKED',1);
INSERT INTO "EventTag" VALUES('op:AAL',1);
INSERT INTO "EventTag" VALUES('fir:KZDC',1);
INSERT INTO "EventTag" VALUES('from:57f90279bca748d6b930109672036d92',1);
INSERT INTO "EventTag" VALUES('id:CLOSED',30);
INSERT INTO "EventTag" VALUES('op:AAL',30);
INSERT INTO "EventTag" VALUES('fir:KZDC',30);
INSERT INTO "EventTag" VALUES('from:57f90279bca748d6b930109672036d92',30);
INSERT INTO "EventTag" VALUES('id:CANCEL',38);
INSERT INTO "EventTag" VALUES('op:AAL',38);
INSERT INTO "EventTag" VALUES('fir:KZDC',38);
INSERT INTO "EventTag" VALUES('from:57f90279bca748d6b930109672036d92',38);
INSERT INTO "EventTag" VALUES('id:MERGED',46);
INSERT INTO "EventTag" VALUES('op:AAL',46);
INSERT INTO "EventTag" VALUES('fir:KZDC',46);
INSERT INTO "EventTag" VALUES('from:57f90279bca748d6b930109672036d92',46);
INSERT INTO "EventTag" VALUES('id:N123AA',46);
INSERT INTO "EventTag" VALUES('id:UNSENT',58);
INSERT INTO "EventTag" VALUES('op:AAL',58);
INSERT INTO "EventTag" VALUES('fir:KZDC',58);
INSERT INTO "EventTag" VALUES('from:57f90279bca748d6b930109672036d92',58);
INSERT INTO "Ledger" VALUES(1,61,11,1,0,'production');
INSERT INTO "MeasuredHour" VALUES(1767607200000000,1,8,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1767607200000000,2,11,0.0,0.0,0);
INSERT INTO "Organisation" VALUES('57F90279-BCA7-48D6-B930-109672036D92','mcc',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["001","002","224"]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('8192D657-4FD1-491A-8596-940D24D6F04C','tracker',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["003"]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','rcc',1,1767607200000000,0,1,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('F4CC605B-169A-453A-B4EA-3AB888295E3C','ansp',1,1767607200000000,0,0,'[]','["KZDC"]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('601077AD-BA26-44C8-9B88-A762EE1FF485','operator',1,1767607200000000,0,0,'[]','[]','[]','["AAL"]','US',NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('E4146E9F-437E-416A-9543-7D25E9857D79','state',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,'US','[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('63822016-02DE-47D3-83D5-8D49DA35A2C9','admin',1,1767607200000000,1,0,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('8340EC96-631A-47D6-BB08-7AF087FF135F','west',1,1767607200000000,0,1,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[{"Desk":"Operations room","Phone":"\u002B44 20 7946 0007","Email":"desk@west.example"}]');
INSERT INTO "Position" VALUES(1,1,1,'57F90279-BCA7-48D6-B930-109672036D92',1767607200000000,1767607200000000,1767607200000000,37.5,-77.5,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WORKED',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(5,1,1,'57F90279-BCA7-48D6-B930-109672036D92',1767607230000000,1767607230000000,1767607230000000,37.55,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WORKED',NULL,'',256,'fir:KZDC','',NULL,'headingDeg is ''-1''. Expected a number from 0 to 360.');
INSERT INTO "Position" VALUES(30,30,30,'57F90279-BCA7-48D6-B930-109672036D92',1767607230000000,1767607230000000,1767607230000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'CLOSED',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(38,38,38,'57F90279-BCA7-48D6-B930-109672036D92',1767607236000000,1767607236000000,1767607236000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'CANCEL',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(42,38,38,'57F90279-BCA7-48D6-B930-109672036D92',1767607237000000,1767607236000000,1767607236000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,1,'AAL',NULL,NULL,'CANCEL',NULL,'',32,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(46,46,46,'57F90279-BCA7-48D6-B930-109672036D92',1767607242000000,1767607242000000,1767607242000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'MERGED',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(50,46,50,'57F90279-BCA7-48D6-B930-109672036D92',1767607242000000,1767607242000000,1767607242000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,'N123AA',NULL,NULL,'',1,'fir:KZDC','',NULL,NULL);
INSERT INTO "Position" VALUES(58,58,58,'57F90279-BCA7-48D6-B930-109672036D92',1767607248000000,1767607248000000,1767607248000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'UNSENT',NULL,'',0,'fir:KZDC','',NULL,NULL);
INSERT INTO "RawMessage" VALUES(1,'10BAC4D2-4F7D-433F-922E-4C639B6326AB','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1767607200000000,3,0,NULL,NULL,NULL,'WORKED',NULL,NULL,NULL,0,187,X'035D807B2274696D65223A22323032362D30312D30355431303A30303A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22574F524B4544222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(5,'1321C2F3-99A7-44A5-BAD4-8BEA6EBAC34B','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1767607230000000,3,2,NULL,NULL,1,'WORKED','[{"Code":"invalid-value","Message":"headingDeg is \u0027-1\u0027. Expected a number from 0 to 360.","Field":"headingDeg","Line":1}]',NULL,'{"Contributor":"001","Operator":"AAL","Aircraft":{"Callsign":"WORKED","Beacons":[]},"Time":"2026-01-05T10:00:30Z","Point":{"Latitude":37.55,"Longitude":-77.5}}',0,161,X'0350807B2274696D65223A22323032362D30312D30355431303A30303A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E35352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22574F524B4544222C2268656164696E67446567223A2D317D03');
INSERT INTO "RawMessage" VALUES(30,'AA63F3A2-BF5F-4552-9DD7-EC84958129CB','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1767607230000000,3,0,NULL,NULL,NULL,'CLOSED',NULL,NULL,NULL,0,144,X'8347807B2274696D65223A22323032362D30312D30355431303A30303A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22434C4F534544227D03');
INSERT INTO "RawMessage" VALUES(38,'93553C1D-6DC3-4516-8F54-911E1A00BB4E','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1767607236000000,3,0,NULL,NULL,NULL,'CANCEL',NULL,NULL,NULL,0,144,X'8347807B2274696D65223A22323032362D30312D30355431303A30303A33365A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2243414E43454C227D03');
INSERT INTO "RawMessage" VALUES(42,'60881D53-7038-4E40-95A6-BE4323225D34','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1767607236000000,3,0,NULL,NULL,NULL,'CANCEL',NULL,NULL,NULL,0,164,X'8351807B2274696D65223A22323032362D30312D30355431303A30303A33375A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2243414E43454C222C2263616E63656C6C6174696F6E223A747275657D03');
INSERT INTO "RawMessage" VALUES(46,'A9C8031A-D400-4DAB-8035-21B20F0B79BD','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1767607242000000,3,0,NULL,NULL,NULL,'MERGED',NULL,NULL,NULL,0,144,X'8347807B2274696D65223A22323032362D30312D30355431303A30303A34325A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224D4552474544227D03');
INSERT INTO "RawMessage" VALUES(50,'20CC7691-41AA-43FD-A002-33AB6B2180EC','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1767607242000000,3,0,NULL,NULL,NULL,'N123AA',NULL,NULL,NULL,0,148,X'8349807B2274696D65223A22323032362D30312D30355431303A30303A34325A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C22726567697374726174696F6E223A224E3132334141227D03');
INSERT INTO "RawMessage" VALUES(58,'D2928E77-9504-4806-B00C-08F5B8949B1D','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1767607248000000,3,0,NULL,NULL,NULL,'UNSENT',NULL,NULL,NULL,0,144,X'8347807B2274696D65223A22323032362D30312D30355431303A30303A34385A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22554E53454E54227D03');
INSERT INTO "Uptime" VALUES(1,1767607200000000,1767607200000000);
INSERT INTO "Uptime" VALUES(2,1767607230000000,1767607230000000);
INSERT INTO "Uptime" VALUES(3,1767607248000000,1767607248000000);
INSERT INTO "Areas" VALUES('03D1C1D8-571A-4B20-AFA6-684B2766E537',0,'KZDC','KZDC',X'0103000000010000000500000000000000000054C0000000000080414000000000000054C000000000000044400000000000C052C000000000000044400000000000C052C0000000000080414000000000000054C00000000000804140');
INSERT INTO "Areas" VALUES('03D1C1D8-571A-4B20-AFA6-684B2766E537',0,'KZID','KZID',X'0103000000010000000500000000000000004055C0000000000080414000000000004055C0000000000000444000000000000054C0000000000000444000000000000054C0000000000080414000000000004055C00000000000804140');
INSERT INTO "Areas" VALUES('03D1C1D8-571A-4B20-AFA6-684B2766E537',0,'KZWY','KZWY',X'010300000001000000050000000000000000C052C000000000008041400000000000C052C000000000000044400000000000004EC000000000000044400000000000004EC000000000008041400000000000C052C00000000000804140');
INSERT INTO "Delivery" VALUES('59A712F0-E71B-4FC6-9E6B-1365031C4776',4,1,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1767607200000000,'DISTRESS: WORKED',NULL,1,1767607200000000,1767607200000000,1767693600000000,1767607200000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('6D73CEDC-7199-4688-B452-7A826D071D50',9,1,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',3,'fir:KZDC
validated:genuine',1767607230000000,'DISTRESS CONFIRMED: WORKED',NULL,1,1767607230000000,1767607230000000,1767693630000000,1767607230000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":1,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('2A7144C5-A0C5-4771-A7D3-205FFB04A850',0,NULL,'00000000-0000-0000-0000-000000000000','00000000-0000-0000-0000-000000000000',0,'admin@ladr.example',8,'',NULL,'1 message failed validation',NULL,1,1767607230000000,1767607230000000,1767693630000000,1767607230000000,1,NULL,'administrator',NULL);
INSERT INTO "Delivery" VALUES('189F6F4F-0F73-4085-B3F6-65A739508365',18,1,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',11,'fir:KZDC
validated:genuine',1767607230000000,'DISTRESS COORDINATED BY rcc: WORKED',NULL,1,1767607230000000,1767607230000000,1767693630000000,1767607230000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":1,"IsSignalLost":false,"CoordinatorId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7"}');
INSERT INTO "Delivery" VALUES('BF24629F-B412-4857-8194-D5B8D0823AF9',22,1,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',11,'fir:KZDC
validated:genuine',1767607230000000,'DISTRESS PHASE (DETRESFA): WORKED',NULL,1,1767607230000000,1767607230000000,1767693630000000,1767607230000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":1,"IsSignalLost":false,"Phase":3,"CoordinatorId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7"}');
INSERT INTO "Delivery" VALUES('4CD965F7-42AC-4F04-89F2-1AA583DE3471',29,1,'8340EC96-631A-47D6-BB08-7AF087FF135F','8340EC96-631A-47D6-BB08-7AF087FF135F',0,'desk@west.example',0,'fir:KZDC
validated:genuine',1767607230000000,'DISTRESS HANDOVER OFFERED TO YOU: WORKED',NULL,1,1767607230000000,1767607230000000,1767693630000000,1767607230000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":1,"IsSignalLost":false,"Phase":3,"CoordinatorId":"2ebd66c1-f25e-4d1f-9bc0-5c30bc8979a7"}');
INSERT INTO "Delivery" VALUES('00741590-56FA-4E3D-893D-145587F103CC',33,30,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1767607230000000,'DISTRESS: CLOSED',NULL,1,1767607230000000,1767607230000000,1767693630000000,1767607230000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('19A59DE2-65D0-4DF7-9AD9-A873FB57AB0C',37,30,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',11,'fir:KZDC
validated:undetermined',1767607230000000,'DISTRESS CLOSED, AIRCRAFT LANDED: CLOSED',NULL,1,1767607230000000,1767607230000000,1767693630000000,1767607230000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false,"Closure":0}');
INSERT INTO "Delivery" VALUES('5354F123-3276-4465-8F50-5D08799E5B89',41,38,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1767607236000000,'DISTRESS: CANCEL',NULL,1,1767607236000000,1767607236000000,1767693636000000,1767607236000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('434FB108-4063-42EB-99FC-2F17DBF16F73',45,38,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',2,'fir:KZDC
validated:undetermined
cancelled',1767607236000000,'DISTRESS CANCELLED: CANCEL',NULL,1,1767607236000000,1767607236000000,1767693636000000,1767607236000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":true,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('09695259-C7D5-4FA1-9635-835AE55A61F2',49,46,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1767607242000000,'DISTRESS: MERGED',NULL,1,1767607242000000,1767607242000000,1767693642000000,1767607242000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('A6731F22-028D-4111-9E13-DD9026C46CA1',53,50,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1767607242000000,'DISTRESS: N123AA',NULL,1,1767607242000000,1767607242000000,1767693642000000,1767607242000000,1,NULL,NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "Delivery" VALUES('A697190E-0EA8-4681-8279-6CACBA348B12',61,58,'2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',0,'desk@rcc.example',0,'fir:KZDC
validated:undetermined',1767607248000000,'DISTRESS: UNSENT','{"reason":"NewEvent","issuedAt":"2026-01-05T10:00:48Z","cause":"FirstMatch","event":{"id":"46131238-5cc5-4dcd-b8cf-0b2e6713b90d","operator":"AAL","aircraft":{"address":null,"registration":null,"callsign":"UNSENT","selcal":null,"beacons":[]},"point":{"latitude":37.5,"longitude":-77.5},"positionTime":"2026-01-05T10:00:48Z","receivedAt":"2026-01-05T10:00:48Z","hasNoTime":false,"altitudeFt":null,"groundSpeedKt":null,"firs":["KZDC"],"nearbyFirs":[],"firNames":{},"flags":[],"faults":null,"unconfirmed":null,"status":"active","receiving":true,"validation":"undetermined","testBeacon":false,"rescue":null,"contacts":[{"organisation":"west","phone":"\u002B44 20 7946 0007"}]},"isDoubtful":false,"otherOpenEvent":null,"fir":null,"summons":null,"letter":null,"position":null}',0,1767607248000000,1767607249000000,1767693648000000,1767607248000000,1,'The mail could not be handed over: Connection refused',NULL,'{"Standing":0,"HasPlace":true,"Firs":["KZDC"],"IsCancelled":false,"IsTest":false,"Validation":0,"IsSignalLost":false}');
INSERT INTO "ApiKey" VALUES('511E2539-3EF1-4AE3-BEE7-8289B7DF0B3F','57F90279-BCA7-48D6-B930-109672036D92','key','619FB422D561950868195A2C742DF638DD9D76BD9F0DB0E21623E2C79502E549',0,NULL,NULL,7,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('8BE616DD-7BA7-4B39-A931-00BD875610B6','8192D657-4FD1-491A-8596-940D24D6F04C','key','358E45A94FB95C4C0616B28A737363E352CD9DFC04EA689D9D32C57575E03417',0,NULL,NULL,7,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('393C6545-EC64-4A80-A1FD-C14DAC34302B','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','key','37CEA6F66C027EB8DD6DB9082474828D020E9EC10D9CA42141632B2125D8ECAD',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('3966F765-1012-4A3E-961F-A8470B95EB14','F4CC605B-169A-453A-B4EA-3AB888295E3C','key','EF0D6B848C036459E1953CC5ECCD776E684973C1E28938C436A1B111C4552144',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('88E39219-6A61-4A71-A8D1-55C3B123856D','601077AD-BA26-44C8-9B88-A762EE1FF485','key','A5F2CA3061694EBD7DCE698FF849C45B874C7505E853D39854FF2ADEF69BE3C0',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('68662B1B-8EBE-468E-B22F-D3EE12A0C11A','E4146E9F-437E-416A-9543-7D25E9857D79','key','31A08D677BCEFA8F79A6A37AC0419F378C19711C13EB45994129C15359FDB8E1',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('72F10EDE-79B7-4F31-B849-6AEBEF17C515','63822016-02DE-47D3-83D5-8D49DA35A2C9','key','28A79C8F4086204442DECC23E40FE42E0DDF2FC01C705511B6EC3AF7F6E2DDD2',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('B8BE8F9F-F2EA-4BB3-A612-BD60C7C27BDD','8340EC96-631A-47D6-BB08-7AF087FF135F','key','4E888B0B1311E15C45F99ED8A05320A6D6DF04B0642E148D2C4DE5E3152AE3F7',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "AspNetUsers" VALUES('1BED3066-10D9-487D-88C4-5EAD1B28C4AF','57F90279-BCA7-48D6-B930-109672036D92','Duty officer (mcc)',1,0,7,NULL,'[]','mcc@ladr.example','MCC@LADR.EXAMPLE','mcc@ladr.example','MCC@LADR.EXAMPLE',1,NULL,'077e4ff6-7c94-4010-a1ec-10fe49823d8c','8a1f55e3-a687-4f0e-aace-5fc613c4fa7d',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('AA1AD6E5-D54A-4034-8FDF-6DDBFDD389ED','8192D657-4FD1-491A-8596-940D24D6F04C','Duty officer (tracker)',1,0,7,NULL,'[]','tracker@ladr.example','TRACKER@LADR.EXAMPLE','tracker@ladr.example','TRACKER@LADR.EXAMPLE',1,NULL,'f7c0256e-ae4d-4273-a4c5-6b0bf63687e1','061ee7c2-02d7-4c1a-8ae8-06da3e8fb749',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('C25F5A06-2AD3-489C-BB0E-BDAB32B29E83','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7','Duty officer (rcc)',1,0,3,NULL,'[]','rcc@ladr.example','RCC@LADR.EXAMPLE','rcc@ladr.example','RCC@LADR.EXAMPLE',1,NULL,'d63fb77c-35e4-48da-af83-235e4c583df3','ee57b93d-3e90-4aa7-9ff3-a5ffa01660ba',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('25DE73F5-4987-4F37-BA6E-BEFA0741932A','F4CC605B-169A-453A-B4EA-3AB888295E3C','Duty officer (ansp)',1,0,3,NULL,'[]','ansp@ladr.example','ANSP@LADR.EXAMPLE','ansp@ladr.example','ANSP@LADR.EXAMPLE',1,NULL,'b357707d-8364-42d4-bc1f-055e920cd27b','e2846b44-37a6-44d6-b4aa-bd5b8a809154',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('435BF9B6-7AE5-4001-B22E-EE5D75B23A43','601077AD-BA26-44C8-9B88-A762EE1FF485','Duty officer (operator)',1,0,3,NULL,'[]','operator@ladr.example','OPERATOR@LADR.EXAMPLE','operator@ladr.example','OPERATOR@LADR.EXAMPLE',1,NULL,'683e990c-cf91-43e2-a1e7-d1c2ab76a5b8','e9672b09-522d-4a99-bf18-eac38c50ec20',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('7781CC11-5523-4E29-B9AC-1C764DADF57D','E4146E9F-437E-416A-9543-7D25E9857D79','Duty officer (state)',1,0,3,NULL,'[]','state@ladr.example','STATE@LADR.EXAMPLE','state@ladr.example','STATE@LADR.EXAMPLE',1,NULL,'480c615a-0b85-49a6-bc66-43d83d556dfd','16db9942-a8bf-47ed-aa37-3a4e8b0b5f32',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('79C213DD-35DD-45C4-BCD4-A4FFD9C5467F','63822016-02DE-47D3-83D5-8D49DA35A2C9','Duty officer (admin)',1,0,3,NULL,'[]','admin@ladr.example','ADMIN@LADR.EXAMPLE','admin@ladr.example','ADMIN@LADR.EXAMPLE',1,NULL,'8bceeeda-8d44-4601-badc-ff3e122db2db','ceeb1602-e7f1-46fa-8aa8-a4fd02fa7df4',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('EB02D0B9-2550-4F3C-9AA3-0217A227F0CF','8340EC96-631A-47D6-BB08-7AF087FF135F','Duty officer (west)',1,0,3,NULL,'[]','west@ladr.example','WEST@LADR.EXAMPLE','west@ladr.example','WEST@LADR.EXAMPLE',1,NULL,'d025aae0-b915-46b5-afcb-c42d198e1ee9','f7e3b1ca-317a-4d55-a38c-797b5bbf0fac',NULL,0,0,NULL,1,0);
INSERT INTO "Subscription" VALUES('C6600462-6FE8-4B58-8C14-3058D3374404','2EBD66C1-F25E-4D1F-9BC0-5C30BC8979A7',NULL,0,'desk@rcc.example',1,'[1,2,3,11]','[]','[]',NULL,NULL,1767607200000000,NULL);
COMMIT;
