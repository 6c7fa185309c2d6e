using System.CommandLine;
using Enhance.Benchmarks;
using Enhance.Benchmarks.Limits;

Option<Method[]> only = CommaList("--only", "Effects", Methods.All, method => method.Id);
Option<Limit[]> items = CommaList("--items", "Limits", LimitReport.All, limit => limit.Name);
var json = new Option<bool>("--json") { Description = "End with one JSON object of median milliseconds." };
var rounds = new Option<int>("--rounds") { Description = "Timed runs behind each median.", DefaultValueFactory = _ => 9 };
rounds.Validators.Add(result =>
{
    if (result.Tokens is [var token] && int.TryParse(token.Value, out int count) && count < 1) result.AddError("--rounds must be at least 1.");
});

var compare = new Command("compare", "Time every effect on 24 megapixels, beside OpenCV's CLAHE and a plain copy.") { only, rounds, json };
compare.SetAction(given => Comparison.Run(given.GetRequiredValue(only), given.GetValue(rounds), given.GetValue(json)));

var limits = new Command("limits", "Measure latency, scaling and memory against their limits; exit with 1 if one is missed.") { only, items, rounds };
limits.SetAction(given => LimitReport.Run(given.GetRequiredValue(only), given.GetRequiredValue(items), given.GetValue(rounds)));

var kernels = new Command("kernels", "Time single kernels with BenchmarkDotNet, which takes any further arguments.") { TreatUnmatchedTokensAsErrors = false };
kernels.SetAction(given => Kernels.Run([.. given.UnmatchedTokens]));

var learned = new Option<bool>(FreshProcess.LearnedOption);
var child = new Command(FreshProcess.Command) { only, learned };
child.Hidden = true;
child.SetAction(given =>
{
    Method method = given.GetRequiredValue(only).Single();
    FreshProcess.Report(given.GetValue(learned) ? method.Whole() : method.Fast());
});

return new RootCommand("Speed and memory of the Enhance effects.") { compare, limits, kernels, child }.Parse(args).Invoke();

static Option<T[]> CommaList<T>(string option, string what, IReadOnlyList<T> all, Func<T, string> name)
{
    string choices = string.Join(", ", all.Select(name));
    return new Option<T[]>(option)
    {
        Description = $"{what} to measure, separated by commas.",
        DefaultValueFactory = _ => [.. all],
        CustomParser = result =>
        {
            string[] wanted = [.. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))];
            foreach (string unknown in wanted.Except(all.Select(name))) result.AddError($"{option} takes {choices}, not '{unknown}'.");
            return [.. all.Where(item => wanted.Contains(name(item)))];
        },
    };
}
