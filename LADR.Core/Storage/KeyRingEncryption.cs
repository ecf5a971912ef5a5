using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.XmlEncryption;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Storage;

/// <summary>
/// Encrypts Data Protection's own keys under the <see cref="KeyFile"/>. The full name of this class is stored with each
/// key, so the class must not be moved or renamed.
/// </summary>
internal sealed class KeyRingEncryption(IServiceProvider services) : IXmlEncryptor, IXmlDecryptor
{
    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    /// <summary>The keys are in the database, which all nodes share. It needs a <see cref="KeyFile"/> and a scoped <see cref="LadrDb"/>.</summary>
    public static void AddTo(IServiceCollection services)
    {
        services.AddDataProtection().SetApplicationName("ladr").PersistKeysToDbContext<LadrDb>();
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<IServiceProvider>((keys, provider) => keys.XmlEncryptor = new KeyRingEncryption(provider));
    }

    public EncryptedXmlInfo Encrypt(XElement plaintextElement)
    {
        var plain = Encoding.UTF8.GetBytes(plaintextElement.ToString());
        var nonce = RandomNumberGenerator.GetBytes(NonceBytes);
        var cipher = new byte[plain.Length];
        var tag = new byte[TagBytes];
        using var aes = Cipher();
        aes.Encrypt(nonce, plain, cipher, tag);
        return new EncryptedXmlInfo(
            new XElement("underKeyFile", Convert.ToBase64String([.. nonce, .. tag, .. cipher])),
            typeof(KeyRingEncryption)
        );
    }

    public XElement Decrypt(XElement encryptedElement)
    {
        var stored = Convert.FromBase64String(encryptedElement.Value).AsSpan();
        var cipher = stored[(NonceBytes + TagBytes)..];
        var plain = new byte[cipher.Length];
        using var aes = Cipher();
        aes.Decrypt(stored[..NonceBytes], cipher, stored.Slice(NonceBytes, TagBytes), plain);
        return XElement.Parse(Encoding.UTF8.GetString(plain));
    }

    private AesGcm Cipher() => new(services.GetRequiredService<KeyFile>().Key, TagBytes);
}
