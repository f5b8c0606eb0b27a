using Crewloom.Model;

namespace Crewloom.Web.Store;

/// <summary>One planning period. What it holds is in its revisions.</summary>
internal sealed class PlanRow
{
    public int Id { get; init; }

    public required string Name { get; set; }

    public bool IsArchived { get; set; }
}

/// <summary>A plan's whole state after one edit. Rows are only ever added, and the key lets only one edit follow each revision.</summary>
internal sealed record RevisionRow
{
    public int PlanId { get; init; }

    public int Number { get; init; }

    public DateTime At { get; init; }

    public required string SummaryEnglish { get; init; }

    public required string SummaryChinese { get; init; }

    public required string TablesKey { get; init; }

    public required string RosterKey { get; init; }

    /// <summary>The edit that first made this state: the revision itself, unless it is an undo or a redo.</summary>
    public int Origin { get; init; }

    public int? UndoTo { get; init; }

    public int? RedoTo { get; init; }

    public Message Summary => new(SummaryEnglish, SummaryChinese);
}

/// <summary>A published revision. Triggers in the database refuse to change or delete it.</summary>
internal sealed class VersionRow
{
    public int PlanId { get; init; }

    public int Number { get; init; }

    public int Revision { get; init; }

    public DateTime At { get; init; }

    public required string Note { get; init; }

    public required string FiguresJson { get; init; }
}

/// <summary>A request to solve one revision, and the best checked roster that it has reached.</summary>
internal sealed class RunRow
{
    public int Id { get; init; }

    public int PlanId { get; init; }

    public int Revision { get; init; }

    public int Seconds { get; init; }

    public int Seed { get; init; }

    public bool FromCurrent { get; init; }

    public RunStatus Status { get; set; }

    public DateTime QueuedAt { get; init; }

    public DateTime? EndedAt { get; set; }

    /// <summary>The revision's tables, with the pairings added where the run built them.</summary>
    public required string TablesKey { get; set; }

    /// <summary>Held here and not as a blob, so that each checkpoint replaces the last.</summary>
    public byte[]? Roster { get; set; }

    public string? FiguresJson { get; set; }

    public string CurveJson { get; set; } = "[]";

    public string NotesJson { get; set; } = "[]";

    public string? ErrorJson { get; set; }

    public int? AppliedAs { get; set; }
}

/// <summary>Compressed JSON under the hash of its content, so revisions share whatever an edit left alone.</summary>
internal sealed class BlobRow
{
    public required string Key { get; init; }

    public required byte[] Data { get; init; }
}
