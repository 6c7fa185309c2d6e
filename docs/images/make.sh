#!/usr/bin/env bash
# Redraws the pictures in the README and docs/effects.md with the current effects. Needs ImageMagick and the DejaVu fonts.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet build src/Enhance.Cli -c Release -o "$work/cli" > /dev/null
enhance() { dotnet "$work/cli/enhance.dll" "$@" --quiet --overwrite; }

# The samples are well exposed, so the faults are made: by scaling linear light, and by a camera-like curve for over-exposure.
convert samples/coffee.png -colorspace RGB -evaluate multiply 0.04 -colorspace sRGB -seed 1 -attenuate 0.08 +noise Gaussian -strip -quality 95 samples/coffee-dark.jpg
convert samples/astronaut.png -crop 512x342+0+0 +repage -fx '4.5 * u / (1 + 3.5 * u) * 0.92 + 0.08' "$work/bright.png"
convert samples/astronaut.png -crop 512x342+0+0 +repage -colorspace RGB -fx 'u * (0.02 + 0.98 / (1 + exp((330 - i) / 14)))' -colorspace sRGB "$work/uneven.png"

enhance compare samples/coffee-dark.jpg -o "$work/sheet-dark.png"
enhance compare "$work/bright.png" -o "$work/sheet-bright.png"
enhance compare "$work/uneven.png" -o "$work/sheet-uneven.png"
for fault in dark bright uneven; do
    convert "$work/sheet-$fault.png" -resize 1400x -strip -quality 85 "docs/images/$fault.jpg"
done

# The README shows a dark photo, a veiled one with a blue cast, and one as it was taken.
convert samples/astronaut.png -crop 512x342+0+0 +repage -channel R -evaluate multiply 0.8 -channel G -evaluate multiply 0.9 +channel \
    +level 14%,92% "$work/dull.png"
before=(samples/coffee-dark.jpg "$work/dull.png" samples/rocket.jpg)
for i in 0 1 2; do enhance auto "${before[i]}" -o "$work/after-$i.png"; done
montage -font DejaVu-Sans -pointsize 16 -label Dark "${before[0]}" -label 'Dull and blue' "${before[1]}" -label 'As taken' "${before[2]}" \
    -label 'Auto Enhance' "$work"/after-?.png -tile 3x2 -geometry 360x240+4+4 -strip -quality 88 docs/images/before-after.jpg
