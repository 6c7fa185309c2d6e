#!/usr/bin/env bash
# Writes Enhance-Setup.exe, Enhance.zip and SHA256SUMS.txt to artifacts/. Needs only dotnet.
set -euo pipefail
cd "$(dirname "$0")"
exec dotnet msbuild Package.targets -nologo -verbosity:minimal -terminalLogger:off "$@"
