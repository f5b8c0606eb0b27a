using System.Net;
using System.Security.Cryptography;
using System.Text;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;
using Microsoft.Extensions.Caching.Memory;

namespace Crewloom.Web.Security;

/// <summary>Checks a password, and makes an address that keeps guessing wait.</summary>
internal sealed class PasswordGate(WorkbenchOptions options) : IDisposable
{
    public const int GuessesPerMinute = 10;

    private readonly byte[] _expected = Hash(options.Password ?? "");
    private readonly MemoryCache _failures = new(new MemoryCacheOptions());
    private readonly Lock _counting = new();

    public bool Admits(string guess, IPAddress? client)
    {
        var isRight = CryptographicOperations.FixedTimeEquals(Hash(guess), _expected);
        lock (_counting)
        {
            var key = client ?? IPAddress.None;
            var failures = _failures.Get<int>(key);
            if (failures >= GuessesPerMinute)
            {
                throw new RefusalException(RefusalKind.Busy, new("Too many wrong passwords. Try again in a minute.", "密码错误次数过多，请一分钟后再试。"));
            }

            if (!isRight)
            {
                _failures.Set(key, failures + 1, TimeSpan.FromMinutes(1));
            }
        }

        return isRight;
    }

    public void Dispose() => _failures.Dispose();

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
