#!/usr/bin/env bash
# Runs the kernel tests, and the packaged plugin in the simulated host, on .NET 11, which Paint.NET 5.2 uses.
# Needs x64 Linux, unzip and a Release build.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export DOTNET_CLI_UI_LANGUAGE=en
source .ci/runtimes.sh

install_runtime "$work/net11" 11.0.0
net11=$work/net11/dotnet
status=0
rerun Kernel net11 "$net11"

echo "== The packaged plugin"
bash PluginInstaller/package.sh -target:BuildZip -p:Artifacts="$work/"
unzip -q "$work/Enhance.zip" -d "$work"
"$net11" tests/Enhance.SimulatedHost/bin/Release/net9.0/Enhance.SimulatedHost.dll "$work/Enhance" | tee "$work/report"
grep -q 'effects checked on .NET 11\.' "$work/report" || { echo "The simulated host did not run on .NET 11." >&2; exit 1; }

# The stand-ins lie beside the check, and it adds the runtime that it runs on.
check=tests/Enhance.BindingCheck/bin/Release/net9.0
"$net11" "$check/Enhance.BindingCheck.dll" "$work/Enhance" "$check"
exit "$status"
