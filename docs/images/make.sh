#!/usr/bin/env bash
# Redraws the pictures in the README and docs/effects.md with the current effects. Needs ImageMagick and the DejaVu fonts.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet build src/Enhance.Cli -c Release -o "$work/cli" > /dev/null
enhance() { dotnet "$work/cli/enhance.dll" "$@" --quiet --overwrite; }

# The sample is well exposed, so its fault is made: linear light is scaled, and grain added.
dark=samples/coffee-dark.jpg
convert samples/coffee.png -colorspace RGB -evaluate multiply 0.04 -colorspace sRGB \
    -seed 1 -attenuate 0.08 +noise Gaussian -strip -quality 95 "$dark"

enhance compare "$dark" -o "$work/sheet.png"
convert "$work/sheet.png" -resize 1400x -strip -quality 85 docs/images/dark.jpg

# Before and after: whole above, and pixel for pixel below. It is narrow enough to be shown unscaled.
enhance auto "$dark" -o "$work/after.png"
convert "$dark" "$work/after.png" -crop 390x150+170+190 +repage "$work/close-%d.png"
pair() { montage -font DejaVu-Sans -pointsize 16 -label "$1" "$2" -label "$3" "$4" -tile 2x1 -geometry "$5+4+4" "$6"; }
pair Before "$dark" 'Auto Enhance' "$work/after.png" 390x260 "$work/whole.png"
pair 'Before, at 100%%' "$work/close-0.png" 'Auto Enhance, at 100%%' "$work/close-1.png" 390x150 "$work/close.png"
convert "$work/whole.png" "$work/close.png" -append -strip -quality 92 docs/images/before-after.jpg
