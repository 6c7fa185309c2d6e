#!/usr/bin/env bash
# Lints the trainer, and runs a few steps of it twice: the same seed must give the same weights, in the layout that the core reads.
set -euo pipefail
cd "$(dirname "$0")/../../training"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

photos=../../shared/photos/training clean=../../shared/photos/clean
if [ ! -d "$photos" ] && [ "${ENHANCE_REQUIRE_SHARED:-}" != 1 ]; then
    photos=$work/photos clean=$work/photos/samples
    mkdir -p "$photos/samples"
    for copy in 1 2; do for sample in astronaut coffee; do cp "../samples/$sample.png" "$photos/samples/$sample-$copy.jpg"; done; done
fi

train() {
    bash train.sh --photos "$photos" --steps 10 --most-photos 60 --seed "$2" --weights "$work/$1.bin" --probes "$work/$1.json" "${@:3}"
}
train first 1
train again 1 --checkpoint "$work/looks.pt"
train other 2
cmp "$work/first.bin" "$work/again.bin"
if cmp -s "$work/first.bin" "$work/other.bin"; then echo "The seed changes nothing." && exit 1; fi
[ "$(stat -c %s "$work/first.bin")" = "$(stat -c %s ../src/Enhance.Core/Algorithms/Judgement/Looks.safetensors)" ]

train noise 1 --model noise --clean-photos "$clean"
train noise-again 1 --model noise --clean-photos "$clean" --checkpoint "$work/noise.pt"
cmp "$work/noise.bin" "$work/noise-again.bin"
[ "$(stat -c %s "$work/noise.bin")" = "$(stat -c %s ../src/Enhance.Core/Noise/Learned/Noise.safetensors)" ]

/usr/bin/python3 -m flake8 .
/usr/bin/python3 -m mypy --cache-dir /dev/null .
