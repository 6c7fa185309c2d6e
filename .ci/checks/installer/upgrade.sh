# The released 1.0.0, installed by its own Setup.
step "upgrade from 1.0.0"
wait "$building_1_0" || fail "1.0.0 could not be built; a shallow clone lacks its commit: $(cat "$work/1.0.0.log")"

versions_in() { exiftool -q -p '$FileVersionNumber' "$1/Enhance.PdnPlugin.dll" "$1/Enhance.Core.dll" | sort -u; }

# upgrade EFFECTS_FOLDER [FLAGS OF THE OLD SETUP]: the new Setup must find the copy without being told.
upgrade() {
    expect 0 'Enhance 1.0.0 is installed' "$work/1.0.0/artifacts/Enhance-Setup.exe" --quiet "${@:2}"
    same "installed version" 1.0.0.0 "$(versions_in "$1/Enhance")"
    echo mine > "$1/Enhance/notes.txt"
    quietly 0 "Enhance $version is installed"
    same "upgraded version" "$version.0" "$(versions_in "$1/Enhance")"
    rm "$1/Enhance/notes.txt" || fail "the upgrade removed a user's file"
    only_copy_is_in "$1"
    quietly 0 'is removed' --uninstall
    no_copy
}

upgrade "$per_user"

# With the Store edition present as well, a copy for all users would move to Documents.
delete_registry "$store_key"
set_registry "$classic_key" TARGETDIR 'C:\Program Files\paint.net\'
upgrade "$classic/Effects" --all-users
