using System.Security.Cryptography;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

/// <summary>Moves snapshots in and out of the store, and keeps the latest in memory so that an edit is judged without loading anything.</summary>
internal sealed class Snapshots(Database database)
{
    private readonly RecentCache<PlanTables> _tables = new(capacity: 6);
    private readonly RecentCache<Snapshot> _states = new(capacity: 8);

    public Snapshot Of(RevisionRow revision) => _states.GetOrAdd(revision.TablesKey + revision.RosterKey, () =>
        new Snapshot(Tables(revision.TablesKey), Blob.ReadRoster(Data(revision.RosterKey))));

    public Snapshot Of(string tablesKey, byte[] roster) => _states.GetOrAdd(tablesKey + Convert.ToHexString(SHA256.HashData(roster)), () =>
        new Snapshot(Tables(tablesKey), Blob.ReadRoster(roster)));

    public void Save(StoreContext store, Snapshot state)
    {
        Save(store, state.Tables);
        store.Keep([state.RosterBlob]);
        _states.GetOrAdd(state.Tables.Key + state.RosterBlob.Key, () => state);
    }

    public void Save(StoreContext store, PlanTables tables)
    {
        store.Keep(tables.Blobs);
        _tables.GetOrAdd(tables.Key, () => tables);
    }

    private PlanTables Tables(string key) => _tables.GetOrAdd(key, () => PlanTables.Read(key, Data));

    private byte[] Data(string key) => database.Read(store => store.DataOf(key));
}
