using System.Runtime.InteropServices;

namespace Enhance.PluginInstaller.Windows;

/// <summary>TASKDIALOGCONFIG, which commctrl.h packs without padding.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal unsafe struct TaskDialogConfig
{
    public int Size;
    public nint Parent;
    public nint Module;
    public int Flags;
    public int CommonButtons;
    public nint Title;
    public nint MainIcon;
    public nint Heading;
    public nint Content;
    public int ButtonCount;
    public Button* Buttons;
    public int DefaultButton;
    public int RadioButtonCount;
    public nint RadioButtons;
    public int DefaultRadioButton;
    public nint VerificationText;
    public nint ExpandedInformation;
    public nint ExpandedControlText;
    public nint CollapsedControlText;
    public nint FooterIcon;
    public nint Footer;
    public delegate* unmanaged<nint, int, nint, nint, nint, int> Callback;
    public nint CallbackData;
    public int Width;

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    public struct Button
    {
        public int Id;
        public nint Text;
    }
}
