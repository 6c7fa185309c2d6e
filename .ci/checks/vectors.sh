#!/usr/bin/env bash
# Reruns the kernel tests as other machines would run them: on .NET 9, which Paint.NET 5.1 uses,
# with 512-, 256- and 128-bit vectors, without fused multiply-add, and with no vector instructions at all.
# Needs an x64 processor with AVX2 and FMA, and a Release build.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

source .ci/runtimes.sh

export DOTNET_CLI_UI_LANGUAGE=en
install_runtime "$work/net9"
net9="$work/net9/dotnet"
sdk=$(command -v dotnet)
status=0

if grep -qw avx512_vbmi2 /proc/cpuinfo; then
    # No switch: this is what a plugin gets. The runtime keeps older processors with AVX-512 at 256 bits.
    rerun Kernel net9,512-bit,fma "$net9"
else
    echo "== 512-bit vectors are not tested: this processor does not accelerate them"
fi
rerun Kernel net9,256-bit,fma "$net9" DOTNET_EnableAVX512F=0
# From .NET 10 on, turning AVX2 off turns FMA off too, so only .NET 9 can stand in for ARM64's 128 bits with FMA.
rerun Kernel net9,128-bit,fma "$net9" DOTNET_EnableAVX2=0
rerun Kernel 128-bit,no-fma "$sdk" DOTNET_EnableAVX=0
rerun Software software,no-fma "$sdk" DOTNET_EnableHWIntrinsic=0
exit "$status"
