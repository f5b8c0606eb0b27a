namespace Crewloom.Web.Store;

/// <summary>Where a run stands. It is stored by name.</summary>
internal enum RunStatus
{
    Queued,
    Running,
    Finished,

    /// <summary>The planner ended it early.</summary>
    Stopped,

    /// <summary>The process ended during the run.</summary>
    Interrupted,
    Failed,
}
