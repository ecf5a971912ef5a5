using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Accounts;

public sealed class PasswordTests
{
    private const string Password = "one phrase for three people";

    [Fact]
    public async Task A_password_is_stored_only_as_a_salted_slow_hash_however_it_was_set()
    {
        await using var site = await TestSite.StartAsync();
        var passwords = site.Get<Passwords>();
        var chief = site.As(Cast.Ansp);
        await site.ProvisionAsync(
            Cast.Member("provisioned") with
            {
                Rcc = true,
                Users = [new(Cast.Email("provisioned"), SuperUser: true, Password: Password)],
            }
        );
        Assert.Equal(Result.Done, await passwords.ChangeAsync(site.As(Cast.Rcc).Id, Password));
        var invitation = await site.Get<Members>()
            .InviteAsync(chief, chief.OrganisationId, Cast.Email("invited"), new("Invited", false, new()));
        Assert.Equal(Result.Done, await passwords.ChooseAsync(invitation.Secret!.Split("token=")[1], Password));
        string[] addresses = [Cast.Email("provisioned"), Cast.Email(Cast.Rcc), Cast.Email("invited")];

        Assert.Null(await site.SignInRefusalAsync(addresses[0], Password));
        Assert.NotNull(await site.SignInRefusalAsync(email: Password, password: Password));

        var hashes = await site.Store.ReadAsync(db =>
            db.Users.Where(user => addresses.Contains(user.Email)).Select(user => user.PasswordHash!).ToListAsync()
        );
        Assert.Equal(3, hashes.Distinct().Count());
        Assert.All(hashes, AssertIsSlowHashOfPassword);
        await site.StopAsync();
        var stored = string.Concat(
            Directory.GetFiles(site.DataDirectory, "*", SearchOption.AllDirectories).Select(File.ReadAllText)
        );
        Assert.Contains(hashes[0], stored, StringComparison.Ordinal);
        Assert.DoesNotContain(Password, stored, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task A_short_or_repetitive_password_is_refused()
    {
        await using var ladr = await TestLadr.StartAsync();
        Task<Result> ChangeAsync(string password) => ladr.Get<Passwords>().ChangeAsync(ladr.As(Cast.Rcc).Id, password);

        Assert.Contains("12 to 200 characters", (await ChangeAsync("abcdefghijk")).Message);
        Assert.Contains("5 different characters", (await ChangeAsync("abcdabcdabcd")).Message);
        Assert.Contains("easy to guess", (await ChangeAsync(Cast.Email(Cast.Rcc))).Message);
        Assert.Equal(Result.Done, await ChangeAsync("oak tin ship"));
    }

    [Theory]
    [InlineData("passwordpassword")]
    [InlineData("Password1234!")]
    [InlineData("P@ssw0rd2027")]
    [InlineData("abcdefghijkl")]
    [InlineData("123456789012")]
    [InlineData("0987654321qwerty")]
    [InlineData("1qaz2wsx3edc")]
    [InlineData("giraffegiraffe")]
    [InlineData("Administrator1")]
    [InlineData("Winter2026!!!")]
    [InlineData("Nightwatch2027")]
    public void A_password_that_only_looks_long_is_refused(string password) =>
        Assert.Contains("easy to guess", PasswordRules.Problem(password, "nightwatch@centre.example"));

    [Theory]
    [InlineData("my password is a green ferry")]
    [InlineData("tq7-Vw2-k9x-Lm")]
    [InlineData("чайник на девятой полке")]
    public void A_few_words_or_random_characters_are_accepted(string password) =>
        Assert.Null(PasswordRules.Problem(password, "nightwatch@centre.example"));

    /// <summary>Identity's format: a version, the function, the rounds, the salt's length, the salt, the key.</summary>
    private static void AssertIsSlowHashOfPassword(string hash)
    {
        var bytes = Convert.FromBase64String(hash);
        var rounds = BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(5));
        var salt = bytes[13..29];
        var key = bytes[29..];
        Assert.InRange(rounds, 100_000, int.MaxValue);
        Assert.Equal(
            Rfc2898DeriveBytes.Pbkdf2(Encoding.UTF8.GetBytes(Password), salt, rounds, HashAlgorithmName.SHA512, 32),
            key
        );
    }
}
