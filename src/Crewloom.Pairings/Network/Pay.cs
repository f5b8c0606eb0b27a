namespace Crewloom.Pairings.Network;

/// <summary>The terms of paid time, in minutes.</summary>
internal static class Pay
{
    public const float DutyGuarantee = 240;
    public const float DeadheadShare = 0.5f;
    public const float TimeAwayShare = 0.25f;
}
