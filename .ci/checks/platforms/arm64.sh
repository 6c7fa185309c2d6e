# A contact sheet holds every effect's result at full size, so one slow start under qemu runs all the kernels.
arm64() {
    env -u DOTNET_ROOT DOTNET_EnableWriteXorExecute=0 DOTNET_GCHeapHardLimit=0x20000000 \
        timeout 300 qemu-aarch64-static -L /usr/aarch64-linux-gnu "$work/linux-arm64/enhance" "$@" --quiet
}

# on_both ARGUMENT...: all but the output.
on_both() {
    step "ARM64 against x64: $*"
    x64 "$@" -o "$work/x64.png" --overwrite
    arm64 "$@" -o "$work/arm64.png" --overwrite
    within_a_level "$work/arm64.png" "$work/x64.png"
}

on_both compare dark.png
on_both compare light.png --preset paper
on_both auto deep.png
