/* Faults of stdscr alone, of the functions behind the macros, of set-up calls, and of a long-lived process. */
#include "fault.h"

/* As S-Lang does. */
FAULT(clear_function_leaves_cursor, CLEAR, "macro-function", TRUE) { return ending_at(cury, curx); }
FAULT(clear_function_only_erases, CLEAR, "macro-function", TRUE) { return __real_werase(win); }
FAULT(erase_function_ignores_immedok, ERASE, "macro-function", TRUE) { return ignoring(&win->_immed); }
FAULT(clrtobot_function_stops_at_line_end, CLRTOBOT, "macro-function", TRUE) { return sparing(cury + 1, 0, rows, cols); }
CELL_FAULT(clrtoeol_function_drops_colour, CLRTOEOL, "macro-function", TRUE) { set_pair(cell, 0); }
SPECIAL_FAULT(clrtoeol_function_hides_err, CLRTOEOL, "macro-function", WRAPPED && AT_CORNER) { return returning(OK); }
FAULT(erase_function_acts_on_last_window, ERASE, "stdscr-forms", previous && previous != stdscr && previous != curscr) {
  return __real_werase(previous);
}
FAULT(wclrtobot_spares_last_line_of_stdscr, WCLRTOBOT, "clrtobot-blanks", win == stdscr && rows >= 24) {
  return sparing(rows - 1, 0, 1, cols);
}

FAULT(werase_wears_out, WERASE, "erase-blanks", all_calls >= 40) { return sparing(0, 0, 1, 1); }

FAULT(waddch_drops_underline, WADDCH, "", TRUE) {
  argument &= ~A_UNDERLINE;
  wattroff(win, A_UNDERLINE);
  return real();
}
FAULT(wbkgdset_drops_character, WBKGDSET, "", TRUE) {
  argument = (argument & ~A_CHARTEXT) | ' ';
  return real();
}
