using Crewloom.Formats;
using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Web.Services;

/// <summary>Why a request was refused. The API gives these names, in snake case, as a problem's <c>code</c>.</summary>
internal enum RefusalKind
{
    BadRequest,
    ForeignHost,
    Unauthorized,
    CrossSite,
    NotFound,
    Conflict,

    /// <summary>Another edit came first.</summary>
    Stale,
    TooLarge,
    BadInput,
    Illegal,
    Busy,
    Fault,
}

/// <summary>A request that was not carried out, in words for the planner. Nothing was changed.</summary>
internal sealed class RefusalException(RefusalKind kind, Message text) : Exception(text.English)
{
    public static Message Fault => new(
        "Something went wrong in Crewloom. What was confirmed is saved; the server's log has the details.", "Crewloom 内部出错。已确认的修改均已保存，详情见服务器日志。");

    public RefusalKind Kind { get; } = kind;

    public Message Text { get; } = text;

    public int? CurrentRevision { get; init; }

    public IReadOnlyList<InputProblem> Problems { get; private init; } = [];

    public IReadOnlyList<Violation> Violations { get; private init; } = [];

    public static RefusalException NotFound(Message what) => new(RefusalKind.NotFound, new($"There is no {what.English}.", $"找不到{what.Chinese}。"));

    public static RefusalException NoPlan(int plan) => NotFound(new($"plan {plan}", $"计划 {plan}"));

    public static RefusalException Conflict(Message text) => new(RefusalKind.Conflict, text);

    public static RefusalException Illegal(Message text, IReadOnlyList<Violation> violations) =>
        new(RefusalKind.Illegal, text) { Violations = violations };

    public static RefusalException BadInput(IReadOnlyList<InputProblem> problems) =>
        new(RefusalKind.BadInput, new("The tables have errors, so nothing was saved. Mend these and try again.", "表格中有错误，未保存任何内容。请修改后重试。"))
        {
            Problems = problems,
        };

    public static RefusalException TooLarge() => new(RefusalKind.TooLarge, new(
        $"An upload may hold {Limits.UploadFiles} files and {Limits.UploadMegabytes} MB at most. Try a zip archive.",
        $"一次最多上传 {Limits.UploadFiles} 个文件、共 {Limits.UploadMegabytes} MB。可尝试上传 zip 压缩包。"));

    public static void UnlessWithin(int value, int most, Message what)
    {
        if (value < 1 || value > most)
        {
            throw new RefusalException(RefusalKind.BadRequest, new($"{what.English} must be from 1 to {most}.", $"{what.Chinese}须在 1 至 {most} 之间。"));
        }
    }

    public static string UnlessShort(string text, Message what) => text.Trim() is { Length: <= Limits.TextLength } trimmed
        ? trimmed
        : throw new RefusalException(RefusalKind.BadRequest, new(
            $"{what.English} may have {Limits.TextLength} characters at most.", $"{what.Chinese}不能超过 {Limits.TextLength} 个字符。"));
}
