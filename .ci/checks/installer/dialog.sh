# The real dialog, driven by its keyboard shortcuts.
title='Enhance Setup' locale=()
dialog_window() { xdotool search --onlyvisible --name "^$title\$"; }

is_closed() { ! dialog_window | grep -qx "$1"; }

press() {
    local window
    await dialog_window
    window=$(dialog_window)
    xdotool windowfocus --sync "$window"

    # A key that arrives before the dialog takes input is lost.
    sleep 1
    xdotool key "$1"
    await is_closed "$window"
}

# answer CODE KEY...: one key for each dialog.
answer() {
    local code=0 key
    in_sandbox env "${locale[@]}" timeout 150 wine "$setup_exe" > /dev/null 2>&1 &
    local setup=$!
    for key in "${@:2}"; do press "$key"; done
    wait "$setup" || code=$?
    same "exit code after ${*:2}" "$1" "$code"
}

step "the dialog: Cancel, Install, Remove"
answer 9 Escape
no_copy
answer 0 Return Return
only_copy_is_in "$per_user"
answer 0 alt+r Return
no_copy

# Wine takes the language of Windows from the locale.
step "the dialog in German, where Remove has another key"
localedef -i de_DE -f UTF-8 "$work/de_DE.UTF-8"
title=Enhance-Setup locale=(LOCPATH="$work" LC_ALL=de_DE.UTF-8)
answer 0 Return Return
only_copy_is_in "$per_user"
answer 0 alt+e Return
no_copy
