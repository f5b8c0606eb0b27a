using Crewloom.Cli;

return await App.RunAsync(args, Terminal.OfProcess());
