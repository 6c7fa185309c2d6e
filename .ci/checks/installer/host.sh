# System.Drawing works only on Windows, so only here do the effects load their icons.
step "simulated host under Wine, as a win-x64 .NET 9 program"
publish_for_windows tests/Enhance.SimulatedHost "$drive/host"
quietly 0 'is installed'
expect 0 'effects checked on .NET 9.' "$drive/host/Enhance.SimulatedHost.exe" 'C:\Zoë Müller\OneDrive\文档\paint.net App Files\Effects\Enhance'
cat "$work/out"
same "effects with an icon" "$(grep -oP '^\d+(?= effects checked)' "$work/out")" "$(grep -c '^ok .*icon of [0-9]* pixels' "$work/out")"
