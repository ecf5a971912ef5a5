using LADR.Core.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>The mail server that the administrator entered in the console. There is one row at most.</summary>
[InRoster]
internal sealed record StoredMailServer
{
    private const string Purpose = "mail-password";

    public int Id { get; init; } = 1;

    public required string Host { get; init; }

    public int? Port { get; init; }

    public required string Security { get; init; }

    public required string From { get; init; }

    public string? User { get; init; }

    public string? ProtectedPassword { get; init; }

    public static StoredMailServer Of(MailSettings settings, IDataProtectionProvider protection) =>
        new()
        {
            Host = settings.Host!,
            Port = settings.Port,
            Security = settings.Security,
            From = settings.From!,
            User = settings.User,
            ProtectedPassword = settings.Password is { } password
                ? protection.CreateProtector(Purpose).Protect(password)
                : null,
        };

    /// <summary>What only the configuration can say, such as a private authority to trust, still comes from it.</summary>
    /// <exception cref="System.Security.Cryptography.CryptographicException">The password's key has gone.</exception>
    public MailSettings Over(MailSettings configured, IDataProtectionProvider protection) =>
        configured with
        {
            Host = Host,
            Port = Port,
            Security = Security,
            From = From,
            User = User,
            Password = ProtectedPassword is { } password
                ? protection.CreateProtector(Purpose).Unprotect(password)
                : null,
        };

    private sealed class Table : IEntityTypeConfiguration<StoredMailServer>
    {
        public void Configure(EntityTypeBuilder<StoredMailServer> builder) =>
            builder.Property(server => server.Id).ValueGeneratedNever();
    }
}
