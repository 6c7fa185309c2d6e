# The real Enhance-Setup.exe with --quiet. A window would wait for ever, and so fail by the time limit.
classic="$drive/Program Files/paint.net"
portable="$drive/Clé USB/paint.net 便携"
documents="$drive/Zoë Müller/OneDrive/文档"
per_user="$documents/paint.net App Files/Effects"
classic_key='HKLM\SOFTWARE\paint.net'
store_key='HKCU\Software\Classes\Local Settings\Software\Microsoft\Windows\CurrentVersion\AppModel\Repository\Packages'

quietly() { expect "$1" "$2" "$setup_exe" --quiet "${@:3}"; }

copies() { find "$drive" -path "$drive/windows" -prune -o \( -name Enhance.PdnPlugin.dll -o -name Enhance-Setup.tmp \) -printf '%h\n'; }

only_copy_is_in() {
    same "copies" "$1/Enhance" "$(copies)"
    diff -r "$plugin" "$1/Enhance" || fail "the installed files differ from the zip's"
}

no_copy() { same "copies" "" "$(copies)"; }

# Differs from the new version in two files, and has a DLL that the new one lacks.
put_old_copy_in() {
    mkdir -p "$1"
    cp "$plugin"/* "$1"
    echo old | tee -a "$1/Enhance.Core.dll" "$1/Enhance.PdnPlugin.dll" > "$1/Retired.dll"
    sed -i 's/"Enhance.Core.dll": {/"Retired.dll": {}, &/' "$1/Enhance.PdnPlugin.deps.json"
}

# while_loaded PROGRAM DLL COMMAND...
while_loaded() { while_waiting loaded "$1" "Z:$2" -- "${@:3}"; }

step "help, mistakes and no Paint.NET"
mkdir -p "$documents" "$portable"
for key in 'User Shell Folders' 'Shell Folders'; do
    set_registry "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\$key" Personal 'C:\Zoë Müller\OneDrive\文档'
done
expect 0 '--all-users' "$setup_exe" --help
quietly 2 'Unknown option: --silent' --silent
quietly 3 'Paint.NET was not found'

step "classic edition, through the registry"
set_registry "$classic_key" TARGETDIR 'C:\Program Files\paint.net\'
publish_for_windows "$parts/FakePaintDotNet" "$classic" -p:FileVersion=5.13.8830.42291
quietly 4 'Paint.NET 5.0.13, classic'
no_copy
publish_for_windows "$parts/FakePaintDotNet" "$classic" -p:FileVersion=5.109.9343.1
quietly 0 'C:\Zoë Müller\OneDrive\文档\paint.net App Files\Effects\Enhance'
only_copy_is_in "$per_user"

step "upgrade: refused while Paint.NET runs or a DLL is loaded, then done"
put_old_copy_in "$per_user/Enhance"
cp -r "$per_user/Enhance" "$work/old"
cp "$classic/paintdotnet.exe" "$classic/another.exe"
while_loaded "$classic/paintdotnet.exe" "$per_user/Enhance/Enhance.Core.dll" quietly 5 'close Paint.NET'
while_loaded "$classic/another.exe" "$per_user/Enhance/Enhance.Core.dll" quietly 6 'Enhance.Core.dll'
diff -r "$work/old" "$per_user/Enhance" || fail "a refused upgrade changed the old version"
quietly 0 'is installed'
only_copy_is_in "$per_user"

step "one Effects folder that is a link to the other"
ln -s "$per_user" "$classic/Effects"
put_old_copy_in "$per_user/Enhance"
quietly 0 'is installed'
only_copy_is_in "$per_user"
rm "$classic/Effects"

step "all users, and removal beside a user's file"
quietly 0 'C:\Program Files\paint.net\Effects\Enhance' --all-users
only_copy_is_in "$classic/Effects"
echo mine > "$classic/Effects/Enhance/notes.txt"
quietly 0 'is removed' --uninstall
same "what removal left" notes.txt "$(ls -A "$classic/Effects/Enhance")"
delete_registry "$classic_key"

step "Store edition, through Documents and through its package"
quietly 0 'is installed'
only_copy_is_in "$per_user"
quietly 0 'is removed' --uninstall
rmdir "$per_user" "$documents/paint.net App Files"
set_registry "$store_key\\dotPDNLLC.paint.net_5.109.9343.0_x64__h55e3w7q8jbva" DisplayName paint.net
put_old_copy_in "$per_user/Enhance (1)"
quietly 0 'is installed'
only_copy_is_in "$per_user"
quietly 0 'is removed' --uninstall
no_copy

step "portable edition with an unreadable version, through --target, a drop and its own folder"
echo 'no version here' > "$portable/paintdotnet.exe"
quietly 0 'is installed' --target 'C:\Clé USB\paint.net 便携\'
only_copy_is_in "$portable/Effects"
put_old_copy_in "$portable/Effects/Enhance"
quietly 0 'is installed' 'C:\Clé USB\paint.net 便携\paintdotnet.exe'
only_copy_is_in "$portable/Effects"
expect 0 'is removed' "$setup_exe" --target 'C:\Clé USB\paint.net 便携" --uninstall --quiet'
no_copy
cp "$setup_exe" "$portable"
expect 0 'is installed' "$portable/Enhance-Setup.exe" --quiet
only_copy_is_in "$portable/Effects"
(cd "$portable" && quietly 0 'is removed' --uninstall)
no_copy
