namespace Enhance.Quality;

/// <summary>One number for each of some photos, worked out when first needed. A photo without one is left out.</summary>
internal sealed class Figures(Func<IEnumerable<Photo>> photos, Func<Photo, double?> measure)
{
    private readonly Lazy<(string, double)[]> all = new(() =>
    [
        .. from photo in photos().AsParallel().AsOrdered()
           let value = measure(photo)
           where value is not null
           select ($"{photo.Set}/{photo.Name}", value.Value),
    ]);

    public Figures(string set, Func<Photo, double?> measure)
        : this(() => Photo.Load(set), measure)
    {
    }

    public IEnumerable<(string Photo, double Value)> All => all.Value;
}
