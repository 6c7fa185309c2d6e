#!/usr/bin/env bash
# Gets the CLI in both ways that a user can, as a .NET tool and from a fresh clone, and enhances a photo with each.
set -euo pipefail

checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
enhance=$scratch/tool/enhance

mean_level() {
    "$enhance" measure "$1" | awk 'NR == 2 { print int($1) }'
}

require_brighter() {
    local before after
    before=$(mean_level "$checkout/samples/coffee-dark.jpg")
    after=$(mean_level "$1")
    echo "mean level $before -> $after"
    [ "$after" -gt "$((before + 1))" ] || { echo "$1 is no brighter than the original" >&2; exit 1; }
}

echo "== the tool package, installed outside the checkout"
dotnet pack src/Enhance.Cli -c Release -o "$scratch/package" --nologo -v quiet
cd "$scratch"
dotnet tool install Enhance.Cli --tool-path "$scratch/tool" --source "$scratch/package"
cp "$checkout/samples/coffee-dark.jpg" photo.jpg
"$enhance" --version
"$enhance" pnae photo.jpg -o better.jpg
require_brighter better.jpg
"$enhance" compare photo.jpg -o sheet.png

echo "== a fresh clone, with the README's command"
git clone --quiet --depth 1 "file://$checkout" clone
cd clone
dotnet run -c Release --project src/Enhance.Cli -- auto samples/coffee-dark.jpg -o enhanced.jpg
require_brighter enhanced.jpg
