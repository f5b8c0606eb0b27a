using NodaTime;

namespace Crewloom.Model;

/// <summary>A row of <c>airports</c>. What it leaves out comes from the settings; the transfer is minutes each way.</summary>
internal sealed record Airport(string Code, DateTimeZone? Zone, int? TransferTime);
