#!/usr/bin/env bash
# Checks the plugin in artifacts/release against a published Paint.NET, which it leaves in FOLDER/paint.net. Needs gh, 7z and unzip.
# usage: real-binding.sh FOLDER [TAG]   without a tag, the latest release
set -euo pipefail
work=$(realpath "$1")
cd "$(dirname "$0")/.."

gh release download ${2:+"$2"} --repo paintdotnet/release --pattern '*.portable.x64.zip' --output "$work/paint.net.zip"
7z x "$work/paint.net.zip" "-o$work/paint.net"
unzip -q artifacts/release/Enhance.zip -d "$work"
dotnet run -c Release --project tests/Enhance.BindingCheck -- "$work/Enhance" "$work/paint.net"
