using System.Security.Cryptography;
using System.Text;

namespace LADR.Console.Components;

/// <summary>The one script that is written into each page, so that it runs even if no other file arrives.</summary>
internal sealed class FirstScript
{
    public FirstScript(IWebHostEnvironment host)
    {
        using var file = new StreamReader(host.WebRootFileProvider.GetFileInfo("dist/first.js").CreateReadStream());
        Text = file.ReadToEnd();
        PolicySource = $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Text)))}'";
    }

    public string Text { get; }

    /// <summary>How the content security policy allows this script and no other inline script.</summary>
    public string PolicySource { get; }
}
