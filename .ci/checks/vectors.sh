#!/usr/bin/env bash
# Reruns the kernel tests as other machines would run them: on .NET 9, which Paint.NET 5.1 uses,
# with 512-, 256- and 128-bit vectors, without fused multiply-add, and with no vector instructions at all.
# Needs an x64 processor with AVX2 and FMA, and a Release build.
set -euo pipefail

tests=tests/Enhance.Core.Tests/bin/Release/net9.0/Enhance.Core.Tests.dll
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The SDK brings only its own runtime, so a private .NET 9 is put together from the runtime pack that a self-contained program restores.
install_net9() {
    mkdir "$work/pack"
    cat > "$work/pack/pack.csproj" <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net9.0</TargetFramework>
    <RuntimeIdentifier>linux-x64</RuntimeIdentifier>
    <SelfContained>true</SelfContained>
    <DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <Target Name="Locate" DependsOnTargets="ResolveFrameworkReferences">
    <WriteLinesToFile File="location" Lines="@(ResolvedRuntimePack->WithMetadataValue('FrameworkName', 'Microsoft.NETCore.App')->'%(PackageDirectory)')" />
  </Target>
</Project>
PROJECT
    dotnet msbuild "$work/pack/pack.csproj" -restore -target:Locate -verbosity:quiet -nodeReuse:false

    local pack version
    pack=$(< "$work/pack/location")
    version=$(basename "$pack")
    local files="$pack/runtimes/linux-x64" runtime="$work/net9/shared/Microsoft.NETCore.App/$version" resolver="$work/net9/host/fxr/$version"
    mkdir -p "$runtime" "$resolver"
    cp "$files"/lib/net9.0/* "$files"/native/* "$runtime"
    mv "$runtime/libhostfxr.so" "$resolver"
    cp -L "$(command -v dotnet)" "$work/net9/dotnet"
}

# rerun CATEGORY EXPECTED HOST [SWITCH]: MachineTests fails unless the tests really run on what EXPECTED lists.
rerun() {
    local category=$1 expected=$2 host=$3 switch=${4:-}
    echo "== $expected"
    # MALLOC_PERTURB_ makes glibc hand out dirty memory.
    if ! dotnet test "$tests" --filter "Category=$category" --logger 'console;verbosity=normal' --results-directory "$work/results" \
        -e "ENHANCE_EXPECT_MACHINE=$expected" -e MALLOC_PERTURB_=1 ${switch:+-e "$switch"} \
        -- "RunConfiguration.DotNetHostPath=$host" > "$work/log" 2>&1; then
        grep -v '^  Passed ' "$work/log"
        status=1
    elif grep -q '^  Passed .*MachineTests' "$work/log"; then
        grep -E '^ *(Passed|Skipped|Total time):' "$work/log"
    else
        echo "MachineTests did not run, so nothing shows that the switch worked." >&2
        status=1
    fi
}

export DOTNET_CLI_UI_LANGUAGE=en
install_net9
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
