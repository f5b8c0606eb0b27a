using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Crewloom.Web.Store;

internal sealed class StoreContext(DbContextOptions<StoreContext> options) : DbContext(options)
{
    public DbSet<PlanRow> Plans => Set<PlanRow>();

    public DbSet<RevisionRow> Revisions => Set<RevisionRow>();

    public DbSet<VersionRow> Versions => Set<VersionRow>();

    public DbSet<RunRow> Runs => Set<RunRow>();

    public DbSet<BlobRow> Blobs => Set<BlobRow>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<BlobRow>().HasKey(blob => blob.Key);

        var revisions = modelBuilder.Entity<RevisionRow>();
        revisions.HasKey(revision => new { revision.PlanId, revision.Number });
        revisions.HasOne<PlanRow>().WithMany().HasForeignKey(revision => revision.PlanId).OnDelete(DeleteBehavior.Restrict);

        var versions = modelBuilder.Entity<VersionRow>();
        versions.HasKey(version => new { version.PlanId, version.Number });
        versions.HasOne<RevisionRow>().WithMany().HasForeignKey(version => new { version.PlanId, version.Revision })
            .OnDelete(DeleteBehavior.Restrict);

        var runs = modelBuilder.Entity<RunRow>();
        runs.Property(run => run.Status).HasConversion<string>();
        runs.HasOne<RevisionRow>().WithMany().HasForeignKey(run => new { run.PlanId, run.Revision }).OnDelete(DeleteBehavior.Restrict);
    }

    // SQLite keeps no zone with a time.
    private sealed class UtcConverter() : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
