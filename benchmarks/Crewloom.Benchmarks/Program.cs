using System.CommandLine;
using System.Globalization;
using Crewloom.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var root = new RootCommand("Measures Crewloom. Build in Release, and run on a quiet machine.");
var benchmarks = typeof(IBenchmark).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)));
foreach (var command in benchmarks.Select(type => ((IBenchmark)Activator.CreateInstance(type)!).Build()).OrderBy(command => command.Name))
{
    root.Add(command);
}

return root.Parse(args).Invoke();
