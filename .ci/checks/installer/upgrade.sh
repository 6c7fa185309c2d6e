# The earlier releases, each installed by its own Setup.
step "upgrade from 1.0.0, 1.1.0 and 1.2.0"
wait "$building_releases" || fail "a release could not be built; a shallow clone lacks its commit: $(cat "$work/releases.log")"

versions_in() { exiftool -q -p '$FileVersionNumber' "$1/Enhance.PdnPlugin.dll" "$1/Enhance.Core.dll" | sort -u; }

# upgrade OLD_VERSION EFFECTS_FOLDER [FLAGS OF THE OLD SETUP]: the new Setup must find the copy without being told.
upgrade() {
    expect 0 "Enhance $1 is installed" "$work/$1/artifacts/Enhance-Setup.exe" --quiet "${@:3}"
    same "installed version" "$1.0" "$(versions_in "$2/Enhance")"
    echo mine > "$2/Enhance/notes.txt"
    quietly 0 "Enhance $version is installed"
    same "upgraded version" "$version.0" "$(versions_in "$2/Enhance")"
    rm "$2/Enhance/notes.txt" || fail "the upgrade removed a user's file"
    only_copy_is_in "$2"
    quietly 0 'is removed' --uninstall
    no_copy
}

upgrade 1.0.0 "$per_user"
upgrade 1.1.0 "$per_user"
upgrade 1.2.0 "$per_user"

# With the Store edition present as well, a copy for all users would move to Documents.
delete_registry "$store_key"
set_registry "$classic_key" TARGETDIR 'C:\Program Files\paint.net\'
upgrade 1.2.0 "$classic/Effects" --all-users
