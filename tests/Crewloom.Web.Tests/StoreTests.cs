using Crewloom.Web.Hosting;
using Crewloom.Web.Store;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Crewloom.Web.Tests;

public sealed class StoreTests : ServerTest
{
    private string DatabaseFile => Path.Combine(Folder, Database.FileName);

    // Stored/version-1.db is a backup made by release 0.1.0, and must never be made anew. It holds the tiny plan:
    // loaded, P3 moved from C to B, P2 pinned, published, solved, and the run undone.
    [Fact]
    public async Task ADatabaseOfTheFirstVersionStillOpensAndTakesEdits()
    {
        await ReplaceDatabaseAsync(await File.ReadAllBytesAsync(Path.Combine(AppContext.BaseDirectory, "Stored", "version-1.db")));

        Assert.Equal("P1:A P2:B P3:B", await Api.RosterAsync("plans/1", "version-1"));
        Assert.Equal("B 接替 C 执行 P3", (await Api.GetAsync("plans/1/history?lang=zh")).At("3.summary"));
        Assert.Equal(
            ("三月", "1"), ((await Api.GetAsync("plans/1/versions/1")).At("note"), (await Api.GetAsync("plans/1/runs/1")).At("best.open_seats")));
        Assert.Equal("P2", (await Api.GetAsync("plans/1/rosters/current")).At("pinned.0.pairing"));
        await Api.PostAsync("plans/1/redo", new { revision = 5 });
        Assert.Equal(await Api.RosterAsync("plans/1", "run-1"), await Api.RosterAsync("plans/1"));
    }

    [Fact]
    public void TheMigrationsMatchTheModel()
    {
        using var store = new DesignTimeStore().CreateDbContext([]);

        Assert.False(store.Database.HasPendingModelChanges());
    }

    [Fact]
    public async Task ABackupTakenWhileItRunsRestoresThePlans()
    {
        var plan = await Api.CreateAsync();
        await Api.PostAsync($"{plan}/edits", ApiClient.Move(1, "P3", "C", "B"));
        var backup = await Api.Http.GetByteArrayAsync("backup");
        await Api.PostAsync($"{plan}/undo", new { revision = 2 });

        await ReplaceDatabaseAsync(backup);

        Assert.Equal("P1:A P2:B P3:B", await Api.RosterAsync(plan));
    }

    [Theory]
    [InlineData("UPDATE Versions SET Note = 'other'")]
    [InlineData("DELETE FROM Versions")]
    [InlineData("UPDATE Revisions SET RosterKey = TablesKey")]
    [InlineData("DELETE FROM Blobs")]
    public async Task TheDatabaseItselfRefusesToChangeWhatIsPublished(string sql)
    {
        await Api.PostAsync($"{await Api.CreateAsync()}/versions", new { revision = 1 });
        await StopAsync();

        Assert.Contains("never change", Assert.Throws<SqliteException>(() => Execute(sql)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ADatabaseFromANewerReleaseIsLeftAlone()
    {
        await StopAsync();
        Execute("INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Later', '99.0')");

        Assert.Contains("newer Crewloom", (await Assert.ThrowsAsync<StartupException>(() => RestartAsync())).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task AFileThatIsNoDatabaseIsNamedAndLeftAlone()
    {
        var junk = Enumerable.Repeat((byte)'x', 4096).ToArray();

        Assert.Contains(
            DatabaseFile, (await Assert.ThrowsAsync<StartupException>(() => ReplaceDatabaseAsync(junk))).Message, StringComparison.Ordinal);
        Assert.Equal(junk, await File.ReadAllBytesAsync(DatabaseFile));
    }

    [Fact]
    public async Task ASecondWorkbenchCanTakeNeitherTheFolderNorThePort()
    {
        var onFolder = await Assert.ThrowsAsync<StartupException>(() => Workbench.StartAsync(Options));
        var onPort = await Assert.ThrowsAsync<StartupException>(() => Workbench.StartAsync(new(Path.Combine(Folder, "other")) { Urls = [Url] }));

        Assert.Contains("another workbench", onFolder.Message, StringComparison.Ordinal);
        Assert.Contains("--urls", onPort.Message, StringComparison.Ordinal);
    }

    private async Task ReplaceDatabaseAsync(byte[] content)
    {
        await StopAsync();
        Array.ForEach(Directory.GetFiles(Folder, $"{Database.FileName}*"), File.Delete);
        await File.WriteAllBytesAsync(DatabaseFile, content);
        await RestartAsync();
    }

    private void Execute(string sql)
    {
        using var database = new Database(Folder);
        database.Write(store => store.Database.ExecuteSqlRaw(sql));
    }
}
