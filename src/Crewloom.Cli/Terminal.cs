using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>Where a command speaks, and in which language. Results go to <see cref="Out"/>; progress and problems to <see cref="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, Language Language)
{
    private static readonly string[] LocaleVariables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    private readonly long _createdAt = Stopwatch.GetTimestamp();

    /// <summary>Whether a person is watching, so that lines may be redrawn.</summary>
    public bool IsInteractive { get; private init; }

    /// <summary>Stands in for Ctrl-C where a command runs inside another program.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>Time since the process began, which is what a time limit counts.</summary>
    public TimeSpan Elapsed => StartUp + Stopwatch.GetElapsedTime(_createdAt);

    /// <summary>False where a command runs inside another program.</summary>
    public bool OwnsProcess { get; private init; }

    public InputFiles InputFiles { get; } = new();

    private TimeSpan StartUp { get; init; }

    public static Terminal OfProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var language = SystemLanguage(Environment.GetEnvironmentVariable, CultureInfo.CurrentUICulture);
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        using var process = Process.GetCurrentProcess();

        // The start time comes from the wall clock, which may have been set since.
        var startUp = TimeSpan.FromSeconds(Math.Clamp((DateTime.UtcNow - process.StartTime.ToUniversalTime()).TotalSeconds, 0, 1));
        return new Terminal(Console.Out, Console.Error, language)
        {
            IsInteractive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            OwnsProcess = true,
            StartUp = startUp,
        };
    }

    public static Language SystemLanguage(Func<string, string?> variable, CultureInfo culture)
    {
        var locale = LocaleVariables.Select(variable).FirstOrDefault(value => !string.IsNullOrEmpty(value)) ?? culture.Name;
        return locale.StartsWith("zh", StringComparison.OrdinalIgnoreCase) ? Language.Chinese : Language.English;
    }

    /// <summary>Users' text may hold escape sequences, which a terminal would obey.</summary>
    public static string Printable(string text) =>
        text.Any(IsUnprintable) ? string.Concat(text.Select(letter => IsUnprintable(letter) ? ' ' : letter)) : text;

    public string Text(Message message) => message.In(Language);

    public void Say(Message message) => Say(Text(message));

    public void Say(string line = "") => Out.WriteLine(Printable(line));

    public void Note(Message message) => Error.WriteLine(Printable(Text(message)));

    public void Warn(Message message) => Note(new($"warning: {message.English}", $"警告：{message.Chinese}"));

    public void Fail(Message message) => Note(new($"error: {message.English}", $"错误：{message.Chinese}"));

    /// <summary>Prints a value with its property names in snake case.</summary>
    public void Json<T>(T value) => Out.WriteLine(JsonSerializer.Serialize(value, JsonStyle.Options));

    public Interruption CatchInterrupt() => new(OwnsProcess, Stop);

    private static bool IsUnprintable(char letter) => char.IsControl(letter) && letter is not ('\n' or '\t');

    private static class JsonStyle
    {
        public static readonly JsonSerializerOptions Options = new()
        {
            WriteIndented = true,
            NewLine = "\n",
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
    }
}
