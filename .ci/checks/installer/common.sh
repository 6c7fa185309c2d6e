setup_exe=$PWD/artifacts/Enhance-Setup.exe
plugin=$work/unpacked/Enhance

step() { echo "$(basename "$0" .sh), $SECONDS s: $1"; }

fail() {
    step "FAILED: $1" >&2
    exit 1
}

same() { [[ $2 == "$3" ]] || fail "$1: expected '$2', got '$3'"; }

# Waits up to 30 seconds for a command to succeed.
await() {
    for _ in {1..150}; do
        "$@" > /dev/null 2>&1 && return
        sleep 0.2
    done
    fail "timed out waiting for: $*"
}

# publish_for_windows PROJECT FOLDER [MSBUILD ARGUMENTS]. Leaves the checkout's bin and obj alone.
publish_for_windows() {
    dotnet publish "$1" -c Release -r win-x64 --self-contained --artifacts-path "$work/build" -o "$2" -v quiet "${@:3}"
}

# package_commit COMMIT FOLDER: trimming its Setup would take most of the time, and change nothing that it installs.
package_commit() {
    mkdir "$2"
    git archive "$1" | tar -x -C "$2"
    sed -i 's/--disable-build-servers/-p:PublishTrimmed=false/' "$2/PluginInstaller/Package.targets"
    bash "$2/PluginInstaller/package.sh"
}
