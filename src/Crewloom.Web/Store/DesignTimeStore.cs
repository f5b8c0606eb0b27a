using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Crewloom.Web.Store;

/// <summary>Lets <c>dotnet ef</c> see the model.</summary>
internal sealed class DesignTimeStore : IDesignTimeDbContextFactory<StoreContext>
{
    public StoreContext CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<StoreContext>().UseSqlite().Options);
}
