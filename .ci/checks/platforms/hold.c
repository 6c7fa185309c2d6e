/* hold FILE SHARING STOP: keeps FILE open, as a viewer (1) or an editor (0) does, until the file STOP exists. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

int main(int count, char **arguments)
{
    if (count != 4) return 2;
    if (CreateFileA(arguments[1], GENERIC_READ, atoi(arguments[2]), NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) return 1;
    puts("held");
    fflush(stdout);
    while (GetFileAttributesA(arguments[3]) == INVALID_FILE_ATTRIBUTES) Sleep(50);
    return 0;
}
