# A Wine prefix and a display of our own. Wine needs a UTF-8 locale for non-ASCII file names.
export WINEPREFIX=$work/prefix WINEDEBUG=-all LC_ALL=C.UTF-8
export WINEDLLOVERRIDES='winemenubuilder.exe,mshtml='
drive=$WINEPREFIX/drive_c
xvfb=

start_wine() {
    step "starting Wine"
    Xvfb -displayfd 3 -screen 0 1280x900x24 -nolisten tcp 3> "$work/display" 2> /dev/null &
    xvfb=$!
    await test -s "$work/display"
    DISPLAY=:$(< "$work/display")
    export DISPLAY

    mkdir -p "$WINEPREFIX" "$work/home"
    in_sandbox wineserver --persistent
    WINEDLLOVERRIDES+=';mscoree=' windows wineboot --init > /dev/null 2>&1
    windows winecfg -v win10
}

stop_wine() {
    [[ -n $xvfb ]] || return 0
    in_sandbox wineserver --kill || true
    in_sandbox wineserver --wait || true
    kill "$xvfb" 2> /dev/null || true
    wait
}

# Wine would link Documents to the real HOME, and DOTNET_ROOT is meant for the Linux runtime.
in_sandbox() { env -u DOTNET_ROOT HOME="$work/home" "$@"; }

windows() { in_sandbox timeout 150 wine "$@"; }

set_registry() { windows reg add "$1" /v "$2" /d "$3" /f > /dev/null; }

delete_registry() { windows reg delete "$1" /f > /dev/null; }
