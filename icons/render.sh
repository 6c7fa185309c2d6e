#!/usr/bin/env bash
# Regenerates the PNGs and enhance.ico from the SVGs. Needs rsvg-convert and ImageMagick (Debian: librsvg2-bin, imagemagick).
set -euo pipefail
cd "$(dirname "$0")"

# The drawings lie on a 16-unit grid, so 64 pixels reduce cleanly to a menu's 16 and 32.
for svg in *.svg; do
    rsvg-convert --width 64 --height 64 --output "${svg%.svg}.png" "$svg"
done

frames=$(mktemp -d)
trap 'rm -r "$frames"' EXIT
for size in 016 020 024 032 040 048 064 256; do
    rsvg-convert --width $((10#$size)) --height $((10#$size)) --output "$frames/$size.png" enhance.svg
done
convert "$frames"/*.png -strip enhance.ico
