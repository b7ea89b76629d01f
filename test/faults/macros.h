/* curses.h with one faulty macro, chosen with -D. No linker can lay these over a library. */
#include <curses.h>

#if defined(werase_evaluates_twice)
#define werase(window) ((window) ? (werase)(window) : ERR)
#elif defined(clear_is_two_statements)
#undef clear
#define clear() werase(stdscr); clearok(stdscr, TRUE)
#elif defined(clrtobot_is_a_long)
#undef clrtobot
#define clrtobot() ((long)wclrtobot(stdscr))
#endif
