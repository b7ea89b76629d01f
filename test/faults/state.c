/* Faults in what a routine returns, and in what it does to a window besides its cells. */
#include "fault.h"
#include <signal.h>

FAULT(werase_returns_true, WERASE, "returns-ok", !win->_immed) { return returning(TRUE); }
FAULT(wclear_fails_for_pads, WCLEAR, "returns-ok", is_pad(win)) { return returning(ERR); }
FAULT(wclrtobot_fails_in_corner, WCLRTOBOT, "returns-ok", AT_CORNER && WRAPPED) { return returning(ERR); }
FAULT(wclrtoeol_fails_on_blank_line, WCLRTOEOL, "returns-ok", !WRAPPED && is_blank_line(cury)) { return returning(ERR); }
SPECIAL_FAULT(wclear_fails_for_curscr, WCLEAR, "returns-ok", win == curscr) { return returning(ERR); }
FAULT(wclrtobot_counts_under_immedok, WCLRTOBOT, "immedok-return", win->_immed) { return returning(cols); }
FAULT(wclear_fails_for_immedok_subwindow, WCLEAR, "immedok-return", win->_immed && PARENT) { return returning(ERR); }

/* As PDCurses did until 2015. */
SPECIAL_FAULT(wclrtobot_crashes_on_null, WCLRTOBOT, "null-window", !win) { return raise(SIGSEGV); }
SPECIAL_FAULT(wclear_accepts_null, WCLEAR, "null-window", !win) { return OK; }
SPECIAL_FAULT(wclrtoeol_takes_null_for_stdscr, WCLRTOEOL, "null-window", !win) {
  __real_wclrtoeol(stdscr);
  return ERR;
}
FAULT(werase_crashes_on_one_cell, WERASE, "erase-blanks", rows == 1 && cols == 1) { return raise(SIGSEGV); }

#define ABOUT_TO_WRAP (win && WRAPPED && AT_CORNER)

/* As reported against PDCursesMod. */
SPECIAL_FAULT(wclrtoeol_clears_corner_just_written, WCLRTOEOL, "about-to-wrap", ABOUT_TO_WRAP) {
  wmove(win, cury, curx);
  return real();
}
SPECIAL_FAULT(wclrtoeol_refuses_but_clears_in_pads, WCLRTOEOL, "about-to-wrap", ABOUT_TO_WRAP && is_pad(win)) {
  return overrunning(win, cury, curx, 1, 1);
}
SPECIAL_FAULT(wclrtoeol_refuses_only_once, WCLRTOEOL, "about-to-wrap", ABOUT_TO_WRAP) { return ending_at(cury, curx); }
/* As ncurses did until 1997. */
FAULT(wclrtoeol_refuses_after_any_wrap, WCLRTOEOL, "after-wrap", WRAPPED) { return ERR; }
FAULT(wclrtoeol_idle_after_wrap_in_subwindow, WCLRTOEOL, "after-wrap", WRAPPED && PARENT) { return sparing(cury, 0, 1, cols); }

FAULT(werase_leaves_cursor, WERASE, "cursor-home", TRUE) { return ending_at(cury, curx); }
FAULT(werase_homes_to_scroll_region, WERASE, "cursor-home", TRUE) { return ending_at(win->_regtop, 0); }
FAULT(wclear_keeps_column_in_subpad, WCLEAR, "cursor-home", PARENT && is_pad(win)) { return ending_at(0, curx); }
FAULT(wclrtoeol_returns_carriage, WCLRTOEOL, "cursor-stays", TRUE) { return ending_at(cury, 0); }
FAULT(wclrtobot_restores_column_from_a_byte, WCLRTOBOT, "cursor-stays", curx > 255) { return ending_at(cury, curx & 255); }

FAULT(werase_resets_rendition, WERASE, "nothing-else", TRUE) {
  wattrset(win, A_NORMAL);
  return real();
}
FAULT(wclear_resets_background, WCLEAR, "nothing-else", TRUE) {
  int result = real();
  memset(&BACKGROUND, 0, sizeof BACKGROUND);
  BACKGROUND.chars[0] = win->_bkgd = ' ';
  return result;
}
FAULT(wclear_homes_parent, WCLEAR, "nothing-else", PARENT != NULL) {
  wmove(PARENT, win->_pary, win->_parx);
  return real();
}
FAULT(wclrtobot_drops_a_line, WCLRTOBOT, "nothing-else", is_pad(win) && !PARENT && cury < rows - 1) {
  return wresize(win, rows - 1, cols) | real();
}
FAULT(wclear_resets_scroll_region, WCLEAR, "nothing-else", TRUE) {
  wsetscrreg(win, 0, rows - 1);
  return real();
}
FAULT(wclrtobot_leaves_scrollok_off, WCLRTOBOT, "nothing-else", TRUE) { return setting(&win->_scroll, FALSE); }
FAULT(wclrtoeol_turns_scrollok_on, WCLRTOEOL, "nothing-else", TRUE) { return setting(&win->_scroll, TRUE); }
FAULT(wclrtoeol_leaves_syncok_off, WCLRTOEOL, "nothing-else", TRUE) { return setting(&win->_sync, FALSE); }
FAULT(wclear_leaves_immedok_off, WCLEAR, "nothing-else", TRUE) { return setting(&win->_immed, FALSE); }
FAULT(werase_keeps_wrap_flag, WERASE, "nothing-else", WRAPPED) {
  int result = real();
  win->_flags |= _WRAPPED;
  return result;
}

FAULT(werase_marks_nothing_in_pads, WERASE, "lines-marked", is_pad(win)) { return unmarking(0, rows); }
FAULT(wclrtobot_marks_only_cursor_line, WCLRTOBOT, "lines-marked", TRUE) { return unmarking(cury + 1, rows); }
FAULT(wclrtoeol_leaves_blank_line_unmarked, WCLRTOEOL, "lines-marked", is_blank_line(cury)) { return unmarking(cury, 1); }
FAULT(wclrtobot_marks_only_32_lines, WCLRTOBOT, "lines-marked", TRUE) { return unmarking(32, rows); }
FAULT(wclear_ignores_syncok, WCLEAR, "syncok-marks", TRUE) { return ignoring(&win->_sync); }
FAULT(wclrtoeol_syncs_only_one_level, WCLRTOEOL, "syncok-marks", NESTED) {
  WINDOW *grandparent = PARENT->_parent;
  int result;
  PARENT->_parent = NULL;
  result = real();
  PARENT->_parent = grandparent;
  return result;
}
FAULT(wclrtobot_ignores_syncok_in_subpad, WCLRTOBOT, "syncok-marks", is_pad(win)) { return ignoring(&win->_sync); }
