/* Faults in what reaches the terminal, and when. */
#include "fault.h"

/* As ncurses did until 1996. */
FAULT(wclear_only_erases, WCLEAR, "clear-repaints", TRUE) { return __real_werase(win); }
FAULT(wclear_no_repaint_if_blank, WCLEAR, "clear-repaints", is_blank_line(0) && is_blank_line(rows - 1)) {
  return __real_werase(win);
}
FAULT(wclear_toggles_repaint, WCLEAR, "clear-repaints", win->_clear) { return setting(&win->_clear, FALSE); }
FAULT(wclear_no_repaint_on_vt100, WCLEAR, "clear-repaints", term_is("vt100")) { return __real_werase(win); }
FAULT(wclear_no_repaint_for_nested_window, WCLEAR, "clear-repaints", NESTED) { return __real_werase(win); }
FAULT(wclear_no_repaint_for_subpad, WCLEAR, "clear-repaints", PARENT && is_pad(win)) { return __real_werase(win); }

static void ask_again(WINDOW *refreshed) { clearok(refreshed, TRUE); }
static void ask_again_unseen(WINDOW *refreshed) {
  (void)refreshed;
  clearok(curscr, TRUE);
}

FAULT(wclear_repaints_twice, WCLEAR, "repaint-once", win != stdscr) {
  after_refresh = ask_again;
  return real();
}
FAULT(wclear_repaints_twice_unseen, WCLEAR, "repaint-once", win != stdscr) {
  after_refresh = ask_again_unseen;
  return real();
}
FAULT(wclear_repaints_on_any_refresh, WCLEAR, "repaint-once", win != stdscr) { return setting(&curscr->_clear, TRUE); }
FAULT(wclear_flags_parent_too, WCLEAR, "repaint-once", PARENT != NULL) { return setting(&PARENT->_clear, TRUE); }

/* Makes the library forget what these cells of the terminal hold, so that it writes them again. */
static void forget(int top, int left, int height, int width) {
  int y, x;
  for (y = top; y < top + height && y < LINES; y++) {
    for (x = left; x < left + width && x < COLS; x++) CELL(curscr, y, x).chars[0] = '?';
    newscr->_line[y].first_changed = 0;
    newscr->_line[y].last_changed = COLS - 1;
  }
}

static void redraw_only(WINDOW *refreshed) {
  if (!is_cleared(refreshed)) return;
  clearok(refreshed, FALSE);
  forget(getbegy(refreshed), getbegx(refreshed), getmaxy(refreshed), getmaxx(refreshed));
}

/* As PDCursesMod and netbsd-curses do. */
FAULT(wclear_repaints_only_its_window, WCLEAR, "repaint-whole-screen", !FULL_SCREEN && !is_pad(win)) {
  before_refresh = redraw_only;
  return real();
}
static void withdraw(WINDOW *shown) { clearok(shown, FALSE); }

/* As System V does. */
FAULT(wclear_repaint_lost_in_pads, WCLEAR, "pad-repaints", is_pad(win)) {
  before_prefresh = withdraw;
  return real();
}
SPECIAL_FAULT(wclear_ignores_curscr, WCLEAR, "curscr-repaints", win == curscr) { return OK; }

FAULT(werase_repaints_stdscr, WERASE, "erase-no-repaint", win == stdscr) { return __real_wclear(win); }
FAULT(wclrtobot_from_home_repaints, WCLRTOBOT, "erase-no-repaint", !cury && !curx && FULL_SCREEN) {
  return setting(&curscr->_clear, TRUE);
}
FAULT(werase_cancels_repaint, WERASE, "repaint-kept", TRUE) { return setting(&win->_clear, FALSE); }
FAULT(wclrtoeol_cancels_repaint_of_curscr, WCLRTOEOL, "repaint-kept", TRUE) { return setting(&curscr->_clear, FALSE); }
FAULT(wclrtobot_cancels_repaint_of_parent, WCLRTOBOT, "repaint-kept", PARENT != NULL) { return setting(&PARENT->_clear, FALSE); }
FAULT(touchwin_repaints_unseen, TOUCHWIN, "touchwin-no-repaint", win == stdscr) { return setting(&curscr->_clear, TRUE); }
FAULT(touchwin_repaints_stdscr, TOUCHWIN, "touchwin-no-repaint", win == stdscr) { return setting(&win->_clear, TRUE); }

