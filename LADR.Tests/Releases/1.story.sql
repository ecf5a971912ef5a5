-- A database written by version 1, less its passwords and cookie keys. It must never be edited.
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
);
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
);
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
);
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
);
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
    "Detail" TEXT NULL,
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
INSERT INTO "__EFMigrationsHistory" VALUES('20261221094329_Initial','10.0.15');
INSERT INTO "Archives" VALUES('2026-01-05-events-425ae0233b04.jsonl.gz',0,1770631230000000,1767607200000000,1767607230000000,1,1,1,'ARCHIVED 2DD25787B3BFDFF AF0F67 N123AB',2967,'946bea5bdcda28f6242345e75e564f26baeb7ae962d3aae3c58321f4172cfbce',1770631230000000,NULL,NULL);
INSERT INTO "Archives" VALUES('2026-01-05-quarantine-bc0a3d114ffc.jsonl.gz',1,1770631230000000,1767607230000000,1767607230000000,21,21,1,'',512,'854c8d719b056984cf2058857546846e2d678f1a9bdbbeee59a90d7c87996e53',1770631230000000,NULL,NULL);
INSERT INTO "Archives" VALUES('2026-01-05-audit-b1089135b259.jsonl.gz',2,1770631230000000,1767607200000000,1767607230000000,1,13,13,'ARCHIVED 2DD25787B3BFDFF AF0F67 N123AB',788,'0114b2352a85ccaa297768a8867939272935f2609d04001c793b1f59a889e87e',1770631230000000,NULL,NULL);
INSERT INTO "AreaSets" VALUES('429BFAD1-3723-4AF3-8242-8D3D2CB0BAF5',0,'test',NULL,1767607200000000,1767607200000000,'test',3);
INSERT INTO "AuditEntry" VALUES(14,1770631230000000,0,'event-validated','Confirmed as a genuine distress.','24DC2D2F-4D6F-41FD-A824-536D55973FB2','Duty officer (operator)','OLDLAPSE','681AA2AA-50AB-43AC-8418-A459AB236329',NULL);
INSERT INTO "AuditEntry" VALUES(15,1770890440000000,3,'subscription-saved','Shared subscription, Email to late@rcc.example: on.','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','Duty officer (rcc)',NULL,NULL,NULL);
INSERT INTO "AuditEntry" VALUES(16,1770893970000000,0,'event-validated','Marked as a false activation.','24DC2D2F-4D6F-41FD-A824-536D55973FB2','Duty officer (operator)','REPEAT','D78D1CE3-8C8A-49FB-A635-7C4AD1B9367F',NULL);
INSERT INTO "AuditEntry" VALUES(17,1770893970000000,0,'event-validated','Confirmed as a genuine distress.','24DC2D2F-4D6F-41FD-A824-536D55973FB2','Duty officer (operator)','REPEAT','D78D1CE3-8C8A-49FB-A635-7C4AD1B9367F',NULL);
INSERT INTO "AuditEntry" VALUES(18,1770893970000000,0,'event-validated','Marked as undetermined.','24DC2D2F-4D6F-41FD-A824-536D55973FB2','Duty officer (operator)','REPEAT','D78D1CE3-8C8A-49FB-A635-7C4AD1B9367F',NULL);
INSERT INTO "ContactHour" VALUES('A961A94B-5767-41EE-A372-6D358544F756',1767607200000000,0,5,1);
INSERT INTO "ContactHour" VALUES('A961A94B-5767-41EE-A372-6D358544F756',1770631200000000,0,2,0);
INSERT INTO "ContactHour" VALUES('A961A94B-5767-41EE-A372-6D358544F756',1770890400000000,0,25,0);
INSERT INTO "ContributorPulse" VALUES('A961A94B-5767-41EE-A372-6D358544F756',1770893970000000,NULL,NULL);
INSERT INTO "DigestMark" VALUES(1,24,1767607470000000);
INSERT INTO "DistressEvent" VALUES(26,'681AA2AA-50AB-43AC-8418-A459AB236329',37,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":2,"First":"2026-02-09T10:00:30Z","Last":"2026-02-09T10:00:40Z","FirstReceivedAt":"2026-02-09T10:00:30Z","LastReceivedAt":"2026-02-09T10:00:40Z","HeardAt":"2026-02-09T10:00:30Z","LastId":35,"LastKnown":{"Id":26,"EventKey":26,"HomeKey":26,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-09T10:00:30Z","ReceivedAt":"2026-02-09T10:00:30Z","OrderTime":"2026-02-09T10:00:30Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"OLDLAPSE","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-09T10:00:30Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Flags":32,"Identity":{"Entries":{"C:OLDLAPSE@AAL":"2026-02-09T10:00:40Z"}},"Operators":{"AAL":"2026-02-09T10:00:40Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-09T10:00:40Z","Cancels":true}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-09T10:00:30Z"},"OtherTags":[],"Extent":{"West":-77.5,"South":10,"East":20,"North":37.5}}}','{"Validation":{"Value":1,"Version":1,"By":{"OrganisationId":"24dc2d2f-4d6f-41fd-a824-536d55973fb2","Organisation":"operator","At":"2026-02-09T10:00:30Z","HomeKey":26}},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":3}',0,0,2,0,'AAL',1770631230000000,1770631240000000,1770631240000000,1770631230000000,2,1,0,-77.5,10.0,20.0,37.5);
INSERT INTO "DistressEvent" VALUES(39,'A352B777-03A7-433A-B8E3-4E4A9A6BD536',121,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":1,"First":"2026-02-12T10:00:40Z","Last":"2026-02-12T10:00:40Z","FirstReceivedAt":"2026-02-12T10:00:40Z","LastReceivedAt":"2026-02-12T10:00:40Z","HeardAt":"2026-02-12T10:00:40Z","LastId":39,"LastKnown":{"Id":39,"EventKey":39,"HomeKey":39,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:00:40Z","ReceivedAt":"2026-02-12T10:00:40Z","OrderTime":"2026-02-12T10:00:40Z","Latitude":37.5,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"SILENT","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:00:40Z","Point":{"Latitude":37.5,"Longitude":-77.5}},"Flags":0,"Identity":{"Entries":{"C:SILENT@AAL":"2026-02-12T10:00:40Z"}},"Operators":{"AAL":"2026-02-12T10:00:40Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:00:40Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-12T10:00:40Z"},"OtherTags":[],"Extent":{"West":-77.5,"South":37.5,"East":-77.5,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,2,1,'AAL',1770890440000000,1770890440000000,1770890440000000,1770890440000000,1,0,0,-77.5,37.5,-77.5,37.5);
INSERT INTO "DistressEvent" VALUES(46,'CE8557EA-ECFF-480F-B5CA-5808B10BFEE5',122,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":3,"First":"2026-02-12T10:00:40Z","Last":"2026-02-12T10:01:00Z","FirstReceivedAt":"2026-02-12T10:00:40Z","LastReceivedAt":"2026-02-12T10:01:00Z","HeardAt":"2026-02-12T10:01:00Z","LastId":56,"LastKnown":{"Id":56,"EventKey":46,"HomeKey":46,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:01:00Z","ReceivedAt":"2026-02-12T10:01:00Z","OrderTime":"2026-02-12T10:01:00Z","Latitude":37.5,"Longitude":-75,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"COARSE","Beacons":["1A72E26E013FDFF"],"Flags":2,"Inside":["fir:KZWY"],"Nearby":["fir:KZDC"]},"Prior":{"Id":54,"Time":"2026-02-12T10:00:50Z","Point":{"Latitude":37.56,"Longitude":-75.15}},"FirstFix":{"Time":"2026-02-12T10:00:40Z","Point":{"Latitude":37.56,"Longitude":-75.17}},"Flags":0,"Identity":{"Entries":{"C:COARSE@AAL":"2026-02-12T10:01:00Z","B:1A72E26E013FDFF":"2026-02-12T10:01:00Z"}},"Operators":{"AAL":"2026-02-12T10:01:00Z"},"Devices":{"1A72E26E013FDFF":{"Time":"2026-02-12T10:01:00Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-12T10:00:40Z","fir:KZWY":"2026-02-12T10:01:00Z"},"OtherTags":["fir:KZWY","fir:KZDC"],"Extent":{"West":-75.17,"South":37.5,"East":-75,"North":37.56}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":3}',0,0,2,1,'AAL',1770890440000000,1770890460000000,1770890460000000,1770890460000000,3,0,0,-75.17,37.5,-75.0,37.56);
INSERT INTO "DistressEvent" VALUES(63,'1E370A44-DCD4-45E1-A38F-0BB6DFC30D95',123,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":5,"First":"2026-02-12T10:01:10Z","Last":"2026-02-12T10:01:50Z","FirstReceivedAt":"2026-02-12T10:01:10Z","LastReceivedAt":"2026-02-12T10:01:50Z","HeardAt":"2026-02-12T10:01:50Z","LastId":74,"LastKnown":{"Id":74,"EventKey":63,"HomeKey":63,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:01:50Z","ReceivedAt":"2026-02-12T10:01:50Z","OrderTime":"2026-02-12T10:01:50Z","Latitude":37.6,"Longitude":-83.14,"AltitudeFt":35000,"AltitudeSource":"GNSS","Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"FROZEN","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"Prior":{"Id":72,"Time":"2026-02-12T10:01:40Z","Point":{"Latitude":37.6,"Longitude":-83.14},"AltitudeFt":35000,"AltitudeSource":"GNSS"},"FirstFix":{"Time":"2026-02-12T10:01:10Z","Point":{"Latitude":37.6,"Longitude":-83.2}},"Flags":0,"Identity":{"Entries":{"C:FROZEN@AAL":"2026-02-12T10:01:50Z"}},"Operators":{"AAL":"2026-02-12T10:01:50Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:01:50Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZID":"2026-02-12T10:01:10Z"},"OtherTags":[],"Extent":{"West":-83.2,"South":37.6,"East":-83.14,"North":37.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,2,1,'AAL',1770890470000000,1770890510000000,1770890510000000,1770890510000000,5,0,0,-83.2,37.6,-83.14,37.6);
INSERT INTO "DistressEvent" VALUES(76,'0DE7C9BE-F6E1-456F-AA62-23538199143F',124,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":4,"First":"2026-02-12T10:01:50Z","Last":"2026-02-12T10:02:20Z","FirstReceivedAt":"2026-02-12T10:01:50Z","LastReceivedAt":"2026-02-12T10:02:20Z","HeardAt":"2026-02-12T10:02:20Z","LastId":90,"LastKnown":{"Id":90,"EventKey":76,"HomeKey":76,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:02:20Z","ReceivedAt":"2026-02-12T10:02:20Z","OrderTime":"2026-02-12T10:02:20Z","Latitude":37.6,"Longitude":-83.14,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"WILD","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"Prior":{"Id":88,"Time":"2026-02-12T10:02:10Z","Point":{"Latitude":37.6,"Longitude":-83.17}},"FirstFix":{"Time":"2026-02-12T10:01:50Z","Point":{"Latitude":37.6,"Longitude":-65}},"Flags":0,"Identity":{"Entries":{"C:WILD@AAL":"2026-02-12T10:02:20Z"}},"Operators":{"AAL":"2026-02-12T10:02:20Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:02:20Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZWY":"2026-02-12T10:01:50Z","fir:KZID":"2026-02-12T10:02:00Z"},"OtherTags":[],"Extent":{"West":-83.2,"South":37.6,"East":-65,"North":37.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":3}',0,0,2,1,'AAL',1770890510000000,1770890540000000,1770890540000000,1770890540000000,4,0,0,-83.2,37.6,-65.0,37.6);
INSERT INTO "DistressEvent" VALUES(92,'841C8D8B-E8B7-4F79-A697-08FFB3F4A20B',125,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":6,"First":"2026-02-12T10:02:30Z","Last":"2026-02-12T10:03:05Z","FirstReceivedAt":"2026-02-12T10:02:30Z","LastReceivedAt":"2026-02-12T10:03:05Z","HeardAt":"2026-02-12T10:03:05Z","LastId":105,"LastKnown":{"Id":105,"EventKey":92,"HomeKey":92,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:03:05Z","ReceivedAt":"2026-02-12T10:03:05Z","OrderTime":"2026-02-12T10:03:05Z","Latitude":38.6,"Longitude":-83.139,"Contributor":"001","DataSource":"ELT_DT","Activation":"100002","SaidCancellation":false,"Operator":"AAL","Callsign":"IMPACT","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"Prior":{"Id":103,"Time":"2026-02-12T10:03:00Z","Point":{"Latitude":38.6,"Longitude":-83.139}},"FirstFix":{"Time":"2026-02-12T10:02:30Z","Point":{"Latitude":38.6,"Longitude":-83.2}},"Flags":0,"Identity":{"Entries":{"C:IMPACT@AAL":"2026-02-12T10:03:05Z"}},"Operators":{"AAL":"2026-02-12T10:03:05Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:03:05Z","Cancels":false}},"Activations":["MANUAL","100002"],"Entered":{"fir:KZID":"2026-02-12T10:02:30Z"},"OtherTags":[],"Extent":{"West":-83.2,"South":38.6,"East":-83.139,"North":38.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,2,1,'AAL',1770890550000000,1770890585000000,1770890585000000,1770890585000000,6,0,0,-83.2,38.6,-83.139,38.6);
INSERT INTO "DistressEvent" VALUES(107,'A7713E57-39FC-403D-A94E-6586C76CED88',114,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":2,"First":"2026-02-12T10:03:05Z","Last":"2026-02-12T10:03:15Z","FirstReceivedAt":"2026-02-12T10:03:05Z","LastReceivedAt":"2026-02-12T10:03:15Z","HeardAt":"2026-02-12T10:03:05Z","LastId":112,"LastKnown":{"Id":107,"EventKey":107,"HomeKey":107,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:03:05Z","ReceivedAt":"2026-02-12T10:03:05Z","OrderTime":"2026-02-12T10:03:05Z","Latitude":37.5,"Longitude":-83,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"LAPSED","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:03:05Z","Point":{"Latitude":37.5,"Longitude":-83}},"Flags":32,"Identity":{"Entries":{"C:LAPSED@AAL":"2026-02-12T10:03:15Z"}},"Operators":{"AAL":"2026-02-12T10:03:15Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:03:15Z","Cancels":true}},"Activations":[],"Entered":{"fir:KZID":"2026-02-12T10:03:05Z"},"OtherTags":[],"Extent":{"West":-83,"South":10,"East":20,"North":37.5}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":2}',0,0,2,0,'AAL',1770890585000000,1770890595000000,1770890595000000,1770890585000000,2,1,0,-83.0,10.0,20.0,37.5);
INSERT INTO "DistressEvent" VALUES(133,'F975341D-8166-4779-8A37-D58949A60008',141,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":2,"First":"2026-02-12T10:59:00Z","Last":"2026-02-12T10:59:30Z","FirstReceivedAt":"2026-02-12T10:59:00Z","LastReceivedAt":"2026-02-12T10:59:30Z","HeardAt":"2026-02-12T10:59:30Z","LastId":140,"LastKnown":{"Id":140,"EventKey":133,"HomeKey":133,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z","OrderTime":"2026-02-12T10:59:30Z","Latitude":37.6,"Longitude":-77.5,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"FLYING","Beacons":[],"Flags":0,"Inside":["fir:KZDC"],"Nearby":[]},"Prior":{"Id":133,"Time":"2026-02-12T10:59:00Z","Point":{"Latitude":37.6,"Longitude":-77.56}},"FirstFix":{"Time":"2026-02-12T10:59:00Z","Point":{"Latitude":37.6,"Longitude":-77.56}},"Flags":0,"Identity":{"Entries":{"C:FLYING@AAL":"2026-02-12T10:59:30Z"}},"Operators":{"AAL":"2026-02-12T10:59:30Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:59:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZDC":"2026-02-12T10:59:00Z"},"OtherTags":[],"Extent":{"West":-77.56,"South":37.6,"East":-77.5,"North":37.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":1}',0,0,2,0,'AAL',1770893940000000,1770893970000000,1770893970000000,1770893970000000,2,0,0,-77.56,37.6,-77.5,37.6);
INSERT INTO "DistressEvent" VALUES(142,'D78D1CE3-8C8A-49FB-A635-7C4AD1B9367F',154,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":1,"First":"2026-02-12T10:59:30Z","Last":"2026-02-12T10:59:30Z","FirstReceivedAt":"2026-02-12T10:59:30Z","LastReceivedAt":"2026-02-12T10:59:30Z","HeardAt":"2026-02-12T10:59:30Z","LastId":142,"LastKnown":{"Id":142,"EventKey":142,"HomeKey":142,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z","OrderTime":"2026-02-12T10:59:30Z","Latitude":37.6,"Longitude":-83,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"REPEAT","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:59:30Z","Point":{"Latitude":37.6,"Longitude":-83}},"Flags":0,"Identity":{"Entries":{"C:REPEAT@AAL":"2026-02-12T10:59:30Z"}},"Operators":{"AAL":"2026-02-12T10:59:30Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:59:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZID":"2026-02-12T10:59:30Z"},"OtherTags":[],"Extent":{"West":-83,"South":37.6,"East":-83,"North":37.6}}}','{"Validation":{"Value":0,"Version":3,"By":{"OrganisationId":"24dc2d2f-4d6f-41fd-a824-536d55973fb2","Organisation":"operator","At":"2026-02-12T10:59:30Z","HomeKey":142}},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":4}',0,0,2,0,'AAL',1770893970000000,1770893970000000,1770893970000000,1770893970000000,1,0,0,-83.0,37.6,-83.0,37.6);
INSERT INTO "DistressEvent" VALUES(156,'319EF4DE-BB5D-44A0-A3EB-45F1C2460100',158,NULL,'{"a961a94b-5767-41ee-a372-6d358544f756":{"Count":1,"First":"2026-02-12T10:59:30Z","Last":"2026-02-12T10:59:30Z","FirstReceivedAt":"2026-02-12T10:59:30Z","LastReceivedAt":"2026-02-12T10:59:30Z","HeardAt":"2026-02-12T10:59:30Z","LastId":156,"LastKnown":{"Id":156,"EventKey":156,"HomeKey":156,"OrganisationId":"a961a94b-5767-41ee-a372-6d358544f756","Time":"2026-02-12T10:59:30Z","ReceivedAt":"2026-02-12T10:59:30Z","OrderTime":"2026-02-12T10:59:30Z","Latitude":37.6,"Longitude":-84,"Contributor":"001","DataSource":"ELT_DT","SaidCancellation":false,"Operator":"AAL","Callsign":"RETRY","Beacons":[],"Flags":0,"Inside":["fir:KZID"],"Nearby":[]},"FirstFix":{"Time":"2026-02-12T10:59:30Z","Point":{"Latitude":37.6,"Longitude":-84}},"Flags":0,"Identity":{"Entries":{"C:RETRY@AAL":"2026-02-12T10:59:30Z"}},"Operators":{"AAL":"2026-02-12T10:59:30Z"},"Devices":{"001/ELT_DT":{"Time":"2026-02-12T10:59:30Z","Cancels":false}},"Activations":[],"Entered":{"fir:KZID":"2026-02-12T10:59:30Z"},"OtherTags":[],"Extent":{"West":-84,"South":37.6,"East":-84,"North":37.6}}}','{"Validation":{"Value":0,"Version":0},"Acknowledgements":[],"AddedIdentity":[],"Holds":[],"Merges":[],"Absorbed":[],"Apart":[],"LogVersion":1}',0,0,2,0,'AAL',1770893970000000,1770893970000000,1770893970000000,1770893970000000,1,0,0,-84.0,37.6,-84.0,37.6);
INSERT INTO "EventLogEntry" VALUES(27,26,1770631230000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(32,26,1770631230000000,7,'Confirmed as a genuine distress.','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(36,26,1770631240000000,4,'Every device that reported has cancelled.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(40,39,1770890440000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(47,46,1770890440000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(57,46,1770890460000000,1,'First position inside KZWY.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(64,63,1770890470000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(77,76,1770890510000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(83,76,1770890520000000,1,'First position inside KZID.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(93,92,1770890550000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(108,107,1770890585000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(113,107,1770890595000000,4,'Every device that reported has cancelled.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(116,39,1770890835000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(117,46,1770890835000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(118,63,1770890835000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(119,76,1770890835000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(120,92,1770890835000000,2,'No position for 3 minutes.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(134,133,1770893940000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(143,142,1770893970000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventLogEntry" VALUES(147,142,1770893970000000,7,'Marked as a false activation.','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(150,142,1770893970000000,7,'Confirmed as a genuine distress.','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(153,142,1770893970000000,7,'Marked as undetermined.','operator','Duty officer (operator)');
INSERT INTO "EventLogEntry" VALUES(157,156,1770893970000000,0,'First position received, from contributor 001.',NULL,NULL);
INSERT INTO "EventTag" VALUES('id:OLDLAPSE',26);
INSERT INTO "EventTag" VALUES('op:AAL',26);
INSERT INTO "EventTag" VALUES('fir:KZDC',26);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',26);
INSERT INTO "EventTag" VALUES('id:SILENT',39);
INSERT INTO "EventTag" VALUES('op:AAL',39);
INSERT INTO "EventTag" VALUES('fir:KZDC',39);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',39);
INSERT INTO "EventTag" VALUES('id:COARSE',46);
INSERT INTO "EventTag" VALUES('id:1A72E26E013FDFF',46);
INSERT INTO "EventTag" VALUES('op:AAL',46);
INSERT INTO "EventTag" VALUES('fir:KZDC',46);
INSERT INTO "EventTag" VALUES('fir:KZWY',46);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',46);
INSERT INTO "EventTag" VALUES('id:FROZEN',63);
INSERT INTO "EventTag" VALUES('op:AAL',63);
INSERT INTO "EventTag" VALUES('fir:KZID',63);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',63);
INSERT INTO "EventTag" VALUES('id:WILD',76);
INSERT INTO "EventTag" VALUES('op:AAL',76);
INSERT INTO "EventTag" VALUES('fir:KZWY',76);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',76);
INSERT INTO "EventTag" VALUES('fir:KZID',76);
INSERT INTO "EventTag" VALUES('id:IMPACT',92);
INSERT INTO "EventTag" VALUES('op:AAL',92);
INSERT INTO "EventTag" VALUES('fir:KZID',92);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',92);
INSERT INTO "EventTag" VALUES('id:LAPSED',107);
INSERT INTO "EventTag" VALUES('op:AAL',107);
INSERT INTO "EventTag" VALUES('fir:KZID',107);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',107);
INSERT INTO "EventTag" VALUES('id:FLYING',133);
INSERT INTO "EventTag" VALUES('op:AAL',133);
INSERT INTO "EventTag" VALUES('fir:KZDC',133);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',133);
INSERT INTO "EventTag" VALUES('id:REPEAT',142);
INSERT INTO "EventTag" VALUES('op:AAL',142);
INSERT INTO "EventTag" VALUES('fir:KZID',142);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',142);
INSERT INTO "EventTag" VALUES('id:RETRY',156);
INSERT INTO "EventTag" VALUES('op:AAL',156);
INSERT INTO "EventTag" VALUES('fir:KZID',156);
INSERT INTO "EventTag" VALUES('from:a961a94b576741eea3726d358544f756',156);
INSERT INTO "Ledger" VALUES(1,160,13,2,2,'production');
INSERT INTO "MeasuredHour" VALUES(1767607200000000,1,5,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1767607200000000,2,6,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770631200000000,1,2,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770631200000000,2,4,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770890400000000,1,25,0.0,0.0,0);
INSERT INTO "MeasuredHour" VALUES(1770890400000000,2,39,0.0,0.0,0);
INSERT INTO "Organisation" VALUES('A961A94B-5767-41EE-A372-6D358544F756','mcc',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["001","002","224"]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('8E4C5A35-E1C7-4B5C-A20A-A735F0E50083','tracker',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,NULL,'[]','["003"]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','rcc',1,1767607200000000,0,1,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('B61733C7-D4CF-456D-A7D7-78404D717348','ansp',1,1767607200000000,0,0,'[]','["KZDC"]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('24DC2D2F-4D6F-41FD-A824-536D55973FB2','operator',1,1767607200000000,0,0,'[]','[]','[]','["AAL"]','US',NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('D55AAA14-AFAA-450E-9EDB-12C5D7FC07E4','state',1,1767607200000000,0,0,'[]','[]','[]','[]',NULL,'US','[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Organisation" VALUES('435D6489-0728-4E70-A13B-E90FABC49CDE','admin',1,1767607200000000,1,0,'[]','[]','[]','[]',NULL,NULL,'[]','[]',0,NULL,0,NULL,'[]');
INSERT INTO "Position" VALUES(26,26,26,'A961A94B-5767-41EE-A372-6D358544F756',1770631230000000,1770631230000000,1770631230000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'OLDLAPSE',NULL,'',0,'fir:KZDC','');
INSERT INTO "Position" VALUES(35,26,26,'A961A94B-5767-41EE-A372-6D358544F756',1770631240000000,1770631240000000,1770631240000000,10.0,20.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,1,'AAL',NULL,NULL,'OLDLAPSE',NULL,'',32,'','');
INSERT INTO "Position" VALUES(39,39,39,'A961A94B-5767-41EE-A372-6D358544F756',1770890440000000,1770890440000000,1770890440000000,37.5,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'SILENT',NULL,'',0,'fir:KZDC','');
INSERT INTO "Position" VALUES(46,46,46,'A961A94B-5767-41EE-A372-6D358544F756',1770890440000000,1770890440000000,1770890440000000,37.56,-75.17,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'COARSE',NULL,'1A72E26E013FDFF',0,'fir:KZDC','fir:KZWY');
INSERT INTO "Position" VALUES(54,46,46,'A961A94B-5767-41EE-A372-6D358544F756',1770890450000000,1770890450000000,1770890450000000,37.56,-75.15,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'COARSE',NULL,'1A72E26E013FDFF',0,'fir:KZDC','fir:KZWY');
INSERT INTO "Position" VALUES(56,46,46,'A961A94B-5767-41EE-A372-6D358544F756',1770890460000000,1770890460000000,1770890460000000,37.5,-75.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'COARSE',NULL,'1A72E26E013FDFF',2,'fir:KZWY','fir:KZDC');
INSERT INTO "Position" VALUES(63,63,63,'A961A94B-5767-41EE-A372-6D358544F756',1770890470000000,1770890470000000,1770890470000000,37.6,-83.2,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(68,63,63,'A961A94B-5767-41EE-A372-6D358544F756',1770890480000000,1770890480000000,1770890480000000,37.6,-83.17,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(70,63,63,'A961A94B-5767-41EE-A372-6D358544F756',1770890490000000,1770890490000000,1770890490000000,37.6,-83.14,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(72,63,63,'A961A94B-5767-41EE-A372-6D358544F756',1770890500000000,1770890500000000,1770890500000000,37.6,-83.14,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(74,63,63,'A961A94B-5767-41EE-A372-6D358544F756',1770890510000000,1770890510000000,1770890510000000,37.6,-83.14,35000.0,'GNSS',NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FROZEN',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(76,76,76,'A961A94B-5767-41EE-A372-6D358544F756',1770890510000000,1770890510000000,1770890510000000,37.6,-65.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WILD',NULL,'',0,'fir:KZWY','');
INSERT INTO "Position" VALUES(82,76,76,'A961A94B-5767-41EE-A372-6D358544F756',1770890520000000,1770890520000000,1770890520000000,37.6,-83.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WILD',NULL,'',2,'fir:KZID','');
INSERT INTO "Position" VALUES(88,76,76,'A961A94B-5767-41EE-A372-6D358544F756',1770890530000000,1770890530000000,1770890530000000,37.6,-83.17,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WILD',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(90,76,76,'A961A94B-5767-41EE-A372-6D358544F756',1770890540000000,1770890540000000,1770890540000000,37.6,-83.14,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'WILD',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(92,92,92,'A961A94B-5767-41EE-A372-6D358544F756',1770890550000000,1770890550000000,1770890550000000,38.6,-83.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','MANUAL',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(97,92,92,'A961A94B-5767-41EE-A372-6D358544F756',1770890560000000,1770890560000000,1770890560000000,38.6,-83.17,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','MANUAL',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(99,92,92,'A961A94B-5767-41EE-A372-6D358544F756',1770890570000000,1770890570000000,1770890570000000,38.6,-83.14,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','MANUAL',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(101,92,92,'A961A94B-5767-41EE-A372-6D358544F756',1770890575000000,1770890575000000,1770890575000000,38.6,-83.139,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','100002',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(103,92,92,'A961A94B-5767-41EE-A372-6D358544F756',1770890580000000,1770890580000000,1770890580000000,38.6,-83.139,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','100002',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(105,92,92,'A961A94B-5767-41EE-A372-6D358544F756',1770890585000000,1770890585000000,1770890585000000,38.6,-83.139,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT','100002',0,'AAL',NULL,NULL,'IMPACT',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(107,107,107,'A961A94B-5767-41EE-A372-6D358544F756',1770890585000000,1770890585000000,1770890585000000,37.5,-83.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'LAPSED',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(112,107,107,'A961A94B-5767-41EE-A372-6D358544F756',1770890595000000,1770890595000000,1770890595000000,10.0,20.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,1,'AAL',NULL,NULL,'LAPSED',NULL,'',32,'','');
INSERT INTO "Position" VALUES(133,133,133,'A961A94B-5767-41EE-A372-6D358544F756',1770893940000000,1770893940000000,1770893940000000,37.6,-77.56,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FLYING',NULL,'',0,'fir:KZDC','');
INSERT INTO "Position" VALUES(140,133,133,'A961A94B-5767-41EE-A372-6D358544F756',1770893970000000,1770893970000000,1770893970000000,37.6,-77.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'FLYING',NULL,'',0,'fir:KZDC','');
INSERT INTO "Position" VALUES(142,142,142,'A961A94B-5767-41EE-A372-6D358544F756',1770893970000000,1770893970000000,1770893970000000,37.6,-83.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'REPEAT',NULL,'',0,'fir:KZID','');
INSERT INTO "Position" VALUES(156,156,156,'A961A94B-5767-41EE-A372-6D358544F756',1770893970000000,1770893970000000,1770893970000000,37.6,-84.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'001','ELT_DT',NULL,0,'AAL',NULL,NULL,'RETRY',NULL,'',0,'fir:KZID','');
INSERT INTO "RawMessage" VALUES(26,'5F70F115-4045-4927-9835-A6D54B992C81','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770631230000000,3,0,NULL,NULL,NULL,'OLDLAPSE',NULL,NULL,NULL,0,146,X'8348807B2274696D65223A22323032362D30322D30395431303A30303A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C444C41505345227D03');
INSERT INTO "RawMessage" VALUES(35,'361634D9-779D-4E0A-8B20-A5C669640BA7','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770631240000000,3,0,NULL,NULL,NULL,'OLDLAPSE',NULL,NULL,NULL,0,161,X'0350807B2274696D65223A22323032362D30322D30395431303A30303A34305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A31302C226C6F6E676974756465223A32302C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224F4C444C41505345222C2263616E63656C6C6174696F6E223A747275657D03');
INSERT INTO "RawMessage" VALUES(39,'C0F8E21E-10C9-4344-9E4E-114784B80AC6','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890440000000,3,0,NULL,NULL,NULL,'SILENT',NULL,NULL,NULL,0,144,X'8347807B2274696D65223A22323032362D30322D31325431303A30303A34305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2253494C454E54227D03');
INSERT INTO "RawMessage" VALUES(46,'2035F04F-24A7-49F0-A579-93A647E5B2C3','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890440000000,3,0,NULL,NULL,NULL,'COARSE 1A72E26E013FDFF',NULL,NULL,NULL,0,176,X'8357807B2274696D65223A22323032362D30322D31325431303A30303A34305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E35362C226C6F6E676974756465223A2D37352E31372C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22434F41525345222C22626561636F6E73223A5B22314137324532364530313346444646225D7D03');
INSERT INTO "RawMessage" VALUES(54,'5F428644-11BD-41B5-8B99-AE67F3C67EF9','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890450000000,3,0,NULL,NULL,NULL,'COARSE 1A72E26E013FDFF',NULL,NULL,NULL,0,176,X'8357807B2274696D65223A22323032362D30322D31325431303A30303A35305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E35362C226C6F6E676974756465223A2D37352E31352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22434F41525345222C22626561636F6E73223A5B22314137324532364530313346444646225D7D03');
INSERT INTO "RawMessage" VALUES(56,'71FAC0CC-BDA8-4A5C-A877-273BBDF3617C','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890460000000,3,0,NULL,NULL,NULL,'COARSE 1A72E26E013FDFF',NULL,NULL,NULL,0,172,X'8355807B2274696D65223A22323032362D30322D31325431303A30313A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D37352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22434F41525345222C22626561636F6E73223A5B22314137324532364530313346444646225D7D03');
INSERT INTO "RawMessage" VALUES(63,'5C628CCA-94DC-47E4-B889-C05A8C8CB708','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890470000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,187,X'035D807B2274696D65223A22323032362D30322D31325431303A30313A31305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E322C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(68,'4D1CDD89-E7D0-4266-823A-609C1CD4C6CB','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890480000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,188,X'835D807B2274696D65223A22323032362D30322D31325431303A30313A32305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31372C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(70,'572920C1-EFFE-4929-B9A3-02C2ABA44682','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890490000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,188,X'835D807B2274696D65223A22323032362D30322D31325431303A30313A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(72,'BED6E085-21EE-4A16-9B82-AEA31264C9F2','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890500000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,188,X'835D807B2274696D65223A22323032362D30322D31325431303A30313A34305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(74,'2EBAEDBF-AB3D-4FBD-BAD7-1DF8791079A4','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890510000000,3,0,NULL,NULL,NULL,'FROZEN',NULL,NULL,NULL,0,188,X'835D807B2274696D65223A22323032362D30322D31325431303A30313A35305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2246524F5A454E222C22616C7469747564654674223A33353030302C22616C746974756465536F75726365223A22474E5353227D03');
INSERT INTO "RawMessage" VALUES(76,'9BAB3A39-3FAA-4CBB-8130-E203D8FD7FD6','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890510000000,3,0,NULL,NULL,NULL,'WILD',NULL,NULL,NULL,0,140,X'8345807B2274696D65223A22323032362D30322D31325431303A30313A35305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D36352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2257494C44227D03');
INSERT INTO "RawMessage" VALUES(82,'4795DD92-FF8E-4CCC-9A4C-9E1092B00DDC','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890520000000,3,0,NULL,NULL,NULL,'WILD',NULL,NULL,NULL,0,142,X'8346807B2274696D65223A22323032362D30322D31325431303A30323A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E322C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2257494C44227D03');
INSERT INTO "RawMessage" VALUES(88,'B0BB19A6-F076-40D0-BC1A-762E4812A0E1','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890530000000,3,0,NULL,NULL,NULL,'WILD',NULL,NULL,NULL,0,143,X'0347807B2274696D65223A22323032362D30322D31325431303A30323A31305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31372C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2257494C44227D03');
INSERT INTO "RawMessage" VALUES(90,'68D6F51F-A712-4106-B939-2B256CA06B3A','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890540000000,3,0,NULL,NULL,NULL,'WILD',NULL,NULL,NULL,0,143,X'0347807B2274696D65223A22323032362D30322D31325431303A30323A32305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A2257494C44227D03');
INSERT INTO "RawMessage" VALUES(92,'6EDC2D51-807D-4B90-A2E2-7B538A2A03A5','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890550000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,166,X'8352807B2274696D65223A22323032362D30322D31325431303A30323A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E322C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A224D414E55414C227D03');
INSERT INTO "RawMessage" VALUES(97,'96AC6843-B029-4BA2-A39C-A3F53EAC9E8C','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890560000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,167,X'0353807B2274696D65223A22323032362D30322D31325431303A30323A34305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E31372C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A224D414E55414C227D03');
INSERT INTO "RawMessage" VALUES(99,'BE5EF922-6DA2-425A-BA05-CA864A7C8181','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890570000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,167,X'0353807B2274696D65223A22323032362D30322D31325431303A30323A35305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E31342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A224D414E55414C227D03');
INSERT INTO "RawMessage" VALUES(101,'D6B2D681-D109-4C7E-95FB-2F75913C5B6E','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890575000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,168,X'8353807B2274696D65223A22323032362D30322D31325431303A30323A35355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E3133392C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A22313030303032227D03');
INSERT INTO "RawMessage" VALUES(103,'D74DF98B-A27C-4797-BA3E-8AB83F3E94AA','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890580000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,168,X'8353807B2274696D65223A22323032362D30322D31325431303A30333A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E3133392C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A22313030303032227D03');
INSERT INTO "RawMessage" VALUES(105,'3759DE56-285A-4494-8FE5-0A4ABE91CC41','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890585000000,3,0,NULL,NULL,NULL,'IMPACT',NULL,NULL,NULL,0,168,X'8353807B2274696D65223A22323032362D30322D31325431303A30333A30355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33382E362C226C6F6E676974756465223A2D38332E3133392C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22494D50414354222C2261637469766174696F6E223A22313030303032227D03');
INSERT INTO "RawMessage" VALUES(107,'0F7DF659-2685-450E-B09B-CDC414D710A3','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890585000000,3,0,NULL,NULL,NULL,'LAPSED',NULL,NULL,NULL,0,142,X'8346807B2274696D65223A22323032362D30322D31325431303A30333A30355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E352C226C6F6E676974756465223A2D38332C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224C4150534544227D03');
INSERT INTO "RawMessage" VALUES(112,'638546F1-C40F-46EE-B178-86FA2D29B779','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770890595000000,3,0,NULL,NULL,NULL,'LAPSED',NULL,NULL,NULL,0,159,X'034F807B2274696D65223A22323032362D30322D31325431303A30333A31355A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A31302C226C6F6E676974756465223A32302C226F70657261746F72223A2241414C222C2263616C6C7369676E223A224C4150534544222C2263616E63656C6C6174696F6E223A747275657D03');
INSERT INTO "RawMessage" VALUES(133,'A7AB1B4F-C922-45AE-948B-A1F78F59177D','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770893940000000,3,0,NULL,NULL,NULL,'FLYING',NULL,NULL,NULL,0,145,X'0348807B2274696D65223A22323032362D30322D31325431303A35393A30305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D37372E35362C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22464C59494E47227D03');
INSERT INTO "RawMessage" VALUES(140,'73A5DF9F-0977-479D-9A5D-2C18EC50DA00','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770893970000000,3,0,NULL,NULL,NULL,'FLYING',NULL,NULL,NULL,0,144,X'8347807B2274696D65223A22323032362D30322D31325431303A35393A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D37372E352C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22464C59494E47227D03');
INSERT INTO "RawMessage" VALUES(142,'3D960350-430E-4968-B013-44E65B95223C','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770893970000000,3,0,NULL,NULL,NULL,'REPEAT',NULL,NULL,NULL,0,142,X'8346807B2274696D65223A22323032362D30322D31325431303A35393A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38332C226F70657261746F72223A2241414C222C2263616C6C7369676E223A22524550454154227D03');
INSERT INTO "RawMessage" VALUES(156,'AE3C8EB5-0ADB-4120-B99F-367FEC4DF118','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1770893970000000,3,0,NULL,NULL,NULL,'RETRY',NULL,NULL,NULL,0,141,X'0346807B2274696D65223A22323032362D30322D31325431303A35393A33305A222C22636F6E7472696275746F72223A22303031222C2264617461536F75726365223A22454C545F4454222C226C61746974756465223A33372E362C226C6F6E676974756465223A2D38342C226F70657261746F72223A2241414C222C2263616C6C7369676E223A225245545259227D03');
INSERT INTO "Uptime" VALUES(1,1767607200000000,1767607200000000);
INSERT INTO "Uptime" VALUES(2,1770890835000000,1770890835000000);
INSERT INTO "Uptime" VALUES(3,1770893970000000,1770893970000000);
INSERT INTO "Areas" VALUES('429BFAD1-3723-4AF3-8242-8D3D2CB0BAF5',0,'KZDC','KZDC',X'0103000000010000000500000000000000000054C0000000000080414000000000000054C000000000000044406666666666C652C000000000000044406666666666C652C0000000000080414000000000000054C00000000000804140');
INSERT INTO "Areas" VALUES('429BFAD1-3723-4AF3-8242-8D3D2CB0BAF5',0,'KZID','KZID',X'0103000000010000000500000000000000004055C0000000000080414000000000004055C0000000000000444000000000000054C0000000000000444000000000000054C0000000000080414000000000004055C00000000000804140');
INSERT INTO "Areas" VALUES('429BFAD1-3723-4AF3-8242-8D3D2CB0BAF5',0,'KZWY','KZWY',X'010300000001000000050000006666666666C652C000000000008041406666666666C652C000000000000044400000000000004EC000000000000044400000000000004EC000000000008041406666666666C652C00000000000804140');
INSERT INTO "Delivery" VALUES('AF3DFCE9-B1D8-453B-ABFB-1770E0EBAEF7',0,NULL,'00000000-0000-0000-0000-000000000000','00000000-0000-0000-0000-000000000000',0,'admin@ladr.example',8,'administrator',NULL,'1 message failed validation',NULL,1,1767607470000000,1767607470000000,1767693870000000,1767607470000000,1,NULL);
INSERT INTO "Delivery" VALUES('5FC6C30F-967B-47CE-B15E-E16A3F053A4A',29,26,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZDC',1770631230000000,'DISTRESS: OLDLAPSE',NULL,1,1770631230000000,1770631230000000,1770717630000000,1770631230000000,1,NULL);
INSERT INTO "Delivery" VALUES('08AB5B33-E8AA-4164-8603-46D428DF5086',30,26,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'tower@ansp.example',0,'fir:KZDC',1770631230000000,'DISTRESS: OLDLAPSE',NULL,1,1770631230000000,1770631230000000,1770717630000000,1770631230000000,1,NULL);
INSERT INTO "Delivery" VALUES('C7514D7F-3709-4DB5-8EA4-1B0C026056D2',31,26,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'chief@ansp.example',5,'',1770631230000000,'DISTRESS NOT ACKNOWLEDGED: OLDLAPSE',NULL,11,1770631230000000,1770632130000000,1770717630000000,NULL,0,NULL);
INSERT INTO "Delivery" VALUES('F4859191-2E1E-48FE-89DA-F63BAEECE92E',34,26,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',3,'validated:genuine',1770631230000000,'DISTRESS CONFIRMED: OLDLAPSE',NULL,1,1770631230000000,1770631230000000,1770717630000000,1770631230000000,1,NULL);
INSERT INTO "Delivery" VALUES('02CE723B-DEEC-4B17-A7FA-745E671E88DC',38,26,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',2,'cancelled',1770631230000000,'DISTRESS CANCELLED: OLDLAPSE',NULL,1,1770631240000000,1770631240000000,1770717640000000,1770631240000000,1,NULL);
INSERT INTO "Delivery" VALUES('A60083E7-9186-47DE-8D88-C7403512C2CE',42,39,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZDC',1770890440000000,'DISTRESS: SILENT',NULL,1,1770890440000000,1770890440000000,1770976840000000,1770890440000000,1,NULL);
INSERT INTO "Delivery" VALUES('18A1C086-45CA-4675-A983-E4E82C70FC2A',43,39,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'tower@ansp.example',0,'fir:KZDC',1770890440000000,'DISTRESS: SILENT',NULL,1,1770890440000000,1770890440000000,1770976840000000,1770890440000000,1,NULL);
INSERT INTO "Delivery" VALUES('49F4ACD8-4905-4386-88AF-0C88504508F8',44,39,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'chief@ansp.example',5,'',1770890440000000,'DISTRESS NOT ACKNOWLEDGED: SILENT',NULL,11,1770890440000000,1770891340000000,1770976840000000,NULL,0,NULL);
INSERT INTO "Delivery" VALUES('AF0B34CD-032C-465C-8A92-D7D27347A409',45,39,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZDC',1770890440000000,'DISTRESS: SILENT',NULL,1,1770890440000000,1770890440000000,1770976840000000,1770890440000000,1,NULL);
INSERT INTO "Delivery" VALUES('221BD55E-6EC0-4F3D-9E76-F926FF0F43E7',49,46,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZDC',1770890440000000,'DISTRESS: COARSE',NULL,1,1770890440000000,1770890440000000,1770976840000000,1770890440000000,1,NULL);
INSERT INTO "Delivery" VALUES('B023A277-F99D-4A94-8975-561A2F759C59',50,46,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'east@rcc.example',0,'fir:KZDC',1770890440000000,'DISTRESS: COARSE',NULL,1,1770890440000000,1770890440000000,1770976840000000,1770890440000000,1,NULL);
INSERT INTO "Delivery" VALUES('42106DBE-17B2-444D-84FD-6A1640E9DD95',51,46,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'tower@ansp.example',0,'fir:KZDC',1770890440000000,'DISTRESS: COARSE',NULL,1,1770890440000000,1770890440000000,1770976840000000,1770890440000000,1,NULL);
INSERT INTO "Delivery" VALUES('F0A728F6-2EA2-41B1-8A12-F1B5F54DF92C',52,46,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'chief@ansp.example',5,'',1770890440000000,'DISTRESS NOT ACKNOWLEDGED: COARSE',NULL,11,1770890440000000,1770891340000000,1770976840000000,NULL,0,NULL);
INSERT INTO "Delivery" VALUES('45451983-9052-4974-9F71-73476A04C906',53,46,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZDC',1770890440000000,'DISTRESS: COARSE',NULL,1,1770890440000000,1770890440000000,1770976840000000,1770890440000000,1,NULL);
INSERT INTO "Delivery" VALUES('F1DE6475-EC49-462D-9C85-AE0693698863',59,46,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',1,'fir:KZWY',1770890460000000,'DISTRESS ENTERED KZWY: COARSE',NULL,1,1770890460000000,1770890460000000,1770976860000000,1770890460000000,1,NULL);
INSERT INTO "Delivery" VALUES('68361FFE-C41B-44D0-8504-ACA260D64D81',60,46,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'east@rcc.example',1,'fir:KZWY',1770890460000000,'DISTRESS ENTERED KZWY: COARSE',NULL,1,1770890460000000,1770890460000000,1770976860000000,1770890460000000,1,NULL);
INSERT INTO "Delivery" VALUES('B6B6C748-4AE3-426D-9F21-02975D9793C1',61,46,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'tower@ansp.example',1,'fir:KZWY',1770890460000000,'DISTRESS ENTERED KZWY: COARSE',NULL,1,1770890460000000,1770890460000000,1770976860000000,1770890460000000,1,NULL);
INSERT INTO "Delivery" VALUES('16A32435-A115-4C37-9194-67806F34A416',62,46,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',1,'fir:KZWY',1770890460000000,'DISTRESS ENTERED KZWY: COARSE',NULL,1,1770890460000000,1770890460000000,1770976860000000,1770890460000000,1,NULL);
INSERT INTO "Delivery" VALUES('D26928DE-5424-4A31-A707-A13D6D46FE5B',66,63,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZID',1770890470000000,'DISTRESS: FROZEN',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL);
INSERT INTO "Delivery" VALUES('15FF47AC-0C3D-4A4F-B5ED-B0A1B149B88D',67,63,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZID',1770890470000000,'DISTRESS: FROZEN',NULL,1,1770890470000000,1770890470000000,1770976870000000,1770890470000000,1,NULL);
INSERT INTO "Delivery" VALUES('1A8C4B48-3C96-4A32-A5A8-DF9818A35E4B',79,76,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZWY',1770890510000000,'DISTRESS: WILD',NULL,1,1770890510000000,1770890510000000,1770976910000000,1770890510000000,1,NULL);
INSERT INTO "Delivery" VALUES('70A1DD85-8C4F-4DB8-8BB5-0430598B6A5E',80,76,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'east@rcc.example',0,'fir:KZWY',1770890510000000,'DISTRESS: WILD',NULL,1,1770890510000000,1770890510000000,1770976910000000,1770890510000000,1,NULL);
INSERT INTO "Delivery" VALUES('2EFB2B59-2E76-45FA-B6C4-769864B2A8E9',81,76,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZWY',1770890510000000,'DISTRESS: WILD',NULL,1,1770890510000000,1770890510000000,1770976910000000,1770890510000000,1,NULL);
INSERT INTO "Delivery" VALUES('4BB55879-98B5-45D3-B5AD-1D369A199D57',85,76,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',1,'fir:KZID',1770890520000000,'DISTRESS ENTERED KZID: WILD',NULL,1,1770890520000000,1770890520000000,1770976920000000,1770890520000000,1,NULL);
INSERT INTO "Delivery" VALUES('9A328F0A-45FE-4DEE-9C85-8B8A3A57C47A',86,76,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'east@rcc.example',1,'fir:KZID',1770890520000000,'DISTRESS ENTERED KZID: WILD',NULL,1,1770890520000000,1770890520000000,1770976920000000,1770890520000000,1,NULL);
INSERT INTO "Delivery" VALUES('EC6D608D-D051-4C63-816E-40981389760D',87,76,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',1,'fir:KZID',1770890520000000,'DISTRESS ENTERED KZID: WILD',NULL,1,1770890520000000,1770890520000000,1770976920000000,1770890520000000,1,NULL);
INSERT INTO "Delivery" VALUES('2544E460-BD49-46EA-A834-4FCDECDB6ED4',95,92,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZID',1770890550000000,'DISTRESS: IMPACT',NULL,1,1770890550000000,1770890550000000,1770976950000000,1770890550000000,1,NULL);
INSERT INTO "Delivery" VALUES('75A2BC79-9B11-4E1E-AEC2-4EE7C2CA448E',96,92,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZID',1770890550000000,'DISTRESS: IMPACT',NULL,1,1770890550000000,1770890550000000,1770976950000000,1770890550000000,1,NULL);
INSERT INTO "Delivery" VALUES('BC6D3F9B-82BE-40A4-BBE7-2AC43062F528',110,107,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZID',1770890585000000,'DISTRESS: LAPSED',NULL,1,1770890585000000,1770890585000000,1770976985000000,1770890585000000,1,NULL);
INSERT INTO "Delivery" VALUES('6BC64BB4-5FA4-4F61-AD7F-52E855F05167',111,107,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZID',1770890585000000,'DISTRESS: LAPSED',NULL,1,1770890585000000,1770890585000000,1770976985000000,1770890585000000,1,NULL);
INSERT INTO "Delivery" VALUES('55BB085C-EAB8-4356-B98B-6BB2F982A2B3',115,107,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',2,'cancelled',1770890585000000,'DISTRESS CANCELLED: LAPSED',NULL,1,1770890595000000,1770890595000000,1770976995000000,1770890595000000,1,NULL);
INSERT INTO "Delivery" VALUES('A3811663-FFC4-47D1-8DFD-4E2842DBE770',126,39,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',4,'signal-lost',1770890440000000,'DISTRESS SIGNAL LOST: SILENT',NULL,1,1770890835000000,1770890835000000,1770977235000000,1770890835000000,1,NULL);
INSERT INTO "Delivery" VALUES('33E295F2-93FE-461C-A556-81E6B3F65A90',127,46,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',4,'signal-lost',1770890460000000,'DISTRESS SIGNAL LOST: COARSE',NULL,1,1770890835000000,1770890835000000,1770977235000000,1770890835000000,1,NULL);
INSERT INTO "Delivery" VALUES('C53B8660-818E-4474-9535-B5E4351D02DC',128,63,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',4,'signal-lost',1770890510000000,'DISTRESS SIGNAL LOST: FROZEN',NULL,1,1770890835000000,1770890835000000,1770977235000000,1770890835000000,1,NULL);
INSERT INTO "Delivery" VALUES('82F1CE0F-E9B6-4537-A8FC-895C6E31C74E',129,76,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',4,'signal-lost',1770890540000000,'DISTRESS SIGNAL LOST: WILD',NULL,1,1770890835000000,1770890835000000,1770977235000000,1770890835000000,1,NULL);
INSERT INTO "Delivery" VALUES('A5105205-4637-4BE4-B8C8-8884BA5E7331',130,92,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',4,'signal-lost',1770890585000000,'DISTRESS SIGNAL LOST: IMPACT',NULL,1,1770890835000000,1770890835000000,1770977235000000,1770890835000000,1,NULL);
INSERT INTO "Delivery" VALUES('C8986F4E-4317-4D98-84A0-E8FA184C6713',131,39,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'chief@ansp.example',5,'fir:KZDC',1770890440000000,'DISTRESS NOT ACKNOWLEDGED: SILENT',NULL,1,1770891795000000,1770891795000000,1770978195000000,1770891795000000,1,NULL);
INSERT INTO "Delivery" VALUES('BAA856A8-6A85-466B-BCDA-4B505C92FFA5',132,46,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'chief@ansp.example',5,'fir:KZDC
fir:KZWY',1770890460000000,'DISTRESS NOT ACKNOWLEDGED: COARSE',NULL,1,1770891795000000,1770891795000000,1770978195000000,1770891795000000,1,NULL);
INSERT INTO "Delivery" VALUES('B1F743C5-5A25-431F-B3A8-C75DB8E498DF',136,133,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZDC',1770893940000000,'DISTRESS: FLYING',NULL,1,1770893940000000,1770893940000000,1770980340000000,1770893940000000,1,NULL);
INSERT INTO "Delivery" VALUES('2A698248-EAF7-40F9-8F53-E87D4CE2BEDB',137,133,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'tower@ansp.example',0,'fir:KZDC',1770893940000000,'DISTRESS: FLYING',NULL,1,1770893940000000,1770893940000000,1770980340000000,1770893940000000,1,NULL);
INSERT INTO "Delivery" VALUES('CE0E76D7-1CA8-4E16-8F8D-45C3AD9DDC0F',138,133,'B61733C7-D4CF-456D-A7D7-78404D717348','B61733C7-D4CF-456D-A7D7-78404D717348',0,'chief@ansp.example',5,'',1770893940000000,'DISTRESS NOT ACKNOWLEDGED: FLYING',NULL,10,1770893940000000,1770894840000000,1770980340000000,NULL,0,NULL);
INSERT INTO "Delivery" VALUES('46A816C5-A1F7-4234-9CA3-9DEEB79242DB',139,133,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZDC',1770893940000000,'DISTRESS: FLYING',NULL,1,1770893940000000,1770893940000000,1770980340000000,1770893940000000,1,NULL);
INSERT INTO "Delivery" VALUES('E5526486-636A-4711-B564-C9F63E198275',145,142,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZID',1770893970000000,'DISTRESS: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL);
INSERT INTO "Delivery" VALUES('44BD9C46-1C57-4999-8D0F-03F1FE992688',146,142,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZID',1770893970000000,'DISTRESS: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL);
INSERT INTO "Delivery" VALUES('A09F59DC-5E29-4FB1-AC3B-624E132AFE9A',149,142,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',3,'validated:false-activation',1770893970000000,'FALSE ACTIVATION: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL);
INSERT INTO "Delivery" VALUES('403194C6-71FF-415C-91CA-9EE3B4512BA3',152,142,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',3,'validated:genuine',1770893970000000,'DISTRESS CONFIRMED: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL);
INSERT INTO "Delivery" VALUES('100FFE32-0072-4030-902C-E7B8EAFEC0EC',155,142,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',3,'validated:undetermined',1770893970000000,'DISTRESS MAY BE GENUINE: REPEAT',NULL,1,1770893970000000,1770893970000000,1770980370000000,1770893970000000,1,NULL);
INSERT INTO "Delivery" VALUES('11F57E89-ED1D-4868-BB8D-FAEC38098F44',159,156,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'desk@rcc.example',0,'fir:KZID',1770893970000000,'DISTRESS: RETRY','{"reason":"NewEvent","issuedAt":"2026-02-12T10:59:30Z","event":{"id":"319ef4de-bb5d-44a0-a3eb-45f1c2460100","operator":"AAL","aircraft":{"address":null,"registration":null,"callsign":"RETRY","selcal":null,"beacons":[]},"point":{"latitude":37.6,"longitude":-84},"positionTime":"2026-02-12T10:59:30Z","altitudeFt":null,"groundSpeedKt":null,"firs":["KZID"],"nearbyFirs":[],"flags":[],"status":"active","validation":"undetermined","testBeacon":false},"fir":null,"letter":null,"position":null}',0,1770893970000000,1770893971000000,1770980370000000,1770893970000000,1,'The mail server answered 450 4.3.0 try later');
INSERT INTO "Delivery" VALUES('BFDE86C2-B8A0-4533-9AC6-90C7EF099634',160,156,'9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',0,'late@rcc.example',0,'fir:KZID',1770893970000000,'DISTRESS: RETRY','{"reason":"NewEvent","issuedAt":"2026-02-12T10:59:30Z","event":{"id":"319ef4de-bb5d-44a0-a3eb-45f1c2460100","operator":"AAL","aircraft":{"address":null,"registration":null,"callsign":"RETRY","selcal":null,"beacons":[]},"point":{"latitude":37.6,"longitude":-84},"positionTime":"2026-02-12T10:59:30Z","altitudeFt":null,"groundSpeedKt":null,"firs":["KZID"],"nearbyFirs":[],"flags":[],"status":"active","validation":"undetermined","testBeacon":false},"fir":null,"letter":null,"position":null}',0,1770893970000000,1770893971000000,1770980370000000,1770893970000000,1,'The mail server answered 450 4.3.0 try later');
INSERT INTO "ApiKey" VALUES('AB9208DD-FAB4-4D2B-B7C0-B0412A18BBAC','A961A94B-5767-41EE-A372-6D358544F756','key','80A0F61AFE99BC4234127A49F6A7102AD4A06430195892D91DC16E8AE316E008',0,NULL,NULL,7,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('DFF98D7C-C717-4FA5-83EE-4F06CD1D4E81','8E4C5A35-E1C7-4B5C-A20A-A735F0E50083','key','46CE4DB2574D33B4482949792F8FA0C88BD3D79B726528B9FF1AD4040822245B',0,NULL,NULL,7,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('34597143-9BCF-4424-AC00-A1734A6E9E8C','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','key','E65A4D41B504B749B2B6D118C9BA1285857D5B0FE0EB02F6B9AD5718DC356D25',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('AFF92BE8-267D-4CF4-A046-11174223C431','B61733C7-D4CF-456D-A7D7-78404D717348','key','CCD9BF4C8BAC86BD56238BFA0838B629D43594C164C571E98763E628DA2A2495',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('B5584ED8-2145-45E3-9836-2EDCE13974D9','24DC2D2F-4D6F-41FD-A824-536D55973FB2','key','2EEB0EBBBEB490DB3171B94EA0E8C67F812F1C629167BE60FE1D7003F4CD131E',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('DAB47C14-E598-4A31-8FCE-CDFFE1B660A0','D55AAA14-AFAA-450E-9EDB-12C5D7FC07E4','key','D31B1D2B3D23248E2C3CFC5107B7C9AD455288CAD12E8BAC949208F32721C103',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "ApiKey" VALUES('60CB9E82-B053-4722-AFFA-2483C91CEF0A','435D6489-0728-4E70-A13B-E90FABC49CDE','key','FEA6C7EA98E7C9405AB58BB5306C18C443EBAD9E06EEDD7D4BC04570BAE6FA1E',0,NULL,NULL,3,NULL,1767607200000000,NULL);
INSERT INTO "AspNetUsers" VALUES('3C277AEC-9D0F-4209-B6DB-12BA02A4073E','A961A94B-5767-41EE-A372-6D358544F756','Duty officer (mcc)',1,0,7,NULL,'[]','mcc@ladr.example','MCC@LADR.EXAMPLE','mcc@ladr.example','MCC@LADR.EXAMPLE',1,NULL,'9de4ccdf-39df-45b8-912c-9645c2b909d2','30d579ab-6386-4161-b33e-9a4ace9325cd',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('5FEFD7DA-3269-47E7-8E79-6E426B030944','8E4C5A35-E1C7-4B5C-A20A-A735F0E50083','Duty officer (tracker)',1,0,7,NULL,'[]','tracker@ladr.example','TRACKER@LADR.EXAMPLE','tracker@ladr.example','TRACKER@LADR.EXAMPLE',1,NULL,'0035b589-12ac-46c5-99ed-404333bc5280','15bad4af-38f4-4490-878f-7c102fb30ef2',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('000A6A87-A22D-47A2-B4D9-04B40B9D9E1D','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8','Duty officer (rcc)',1,0,3,NULL,'[]','rcc@ladr.example','RCC@LADR.EXAMPLE','rcc@ladr.example','RCC@LADR.EXAMPLE',1,NULL,'eae3efb0-3e5b-4349-be96-f8f264d018e2','bc92a874-6eaa-441f-9a09-99ede3bd6ea5',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('2BE47735-CCDB-46C6-BE53-52C5E0F3726F','B61733C7-D4CF-456D-A7D7-78404D717348','Duty officer (ansp)',1,0,3,NULL,'[]','ansp@ladr.example','ANSP@LADR.EXAMPLE','ansp@ladr.example','ANSP@LADR.EXAMPLE',1,NULL,'83a6ee5a-131a-4fbb-8f88-785cefaf0a1e','def933b9-959a-4136-a77a-4bc30be4cb67',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('E0656786-F07C-42C7-A26C-6C8716F7D617','24DC2D2F-4D6F-41FD-A824-536D55973FB2','Duty officer (operator)',1,0,3,NULL,'[]','operator@ladr.example','OPERATOR@LADR.EXAMPLE','operator@ladr.example','OPERATOR@LADR.EXAMPLE',1,NULL,'71930e7f-bdba-46ae-ad64-cb01fedfbbda','de76e674-562c-4d39-bcb6-104bff8be837',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('EB4E0213-3F2B-46CB-B94F-61CE51CF667D','D55AAA14-AFAA-450E-9EDB-12C5D7FC07E4','Duty officer (state)',1,0,3,NULL,'[]','state@ladr.example','STATE@LADR.EXAMPLE','state@ladr.example','STATE@LADR.EXAMPLE',1,NULL,'cbebea3b-3620-4596-a85a-f2fafefde48d','5f9c0fdc-e3ad-49a5-8205-24bdd6e14443',NULL,0,0,NULL,1,0);
INSERT INTO "AspNetUsers" VALUES('89759FA6-4152-4D2F-867C-0C44529F917E','435D6489-0728-4E70-A13B-E90FABC49CDE','Duty officer (admin)',1,0,3,NULL,'[]','admin@ladr.example','ADMIN@LADR.EXAMPLE','admin@ladr.example','ADMIN@LADR.EXAMPLE',1,NULL,'5641ba5b-586b-4a70-89f2-ea1ef821e19f','28b3deaa-339b-42b7-b645-7c73352a9de9',NULL,0,0,NULL,1,0);
INSERT INTO "Subscription" VALUES('2AF55877-053C-4F6E-9AC7-6B8C60D392EE','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',NULL,0,'desk@rcc.example',1,'[1,2,3,4]','[]','[]',NULL,NULL,1767607200000000,NULL);
INSERT INTO "Subscription" VALUES('E6059284-97F0-46F7-A4E6-D461A8D9916F','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',NULL,0,'east@rcc.example',1,'[1]','[]','["KZWY"]',NULL,NULL,1767607200000000,NULL);
INSERT INTO "Subscription" VALUES('C41FDCC1-6CB7-4280-8C5D-BB419E67AA2B','B61733C7-D4CF-456D-A7D7-78404D717348',NULL,0,'tower@ansp.example',1,'[1]','[]','[]',NULL,NULL,1767607200000000,NULL);
INSERT INTO "Subscription" VALUES('AF364B94-9F26-4EBF-BB44-E2C02DDA69EB','B61733C7-D4CF-456D-A7D7-78404D717348',NULL,0,'chief@ansp.example',1,'[1]','[]','[]',15,NULL,1767607200000000,NULL);
INSERT INTO "Subscription" VALUES('2F36263F-E443-4359-977D-EAAA51481D27','9C9387A9-068B-4FF8-86CF-C4AE2B6E31E8',NULL,0,'late@rcc.example',1,'[1]','[]','[]',NULL,NULL,1770890440000000,NULL);
COMMIT;
