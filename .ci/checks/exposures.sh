#!/usr/bin/env bash
# Lifted shadows and lowered highlights have the colour and the texture of a real bracket's frames.
set -euo pipefail
cd "$(dirname "$0")/../.."

/usr/bin/python3 -B ../shared/tools/brackets.py dotnet src/Enhance.Cli/bin/Release/net9.0/enhance.dll | awk '
    { chroma = $(NF - 2); texture = $NF; held = chroma + 0 >= 0.85 && chroma + 0 <= 1.21 && texture + 0 >= (/^highlights/ ? 0.85 : 0.95) }
    { print $0, held ? "" : "MISSED"; missed += !held }
    END { exit missed || NR != 9 }'
