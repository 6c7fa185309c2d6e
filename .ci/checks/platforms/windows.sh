# The tool's handling of files, by Windows' rules.
tool=$work/win-x64/enhance.exe
x86_64-w64-mingw32-gcc -shared "$parts/random.c" -o "$work/win-x64/bcryptprimitives.dll" -ladvapi32
x86_64-w64-mingw32-gcc "$parts/hold.c" -o "$work/hold.exe"
start_wine

# while_held FILE SHARING COMMAND...
while_held() { while_waiting held "$work/hold.exe" "$1" "$2" -- "${@:3}"; }

step "Windows: each format, read and written, by a wildcard, under names that are not ASCII"
shoot='Zoë 写真' extensions=(png jpg webp tif avif)
mkdir "$shoot"
for extension in "${extensions[@]}"; do x64 pnae dark.png --amount 0 -o "$shoot/été.$extension"; done
cp dark.png "$shoot/other.png"
expect 0 '5 photos enhanced' "$tool" auto "$shoot\\ÉT?.*" -o 'вывод\' --quality 100
same "files written" 5 "$(find вывод -type f | wc -l)"
x64 auto "$shoot/ét*" -o reference/ --quality 100
within_a_level вывод/été.png reference/été.png
within_a_level вывод/été.tif reference/été.tif
for extension in jpg webp avif; do
    decibels=$(x64 measure "вывод/été.$extension" --reference "reference/été.$extension" --json | grep -m 1 -oP '"psnr": *\K\d+')
    ((decibels >= 40)) || fail "the $extension file is $decibels dB from that of Linux"
done

step "Windows: in place, also while another program holds the file"
cp dark.png held.png
while_held held.png 1 expect 1 'being used by another program' "$tool" auto held.png -o held.png --overwrite
while_held held.png 0 expect 1 'being used by another program' "$tool" auto held.png -o held.png --overwrite
cmp held.png dark.png || fail "a file that could not be replaced has changed"
expect 0 'held.png -> held.png' "$tool" auto held.png -o held.png --overwrite
within_a_level held.png reference/été.png
same "temporary files" "" "$(find . -name '.enhance-*')"

step "Windows: a device's name, and a quoted folder that ends in a backslash"
expect 2 NUL "$tool" auto dark.png -o NUL.png
if grep -q unexpected "$work/err"; then fail "$(cat "$work/err")"; fi

# Through a batch file, since Wine would quote the argument properly.
printf '@"Z:%s" auto dark.png -o "out x\\" --overwrite\r\n' "${tool//\//\\}" > quoted.bat
expect 0 'dark.png' cmd /c quoted.bat
within_a_level 'out x/dark.png' reference/été.png
