#!/usr/bin/env bash
# Remakes the weights of --model looks (the default) or noise, on Debian, installing what that needs. --help lists the options.
set -euo pipefail

packages=(python3-torch python3-numpy python3-pil python3-opencv libopenblas0-pthread fonts-dejavu-core)
if [ "$(dpkg-query -W -f '${db:Status-Status}\n' "${packages[@]}" 2> /dev/null | grep -c '^installed$')" != "${#packages[@]}" ]; then
    as_root=()
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" > /dev/null
fi

# One thread keeps the result repeatable, and keeping freed memory saves faulting it in again at every step.
export OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 MALLOC_TRIM_THRESHOLD_=8000000000 MALLOC_MMAP_THRESHOLD_=1000000000
exec /usr/bin/python3 -B -W "ignore:The value of the smallest subnormal" "$(dirname "$0")/train.py" "$@"
