using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Enhance.PluginInstaller.Windows;

/// <summary>Windows' own task dialog, which brings theme, scaling, keyboard and screen-reader support with it.</summary>
[SupportedOSPlatform("windows")]
internal static unsafe partial class TaskDialog
{
    private const int EscapeId = 2;
    private const int FirstButtonId = 100;
    private const int AllowCancellation = 0x8;
    private const int ApplicationIcon = 32512;
    private const int ErrorIcon = 0xFFFE;
    private const int WidthInDialogUnits = 290;
    private const int Created = 0;
    private const int EnableButton = 0x400 + 111;
    private const int SetButtonShield = 0x400 + 115;

    public static Choice Show(Page page)
    {
        List<nint> texts = [];
        GCHandle pageHandle = GCHandle.Alloc(page);
        try
        {
            TaskDialogConfig.Button[] buttons = [.. page.Buttons.Select(choice => new TaskDialogConfig.Button { Id = Id(choice), Text = Text(Label(choice)) })];
            fixed (TaskDialogConfig.Button* firstButton = buttons)
            {
                var config = new TaskDialogConfig
                {
                    Size = sizeof(TaskDialogConfig),
                    Module = page.IsError ? 0 : GetModuleHandleW(0),
                    MainIcon = page.IsError ? ErrorIcon : ApplicationIcon,
                    Flags = AllowCancellation,
                    Title = Text(Say("Enhance Setup")),
                    Heading = Text(page.Heading),
                    Content = Text(page.Text),
                    ButtonCount = buttons.Length,
                    Buttons = firstButton,
                    Callback = &OnNotification,
                    CallbackData = GCHandle.ToIntPtr(pageHandle),
                    Width = WidthInDialogUnits,
                };
                bool shown = TaskDialogIndirect(&config, out int pressed, 0, 0) >= 0;
                return shown && pressed >= FirstButtonId ? (Choice)(pressed - FirstButtonId) : Choice.Cancel;
            }
        }
        finally
        {
            texts.ForEach(Marshal.FreeHGlobal);
            pageHandle.Free();
        }

        nint Text(string text)
        {
            texts.Add(Marshal.StringToHGlobalUni(text));
            return texts[^1];
        }
    }

    private static int Id(Choice choice) => choice is Choice.Cancel or Choice.Close ? EscapeId : FirstButtonId + (int)choice;

    private static string Label(Choice choice) => choice switch
    {
        Choice.Install => Say("&Install"),
        Choice.Remove => Say("&Remove"),
        Choice.Retry => Say("&Try again"),
        Choice.Cancel => Say("Cancel"),
        _ => Say("Close"),
    };

    [UnmanagedCallersOnly]
    private static int OnNotification(nint window, int notification, nint wParam, nint lParam, nint pageHandle)
    {
        if (notification == Created && GCHandle.FromIntPtr(pageHandle).Target is Page page)
        {
            foreach (Choice choice in page.Disabled) SendMessageW(window, EnableButton, Id(choice), 0);
            foreach (Choice choice in page.Shielded.Intersect(page.Buttons)) SendMessageW(window, SetButtonShield, Id(choice), 1);
        }

        return 0;
    }

    [LibraryImport("comctl32.dll")]
    private static partial int TaskDialogIndirect(TaskDialogConfig* config, out int button, nint radioButton, nint verified);

    [LibraryImport("user32.dll")]
    private static partial nint SendMessageW(nint window, int message, nint wParam, nint lParam);

    [LibraryImport("kernel32.dll")]
    private static partial nint GetModuleHandleW(nint name);
}
