using System.CommandLine;
using Crewloom.Web.Hosting;

namespace Crewloom.Cli.Commands;

internal sealed class ServeCommand : ICommand
{
    private const string DefaultFolder = "crewloom-data";

    public Command Build(Terminal terminal)
    {
        var data = terminal.Option(
            "--data", "DIR", new($"The folder that keeps the plans (default {DefaultFolder})", $"保存计划的文件夹（默认 {DefaultFolder}）"));
        var urls = terminal.Option("--urls", "URL", new(
            $"Where to listen, with ; between addresses (default {WorkbenchOptions.DefaultUrl})",
            $"监听地址，多个地址用 ; 分隔（默认 {WorkbenchOptions.DefaultUrl}）"));
        var hosts = terminal.Option("--host", "NAME", new(
            "Further host names to answer to, such as a proxy's, with ; between them", "允许访问的其他主机名（如反向代理的域名），多个用 ; 分隔"));
        var passwordFile = terminal.Option("--password-file", "FILE", new(
            $"A file that holds the password (default: the variable {WorkbenchOptions.PasswordVariable})",
            $"保存密码的文件（默认读取环境变量 {WorkbenchOptions.PasswordVariable}）"));
        return terminal.Command(
            "serve", new("Start the planner's workbench and the HTTP API", "启动排班工作台和 HTTP API"), [data, urls, hosts, passwordFile],
            parsed => ServeAsync(terminal, parsed.GetValue(data), parsed.GetValue(urls), parsed.GetValue(hosts), parsed.GetValue(passwordFile)));
    }

    private static async Task<ExitCode> ServeAsync(Terminal terminal, string? data, string? urls, string? hosts, string? passwordFile)
    {
        var password = passwordFile is null
            ? Environment.GetEnvironmentVariable(WorkbenchOptions.PasswordVariable)
            : (await File.ReadAllTextAsync(passwordFile)).TrimEnd('\r', '\n');
        var options = new WorkbenchOptions(Path.GetFullPath(data ?? DefaultFolder))
        {
            Urls = Split(urls) is [_, ..] given ? given : [WorkbenchOptions.DefaultUrl],
            Hosts = Split(hosts),
            Password = password,
            Language = terminal.Language,
        };
        try
        {
            await using var workbench = await Workbench.StartAsync(options);
            var addresses = string.Join(" ", workbench.Urls);
            terminal.Say(new Model.Message($"The workbench is at {addresses}", $"工作台地址：{addresses}"));
            terminal.Note(new($"Plans are kept in {options.DataFolder}. Press Ctrl-C to stop.", $"计划保存在 {options.DataFolder}。按 Ctrl-C 停止。"));
            await workbench.WaitAsync(terminal.Stop);
            return ExitCode.Done;
        }
        catch (StartupException refused)
        {
            throw new UsageException(refused.Text);
        }
    }

    private static string[] Split(string? list) => list?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
}