FAULT(wclear_wipes_terminal_at_once, WCLEAR, "no-early-output", !win->_immed) {
  putp(tigetstr("clear"));
  return real();
}
FAULT(wclrtobot_flushes_queued_update, WCLRTOBOT, "no-early-output", !win->_immed) {
  doupdate();
  return real();
}
FAULT(werase_queues_its_window, WERASE, "no-early-output", !win->_immed && !is_pad(win)) {
  return overrunning(newscr, win->_begy, win->_begx, rows, cols);
}
FAULT(wclrtoeol_inherits_immedok, WCLRTOEOL, "no-early-output", PARENT && PARENT->_immed && !win->_immed) {
  win->_immed = TRUE;
  return setting(&win->_immed, FALSE);
}

/* As netbsd-curses does. */
FAULT(werase_ignores_immedok, WERASE, "immedok-draws", TRUE) { return ignoring(&win->_immed); }
FAULT(wclrtobot_syncok_beats_immedok, WCLRTOBOT, "immedok-draws", win->_sync) { return ignoring(&win->_immed); }
FAULT(wclrtoeol_only_queues_under_immedok, WCLRTOEOL, "immedok-draws", win->_immed) {
  int result = ignoring(&win->_immed);
  wnoutrefresh(win);
  return result;
}
FAULT(wclear_draws_before_homing, WCLEAR, "immedok-draws", win->_immed) {
  int result = real();
  mvcur(-1, -1, win->_begy + cury, win->_begx + curx);
  return result;
}

/* The line is marked, but not over all the columns that were cleared. */
static int narrowing(int y, int left, int right) {
  struct ldat old = win->_line[y], *line = &win->_line[y];
  int result = real();
  if (old.first_changed < 0 && line->first_changed >= 0) line->first_changed += left, line->last_changed -= right;
  return result;
}

FAULT(wclrtoeol_marks_from_after_cursor, WCLRTOEOL, "refresh-shows", curx < cols - 1) { return narrowing(cury, 1, 0); }
FAULT(werase_marks_short_of_corner, WERASE, "refresh-shows", cols > 1) { return narrowing(rows - 1, 0, 1); }
FAULT(wclrtobot_marks_lower_lines_from_cursor, WCLRTOBOT, "refresh-shows", PARENT && cury < rows - 1) {
  return narrowing(rows - 1, curx, 0);
}
FAULT(wclrtoeol_forgets_earlier_changes, WCLRTOEOL, "refresh-shows", TRUE) {
  int result = real();
  if (win->_line[cury].first_changed >= 0) win->_line[cury].first_changed = curx;
  return result;
}

/* The library takes the terminal's own erasure for these blanks, so the window is right and the terminal is not. */
static void draw_plain(WINDOW *refreshed) {
  int y, x;
  wnoutrefresh(refreshed);
  for (y = 0; y < LINES; y++)
    for (x = 0; x < COLS; x++) {
      cchar_t *cell = &CELL(newscr, y, x);
      if (cell->chars[0] == ' ') cell->attr = A_NORMAL, cell->ext_color = 0;
    }
}

/* As ncurses did until 2003. */
FAULT(wclrtoeol_draws_reverse_blanks_plain, WCLRTOEOL, "refresh-shows", BACKGROUND.attr & A_REVERSE) {
  before_refresh = draw_plain;
  return real();
}
FAULT(wclrtobot_assumes_back_colour_erase, WCLRTOBOT, "refresh-shows", PAIR_OF(BACKGROUND) && tigetflag("bce") < 1) {
  before_refresh = draw_plain;
  return real();
}
