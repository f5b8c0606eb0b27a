using System.Net;
using Crewloom.Model;

namespace Crewloom.Web.Hosting;

/// <summary>How the workbench is served.</summary>
internal sealed record WorkbenchOptions(string DataFolder)
{
    public const string DefaultUrl = "http://127.0.0.1:5170";
    public const string PasswordVariable = "CREWLOOM_PASSWORD";
    public const int MinPasswordLength = 8;

    public IReadOnlyList<string> Urls { get; init; } = [DefaultUrl];

    /// <summary>Further names by which browsers reach it, such as a proxy's.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    public string? Password { get; init; }

    /// <summary>For a browser or a client that asks for neither language.</summary>
    public Language Language { get; init; }

    public bool ListensBeyondLoopback => Urls.Any(url => !IsLoopback(AddressOf(url).Host));

    public IEnumerable<string> HostNames => Hosts.Concat(Urls.Select(url => AddressOf(url).Host));

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>Runs before any port or file is opened.</summary>
    public void Validate()
    {
        if ((ListensBeyondLoopback || !Hosts.All(IsLoopback)) && Password is null)
        {
            throw new StartupException(new(
                $"Other computers could reach this workbench, so it needs a password. Set {PasswordVariable}, or give --password-file.",
                $"其他计算机将能够访问此工作台，因此必须设置密码。请设置环境变量 {PasswordVariable}，或使用 --password-file。"));
        }

        if (Password is { Length: < MinPasswordLength })
        {
            throw new StartupException(new(
                $"The password must have at least {MinPasswordLength} characters.", $"密码至少需要 {MinPasswordLength} 个字符。"));
        }
    }

    // Kestrel's own parser, so that what is checked is what is bound.
    private static BindingAddress AddressOf(string url)
    {
        try
        {
            if (BindingAddress.Parse(url) is { Scheme: "http", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort } address
                && address is not { Host: "localhost", Port: 0 }
                && (address.Host is "*" or "+" || Uri.CheckHostName(address.Host) != UriHostNameType.Unknown))
            {
                return address;
            }
        }
        catch (FormatException)
        {
            // Reported below, with the other addresses that cannot be used.
        }

        throw new StartupException(new(
            $"Cannot listen on \"{url}\". Give an address such as {DefaultUrl}; for HTTPS, put a proxy in front.",
            $"无法监听“{url}”。请使用形如 {DefaultUrl} 的地址；如需 HTTPS，请在前面配置反向代理。"));
    }
}
