using Crewloom.Pairings.Network;
using Crewloom.Pairings.Pricing;

namespace Crewloom.Pairings.Search;

/// <summary>A part of a plan that is built anew while the rest stands.</summary>
/// <param name="Routes">The routes that are given up.</param>
/// <param name="Flights">Their flights, and uncovered flights of the same days.</param>
/// <param name="Horizon">The flights that new routes may ride on.</param>
/// <param name="Room">What new routes may take of each allowance.</param>
/// <param name="MaxDeadheads">The most deadheads in one duty.</param>
/// <param name="IsWary">Whether the checker is known to turn down some routes that the network allows.</param>
internal sealed record Subproblem(IReadOnlyList<Route> Routes, int[] Flights, Horizon Horizon, double[] Room, int MaxDeadheads, bool IsWary);
