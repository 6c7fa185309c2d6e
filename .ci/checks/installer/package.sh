# The three downloads, and the plugin as it comes out of the zip.
step "sums, zip and program resources"
same "sums" $'Enhance-Setup.exe: OK\nEnhance.zip: OK' "$(cd artifacts && sha256sum --strict -c SHA256SUMS.txt)"

same "files in the zip" "Enhance/CommunityToolkit.HighPerformance.dll
Enhance/Enhance.Core.dll
Enhance/Enhance.PdnPlugin.deps.json
Enhance/Enhance.PdnPlugin.dll
Enhance/LICENSE.txt
Enhance/THIRD-PARTY-NOTICES.txt" "$(unzip -Z1 artifacts/Enhance.zip | sort)"
unzip -q artifacts/Enhance.zip -d "$work/unpacked"
same "DLLs that the .deps.json names" "$(cd "$plugin" && ls *.dll)" "$(grep -oP '[^"/]+\.dll(?=")' "$plugin/Enhance.PdnPlugin.deps.json" | sort -u)"

version=$(dotnet msbuild PluginInstaller -getProperty:Version)
same "version information" "Windows GUI|Enhance Setup|Enhance|$version.0" \
    "$(exiftool -p '$Subsystem|$FileDescription|$ProductName|$FileVersionNumber' "$setup_exe")"
(($(stat -c %s "$setup_exe") < 16000000)) || fail "Enhance-Setup.exe is too large to have been trimmed"

# The bundled assemblies are compressed, so what is found here is in the program's own resources.
grep -qaF 'level="asInvoker"' "$setup_exe" || fail "Enhance-Setup.exe has no manifest"
perl -0777 -e '
    my ($icon, $program) = map { open my $file, "<:raw", $_ or die "$_: $!"; <$file> } @ARGV;
    my $count = unpack "x4 v", $icon or exit 1;
    for my $entry (0 .. $count - 1) {
        my ($size, $offset) = unpack "V V", substr $icon, 14 + 16 * $entry, 8;
        exit 1 if index($program, substr $icon, $offset, $size) < 0;
    }' icons/enhance.ico "$setup_exe" || fail "Enhance-Setup.exe lacks a size of its icon"

step "binding check and simulated host on the unpacked zip"
host=tests/Enhance.SimulatedHost/bin/Release/net9.0
dotnet run ../shared/paintdotnet/check-binding.cs -- "$plugin/Enhance.PdnPlugin.dll" "$host"/PaintDotNet.*.dll
dotnet tests/Enhance.BindingCheck/bin/Release/net9.0/Enhance.BindingCheck.dll "$plugin" "$host"
dotnet "$host/Enhance.SimulatedHost.dll" "$plugin"
