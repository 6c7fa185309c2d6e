#!/usr/bin/env bash
# Checks that the built plugin would bind to the real Paint.NET assemblies, and that a PdnRoot build uses the folder it is given.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

host=tests/Enhance.SimulatedHost/bin/Release/net9.0
folder_check=tests/Enhance.BindingCheck/bin/Release/net9.0/Enhance.BindingCheck.dll
plugin=src/Enhance.PdnPlugin/bin/Release/net9.0

fail() {
    echo "binding: $1" >&2
    exit 1
}

check_binding() {
    dotnet run ../shared/paintdotnet/check-binding.cs -- "$1/Enhance.PdnPlugin.dll" "$host"/PaintDotNet.*.dll
}

build() {
    dotnet build -c Release --nologo --verbosity quiet --artifacts-path "$scratch/build" "$@"
}

echo "== The plugin against the published API, and in the simulated host"
check_binding "$plugin"
dotnet "$folder_check" "$plugin" "$host"
dotnet "$host/Enhance.SimulatedHost.dll" "$plugin"
if dotnet "$host/Enhance.SimulatedHost.dll" "$scratch" > /dev/null; then fail "the simulated host passed an empty folder"; fi

# The stand-ins play an installation, under a version that is too new. The binding check must then object to that version
# and to nothing else, which shows both that PdnRoot was used and that the check can fail.
echo "== A PdnRoot build"
root="$scratch/Program Files/paint.net"
for project in Effects.Core Windows.Core; do
    build "src/PaintDotNet.StandIns/$project" -p:AssemblyVersion=5.199.0.0 --output "$root"
done
build src/Enhance.PdnPlugin -p:PdnRoot="$root" -p:RepositoryUrl=https://example.org/enhance
rebuilt="$scratch/build/bin/Enhance.PdnPlugin/release"
if check_binding "$rebuilt" > "$scratch/report"; then fail "the build did not use PdnRoot"; fi
grep -q '^PaintDotNet.Effects.Core 5.199.0.0' "$scratch/report" || fail "the build did not use PdnRoot: $(cat "$scratch/report")"
if grep -v -e ' 5.199.0.0: ' -e ' enums checked, ' "$scratch/report"; then fail "the PdnRoot build has other faults"; fi
if dotnet "$folder_check" "$rebuilt" "$host" > "$scratch/report"; then fail "a plugin that is newer than its host passed the folder check"; fi
grep -q 'older than 5.199.0.0' "$scratch/report" || fail "the folder check failed for another reason: $(cat "$scratch/report")"
dotnet "$host/Enhance.SimulatedHost.dll" "$rebuilt" | tee "$scratch/report"
grep -qF 'support link: https://example.org/enhance' "$scratch/report" || fail "RepositoryUrl did not become the support link"

echo "== Choosing between an installation and the stand-ins"
uses_stand_ins() {
    [ "$(ProgramW6432="$scratch/Program Files" dotnet msbuild src/Enhance.PdnPlugin -getProperty:UsePdnStandIns)" = true ]
}
echo '{ "runtimeOptions": { "tfm": "net9.0" } }' > "$root/paintdotnet.runtimeconfig.json"
if uses_stand_ins; then fail "Paint.NET 5.1 in Program Files was not found"; fi
echo '{ "runtimeOptions": { "tfm": "net11.0" } }' > "$root/paintdotnet.runtimeconfig.json"
uses_stand_ins || fail "a Paint.NET on a newer .NET was chosen, which cannot be compiled against"
if build src/Enhance.PdnPlugin -p:PdnRoot="$scratch/nowhere" > "$scratch/report"; then fail "a PdnRoot without Paint.NET was accepted"; fi
grep -q 'has no PaintDotNet.Effects.Core.dll' "$scratch/report" || fail "no clear error for a wrong PdnRoot: $(cat "$scratch/report")"
echo "binding: ok"
