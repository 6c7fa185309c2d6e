#!/usr/bin/env bash
# Reruns the kernel tests as other machines would run them: on .NET 9, which Paint.NET 5.1 uses,
# with 512-, 256- and 128-bit vectors, without fused multiply-add, and with no vector instructions at all.
# Needs an x64 processor with AVX2 and FMA, and a Release build.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

source .ci/runtimes.sh

# rerun_inlined EXPECTED [SWITCH]: also fails if a kernel has grown past what .NET 9 inlines, which makes it several times slower.
rerun_inlined() {
    local listing="$work/$1.asm" calls
    local kernels=(Engine.PlaneLoop:Run Filters.Halving:Run Engine.PixelWriter:Pack 'Noise.Fast.LowerLevel:Find*'
        Networks.Matrix:Multiply 'Networks.Winograd:Transform*put')
    DOTNET_JitDisasm="${kernels[*]/#/Enhance.Core.}" \
        DOTNET_JitStdOutFile="$listing" rerun Kernel "$1" "$net9" "${2:-}"
    grep -q 'Assembly listing.*PlaneLoop:Run' "$listing" || { echo "The JIT listed no kernel." >&2; status=1; }
    calls=$(awk '/Assembly listing/ { method = $6 } / call .*(MEMCPY|\.(Floats|Ints|Shorts|Lanes|ShortLanes|Shuffles|Elementary|Plane|Rgb|Ycc):)/ { print method }' "$listing" | sort -u)
    [[ -z $calls ]] || { printf 'Vector operations are not inlined in:\n%s\n' "$calls" >&2; status=1; }
}

export DOTNET_CLI_UI_LANGUAGE=en
install_runtime "$work/net9"
net9="$work/net9/dotnet"
sdk=$(command -v dotnet)
status=0

if grep -qw avx512_vbmi2 /proc/cpuinfo; then
    # No switch: this is what a plugin gets. The runtime keeps older processors with AVX-512 at 256 bits.
    rerun_inlined net9,512-bit,fma
else
    echo "== 512-bit vectors are not tested: this processor does not accelerate them"
fi
rerun_inlined net9,256-bit,fma DOTNET_EnableAVX512F=0

# At 256 bits the JIT may copy the unused half of each vector around the stack, which doubles a kernel's time.
too_many_stores=16
copying=$(awk -v limit=$too_many_stores '/Assembly listing/ { method = $6 }
    method ~ /:Pack/ && /vmovdqu +ymmword ptr \[r[bs]p/ && ++stores[method] == limit { print method }' "$work/net9,256-bit,fma.asm")
[[ -z $copying ]] || { printf 'Vectors go through memory in:\n%s\n' "$copying" >&2; status=1; }
# From .NET 10 on, turning AVX2 off turns FMA off too, so only .NET 9 can stand in for ARM64's 128 bits with FMA.
rerun Kernel net9,128-bit,fma "$net9" DOTNET_EnableAVX2=0
rerun Kernel 128-bit,no-fma "$sdk" DOTNET_EnableAVX=0
rerun Software software,no-fma "$sdk" DOTNET_EnableHWIntrinsic=0
exit "$status"
