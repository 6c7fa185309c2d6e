using Enhance.Core.Engine;

namespace Enhance.Core.Tests;

/// <summary>Runs alone, because it reads the whole process's count of native memory.</summary>
[CollectionDefinition(nameof(MemoryTests), DisableParallelization = true)]
[Collection(nameof(MemoryTests))]
public class MemoryTests
{
    [Theory]
    [EachMethod]
    public void A_warm_tile_allocates_nothing(string id)
    {
        Settings settings = Effects.Defaults(id);
        using var preview = new Preview(settings.Method, Scenes.Noisy.Paste(Scenes.Static(9, 7), 120, 110));
        using var destination = new Canvas(64, 64);
        Renderer renderer = preview.CreateRenderer(settings);
        (long Managed, long Native) RenderTiles()
        {
            (long managed, long native) = (GC.GetAllocatedBytesForCurrentThread(), NativeBuffer.LiveBytes);
            for (int i = 0; i < 10; i++) renderer.Render(preview.Source.View, new PixelRect(11 * i, 11 * i, 64, 64), destination.View);
            return (GC.GetAllocatedBytesForCurrentThread() - managed, NativeBuffer.LiveBytes - native);
        }

        RenderTiles();

        Assert.Equal((0, 0), RenderTiles());
    }

    [Theory]
    [EachMethod]
    public void Disposal_returns_all_native_memory(string id)
    {
        Method method = Effects.Get(id);
        long before = NativeBuffer.LiveBytes;
        using (var preview = new Preview(method, Scenes.Noisy))
        {
            Generators.AnySettings(method).Check(8, settings => preview.Render(settings));
            Expect.AtLeast(1, preview.Analysis.NativeBytes);
            Assert.Equal(before + preview.Analysis.NativeBytes, NativeBuffer.LiveBytes);
        }

        Scenes.Noisy.Enhance(method.Defaults);

        Assert.Equal(before, NativeBuffer.LiveBytes);
    }

    /// <summary>A drag passes through hundreds of values, each with its own renderer.</summary>
    [Theory]
    [EachMethod]
    public void Dragging_a_slider_does_not_pile_up_native_memory(string id)
    {
        Method method = Effects.Get(id);
        foreach (Parameter slider in method.Parameters.Where(parameter => parameter.Kind != ParameterKind.Toggle))
        {
            using var preview = new Preview(method, Scenes.Noisy);
            long Drag(int stops)
            {
                for (int stop = 0; stop <= stops; stop++)
                {
                    double value = Math.Min(double.Lerp(slider.Minimum, slider.Maximum, (double)stop / stops), slider.Maximum);
                    Settings settings = method.Defaults.With(slider.Id, slider.Kind == ParameterKind.WholeNumber ? Math.Round(value) : value);
                    preview.Render(preview.CreateRenderer(settings), new PixelRect(0, 0, 16, 16));
                }

                return preview.Analysis.NativeBytes;
            }

            Expect.AtMost(2 * Drag(4), Drag(37), slider);
        }
    }
}
