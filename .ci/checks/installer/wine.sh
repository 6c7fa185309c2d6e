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

# expect CODE WORDS COMMAND...: the words must be on standard output after success, and on standard error otherwise.
expect() {
    local code=0 stream=$work/out
    windows "${@:3}" > "$work/out" 2> "$work/err" < /dev/null || code=$?
    [[ $1 == 0 ]] || stream=$work/err
    [[ $code == "$1" ]] && grep -qF -- "$2" "$stream" && return
    cat "$work/out" "$work/err" >&2
    fail "${*:3}: expected code $1 and '$2', got code $code"
}

# while_waiting WORD PROGRAM ARGUMENT... -- COMMAND...: the program says the word, then waits for the file named last.
while_waiting() {
    local word=$1 program=() holder
    shift
    while [[ $1 != -- ]]; do program+=("$1") && shift; done
    rm -f "$work/stop" "$work/said"
    windows "${program[@]}" "Z:$work/stop" > "$work/said" &
    holder=$!
    await grep -q "$word" "$work/said"
    "${@:2}"
    touch "$work/stop"
    wait "$holder"
}
