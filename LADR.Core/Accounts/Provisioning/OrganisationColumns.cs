using LADR.Core.Files;

namespace LADR.Core.Accounts.Provisioning;

/// <summary>The columns of an <see cref="OrganisationTable"/>, with the headings that each may have.</summary>
internal static class OrganisationColumns
{
    public static readonly CsvColumn Name = new(
        "organisation",
        "organization",
        "organisation name",
        "organization name",
        "name"
    )
    {
        Required = true,
    };

    public static readonly CsvColumn Role = new("role", "roles", "type", "kind") { Required = true };
    public static readonly CsvColumn Country = new("country", "country code", "country name", "state");
    public static readonly CsvColumn Firs = new("FIRs", "FIR", "FIR codes", "FIR code", "FIR designators");
    public static readonly CsvColumn Uirs = new("UIRs", "UIR");
    public static readonly CsvColumn Srrs = new("SRRs", "SRR", "search and rescue regions", "rescue regions");
    public static readonly CsvColumn Designators = new(
        "designators",
        "designator",
        "operator designators",
        "operator designator",
        "ICAO designator",
        "3LD"
    );
    public static readonly CsvColumn Codes = new("contributor codes", "contributor code");
    public static readonly CsvColumn Desk = new("desk", "contact desk");
    public static readonly CsvColumn Phone = new("desk phone", "contact phone", "phone", "telephone", "phone number");
    public static readonly CsvColumn Email = new("desk email", "contact email", "email", "email address");
    public static readonly CsvColumn Aftn = new("desk AFTN", "contact AFTN", "AFTN", "AFTN address");
    public static readonly CsvColumn UserName = new("super user name", "user name");
    public static readonly CsvColumn UserEmail = new("super user email", "user email", "super user");
    public static readonly CsvColumn AlertEmail = new("alert email", "alert emails", "notification email");
    public static readonly CsvColumn AlertSms = new("alert SMS", "notification SMS");
    public static readonly CsvColumn AlertAftn = new("alert AFTN", "notification AFTN");

    public static readonly CsvColumn[] All =
    [
        Name,
        Role,
        Country,
        Firs,
        Uirs,
        Srrs,
        Designators,
        Codes,
        Desk,
        Phone,
        Email,
        Aftn,
        UserName,
        UserEmail,
        AlertEmail,
        AlertSms,
        AlertAftn,
    ];
}
