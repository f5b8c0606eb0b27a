namespace Crewloom.Search.Checks;

/// <summary>
/// The fast twin of a plain line rule. It is shared by all threads and all people whom the rule binds, so it keeps no state,
/// and it allocates nothing. It is asked only about lines whose trips do not overlap, and which are legal without the added ones.
/// </summary>
internal abstract class LineCheck
{
    /// <summary>Minutes that the rule always demands between two trips, so that moves need not propose less.</summary>
    public virtual int LeastRest => 0;

    /// <summary>False where no line of this person could break the rule.</summary>
    public virtual bool Binds(int person) => true;

    public abstract bool Allows(LineProbe line);
}
