/* Linked with the driver, this keeps ncurses to 24x80, like a port that has only one size of screen. */
#include <stdlib.h>

__attribute__((constructor)) static void fix_screen(void)
{
    setenv("LINES", "24", 1);
    setenv("COLUMNS", "80", 1);
}
