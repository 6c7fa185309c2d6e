using System.Runtime.InteropServices;

namespace Enhance.Cli.Imaging;

/// <summary>
/// libvips clears several buffers of 256 rows for each file it reads or writes, which costs a tenth of a photo's time.
/// Their height can be set only as one of its command-line options.
/// </summary>
internal static unsafe partial class StripBuffers
{
    private const string Library = "libvips.so.42";

    /// <summary>Only on Linux, where the gain was measured. libvips must be loaded.</summary>
    public static void Shorten()
    {
        if (!OperatingSystem.IsLinux()) return;
        fixed (byte* program = "enhance\0"u8, option = "--vips-tile-height=32\0"u8)
        {
            nint context = NewContext(null), group = NewGroup(program, program, program, 0, 0);
            AddVipsOptions(group);
            SetMainGroup(context, group);
            byte** arguments = stackalloc byte*[] { program, option, null };
            int count = 2;
            _ = Parse(context, &count, &arguments, 0);
            FreeContext(context);
        }
    }

    [LibraryImport(Library, EntryPoint = "g_option_context_new")]
    private static partial nint NewContext(byte* description);

    [LibraryImport(Library, EntryPoint = "g_option_group_new")]
    private static partial nint NewGroup(byte* name, byte* description, byte* help, nint data, nint destroy);

    [LibraryImport(Library, EntryPoint = "vips_add_option_entries")]
    private static partial void AddVipsOptions(nint group);

    [LibraryImport(Library, EntryPoint = "g_option_context_set_main_group")]
    private static partial void SetMainGroup(nint context, nint group);

    [LibraryImport(Library, EntryPoint = "g_option_context_parse")]
    private static partial int Parse(nint context, int* count, byte*** arguments, nint error);

    [LibraryImport(Library, EntryPoint = "g_option_context_free")]
    private static partial void FreeContext(nint context);
}
