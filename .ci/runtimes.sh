# For checks that run the tests on another .NET than the SDK's. They set $work to a scratch folder, and $status to 0.
tests=tests/Enhance.Core.Tests/bin/Release/net9.0/Enhance.Core.Tests.dll

# install_runtime FOLDER [VERSION]: by default the SDK's choice of .NET 9.
# The SDK brings only its own runtime, so a private one is put together from the runtime pack that a self-contained program restores.
install_runtime() {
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
    dotnet msbuild "$work/pack/pack.csproj" -restore -target:Locate -verbosity:quiet -nodeReuse:false ${2:+-p:RuntimeFrameworkVersion="$2"}

    local pack version
    pack=$(< "$work/pack/location")
    version=$(basename "$pack")
    local files="$pack/runtimes/linux-x64" runtime="$1/shared/Microsoft.NETCore.App/$version" resolver="$1/host/fxr/$version"
    mkdir -p "$runtime" "$resolver"
    cp "$files"/lib/net*/* "$files"/native/* "$runtime"
    mv "$runtime/libhostfxr.so" "$resolver"
    cp -L "$(command -v dotnet)" "$1/dotnet"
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
