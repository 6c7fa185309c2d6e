#!/usr/bin/env bash
# Gets the CLI in both ways that a user can, as a .NET tool and from a fresh clone, and enhances a photo with each.
# usage: tool.sh [FOLDER]   checks the packages of a release in that folder; without it, packs one platform of each kind
set -euo pipefail

checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
enhance=$scratch/tool/enhance
packages=$(realpath "${1:-$scratch/packages}")
most_megabytes=90

fail() {
    echo "tool: $1" >&2
    exit 1
}

property() { dotnet msbuild src/Enhance.Cli -getProperty:"$1"; }

digest() { sha256sum | cut -d ' ' -f 1; }

mean_level() {
    "$enhance" measure "$1" | awk 'NR == 2 { print int($1) }'
}

require_brighter() {
    local before after
    before=$(mean_level "$checkout/samples/coffee-dark.jpg")
    after=$(mean_level "$1")
    echo "mean level $before -> $after"
    [ "$after" -gt "$((before + 1))" ] || fail "$1 is no brighter than the original"
}

echo "== a fresh clone, with the README's command"
git clone --quiet --depth 1 "file://$checkout" "$scratch/clone"
(cd "$scratch/clone" && dotnet run -c Release --project src/Enhance.Cli -- auto samples/coffee-dark.jpg -o ../from-clone.jpg)

echo "== a package for every platform that libvips is built for, each with its own libvips"
version=$(property Version)
platforms=$(property ToolPlatforms)
built=$scratch/clone/src/Enhance.Cli/bin/Release/net9.0
for libvips in "$built"/runtimes/*/native; do
    platform=$(basename "$(dirname "$libvips")")
    [[ ";$platforms;" == *";$platform;"* ]] || fail "$platform has no package"
done

if (($# == 0)); then
    platforms='linux-x64;linux-musl-arm64;any'
    ToolPlatforms=$platforms dotnet pack src/Enhance.Cli -c Release -o "$packages" --artifacts-path "$scratch/build" --nologo -v quiet
fi
for platform in ${platforms//;/ }; do
    package=$packages/Enhance.Cli.$platform.$version.nupkg
    files=$(unzip -Z1 "$package")
    if [[ $platform == any ]]; then
        [[ $files != *libvips* ]] || fail "the package for other platforms holds a libvips"
    else
        [[ $(unzip -p "$package" '*libvips*' | digest) == $(cat "$built/runtimes/$platform"/native/* | digest) ]] || fail "$platform has the wrong libvips"
    fi
done

echo "== the tool, installed outside the checkout"
cd "$scratch"
# Or the newest SDK on the machine would do the installing.
cp "$checkout/global.json" .
dotnet tool install Enhance.Cli --tool-path "$scratch/tool" --source "$packages"
megabytes=$(du -s --apparent-size --block-size=1MB tool | cut -f 1)
echo "installed: $megabytes MB"
((megabytes < most_megabytes)) || fail "the tool takes $megabytes MB, not under $most_megabytes"
cp "$checkout/samples/coffee-dark.jpg" photo.jpg
"$enhance" --version
"$enhance" pnae photo.jpg -o better.jpg
require_brighter better.jpg
require_brighter from-clone.jpg
"$enhance" compare photo.jpg -o sheet.png

echo "== the runtime uses the precompiled code, which gives the same pixels"
compiled_at_start() {
    rm -f compiled.txt
    DOTNET_JitStdOutFile=compiled.txt DOTNET_JitDisasmSummary=1 "$@" pnae photo.jpg -o better.jpg --overwrite --quiet
    grep -cE 'Program:<Main>|Enhance.Core.Methods:' compiled.txt || true
}
# The tool is compared with itself: the plain build may start on another runtime, which need not give the same bytes.
not_precompiled=(env DOTNET_ReadyToRun=0 "$enhance")
(($(compiled_at_start "${not_precompiled[@]}") > 0)) || fail "the runtime did not list what it compiled"
(($(compiled_at_start "$enhance") == 0)) || fail "the runtime ignored the precompiled code"
"${not_precompiled[@]}" compare photo.jpg -o plain-sheet.png
cmp sheet.png plain-sheet.png || fail "precompiling changed the pixels"
