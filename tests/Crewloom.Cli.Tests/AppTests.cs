using System.Globalization;
using Crewloom.Model;

namespace Crewloom.Cli.Tests;

public sealed class AppTests
{
    [Fact]
    public void NoArgumentsShowHelp() => Assert.Contains("--lang", CliRun.Of().Expect().Out);

    [Theory]
    [InlineData("frobnicate")]
    [InlineData("--lang", "fr")]
    public void BadArgumentsExitWithTwoAndPointToHelp(params string[] args) =>
        Assert.Contains("crewloom --help", CliRun.Of(args).Expect(2).Error);

    [Theory]
    [InlineData("slove x", "Did you mean 'solve'?")]
    [InlineData("solve x --out y --time-limt 5", "Did you mean '--time-limit'?")]
    [InlineData("check x", "ROSTER is missing")]
    [InlineData("solve x --lang zh", "缺少 --out DIR")]
    [InlineData("solve x --out y --seed", "--seed N is missing")]
    public void ASlipOnTheCommandLineIsNamed(string line, string expected) => Assert.Contains(expected, CliRun.Of(line.Split(' ')).Expect(2).Error);

    [Theory]
    [InlineData("--lang", "zh", "--help")]
    [InlineData("--help", "--lang=zh")]
    public void HelpSpeaksTheChosenLanguage(params string[] args) => Assert.Contains("机组排班", CliRun.Of(args).Expect().Out);

    [Theory]
    [InlineData(null, "zh_CN.UTF-8", "en-US", Language.Chinese)]
    [InlineData("C", "zh_CN.UTF-8", "zh-CN", Language.English)]
    [InlineData(null, null, "zh-CN", Language.Chinese)]
    [InlineData(null, null, "de-DE", Language.English)]
    public void TheDefaultLanguageIsTheSystems(string? all, string? lang, string culture, Language expected) => Assert.Equal(
        expected, Terminal.SystemLanguage(name => name switch { "LC_ALL" => all, "LANG" => lang, _ => null }, new CultureInfo(culture)));

    [Fact]
    public void TheManualNamesEveryCommandAndOption()
    {
        var manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "commands.md"));
        var commands = App.Root(new Terminal(TextWriter.Null, TextWriter.Null, Language.English)).Subcommands;
        Assert.All(commands, command => Assert.Contains($"| `{command.Name}", manual));
        Assert.All(commands.SelectMany(command => command.Options), option => Assert.Contains(option.Name, manual));
    }

    [Fact]
    public void EscapeSequencesInNamesDoNotReachTheTerminal() => Assert.Equal("a [2Jb", Terminal.Printable("a\e[2Jb"));
}
