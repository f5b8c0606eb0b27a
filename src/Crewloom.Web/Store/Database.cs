using Crewloom.Web.Hosting;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Crewloom.Web.Store;

/// <summary>The data folder's SQLite file, brought up to date and held by this process alone.</summary>
internal sealed class Database : IDisposable
{
    public const string FileName = "crewloom.db";

    private readonly FileStream _lock;
    private readonly DbContextOptions<StoreContext> _options;
    private readonly string _connection;
    private readonly Lock _writing = new();

    public Database(string folder)
    {
        _lock = Claim(folder);
        var file = Path.Combine(folder, FileName);
        _connection = new SqliteConnectionStringBuilder { DataSource = file }.ToString();
        _options = new DbContextOptionsBuilder<StoreContext>().UseSqlite(_connection).Options;
        try
        {
            Migrate(file);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public T Read<T>(Func<StoreContext, T> query)
    {
        using var store = new StoreContext(_options);
        store.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        return query(store);
    }

    /// <summary>One writer at a time, all or nothing, and on disk when this returns.</summary>
    public T Write<T>(Func<StoreContext, T> change)
    {
        lock (_writing)
        {
            using var store = new StoreContext(_options);
            using var transaction = store.Database.BeginTransaction();
            var result = change(store);
            store.SaveChanges();
            transaction.Commit();
            return result;
        }
    }

    /// <summary>A consistent copy of the whole database, safe to take while it is in use.</summary>
    public Stream Backup()
    {
        var copy = Path.Combine(Path.GetDirectoryName(_lock.Name)!, $"backup-{Guid.NewGuid():N}.tmp");
        Read(store => store.Database.ExecuteSql($"VACUUM INTO {copy}"));
        return new FileStream(copy, FileMode.Open, FileAccess.Read, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
    }

    public void Dispose()
    {
        using var connection = new SqliteConnection(_connection);
        SqliteConnection.ClearPool(connection);
        _lock.Dispose();
    }

    // A second server would take the first one's runs for interrupted.
    private static FileStream Claim(string folder)
    {
        try
        {
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(folder)
                : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            return new FileStream(Path.Combine(folder, "crewloom.lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StartupException(new(
                $"Cannot use the data folder {folder}. Is another workbench using it? {error.Message}",
                $"无法使用数据文件夹 {folder}。是否已有另一个工作台在使用它？{error.Message}"));
        }
    }

    private void Migrate(string file)
    {
        using var store = new StoreContext(_options);
        try
        {
            if (store.Database.GetAppliedMigrations().Except(store.Database.GetMigrations()).Any())
            {
                throw new StartupException(new(
                    $"{file} was written by a newer Crewloom. Update Crewloom to open it.", $"{file} 由更新版本的 Crewloom 写入，请先升级 Crewloom。"));
            }

            if (store.Database.GetPendingMigrations().Any())
            {
                // A process killed while migrating leaves EF Core's lock behind, and the next would wait for it for ever.
                store.Database.ExecuteSql($"DROP TABLE IF EXISTS __EFMigrationsLock");
                store.Database.ExecuteSql($"PRAGMA journal_mode = WAL");
                store.Database.Migrate();
            }
        }
        catch (SqliteException error)
        {
            throw new StartupException(new(
                $"Cannot open {file}: {error.Message} Restore it from a backup.", $"无法打开 {file}：{error.Message} 请从备份恢复。"));
        }
    }
}
