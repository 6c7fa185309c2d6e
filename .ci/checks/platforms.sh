#!/usr/bin/env bash
# Runs the command-line tool, and with it the kernels, as built for ARM64 under qemu and for Windows under Wine.
# Needs a Release build, and the Debian packages that .ci/run installs.
set -euo pipefail

work=$(mktemp -d)
export TMPDIR=$work
source .ci/checks/installer/common.sh
source .ci/checks/installer/wine.sh
trap 'stop_wine; rm -rf "$work"' EXIT

built=$PWD/src/Enhance.Cli/bin/Release/net9.0/enhance.dll
x64() { dotnet "$built" "$@" --quiet; }

# within_a_level FILE REFERENCE: ImageMagick counts in 16 bits, and exits with 1 on any difference.
within_a_level() {
    local apart
    apart=$(compare -metric PAE "$1" "$2" null: 2>&1 | cut -d ' ' -f 1 || true)
    [[ $apart =~ ^[0-9]+$ ]] && ((apart <= 257)) || fail "$1 is $apart / 65535 from $2"
}

for platform in linux-arm64 win-x64; do
    dotnet publish src/Enhance.Cli -c Release -r $platform --self-contained --artifacts-path "$work/build" -o "$work/$platform" \
        -p:PublishReadyToRun=false -v quiet
done

# Sides that are no multiple of a vector or a block. Between them they set noise reduction, burnt colours, alpha and 16 bits to work.
parts=$PWD/.ci/checks/platforms
mkdir "$work/photos"
convert samples/coffee-dark.jpg -crop 203x141+200+120 +repage -strip "$work/photos/dark.png"
convert samples/astronaut.png -resize 165x147! -evaluate multiply 1.4 +level 25%,100% -strip "$work/photos/light.png"
convert samples/rocket.jpg -resize 151x133! -alpha set -channel A -fx 'min(1, i / 40)' +channel -depth 16 "PNG64:$work/photos/deep.png"
cd "$work/photos"
source "$parts/arm64.sh"
source "$parts/windows.sh"
echo "platforms: passed in $SECONDS s"
