using System.CommandLine;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>The options that steer a search, which <c>solve</c> and <c>demo</c> share.</summary>
internal sealed class SearchFlags(Terminal terminal)
{
    private const long MostIterations = 1_000_000_000_000;
    private const double Coldest = 0.001;
    private const double Hottest = 1_000_000_000;

    private readonly Option<double?> _timeLimit = terminal.TimeLimitOption();
    private readonly Option<int?> _seed = terminal.SeedOption();
    private readonly Option<int?> _threads = terminal.ThreadsOption();

    private readonly Option<long?> _iterations = terminal.Number("--iterations", "N", new(
        "Stop after so many passes over all crew; the same seed, iterations and threads give the same files",
        "迭代轮数（每轮遍历全部人员）；种子、轮数和线程数相同时，输出文件完全相同"), 0, MostIterations);

    private readonly Option<string> _algorithm = terminal.Option("--algorithm", "default|paper", new(
        "'paper' runs the VNS-SA of Gong et al. (2022) as published", "paper 表示按原文运行 Gong 等（2022）的 VNS-SA 算法"))
        .AcceptOnlyFromAmong("default", "paper");

    private readonly Option<long?> _patience = terminal.Number("--max-no-improvement", "N", new(
        "Paper: stop after so many iterations without a better roster (default 1000)", "论文算法：最大无改进迭代次数（默认 1000）"), 1, MostIterations);

    private readonly Option<double?> _initial = terminal.Number(
        "--initial-temperature", "T", new("Paper: the temperature at the start (default 1000)", "论文算法：初始温度（默认 1000）"), Coldest, Hottest);

    private readonly Option<double?> _final = terminal.Number(
        "--final-temperature", "T", new("Paper: the temperature at which cooling ends (default 10)", "论文算法：终止温度（默认 10）"), Coldest, Hottest);

    private readonly Option<double?> _cooling = terminal.Number(
        "--cooling-rate", "R", new("Paper: the factor by which each iteration cools (default 0.95)", "论文算法：降温系数（默认 0.95）"), 0.001, 0.999999);

    public IEnumerable<Option> All => [_timeLimit, _iterations, _seed, _threads, _algorithm, .. OfPaper];

    private IEnumerable<Option> OfPaper => [_patience, _initial, _final, _cooling];

    public SolveOptions Read(ParseResult parsed)
    {
        var defaults = new SolveOptions();
        var algorithm = parsed.GetValue(_algorithm) == Algorithm.Paper.Keyword() ? Algorithm.Paper : Algorithm.Default;
        if (algorithm != Algorithm.Paper && OfPaper.FirstOrDefault(option => parsed.GetResult(option) is not null) is { } stray)
        {
            throw new UsageException(new(
                $"{stray.Name} needs --algorithm paper: the default algorithm has nothing to tune.",
                $"{stray.Name} 须与 --algorithm paper 一起使用：默认算法无需调参。"));
        }

        return defaults with
        {
            TimeLimit = parsed.GetValue(_timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Iterations = parsed.GetValue(_iterations),
            Seed = parsed.GetValue(_seed) ?? defaults.Seed,
            Threads = parsed.GetValue(_threads) ?? defaults.Threads,
            Algorithm = algorithm,
            Paper = ReadPaper(parsed, defaults.Paper),
        };
    }

    private PaperParameters ReadPaper(ParseResult parsed, PaperParameters defaults)
    {
        var paper = new PaperParameters
        {
            MaxIterationsWithoutImprovement = parsed.GetValue(_patience) ?? defaults.MaxIterationsWithoutImprovement,
            InitialTemperature = parsed.GetValue(_initial) ?? defaults.InitialTemperature,
            FinalTemperature = parsed.GetValue(_final) ?? defaults.FinalTemperature,
            CoolingRate = parsed.GetValue(_cooling) ?? defaults.CoolingRate,
        };
        return paper.FinalTemperature <= paper.InitialTemperature ? paper : throw new UsageException(new(
            $"{_final.Name} ({paper.FinalTemperature}) is above {_initial.Name} ({paper.InitialTemperature}).",
            $"{_final.Name}（{paper.FinalTemperature}）不能高于 {_initial.Name}（{paper.InitialTemperature}）。"));
    }
}
